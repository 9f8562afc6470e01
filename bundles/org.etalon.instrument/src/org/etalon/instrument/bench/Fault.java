package org.etalon.instrument.bench;

import java.util.Locale;

/** What can be made to go wrong with a simulated instrument. */
public enum Fault {
    /** The reply comes in pieces. */
    SPLIT,
    /** The reply comes after the time-out. */
    LATE,
    /** One byte of the reply is damaged. */
    NOISE,
    /** Nonsense comes in place of the reply. */
    GARBAGE,
    /** The request is lost. */
    SILENCE,
    /** The connection breaks. */
    DISCONNECT,
    NOT_READY,
    OVER_RANGE,
    /** The request is obeyed, but its reply is lost. */
    MUTE,
    /** One byte of the reply is missing, as after a parity error. */
    DROP;

    /** As it is typed. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
