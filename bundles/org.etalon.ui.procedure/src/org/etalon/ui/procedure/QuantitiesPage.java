package org.etalon.ui.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage.Literals;
import org.etalon.model.procedure.Transfer;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What a procedure measures and what the device puts out, the ambient conditions, and the parameters. */
final class QuantitiesPage extends Page {

    private static final Messages MESSAGES = Messages.of(QuantitiesPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;

    QuantitiesPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.quantities"));
        this.editor = editor;
        this.procedure = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Measurand || place instanceof Condition || place instanceof Parameter;
    }

    @Override
    protected void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        measurands(page);
        conditions(page);
        parameters(page);
    }

    private void measurands(Composite parent) {
        PartTable<Measurand> table = new PartTable<>(
                parent, editor, MESSAGES.get("overview.measurands"), procedure::getMeasurands, this::additions);
        table.named(
                        Literals.MEASURAND__LABEL,
                        List.of(
                                Fields.<Measurand>unitColumn(Literals.MEASURAND__UNIT)
                                        .edit((measurand, text) -> ProcedureEdits.changeUnit(measurand, text.strip())),
                                Column.<Measurand>check(
                                                MESSAGES.get("measurand.unitFromRange"),
                                                90,
                                                Measurand::isUnitFromRange,
                                                Measurand::setUnitFromRange)
                                        .tip(measurand -> MESSAGES.get("measurand.unitFromRange.tip")),
                                Column.<Measurand>of(
                                                MESSAGES.get("measurand.otherUnits"),
                                                90,
                                                Literals.MEASURAND__OTHER_UNITS)
                                        .when(Measurand::isUnitFromRange)
                                        .tip(measurand -> MESSAGES.get("measurand.otherUnits.tip")),
                                Column.<Measurand>of(
                                                MESSAGES.get("measurand.outputOf"), 90, Literals.MEASURAND__OUTPUT_OF)
                                        .suggest(measurand -> Choices.of(
                                                inputs().filter(input -> input != measurand)
                                                        .map(Measurand::getName),
                                                null)),
                                new Column<Measurand>(
                                                MESSAGES.get("measurand.transfer"),
                                                100,
                                                measurand ->
                                                        !hasTransfer(measurand) ? "" : name(measurand.getTransfer()))
                                        .edit((measurand, text) -> measurand.setTransfer(
                                                Values.<Transfer>choice(text, Transfer.VALUES, QuantitiesPage::name)))
                                        .when(QuantitiesPage::hasTransfer)
                                        .choices(measurand -> Transfer.VALUES.stream()
                                                .map(QuantitiesPage::name)
                                                .toList()),
                                Column.<Measurand>check(
                                                MESSAGES.get("optional"),
                                                70,
                                                Measurand::isOptional,
                                                Measurand::setOptional)
                                        .tip(measurand -> MESSAGES.get("measurand.optional.tip"))))
                .whenEmpty(MESSAGES.get("overview.measurands.empty"))
                .fitHeight();
        Supplier<Optional<Measurand>> byFormula =
                () -> table.selected().filter(measurand -> measurand.getTransfer() == Transfer.FORMULA);
        Widgets.dynamic(
                table.card(),
                byFormula,
                body -> byFormula
                        .get()
                        .ifPresent(output -> new Formulas(editor, new Form(body, editor.edits()))
                                .ofReadings("measurand.transferFormula", output, Literals.MEASURAND__TRANSFER_FORMULA)
                                .hint(MESSAGES.get("measurand.transferFormula.hint"))));
        Supplier<Optional<Measurand>> output =
                () -> table.selected().filter(measurand -> measurand.getOutputOf() != null);
        Widgets.dynamic(
                table.card(),
                output,
                body -> output.get()
                        .ifPresent(signal -> new Formulas(editor, new Form(body, editor.edits()))
                                .ofReadings("measurand.total", signal, Literals.MEASURAND__TOTAL)
                                .hint(MESSAGES.get("measurand.total.hint"))));
    }

    private static boolean hasTransfer(Measurand measurand) {
        return measurand.getOutputOf() != null && !Records.isTotal(measurand);
    }

    private Stream<Measurand> inputs() {
        return procedure.getMeasurands().stream().filter(measurand -> measurand.getOutputOf() == null);
    }

    private List<UserAction> additions(PartTable<Measurand> table) {
        List<UserAction> actions = new ArrayList<>(
                List.of(table.adding(MESSAGES.get("measurand"), () -> ProcedureEdits.addMeasurand(procedure))));
        inputs().filter(input -> ProcedureEdits.outputOf(input).isEmpty())
                .forEach(input -> actions.add(table.adding(
                        MESSAGES.get("measurand.addOutput", Labels.text(input.getLabel(), input.getName())),
                        () -> ProcedureEdits.addOutput(input))));
        return actions;
    }

    private static String name(Transfer transfer) {
        return MESSAGES.get("transfer." + transfer.name());
    }

    private void conditions(Composite parent) {
        PartTable<Condition> table = PartTable.of(
                parent,
                editor,
                MESSAGES.get("overview.conditions"),
                procedure::getConditions,
                () -> ProcedureEdits.addCondition(procedure));
        table.named(
                        Literals.CONDITION__LABEL,
                        List.of(
                                QuantitiesPage.<Condition>unit(Literals.CONDITION__UNIT),
                                bound("overview.from", Literals.CONDITION__MINIMUM, Literals.CONDITION__MINIMUM_FROM),
                                bound("overview.to", Literals.CONDITION__MAXIMUM, Literals.CONDITION__MAXIMUM_FROM),
                                Column.<Condition>check(
                                                MESSAGES.get("condition.maker"),
                                                120,
                                                Condition::isMakerMayDeclare,
                                                Condition::setMakerMayDeclare)
                                        .tip(condition -> MESSAGES.get("condition.maker.tip"))))
                .whenEmpty(MESSAGES.get("overview.conditions.empty"))
                .fitHeight();
        table.details(2, (formulas, condition) -> {
            formulas.figure("overview.from", condition, Literals.CONDITION__MINIMUM, Literals.CONDITION__MINIMUM_FROM)
                    .hint(MESSAGES.get("figure.hint"));
            formulas.figure("overview.to", condition, Literals.CONDITION__MAXIMUM, Literals.CONDITION__MAXIMUM_FROM)
                    .hint(MESSAGES.get("figure.hint"));
        });
    }

    private static Column<Condition> bound(String key, EAttribute number, EAttribute formula) {
        return new Column<Condition>(MESSAGES.get(key), 150, condition -> Formulas.figure(condition, number, formula))
                .edit((condition, text) -> Formulas.setFigure(condition, number, formula, text));
    }

    private void parameters(Composite parent) {
        PartTable<Parameter> table = PartTable.of(
                parent,
                editor,
                MESSAGES.get("overview.parameters"),
                procedure::getParameters,
                () -> ProcedureEdits.addParameter(procedure));
        table.named(
                        Literals.PARAMETER__LABEL,
                        List.of(
                                QuantitiesPage.<Parameter>unit(Literals.PARAMETER__UNIT),
                                Fields.<Parameter>unitSourceColumn(Literals.PARAMETER__UNIT_OF),
                                Column.<Parameter>of(MESSAGES.get("overview.default"), 100, Literals.PARAMETER__VALUE)
                                        .when(parameter -> parameter.getFormula() == null)
                                        .hint(parameter -> parameter.getFormula() != null
                                                ? ""
                                                : MESSAGES.get(
                                                        parameter.getChoice() == null
                                                                ? "overview.default.record"
                                                                : "overview.default.choice")),
                                Column.<Parameter>of(
                                                MESSAGES.get("parameter.formula"), 240, Literals.PARAMETER__FORMULA)
                                        .when(parameter -> !parameter.isAccuracyClass())
                                        .hint(parameter -> parameter.isAccuracyClass() ? "device.class" : "")))
                .whenEmpty(MESSAGES.get("overview.parameters.empty"))
                .fitHeight();
        table.details(1, (formulas, parameter) -> {
            if (!parameter.isAccuracyClass()) {
                formulas.ofReadings("parameter.formula", parameter, Literals.PARAMETER__FORMULA)
                        .hint(MESSAGES.get("parameter.formula.hint"));
            }
        });
    }

    private static <R extends EObject> Column<R> unit(EAttribute unit) {
        return Fields.<R>unitColumn(unit)
                .edit((part, text) -> ProcedureEdits.changeUnit(part, unit, Fields.unit(text)));
    }
}
