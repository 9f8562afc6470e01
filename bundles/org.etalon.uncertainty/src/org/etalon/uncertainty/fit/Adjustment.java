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

    static Adjustment of(Basis basis, double[] x, double[] y, PointUncertainties uncertainties) {
        double[] residuals = y.clone();
        Adjustment exact = linear(basis, x, residuals, uncertainties.ofY());
        return uncertainties
                .ofX()
                .map(u -> exact.refined(basis, x, y, uncertainties.ofY(), u))
                .orElse(exact);
    }

    /** Leaves the whitened residuals in place of the ordinates. */
    private static Adjustment linear(Basis basis, double[] x, double[] y, Covariance covariance) {
        double[][] design = basis.columns(x);
        Stream.of(design).forEach(covariance::whiten);
        double[] observed = y.clone();
        covariance.whiten(observed);
        LeastSquares solved = LeastSquares.solve(design, observed);
        Arrays.setAll(y, i -> y[i] - basis.value(x[i], solved.solution()));
        covariance.whiten(y);
        return new Adjustment(solved, LeastSquares.dot(y, y));
    }

    private Adjustment refined(Basis basis, double[] x, double[] y, Covariance ofY, double[] ofX) {
        Adjustment current = this;
        double[] abscissae = x.clone();
        double[] slopes = new double[x.length];
        double[] added = new double[x.length];
        double[] residuals = new double[x.length];
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < x.length; i++) {
                slopes[i] = basis.slope(abscissae[i], current.coefficients.solution());
                added[i] = Math.pow(slopes[i] * ofX[i], 2);
                residuals[i] = y[i] - slopes[i] * (x[i] - abscissae[i]);
            }
            Covariance effective = ofY.plus(added);
            current = linear(basis, abscissae, residuals, effective);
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
