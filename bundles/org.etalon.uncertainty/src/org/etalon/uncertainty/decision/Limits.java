package org.etalon.uncertainty.decision;

import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Messages;
import org.etalon.quantity.Rounding;

/** A tolerance or acceptance interval, ends included. One end may be infinite. */
public record Limits(double lower, double upper) {

    static final Messages MESSAGES = Messages.of(Limits.class);

    public Limits {
        if (!(lower <= upper)) {
            throw MESSAGES.badInput("limits.order");
        }
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            throw MESSAGES.badInput("limits.none");
        }
    }

    /** From −limit to +limit. */
    public static Limits symmetric(double limit) {
        return new Limits(-limit, limit);
    }

    public static Limits atMost(double upper) {
        return new Limits(Double.NEGATIVE_INFINITY, upper);
    }

    public static Limits atLeast(double lower) {
        return new Limits(lower, Double.POSITIVE_INFINITY);
    }

    public boolean isTwoSided() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** A value that is on a limit on paper is within it, whatever binary noise says. */
    public boolean contains(double value) {
        // A narrow interval far from zero, such as 10 MHz ± 1 mHz, must not be widened by a share of its position.
        if (isTwoSided()) {
            double noise = 1e-9 * halfWidth() + 2 * Math.ulp(value);
            return value >= lower - noise && value <= upper + noise;
        }
        return !Rounding.exceeds(value, upper) && !Rounding.exceeds(-value, -lower);
    }

    /** The test uncertainty ratio: the width over 2U. A single limit has none. */
    public OptionalDouble testUncertaintyRatio(double expandedUncertainty) {
        return isTwoSided() && expandedUncertainty > 0
                ? OptionalDouble.of(halfWidth() / expandedUncertainty)
                : OptionalDouble.empty();
    }

    /** The probability that a measurand lies within, given a measured value and its normal u (JCGM 106:2012, 7.4). */
    public double probabilityWithin(double value, double standardUncertainty) {
        return Dispersion.normal(standardUncertainty).probabilityWithin(this, value);
    }

    /** The complement of {@link #probabilityWithin}, with its own digits however small it is. */
    public double probabilityOutside(double value, double standardUncertainty) {
        return Dispersion.normal(standardUncertainty).probabilityOutside(this, value);
    }

    /** Each finite limit moved inwards by a guard band; empty if they then cross. */
    public Optional<Limits> narrowed(double guardBand) {
        return lower + guardBand <= upper - guardBand
                ? Optional.of(new Limits(lower + guardBand, upper - guardBand))
                : Optional.empty();
    }

    /** The finite limit of the larger magnitude. */
    public double farthest() {
        return Double.isInfinite(upper) || Double.isFinite(lower) && -lower > upper ? lower : upper;
    }

    /** Infinite for a single limit. */
    double halfWidth() {
        return upper / 2 - lower / 2;
    }
}
