package org.etalon.instrument.connection;

import java.io.IOException;
import java.time.Duration;
import org.etalon.instrument.InstrumentException;

/** A stream of bytes in both directions. */
public interface Link extends AutoCloseable {

    /** Opens a link, and opens it again after it broke. */
    @FunctionalInterface
    interface Opener {
        Link open() throws InstrumentException;

        default boolean isSerial() {
            return true;
        }

        /** The lock of the port: the same object for all who share it. */
        default Object turn() {
            return this;
        }
    }

    void write(byte[] bytes) throws IOException;

    /** Returns what has come, or nothing if nothing comes in time; a zero wait only looks. */
    byte[] read(Duration wait) throws IOException, InterruptedException;

    @Override
    void close();
}
