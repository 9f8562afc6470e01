package org.etalon.instrument.connection;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.instrument.Framing;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;

/** Moves whole messages over a link, logs them, and opens the link again after it broke. */
final class Wire {

    private static final Messages MESSAGES = Messages.of(Wire.class);

    private final Link.Opener opener;
    private final Timeline time;
    private final BiConsumer<WireEvent.Direction, byte[]> log;
    private final FrameBuffer received;
    private @Nullable Link link;

    Wire(Link.Opener opener, Framing framing, Timeline time, BiConsumer<WireEvent.Direction, byte[]> log) {
        this.opener = opener;
        this.time = time;
        this.log = log;
        received = new FrameBuffer(framing);
    }

    /** Held from a request to its reply, since instruments that share a port speak one at a time. */
    Object turn() {
        return opener.turn();
    }

    void write(byte[] message) throws InstrumentException {
        try {
            link().write(message);
            log.accept(WireEvent.Direction.SENT, message);
        } catch (IOException e) {
            throw broken();
        }
    }

    /** The next message, or nothing if none is complete by the deadline. */
    Optional<byte[]> read(Instant deadline) throws InstrumentException {
        while (true) {
            Duration left = Duration.between(time.now(), deadline);
            Optional<byte[]> frame = received.next();
            if (frame.isPresent() ? frame.get().length > FrameBuffer.LIMIT : received.isOverLimit()) {
                received.clear();
                throw new InstrumentException(Problem.GARBLED, MESSAGES.text("reply.long"));
            }
            if (frame.isPresent() || !left.isPositive()) {
                return frame;
            }
            receive(left);
        }
    }

    /** Removes and returns what has come and not been read. */
    byte[] discard() throws InstrumentException {
        while (!received.isOverLimit() && receive(Duration.ZERO)) {
            // An instrument that never stops talking ends the loop at the limit.
        }
        return received.clear();
    }

    private boolean receive(Duration wait) throws InstrumentException {
        try {
            byte[] bytes = link().read(wait);
            if (bytes.length > 0) {
                log.accept(WireEvent.Direction.RECEIVED, bytes);
                received.add(bytes);
            }
            return bytes.length > 0;
        } catch (IOException e) {
            throw broken();
        } catch (InterruptedException e) {
            throw InstrumentException.interrupted();
        }
    }

    private Link link() throws InstrumentException {
        Link open = link;
        if (open == null) {
            open = opener.open();
            link = open;
        }
        return open;
    }

    private InstrumentException broken() {
        close();
        return new InstrumentException(Problem.DISCONNECTED, MESSAGES.text("disconnected"));
    }

    void close() {
        Link open = link;
        link = null;
        received.clear();
        if (open != null) {
            open.close();
        }
    }
}
