package org.etalon.cli.calibration.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Tolerance.Decision;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.calibration.plausibility.Assessment;
import org.etalon.cli.Invocation;
import org.etalon.model.calibration.Stroke;

/** An evaluation as JSON. Programs rely on these fields: add to them, and never rename one. */
final class EvaluationJson {

    private EvaluationJson() {}

    static JsonObject of(Assessment assessment, MonteCarloCheck monteCarlo, List<Finding> findings) {
        Evaluation evaluation = assessment.evaluation();
        JsonArray results = new JsonArray();
        for (Figure figure : evaluation.figures()) {
            JsonObject result = of(figure);
            monteCarlo.of(figure).ifPresent(checked -> result.add("monteCarlo", of(checked)));
            results.add(result);
        }
        JsonArray checks = new JsonArray();
        evaluation.checks().forEach(check -> checks.add(of(check)));
        JsonObject json = new JsonObject();
        json.add("results", results);
        json.add("checks", checks);
        json.add("findings", Invocation.json(findings));
        json.add("objections", Invocation.json(assessment.objections()));
        json.addProperty("verdict", literal(evaluation.verdict()));
        JsonArray lacking = new JsonArray();
        evaluation.conclusion().lacking().forEach(what -> lacking.add(what.get()));
        json.add("lacking", lacking);
        return json;
    }

    private static JsonObject of(Figure figure) {
        Optional<Uncertainty> uncertainty = Optional.ofNullable(figure.uncertainty());
        Optional<Tolerance> tolerance = Optional.ofNullable(figure.tolerance());
        JsonObject reported = new JsonObject();
        reported.addProperty("value", figure.reported());
        reported.addProperty(
                "U", uncertainty.<@Nullable String>map(Uncertainty::reported).orElse(null));
        JsonObject json = new JsonObject();
        json.addProperty("item", figure.item().getName());
        json.addProperty("phase", figure.phase().getLiteral());
        json.addProperty("point", figure.point());
        json.addProperty(
                "stroke",
                figure.stroke() == Stroke.NONE ? null : figure.stroke().getLiteral());
        json.addProperty("quantity", figure.quantity());
        json.addProperty("value", figure.value());
        json.addProperty("unit", figure.unit());
        json.addProperty("u", uncertainty.map(Uncertainty::standard).orElse(null));
        json.addProperty("U", uncertainty.map(Uncertainty::expanded).orElse(null));
        json.addProperty("k", uncertainty.map(Uncertainty::coverageFactor).orElse(null));
        json.add("reported", reported);
        json.addProperty("limit", tolerance.map(Tolerance::limit).orElse(null));
        json.addProperty("withinLimit", tolerance.map(Tolerance::within).orElse(null));
        json.addProperty(
                "lowerLimit",
                tolerance
                        .map(Tolerance::lower)
                        .filter(limit -> figure.result().isSigned() || limit >= 0)
                        .filter(Double::isFinite)
                        .orElse(null));
        json.addProperty(
                "upperLimit",
                tolerance.map(Tolerance::upper).filter(Double::isFinite).orElse(null));
        json.addProperty("verdict", literal(figure.verdict()));
        json.addProperty("outsideScope", figure.outsideScope());
        Figure also = figure.also();
        if (also != null) {
            json.add("also", of(also));
        }
        tolerance.<Decision>map(Tolerance::decision).ifPresent(decision -> json.add("decision", of(decision)));
        return json;
    }

    private static JsonObject of(MonteCarloCheck.Checked checked) {
        JsonObject json = new JsonObject();
        json.addProperty("trials", checked.trials());
        json.addProperty("u", checked.standardUncertainty());
        json.addProperty("low", checked.low());
        json.addProperty("high", checked.high());
        json.addProperty("verdict", checked.verdict().name().toLowerCase(Locale.ROOT));
        return json;
    }

    private static JsonObject of(Decision decision) {
        JsonObject json = new JsonObject();
        json.addProperty("acceptanceLimit", decision.acceptanceLimit());
        json.addProperty("accepted", decision.accepted());
        json.addProperty("risk", decision.risk());
        return json;
    }

    private static JsonObject of(CheckEvaluation check) {
        JsonObject json = new JsonObject();
        json.addProperty("check", check.check().getName());
        json.addProperty("outcome", check.outcome().getLiteral());
        json.addProperty("change", check.change());
        return json;
    }

    private static @Nullable String literal(Optional<Verdict> verdict) {
        return verdict.<@Nullable String>map(Verdict::literal).orElse(null);
    }
}
