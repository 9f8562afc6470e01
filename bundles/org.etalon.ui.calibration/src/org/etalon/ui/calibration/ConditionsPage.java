package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Bounds;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Role;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.Page;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What the procedure asks about besides readings: the ambient conditions, checks, settings and earlier studies. */
final class ConditionsPage extends Page {

    private static final Messages MESSAGES = Messages.of(ConditionsPage.class);

    private final CalibrationEditor editor;
    private final CalibrationRecord record;
    private final Procedure procedure;

    ConditionsPage(CalibrationEditor editor) {
        super(MESSAGES.get("conditions"));
        this.editor = editor;
        record = editor.document();
        procedure = record.getProcedure();
    }

    @Override
    protected boolean mayShow(Object place) {
        return Stream.of(
                        Condition.class,
                        ConditionValue.class,
                        Check.class,
                        CheckResult.class,
                        Parameter.class,
                        Choice.class,
                        org.etalon.model.common.Setting.class,
                        RepeatabilityStudy.class,
                        PreviousCalibration.class)
                .anyMatch(type -> type.isInstance(place));
    }

    @Override
    protected void create(Composite parent) {
        Composite page = Widgets.scrolled(parent);
        if (!procedure.getConditions().isEmpty()) {
            Composite card = Widgets.card(page, MESSAGES.get("ambient"));
            Form form = new Form(card, editor.edits(), 2);
            procedure.getConditions().forEach(condition -> createCondition(form, condition));
            List<Condition> declared = procedure.getConditions().stream()
                    .filter(Condition::isMakerMayDeclare)
                    .toList();
            if (!declared.isEmpty()) {
                Form bounds = new Form(card, editor.edits(), 2);
                declared.forEach(condition -> createMakersBounds(bounds, condition));
            }
        }
        if (!Records.steps(procedure, Check.class).isEmpty()) {
            ChecksGrid.create(page, editor);
        }
        List<Parameter> parameters = procedure.getParameters().stream()
                .filter(parameter -> parameter.getFormula() == null && !parameter.isAccuracyClass())
                .toList();
        if (!parameters.isEmpty() || !procedure.getChoices().isEmpty()) {
            Composite card = Widgets.card(page, MESSAGES.get("settings"));
            Widgets.dynamic(card, () -> parameters.stream().map(this::unit).toList(), body -> {
                Form form = new Form(body, editor.edits());
                procedure.getChoices().forEach(new RecordFields(record, form, editor.edits())::choice);
                parameters.forEach(parameter -> createParameter(form, parameter));
            });
        }
        PreviousCard.create(page, editor);
        createStudies(Widgets.card(page, MESSAGES.get("studies")));
    }

    private void createCondition(Form form, Condition condition) {
        TextField field = conditionField(
                form,
                Labels.text(condition.getLabel(), condition.getName()).get(),
                condition,
                Literals.CONDITION_VALUE__VALUE);
        field.mark(() -> {
                    // The bounds may depend on the device's class, and on what its maker declares.
                    String required = required(condition);
                    field.hint(required).tip(required);
                    return editor.markAt(
                            entry(condition).<Object>map(value -> value).orElse(condition));
                })
                .place(place -> place == condition || place == entry(condition).orElse(null));
    }

    private void createMakersBounds(Form form, Condition condition) {
        String name = Labels.text(condition.getLabel(), condition.getName()).get();
        conditionField(form, MESSAGES.get("maker.from", name), condition, Literals.CONDITION_VALUE__MINIMUM)
                .hint(MESSAGES.get("maker.hint"));
        conditionField(form, MESSAGES.get("maker.to", name), condition, Literals.CONDITION_VALUE__MAXIMUM)
                .hint(MESSAGES.get("maker.hint"));
    }

    private TextField conditionField(Form form, String title, Condition condition, EAttribute attribute) {
        return form.field(
                Section.titled(title, condition.getUnit()),
                () -> entry(condition).map(value -> value.eGet(attribute)).orElse(""),
                text -> Values.set(entry(condition).orElseGet(() -> addEntry(condition)), attribute, text));
    }

    private Optional<ConditionValue> entry(Condition condition) {
        return record.getConditions().stream()
                .filter(value -> Objects.equals(value.getName(), condition.getName()))
                .findFirst();
    }

