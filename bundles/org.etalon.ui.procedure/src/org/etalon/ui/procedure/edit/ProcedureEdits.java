package org.etalon.ui.procedure.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.common.Label;
import org.etalon.model.method.MethodFactory;
import org.etalon.model.method.Series;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Limit;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.model.procedure.Requirement;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.Step;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Unit;
import org.etalon.ui.budget.edit.Naming;

/** Adds a procedure's parts, each in a state that works as it is. */
public final class ProcedureEdits {

    private static final Messages MESSAGES = Messages.of(ProcedureEdits.class);
    private static final ProcedureFactory FACTORY = ProcedureFactory.eINSTANCE;

    private ProcedureEdits() {}

    /** A procedure without steps, for a pressure, in an ordinary laboratory's climate. */
    public static Procedure create(String name) {
        Procedure procedure = FACTORY.createProcedure();
        procedure.setName(name);
        addMeasurand(procedure);
        addCondition(procedure);
        addCondition(procedure);
        return procedure;
    }

    /** Adds pressure, then flow, then whatever the user names. */
    public static Measurand addMeasurand(Procedure procedure) {
        Measurand measurand = FACTORY.createMeasurand();
        List<String> taken =
                procedure.getMeasurands().stream().map(Measurand::getName).toList();
        String stem = Stream.of("pressure", "flow")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElse("quantity");
        measurand.setName(Naming.free(stem, "-", taken.stream()));
        measurand.setUnit(stem.equals("flow") ? "L/min" : "kPa");
        measurand.setUnitFromRange(true);
        measurand.setLabel(Labels.of(MESSAGES.text("new." + stem)));
        procedure.getMeasurands().add(measurand);
        return measurand;
    }

    /** Adds the electrical signal that a transmitter gives for a measurand. Results that follow the indication follow it. */
    public static Measurand addOutput(Measurand input) {
        RecordLinks.requireNoFigures(input);
        Procedure procedure = (Procedure) input.eContainer();
        Measurand output = FACTORY.createMeasurand();
        output.setName(
                Naming.free("output", "-", procedure.getMeasurands().stream().map(Measurand::getName)));
        output.setLabel(Labels.of(MESSAGES.text("new.output")));
        output.setUnit("mA");
        output.setUnitFromRange(true);
        output.setOtherUnits("V mV/V Hz");
        output.setOutputOf(input.getName());
        procedure.getMeasurands().add(output);
        results(procedure)
                .filter(result -> result.getUnitOf() == UnitSource.INDICATION
                        && indicated((Item) result.eContainer()).equals(Optional.of(output)))
                .forEach(result -> result.setUnit(output.getUnit()));
        return output;
    }

    public static Optional<Measurand> outputOf(Measurand input) {
        return ((Procedure) input.eContainer())
                .getMeasurands().stream()
                        .filter(other -> other.getOutputOf() != null
                                && other.getOutputOf().equals(input.getName()))
                        .findFirst();
    }

    /** What the device shows in an item: its output if it has one, and else the measurand itself. */
    static Optional<Measurand> indicated(Item item) {
        return StepKind.measurand(item).map(measurand -> outputOf(measurand).orElse(measurand));
    }

    /** Adds a series that goes the other way from the last, if the step has strokes. */
    public static Series addSeries(Points step) {
        Series series = MethodFactory.eINSTANCE.createSeries();
        boolean afterUp =
                !step.getSeries().isEmpty() && step.getSeries().getLast().getStroke() == Stroke.UP;
        series.setStroke(!step.isStrokes() ? Stroke.NONE : afterUp ? Stroke.DOWN : Stroke.UP);
        step.getSeries().add(series);
        return series;
    }

    /**
     * Corrects the reference for the column of medium between the standard and the device, by ρ·g·h. Each record gives
     * the height and the density.
     */
    public static void addHeadCorrection(Points step) {
        Procedure procedure = (Procedure) step.eContainer();
        requireParameter(procedure, "height", "m", BigDecimal.ZERO);
        requireParameter(procedure, "density", "kg/m³", null);
        step.setCorrection("if(height == 0[m], 0[Pa], density * 9.80665[m/s2] * height)");
    }

    private static void requireParameter(Procedure procedure, String name, String unit, @Nullable BigDecimal usual) {
        if (Renaming.symbols(procedure).noneMatch(name::equals)) {
            Parameter parameter = addParameter(procedure);
            parameter.setName(name);
            parameter.setUnit(unit);
            parameter.setValue(usual);
            parameter.setLabel(Labels.of(MESSAGES.text("new." + name)));
        }
    }

    /** Removes a step, and what refers to it. */
    public static void remove(Step step) {
        Provisos.set(step, null);
        Records.steps((Procedure) step.eContainer(), LeakTest.class).stream()
                .filter(test -> step instanceof Item item && Objects.equals(test.getDuring(), item.getName()))
                .forEach(test -> test.setDuring(null));
        EcoreUtil.remove(step);
    }

