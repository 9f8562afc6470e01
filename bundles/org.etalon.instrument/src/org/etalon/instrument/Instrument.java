package org.etalon.instrument;

import java.util.Map;
import java.util.Optional;

/** A connected instrument. One thread uses it at a time. */
public interface Instrument {

    /** Who answered when the connection was made. */
    Identity identity();

    /**
     * Asks for a new value; never returns a remembered one. A value that the instrument itself doubts is returned
     * with that status, and Etalon does not record it.
     */
    Indication read() throws InstrumentException;

    /** The range that the instrument reports, on the basis of its readings. Etalon commands no point outside it. */
    default Optional<Interval> range() throws InstrumentException {
        return Optional.empty();
    }

    /** Everything that the instrument measures, by name, the main value first. */
    default Map<String, Indication> readAll() throws InstrumentException {
        return Map.of("value", read());
    }

    /** The gas that a flow instrument is set to, as it names it. Its readings hold for no other gas. */
    default Optional<String> gas() throws InstrumentException {
        return Optional.empty();
    }

    /**
     * Whether the driver's own simulator is answering, whose readings must never reach a certificate. Override this
     * where the protocol has no serial number; it may ask the instrument, but only what changes nothing.
     */
    default boolean isSimulated() throws InstrumentException {
        return identity().isSimulated();
    }
}
