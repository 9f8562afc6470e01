package org.etalon.ui.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.LineStyle;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.table.TableWriter;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.sweep.Sweep;

/** U over a range of one input, and the smallest a + b·|x| that covers it. */
final class SweepPage extends Page {

    private static final Messages MESSAGES = Messages.of(SweepPage.class);

    /** For so many milliseconds the last sweep stays in view, which spares a quick one the drawing of an empty chart. */
    private static final int PATIENCE = 150;

    private final BudgetState state;
    private @Nullable Background background;
    private String input = "";
    private @Nullable BigDecimal from;
    private @Nullable BigDecimal to;
    private List<Object> sweptFor = List.of();
    private Optional<Sweep> sweep = Optional.empty();
    private Optional<Sweep.Curve> drawn = Optional.empty();
    private boolean waiting;
    private String refusal = "";
    private Runnable show = () -> {};

    SweepPage(BudgetState state) {
        super(MESSAGES.get("page.sweep"));
        this.state = state;
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    @Override
    protected void create(Composite parent) {
        background = new Background(parent);
        show = () -> {
            if (!parent.isDisposed()) {
                Bound.refreshAll(parent);
            }
        };
        new FormulaBar(parent, state);
        UserAction export = new UserAction(
                MESSAGES.get("sweep.export"), Icon.EXPORT, () -> !waiting && curve().isPresent(), this::export);
        Composite card = Widgets.grow(Widgets.card(parent, MESSAGES.get("sweep.title"), export));
        Form form = new Form(card, Fields.scratch(), 3);
        form.<String>choice(
                MESSAGES.get("sweep.input"), this::inputs, name -> name, this::input, name -> ask(() -> input = name));
        form.decimal(MESSAGES.get("sweep.from"), () -> from, value -> ask(() -> from = value));
        form.decimal(MESSAGES.get("sweep.to"), () -> to, value -> ask(() -> to = value));
        Widgets.live(
                        card,
                        () -> sweep.flatMap(done -> curve().map(done::statement))
                                .orElse(""))
                .setFont(Fonts.bold());
        Widgets.live(card, this::status).setForeground(Palette.MUTED);
        Chart chart = Charts.create(card, "", "");
        drawn = Optional.empty();
        chart.getLegend().setVisible(true);
        Bound.attach(chart, () -> draw(chart));
    }

    private List<String> inputs() {
        return Sweep.sweepable(state.figures().result()).stream()
                .map(InputEstimate::name)
                .toList();
    }

    private String input() {
        return inputs().contains(input) ? input : inputs().stream().findFirst().orElse("");
    }

    private void ask(Runnable change) {
        change.run();
        refresh();
        show.run();
    }

    private String status() {
        return refusal.isEmpty()
                ? sweep.flatMap(done -> done.findings().stream().findFirst())
                        .map(finding -> finding.message().get())
                        .orElse(MESSAGES.get("sweep.help"))
                : refusal;
    }

    private Optional<Sweep.Curve> curve() {
        return sweep.flatMap(done -> state.output()
                .flatMap(output -> done.curves().stream()
                        .filter(curve -> curve.output().equals(output.getName()))
                        .findFirst()));
    }

    @Override
    protected void refresh() {
        BigDecimal low = from;
        BigDecimal high = to;
        String name = input();
        List<Object> question = List.of(state.edits().revision(), name, Objects.toString(low), Objects.toString(high));
        if (question.equals(sweptFor)) {
            return;
        }
        sweptFor = question;
        Background worker = Objects.requireNonNull(background);
        worker.cancel();
        if (low == null || high == null) {
            settle(Optional.empty(), "");
            return;
        }
        waiting = true;
        Budget copy = EcoreUtil.copy(state.budget());
        worker.start(
                title(),
                0,
                monitor -> new Sweep(copy, name, low.doubleValue(), high.doubleValue()),
                done -> {
                    settle(Optional.of(done), "");
                    show.run();
                },
                refused -> {
                    settle(Optional.empty(), refused.getMessage());
                    show.run();
                });
        Display.getCurrent().timerExec(PATIENCE, () -> {
            if (waiting && sweptFor == question) {
                settle(Optional.empty(), "");
                show.run();
            }
        });
    }

    private void settle(Optional<Sweep> result, String why) {
        waiting = false;
        sweep = result;
        refusal = why;
    }

    private void draw(Chart chart) {
        if (curve().equals(drawn)) {
            return;
        }
        drawn = curve();
        chart.suspendUpdate(true);
        Charts.clear(chart);
        curve().ifPresent(curve -> {
            double[] x = curve.points().stream().mapToDouble(Sweep.Point::at).toArray();
            Charts.line(
                    chart,
                    "U",
                    Palette.series(0),
                    x,
                    curve.points().stream()
                            .mapToDouble(Sweep.Point::expandedUncertainty)
                            .toArray());
            Charts.line(
                            chart,
                            "a + b·|x|",
                            Palette.series(1),
                            x,
                            curve.points().stream()
                                    .mapToDouble(point -> curve.capability().at(point.at()))
                                    .toArray())
                    .setLineStyle(LineStyle.DASH);
            Charts.titles(
                    chart, inputTitle(), axis("U", curve.unit().difference().symbol()));
        });
        chart.suspendUpdate(false);
        Charts.fit(chart);
    }

    private String inputTitle() {
        return sweep.map(done -> axis(done.input(), done.inputUnit().symbol())).orElse("");
    }

    private static String axis(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private void export() {
        Sweep.Curve curve = curve().orElseThrow();
        String unit = curve.unit().difference().symbol();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                inputTitle(), axis(curve.output(), curve.unit().symbol()), axis("U", unit), axis("a + b·|x|", unit)));
        curve.points()
                .forEach(point -> rows.add(List.of(
                        point.at(),
                        point.value(),
                        point.expandedUncertainty(),
                        curve.capability().at(point.at()))));
        Dialogs.export(
                MESSAGES.get("sweep.export"),
                curve.output(),
                file -> TableWriter.write(file, title(), rows),
                "xlsx",
                "csv");
    }
}
