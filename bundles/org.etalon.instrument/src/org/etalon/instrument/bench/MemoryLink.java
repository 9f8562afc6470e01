package org.etalon.instrument.bench;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import org.etalon.instrument.connection.Link;
import org.etalon.instrument.connection.Timeline;

/** A cable to a simulator that needs no thread, so that it also works in virtual time. */
final class MemoryLink implements Link {

    private record Due(Instant at, byte[] bytes) {}

    private final FarEnd instrument;
    private final Timeline time;

    private final Deque<Due> replies = new ArrayDeque<>();

    MemoryLink(SimulatedInstrument instrument, Timeline time) {
        this.instrument = FarEnd.of(instrument);
        this.time = time;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        for (SimulatedInstrument.Piece piece : instrument.hear(bytes)) {
            Instant now = time.now();
            Instant free = replies.isEmpty() || replies.getLast().at().isBefore(now)
                    ? now
                    : replies.getLast().at();
            replies.add(new Due(free.plus(piece.delay()), piece.bytes()));
        }
    }

    @Override
    public byte[] read(Duration wait) throws InterruptedException {
        Instant now = time.now();
        if (replies.isEmpty() || replies.getFirst().at().isAfter(now.plus(wait))) {
            time.sleep(wait);
            return new byte[0];
        }
        Due due = replies.removeFirst();
        time.sleep(Duration.between(now, due.at()));
        return due.bytes();
    }

    @Override
    public void close() {
        replies.clear();
    }
}
