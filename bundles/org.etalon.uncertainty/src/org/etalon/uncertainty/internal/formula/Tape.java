package org.etalon.uncertainty.internal.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Formulas as a straight list of steps on numbered slots, with every unit conversion written out. The first slots hold
 * the inputs. Immutable.
 */
public final class Tape {

    /** {@code slots[result] = operation(slots[a], slots[b])}, for the sake of the given formula. */
    public record Step(Operation operation, int a, int b, int result, Span span, int formula) {

        private boolean isSkipped(double[] slots) {
            return operation == Operation.WHEN && slots[a] == 0;
        }
    }

    /** A slot that is an argument of a published formula. */
    public record Watch(int slot, Validity validity, Span span, int result) {}

    private final double[] constants;
    private final Map<Integer, FixedPoint> equations;
    private final List<Watch> watches;
    /** The slots that mean nothing unless their equation was solved. */
    private final BitSet iterated = new BitSet();

    private final Step[] steps;

    /**
     * @param constants a value for every slot; NaN where the slot is not a constant
     * @param equations the implicit equations, by the slots of their solutions
     */
    Tape(double[] constants, List<Step> steps, Map<Integer, FixedPoint> equations, List<Watch> watches) {
        this.equations = Map.copyOf(equations);
        this.watches = List.copyOf(watches);
        equations.values().forEach(equation -> equation.steps().forEach(step -> iterated.set(step.result)));
        this.constants = constants;
        this.steps = steps.toArray(Step[]::new);
    }

    public List<Step> steps() {
        return List.of(steps);
    }

    public List<Watch> watches() {
        return watches;
    }

    /** The implicit equation whose solution a slot holds. */
    public Optional<FixedPoint> equation(int slot) {
        return Optional.ofNullable(equations.get(slot));
    }

    /** New slots with the constants in place, and NaN elsewhere. */
    public double[] slots() {
        return constants.clone();
    }

    /** Calculates every slot from those of the inputs. */
    public void evaluate(double[] slots) {
        for (Step step : steps) {
            slots[step.result] = step.operation == Operation.SOLUTION
                    ? equations.get(step.result).solve(slots)
                    : step.operation.apply(slots[step.a], slots[step.b]);
        }
    }

    /**
     * The first of the steps that lead to a slot whose result is not finite; 1 / (1 / 0) has one. A branch that is not
     * taken leads nowhere.
     */
    public @Nullable Step firstUndefined(double[] slots, BitSet ancestors) {
        BitSet taken = null;
        for (Step step : steps) {
            if (!Double.isFinite(slots[step.result]) && ancestors.get(step.result) && !iterated.get(step.result)) {
                taken = taken == null ? ancestors(ancestors.length() - 1, each -> each.isSkipped(slots)) : taken;
                if (taken.get(step.result)) {
                    return step;
                }
            }
        }
        return null;
    }

    /** The slots on which a slot depends, itself included. */
    public BitSet ancestors(int slot) {
        return ancestors(slot, step -> false);
    }

    private BitSet ancestors(int slot, Predicate<Step> skipsSecond) {
        BitSet ancestors = new BitSet();
        ancestors.set(slot);
        for (int i = steps.length - 1; i >= 0; i--) {
            if (ancestors.get(steps[i].result)) {
                ancestors.set(steps[i].a);
                if (!skipsSecond.test(steps[i])) {
                    ancestors.set(steps[i].b);
                }
            }
        }
        return ancestors;
    }

    /**
     * The exact derivatives of one slot by all the others, by reverse accumulation.
     *
     * @param fixed slots through which nothing is passed back, or null
     */
    public void differentiate(double[] slots, int slot, double[] derivatives, @Nullable BitSet fixed) {
        Arrays.fill(derivatives, 0);
        derivatives[slot] = 1;
        for (int i = steps.length - 1; i >= 0; i--) {
            Step step = steps[i];
            double outer = derivatives[step.result];
            if (outer == 0 || fixed != null && fixed.get(step.result)) {
                continue;
            }
            if (step.operation == Operation.SOLUTION) {
                // By the implicit function theorem, dy = dF / (1 − ∂F/∂y).
                derivatives[step.b] += outer / (1 - equations.get(step.result).slope(slots));
            } else {
                double a = slots[step.a];
                double b = slots[step.b];
                derivatives[step.a] += outer * step.operation.byFirst(a, b, slots[step.result]);
                derivatives[step.b] += outer * step.operation.bySecond(a, b, slots[step.result]);
            }
        }
    }

    /** The slots that cannot vary while the given inputs do: those that none reaches but through an exact zero factor. */
    public BitSet fixedDespite(BitSet varying, double[] slots) {
        BitSet fixed = (BitSet) varying.clone();
        fixed.flip(0, slots.length);
        for (Step step : steps) {
            boolean zeroA = fixed.get(step.a) && slots[step.a] == 0;
            boolean zeroB = fixed.get(step.b) && slots[step.b] == 0;
            fixed.set(
                    step.result,
                    fixed.get(step.a) && fixed.get(step.b)
                            || step.operation == Operation.MULTIPLY && (zeroA || zeroB)
                            || step.operation == Operation.DIVIDE && zeroA);
        }
        return fixed;
    }
}
