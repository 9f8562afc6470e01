package org.etalon.ui.instrument.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Procedure;
import org.etalon.run.Run;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Page;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Tabs;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Assigns instruments, and shows a run: its step, live values, stability and time left, and what it asks. */
final class RunPage extends Page {

    private static final Messages MESSAGES = Messages.of(RunPage.class);
    private static final int REFRESH_MILLISECONDS = 150;

    private final DocumentEditor<CalibrationRecord> editor;
    private final Runner runner;
    private final RunState state;
    private List<String> steps = List.of();

    RunPage(DocumentEditor<CalibrationRecord> editor, Runner runner) {
        super(MESSAGES.get("run"));
        this.editor = editor;
        this.runner = runner;
        state = runner.state;
    }

    @Override
    protected boolean mayShow(Object place) {
        return runner.equals(place);
    }

    @Override
    protected boolean reveal(Object place) {
        return true;
    }

    @Override
    protected void refresh() {
        steps = runner.steps();
    }

    @Override
    protected void create(Composite parent) {
        SashForm split = Widgets.split(parent, SWT.HORIZONTAL);
        Composite left = Widgets.scrolled(Widgets.row(split, 1));
        Assignments.create(left, editor);
        createScope(Widgets.card(left, MESSAGES.get("run.scope")));
        ManifoldCard.create(left, editor, runner);
        Composite right = Widgets.row(split, 1);
        createStatus(right);
        Composite lower = Widgets.grow(Widgets.columns(right, 5));
        Composite stepsCard = Widgets.card(lower, "");
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(stepsCard);
        createSteps(stepsCard);
        Composite details = Widgets.card(lower, "");
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(details);
        ((GridLayout) details.getLayout()).marginHeight = 2;
        CTabFolder tabs = Tabs.create(details);
        state.trend.createChart(Tabs.add(tabs, MESSAGES.get("trend")));
        createReadings(Tabs.add(tabs, MESSAGES.get("run.taken")));
        createDevices(Tabs.add(tabs, MESSAGES.get("run.devices")));
        state.log.createGrid(Tabs.add(tabs, MESSAGES.get("wire")));
        boolean byHand =
                editor.document().getConnections().stream().allMatch(connection -> connection.getFamily() == null);
        tabs.setSelection(byHand ? 1 : 0);
        split.setWeights(32, 68);
        Widgets.repeat(right, REFRESH_MILLISECONDS, () -> {
            if (runner.isRunning() && right.isVisible()) {
                Bound.refreshAll(right);
            }
            return true;
        });
    }

    private void createScope(Composite card) {
        Procedure procedure = editor.document().getProcedure();
        List<Item> items = Records.steps(procedure, Item.class);
        List<String> names = Stream.concat(
                        Stream.of(""), items.stream().map(item -> Objects.toString(item.getName(), "?")))
                .toList();
        Stream<String> titles = items.stream()
                .map(item -> Labels.text(item.getLabel(), item.getName()).get());
        scope(
                card,
                "run.scope",
                Stream.concat(Stream.of(MESSAGES.get("run.whole")), titles).toList(),
                names.indexOf(runner.item),
                index -> runner.item = names.get(index));
        if (procedure.isAsLeft()) {
            List<Optional<Phase>> phases =
                    List.of(Optional.empty(), Optional.of(Phase.AS_FOUND), Optional.of(Phase.AS_LEFT));
            scope(
                    card,
                    "run.phase",
                    List.of(MESSAGES.get("run.bothPhases"), MESSAGES.get("run.asFound"), MESSAGES.get("run.asLeft")),
                    phases.indexOf(runner.phase),
                    index -> runner.phase = phases.get(index));
        }
    }

    private void scope(Composite card, String key, List<String> titles, int chosen, IntConsumer choose) {
        Combo combo = Form.pick(card, MESSAGES.get(key), titles, chosen, index -> {
            choose.accept(index);
            runner.reset();
            editor.refresh();
        });
        choose.accept(combo.getSelectionIndex());
        Bound.attach(combo, () -> combo.setEnabled(!runner.isRunning()));
    }

    private void createStatus(Composite parent) {
        Composite card = Widgets.card(parent, "");
        BooleanSupplier paused = () -> runner.run().filter(Run::isPaused).isPresent();
        Widgets.toolbar(
                card,
                new UserAction(
                        MESSAGES.get("run.start"),
                        Icon.RUN,
                        () -> runner.canStart() || paused.getAsBoolean(),
                        () -> runner.run().ifPresentOrElse(Run::resume, runner::start)),
                control("run.pause", Icon.PAUSE, Run::pause).when(() -> !paused.getAsBoolean()),
                control("run.repeat", Icon.REFRESH, run -> run.repeat(Run.Repeat.PRESENT_POINT)),
                control("run.back", Icon.UNDO, run -> run.repeat(Run.Repeat.LAST_READ)),
                control("run.abort", Icon.STOP, Run::abort),
                new UserAction(MESSAGES.get("run.dry"), Icon.CHART, () -> !runner.isRunning(), runner::dryRun),
                new UserAction(MESSAGES.get("run.train"), Icon.CLOCK, () -> !runner.isRunning(), runner::train));
        Composite line = Widgets.row(card, 3);
        Widgets.live(line, () -> paused.getAsBoolean() ? MESSAGES.get("run.paused") : activity())
                .setFont(Fonts.bold());
        Composite figures = BenchDisplay.create(card, runner);
        Banner warnings = new Banner(card);
        Banner outcome = new Banner(card);
        Bound.attach(figures, () -> {
            List<String> words = state.warnings();
            warnings.show(Optional.of(Mark.warning(String.join("\n", words))).filter(any -> !words.isEmpty()));
            outcome.show(runner.outcome());
        });
        Composite skip = Widgets.row(line, 1);
        GridDataFactory.swtDefaults().applyTo(skip);
        Widgets.toolbar(skip, control("run.skip", Icon.CLOCK, Run::skipWait));
        Bound.attach(
                skip,
                () -> Widgets.show(skip, runner.run().filter(Run::canSkipWait).isPresent()));
        new Prompt(card, runner);
        createDropOut(line);
    }

