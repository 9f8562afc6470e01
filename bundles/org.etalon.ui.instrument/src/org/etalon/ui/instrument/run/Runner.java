package org.etalon.ui.instrument.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Status;
import org.etalon.run.Operator;
import org.etalon.run.Run;
import org.etalon.run.RunOptions;
import org.etalon.run.RunRecord;
import org.etalon.run.Simulation;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Page;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Widgets;

/**
 * Starts and follows the runs of one editor's record. A real run writes the editor's file after every reading, so the
 * editor is locked meanwhile and loads the file when it ends. A dry run opens its result as a new document.
 */
public final class Runner {

    private static final Messages MESSAGES = Messages.of(Runner.class);

    private static final int WATCH_MILLISECONDS = 300;
    private static final Map<DocumentEditor<?>, Runner> OF_EDITORS = new HashMap<>();

    final RunState state = new RunState();

    /** The records of the other devices on the manifold. */
    final List<Path> others = new ArrayList<>();

    private final DocumentEditor<CalibrationRecord> editor;
    private Optional<Run> run = Optional.empty();
    private Optional<Mark> outcome = Optional.empty();
    private List<String> steps = List.of();
    private boolean finished;
    private boolean closed;
    /** The one item to measure; empty for the whole procedure. */
    String item = "";
    /** The one phase to measure; empty for all. */
    Optional<Phase> phase = Optional.empty();

    /** Whether a device on a manifold is read no further once it has failed. */
    boolean dropsFailed;

    public Runner(DocumentEditor<CalibrationRecord> editor) {
        this.editor = editor;
        OF_EDITORS.put(editor, this);
    }

    /** Opens the first record at its Run page, with the devices of the others on the same manifold. */
    public static void together(List<Path> records) {
        Editors.open(records.getFirst());
        Editors.editing(records.getFirst()).map(OF_EDITORS::get).ifPresent(runner -> {
            if (!runner.isRunning()) {
                runner.others.clear();
                runner.others.addAll(records.subList(1, records.size()));
                runner.reset();
            }
            runner.editor.reveal(runner);
            runner.editor.refresh();
        });
    }

    public Page page() {
        return new RunPage(editor, this);
    }

    public boolean isRunning() {
        return run.isPresent();
    }

    /** Aborts any run, for an editor that is going away. */
    public void close() {
        closed = true;
        OF_EDITORS.remove(editor);
        StatusLine.pin(this, Optional.empty());
        run.ifPresent(Run::abort);
    }

    Optional<Run> run() {
        return run;
    }

    Optional<Mark> outcome() {
        return outcome;
    }

    boolean isFinished() {
        return finished;
    }

    /** The steps of the present or last run, or else of the one that would start. */
    List<String> steps() {
        if (!steps.isEmpty()) {
            return steps;
        }
        try {
            return titles(
                    new Run(editor.document(), options(false, Optional.of(new Simulation())), Operator.NOBODY, state));
        } catch (BadInputException e) {
            return List.of();
        }
    }

    /** Forgets the last run, when another part of the procedure is chosen. */
    void reset() {
        steps = List.of();
        outcome = Optional.empty();
        finished = false;
        state.clear();
    }

    boolean canStart() {
        return !isRunning() && editor.document().getStatus() == Status.DRAFT;
    }

    void start() {
        if ((editor.canSave() && !editor.save()) || !others.stream().allMatch(Runner::putAway)) {
            return;
        }
        Path file = editor.file().orElseThrow();
        List<RunRecord> records = records(true);
        boolean restart;
        if (records.stream().anyMatch(record -> Run.isUnfinished(record.output().orElseThrow()))) {
            int answer = Dialogs.choose(
                    MESSAGES.get("run.unfinished"), MESSAGES.get("run.resume"), MESSAGES.get("run.again"));
            if (answer < 0) {
                return;
            }
            restart = answer == 1;
        } else {
            restart = records.stream().map(RunRecord::record).anyMatch(this::hasReadings);
            if (restart
                    && !Dialogs.confirm(MESSAGES.get("run.replace", file.getFileName()), MESSAGES.get("run.again"))) {
                return;
            }
        }
        execute(records, options(restart, Optional.empty()));
    }

    /** The run writes the other records' files, so no editor may hold an older state of one. */
    static boolean putAway(Path other) {
        return Editors.editing(other)
                .map(open -> (!open.canSave() || open.save()) && Editors.page().closeEditor(open, true))
                .orElse(true);
    }

