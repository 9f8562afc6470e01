package org.etalon.instrument.connection;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.etalon.base.Messages;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Transport;

/** Keeps questions and answers in step: the time-outs, retries and resynchronising that all drivers share. */
final class Conversation {

    private static final Messages MESSAGES = Messages.of(Conversation.class);
    private static final int ATTEMPTS = 3;
    private static final Duration BETWEEN_BLIND_COMMANDS = Duration.ofMillis(150);
    private static final Duration REOPEN_DELAY = Duration.ofMillis(250);
    private static final Set<Problem> WORTH_RETRYING =
            EnumSet.of(Problem.SILENT, Problem.GARBLED, Problem.DISCONNECTED);

    private final Wire wire;
    private final Dialect dialect;
    private final Timeline time;
    private int attempts = ATTEMPTS;
    private boolean inStep;
    private int markersOwed;
    private Instant limit = Instant.MAX;

    Conversation(Wire wire, Dialect dialect, Timeline time) {
        this.wire = wire;
        this.dialect = dialect;
        this.time = time;
        // A program that was killed may have left a question unanswered.
        inStep = dialect.marker().isEmpty();
    }

    void tell(byte[] request) throws InstrumentException {
        retrying(() -> {
            wire.write(request);
            return request;
        });
    }

    <T> T ask(byte[] request, Duration timeout, Transport.Parser<byte[], T> parser) throws InstrumentException {
        return retrying(() -> {
            wire.write(request);
            return await(
                    request, timeout, frame -> isLateMarker(request, frame) ? Optional.empty() : parser.parse(frame));
        });
    }

    /** A command that an instrument ignores costs a time-out at each attempt, so it gets one attempt fewer. */
    <T> Optional<T> ifKnown(InstrumentException.Step<T> step) throws InstrumentException {
        int usual = attempts;
        attempts = ATTEMPTS - 1;
        try {
            return InstrumentException.unlessRefused(step);
        } catch (InstrumentException e) {
            if (e.problem() != Problem.SILENT && e.problem() != Problem.GARBLED) {
                throw e;
            }
            // An old model may ignore the question. One that also fails to get back in step is reported as faulty.
            return retrying(Optional::empty);
        } finally {
            attempts = usual;
        }
    }

    /** Sends everything twice, since nothing tells whether a command was lost. Not even an interrupt stops it. */
    boolean tellBlind(List<byte[]> requests) {
        boolean interrupted = Thread.interrupted();
        boolean sent = false;
        inStep = false;
        synchronized (wire.turn()) {
            for (int round = 0; round < 2; round++) {
                try {
                    for (byte[] request : requests) {
                        wire.write(request);
                        pause(BETWEEN_BLIND_COMMANDS);
                    }
                    sent = !requests.isEmpty();
                } catch (InstrumentException e) {
                    interrupted |= Thread.interrupted();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return sent;
    }

    /** The reply to the marker, which is all that is sent. */
    byte[] identify(Dialect.Marker marker, Duration timeout) throws InstrumentException {
        wire.discard();
        wire.write(marker.request());
        return await(marker.request(), timeout, frame -> Optional.of(frame).filter(marker.reply()));
    }

    void loseStep() {
        inStep = false;
    }

    void limit(Instant end) {
        limit = end;
    }

    void pause(Duration duration) throws InstrumentException {
        try {
            time.sleep(duration);
        } catch (InterruptedException e) {
            throw InstrumentException.interrupted();
        }
    }

    private <T> T retrying(InstrumentException.Step<T> attempt) throws InstrumentException {
        for (int tried = 1; ; tried++) {
            try {
                if (Thread.currentThread().isInterrupted()) {
                    throw InstrumentException.interrupted();
                }
                synchronized (wire.turn()) {
                    if (isUnasked(wire.discard()) || !inStep) {
                        getInStep();
                    }
                    return attempt.run();
                }
            } catch (InstrumentException e) {
                inStep &= e.problem() == Problem.REFUSED || e.problem() == Problem.UNUSABLE;
                if (tried == attempts
                        || !WORTH_RETRYING.contains(e.problem())
                        || !time.now().isBefore(limit)) {
                    throw e;
                }
                if (e.problem() == Problem.DISCONNECTED) {
                    pause(REOPEN_DELAY);
                }
            }
        }
    }

    /** The LF of a CR LF, or the stray NUL of a modem, is no sign of trouble. */
    private static boolean isUnasked(byte[] leftOver) {
        return IntStream.range(0, leftOver.length).anyMatch(i -> leftOver[i] < 0 || leftOver[i] > ' ');
    }

    private void getInStep() throws InstrumentException {
        inStep = false;
        if (dialect.marker().isPresent()) {
            Dialect.Marker marker = dialect.marker().get();
            wire.write(marker.request());
            markersOwed++;
            await(
                    marker.request(),
                    dialect.timeout(),
                    frame -> Optional.of(frame).filter(marker.reply()));
            markersOwed--;
        } else {
            Instant end = time.now().plus(dialect.timeout().multipliedBy(ATTEMPTS));
            while (wire.read(deadline(dialect.timeout())).isPresent()) {
                if (time.now().isAfter(end)) {
                    throw new InstrumentException(Problem.GARBLED, MESSAGES.text("reply.endless"));
                }
            }
            wire.discard();
        }
        inStep = true;
    }

    private boolean isLateMarker(byte[] request, byte[] frame) {
        boolean late = markersOwed > 0
                && dialect.marker()
                        .filter(marker -> !Arrays.equals(request, marker.request())
                                && marker.reply().test(frame))
                        .isPresent();
        if (late) {
            markersOwed--;
        }
        return late;
    }

    private <T> T await(byte[] request, Duration timeout, Transport.Parser<byte[], T> parser)
            throws InstrumentException {
        Instant deadline = deadline(timeout);
        byte[] heard = {};
        for (Optional<byte[]> frame = wire.read(deadline); frame.isPresent(); frame = wire.read(deadline)) {
            try {
                Optional<T> result = parser.parse(frame.get());
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw InstrumentException.garbled(WireEvent.show(frame.get()));
            }
            heard = isUnasked(frame.get()) ? frame.get() : heard;
        }
        byte[] rest = wire.discard();
        if (isUnasked(rest) || heard.length > 0) {
            throw InstrumentException.garbled(WireEvent.show(isUnasked(rest) ? rest : heard));
        }
        throw new InstrumentException(
                Problem.SILENT, MESSAGES.text("silent", WireEvent.show(request), Long.toString(timeout.toMillis())));
    }

    private Instant deadline(Duration timeout) {
        Instant end = time.now().plus(timeout);
        return end.isBefore(limit) ? end : limit;
    }
}