    /** Offered beside a question about one of several devices, as when its pointer has stuck. */
    private void createDropOut(Composite card) {
        Supplier<Optional<DeviceState>> asked = () -> runner.run()
                .filter(any -> state.devices().size() > 1 && state.question().isPresent())
                .map(Run::deviceInQuestion)
                .filter(OptionalInt::isPresent)
                .map(device -> state.devices().get(device.getAsInt()));
        Composite row = Widgets.row(card, 1);
        GridDataFactory.swtDefaults().applyTo(row);
        Button button = Widgets.button(
                row,
                control(
                        "run.dropOut",
                        Icon.STOP,
                        run -> asked.get().ifPresent(device -> run.dropOut(device.number()))));
        Bound.attach(row, () -> {
            Optional<String> words = asked.get()
                    .map(device -> MESSAGES.get("run.dropOutOne", device.name().replace("&", "&&")));
            if (words.isPresent() && !words.get().equals(button.getText())) {
                button.setText(words.get());
                Widgets.reflow(card);
            }
            Widgets.show(row, words.isPresent());
        });
    }

    private UserAction control(String key, Icon icon, Consumer<Run> action) {
        return new UserAction(
                MESSAGES.get(key), icon, runner::isRunning, () -> runner.run().ifPresent(action));
    }

    private String activity() {
        if (!runner.isRunning() || state.step() < 0) {
            return MESSAGES.get(
                    runner.isRunning()
                            ? "run.starting"
                            : editor.file().filter(Run::isUnfinished).isPresent() ? "run.resumable" : "run.idle");
        }
        String doing = state.activity().isEmpty() ? steps.get(state.step()) : state.activity();
        return MESSAGES.get("run.step", state.step() + 1, steps.size(), doing);
    }

    private void createSteps(Composite card) {
        Grid<Integer> grid = new Grid<Integer>(
                        card, () -> IntStream.range(0, steps.size()).boxed().toList())
                .columns(new Column<Integer>(
                                MESSAGES.get("run.steps"), 150, index -> (index + 1) + ". " + steps.get(index))
                        .icon(this::stepIcon))
                .strong(index -> runner.isRunning() && index == state.step());
        int[] followed = {-1};
        Bound.attach(card, () -> {
            if (followed[0] != state.step()) {
                followed[0] = state.step();
                grid.select(new Cell(followed[0], 0));
            }
        });
    }

    private Icon stepIcon(int index) {
        if (runner.isFinished() || index < state.step()) {
            return Icon.OK;
        }
        return index > state.step() ? Icon.PENDING : runner.isRunning() ? Icon.RUN : Icon.STOP;
    }

    private void createReadings(Composite parent) {
        new Grid<RunState.Taken>(parent, state::taken)
                .columns(
                        taken(
                                        "run.item",
                                        95,
                                        taken -> state.devices().size() > 1
                                                ? state.devices()
                                                        .get(taken.device())
                                                        .name()
                                                : taken.item())
                                .icon(taken -> taken.superseded() ? Icon.REMOVE : Icon.OK),
                        taken("run.setPoint", 60, taken -> taken.reading().getPoint())
                                .right(),
                        taken(
                                "run.stroke",
                                70,
                                taken -> taken.superseded()
                                        ? MESSAGES.get("run.superseded")
                                        : BenchDisplay.stroke(taken.reading().getStroke())),
                        taken("role.REFERENCE", 65, taken -> taken.reading().getReference())
                                .right(),
                        taken("role.DEVICE", 65, taken -> taken.reading().getIndication())
                                .right())
                .whenEmpty(MESSAGES.get("run.noneTaken"));
    }

    private static Column<RunState.Taken> taken(String key, int width, Function<RunState.Taken, ?> value) {
        return new Column<RunState.Taken>(MESSAGES.get(key), width, value)
                .mark(taken -> taken.superseded() ? Mark.warning(MESSAGES.get("run.supersededTip")) : null);
    }

    private void createDevices(Composite parent) {
        Composite box = Widgets.grow(Widgets.row(parent, 1));
        Grid<DeviceState> grid = new Grid<DeviceState>(box, state::devices)
                .columns(
                        new Column<DeviceState>(MESSAGES.get("run.serial"), 95, DeviceState::name)
                                .icon(device -> device.isDroppedOut() ? Icon.STOP : Icon.RUN),
                        new Column<DeviceState>(MESSAGES.get("run.shows"), 75, DeviceState::value).right(),
                        new Column<DeviceState>(MESSAGES.get("run.error"), 70, DeviceState::error)
                                .mark(device -> device.exceedsLimit() ? Mark.error(MESSAGES.get("run.exceeds")) : null)
                                .right(),
                        new Column<DeviceState>(MESSAGES.get("run.limit"), 110, DeviceState::limit).right())
                .whenEmpty(MESSAGES.get("run.noDevices"));
        Widgets.toolbar(
                box,
                control(
                                "run.dropOut",
                                Icon.STOP,
                                run -> grid.selected().ifPresent(device -> run.dropOut(device.number())))
                        .when(() -> state.devices().size() > 1
                                && grid.selected()
                                        .filter(device -> !device.isDroppedOut())
                                        .isPresent()));
    }
}
