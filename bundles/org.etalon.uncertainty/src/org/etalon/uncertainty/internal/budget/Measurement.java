package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.internal.budget.Equations.Equation;

/**
 * A budget, checked and in numbers: all that a method of propagation needs.
 *
 * @param inputs those without errors; only if the inputs are sound is an input's index here its slot on the tape
 * @param hasSoundInputs whether the inputs, their correlations and the coverage are free of errors
 */
public record Measurement(
        Budget budget,
        List<InputEstimate> inputs,
        Covariance covariance,
        Equations equations,
        Coverage coverage,
        Findings findings,
        boolean hasSoundInputs) {

    private static final int MOST_QUANTITIES = 1000;

    public static Measurement of(Budget budget) {
        return of(budget, UnaryOperator.identity());
    }

    /** @param adjustment may put another size in a component's place */
    public static Measurement of(Budget budget, UnaryOperator<ComponentEstimate> adjustment) {
        Findings findings = new Findings();
        Coverage coverage = Coverage.of(budget, findings);
        Parts parts = Parts.of(budget);
        if (Math.max(parts.inputs().size(), parts.outputs().size()) > MOST_QUANTITIES) {
            findings.error(MESSAGES.text("budget.large", MOST_QUANTITIES), budget);
            parts = new Parts(budget, List.of(), List.of(), List.of());
        }
        InputReader reader = new InputReader(findings, adjustment);
        List<InputEstimate> inputs = new ArrayList<>(parts.inputs().size());
        for (Input input : parts.inputs()) {
            InputEstimate estimate = input.getBudget() == null ? reader.read(input) : null;
            if (estimate != null) {
                inputs.add(estimate);
            }
        }
        Equations equations = Equations.of(parts, inputs);
        if (!budget.getIncluded().isEmpty() || inputs.size() < parts.inputs().size()) {
            inputs = new Links(parts, equations, findings).read(inputs, reader);
        }
        List<Cluster> clusters =
                parts.correlations().isEmpty() ? List.of() : new Correlations(parts, inputs, findings).clusters();
        boolean sound = !findings.hasErrors() && inputs.size() == parts.inputs().size();
        if (budget.getOutputs().isEmpty()) {
            findings.error(MESSAGES.text("budget.empty"), budget);
        }
        for (BiConsumer<Parts, Findings> remark : equations.remarks()) {
            remark.accept(parts, findings);
        }
        return new Measurement(budget, inputs, new Covariance(inputs, clusters), equations, coverage, findings, sound);
    }

    /** The value of an input's slot. That of a linked input is only its deviation from the other budget's quantity. */
    public double centre(int input) {
        return equations.links().containsKey(input) ? 0 : inputs.get(input).value();
    }

    /** The tape's slots at the estimates. */
    public double[] slots() {
        double[] slots = equations.tape().slots();
        for (int i = 0; i < inputs.size(); i++) {
            slots[i] = centre(i);
        }
        equations.tape().evaluate(slots);
        return slots;
    }

    public Output output(Equation equation) {
        return budget.getOutputs().get(equation.index());
    }
}
