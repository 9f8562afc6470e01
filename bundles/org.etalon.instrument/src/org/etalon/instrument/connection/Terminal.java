package org.etalon.instrument.connection;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;

/** A line to an instrument that has not been greeted. The port opens with the first command. */
public final class Terminal implements AutoCloseable {

    private final Wire wire;
    private final Dialect dialect;
    private final Timeline time;
    private final Conversation conversation;
    private final Transport transport;

    public Terminal(String name, Dialect dialect, Link.Opener opener, Timeline time, Consumer<WireEvent> log) {
        this.dialect = dialect;
        this.time = time;
        wire = new Wire(
                opener,
                dialect.replies(),
                time,
                (way, bytes) -> log.accept(new WireEvent(time.now(), name, way, bytes)));
        conversation = new Conversation(wire, dialect, time);
        transport = new DialectTransport(conversation, dialect, dialect.timeout(), opener.isSerial());
    }

    /** In the dialect of a driver, which need not be installed. */
    public static Terminal open(Driver driver, Setup setup, Consumer<WireEvent> log) {
        Settings settings = setup.checkedSettings(driver);
        Link.Opener opener = SharedPort.of(setup, driver).to(driver, settings);
        return new Terminal(setup.place(), driver.dialect(settings, opener.isSerial()), opener, Timeline.real(), log);
    }

    public Transport transport() {
        return transport;
    }

    /**
     * Sends a line once, as a person at a terminal would, and returns the first line that comes back; nothing if none
     * does in time. A byte that is no printable ASCII is shown as an escape.
     */
    public Optional<String> ask(String command) throws InstrumentException {
        wire.discard();
        wire.write(DialectTransport.encode(command, dialect));
        Instant deadline = time.now().plus(dialect.timeout());
        while (true) {
            Optional<byte[]> frame = wire.read(deadline);
            String line =
                    new String(frame.isPresent() ? frame.get() : wire.discard(), StandardCharsets.ISO_8859_1).trim();
            if (!line.isEmpty()) {
                return Optional.of(WireEvent.show(line.getBytes(StandardCharsets.ISO_8859_1)));
            }
            if (frame.isEmpty()) {
                return Optional.empty();
            }
        }
    }

    /** Sends the dialect's marker and nothing else, and returns the reply. */
    byte[] identify(Duration timeout) throws InstrumentException {
        return conversation.identify(dialect.marker().orElseThrow(), timeout);
    }

    void limit(Instant end) {
        conversation.limit(end);
    }

    @Override
    public void close() {
        wire.close();
    }
}
