package org.etalon.uncertainty.fit;

import static org.etalon.uncertainty.fit.LeastSquares.dot;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.internal.budget.Coverage;
import org.hipparchus.special.Gamma;

/** A curve fitted by least squares: ordinary, weighted or generalised. Immutable. */
public final class Fit {

    static final Messages MESSAGES = Messages.of(Fit.class);

    private static final double UNLIKELY = 0.01;

    private final Basis basis;
    private final boolean weighted;
    private final LeastSquares solved;
    private final double[] solution;
    private final double[] residuals;
    private final double weightedSquares;

    private Fit(Curve curve, double[] x, double[] y, PointUncertainties uncertainties, boolean weighted) {
        check(curve, x, y, uncertainties.ofY().size(), weighted);
        this.weighted = weighted;
        basis = Basis.of(curve, x);
        residuals = new double[x.length];
        Adjustment adjustment = Adjustment.of(basis, x, y, uncertainties, residuals);
        solved = adjustment.coefficients();
        solution = solved.solution();
        Arrays.setAll(residuals, i -> y[i] - basis.value(x[i], solution));
        weightedSquares = adjustment.chiSquared();
        for (int power = 0; power <= curve.degree(); power++) {
            if (!Double.isFinite(coefficient(power) + covariance(power, power) + weightedSquares)) {
                throw MESSAGES.badInput("notFinite");
            }
        }
    }

    /**
     * Ordinary least squares. The uncertainties come from the scatter of the points about the curve.
     *
     * @throws org.etalon.base.BadInputException if the points do not determine the curve and its scatter
     */
    public static Fit of(Curve curve, double[] x, double[] y) {
        return new Fit(curve, x, y, PointUncertainties.equal(x.length), false);
    }

    /**
     * Weighted least squares. The uncertainties come from those of the points, which are taken as known and independent.
     *
     * @param u the standard uncertainty of each y
     */
    public static Fit weighted(Curve curve, double[] x, double[] y, double[] u) {
        return generalised(curve, x, y, PointUncertainties.independent(u));
    }

    /** A fit to points that may be correlated, or uncertain in x. Its uncertainties come from theirs alone. */
    public static Fit generalised(Curve curve, double[] x, double[] y, PointUncertainties uncertainties) {
        return new Fit(curve, x, y, uncertainties, true);
    }

    private static void check(Curve curve, double[] x, double[] y, int uncertainties, boolean weighted) {
        if (y.length != x.length || uncertainties != x.length) {
            throw new IllegalArgumentException("Series of different lengths");
        }
        int fewest = curve.terms() + (weighted ? 0 : 1);
        if (x.length < fewest) {
            throw MESSAGES.badInput("few", fewest, x.length);
        }
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i])) {
                throw MESSAGES.badInput("notFinite");
            }
        }
    }

    public Curve curve() {
        return basis.curve();
    }

    /** The coefficient of a power from 0 to the degree. */
    public double coefficient(int power) {
        return dot(basis.ofPower(power), solution);
    }

    public double standardUncertainty(int power) {
        return Math.sqrt(covariance(power, power));
    }

    public double covariance(int power, int otherPower) {
        return scatter() * dot(solved.whitened(basis.ofPower(power)), solved.whitened(basis.ofPower(otherPower)));
    }

    /** It depends on the x values and the weights alone; zero for a coefficient that is held at zero. */
    public double correlation(int power, int otherPower) {
        double[] a = solved.whitened(basis.ofPower(power));
        double[] b = solved.whitened(basis.ofPower(otherPower));
        double scale = Math.sqrt(dot(a, a)) * Math.sqrt(dot(b, b));
        return scale == 0 ? 0 : Math.clamp(dot(a, b) / scale, -1, 1);
    }

    /** y minus the curve, for each point. */
    public double[] residuals() {
        return residuals.clone();
    }

    /** The points less the coefficients. */
    public int residualDof() {
        return residuals.length - solution.length;
    }

    /** s, unweighted; empty if the curve must pass through every point. */
    public OptionalDouble residualDeviation() {
        return residualDof() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(dot(residuals, residuals) / residualDof()));
    }

    /** The sum that a weighted or generalised fit makes least; for independent points, Σ (residual / u)². */
    public OptionalDouble chiSquared() {
        return weighted ? OptionalDouble.of(weightedSquares) : OptionalDouble.empty();
    }

    /** The degrees of freedom of every uncertainty of this fit: infinite if it is weighted. */
    public double dof() {
        return weighted ? Double.POSITIVE_INFINITY : residualDof();
    }

    /** k for a coverage probability, at {@link #dof()}. */
    public double coverageFactor(double probability) {
        return Coverage.factorFor(probability, dof());
    }

    public Prediction predict(double x) {
        double[] functions = basis.at(x);
        double[] whitened = solved.whitened(functions);
        double value = dot(functions, solution);
        double u = Math.sqrt(scatter() * dot(whitened, whitened));
        if (!Double.isFinite(value + u)) {
            throw MESSAGES.badInput("notFinite");
        }
        return new Prediction(x, value, u, x < basis.lowest() || x > basis.highest());
    }

    /** A warning if the points scatter more than their stated uncertainties allow. */
    public List<Finding> findings() {
        boolean inconsistent = weighted
                && residualDof() > 0
                && Gamma.regularizedGammaQ(residualDof() / 2.0, weightedSquares / 2) < UNLIKELY;
        return inconsistent
                ? List.of(Finding.warning(
                        MESSAGES.text("scatter", Numbers.text(weightedSquares, 3), residualDof()), null))
                : List.of();
    }

    private double scatter() {
        return weighted ? 1 : weightedSquares / residualDof();
    }
}
