package org.etalon.spec.orifice.internal.iso5167;

import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.spec.orifice.model.Fitting;

/**
 * The least straight length between a fitting and the plate, in pipe diameters, without a flow conditioner (ISO
 * 5167-2:2003, table 3; linear between its columns, as ISO/TR 9464, 5.1.7.2 allows).
 *
 * @param full the table's A, which adds no uncertainty
 * @param reduced the table's B, which adds 0.5 %; empty where the table has no figure
 */
public record StraightLength(double full, OptionalDouble reduced) {

    private static final double[] BETAS = {0.20, 0.40, 0.50, 0.60, 0.67, 0.75};
    private static final double BETA_IN_SERIES = 0.67;
    private static final double NONE = Double.NaN;

    /** Empty if no fitting is named. */
    public static Optional<StraightLength> upstream(Fitting fitting, double beta) {
        return Optional.of(fitting).filter(named -> named != Fitting.NONE).map(named -> at(beta, row(named)));
    }

    /** Between a fitting and the next one downstream: half of what it needs at β = 0.67, whatever the plate's own β. */
    public static StraightLength between(Fitting farther) {
        StraightLength whole = at(BETA_IN_SERIES, row(farther));
        return new StraightLength(
                whole.full / 2, whole.reduced.stream().map(length -> length / 2).findFirst());
    }

    /** The same for every fitting. */
    public static StraightLength downstream(double beta) {
        return at(beta, 4, 2, 6, 3, 6, 3, 7, 3.5, 7, 3.5, 8, 4);
    }

    /** A and B for each of {@link #BETAS}. */
    private static double[] row(Fitting fitting) {
        return switch (fitting) {
            case BEND -> new double[] {6, 3, 16, 3, 22, 9, 42, 13, 44, 20, 44, 20};
            case BENDS_IN_PLANE -> new double[] {10, NONE, 10, NONE, 18, 10, 30, 18, 44, 18, 44, 18};
            case CLOSE_BENDS_IN_PLANE -> new double[] {10, NONE, 10, NONE, 22, 10, 42, 18, 44, 20, 44, 22};
            case BENDS_OUT_OF_PLANE -> new double[] {19, 18, 44, 18, 44, 18, 44, 18, 44, 20, 44, 20};
            case CLOSE_BENDS_OUT_OF_PLANE -> new double[] {34, 17, 50, 25, 75, 34, 65, 25, 60, 18, 75, 18};
            case TEE -> new double[] {3, NONE, 9, 3, 19, 9, 29, 18, 36, 18, 44, 18};
            case HALF_BEND -> new double[] {7, NONE, 30, 9, 30, 18, 30, 18, 44, 18, 44, 18};
            case REDUCER -> new double[] {5, NONE, 5, NONE, 8, 5, 9, 5, 12, 6, 13, 8};
            case EXPANDER -> new double[] {6, NONE, 12, 8, 20, 9, 26, 11, 28, 14, 36, 18};
            case VALVE -> new double[] {12, 6, 12, 6, 12, 6, 14, 7, 18, 9, 24, 12};
            case ABRUPT_REDUCTION -> new double[] {30, 15, 30, 15, 30, 15, 30, 15, 30, 15, 30, 15};
            case POCKET -> new double[] {5, 3, 5, 3, 5, 3, 5, 3, 5, 3, 5, 3};
            case NONE -> throw new IllegalArgumentException("No fitting");
        };
    }

    private static StraightLength at(double beta, double... row) {
        double reduced = Interpolation.linear(BETAS, column -> row[2 * column + 1], beta);
        return new StraightLength(
                Interpolation.linear(BETAS, column -> row[2 * column], beta),
                Double.isNaN(reduced) ? OptionalDouble.empty() : OptionalDouble.of(reduced));
    }
}
