package org.etalon.ui.lab;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.LineStyle;
import org.etalon.base.BadInputException;
import org.etalon.lab.assurance.AssuranceListings;
import org.etalon.lab.assurance.CheckHistory;
import org.etalon.lab.assurance.CheckRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.AssurancePackage.Literals;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Lab;
import org.etalon.lab.tables.Listing;
import org.etalon.ui.Screen;
import org.etalon.ui.table.Preview;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The standards that have a plan of intermediate checks, and the selected one's checks on a control chart. */
final class ChecksScreen {

    private final Register<CheckHistory> register;
    private final Preview results;
    private final Chart chart;

    private ChecksScreen(Composite parent) {
        LocalDate today = Labs.ask(Lab::today);
        register = Register.whole(
                        word("checks").get(), AssuranceListings.standards(today), lab -> new CheckRegister(lab).all())
                .marking("state", history -> mark(history.state(today)));
        UserAction record = register.action(word("record").get() + "…", Icon.OK, ChecksScreen::record);
        Composite card = Widgets.grow(Widgets.card(
                parent,
                word("checks").get(),
                record,
                new UserAction(word("plan.new").get(), Icon.ADD, () -> plan("")),
                register.action(
                        word("plan.edit").get(),
                        Icon.EDIT,
                        history -> plan(history.standard().id())),
                register.action(word("print").get() + "…", Icon.DOCUMENT, CheckRecordDialog::print),
                register.export()));
        Widgets.note(card, word("checks.note").get());
        register.createSearch(card, "");
        Composite lower = Widgets.grow(Widgets.columns(Widgets.grow(Widgets.card(parent, "")), 2));
        results = new Preview(lower, word("count").get());
        chart = Charts.create(lower, "", "");
        register.createGrid(card, word("checks.empty").get()).onOpen(history -> record.run());
        register.onChange(this::show);
        show();
    }

    static Screen screen() {
        return new Screen(word("checks").get(), Icon.CHART, ChecksScreen::new);
    }

    private static @Nullable Mark mark(CheckHistory.State state) {
        return switch (state) {
            case IN_CONTROL -> null;
            case DRIFTING, DUE -> Mark.warning(state.label().get());
            case OVERDUE, FAILED -> Mark.error(state.label().get());
        };
    }

    private void show() {
        Optional<CheckHistory> selected = register.selected();
        List<IntermediateCheck> checks = selected.map(CheckHistory::checks).orElse(List.of());
        List<Listing.Column<IntermediateCheck>> columns =
                AssuranceListings.checks().columns();
        results.show(
                columns.stream().map(Listing.Column::heading).toList(),
                checks.reversed().stream()
                        .map(check -> columns.stream()
                                .map(column -> column.text(check))
                                .toList())
                        .toList());
        Charts.clear(chart);
        chart.setVisible(!checks.isEmpty());
        selected.filter(history -> !checks.isEmpty()).ifPresent(this::draw);
    }

    private void draw(CheckHistory history) {
        LocalDate first = history.checks().getFirst().getDate();
        double[] days = history.checks().stream()
                .mapToDouble(check -> ChronoUnit.DAYS.between(first, check.getDate()))
                .toArray();
        double[] ends = {0, Math.max(1, days[days.length - 1])};
        double limit = history.plan().getLimit().doubleValue();
        for (double level : new double[] {-limit, limit}) {
            Charts.line(chart, String.valueOf(level), Palette.ERROR, ends, new double[] {level, level})
                    .setLineStyle(LineStyle.DASH);
        }
        Charts.line(chart, "checks", Palette.series(0), days, history.deviations())
                .setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
        String unit = Keys.text(history.plan().getUnit());
        Charts.titles(
                chart, word("days", first).get(), word("deviation").get() + (unit.isEmpty() ? "" : " (" + unit + ")"));
        Charts.fit(chart);
    }

