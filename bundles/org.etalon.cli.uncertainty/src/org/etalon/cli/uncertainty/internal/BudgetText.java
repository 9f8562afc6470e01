package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.MESSAGES;
import static org.etalon.uncertainty.table.analysis.Digits.beside;
import static org.etalon.uncertainty.table.analysis.Digits.brief;
import static org.etalon.uncertainty.table.analysis.Digits.percent;
import static org.etalon.uncertainty.table.analysis.Digits.withUnit;

import java.io.PrintWriter;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.cli.TextTable;
import org.etalon.cli.uncertainty.internal.ReverseOptions.Allowance;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Reported;
import org.etalon.quantity.Rounding;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.montecarlo.Histogram;
import org.etalon.uncertainty.montecarlo.Interval;
import org.etalon.uncertainty.montecarlo.SimulatedOutput;
import org.etalon.uncertainty.montecarlo.Simulation;
import org.etalon.uncertainty.sweep.Sweep;

/** What {@code etalon budget} prints for people. */
record BudgetText(PrintWriter out) {

    private static final String BARS = " ▁▂▃▄▅▆▇█";
    private static final MathContext SAFE_SIDE = new MathContext(4, RoundingMode.DOWN);

    void print(Evaluation evaluation) {
        for (Output output : evaluation.outputs()) {
            if (output != evaluation.outputs().getFirst()) {
                out.println();
            }
            out.println(output.getName() + " = " + output.getFormula());
            evaluation.gum().output(output.getName()).ifPresent(estimate -> gum(estimate, evaluation.gum()));
            evaluation
                    .swept(output)
                    .ifPresent(curve -> sweep(curve, evaluation.sweep().orElseThrow()));
            evaluation
                    .simulated(output)
                    .ifPresent(simulated ->
                            monteCarlo(simulated, evaluation.simulation().orElseThrow()));
        }
        if (evaluation.gum().outputs().size() > 1) {
            correlations(evaluation.gum());
        }
        evaluation.allowance().ifPresent(this::allowance);
    }

    private void gum(Estimate estimate, BudgetResult result) {
        if (!estimate.contributions().isEmpty()) {
            out.println();
            contributions(estimate).print(out);
        }
        Reported reported = estimate.reported();
        String interval = reported.value() + " ± " + reported.uncertainty();
        out.println();
        out.println(MESSAGES.get(
                "gum.working",
                withUnit(beside(estimate.value(), estimate.standardUncertainty()), estimate.unit()),
                withUnit(brief(estimate.standardUncertainty()), estimate.unit()),
                Numbers.text(estimate.dof(), estimate.dof() < 1000 ? 3 : 6),
                withUnit(brief(estimate.expandedUncertainty()), estimate.unit())));
        out.println(MESSAGES.get(
                result.budget().getCoverageFactor() == null ? "gum.resultAt" : "gum.result",
                estimate.name(),
                estimate.unit().symbol().isEmpty() ? interval : "(" + interval + ") " + estimate.unit(),
                Numbers.text(estimate.coverageFactor(), 3),
                percent(result.coverageProbability())));
    }

    private static TextTable contributions(Estimate estimate) {
        TextTable table = Figures.table(
                "input", "value", "unit", "source", "distribution", "u", "sensitivity", "contribution", "dof", "share");
        InputEstimate above = null;
        for (Contribution row : estimate.contributions()) {
            ComponentEstimate component = row.component();
            boolean first = row.input() != above;
            above = row.input();
            table.row(
                    first ? above.name() : "",
                    first ? Numbers.text(above.value()) : "",
                    first ? above.unit().symbol() : "",
                    row.counts() ? component.label().get() : MESSAGES.get("notCounted", component.label()),
                    component.shapeName().get(),
                    brief(component.standardUncertainty()),
                    row.sensitivity().isPresent() ? brief(row.sensitivity().getAsDouble()) : "",
                    brief(row.uncertainty()),
                    brief(component.dof()),
                    row.counts() ? Rounding.halfEven(100 * row.share(), 1).toPlainString() : "");
        }
        return table;
    }

