package org.etalon.run;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.instrument.connection.Timeline;

/** Where pause, abort, repeat and drop-out reach the run's thread: at each wait and each question. */
final class Control {

    /** Unwinds the run. */
    static final class Aborted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Unwinds to the loop over an item's points. */
    static final class Repeated extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final Run.Repeat which;

        Repeated(Run.Repeat which) {
            this.which = which;
        }
    }

    /** Unwinds the work on one device. */
    static final class DroppedOut extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A question to the operator. */
    @FunctionalInterface
    interface Question<T> {
        T ask() throws InterruptedException;
    }

    private static final Duration SLICE = Duration.ofMillis(250);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    /** Nobody sees a virtual wait, so the line is looked at only so many times in one. */
    private static final int VIRTUAL_LOOKS = 4;

    private final Timeline time;
    private final boolean realTime;
    private final RunListener listener;
    private final Set<Integer> droppedOut = new HashSet<>();
    private Runnable watch = () -> {};
    private OptionalInt subject = OptionalInt.empty();
    private Optional<Run.Repeat> repeat = Optional.empty();
    private boolean paused;
    private boolean aborted;
    private boolean repeatable;
    private volatile boolean skippable;
    private volatile boolean skipped;
    private @Nullable Thread asking;

    Control(Timeline time, boolean realTime, RunListener listener) {
        this.time = time;
        this.realTime = realTime;
        this.listener = listener;
    }

    Timeline time() {
        return time;
    }

    boolean isRealTime() {
        return realTime;
    }

    /** Sets what keeps the live values going during holds and pauses. It runs on the run's thread. */
    void watch(Runnable look) {
        watch = look;
    }

    synchronized void pause(boolean on) {
        paused = on;
        notifyAll();
    }

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized void abort() {
        aborted = true;
        wake();
    }

    synchronized boolean repeat(Run.Repeat which) {
        if (repeatable) {
            repeat = Optional.of(which);
            wake();
        }
        return repeatable;
    }

    synchronized void allowRepeat(boolean allowed) {
        repeatable = allowed;
        repeat = Optional.empty();
    }

    synchronized void dropOut(int device) {
        droppedOut.add(device);
        if (subject.equals(OptionalInt.of(device))) {
            wake();
        }
    }

    synchronized boolean isDroppedOut(int device) {
        return droppedOut.contains(device);
    }

    /** The device that is being worked on, if the work is for one alone. */
    synchronized OptionalInt subject() {
        return subject;
    }

    synchronized void subject(OptionalInt device) {
        subject = device;
    }

    /** Only a question is ever interrupted: an interrupt would close the file that a reading is being written to. */
    private void wake() {
        notifyAll();
        Thread thread = asking;
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Blocks while the run is paused, and unwinds it if that was asked for. */
    void checkpoint() {
        while (awaitResume()) {
            watch.run();
        }
        unwind();
    }

    /** Waits a moment if the run is paused, and returns whether it still is. */
    private synchronized boolean awaitResume() {
        try {
            if (paused && !aborted) {
                wait(BETWEEN_LOOKS.toMillis());
            }
        } catch (InterruptedException e) {
            aborted = true;
        }
        aborted |= Thread.interrupted();
        return paused && !aborted;
    }

    private synchronized void unwind() {
        if (aborted) {
            throw new Aborted();
        }
        Optional<Run.Repeat> which = repeat;
        repeat = Optional.empty();
        if (which.isPresent()) {
            throw new Repeated(which.get());
        }
        if (subject.isPresent() && droppedOut.contains(subject.getAsInt())) {
            throw new DroppedOut();
        }
    }

    <T> T ask(Question<T> question) {
        checkpoint();
        synchronized (this) {
            unwind();
            asking = Thread.currentThread();
        }
        try {
            return question.ask();
        } catch (InterruptedException e) {
            unwind();
            // An interrupt that this class did not send is the operator's way to give up.
            abort();
            throw new Aborted();
        } finally {
            synchronized (this) {
                asking = null;
                Thread.interrupted();
            }
        }
    }

    void sleep(Duration duration) {
        sleepUntil(time.now().plus(duration));
    }

    /** A wait that the operator may cut short, as for a device that is warm already. */
    void sleepUnlessSkipped(Duration duration) {
        skippable = true;
        try {
            sleep(duration);
        } finally {
            synchronized (this) {
                skippable = false;
                skipped = false;
            }
        }
    }

    synchronized boolean skip() {
        skipped = skippable;
        return skipped;
    }

    boolean canSkip() {
        return skippable;
    }

    void sleepUntil(Instant end) {
        checkpoint();
        Duration whole = until(end);
        Duration between = realTime ? BETWEEN_LOOKS : whole.dividedBy(VIRTUAL_LOOKS);
        Instant look = time.now().plus(between);
        for (Duration left = until(end); left.isPositive() && !skipped; left = until(end)) {
            if (whole.toSeconds() >= 1) {
                listener.waiting(left);
            }
            // Reading the instruments takes time, so it is left out in the last second of the wait.
            if (left.toSeconds() >= 1 && !time.now().isBefore(look)) {
                watch.run();
                look = time.now().plus(between);
            }
            idle(Collections.min(List.of(until(end), SLICE)));
            checkpoint();
        }
    }

    /** Waits a moment, and returns how long the run was paused in it, which no time limit should count. */
    Duration poll(Duration moment) {
        Instant start = time.now();
        sleep(moment);
        return Duration.between(start, time.now()).minus(moment);
    }

    /** Waits whatever was asked for, as venting must. */
    void idle(Duration duration) {
        try {
            if (duration.isPositive()) {
                time.sleep(duration);
            }
        } catch (InterruptedException e) {
            abort();
        }
    }

    private Duration until(Instant end) {
        return Duration.between(time.now(), end);
    }
}
