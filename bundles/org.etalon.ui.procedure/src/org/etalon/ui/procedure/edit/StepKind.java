package org.etalon.ui.procedure.edit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.model.procedure.Step;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.model.procedure.Wait;
import org.etalon.model.procedure.Zero;

/** What the palette offers, each with the settings that a first draft most likely wants. */
public enum StepKind {
    CHECK,
    INSTRUCTION,
    WAIT,
    ZERO,
    PRELOAD,
    POINTS,
    SWITCHING,
    TIMED_SERIES,
    LEAK_TEST;

    private static final Messages MESSAGES = Messages.of(StepKind.class);
    private static final ProcedureFactory FACTORY = ProcedureFactory.eINSTANCE;

    public static StepKind of(Step step) {
        return switch (step) {
            case LeakTest test -> LEAK_TEST;
            case Check check -> CHECK;
            case Wait wait -> WAIT;
            case Zero zero -> ZERO;
            case Preload preload -> PRELOAD;
            case Points points -> points.isSwitching() ? SWITCHING : POINTS;
            case TimedSeries series -> TIMED_SERIES;
            default -> INSTRUCTION;
        };
    }

    /** What a step is called: its label, or else its kind. */
    public static String title(Step step) {
        return Labels.text(step.getLabel(), of(step).label()).get();
    }

    /** The feature by which a step names its measurand, if it has one. */
    public static Optional<EStructuralFeature> measurandFeature(Step step) {
        return Optional.<EStructuralFeature>ofNullable(step.eClass().getEStructuralFeature("measurand"));
    }

    public static Optional<Measurand> measurand(Step step) {
        Object name = measurandFeature(step).isPresent()
                ? step.eGet(measurandFeature(step).get())
                : null;
        return name != null && step.eContainer() instanceof Procedure procedure
                ? procedure.getMeasurands().stream()
                        .filter(each -> name.equals(each.getName()))
                        .findFirst()
                : Optional.empty();
    }

    public String label() {
        return MESSAGES.get("step." + name());
    }

    /** The kind as a name, such as {@code leak-test}. */
    public String stem() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String purpose() {
        return MESSAGES.get("step." + name() + ".purpose");
    }

    /** Inserts a step that is ready to run, on the measurand of the steps before it. */
    public Step insert(Procedure procedure, int index) {
        Step step = create(procedure);
        step.setLabel(Labels.of(MESSAGES.text("step." + name() + ".label")));
        procedure.getSteps().add(index, step);
        if (this != CHECK) {
            measurandFeature(step)
                    .ifPresent(feature ->
                            step.eSet(feature, likelyMeasurand(procedure, index).getName()));
        }
        if (this == SWITCHING) {
            List.of(ResultKind.ERROR, ResultKind.REPEATABILITY, ResultKind.DIFFERENTIAL)
                    .forEach(result -> result.addTo((Item) step));
        } else if (step instanceof Points points) {
            Measurand measurand = measurand(step).orElseThrow();
            boolean flow = ProcedureEdits.isFlow(measurand);
            points.setName(ProcedureEdits.freeItemName(procedure, measurand.getName()));
            points.setLabel(Labels.of(Labels.text(measurand.getLabel(), measurand.getName())));
            points.setStrokes(!flow);
            points.setZeroRequired(!flow);
            points.setRepeats(flow ? 3 : 1);
            ResultKind.ERROR.addTo(points);
        } else if (step instanceof TimedSeries series) {
            ResultKind.DRIFT.addTo(series);
        }
        return step;
    }

    private Step create(Procedure procedure) {
        return switch (this) {
            case CHECK -> named(FACTORY.createCheck(), "appearance", procedure);
            case INSTRUCTION -> FACTORY.createInstruction();
            case WAIT -> {
                Wait wait = FACTORY.createWait();
                wait.setSeconds(300);
                yield wait;
            }
            case ZERO -> FACTORY.createZero();
            case PRELOAD -> {
                Preload preload = FACTORY.createPreload();
                preload.setTimes(2);
                preload.setHoldSeconds(30);
                yield preload;
            }
            case POINTS -> {
                Points points = FACTORY.createPoints();
                points.setMinimumPoints(6);
                points.setDwellSeconds(10);
                points.setStability("0.02[%] * device.span");
                yield points;
            }
            case SWITCHING -> {
                Points points = FACTORY.createPoints();
                points.setName(ProcedureEdits.freeItemName(procedure, stem()));
                points.setSwitching(true);
                points.setStrokes(true);
                points.setCycles(3);
                points.setShares(List.of(BigDecimal.valueOf(50)));
                points.setRate("1[%] * device.span");
                yield points;
            }
            case TIMED_SERIES -> {
                TimedSeries series = FACTORY.createTimedSeries();
                series.setName(ProcedureEdits.freeItemName(procedure, "zero-drift"));
                series.setMinutes(
                        Stream.of(0, 15, 30, 45, 60).map(BigDecimal::valueOf).toList());
                yield series;
            }
            case LEAK_TEST -> {
                LeakTest test = FACTORY.createLeakTest();
                test.setLimit("0.5[%] * device.span");
                yield named(test, "leak", procedure);
            }
        };
    }

    private Check named(Check check, String name, Procedure procedure) {
        check.setName(ProcedureEdits.freeCheckName(procedure, name));
        check.setRequirement(Labels.of(MESSAGES.text("step." + name() + ".requirement")));
        return check;
    }

    private static Measurand likelyMeasurand(Procedure procedure, int index) {
        return procedure.getSteps().subList(0, index).reversed().stream()
                .flatMap(step -> measurand(step).stream())
                .findFirst()
                .or(() -> procedure.getMeasurands().stream().findFirst())
                .orElseGet(() -> ProcedureEdits.addMeasurand(procedure));
    }
}
