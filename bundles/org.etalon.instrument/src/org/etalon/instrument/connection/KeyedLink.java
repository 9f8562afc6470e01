package org.etalon.instrument.connection;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.etalon.instrument.SerialLine;

/** A half-duplex line whose transmitter is switched by RTS: a HART modem, or a simple RS-485 converter. */
final class KeyedLink implements Link {

    /** Switches the transmitter. */
    @FunctionalInterface
    interface Key {
        void set(boolean sending);
    }

    private final Link port;
    private final Key key;
    private final Timeline time;
    private final Duration character;

    KeyedLink(Link port, Key key, SerialLine line, Timeline time) {
        this.port = port;
        this.key = key;
        this.time = time;
        int bits = 1 + line.dataBits() + (line.parity() == 'N' ? 0 : 1) + line.stopBits();
        character = Duration.ofSeconds(bits).dividedBy(line.baud());
        key.set(false);
    }

    /** A write returns before the last bit has left a USB adapter, so the time on the wire is waited out. */
    @Override
    public void write(byte[] bytes) throws IOException {
        key.set(true);
        try {
            time.sleep(character);
            Instant end = time.now().plus(character.multipliedBy(bytes.length + 1L));
            port.write(bytes);
            time.sleep(Duration.between(time.now(), end));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            key.set(false);
        }
    }

    @Override
    public byte[] read(Duration wait) throws IOException, InterruptedException {
        return port.read(wait);
    }

    @Override
    public void close() {
        port.close();
    }
}
