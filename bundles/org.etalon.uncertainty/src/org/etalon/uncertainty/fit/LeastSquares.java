package org.etalon.uncertainty.fit;

import java.util.Arrays;

/**
 * The solution of A·a ≈ b by Householder's QR decomposition. It works on A's columns in place, where Hipparchus would
 * hold three copies of a million rows.
 *
 * @param triangle R, with AᵀA = RᵀR
 */
record LeastSquares(double[] solution, double[][] triangle) {
    private static final double SINGULAR = 1e-12;

    /** Overwrites its arguments. */
    static LeastSquares solve(double[][] columns, double[] observed) {
        int terms = columns.length;
        double[][] triangle = new double[terms][terms];
        for (int k = 0; k < terms; k++) {
            double[] mirror = columns[k];
            double diagonal = -Math.copySign(Math.sqrt(dot(mirror, mirror, k)), mirror[k]);
            triangle[k][k] = diagonal;
            if (!(Math.abs(diagonal) > SINGULAR * Math.abs(triangle[0][0]))) {
                throw Fit.MESSAGES.badInput("undetermined", terms);
            }
            mirror[k] -= diagonal;
            for (int j = k + 1; j < terms; j++) {
                reflect(columns[j], mirror, k, diagonal);
                triangle[k][j] = columns[j][k];
            }
            reflect(observed, mirror, k, diagonal);
        }
        double[] solution = Arrays.copyOf(observed, terms);
        for (int k = terms - 1; k >= 0; k--) {
            solution[k] = (solution[k] - dot(triangle[k], solution, k + 1)) / triangle[k][k];
        }
        return new LeastSquares(solution, triangle);
    }

    private static void reflect(double[] vector, double[] mirror, int from, double diagonal) {
        double share = dot(vector, mirror, from) / (diagonal * mirror[from]);
        for (int i = from; i < vector.length; i++) {
            vector[i] += share * mirror[i];
        }
    }

    /** R⁻ᵀ·v, whose square is vᵀ(AᵀA)⁻¹v without the cancellation that the inverse would bring. */
    double[] whitened(double[] vector) {
        double[] result = vector.clone();
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < i; j++) {
                result[i] -= triangle[j][i] * result[j];
            }
            result[i] /= triangle[i][i];
        }
        return result;
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0);
    }

    private static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int i = from; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
