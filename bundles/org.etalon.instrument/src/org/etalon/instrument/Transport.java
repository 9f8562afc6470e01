package org.etalon.instrument;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line to one instrument.
 *
 * <p>A query is tried three times. After silence or garbage the transport gets back in step (see {@link Dialect}) before
 * it asks again, so that a late reply is never taken for the answer to a later question. Every command must therefore be
 * safe to repeat.
 */
public interface Transport {

    /** Makes sense of a reply. */
    @FunctionalInterface
    interface Parser<R, T> {

        /**
         * Returns nothing to go on listening, as after an echo. An {@link IllegalArgumentException} or an
         * {@link IndexOutOfBoundsException} counts as {@link InstrumentException#garbled}.
         */
        Optional<T> parse(R reply) throws InstrumentException;
    }

    /** Sends one line of text to which there is no reply. */
    void send(String command) throws InstrumentException;

    /** Sends one line of text and parses the reply, which comes without its terminator and outer spaces. */
    <T> T query(String command, Parser<String, T> parser) throws InstrumentException;

    /** Sends a binary request and parses the reply frame. */
    <T> T exchange(byte[] request, Parser<byte[], T> parser) throws InstrumentException;

    /** Whether this is a serial port, and not TCP. */
    boolean isSerial();

    /** The same line with another time-out, for a slow command. */
    Transport within(Duration timeout);

    /** Discards whatever the instrument has yet to send, such as the rest of a table, before the next command. */
    void resynchronise();

    /** Waits. Use this in place of {@link Thread#sleep}: in a dry run it takes no time. */
    void pause(Duration duration) throws InstrumentException;

    /**
     * The same line, for text replies that have no check sum and no fixed length. A serial port drops a damaged byte
     * without a word, and what is left can be a plausible number. So a reply that differs from the last one to the same
     * command in more than its decimals is asked for once more, and the longer of the two counts.
     */
    default Transport confirmed() {
        return this;
    }

    /**
     * Tries a step that not every model or firmware knows. The result is empty if the instrument refuses it, stays
     * silent or answers with something else, as long as it still answers the {@link Dialect.Marker}.
     */
    default <T> Optional<T> ifKnown(InstrumentException.Step<T> step) throws InstrumentException {
        return InstrumentException.unlessRefused(step);
    }

    /** Sends lines of text without listening, however the line has behaved. Tells whether they left the computer. */
    default boolean sendBlind(List<String> commands) {
        try {
            for (String command : commands) {
                send(command);
            }
            return true;
        } catch (InstrumentException e) {
            return false;
        }
    }

    /** Sends one line of text and returns the reply, whatever it is. */
    default String query(String command) throws InstrumentException {
        return query(command, Optional::of);
    }

    /** Sends one line of text whose whole reply must match a pattern. */
    default Matcher match(String command, Pattern reply) throws InstrumentException {
        return query(command, line -> {
            Matcher matcher = reply.matcher(line);
            if (!matcher.matches()) {
                throw InstrumentException.garbled(line);
            }
            return Optional.of(matcher);
        });
    }
}
