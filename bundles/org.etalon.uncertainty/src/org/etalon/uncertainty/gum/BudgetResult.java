package org.etalon.uncertainty.gum;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Finding;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Output;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.internal.budget.Findings;
import org.etalon.uncertainty.internal.budget.Measurement;

/** What the GUM makes of a budget. The figures do not follow later changes to the budget. */
public final class BudgetResult {

    private final Measurement measurement;
    private final List<Estimate> outputs;
    private final List<double[]> loadings;
    private final boolean wellFormed;
    private final Map<Output, Double> secondOrder;

    /** @param loadings for each output, what each independent source of variation adds to it */
    BudgetResult(
            Measurement measurement,
            List<Estimate> outputs,
            List<double[]> loadings,
            boolean wellFormed,
            Map<Output, Double> secondOrder) {
        this.secondOrder = secondOrder;
        this.wellFormed = wellFormed;
        this.measurement = measurement;
        this.outputs = outputs;
        this.loadings = loadings;
    }

    public Budget budget() {
        return measurement.budget();
    }

    /** The inputs that are free of errors, in the budget's order. */
    public List<InputEstimate> inputs() {
        return Collections.unmodifiableList(measurement.inputs());
    }

    /** The outputs that could be evaluated, in the budget's order: all of them if the result {@link #isValid()}. */
    public List<Estimate> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    public Optional<Estimate> output(String name) {
        return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
    }

    /**
     * The coverage probability that is asked for or, where only k is given, the one that k has for a normal
     * distribution.
     */
    public double coverageProbability() {
        return measurement.coverage().probability();
    }

    /** The correlation coefficient of two of the {@link #outputs()}; zero if either has no uncertainty. */
    public double correlation(Estimate first, Estimate second) {
        double[] a = loadings.get(indexOf(first));
        double[] b = loadings.get(indexOf(second));
        if (first.standardUncertainty() == 0 || second.standardUncertainty() == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] / first.standardUncertainty() * (b[i] / second.standardUncertainty());
        }
        return a == b ? 1 : Math.clamp(sum, -1, 1);
    }

    /**
     * What the terms of second order add to an output's variance, if the budget asks for them. It can be negative. The
     * shares of the contributions then leave that much of the variance over.
     */
    public OptionalDouble secondOrderVariance(Estimate estimate) {
        Double terms = secondOrder.get(estimate.output());
        return terms == null ? OptionalDouble.empty() : OptionalDouble.of(terms);
    }

    private int indexOf(Estimate estimate) {
        for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i).output() == estimate.output()) {
                return i;
            }
        }
        throw new IllegalArgumentException("Not an output of this result: " + estimate.name());
    }

    /** The place of each is the budget, or an output, input, component or correlation of it. Each names its quantity. */
    public List<Finding> findings() {
        return measurement.findings().all();
    }

    /** What is wrong in an output's formula, with the characters to mark. It is among the findings too. */
    public Optional<FormulaException> fault(Output output) {
        return measurement.findings().fault(output);
    }

    /** Whether no finding is an error. */
    public boolean isValid() {
        return !measurement.findings().hasErrors();
    }

    /**
     * Whether the budget itself is free of errors. One that is, and yet is not {@linkplain #isValid() valid}, has no value
     * or no derivative at its estimates; Monte Carlo may still evaluate it.
     */
    public boolean isWellFormed() {
        return wellFormed;
    }

    /**
     * This result, if it {@link #isValid()}.
     *
     * @throws org.etalon.base.BadInputException with the errors
     */
    public BudgetResult requireValid() {
        if (!isValid()) {
            throw Findings.refusal(findings());
        }
        return this;
    }
}
