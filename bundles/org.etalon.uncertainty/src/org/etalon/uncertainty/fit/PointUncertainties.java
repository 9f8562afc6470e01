package org.etalon.uncertainty.fit;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etalon.quantity.Numbers;

/** What is known of the uncertainties of the points that are to be fitted. Immutable. */
public final class PointUncertainties {
    /** The work on a full covariance matrix grows with the cube of its size. */
    private static final int LARGEST_MATRIX = 1000;
    /** Tables round the two halves of a matrix alike, so this need only allow for binary noise. */
    private static final double SYMMETRIC = 1e-6;

    private final Covariance ofY;
    private final Optional<double[]> ofX;

    private PointUncertainties(Covariance ofY, Optional<double[]> ofX) {
        this.ofY = ofY;
        this.ofX = ofX;
    }

    /** For points that count alike, whose scatter is yet to be found. */
    static PointUncertainties equal(int count) {
        return new PointUncertainties(new Covariance.Identity(count), Optional.empty());
    }

    /** @param u the standard uncertainty of each y */
    public static PointUncertainties independent(double[] u) {
        return correlated(u, 0);
    }

    /**
     * With one correlation coefficient for every pair of y values, as a common standard gives them.
     *
     * @throws org.etalon.base.BadInputException if an uncertainty is not positive, or so many points cannot share the
     *         coefficient
     */
    public static PointUncertainties correlated(double[] u, double correlation) {
        for (int i = 0; i < u.length; i++) {
            requirePositive(u[i], i);
        }
        double lowest = -1.0 / Math.max(1, u.length - 1);
        if (!(correlation > lowest && correlation < 1)) {
            throw Fit.MESSAGES.badInput("correlation", Numbers.text(lowest, 3), u.length);
        }
        double[] own = DoubleStream.of(u)
                .map(each -> each * Math.sqrt(1 - correlation))
                .toArray();
        return new PointUncertainties(
                new Covariance.Uniform(own, correlation == 0 ? own : u.clone(), correlation), Optional.empty());
    }

    /**
     * With the covariance matrix of the y values.
     *
     * @throws org.etalon.base.BadInputException if it is not symmetric and positive definite
     */
    public static PointUncertainties of(double[][] covariance) {
        if (covariance.length > LARGEST_MATRIX) {
            throw Fit.MESSAGES.badInput("covariance.large", LARGEST_MATRIX);
        }
        for (int i = 0; i < covariance.length; i++) {
            requirePositive(covariance[i][i], i);
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(covariance[i][i]) * Math.sqrt(covariance[j][j]);
                if (!(Math.abs(covariance[i][j] - covariance[j][i]) <= SYMMETRIC * scale)) {
                    throw Fit.MESSAGES.badInput("covariance.asymmetric", j + 1, i + 1);
                }
            }
        }
        double[][] copy = Stream.of(covariance).map(double[]::clone).toArray(double[][]::new);
        return new PointUncertainties(Covariance.Full.of(copy), Optional.empty());
    }

    /** @param u the standard uncertainty of each x, independent of all else; zero for one that is exact */
    public PointUncertainties withX(double[] u) {
        if (u.length != ofY.size()) {
            throw new IllegalArgumentException("Series of different lengths");
        }
        if (!DoubleStream.of(u).allMatch(each -> each >= 0 && Double.isFinite(each))) {
            throw Fit.MESSAGES.badInput("weight.x");
        }
        return new PointUncertainties(ofY, Optional.of(u.clone()));
    }

    Covariance ofY() {
        return ofY;
    }

    Optional<double[]> ofX() {
        return ofX;
    }

    private static void requirePositive(double u, int index) {
        if (!Double.isFinite(u)) {
            throw Fit.MESSAGES.badInput("notFinite");
        }
        if (u <= 0) {
            throw Fit.MESSAGES.badInput("weight", index + 1);
        }
    }
}
