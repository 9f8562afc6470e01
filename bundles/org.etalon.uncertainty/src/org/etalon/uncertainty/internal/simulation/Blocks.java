package org.etalon.uncertainty.internal.simulation;

import org.etalon.uncertainty.internal.formula.Operation;

/** Arithmetic on equally long arrays. Each loop is a method of its own, which the compiler vectorises early. */
final class Blocks {

    private Blocks() {}

    static void apply(Operation operation, double[] a, double[] b, double[] result) {
        switch (operation) {
            case ADD -> add(a, b, result);
            case SUBTRACT -> subtract(a, b, result);
            case MULTIPLY -> multiply(a, b, result);
            case DIVIDE -> divide(a, b, result);
            case SQRT -> root(a, result);
            case NEGATE -> addScaled(-0.0, -1, a, result);
            default -> each(operation, a, b, result);
        }
    }

    private static void each(Operation operation, double[] a, double[] b, double[] result) {

        for (int i = 0; i < result.length; i++) {
            result[i] = operation.apply(a[i], b[i]);
        }
    }

    private static void add(double[] a, double[] b, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] - b[i];
        }
    }

    static void multiply(double[] a, double[] b, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] / b[i];
        }
    }

    private static void root(double[] a, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.sqrt(a[i]);
        }
    }

    /** result = base + factor·a. */
    static void addScaled(double[] base, double factor, double[] a, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = base[i] + factor * a[i];
        }
    }

    /** result = base + factor·a, with one base for all. */
    static void addScaled(double base, double factor, double[] a, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = base + factor * a[i];
        }
    }

    /** Replaces each v, from −1 to 1, by sin(πv/2): the Taylor series, good to 10⁻¹¹, which unlike Math.sin vectorises. */
    static void quarterSine(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double x = values[i] * (Math.PI / 2);
            double s = x * x;
            double tail = 1 / 362880.0 + s * (-1 / 39916800.0 + s * (1 / 6227020800.0 + s * (-1 / 1307674368000.0)));
            values[i] = x * (1 + s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * tail))));
        }
    }
}
