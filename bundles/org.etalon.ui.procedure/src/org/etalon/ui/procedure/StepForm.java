package org.etalon.ui.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Instruction;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.ProcedurePackage.Literals;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.Provisos;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The form of a step, with the fields of its kind. */
final class StepForm {

    private static final Messages MESSAGES = Messages.of(StepForm.class);

    private final ProcedureEditor editor;
    private final Edits edits;

    StepForm(ProcedureEditor editor) {
        this.editor = editor;
        this.edits = editor.edits();
    }

    void build(Composite body, Step step) {
        Fields.heading(
                body,
                () -> MESSAGES.get(
                        "step.heading",
                        editor.document().getSteps().indexOf(step) + 1,
                        StepKind.of(step).label()));
        Form form = new Form(body, edits);
        Formulas formulas = new Formulas(editor, form);
        switch (step) {
            case Points points -> points(formulas, points);
            case TimedSeries series ->
                form.field(MESSAGES.get("step.minutes"), series, Literals.TIMED_SERIES__MINUTES)
                        .hint("0 15 30 45 60");
            case Wait wait -> form.field(MESSAGES.get("step.seconds"), wait, Literals.WAIT__SECONDS);
            case Preload preload -> {
                formulas.setting("step.target", preload, Literals.PRELOAD__TARGET);
                formulas.figure("step.times", preload, Literals.PRELOAD__TIMES, Literals.PRELOAD__TIMES_FROM);
                form.field(MESSAGES.get("step.hold"), preload, Literals.PRELOAD__HOLD_SECONDS);
            }
            case LeakTest test -> {
                formulas.setting("step.target", test, Literals.LEAK_TEST__TARGET);
                form.field(MESSAGES.get("step.hold"), test, Literals.LEAK_TEST__SECONDS);
                formulas.setting("step.leakLimit", test, Literals.LEAK_TEST__LIMIT)
                        .hint(MESSAGES.get("step.leakLimit.hint"));
                during(form, test);
            }
            default -> {
                // The others have only words.
            }
        }
        words(form, step);
        references(form, step);
        Formulas.condition(
                formulas.setting("when", () -> Provisos.of(step), typed -> Provisos.set(step, typed)),
                "verification.initial");
        if (step instanceof Points points) {
            rules(body, points);
        }
    }

    private void points(Formulas formulas, Points points) {
        Form form = formulas.form();
        form.field(MESSAGES.get("step.setPoints"), points, Literals.POINTS__SET_POINTS)
                .hint(MESSAGES.get("step.setPoints.hint"))
                .tip(MESSAGES.get("step.setPoints.tip"));
        form.field(MESSAGES.get("step.shares"), points, Literals.POINTS__SHARES).tip(MESSAGES.get("step.shares.tip"));
        formulas.count(
                        "step.minimumPoints",
                        points,
                        Literals.POINTS__MINIMUM_POINTS,
                        Literals.POINTS__MINIMUM_POINTS_FROM)
                .tip(MESSAGES.get("step.minimumPoints.tip"));
        if (!points.isSwitching()) {
            form.check(MESSAGES.get("step.numberedMarks"), points::isNumberedMarks, points::setNumberedMarks);
        }
        form.check(
                MESSAGES.get("step.strokes"),
                points::isStrokes,
                strokes -> ProcedureEdits.changeStrokes(points, strokes));
        formulas.count("step.cycles", points, Literals.POINTS__CYCLES, Literals.POINTS__CYCLES_FROM)
                .tip(MESSAGES.get("step.cycles.tip"));
        if (points.isSwitching()) {
            formulas.setting("step.rate", points, Literals.POINTS__RATE).tip(MESSAGES.get("step.rate.tip"));
        } else {
            waits(formulas, points);
        }
        formulas.ofReadings("step.correction", points, Literals.POINTS__CORRECTION)
                .hint(MESSAGES.get("none"))
                .tip(MESSAGES.get("step.correction.tip"));
        if (StepKind.measurand(points).filter(ProcedureEdits::isPressure).isPresent()) {
            Widgets.button(
                    form.caption(""),
                    Fields.action(
                                    edits,
                                    MESSAGES.get("step.head"),
                                    Icon.ADD,
                                    () -> ProcedureEdits.addHeadCorrection(points))
                            .when(() -> points.getCorrection() == null));
        }
    }

    private static void waits(Formulas formulas, Points points) {
        Form form = formulas.form();
        form.field(MESSAGES.get("step.repeats"), points::getRepeats, text -> {
                    if (Values.count(text) < 1) {
                        throw MESSAGES.badInput("step.atLeastOne");
                    }
                    points.setRepeats(Values.count(text));
                })
                .tip(MESSAGES.get("step.repeats.tip"));
        formulas.setting("step.stability", points, Literals.POINTS__STABILITY)
                .hint(MESSAGES.get("step.stability.hint"));
        form.field(MESSAGES.get("step.stabilitySeconds"), points, Literals.POINTS__STABILITY_SECONDS);
        form.field(MESSAGES.get("step.dwell"), points, Literals.POINTS__DWELL_SECONDS)
                .tip(MESSAGES.get("step.dwell.tip"));
        formulas.figure("step.holdAtTop", points, Literals.POINTS__HOLD_SECONDS, Literals.POINTS__HOLD_SECONDS_FROM)
                .tip(MESSAGES.get("step.holdAtTop.tip"));
    }

