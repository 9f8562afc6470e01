package org.etalon.piston.internal.gauge;

import java.util.List;

/**
 * One piece of a load.
 *
 * @param mass the true mass, in kg
 * @param uncertainty expanded, with k = 2, in kg
 * @param density in kg/m³
 */
public record Weight(String name, double mass, double uncertainty, double density) {

    static final double LEAST_DENSITY = 1000;
    static final double GREATEST_DENSITY = 23_000;

    private static final double CONVENTIONAL_AIR = 1.2;
    private static final double CONVENTIONAL_DENSITY = 8000;

    /** A conventional mass is that of the weight of 8000 kg/m³ which balances this one in air of 1.2 kg/m³. */
    static Weight of(String name, double stated, boolean conventional, double uncertainty, double density) {
        double factor =
                conventional ? (1 - CONVENTIONAL_AIR / CONVENTIONAL_DENSITY) / (1 - CONVENTIONAL_AIR / density) : 1;
        return new Weight(name, stated * factor, uncertainty, density);
    }

    /** Weights that were calibrated against the same standards err together, so their uncertainties add linearly. */
    static Weight together(String name, List<Weight> weights) {
        double mass = weights.stream().mapToDouble(Weight::mass).sum();
        double volume = weights.stream()
                .mapToDouble(weight -> weight.mass / weight.density)
                .sum();
        return new Weight(
                name, mass, weights.stream().mapToDouble(Weight::uncertainty).sum(), mass / volume);
    }
}
