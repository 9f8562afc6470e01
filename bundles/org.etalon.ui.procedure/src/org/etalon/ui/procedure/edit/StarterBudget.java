package org.etalon.ui.procedure.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.TypeB;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.Naming;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.widgets.Values;

/** The budget from which most comparisons start: the device against the standard, both bound to the record. */
public final class StarterBudget {

    private static final Messages MESSAGES = Messages.of(StarterBudget.class);
    private static final int ILLUSTRATED_DIGITS = 4;

    private final String unit;
    private final UnitSource unitOf;
    private final BigDecimal level;
    private final BigDecimal step;

    private StarterBudget(String unit, UnitSource unitOf, BigDecimal level) {
        this.unit = unit;
        this.unitOf = unitOf;
        this.level = level;
        this.step = BigDecimal.ONE.scaleByPowerOfTen(level.precision() - level.scale() - 1 - ILLUSTRATED_DIGITS);
    }

    /**
     * Adds a budget to the result's procedure, and makes it the result's.
     *
     * @param level where in a measurand's range the illustrating figures lie; not zero
     */
    public static Budget addFor(Result result, Function<Measurand, BigDecimal> level) {
        Points item = (Points) result.eContainer();
        Procedure procedure = (Procedure) item.eContainer();
        Measurand measurand = Records.measurand(procedure, item.getMeasurand());
        Budget budget = BudgetEdits.create(Naming.free(
                Objects.toString(item.getName(), "budget"),
                "-",
                procedure.getBudgets().stream().map(Budget::getName)));
        budget.setLabel(EcoreUtil.copy(result.getLabel()));
        String symbol = ProcedureEdits.isFlow(measurand) ? "q" : ProcedureEdits.isPressure(measurand) ? "p" : "x";
        StarterBudget applied =
                new StarterBudget(Values.text(measurand.getUnit()), UnitSource.MEASURAND, level.apply(measurand));
        Optional<Measurand> signal = ProcedureEdits.outputOf(measurand);
        StarterBudget shown = signal.map(output ->
                        new StarterBudget(Values.text(output.getUnit()), UnitSource.INDICATION, level.apply(output)))
                .orElse(applied);
        String difference = signal.isPresent()
                ? shown.transmitter(budget, result, applied, symbol, signal.get())
                : item.isSwitching() ? applied.switching(budget, symbol) : applied.comparison(budget, result, symbol);

        Output output = budget.getOutputs().getFirst();
        output.setName("Δ" + budget.getInputs().getFirst().getName());
        output.setLabel(EcoreUtil.copy(result.getLabel()));
        output.setUnit(result.getUnit());
        output.setUnitOf(result.getUnitOf());
        if (Naming.usedIn(result.getFormula()).stream().anyMatch(name -> name.endsWith(".span"))) {
            budget.getInputs().add(shown.input("span", "indication.span", "input.span"));
            output.setFormula("(" + difference + ") / span");
        } else {
            output.setFormula(
                    "%".equals(result.getUnit())
                            ? "(" + difference + ") / "
                                    + budget.getInputs().get(1).getName()
                            : difference);
        }
        procedure.getBudgets().add(budget);
        result.setBudget(budget.getName());
        return budget;
    }

    /** Adds the inputs of a device that indicates the measurand, and gives the formula of its error. */
    private String comparison(Budget budget, Result result, String symbol) {
        Input device = indication(symbol, result);
        bound(device, SourceKind.RESOLUTION, step, "device.resolution");
        budget.getInputs()
                .addAll(List.of(device, standard(input(symbol + "_s", "mean(reference)", "input.standard"), "")));
        return symbol + " - " + symbol + "_s";
    }

    /** The output is read by a standard of its own, and an error of the applied value reaches it by the sensitivity. */
    private String transmitter(Budget budget, Result result, StarterBudget applied, String symbol, Measurand signal) {
        Input sensitivity = input("S", "sensitivity", "input.sensitivity");
        sensitivity.setUnit(unit + "/" + grouped(ProcedureEdits.differenceUnit(applied.unit)));
        sensitivity.setUnitOf(UnitSource.INDICATION_PER_MEASURAND);
        sensitivity.setValue(level.divide(applied.level, new MathContext(ILLUSTRATED_DIGITS)));
        Input error = applied.standard(applied.input("δ" + symbol, null, "input.standard"), "");
        error.setValue(BigDecimal.ZERO);
        error.setUnit(ProcedureEdits.differenceUnit(applied.unit));
        Input output = standard(indication("I", result), Vocabulary.identifier(signal.getName()) + ".");
        budget.getInputs()
                .addAll(List.of(output, input("I_0", "mean(expected)", "input.expected"), sensitivity, error));
        return "I - I_0 - S * δ" + symbol;
    }

    private static String grouped(String unit) {
        return unit.contains("/") ? "(" + unit + ")" : unit;
    }

    private String switching(Budget budget, String symbol) {
        Input switched = input(symbol, "mean(rising.reference)", "input.switched");
        scatter(switched, "rising.reference", "rising.n");
        budget.getInputs().addAll(List.of(standard(switched, ""), input(symbol + "_set", "point", "input.set")));
        return symbol + " - " + symbol + "_set";
    }

    private Input indication(String name, Result result) {
        Input input = input(name, "mean(indication)", "input.device");
        scatter(input, "deviation", result.getScope() == ResultScope.STROKE ? "nStroke" : "n")
                .setStudy("indication");
        return input;
    }

    private Observations scatter(Input input, String from, String averaged) {
        Observations readings = (Observations) BudgetEdits.addSource(input, SourceKind.READINGS);
        readings.setReadings(Stream.of(0, 1, 0, -1)
                .map(steps -> level.add(step.multiply(BigDecimal.valueOf(steps))))
                .toList());
        readings.setFrom(from);
        readings.setAveragedFrom(averaged);
        return readings;
    }

    /** Gives an input the sources of a standard: with an empty prefix the item's, and else that of the measurand named. */
    private Input standard(Input input, String prefix) {
        bound(
                input,
                SourceKind.PERMISSIBLE_ERROR,
                step.multiply(BigDecimal.TWO),
                prefix + Vocabulary.STANDARD_ACCURACY);
        bound(input, SourceKind.RESOLUTION, step.movePointLeft(1), prefix + "standard.resolution");
        return input;
    }

    private Input input(String name, @Nullable String from, String label) {
        Input input = BudgetFactory.eINSTANCE.createInput();
        input.setName(name);
        input.setLabel(Labels.of(MESSAGES.text(label)));
        input.setUnit(unit);
        input.setUnitOf(unitOf);
        input.setValue(level);
        input.setFrom(from);
        return input;
    }

    private static void bound(Input input, SourceKind kind, BigDecimal size, String from) {
        TypeB source = (TypeB) BudgetEdits.addSource(input, kind);
        source.setSize(size.toPlainString());
        source.setFrom(from);
    }
}
