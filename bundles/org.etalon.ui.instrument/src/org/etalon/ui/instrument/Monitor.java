package org.etalon.ui.instrument;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.recording.Recorder;
import org.etalon.instrument.recording.Transcript;

/** Uses one instrument on a thread of its own: does a task, then reads until the task says that it is done. */
final class Monitor {

    /** What is done with the instrument. */
    interface Task {

        /** Reads once. */
        Task TEST = instrument -> true;

        /** Reads until it is stopped. */
        Task WATCH = instrument -> false;

        default void begin(Instrument instrument) throws InstrumentException {}

        /** Asked after each reading. */
        boolean isDone(Instrument instrument) throws InstrumentException;

        default boolean vents() {
            return false;
        }
    }

    private static final Messages MESSAGES = Messages.of(Monitor.class);
    private static final Duration INTERVAL = Duration.ofMillis(400);

    private final Target target;
    private final Recorder recorder;
    private final Thread thread;
    private volatile boolean stopped;
    private volatile String identity = "";
    private volatile Optional<Indication> latest = Optional.empty();
    private volatile Optional<String> failure = Optional.empty();

    Monitor(Target target, Task task, Trend trend, WireLog log) {
        this.target = target;
        recorder = target.recorder();
        thread = Thread.ofPlatform().name("Etalon monitor").daemon().unstarted(() -> {
            try (Session session = recorder.open(target::open, log::add)) {
                use(recorder.watch(session.instrument()), task, trend);
            } catch (InstrumentException e) {
                boolean blind = task.vents() && identity.isEmpty() && target.ventBlind(log::add);
                fail(blind ? MESSAGES.get("vent.blind", e.text()) : e.text().get());
            } catch (BadInputException e) {
                fail(e.getMessage());
            } catch (RuntimeException e) {
                fail(e.toString());
                ILog.of(Monitor.class).error("The driver of " + target.name() + " failed", e);
            }
        });
    }

    private void use(Instrument instrument, Task task, Trend trend) throws InstrumentException {
        identity = instrument.identity().toString();
        task.begin(instrument);
        identity += instrument.gas().map(" · "::concat).orElse("");
        do {
            Indication value = instrument.read();
            latest = Optional.of(value);
            if (value.status() != Indication.Status.OVER_RANGE) {
                trend.add(
                        target.name(),
                        Instant.now(),
                        value.amount().value().doubleValue(),
                        value.amount().unit());
            }
        } while (!task.isDone(instrument) && pause());
    }

    private void fail(String why) {
        latest = Optional.empty();
        failure = stopped ? Optional.empty() : Optional.of(why);
    }

    private static boolean pause() {
        try {
            Thread.sleep(INTERVAL);
            return true;
        } catch (InterruptedException stop) {
            return false;
        }
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopped = true;
        thread.interrupt();
    }

    /** True until the port has been closed. */
    boolean isRunning() {
        return thread.isAlive();
    }

    Target target() {
        return target;
    }

    Transcript transcript() {
        return recorder.transcript();
    }

    String identity() {
        return identity;
    }

    Optional<Indication> latest() {
        return latest;
    }

    Optional<String> failure() {
        return failure;
    }
}