    private void during(Form form, LeakTest test) {
        Supplier<List<Points>> items = () -> Records.steps(editor.document(), Points.class);
        form.choice(
                MESSAGES.get("step.during"),
                () -> Choices.orNone(items.get().stream().map(Points::getName), test.getDuring()),
                name -> items.get().stream()
                        .filter(item -> name.equals(item.getName()))
                        .map(item -> MESSAGES.get("step.during.top", StepKind.title(item)))
                        .findFirst()
                        .orElse(name.isEmpty() ? MESSAGES.get("step.during.own") : name),
                () -> Values.text(test.getDuring()),
                name -> test.setDuring(Values.string(name)));
    }

    private void words(Form form, Step step) {
        if (step instanceof Instruction) {
            Fields.paragraph(form, edits, MESSAGES.get("step.instruction"), step, Literals.STEP__LABEL, 6);
        } else {
            Fields.label(form, edits, MESSAGES.get("title"), step, Literals.STEP__LABEL);
        }
        if (step instanceof Check check) {
            Fields.paragraph(form, edits, MESSAGES.get("step.requirement"), check, Literals.CHECK__REQUIREMENT, 4);
            form.check(MESSAGES.get("step.precondition"), check::isPrecondition, check::setPrecondition)
                    .setToolTipText(MESSAGES.get("step.precondition.tip"));
        }
    }

    private void references(Form form, Step step) {
        StepKind.measurandFeature(step).ifPresent(feature -> {
            Function<Stream<String>, List<String>> list = names -> StepKind.of(step) == StepKind.CHECK
                    ? Choices.orNone(names, (String) step.eGet(feature))
                    : Choices.of(names, (String) step.eGet(feature));
            form.choice(
                    MESSAGES.get("measurand"),
                    () -> list.apply(editor.document().getMeasurands().stream()
                            .filter(measurand -> measurand.getOutputOf() == null || step instanceof Check)
                            .map(Measurand::getName)),
                    this::measurandName,
                    () -> Values.text(step.eGet(feature)),
                    name -> ProcedureEdits.changeMeasurand(step, Values.string(name)));
        });
        if (step instanceof Check check) {
            Choices.standardKind(form, () -> StepKind.measurand(check), check, Literals.CHECK__STANDARD_KIND);
        }
        if (step instanceof Check || step instanceof Item) {
            Fields.name(
                            form.caption(MESSAGES.get("name")),
                            edits,
                            MESSAGES.get("name"),
                            () -> (String) step.eGet(Renaming.feature(step)),
                            name -> Renaming.rename(step, name))
                    .setToolTipText(MESSAGES.get("step.name.tip"));
        }
        form.field(MESSAGES.get("step.clause"), step, Literals.STEP__CLAUSE).hint(MESSAGES.get("step.clause.hint"));
    }

    private String measurandName(String name) {
        return editor.document().getMeasurands().stream()
                .filter(measurand -> name.equals(measurand.getName()))
                .map(measurand ->
                        Labels.text(measurand.getLabel(), name).get() + " / " + Values.text(measurand.getUnit()))
                .findFirst()
                .orElse(name.isEmpty() ? MESSAGES.get("none") : name);
    }

    private void rules(Composite body, Points points) {
        Fields.heading(body, () -> MESSAGES.get("step.rules"));
        Form form = new Form(body, edits);
        for (EAttribute rule : List.of(
                Literals.POINTS__SET_POINTS_REQUIRED,
                Literals.POINTS__ZERO_REQUIRED,
                Literals.POINTS__RANGE_LIMITS_REQUIRED,
                Literals.POINTS__SPREAD_REQUIRED,
                Literals.POINTS__SEGMENT_CHANGES_REQUIRED,
                Literals.POINTS__NON_ZERO_REFERENCE,
                Literals.POINTS__FIXED_POINTS_ALLOWED,
                Literals.POINTS__CUSTOMER_MAY_CHOOSE,
                Literals.POINTS__AWAY_FROM_ZERO)) {
            form.check(
                    MESSAGES.get("rule." + rule.getName()),
                    () -> (Boolean) points.eGet(rule),
                    on -> points.eSet(rule, on));
        }
        form.field(
                        MESSAGES.get("step.maximumPoints"),
                        () -> points.getMaximumPoints() == 0 ? "" : points.getMaximumPoints(),
                        text -> points.setMaximumPoints(Values.count(text)))
                .hint(MESSAGES.get("step.maximumPoints.hint"));
    }
}
