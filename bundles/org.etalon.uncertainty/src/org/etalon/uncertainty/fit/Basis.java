package org.etalon.uncertainty.fit;

import java.util.Arrays;

/**
 * The functions that are actually fitted: powers of x mapped on −1 to 1. Raw powers of readings such as 3·10⁶ would
 * cost the solution most of its digits.
 */
record Basis(Curve curve, double lowest, double highest) {

    static Basis of(Curve curve, double[] x) {
        return new Basis(
                curve,
                Arrays.stream(x).min().orElseThrow(),
                Arrays.stream(x).max().orElseThrow());
    }

    private double centre() {
        return lowest / 2 + highest / 2;
    }

    private double scale() {
        return highest > lowest ? highest / 2 - lowest / 2 : 1;
    }

    /** Through zero, every function has the factor x − origin. */
    double[] at(double x) {
        double[] values = new double[curve.terms()];
        values[0] = first(x);
        for (int i = 1; i < values.length; i++) {
            values[i] = values[i - 1] * (x - centre()) / scale();
        }
        return values;
    }

    /** Each function's values at all the points. */
    double[][] columns(double[] x) {
        double[][] columns = new double[curve.terms()][x.length];
        double centre = centre();
        double scale = scale();
        for (int i = 0; i < x.length; i++) {
            double value = first(x[i]);
            for (double[] column : columns) {
                column[i] = value;
                value = value * (x[i] - centre) / scale;
            }
        }
        return columns;
    }

    /** The sum of the functions, each times its weight. */
    double value(double x, double[] weights) {
        return first(x) * horner(x, weights);
    }

    /** The derivative of {@link #value} with respect to x. */
    double slope(double x, double[] weights) {
        double mapped = (x - centre()) / scale();
        double derivative = 0;
        for (int i = weights.length - 1; i > 0; i--) {
            derivative = derivative * mapped + i * weights[i];
        }
        return (first(x) * derivative + (curve.throughZero() ? horner(x, weights) : 0)) / scale();
    }

    /** How far rounding errors alone can move an abscissa. */
    double noise() {
        return 1e-13 * Math.max(Math.abs(lowest), Math.abs(highest));
    }

    private double first(double x) {
        return curve.throughZero() ? (x - curve.origin()) / scale() : 1;
    }

    private double horner(double x, double[] weights) {
        double mapped = (x - centre()) / scale();
        double sum = 0;
        for (int i = weights.length - 1; i >= 0; i--) {
            sum = sum * mapped + weights[i];
        }
        return sum;
    }

    /** What each function adds to the curve's coefficient of a power. */
    double[] ofPower(int power) {
        double[] weights = new double[curve.terms()];
        int own = power - curve.lowestPower();
        double shift = (curve.origin() - centre()) / scale();
        double weight = Math.pow(scale(), -power);
        for (int i = own; own >= 0 && i < weights.length; i++) {
            weights[i] = weight;
            weight *= shift * (i + 1) / (i + 1 - own);
        }
        return weights;
    }
}
