package org.etalon.spec.orifice.internal.design;

import static org.etalon.spec.orifice.internal.design.Designs.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Finding;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.iso5167.LimitsOfUse;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.model.Thermometer;

/** Looks for what a designer should know of a design that could be calculated. */
final class Review {

    /** How far the scale may be from the plate at the normal flow: a fifth of the least uncertainty of C. */
    private static final double SCALE_TOLERANCE = 0.001;

    /** A measured diameter further than this from the nominal one is more likely a slip than a pipe. */
    private static final double PIPE_TOLERANCE = 0.05;

    private final Inputs inputs;
    private final OperatingPoint normal;
    private final List<Finding> findings = new ArrayList<>();

    Review(Inputs inputs, OperatingPoint normal) {
        this.inputs = inputs;
        this.normal = normal;
    }

    List<Finding> findings(Optional<OperatingPoint> atSpan, Optional<Performance> performance) {
        LimitsOfUse.passedBy(normal.meter()).forEach(limit -> findings.add(Finding.warning(limit, Field.PIPE)));
        if (normal.massFlow() == 0) {
            findings.add(Finding.info(MESSAGES.text("atRest"), Field.FLOW));
        } else {
            limits(normal, Field.FLOW);
        }
        if (!normal.fluid().isGas()) {
            findings.add(Finding.info(MESSAGES.text("incompressible"), Field.ISENTROPIC_EXPONENT));
        }
        printedFacts();
        atSpan.ifPresent(top -> limits(top, Field.HIGH_SPAN));
        performance.ifPresent(known -> {
            scale(known.scale());
            promise(known);
            instruments();
            known.minimumShare()
                    .ifPresent(share -> limits(
                            new OperatingPoint(
                                    normal.meter(),
                                    normal.fluid(),
                                    share * known.scale().fullFlow(),
                                    known.scale().differentialPressure(share)),
                            Field.MINIMUM_FLOW));
        });
        return List.copyOf(findings);
    }

    private void limits(OperatingPoint point, Field field) {
        LimitsOfUse.passedBy(point).forEach(limit -> warn(field, "atFlow", perHour(point.massFlow()), limit));
    }

    private void printedFacts() {
        if (inputs.orZero(Field.HUMIDITY) > 0) {
            findings.add(Finding.info(MESSAGES.text("wetGas"), Field.HUMIDITY));
        }
        if (Math.abs(inputs.pipeAt20() / inputs.positive(Field.PIPE) - 1) > PIPE_TOLERANCE) {
            warn(Field.MEASURED_PIPE, "measuredFarOff");
        }
        if (inputs.optional(Field.OUTSIDE_DIAMETER).orElse(Double.POSITIVE_INFINITY) <= inputs.pipeAt20()) {
            throw inputs.refusal(Field.OUTSIDE_DIAMETER, "noWall");
        }
    }

    private void scale(FlowScale scale) {
        if (Rounding.exceeds(normal.differentialPressure(), scale.high().span())) {
            warn(Field.HIGH_SPAN, "overSpan", Numbers.text(normal.differentialPressure() / 1e3, 6));
        }
        if (normal.massFlow() > 0 && inputs.has(Field.FULL_FLOW)) {
            double implied = normal.massFlow() * Math.sqrt(scale.high().span() / normal.differentialPressure());
            if (Math.abs(implied / scale.fullFlow() - 1) > SCALE_TOLERANCE) {
                warn(Field.FULL_FLOW, "scaleMismatch", perHour(scale.fullFlow()), perHour(implied));
            }
        }
    }

    private void promise(Performance performance) {
        performance.promised().ifPresent(promised -> {
            OptionalDouble lowest = performance.lowestShare(performance.fitted());
            double fullFlow = performance.scale().fullFlow();
            if (lowest.isEmpty()) {
                warn(
                        Field.PROMISED_UNCERTAINTY,
                        "promiseNeverKept",
                        Numbers.text(promised),
                        Numbers.text(performance.fitted().at(1), 3));
                return;
            }
            double needed = performance.minimumShare().orElse(1);
            if (Rounding.exceeds(lowest.getAsDouble(), needed)) {
                warn(
                        Field.MINIMUM_FLOW,
                        "promiseBroken",
                        Numbers.text(promised),
                        Performance.lowerBound(lowest.getAsDouble() * fullFlow * 3600),
                        Numbers.text(performance.fitted().worst(needed, 1), 3));
            }
            double leastValid =
                    LimitsOfUse.leastReynolds(normal.meter()) / normal.meter().reynolds(fullFlow, normal.fluid());
            if (leastValid > lowest.getAsDouble()) {
                warn(Field.PROMISED_UNCERTAINTY, "turndownPastLimit", perHour(leastValid * fullFlow));
            }
        });
    }

    private void instruments() {
        if (!normal.fluid().isGas()) {
            if (!inputs.has(Field.DENSITY_UNCERTAINTY)) {
                warn(Field.DENSITY_UNCERTAINTY, "noDensityUncertainty");
            }
        } else if (!inputs.has(Field.PRESSURE_SPAN) || inputs.thermometer() == Thermometer.NONE) {
            warn(Field.PRESSURE_SPAN, "uncompensated");
        }
    }

    private void warn(Field field, String key, Object... arguments) {
        findings.add(Finding.warning(MESSAGES.text(key, arguments), field));
    }

    private static String perHour(double massFlow) {
        return Numbers.text(massFlow * 3600, 6);
    }
}
