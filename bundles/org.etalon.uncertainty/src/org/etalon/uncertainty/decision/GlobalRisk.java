package org.etalon.uncertainty.decision;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * What becomes of a population that is tested with a measurement error (JCGM 106:2012, 9.5). The four
 * probabilities add up to one.
 *
 * @param falseAccept out of tolerance and accepted: the consumer's risk, PFA
 * @param falseReject in tolerance and rejected: the producer's risk, PFR
 */
public record GlobalRisk(double trueAccept, double falseAccept, double trueReject, double falseReject) {

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final int GRADES = 40;

    /**
     * @param acceptance empty if nothing is accepted
     * @param u the standard uncertainty of the measurement
     */
    public static GlobalRisk of(Population population, Limits tolerance, Optional<Limits> acceptance, double u) {
        return of(population, tolerance, acceptance, Dispersion.normal(u));
    }

    /** With a measurement error that may follow Student's t, and may grow with the item's true value. */
    public static GlobalRisk of(
            Population population, Limits tolerance, Optional<Limits> acceptance, Dispersion error) {
        Limits good = standardised(tolerance, population);
        Limits accepted = standardised(acceptance.orElse(tolerance), population);
        DoubleFunction<Dispersion> errorAt = z -> new Dispersion(
                error.at(population.mean() + z * population.standardDeviation()) / population.standardDeviation(),
                0,
                error.dof());
        double[] breaks = breaks(population, good, accepted, errorAt);
        double[] sums = new double[4];
        for (int piece = 1; piece < breaks.length; piece++) {
            double half = (breaks[piece] - breaks[piece - 1]) / 2;
            double middle = breaks[piece - 1] + half;
            boolean conforms = middle >= good.lower() && middle <= good.upper();
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                double z = middle + half * RULE.getPoint(i);
                double mass = half * RULE.getWeight(i) * population.density(z);
                Dispersion own = errorAt.apply(z);
                sums[conforms ? 0 : 1] += acceptance.isEmpty() ? 0 : mass * own.probabilityWithin(accepted, z);
                sums[conforms ? 3 : 2] += acceptance.isEmpty() ? mass : mass * own.probabilityOutside(accepted, z);
            }
        }
        return new GlobalRisk(sums[0], sums[1], sums[2], sums[3]);
    }

    private static Limits standardised(Limits limits, Population population) {
        return new Limits(population.standardised(limits.lower()), population.standardised(limits.upper()));
    }

    /**
     * Pieces within which the integrand is smooth, however the two standard deviations compare. They halve towards the
     * lower bound, where a gamma density is not. Infinite limits drop out here.
     */
    private static double[] breaks(
            Population population, Limits tolerance, Limits acceptance, DoubleFunction<Dispersion> errorAt) {
        DoubleStream steps = IntStream.rangeClosed(-GRADES, GRADES)
                .mapToObj(i -> DoubleStream.of(i, population.lowest() + Math.scalb(1.0, -Math.abs(i))))
                .flatMapToDouble(each -> each);
        DoubleStream edges = DoubleStream.of(acceptance.lower(), acceptance.upper())
                .filter(Double::isFinite)
                .flatMap(limit -> around(limit, errorAt.apply(limit)));
        return DoubleStream.concat(
                        DoubleStream.concat(steps, edges),
                        DoubleStream.of(
                                tolerance.lower(), tolerance.upper(), population.lowest(), population.highest()))
                .filter(z -> z >= population.lowest() && z <= population.highest())
                .sorted()
                .distinct()
                .toArray();
    }

    /** Even steps from an acceptance limit, and then, for the long tails of Student's t, doubling ones. */
    private static DoubleStream around(double limit, Dispersion error) {
        int doublings = Double.isInfinite(error.dof()) ? 0 : GRADES;
        return IntStream.rangeClosed(-GRADES - doublings, GRADES + doublings)
                .mapToDouble(i -> Math.abs(i) <= GRADES ? i : Math.scalb(Math.signum(i) * GRADES, Math.abs(i) - GRADES))
                .map(steps -> limit + steps * error.constant());
    }

    public double inTolerance() {
        return Math.min(1, trueAccept + falseReject);
    }

    public double accepted() {
        return Math.min(1, trueAccept + falseAccept);
    }

    /** The fraction of the accepted items that is out of tolerance; empty if none is accepted. */
    public OptionalDouble conditionalFalseAccept() {
        return accepted() > 0 ? OptionalDouble.of(falseAccept / accepted()) : OptionalDouble.empty();
    }
}
