package org.etalon.spec.orifice.internal.iso5167;

import java.util.OptionalDouble;

/** A meter, a flow and a differential pressure that satisfy the flow equation together. {@link Solver} finds them. */
public record OperatingPoint(Meter meter, Flowing fluid, double massFlow, double differentialPressure) {

    public double reynolds() {
        return meter.reynolds(massFlow, fluid);
    }

    /** Empty at zero flow, where the equation for it has no limit. */
    public OptionalDouble dischargeCoefficient() {
        return massFlow == 0 ? OptionalDouble.empty() : OptionalDouble.of(meter.dischargeCoefficient(reynolds()));
    }

    public double expansibility() {
        return meter.expansibility(differentialPressure, fluid);
    }

    /** At the upstream density. */
    public double volumeFlow() {
        return massFlow / fluid.density();
    }

    /** By what share of itself the flow misses the flow equation: the check that a design sheet prints. */
    public double residual() {
        return massFlow == 0
                ? 0
                : meter.dischargeCoefficient(reynolds())
                                * meter.flowPerCoefficient(differentialPressure, fluid)
                                / massFlow
                        - 1;
    }

    /** The pressure that is not recovered downstream (5.4.1). */
    public double pressureLoss() {
        double c = dischargeCoefficient().orElse(0);
        double beta2 = meter.beta() * meter.beta();
        double root = Math.sqrt(1 - beta2 * beta2 * (1 - c * c));
        return (root - c * beta2) / (root + c * beta2) * differentialPressure;
    }

    /** The approximation (1 − β^1.9)·Δp (5.4.2). */
    public double approximatePressureLoss() {
        return (1 - Math.pow(meter.beta(), 1.9)) * differentialPressure;
    }
}