    private ConditionValue addEntry(Condition condition) {
        ConditionValue made = CalibrationFactory.eINSTANCE.createConditionValue();
        made.setName(condition.getName());
        record.getConditions().add(made);
        return made;
    }

    private String required(Condition condition) {
        try {
            Bounds bounds = Evaluator.bounds(record, condition);
            return required(bounds.minimum(), bounds.maximum());
        } catch (BadInputException notKnownYet) {
            return "";
        }
    }

    private String unit(Parameter parameter) {
        try {
            return parameter.getUnitOf() == UnitSource.FIXED
                            || procedure.getMeasurands().isEmpty()
                    ? Values.text(parameter.getUnit())
                    : Characteristic.of(record, procedure.getMeasurands().getFirst())
                            .unit(parameter.getUnitOf(), parameter.getUnit())
                            .symbol();
        } catch (BadInputException reportedAsFinding) {
            return "";
        }
    }

    private static String required(@Nullable BigDecimal minimum, @Nullable BigDecimal maximum) {
        if (minimum != null && maximum != null) {
            return MESSAGES.get("between", minimum, maximum);
        }
        return minimum != null ? "≥ " + Values.text(minimum) : maximum != null ? "≤ " + Values.text(maximum) : "";
    }

    private void createParameter(Form form, Parameter parameter) {
        String name = Values.text(parameter.getName());
        form.field(
                        Section.titled(Labels.text(parameter.getLabel(), name).get(), unit(parameter)),
                        () -> Models.setting(record.getParameters(), name),
                        text -> Models.setSetting(record.getParameters(), name, Values.text(Values.decimal(text))))
                .hint(parameter.getChoice() != null ? MESSAGES.get("fromChoice") : usual(parameter))
                .mark(() -> editor.markAt(parameter))
                .place(place -> place == parameter);
    }

    /** The usual value is in the procedure's unit, which need not be the record's. */
    private static String usual(Parameter parameter) {
        boolean ownUnit = parameter.getValue() != null && parameter.getUnitOf() != UnitSource.FIXED;
        return Values.text(parameter.getValue()) + (ownUnit ? " " + Values.text(parameter.getUnit()) : "");
    }

    private void createStudies(Composite card) {
        Widgets.note(card, MESSAGES.get("studiesNote"));
        List<Measurand> measurands = procedure.getMeasurands();
        Grid<RepeatabilityStudy> grid = new Grid<RepeatabilityStudy>(card, editor.edits(), record::getStudies)
                .columns(
                        Column.<RepeatabilityStudy, Measurand>choice(
                                        MESSAGES.get("measurand"),
                                        120,
                                        measurands,
                                        measurand -> Labels.text(measurand.getLabel(), measurand.getName())
                                                .get(),
                                        study -> measurands.stream()
                                                .filter(one -> Objects.equals(one.getName(), study.getMeasurand()))
                                                .findFirst()
                                                .orElse(null),
                                        (study, measurand) -> study.setMeasurand(measurand.getName()))
                                .mark(editor::markAt),
                        Column.<RepeatabilityStudy, Role>choice(
                                MESSAGES.get("readOn"),
                                110,
                                List.of(Role.DEVICE, Role.REFERENCE),
                                role -> MESSAGES.get(role == Role.DEVICE ? "indication" : "reference"),
                                RepeatabilityStudy::getRole,
                                RepeatabilityStudy::setRole),
                        Column.of(MESSAGES.get("point"), 70, Literals.REPEATABILITY_STUDY__POINT),
                        Column.of(MESSAGES.get("readings"), 480, Literals.REPEATABILITY_STUDY__READINGS),
                        Column.of(MESSAGES.get("source"), 130, Literals.REPEATABILITY_STUDY__SOURCE))
                .whenEmpty(MESSAGES.get("noStudies"))
                .height(4);
        Widgets.toolbar(card, RowActions.of(grid, editor.edits(), record::getStudies, () -> {
            RepeatabilityStudy study = CalibrationFactory.eINSTANCE.createRepeatabilityStudy();
            study.setMeasurand(
                    measurands.isEmpty() ? null : measurands.getFirst().getName());
            study.setRole(Role.DEVICE);
            return study;
        }));
    }
}
