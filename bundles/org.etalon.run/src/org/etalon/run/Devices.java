package org.etalon.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Verdict;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;

/** The devices of a run. One that fails drops out, and the others go on. */
final class Devices implements AutoCloseable {

    /** Work for one device, or for something that belongs to one. */
    @FunctionalInterface
    interface Work<T> {
        void run(T subject) throws InstrumentException;
    }

    private final List<DeviceUnderTest> all = new ArrayList<>();
    private final Set<DeviceUnderTest> leftOut = new HashSet<>();
    private final Set<DeviceUnderTest> failed = new HashSet<>();
    private final List<RunRecord> sources;
    private final Control control;
    private final RunListener listener;
    private BooleanSupplier dropsFailed = () -> false;

    /** Locks every output, or none. */
    Devices(
            List<RunRecord> sources,
            RunOptions options,
            Control control,
            RunListener listener,
            ObjIntConsumer<CalibrationRecord> onSave) {
        this.sources = sources;
        this.control = control;
        this.listener = listener;
        boolean resuming = !options.restart()
                && sources.stream()
                        .anyMatch(source ->
                                source.output().filter(Bookmark::exists).isPresent());
        try {
            for (RunRecord source : sources) {
                int number = all.size();
                Optional<String> name = Optional.of(SharedBench.name(source)).filter(any -> sources.size() > 1);
                Journal journal;
                try {
                    journal = new Journal(
                            source, options, resuming, control.time(), saved -> onSave.accept(saved, number));
                } catch (BadInputException e) {
                    throw name.map(own -> e.at(Text.of(own))).orElse(e);
                }
                all.add(new DeviceUnderTest(number, name, journal, Agenda.of(source.record(), options)));
                if (journal.isFinished()) {
                    onSave.accept(journal.record(), number);
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    List<DeviceUnderTest> all() {
        return all;
    }

    List<DeviceUnderTest> active() {
        for (DeviceUnderTest device : all) {
            if (device.isActive() && control.isDroppedOut(device.number())) {
                drop(device, Run.MESSAGES.text("device.withdrawn"));
            }
        }
        return all.stream().filter(DeviceUnderTest::isActive).toList();
    }

    /** Before anything is opened. If no device would be left, the check of the limits refuses the run. */
    void leaveOutThoseBeyondReach() {
        List<DeviceUnderTest> waiting = active();
        if (all.size() < 2) {
            return;
        }
        Reach reach = new Reach(sources);
        Map<DeviceUnderTest, Text> beyond = new LinkedHashMap<>();
        for (DeviceUnderTest device : waiting) {
            try {
                reach.obstacle(device.record(), device.agenda()).ifPresent(why -> beyond.put(device, why));
            } catch (BadInputException e) {
                throw device.about(e);
            }
        }
        if (beyond.size() < waiting.size()) {
            beyond.forEach((device, why) -> {
                device.dropOut();
                leftOut.add(device);
                listener.droppedOut(device.number(), Run.MESSAGES.text("device.leftOut", device.about(why)));
            });
        }
    }

    void dropFailedWhile(BooleanSupplier wanted) {
        dropsFailed = wanted;
    }

    /** If that was asked for. A device that is to be adjusted and measured again has not failed yet. */
    void dropFailed() {
        for (DeviceUnderTest device : dropsFailed.getAsBoolean() ? active() : List.<DeviceUnderTest>of()) {
            if (device.agenda().stream().noneMatch(entry -> entry.phase() == Phase.AS_LEFT)
                    && Evaluator.evaluate(device.record()).verdict().equals(Optional.of(Verdict.FAIL))) {
                failed.add(device);
                drop(device, Run.MESSAGES.text("device.failed"));
            }
        }
    }

    /** Ends the devices' runs. Those that failed need no more readings, but stay open for as long as another will resume. */
    Run.End end() {
        active().forEach(device -> device.journal().finish());
        if (all.stream()
                .anyMatch(device -> device.isDroppedOut() && !leftOut.contains(device) && !failed.contains(device))) {
            return Run.End.DROP_OUTS;
        }
        failed.forEach(device -> device.journal().finish());
        return leftOut.isEmpty() ? Run.End.FINISHED : Run.End.LEFT_OUT;
    }

    /** Does some work for each subject whose device is still in the run, and lets a device drop out in the middle. */
    <T> void each(List<T> subjects, Function<T, DeviceUnderTest> owner, Work<T> work) throws InstrumentException {
        for (T subject : subjects) {
            DeviceUnderTest device = owner.apply(subject);
            if (device.isActive()) {
                control.subject(OptionalInt.of(device.number()));
                try {
                    if (control.isDroppedOut(device.number())) {
                        throw new Control.DroppedOut();
                    }
                    work.run(subject);
                } catch (Control.DroppedOut e) {
                    drop(device, Run.MESSAGES.text("device.withdrawn"));
                } finally {
                    control.subject(OptionalInt.empty());
                }
            }
        }
    }

    /**
     * Uses a device's own instrument, within {@link #each}. If that fails the device drops out, unless it is the last:
     * then nothing is gained by going on, and the operator may try again.
     */
    <T> T use(DeviceUnderTest device, InstrumentException.Step<T> step) throws InstrumentException {
        try {
            return step.run();
        } catch (InstrumentException e) {
            if (e.problem() == Problem.INTERRUPTED || active().size() < 2) {
                throw e;
            }
            drop(device, e.text());
            throw new Control.DroppedOut();
        }
    }

    private void drop(DeviceUnderTest device, Text why) {
        if (device.isActive()) {
            device.dropOut();
            listener.droppedOut(device.number(), Run.MESSAGES.text("device.droppedOut", device.about(why)));
        }
    }

    @Override
    public void close() {
        all.forEach(device -> device.journal().close());
    }
}
