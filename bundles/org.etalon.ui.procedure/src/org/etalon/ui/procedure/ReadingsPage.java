package org.etalon.ui.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.MethodPackage.Literals;
import org.etalon.model.method.Series;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Step;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.procedure.edit.UsualExtra;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What the Points steps read besides a reference and an indication, and their series where those are not plain cycles. */
final class ReadingsPage extends Page {

    private static final Messages MESSAGES = Messages.of(ReadingsPage.class);

    private final ProcedureEditor editor;

    ReadingsPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.readings"));
        this.editor = editor;
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof ExtraValue || place instanceof Series;
    }

    @Override
    protected void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        extras(page);
        series(page);
    }

    private void extras(Composite parent) {
        PartTable<ExtraValue> table = new PartTable<>(
                parent,
                editor,
                MESSAGES.get("extras"),
                () -> all(Points::getExtras),
                rows -> steps().stream()
                        .flatMap(step -> Stream.of(UsualExtra.values())
                                .map(extra -> rows.adding(addition(step, extra.label()), () -> extra.addTo(step))))
                        .toList());
        table.named(
                        Literals.EXTRA_VALUE__LABEL,
                        List.of(
                                ReadingsPage.<ExtraValue>step(),
                                Column.<ExtraValue, ExtraKind>choice(
                                        MESSAGES.get("extra.kind"),
                                        110,
                                        ExtraKind.VALUES,
                                        kind -> MESSAGES.get("extra." + kind.name()),
                                        ExtraValue::getKind,
                                        ExtraValue::setKind),
                                Fields.<ExtraValue>unitColumn(Literals.EXTRA_VALUE__UNIT)
                                        .edit((extra, text) -> ProcedureEdits.changeUnit(
                                                extra, Literals.EXTRA_VALUE__UNIT, Fields.unit(text))),
                                Fields.<ExtraValue>unitSourceColumn(Literals.EXTRA_VALUE__UNIT_OF),
                                Column.<ExtraValue>of(MESSAGES.get("overview.from"), 50, Literals.EXTRA_VALUE__MINIMUM)
                                        .tip(extra -> MESSAGES.get("extra.bounds.tip")),
                                Column.<ExtraValue>of(MESSAGES.get("overview.to"), 50, Literals.EXTRA_VALUE__MAXIMUM)
                                        .tip(extra -> MESSAGES.get("extra.bounds.tip")),
                                Column.<ExtraValue>of(MESSAGES.get("extra.usual"), 60, Literals.EXTRA_VALUE__USUAL)
                                        .tip(extra -> MESSAGES.get("extra.usual.tip")),
                                Column.<ExtraValue>check(
                                        MESSAGES.get("optional"), 60, ExtraValue::isOptional, ExtraValue::setOptional)))
                .whenEmpty(MESSAGES.get("extras.empty"))
                .fitHeight();
        table.details(
                1,
                (formulas, extra) ->
                        Formulas.condition(formulas.setting("when", extra, Literals.EXTRA_VALUE__WHEN), "has.output"));
    }

    private void series(Composite parent) {
        PartTable<Series> table = new PartTable<>(
                parent,
                editor,
                MESSAGES.get("series"),
                () -> all(Points::getSeries),
                rows -> steps().stream()
                        .map(step -> rows.adding(StepKind.title(step), () -> ProcedureEdits.addSeries(step)))
                        .toList());
        table.grid()
                .columns(List.of(
                        ReadingsPage.<Series>step().mark(editor::mark),
                        new Column<Series>(
                                        MESSAGES.get("series.number"),
                                        60,
                                        series -> series.getNumber() == 0 ? "" : series.getNumber())
                                .edit((series, text) -> series.setNumber(Values.count(text)))
                                .hint(series -> "M" + number(series)),
                        Column.<Series, Stroke>choice(
                                MESSAGES.get("series.stroke"),
                                80,
                                Stroke.VALUES,
                                stroke -> MESSAGES.get("stroke." + stroke.name()),
                                Series::getStroke,
                                Series::setStroke),
                        Column.<Series>of(MESSAGES.get("when"), 150, Literals.SERIES__WHEN),
                        Column.<Series>of(MESSAGES.get("series.shares"), 120, Literals.SERIES__SHARES)
                                .hint(series -> MESSAGES.get("series.shares.all")),
                        Column.<Series>check(
                                MESSAGES.get("series.remounted"), 90, Series::isRemounted, Series::setRemounted),
                        Column.<Series>of(MESSAGES.get("series.preloads"), 70, Literals.SERIES__PRELOADS),
                        Column.<Series>check(MESSAGES.get("optional"), 60, Series::isOptional, Series::setOptional),
                        Fields.<Series>labelColumn(130, Literals.SERIES__LABEL, Language.EN)
                                .tip(series -> MESSAGES.get("series.label.tip")),
                        Fields.<Series>labelColumn(110, Literals.SERIES__LABEL, Language.ZH)
                                .tip(series -> MESSAGES.get("series.label.tip"))))
                .whenEmpty(MESSAGES.get("series.empty"))
                .fitHeight();
        table.details(
                1,
                (formulas, series) ->
                        Formulas.condition(formulas.setting("when", series, Literals.SERIES__WHEN), "sequence.A"));
    }

    /** A series without a number of its own follows the one before. */
    private static int number(Series series) {
        List<Series> all = ((Points) series.eContainer()).getSeries();
        int number = 0;
        for (Series earlier : all.subList(0, all.indexOf(series) + 1)) {
            number = earlier.getNumber() > 0 ? earlier.getNumber() : number + 1;
        }
        return number;
    }

    private List<Points> steps() {
        return Records.steps(editor.document(), Points.class);
    }

    private <R> List<R> all(Function<Points, List<R>> parts) {
        return steps().stream().flatMap(step -> parts.apply(step).stream()).toList();
    }

    private String addition(Points step, String what) {
        return steps().size() == 1 ? what : MESSAGES.get("results.addTo", StepKind.title(step), what);
    }

    private static <R extends EObject> Column<R> step() {
        return new Column<R>(MESSAGES.get("results.item"), 100, part -> StepKind.title((Step) part.eContainer()));
    }
}