    private static void plan(String id) {
        Labs.Edit<CheckPlan> edit = Labs.edit(lab -> id.isEmpty()
                ? AssuranceFactory.eINSTANCE.createCheckPlan()
                : new CheckRegister(lab).get(id).plan());
        List<String> standards = Labs.ask(lab -> lab.standards().all().stream()
                .filter(entry -> !entry.retired())
                .map(StandardEntry::id)
                .toList());
        CheckPlan draft = EcoreUtil.copy(edit.value());
        FormDialog dialog = new FormDialog(word("plan").get(), 560) {
            private String standard = id;

            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                if (id.isEmpty()) {
                    standard = standards.isEmpty() ? "" : standards.getFirst();
                    String label = word("standard").get();
                    Form.pick(form.caption(label), label, standards, 0, index -> standard = standards.get(index));
                } else {
                    form.output(word("standard").get(), () -> id);
                }
                form.field(word("method").get(), draft, Literals.CHECK_PLAN__METHOD);
                form.field(word("unit").get(), draft, Literals.CHECK_PLAN__UNIT);
                form.field(word("reference").get(), draft, Literals.CHECK_PLAN__REFERENCE)
                        .hint(word("reference.each").get());
                form.field(word("limit").get(), draft, Literals.CHECK_PLAN__LIMIT);
                form.field(word("interval").get(), draft, Literals.CHECK_PLAN__INTERVAL_DAYS);
                form.field(word("since").get(), draft, Literals.CHECK_PLAN__SINCE);
            }

            @Override
            protected void accept() {
                CheckPlan plan = EcoreUtil.copy(draft);
                String chosen = standard;
                edit.save(lab -> {
                    CheckRegister checks = new CheckRegister(lab);
                    if (id.isEmpty() && checks.find(chosen).isPresent()) {
                        throw new BadInputException(word("plan.taken", chosen));
                    }
                    checks.plan(chosen, plan);
                });
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }

    private static void record(CheckHistory history) {
        String id = history.standard().id();
        LocalDate today = Labs.ask(Lab::today);
        IntermediateCheck draft = AssuranceFactory.eINSTANCE.createIntermediateCheck();
        draft.setDate(today);
        draft.setReference(history.plan().getReference());
        FormDialog dialog = new FormDialog(word("record").get(), 480) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                form.output(word("standard").get(), () -> id);
                form.output(word("unit").get(), history.plan()::getUnit);
                form.field(word("value").get(), draft, Literals.INTERMEDIATE_CHECK__VALUE);
                form.field(word("readings").get(), draft, Literals.INTERMEDIATE_CHECK__READINGS)
                        .hint(word("readings.hint").get());
                form.field(word("reference").get(), draft, Literals.INTERMEDIATE_CHECK__REFERENCE);
                form.field(word("date").get(), draft, Literals.INTERMEDIATE_CHECK__DATE);
                form.field(word("remark").get(), draft, Literals.INTERMEDIATE_CHECK__REMARK);
            }

            @Override
            protected void accept() {
                // With the unit that the dialog showed, in case the plan's has changed meanwhile.
                Function<@Nullable BigDecimal, String> text = number -> number == null
                        ? ""
                        : number.toPlainString() + " "
                                + Keys.text(history.plan().getUnit());
                LocalDate day = Objects.requireNonNullElse(draft.getDate(), today);
                List<BigDecimal> readings = Objects.requireNonNullElse(draft.getReadings(), List.of());
                if (readings.isEmpty() == (draft.getValue() == null)) {
                    throw new BadInputException(word("check.value"));
                }
                List<String> values = readings.isEmpty()
                        ? List.of(text.apply(draft.getValue()))
                        : readings.stream().map(text::apply).toList();
                String reference = text.apply(draft.getReference());
                String remark = Keys.text(draft.getRemark());
                Labs.change(lab -> new CheckRegister(lab).record(id, day, values, reference, remark));
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
