package org.etalon.benchmarks.uncertainty;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import org.etalon.model.budget.Budget;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.sweep.Sweep;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole evaluation, from the budget to U and the contributions, after an edit. */
@State(Scope.Benchmark)
public class GumBenchmark {

    private final Budget endGauge = Cases.reference("gum-h1");
    private final Budget large = Cases.thousandInputs();
    private final String formula = large.getOutputs().getFirst().getFormula();
    private long edits;

    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    public BudgetResult endGaugeWithNewValue() {
        endGauge.getInputs().getFirst().setValue(BigDecimal.valueOf(50_000_623 + ++edits % 100));
        return Gum.evaluate(endGauge).requireValid();
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Sweep endGaugeSwept() {
        return new Sweep(endGauge, endGauge.getInputs().getFirst().getName(), 1e6, 1e8);
    }

    /** The formula is new each time, so parsing and the check of units are measured too. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public BudgetResult thousandInputsWithNewFormula() {
        large.getOutputs().getFirst().setFormula(formula + "*" + ++edits);
        return Gum.evaluate(large).requireValid();
    }
}
