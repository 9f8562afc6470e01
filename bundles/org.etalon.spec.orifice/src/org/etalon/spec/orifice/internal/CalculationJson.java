package org.etalon.spec.orifice.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Invocation;
import org.etalon.spec.orifice.internal.design.Calculation;
import org.etalon.spec.orifice.internal.design.ChangeOver;
import org.etalon.spec.orifice.internal.design.Installation;
import org.etalon.spec.orifice.internal.design.Performance;
import org.etalon.spec.orifice.internal.design.ReynoldsCorrection;
import org.etalon.spec.orifice.internal.design.StandardState;
import org.etalon.spec.orifice.internal.design.UncertaintyCurve;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;

/** A calculation as JSON: SI units, and uncertainties in percent. Programs rely on these fields: never rename one. */
final class CalculationJson {

    private static final int CURVE_POINTS = 100;

    private CalculationJson() {}

    static JsonObject of(Calculation calculation, double share) {
        OperatingPoint point = calculation.normal();
        JsonObject json = new JsonObject();
        json.addProperty("massFlow", point.massFlow());
        json.addProperty("dischargeCoefficient", orNull(point.dischargeCoefficient()));
        json.addProperty("expansibility", point.expansibility());
        json.addProperty("reynolds", point.reynolds());
        json.addProperty("volumeFlow", point.volumeFlow());
        json.addProperty("differentialPressure", point.differentialPressure());
        json.addProperty("pipe", point.meter().pipe());
        json.addProperty("bore", point.meter().bore());
        json.addProperty("boreAt20", calculation.boreAt20());
        json.addProperty("beta", point.meter().beta());
        json.addProperty("pressureLoss", point.pressureLoss());
        json.addProperty(
                "largestPressureLoss",
                orNull(calculation.atSpan().stream()
                        .mapToDouble(OperatingPoint::pressureLoss)
                        .findFirst()));
        json.add(
                "uncertainty",
                calculation
                        .performance()
                        .<JsonElement>map(known -> of(known, share))
                        .orElse(JsonNull.INSTANCE));
        JsonArray corrections = new JsonArray();
        calculation.reynoldsCorrections().forEach(line -> corrections.add(of(line)));
        json.add("reynoldsCorrection", corrections);
        json.add(
                "standard",
                calculation
                        .standardState()
                        .<JsonElement>map(state -> of(state, point))
                        .orElse(JsonNull.INSTANCE));
        json.add("installation", of(calculation.installation()));
        json.add("findings", Invocation.json(calculation.findings()));
        return json;
    }

    private static JsonObject of(StandardState state, OperatingPoint point) {
        JsonObject json = new JsonObject();
        json.addProperty("volumeFlow", state.volumeFlow(point.massFlow()));
        json.addProperty("temperature", state.temperature());
        json.addProperty("pressure", state.pressure());
        json.addProperty("density", state.density());
        return json;
    }

    private static JsonObject of(Installation installation) {
        JsonObject json = new JsonObject();
        json.add("upstream", JsonNull.INSTANCE);
        for (Installation.Side side : installation.sides()) {
            JsonObject lengths = new JsonObject();
            lengths.addProperty("needed", side.needed().full() * installation.pipe());
            lengths.addProperty(
                    "least", side.needed().reduced().orElse(side.needed().full()) * installation.pipe());
            json.add(
                    switch (side.stretch()) {
                        case UPSTREAM -> "upstream";
                        case BETWEEN_FITTINGS -> "betweenFittings";
                        case FROM_SECOND_FITTING -> "fromSecondFitting";
                        case DOWNSTREAM -> "downstream";
                    },
                    lengths);
        }
        json.addProperty("addedU", installation.addedUncertainty());
        json.addProperty("leastRoughness", installation.allowedRoughness().least());
        json.addProperty("greatestRoughness", installation.allowedRoughness().greatest());
        return json;
    }

    private static JsonObject of(Performance performance, double share) {
        Estimate flow = performance.fitted().estimate(share);
        JsonObject json = new JsonObject();
        json.addProperty("fullFlow", performance.scale().fullFlow());
        json.addProperty("share", share);
        json.addProperty("U", flow.expandedUncertainty());
        json.addProperty("k", flow.coverageFactor());
        JsonArray contributions = new JsonArray();
        flow.contributions().forEach(part -> contributions.add(of(part, flow.coverageFactor())));
        json.add("contributions", contributions);
        json.addProperty("changeOver", orNull(performance.changeOver()));
        json.add("oneTransmitter", of(performance, performance.single()));
        json.add(
                "twoTransmitters",
                performance
                        .dual()
                        .<JsonElement>map(dual -> of(performance, dual))
                        .orElse(JsonNull.INSTANCE));
        json.add("bestForPromise", of(performance.bestForPromise()));
        json.add(
                "bestForMinimumFlow",
                of(performance.minimumShare().stream()
                        .mapToObj(performance::bestDownTo)
                        .findFirst()));
        return json;
    }

    private static JsonObject of(Contribution part, double coverageFactor) {
        JsonObject json = new JsonObject();
        json.addProperty("quantity", part.input().name());
        json.addProperty("U", coverageFactor * part.component().standardUncertainty());
        json.addProperty("sensitivity", orNull(part.sensitivity()));
        return json;
    }

    private static JsonObject of(Performance performance, UncertaintyCurve curve) {
        JsonArray points = new JsonArray();
        for (double share : curve.shares(performance.plottedFrom(), CURVE_POINTS)) {
            JsonObject point = new JsonObject();
            point.addProperty("share", share);
            point.addProperty("U", curve.at(share));
            points.add(point);
        }
        JsonObject json = new JsonObject();
        json.addProperty(
                "turndown",
                orNull(performance.lowestShare(curve).stream()
                        .map(share -> 1 / share)
                        .findFirst()));
        json.add("curve", points);
        return json;
    }

    private static JsonElement of(Optional<ChangeOver> best) {
        if (best.isEmpty()) {
            return JsonNull.INSTANCE;
        }
        JsonObject json = new JsonObject();
        json.addProperty("changeOver", best.get().share());
        json.addProperty("lowSpan", best.get().lowSpan());
        json.addProperty("turndown", 1 / best.get().lowestShare());
        json.addProperty("U", best.get().worstUncertainty());
        return json;
    }

    private static JsonObject of(ReynoldsCorrection line) {
        JsonObject json = new JsonObject();
        json.addProperty("massFlow", line.massFlow());
        json.addProperty("reynolds", line.reynolds());
        json.addProperty("factor", line.factor());
        json.addProperty("stolzFactor", line.stolzFactor());
        return json;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
