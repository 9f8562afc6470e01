package org.etalon.uncertainty.fit;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Generalised least squares: the coefficients that make χ² = rᵀV⁻¹r least. Where x is uncertain too, the true abscissae
 * are further unknowns, found by the Gauss-Newton method. Each step is then a linear fit in which an x's variance,
 * times the square of the curve's slope, is added to its y's.
 */
record Adjustment(LeastSquares coefficients, double chiSquared) {
    private static final int MOST_STEPS = 200;
    /** An abscissa that moves by less than this share of its uncertainty has settled. */
    private static final double SETTLED = 1e-9;

    /** @param room a number for each point, to work in */
    static Adjustment of(Basis basis, double[] x, double[] y, PointUncertainties uncertainties, double[] room) {
        Adjustment exact = linear(basis, x, y, uncertainties.ofY(), room);
        return uncertainties
                .ofX()
                .map(u -> exact.refined(basis, x, y, uncertainties.ofY(), u))
                .orElse(exact);
    }

    /** @param residuals gets the whitened residuals */
    private static Adjustment linear(Basis basis, double[] x, double[] y, Covariance covariance, double[] residuals) {
        double[][] design = basis.columns(x);
        Stream.of(design).forEach(covariance::whiten);
        System.arraycopy(y, 0, residuals, 0, y.length);
        covariance.whiten(residuals);
        LeastSquares solved = LeastSquares.solve(design, residuals);
        Arrays.setAll(residuals, i -> y[i] - basis.value(x[i], solved.solution()));
        covariance.whiten(residuals);
        return new Adjustment(solved, LeastSquares.dot(residuals, residuals));
    }

    private Adjustment refined(Basis basis, double[] x, double[] y, Covariance ofY, double[] ofX) {
        Adjustment current = this;
        double[] abscissae = x.clone();
        double[] slopes = new double[x.length];
        double[] added = new double[x.length];
        double[] ordinates = new double[x.length];
        double[] residuals = new double[x.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < x.length; i++) {
                slopes[i] = basis.slope(abscissae[i], current.coefficients.solution());
                added[i] = Math.pow(slopes[i] * ofX[i], 2);
                ordinates[i] = y[i] - slopes[i] * (x[i] - abscissae[i]);
            }
            Covariance effective = ofY.plus(added);
            current = linear(basis, abscissae, ordinates, effective, residuals);
            effective.whitenTransposed(residuals);
            boolean settled = true;
            for (int i = 0; i < x.length; i++) {
                double next = x[i] + ofX[i] * ofX[i] * slopes[i] * residuals[i];
                settled &= Math.abs(next - abscissae[i]) <= SETTLED * ofX[i] + basis.noise();
                abscissae[i] = next;
            }
            if (settled) {
                return current;
            }
        }
        throw Fit.MESSAGES.badInput("unsettled");
    }
}
