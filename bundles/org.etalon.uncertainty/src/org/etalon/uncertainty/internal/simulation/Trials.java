package org.etalon.uncertainty.internal.simulation;

import static org.etalon.uncertainty.internal.simulation.Chunks.MESSAGES;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.internal.budget.Cluster;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Findings;
import org.etalon.uncertainty.internal.budget.Measurement;
import org.etalon.uncertainty.internal.formula.FixedPoint;
import org.etalon.uncertainty.internal.formula.Operation;
import org.etalon.uncertainty.internal.formula.Tape;
import org.etalon.uncertainty.internal.formula.Undefined;

/** How a budget's trials are drawn and evaluated. It is shared; each thread works in a {@link Block} of its own. */
final class Trials {

    private static final int SHORTEST_BLOCK = 64;
    private static final int NUMBERS_IN_CACHE = 1 << 17;
    private static final int MOST_QUOTED = 6;

    private final Measurement measurement;
    private final Tape tape;
    private final List<Tape.Step> steps;
    private final List<InputSampler> inputs = new ArrayList<>();
    private final List<ClusterSampler> clusters = new ArrayList<>();
    private final double[] estimates;
    private final int blockSize;
    private final BitSet calculated = new BitSet();

    /** For each slot, the result after which its values are needed no more; -1 if they are kept. */
    private final int[] lastUse;

    Trials(Measurement measurement, Findings findings) {
        this.measurement = measurement;
        tape = measurement.equations().tape();
        steps = tape.steps();
        estimates = measurement.slots();
        steps.forEach(step -> calculated.set(step.result()));
        lastUse = lastUses();
        blockSize = Math.clamp(
                Integer.highestOneBit(NUMBERS_IN_CACHE / tape.slots().length), SHORTEST_BLOCK, Draws.LONGEST);
        for (InputEstimate input : measurement.inputs()) {
            List<ComponentEstimate> independent = new ArrayList<>(input.components());
            independent.removeIf(component -> !measurement.covariance().isIndependent(inputs.size(), component));
            inputs.add(new InputSampler(measurement.centre(inputs.size()), independent));
        }
        for (Cluster cluster : measurement.covariance().clusters()) {
            clusters.add(new ClusterSampler(cluster));
            if (!clusters.getLast().isExact()) {
                String names = cluster.members().stream()
                        .map(member -> measurement.inputs().get(member.input()).name())
                        .limit(MOST_QUOTED)
                        .collect(Collectors.joining(", "));
                findings.warn(MESSAGES.text("correlation.unreachable", names), measurement.budget());
            }
        }
    }

    private int[] lastUses() {
        int[] last = new int[estimates.length];
        for (Tape.Step step : steps) {
            last[step.a()] = step.result();
            last[step.b()] = step.result();
        }
        BitSet kept = (BitSet) calculated.clone();
        kept.flip(0, last.length);
        measurement.equations().all().forEach(equation -> kept.set(equation.slot()));
        steps.forEach(step -> tape.equation(step.result()).ifPresent(implicit -> kept.or(implicit.operands())));
        kept.stream().forEach(slot -> last[slot] = -1);
        return last;
    }

    /** A power of two. */
    int blockSize() {
        return blockSize;
    }

    /** The values of every slot of the tape in one block of trials. */
    final class Block {

        private final double[][] slots;
        private final double[][] scores;
        private final double[] scratch = new double[blockSize];
        private final double[] more = new double[blockSize];

        Block() {
            double[] constants = tape.slots();
            slots = new double[constants.length][];
            Deque<double[]> free = new ArrayDeque<>();
            for (int slot = 0; slot < slots.length; slot++) {
                if (!calculated.get(slot)) {
                    slots[slot] = new double[blockSize];
                    Arrays.fill(slots[slot], constants[slot]);
                }
            }
            // A result takes over the array that was last done with, which is still in the processor's nearest cache.
            for (Tape.Step step : steps) {
                if (lastUse[step.a()] == step.result()) {
                    free.push(slots[step.a()]);
                }
                if (lastUse[step.b()] == step.result() && step.b() != step.a()) {
                    free.push(slots[step.b()]);
                }
                slots[step.result()] = free.isEmpty() ? new double[blockSize] : free.pop();
            }
            scores = new double
                    [clusters.stream().mapToInt(ClusterSampler::size).max().orElse(0)][blockSize];
        }

        void next(Draws draws) {
            for (int i = 0; i < inputs.size(); i++) {
                inputs.get(i).draw(draws, slots[i], scratch, more);
            }
            for (ClusterSampler cluster : clusters) {
                cluster.draw(draws, slots, scores, scratch);
            }
            for (Tape.Step step : steps) {
                if (step.operation() == Operation.SOLUTION) {
                    solve(tape.equation(step.result()).orElseThrow(), slots[step.result()]);
                } else {
                    Blocks.apply(step.operation(), slots[step.a()], slots[step.b()], slots[step.result()]);
                }
            }
        }

        /** Every trial starts from the solution at the estimates, so it stays on that branch. */
        private void solve(FixedPoint equation, double[] solutions) {
            int[] operands = equation.operands().stream().toArray();
            double[] one = estimates.clone();
            for (int trial = 0; trial < blockSize; trial++) {
                for (int slot : operands) {
                    one[slot] = slots[slot][trial];
                }
                one[equation.guess()] = estimates[equation.guess()];
                solutions[trial] = equation.solve(one);
            }
        }

        double[] values(Equation equation) {
            return slots[equation.slot()];
        }

        /** Names the part of the formula that failed in one trial, and the inputs that led to it. */
        Text whyUndefined(Equation equation, int trial) {
            double[] values = estimates.clone();
            for (int input = 0; input < inputs.size(); input++) {
                values[input] = slots[input][trial];
            }
            tape.evaluate(values);
            Tape.Step step = tape.firstUndefined(values, equation.ancestors());
            if (step == null) {
                return Text.of("");
            }
            String causes = tape.ancestors(step.result()).stream()
                    .filter(slot -> slot < inputs.size())
                    .limit(MOST_QUOTED)
                    .mapToObj(slot -> {
                        InputEstimate input = measurement.inputs().get(slot);
                        return (input.name() + " = " + Numbers.text(values[slot], 4) + " " + input.unit()).strip();
                    })
                    .collect(Collectors.joining(", "));
            return MESSAGES.text(
                    "undefined",
                    causes,
                    Undefined.because(step.operation(), values[step.a()], values[step.b()], step.span()));
        }
    }
}
