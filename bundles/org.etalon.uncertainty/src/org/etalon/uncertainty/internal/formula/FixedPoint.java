package org.etalon.uncertainty.internal.formula;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * An equation y = F(y) on a tape, solved by Newton's method with exact derivatives.
 *
 * @param guess the slot of the y on the right
 * @param value the slot of F(y)
 * @param steps those that lead from the one to the other
 */
public record FixedPoint(int guess, int value, List<Tape.Step> steps) {

    private static final double[] STARTS = {0, 1, 1e-2, 1e2, 1e-4, 1e4, 1e-8, 1e8, -1, -1e-2, -1e2, -1e4};
    private static final int ITERATIONS = 100;
    private static final int HALVINGS = 40;
    private static final double CONVERGED = 1e-14;
    private static final double SAME = 1e-6;
    /** A further solution that is this many times larger or smaller is taken for the unphysical root of a quadratic. */
    private static final double FAR = 100;

    /** The slots that the steps read and do not write. */
    public BitSet operands() {
        BitSet operands = new BitSet();
        steps.forEach(step -> {
            operands.set(step.a());
            operands.set(step.b());
        });
        steps.forEach(step -> operands.clear(step.result()));
        operands.set(value, steps.isEmpty());
        operands.clear(guess);
        return operands;
    }

    /** Puts the solution, or NaN, into the guess's slot. A guess that is there already is tried first. */
    public double solve(double[] slots) {
        double[] slopes = new double[slots.length];
        double root = Double.isFinite(slots[guess]) ? newton(slots, slopes, slots[guess]) : Double.NaN;
        for (int i = 0; i < STARTS.length && Double.isNaN(root); i++) {
            root = from(STARTS[i], slots, slopes);
        }
        at(root, slots, slopes);
        return root;
    }

    /** Another solution of a like size to the one that the slots hold. */
    public OptionalDouble rival(double[] slots) {
        double found = slots[guess];
        for (double start : new double[] {-found, 4 * found, found / 4, 30 * found, found / 30, 1, -1}) {
            double other = newton(slots.clone(), new double[slots.length], start);
            double ratio = Math.abs(other / found);
            if (Math.abs(other - found) > SAME * Math.abs(found) && (found == 0 || ratio < FAR && ratio > 1 / FAR)) {
                return OptionalDouble.of(other);
            }
        }
        return OptionalDouble.empty();
    }

    /** ∂F/∂y at the solution. */
    double slope(double[] slots) {
        double[] slopes = new double[slots.length];
        at(slots[guess], slots, slopes);
        return slopes[value];
    }

    /** The first step is the one that a person would take: the right side with a rough y. */
    private double from(double start, double[] slots, double[] slopes) {
        double first = start - at(start, slots, slopes);
        double root = Double.isFinite(first) ? newton(slots, slopes, first) : Double.NaN;
        return Double.isNaN(root) ? newton(slots, slopes, start) : root;
    }

    private double newton(double[] slots, double[] slopes, double start) {
        double y = start;
        double residual = at(y, slots, slopes);
        for (int i = 0; i < ITERATIONS && Double.isFinite(residual); i++) {
            double step = residual / (1 - slopes[value]);
            if (!Double.isFinite(step)) {
                break;
            }
            if (Math.abs(step) <= CONVERGED * Math.abs(y)) {
                return Math.abs(residual) <= SAME * Math.abs(y) ? y - step : Double.NaN;
            }
            double next = at(y - step, slots, slopes);
            int halvings = 0;
            for (; !(Math.abs(next) < Math.abs(residual)) && halvings < HALVINGS; halvings++) {
                step /= 2;
                next = at(y - step, slots, slopes);
            }
            if (halvings == HALVINGS) {
                // Nothing is gained any more: the residual is rounding noise, or there is no root here.
                return Math.abs(step) * Math.pow(2, HALVINGS) <= 1e-9 * Math.abs(y) ? y : Double.NaN;
            }
            y -= step;
            residual = next;
        }
        return Double.NaN;
    }

    /** Evaluates the right side and its slope, and gives y − F(y). */
    private double at(double y, double[] slots, double[] slopes) {
        slots[guess] = y;
        slopes[guess] = 1;
        for (Tape.Step step : steps) {
            Operation operation = step.operation();
            double a = slots[step.a()];
            double b = slots[step.b()];
            double result = operation.apply(a, b);
            // 1 / ∞ would hide that the right side is undefined here.
            slots[step.result()] = Double.isFinite(result) ? result : Double.NaN;
            slopes[step.result()] = chain(operation.byFirst(a, b, result), slopes[step.a()])
                    + chain(operation.bySecond(a, b, result), slopes[step.b()]);
        }
        return y - slots[value];
    }

    /** A zero on either side wins over an undefined other. */
    private static double chain(double outer, double inner) {
        return outer == 0 || inner == 0 ? 0 : outer * inner;
    }
}
