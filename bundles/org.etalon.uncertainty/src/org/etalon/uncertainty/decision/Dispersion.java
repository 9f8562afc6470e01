package org.etalon.uncertainty.decision;

import org.etalon.uncertainty.internal.math.Normal;
import org.etalon.uncertainty.internal.math.Student;

/**
 * How far a measurand may lie from its measured value: by a normal distribution or by a scaled Student's t
 * (JCGM 101:2008, 6.4.9), whose width may grow with the value.
 *
 * @param constant the part of the standard uncertainty that is the same for all values
 * @param relative the part that is a share of the value's magnitude
 * @param dof the degrees of freedom; infinite for a normal distribution
 */
public record Dispersion(double constant, double relative, double dof) {

    public Dispersion {
        if (!(constant >= 0 && relative >= 0 && Double.isFinite(constant + relative))) {
            throw Limits.MESSAGES.badInput("uncertainty");
        }
        if (!(dof >= 1)) {
            throw Limits.MESSAGES.badInput("dof");
        }
    }

    /** A normal distribution with the same standard uncertainty for all values. */
    public static Dispersion normal(double u) {
        return new Dispersion(u, 0, Double.POSITIVE_INFINITY);
    }

    /** The standard uncertainty of a value. */
    public double at(double value) {
        return relative == 0 ? constant : constant + relative * Math.abs(value);
    }

    /** The probability that the measurand lies within limits, given its measured value (JCGM 106:2012, 7.4). */
    public double probabilityWithin(Limits limits, double value) {
        double u = at(value);
        if (u == 0) {
            return limits.contains(value) ? 1 : 0;
        }
        double low = (limits.lower() - value) / u;
        double high = (limits.upper() - value) / u;
        return low > 0 ? above(low) - above(high) : above(-high) - above(-low);
    }

    /** The complement of {@link #probabilityWithin}, with its own digits however small it is. */
    public double probabilityOutside(Limits limits, double value) {
        double u = at(value);
        if (u == 0) {
            return limits.contains(value) ? 0 : 1;
        }
        return above((value - limits.lower()) / u) + above((limits.upper() - value) / u);
    }

    /** The dispersion that a value has, held for all values. */
    Dispersion fixedAt(double value) {
        return new Dispersion(at(value), 0, dof);
    }

    /** The probability of a deviation above so many standard uncertainties. */
    double above(double z) {
        if (Double.isInfinite(dof) || Double.isInfinite(z)) {
            return Normal.above(z);
        }
        return z < 0 ? 1 - Student.above(-z, dof) : Student.above(z, dof);
    }

    /** The inverse of {@link #above}, for a probability of at most a half. */
    double exceededWith(double probability) {
        return Double.isInfinite(dof) ? Normal.exceededWith(probability) : Student.exceededWith(probability, dof);
    }
}
