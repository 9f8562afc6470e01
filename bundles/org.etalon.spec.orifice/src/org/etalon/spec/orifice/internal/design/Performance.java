package org.etalon.spec.orifice.internal.design;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.iso5167.Bisection;
import org.etalon.spec.orifice.internal.iso5167.Meter;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;

/** How well a design measures over its range, with one differential pressure transmitter and with two. */
public final class Performance {

    private final FlowScale scale;
    private final UncertaintyCurve single;
    private final Optional<Transmitter> low;
    private final OptionalDouble promised;
    private final OptionalDouble minimumShare;

    Performance(Inputs inputs, OperatingPoint normal, double fullFlow, Installation installation) {
        Transmitter high = new Transmitter(inputs.positive(Field.HIGH_SPAN), inputs.positive(Field.HIGH_CLASS));
        scale = new FlowScale(
                fullFlow,
                high,
                inputs.orZero(Field.NEAR_ZERO) / 100,
                Meter.LOW_REYNOLDS / normal.meter().reynolds(fullFlow, normal.fluid()));
        single = new UncertaintyCurve(new FlowBudget(inputs, normal, installation), scale, null);
        low = inputs.has(Field.LOW_SPAN)
                ? Optional.of(new Transmitter(
                        inputs.positive(Field.LOW_SPAN),
                        inputs.optional(Field.LOW_CLASS).orElse(high.accuracyClass())))
                : Optional.empty();
        if (low.filter(second -> second.span() >= high.span()).isPresent()) {
            throw inputs.refusal(Field.LOW_SPAN, "lowNotLower");
        }
        promised = inputs.optional(Field.PROMISED_UNCERTAINTY);
        minimumShare = inputs.optional(Field.MINIMUM_FLOW).stream()
                .map(flow -> flow / fullFlow)
                .findFirst();
        if (minimumShare.stream().anyMatch(share -> share >= 1 || share < UncertaintyCurve.LEAST_SHARE)) {
            throw inputs.refusal(Field.MINIMUM_FLOW, "minimumOffScale");
        }
    }

    public FlowScale scale() {
        return scale;
    }

    /** With the high range alone. */
    public UncertaintyCurve single() {
        return single;
    }

    /** With both ranges, if the design has two. */
    public Optional<UncertaintyCurve> dual() {
        return low.map(single::with);
    }

    /** With the transmitters that the design has. */
    public UncertaintyCurve fitted() {
        return dual().orElse(single);
    }

    public OptionalDouble changeOver() {
        return low.stream().mapToDouble(scale::changeOver).findFirst();
    }

    /** In percent. */
    public OptionalDouble promised() {
        return promised;
    }

    public OptionalDouble minimumShare() {
        return minimumShare;
    }

    /** Where a plot starts: at 1 % of the full flow, or at the minimum flow if that is less. */
    public double plottedFrom() {
        return Math.min(0.01, minimumShare.orElse(1));
    }

    /** The share down to which a curve keeps the promise; empty without a promise, or if none of it does. */
    public OptionalDouble lowestShare(UncertaintyCurve curve) {
        return promised.isPresent() ? curve.lowestShare(promised.getAsDouble()) : OptionalDouble.empty();
    }

    /** A figure down to which a promise holds, to four digits. It is rounded up, so that the promise holds there too. */
    public static String lowerBound(double figure) {
        return Numbers.text(Rounding.significant(figure, 9)
                .round(new MathContext(4, RoundingMode.UP))
                .doubleValue());
    }

    /** The change-over that gives the promise its widest turndown: as low as the high range still keeps it. */
    public Optional<ChangeOver> bestForPromise() {
        return lowestShare(single).stream()
                .mapToObj(share -> choice(share, lowestShare(changingAt(share)).orElse(share)))
                .findFirst();
    }

    /** The change-over that makes the largest U down to a share least: both ranges are then as bad at their bottoms. */
    public ChangeOver bestDownTo(double lowestShare) {
        double share = Bisection.first(
                lowestShare, 1, at -> changingAt(at).worst(lowestShare, at * (1 - 1e-8)) >= single.at(at));
        return choice(share, lowestShare);
    }

    private ChangeOver choice(double share, double lowestShare) {
        return new ChangeOver(
                share,
                scale.differentialPressure(share),
                lowestShare,
                changingAt(share).worst(lowestShare, 1));
    }

    private UncertaintyCurve changingAt(double share) {
        return single.with(new Transmitter(
                scale.differentialPressure(share), low.orElse(scale.high()).accuracyClass()));
    }
}
