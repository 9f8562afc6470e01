package org.etalon.uncertainty.montecarlo;

import static org.etalon.uncertainty.montecarlo.MonteCarlo.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.Shape;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Findings;
import org.etalon.uncertainty.internal.budget.Measurement;
import org.etalon.uncertainty.internal.simulation.Chunks;
import org.etalon.uncertainty.internal.simulation.Sample;
import org.etalon.uncertainty.internal.simulation.Stability;
import org.etalon.uncertainty.internal.simulation.Tally;

/** One simulation of one budget: runs the trials, and judges and words what they give. */
final class Experiment {

    /** Undefined trials are left out only if they are too few to move an interval: this share of what lies outside it. */
    private static final double TOLERATED_UNDEFINED = 0.01;

    private static final int FEWEST_OUTSIDE = 2;
    private static final int ADVISED_OUTSIDE = 1000;

    private final Measurement measurement;
    private final List<Equation> equations;
    private final BudgetResult gum;
    private final double probability;
    private final int digits;
    private final long seed;
    private final Findings findings = new Findings();
    private final Chunks chunks;

    Experiment(Budget budget, long seed, int threads, Progress progress) {
        measurement = Measurement.of(budget);
        if (measurement.findings().hasErrors()) {
            throw Findings.refusal(measurement.findings().all());
        }
        this.seed = seed;
        equations = measurement.equations().all();
        gum = Gum.evaluate(budget);
        probability = measurement.coverage().probability();
        digits = measurement.coverage().rounding().digits();
        chunks = new Chunks(measurement, findings, seed, threads, progress);
    }

    Simulation with(int trials) {
        requireEnough(trials);
        // Trials without a result can be slow, so a budget that has some is stopped as soon as it has too many.
        for (long stage = Chunks.SIZE; chunks.hasUndefinedPilot() && stage < trials; stage *= 2) {
            chunks.extendTo((int) stage, trials);
            IntStream.range(0, equations.size()).forEach(index -> refuseIfUndefined(index, trials));
        }
        chunks.extendTo(trials, trials);
        if (trials * (1 - probability) < ADVISED_OUTSIDE) {
            findings.warn(MESSAGES.text("trials.few", trials, percent(probability)), measurement.budget());
        }
        return result();
    }

    Simulation untilStable() {
        requireEnough(MonteCarlo.MOST_TRIALS / ADVISED_OUTSIDE);
        List<Stability> watches = equations.stream()
                .map(equation -> new Stability(digits, !hasHeavyTails(equation)))
                .toList();
        int batch = Stability.batchSize(probability);
        int most = MonteCarlo.MOST_TRIALS / batch;
        int watched = 0;
        int needed = Stability.FEWEST_BATCHES;
        while (watched < needed && watched < most) {
            int next = Math.min(most, Math.clamp(needed, watched + 1, Math.max(Stability.FEWEST_BATCHES, 2 * watched)));
            chunks.extendTo(next * batch, Math.min(most, needed) * batch);
            for (int i = 0; i < equations.size(); i++) {
                refuseIfUndefined(i, chunks.trials());
                for (int each = watched; each < next; each++) {
                    watches.get(i).add(chunks.sample(i, each * batch, (each + 1) * batch));
                }
            }
            watched = next;
            needed = watches.stream().mapToInt(Stability::batchesNeeded).max().orElseThrow();
        }
        if (watched < needed) {
            findings.warn(MESSAGES.text("trials.unstable", chunks.trials()), measurement.budget());
        }
        return result();
    }

    private void requireEnough(int trials) {
        if (trials * Math.min(probability, 1 - probability) < FEWEST_OUTSIDE) {
            throw MESSAGES.badInput("trials.tooFew", percent(probability));
        }
    }

    private Simulation result() {
        IntStream.range(0, equations.size()).forEach(index -> refuseIfUndefined(index, chunks.trials()));
        List<SimulatedOutput> outputs = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            outputs.add(summarise(i));
        }
        return new Simulation(chunks.trials(), seed, probability, outputs, findings.all());
    }

    private void refuseIfUndefined(int index, int total) {
        if (undefined(index) > TOLERATED_UNDEFINED * (1 - probability) * total) {
            throw MESSAGES.badInput(
                            "undefined.many",
                            percent((double) undefined(index) / chunks.trials()),
                            chunks.whyUndefined(index))
                    .at(measurement.output(equations.get(index)).getName());
        }
    }

    private long undefined(int index) {
        return chunks.tallies(index).stream().mapToLong(Tally::undefined).sum();
    }

    private SimulatedOutput summarise(int index) {
        Equation equation = equations.get(index);
        Output output = measurement.output(equation);
        Sample sample = chunks.wholeSample(index);
        if (!Double.isFinite(sample.standardDeviation())) {
            throw MESSAGES.badInput("overflow").at(output.getName());
        }
        if (undefined(index) > 0) {
            findings.warn(MESSAGES.text("undefined.few", undefined(index), chunks.whyUndefined(index)), output);
        }
        if (hasHeavyTails(equation)) {
            findings.warn(MESSAGES.text("heavyTails"), output);
        }
        return new SimulatedOutput(
                output,
                equation.unit(),
                sample.size(),
                sample.mean(),
                sample.standardDeviation(),
                sample.symmetric(),
                sample.shortest(),
                sample.histogram(),
                validate(gum.output(output.getName()), sample));
    }

    private Optional<Validation> validate(Optional<Estimate> byGum, Sample sample) {
        return byGum.map(estimate -> {
            double u = estimate.standardUncertainty() > 0 ? estimate.standardUncertainty() : sample.standardDeviation();
            Interval interval = sample.symmetric();
            return new Validation(
                    Math.max(Stability.tolerance(u, digits), 4 * Math.ulp(estimate.value())),
                    Math.abs(estimate.value() - estimate.expandedUncertainty() - interval.low()),
                    Math.abs(estimate.value() + estimate.expandedUncertainty() - interval.high()),
                    sample.noiseOfEnds());
        });
    }

    /** A t-distribution with two degrees of freedom or fewer has no variance (JCGM 101:2008, 6.4.9.4). */
    private boolean hasHeavyTails(Equation equation) {
        return IntStream.range(0, measurement.inputs().size())
                .filter(equation.ancestors()::get)
                .mapToObj(measurement.inputs()::get)
                .flatMap(input -> input.components().stream())
                .filter(ComponentEstimate::counts)
                .anyMatch(each -> each.shape() == Shape.T && each.dof() <= 2 && each.size() > 0);
    }

    private static String percent(double fraction) {
        return Numbers.text(100 * fraction, fraction > 0.9 ? 6 : 3) + " %";
    }
}
