package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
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
        Budget read = budget;
        if (Math.max(budget.getInputs().size(), budget.getOutputs().size()) > MOST_QUANTITIES) {
            findings.error(MESSAGES.text("budget.large", MOST_QUANTITIES), budget);
            read = BudgetFactory.eINSTANCE.createBudget();
        }
        InputReader reader = new InputReader(findings, adjustment);
        List<InputEstimate> inputs = new ArrayList<>(read.getInputs().size());
        for (Input input : read.getInputs()) {
            InputEstimate estimate = reader.read(input);
            if (estimate != null) {
                inputs.add(estimate);
            }
        }
        List<Cluster> clusters =
                read.getCorrelations().isEmpty() ? List.of() : new Correlations(read, inputs, findings).clusters();
        boolean sound = !findings.hasErrors();
        if (budget.getOutputs().isEmpty()) {
            findings.error(MESSAGES.text("budget.empty"), budget);
        }
        Equations equations = Equations.of(read, inputs);
        equations.remarks().forEach(remark -> remark.accept(budget, findings));
        return new Measurement(budget, inputs, new Covariance(inputs, clusters), equations, coverage, findings, sound);
    }

    public Output output(Equation equation) {
        return budget.getOutputs().get(equation.index());
    }
}
