package org.etalon.uncertainty.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/** The covariance matrix V of the points' y values, kept in whichever form makes it cheap to invert. */
sealed interface Covariance {

    int size();

    /** Replaces a vector by W times it, where WᵀW = V⁻¹. */
    void whiten(double[] vector);

    /** Replaces a vector by Wᵀ times it. */
    void whitenTransposed(double[] vector);

    /** This matrix with further variances on its diagonal. */
    Covariance plus(double[] variances);

    /** V = I, for points that count alike. */
    record Identity(int size) implements Covariance {

        @Override
        public void whiten(double[] vector) {}

        @Override
        public void whitenTransposed(double[] vector) {}

        @Override
        public Covariance plus(double[] variances) {
            double[] own = DoubleStream.of(variances)
                    .map(variance -> Math.sqrt(1 + variance))
                    .toArray();
            return new Uniform(own, own, 0);
        }
    }

    /**
     * V = D² + ρ·uuᵀ: one correlation coefficient for all pairs, which may be zero. With w = D⁻¹u, its W is
     * (I − γ·wwᵀ)·D⁻¹, so that a million points need no matrix.
     *
     * @param own the diagonal of D, which is the part of each uncertainty that no other point shares
     */
    record Uniform(double[] own, double[] u, double correlation) implements Covariance {

        @Override
        public int size() {
            return own.length;
        }

        @Override
        public void whiten(double[] vector) {
            divide(vector);
            decorrelate(vector);
        }

        @Override
        public void whitenTransposed(double[] vector) {
            decorrelate(vector);
            divide(vector);
        }

        @Override
        public Covariance plus(double[] variances) {
            double[] larger = new double[own.length];
            Arrays.setAll(larger, i -> Math.sqrt(own[i] * own[i] + variances[i]));
            return new Uniform(larger, u, correlation);
        }

        private void divide(double[] vector) {
            Arrays.setAll(vector, i -> vector[i] / own[i]);
        }

        private void decorrelate(double[] vector) {
            if (correlation != 0) {
                double[] w = u.clone();
                divide(w);
                double square = LeastSquares.dot(w, w);
                double shared = (1 - 1 / Math.sqrt(1 + correlation * square)) / square * LeastSquares.dot(w, vector);
                Arrays.setAll(vector, i -> vector[i] - shared * w[i]);
            }
        }
    }

    /** V = LLᵀ, and W = L⁻¹. */
    record Full(double[][] matrix, double[][] lower) implements Covariance {
        /** Of a correlation matrix: below this, a point says nothing that the others do not. */
        private static final double SINGULAR = 1e-12;

        static Full of(double[][] matrix) {
            int size = matrix.length;
            double[] u = IntStream.range(0, size)
                    .mapToDouble(i -> Math.sqrt(matrix[i][i]))
                    .toArray();
            double[][] correlations = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    correlations[i][j] = (matrix[i][j] + matrix[j][i]) / 2 / u[i] / u[j];
                }
            }
            double[][] lower;
            try {
                lower = new CholeskyDecomposition(new Array2DRowRealMatrix(correlations, false), SINGULAR, SINGULAR)
                        .getL()
                        .getData();
            } catch (RuntimeException notPositiveDefinite) {
                throw Fit.MESSAGES.badInput("covariance.impossible");
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    lower[i][j] *= u[i];
                }
            }
            return new Full(matrix, lower);
        }

        @Override
        public int size() {
            return matrix.length;
        }

        @Override
        public void whiten(double[] vector) {
            for (int i = 0; i < vector.length; i++) {
                for (int j = 0; j < i; j++) {
                    vector[i] -= lower[i][j] * vector[j];
                }
                vector[i] /= lower[i][i];
            }
        }

        @Override
        public void whitenTransposed(double[] vector) {
            for (int i = vector.length - 1; i >= 0; i--) {
                vector[i] /= lower[i][i];
                for (int j = 0; j < i; j++) {
                    vector[j] -= lower[i][j] * vector[i];
                }
            }
        }

        @Override
        public Covariance plus(double[] variances) {
            double[][] larger = new double[matrix.length][];
            for (int i = 0; i < larger.length; i++) {
                larger[i] = matrix[i].clone();
                larger[i][i] += variances[i];
            }
            return of(larger);
        }
    }
}
