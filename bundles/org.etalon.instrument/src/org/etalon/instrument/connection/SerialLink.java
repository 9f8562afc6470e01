package org.etalon.instrument.connection;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;

/** A link over a serial port. */
final class SerialLink implements Link {

    private final SerialPort port;
    private final Runnable closed;
    private final byte[] buffer = new byte[4096];

    SerialLink(SerialPort port, Runnable closed) {
        this.port = port;
        this.closed = closed;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw broken();
        }
    }

    /** The port's own time-out is fixed and short, since changing it reconfigures the port. */
    @Override
    public byte[] read(Duration wait) throws IOException {
        long end = System.nanoTime() + wait.toNanos();
        do {
            int available = port.bytesAvailable();
            int count = available > 0 || (available == 0 && !wait.isZero())
                    ? port.readBytes(buffer, buffer.length)
                    : available;
            if (count < 0) {
                throw broken();
            }
            if (count > 0) {
                return Arrays.copyOf(buffer, count);
            }
        } while (System.nanoTime() - end < 0);
        return new byte[0];
    }

    private IOException broken() {
        return new IOException("System error " + port.getLastErrorCode());
    }

    @Override
    public void close() {
        port.closePort();
        closed.run();
    }
}