    /** Hands this record and the others over to one grid, which is filled in by hand. */
    void enterByHand() {
        if (!editor.canSave() || editor.save()) {
            WorksheetScreen.open(
                    Stream.concat(editor.file().stream(), others.stream()).toList());
        }
    }

    void dryRun() {
        execute(records(false), options(false, Optional.of(new Simulation())));
    }

    /** A dry run in real time, in which the operator follows the procedure. */
    void train() {
        execute(records(false), options(false, Optional.of(Simulation.inRealTime())));
    }

    private List<RunRecord> records(boolean saved) {
        List<RunRecord> records = new ArrayList<>();
        records.add(new RunRecord(editor.document(), editor.file().filter(any -> saved)));
        others.forEach(file ->
                records.add(new RunRecord(Records.load(file), Optional.of(file).filter(any -> saved))));
        return records;
    }

    private boolean hasReadings(CalibrationRecord record) {
        return record.getMeasurements().stream()
                .filter(measurement -> item.isEmpty() || item.equals(measurement.getItem()))
                .filter(measurement -> phase.isEmpty() || phase.get() == measurement.getPhase())
                .anyMatch(measurement -> !measurement.getReadings().isEmpty());
    }

    private RunOptions options(boolean restart, Optional<Simulation> simulation) {
        Path laboratory = Settings.laboratory();
        return new RunOptions(
                Optional.empty(),
                item.isEmpty() ? Set.of() : Set.of(item),
                phase,
                restart,
                simulation,
                (record, file) -> LabService.of(laboratory).save(record, file));
    }

    private void execute(List<RunRecord> records, RunOptions options) {
        Run started = new Run(records, options, state, state);
        started.dropFailed(dropsFailed && !others.isEmpty());
        reset();
        state.describe(started);
        steps = titles(started);
        run = Optional.of(started);
        if (options.simulation().map(Simulation::isRealTime).orElse(true)) {
            Widgets.repeat(
                    Dialogs.shell(),
                    WATCH_MILLISECONDS,
                    () -> showPressure(options.simulation().isPresent()));
        }
        Thread.ofPlatform().name("Etalon run").start(() -> {
            Run.End end = Run.End.ABORTED;
            Mark how;
            try {
                end = started.execute();
                how = switch (end) {
                    case FINISHED -> Mark.info(MESSAGES.get("run.finished"));
                    case DROP_OUTS -> Mark.warning(MESSAGES.get("run.dropOuts"));
                    case LEFT_OUT -> Mark.warning(MESSAGES.get("run.leftOut"));
                    case ABORTED -> Mark.warning(MESSAGES.get("run.aborted"));
                };
            } catch (InstrumentException e) {
                how = Mark.error(e.text().get());
            } catch (BadInputException e) {
                how = Mark.error(e.getMessage());
            } catch (RuntimeException | LinkageError e) {
                ILog.of(Runner.class).error("The run failed", e);
                how = Mark.error(e.toString());
            }
            end(started, options.simulation().isPresent(), end == Run.End.FINISHED, how);
        });
        editor.edits().announce();
    }

    /** Tells on every page that a line is under pressure, for as long as the run lasts. */
    private boolean showPressure(boolean simulated) {
        boolean running = isRunning() && !closed;
        Mark notice =
                Mark.warning(MESSAGES.get(simulated ? "run.pressurisedSimulated" : "run.pressurised", editor.name()));
        StatusLine.pin(this, Optional.of(notice).filter(any -> running && state.isPressurised()));
        return running;
    }

    private void end(Run ended, boolean dry, boolean complete, Mark how) {
        Background.onUi(() -> {
            run = Optional.empty();
            finished = complete;
            outcome = Optional.of(dry && complete ? Mark.info(MESSAGES.get("run.dryFinished")) : how);
            if (closed) {
                return;
            }
            try {
                if (!dry) {
                    editor.reload();
                    Editors.refreshNavigator();
                } else if (complete) {
                    CalibrationRecord result = ended.record();
                    DocumentEditor<?> opened = Editors.openNew(result, MESSAGES.get("run.dryName", editor.name()));
                    result.getMeasurements().stream()
                            .filter(done -> !done.getReadings().isEmpty())
                            .findFirst()
                            .ifPresent(opened::reveal);
                }
            } finally {
                editor.edits().announce();
            }
        });
    }

    private static List<String> titles(Run run) {
        return run.steps().stream().map(title -> title.get()).toList();
    }
}