    /** Every tenth of the range; the JSON has all points. */
    private void sweep(Sweep.Curve curve, Sweep sweep) {
        TextTable table = new TextTable(sweep.input(), curve.output(), "U", "a + b·|x|");
        int last = curve.points().size() - 1;
        double from = curve.points().getFirst().at();
        for (int tenth = 0; tenth <= 10; tenth++) {
            double wanted = from + (curve.points().get(last).at() - from) * tenth / 10;
            Sweep.Point point =
                    Collections.min(curve.points(), Comparator.comparingDouble(each -> Math.abs(each.at() - wanted)));
            table.row(
                    Numbers.text(point.at(), 6),
                    beside(point.value(), point.expandedUncertainty()),
                    brief(point.expandedUncertainty()),
                    brief(curve.capability().at(point.at())));
        }
        out.println();
        table.print(out);
        out.println(MESSAGES.get("sweep.capability", sweep.statement(curve)));
    }

    private void monteCarlo(SimulatedOutput simulated, Simulation simulation) {
        // Not u, which heavy tails can make any size.
        double scale = simulated.symmetric().width() / 4;
        String coverage = percent(simulation.coverageProbability());
        out.println();
        out.println(MESSAGES.get(
                "simulation.summary",
                simulated.trials(),
                simulation.seed(),
                withUnit(beside(simulated.value(), scale), simulated.unit()),
                withUnit(Numbers.text(simulated.standardUncertainty(), 3), simulated.unit())));
        out.println(MESSAGES.get(
                "simulation.symmetric", coverage, withUnit(interval(simulated.symmetric(), scale), simulated.unit())));
        out.println(MESSAGES.get(
                "simulation.shortest", coverage, withUnit(interval(simulated.shortest(), scale), simulated.unit())));
        if (scale > 0) {
            Histogram histogram = simulated.histogram();
            out.println(beside(histogram.low(), 10 * scale) + " |" + bars(histogram.counts()) + "| "
                    + beside(histogram.high(), 10 * scale));
        }
        simulated
                .validation()
                .ifPresent(validation -> out.println(validation.statement().get()));
    }

    private static String interval(Interval interval, double scale) {
        return "[" + beside(interval.low(), scale) + ", " + beside(interval.high(), scale) + "]";
    }

    /** Two bins to a character. */
    private static String bars(List<Long> counts) {
        double tallest = 2.0 * Math.max(1, Collections.max(counts));
        StringBuilder bars = new StringBuilder();
        for (int i = 1; i < counts.size(); i += 2) {
            bars.append(
                    BARS.charAt((int) Math.ceil((counts.get(i - 1) + counts.get(i)) / tallest * (BARS.length() - 1))));
        }
        return bars.toString();
    }

    private void correlations(BudgetResult result) {
        List<Estimate> outputs = result.outputs();
        TextTable table = new TextTable(Stream.concat(
                        Stream.of(MESSAGES.get("heading.correlation")),
                        outputs.stream().map(Estimate::name))
                .toArray(String[]::new));
        for (Estimate output : outputs) {
            Stream<String> coefficients = outputs.stream()
                    .map(other -> Rounding.halfEven(result.correlation(output, other), 3)
                            .toPlainString());
            table.row(Stream.concat(Stream.of(output.name()), coefficients).toArray(String[]::new));
        }
        out.println();
        table.print(out);
    }

    private void allowance(Allowance allowance) {
        Object unit = allowance.input().unit();
        String target = "U(" + allowance.output().name() + ") ≤ "
                + withUnit(Numbers.text(allowance.target()), allowance.output().unit());
        out.println();
        out.println(allowance
                .allowed()
                .map(allowed -> MESSAGES.get(
                        "reverse.allowed",
                        target,
                        allowance.input().name(),
                        allowed.label(),
                        withUnit(atMost(allowed.standardUncertainty()), unit),
                        withUnit(atMost(allowed.size()), unit),
                        withUnit(brief(allowance.present().size()), unit)))
                .orElseGet(() -> MESSAGES.get(
                        "reverse.impossible",
                        target,
                        allowance.input().name(),
                        allowance.present().label())));
    }

    private static String atMost(double limit) {
        return Numbers.text(Rounding.significant(limit, 12).round(SAFE_SIDE).stripTrailingZeros());
    }
}
