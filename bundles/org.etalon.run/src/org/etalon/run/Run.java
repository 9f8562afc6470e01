package org.etalon.run;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.ExitTasks;
import org.etalon.instrument.connection.Timeline;
import org.etalon.model.calibration.CalibrationRecord;

/**
 * One run of the procedure of one record, or of several whose devices are on one manifold. {@link #execute} blocks its
 * thread; the other methods may be called from any thread.
 *
 * <p>However it ends, also when Java exits, the bench is vented and every reading taken is in its output file.
 */
public final class Run {

    /** How a run ended, unless it failed. */
    public enum End {
        FINISHED,
        /** The run came to its end, but not with every device. */
        DROP_OUTS,
        ABORTED,
        /** The run came to its end, without the devices whose points the lowest range did not allow. */
        LEFT_OUT
    }

    /** Which point is taken again. */
    public enum Repeat {
        /** The one that the run is at or on its way to. */
        PRESENT_POINT,
        /** The one of the latest reading. */
        LAST_READ
    }

    public static final int MOST_DEVICES = 64;

    static final Messages MESSAGES = Messages.of(Run.class);

    private static final int EXIT_WAIT_MINUTES = 5;

    private final List<RunRecord> sources;
    private final RunOptions options;
    private final Operator operator;
    private final RunListener listener;
    private final Control control;
    private final Schedule schedule;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final List<CalibrationRecord> snapshots;
    private volatile boolean dropsFailed;

    /** A run of one record, into the output of the options. */
    public Run(CalibrationRecord record, RunOptions options, Operator operator, RunListener listener) {
        this(List.of(new RunRecord(record, options.output())), options, operator, listener);
    }

    /**
     * Copies the records, and touches nothing yet. The standards, the conditions and the calibrator need be in only one.
     *
     * @throws org.etalon.base.BadInputException if the options name an item or a phase that a procedure lacks, or the
     *     records cannot share a manifold
     */
    public Run(List<RunRecord> records, RunOptions options, Operator operator, RunListener listener) {
        if (options.simulation().isEmpty()
                && records.stream().anyMatch(one -> one.output().isEmpty())) {
            throw new IllegalArgumentException("Real readings must go to a file");
        }
        this.options = options;
        this.operator = operator;
        this.listener = listener;
        sources = SharedBench.join(records);
        snapshots = new CopyOnWriteArrayList<>(
                sources.stream().map(RunRecord::record).toList());
        schedule = Schedule.of(sources.stream()
                .map(source -> Agenda.of(source.record(), options))
                .toList());
        control = new Control(
                options.simulation().map(dry -> dry.bench().time()).orElseGet(Timeline::real),
                options.simulation().map(Simulation::isRealTime).orElse(true),
                listener);
    }

    /** Runs the whole procedure on simulators and returns the filled-in copy of the record. */
    public static CalibrationRecord dry(CalibrationRecord record, Simulation simulation, RunListener listener)
            throws InstrumentException {
        Run run = new Run(record, RunOptions.dry(simulation), Operator.NOBODY, listener);
        run.execute();
        return run.record();
    }

    /** Whether a file holds a run that was aborted, failed or killed, and that the next run into it resumes. */
    public static boolean isUnfinished(Path output) {
        return Bookmark.exists(output);
    }

    /** The files that runs may leave beside an output, which belong with it when it is renamed. */
    public static List<Path> companions(Path output) {
        return List.of(Bookmark.beside(output), SupersededReadings.file(output));
    }

    /** The titles of the steps, in order. */
    public List<Text> steps() {
        return schedule.titles();
    }

    /**
     * Carries out the steps. Interrupting the thread aborts.
     *
     * @throws org.etalon.base.BadInputException if the record cannot be run, as when a point is out of range
     * @throws InstrumentException if an instrument failed and the operator did not try again
     */
    public End execute() throws InstrumentException {
        Runnable onExit = this::abortAndWait;
        ExitTasks.add(onExit);
        try (Devices devices = new Devices(sources, options, control, listener, this::publish);
                Instruments instruments = new Instruments(devices, options.simulation(), control, operator, listener)) {
            devices.dropFailedWhile(() -> dropsFailed);
            devices.leaveOutThoseBeyondReach();
            new Steps(new RunContext(devices, instruments, control, listener), operator).run(schedule);
            return devices.end();
        } catch (Control.Aborted e) {
            return End.ABORTED;
        } finally {
            ended.countDown();
            ExitTasks.remove(onExit);
        }
    }

    /** A copy of the first record as it was last saved. */
    public CalibrationRecord record() {
        return EcoreUtil.copy(snapshots.getFirst());
    }

    /** Copies of the records as they were last saved. */
    public List<CalibrationRecord> records() {
        return snapshots.stream().map(EcoreUtil::copy).toList();
    }

    /** How prompts and warnings name the devices. */
    public List<String> deviceNames() {
        return sources.stream().map(SharedBench::name).toList();
    }

    /** Stops before the next action. A controller goes on holding its point. */
    public void pause() {
        control.pause(true);
    }

    public void resume() {
        control.pause(false);
    }

    public boolean isPaused() {
        return control.isPaused();
    }

    /**
     * Discards the readings of a point, and approaches it afresh.
     *
     * @return false, having done nothing, unless an item's points are being measured
     */
    public boolean repeat(Repeat which) {
        return control.repeat(which);
    }

    /**
     * Ends a step that only waits, as for a device that is warm already. Dwells and holds cannot be cut short.
     *
     * @return false, having done nothing, in any other step
     */
    public boolean skipWait() {
        return control.skip();
    }

    public boolean canSkipWait() {
        return control.canSkip();
    }

    /** Lets the others go on without a device. It stays on the manifold, and its range still bounds the pressure. */
    public void dropOut(int device) {
        control.dropOut(device);
    }

    /** Has a device drop out as soon as its verdict is a failure. Otherwise it is read to the end. */
    public void dropFailed(boolean on) {
        dropsFailed = on;
    }

    /** The device that the operator is being asked about. */
    public OptionalInt deviceInQuestion() {
        return control.subject();
    }

    /** Vents and ends the run, which can be resumed later. Returns at once. */
    public void abort() {
        control.abort();
    }

    /** Aborts and returns when the bench has been vented; for a window that is closing. */
    public void abortAndWait() {
        abort();
        try {
            if (!ended.await(EXIT_WAIT_MINUTES, TimeUnit.MINUTES)) {
                listener.warning(MESSAGES.text("vent.byHand"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void publish(CalibrationRecord record, int device) {
        snapshots.set(device, EcoreUtil.copy(record));
        listener.saved();
    }
}