    /** Adds temperature, then humidity, then the atmospheric pressure. */
    public static Condition addCondition(Procedure procedure) {
        Condition condition = FACTORY.createCondition();
        List<String> taken = Renaming.symbols(procedure).toList();
        if (!taken.contains("temperature")) {
            describe(condition, "temperature", "°C", 25);
            condition.setMinimum(BigDecimal.valueOf(15));
        } else if (!taken.contains("humidity")) {
            describe(condition, "humidity", "%RH", 85);
        } else if (!taken.contains("atmosphere")) {
            describe(condition, "atmosphere", "kPa", 106);
            condition.setMinimum(BigDecimal.valueOf(86));
        } else {
            condition.setName(Naming.free("condition", "_", taken.stream()));
        }
        procedure.getConditions().add(condition);
        return condition;
    }

    private static void describe(Condition condition, String name, String unit, int maximum) {
        condition.setName(name);
        condition.setUnit(unit);
        condition.setMaximum(BigDecimal.valueOf(maximum));
        condition.setLabel(Labels.of(MESSAGES.text("new." + name)));
    }

    public static Parameter addParameter(Procedure procedure) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(Naming.free("parameter", "_", Renaming.symbols(procedure)));
        procedure.getParameters().add(parameter);
        return parameter;
    }

    /** Adds a limit of the device's accuracy class, as a share of the span. A further one is for the top of the range. */
    public static Limit addLimit(Result result) {
        Limit limit = FACTORY.createLimit();
        limit.setFormula(
                "%".equals(result.getUnit())
                        ? "device.class"
                        : result.getUnitOf() == UnitSource.MEASURAND
                                ? "device.class * device.span"
                                : "device.class * indication.span");
        limit.setWhen(result.getLimits().isEmpty() ? null : "point >= 0.9 * device.upper");
        // The first limit that applies counts, so a further one goes before the general one.
        result.getLimits().add(Math.max(0, result.getLimits().size() - 1), limit);
        return limit;
    }

    /** Adds the usual demand on a standard: a permissible error of at most a third of the device's. */
    public static Requirement addRequirement(Measurand measurand) {
        Requirement requirement = FACTORY.createRequirement();
        if (measurand.getRequirements().stream().anyMatch(other -> "standard.mpe".equals(other.getActual()))) {
            requirement.setLabel(Labels.of(MESSAGES.text("new.upper")));
            requirement.setActual("standard.upper");
            requirement.setAtLeast("device.upper");
        } else {
            boolean limited = Records.steps((Procedure) measurand.eContainer(), Points.class).stream()
                    .filter(item -> Objects.equals(item.getMeasurand(), measurand.getName()))
                    .flatMap(item -> item.getResults().stream())
                    .anyMatch(result -> "error".equals(result.getQuantity())
                            && !result.getLimits().isEmpty()
                            && !"%".equals(result.getUnit()));
            requirement.setLabel(Labels.of(MESSAGES.text("new.mpe")));
            requirement.setActual("standard.mpe");
            requirement.setAtMost(
                    limited && outputOf(measurand).isEmpty() ? "limit.error / 3" : "device.class * device.span / 4");
        }
        measurand.getRequirements().add(requirement);
        return requirement;
    }

    public static Option addOption(List<Option> options, String stem) {
        Option option = FACTORY.createOption();
        option.setName(Naming.free(stem, "-", options.stream().map(Option::getName)));
        options.add(option);
        return option;
    }

    public static Choice addChoice(Procedure procedure) {
        Choice choice = FACTORY.createChoice();
        choice.setName(Naming.free("table", "-", procedure.getChoices().stream().map(Choice::getName)));
        procedure.getChoices().add(choice);
        return choice;
    }

    /** Removes a column of reference data, and its figure from every option. */
    public static void removeColumn(Choice choice, Label column) {
        int index = choice.getColumns().indexOf(column);
        choice.getColumns().remove(index);
        ((Procedure) choice.eContainer())
                .getParameters().stream()
                        .filter(parameter -> Objects.equals(parameter.getChoice(), choice.getName())
                                && parameter.getColumn() > index)
                        .forEach(parameter -> parameter.setColumn(
                                parameter.getColumn() == index + 1 ? 0 : parameter.getColumn() - 1));
        for (Option option : choice.getOptions()) {
            if (option.getValues() != null && option.getValues().size() > index) {
                List<BigDecimal> values = new ArrayList<>(option.getValues());
                values.remove(index);
                option.setValues(values.isEmpty() ? null : List.copyOf(values));
            }
        }
    }

    /** Removes a budget; the results that used it then have no uncertainty. */
    public static void removeBudget(Budget budget) {
        results((Procedure) budget.eContainer())
                .filter(result -> Objects.equals(result.getBudget(), budget.getName()))
                .forEach(result -> result.setBudget(null));
        EcoreUtil.remove(budget);
    }

    /** Puts a copy after a step, under a name of its own. */
    public static Step duplicate(Step step) {
        Procedure procedure = (Procedure) step.eContainer();
        Step copy = EcoreUtil.copy(step);
        if (copy instanceof Item item) {
            item.setName(freeItemName(procedure, item.getName()));
        } else if (copy instanceof Check check) {
            check.setName(freeCheckName(procedure, check.getName()));
        } else {
            copy.eUnset(Renaming.feature(copy));
        }
        procedure.getSteps().add(procedure.getSteps().indexOf(step) + 1, copy);
        Provisos.set(copy, Provisos.of(step));
        return copy;
    }

    /** Adds a budget under its own name, or one like it if that is taken. */
    public static Budget addBudget(Procedure procedure, Budget budget) {
        budget.setName(Naming.free(
                Objects.toString(budget.getName(), "budget"),
                "-",
                procedure.getBudgets().stream().map(Budget::getName)));
        budget.setFormatVersion(0);
        procedure.getBudgets().add(budget);
        return budget;
    }

    /** Without strokes there can be no result for each stroke, so those become the point's. */
    public static void changeStrokes(Points points, boolean strokes) {
        points.setStrokes(strokes);
        points.getResults().stream()
                .filter(result -> !strokes && result.getScope() == ResultScope.STROKE)
                .forEach(result -> result.setScope(ResultScope.POINT));
    }

    /** Changes a measurand's unit, and that of the results which were in it. */
    public static void changeUnit(Measurand measurand, String unit) {
        RecordLinks.requireNoFigures(measurand);
        String old = Objects.toString(measurand.getUnit(), "");
        measurand.setUnit(Unit.parse(unit).symbol());
        Records.steps((Procedure) measurand.eContainer(), Item.class).stream()
                .filter(item -> Objects.equals(item.getMeasurand(), measurand.getName())
                        || indicated(item).equals(Optional.of(measurand)))
                .forEach(item -> follow(item, old, unit));
    }

    /** Changes the unit of a condition, a parameter or an extra value. */
    public static void changeUnit(EObject part, EAttribute attribute, @Nullable String unit) {
        RecordLinks.requireNoFigures(part);
        part.eSet(attribute, unit);
    }

    /** Gives a step another measurand, and its results that measurand's unit. */
    public static void changeMeasurand(Step step, @Nullable String name) {
        RecordLinks.requireNoFigures(step);
        String old = StepKind.measurand(step).map(Measurand::getUnit).orElse("");
        step.eSet(StepKind.measurandFeature(step).orElseThrow(), name);
        if (step instanceof Item item) {
            StepKind.measurand(step).map(Measurand::getUnit).ifPresent(unit -> follow(item, old, unit));
        }
    }

    /** The results keep their resolution: two decimals of a kilopascal are five of a megapascal. */
    private static void follow(Item item, String oldUnit, String newUnit) {
        String old = differenceUnit(oldUnit);
        String unit = differenceUnit(newUnit);
        long places = parsed(old)
                .flatMap(from -> parsed(unit)
                        .filter(from::isConvertibleTo)
                        .map(to -> Math.round(Math.log10(from.difference().convert(1, to.difference())))))
                .orElse(0L);
        item.getResults().stream()
                .filter(result -> old.equals(result.getUnit()))
                .forEach(result -> {
                    result.setUnit(unit);
                    result.setDecimals(Math.clamp(result.getDecimals() - places, 0, 15));
                });
    }

    public static Stream<Result> results(Procedure procedure) {
        return Records.steps(procedure, Item.class).stream().flatMap(item -> item.getResults().stream());
    }

    static String freeItemName(Procedure procedure, @Nullable String stem) {
        return Naming.free(
                Objects.toString(stem, "item"),
                "-",
                Records.steps(procedure, Item.class).stream().map(Item::getName));
    }

    static String freeCheckName(Procedure procedure, @Nullable String stem) {
        return Naming.free(
                Objects.toString(stem, "check"),
                "-",
                Records.steps(procedure, Check.class).stream().map(Check::getName));
    }

    /** The unit of an error: kPa for readings in kPa(g). */
    static String differenceUnit(String unit) {
        return parsed(unit)
                .filter(parsed -> !parsed.hasOffset())
                .map(parsed -> parsed.difference().symbol())
                .orElse(unit);
    }

    static boolean isFlow(Measurand measurand) {
        return Stream.of(Dimension.VOLUME_FLOW, Dimension.STANDARD_FLOW, Dimension.MASS_FLOW)
                .anyMatch(flow -> measures(measurand, flow));
    }

    public static boolean isPressure(Measurand measurand) {
        return measures(measurand, Dimension.PRESSURE);
    }

    private static boolean measures(Measurand measurand, Dimension dimension) {
        return parsed(measurand.getUnit())
                .filter(unit -> unit.dimension().equals(dimension))
                .isPresent();
    }

    private static Optional<Unit> parsed(@Nullable String unit) {
        try {
            return Optional.of(Unit.parse(unit));
        } catch (BadInputException reportedAsFinding) {
            return Optional.empty();
        }
    }
}
