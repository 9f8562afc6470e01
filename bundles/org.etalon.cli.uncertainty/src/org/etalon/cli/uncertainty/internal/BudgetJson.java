package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.array;
import static org.etalon.cli.uncertainty.internal.Figures.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.etalon.cli.Invocation;
import org.etalon.cli.uncertainty.internal.ReverseOptions.Allowance;
import org.etalon.model.budget.Output;
import org.etalon.model.common.Label;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.montecarlo.Histogram;
import org.etalon.uncertainty.montecarlo.SimulatedOutput;
import org.etalon.uncertainty.montecarlo.Validation;
import org.etalon.uncertainty.sweep.Sweep;

/** The JSON of {@code etalon budget}. Its fields are a contract: add to them, never rename them. */
final class BudgetJson {

    private BudgetJson() {}

    static JsonObject of(Evaluation evaluation) {
        JsonObject root = new JsonObject();
        root.add("outputs", array(evaluation.outputs().stream().map(output -> output(output, evaluation))));
        root.addProperty("coverage", evaluation.gum().coverageProbability());
        root.add("correlations", correlations(evaluation.gum()));
        evaluation.allowance().ifPresent(allowance -> root.add("reverse", reverse(allowance)));
        root.add("findings", Invocation.json(evaluation.findings()));
        return root;
    }

    private static JsonObject output(Output output, Evaluation evaluation) {
        Optional<Estimate> estimate = evaluation.gum().output(output.getName());
        JsonObject object = new JsonObject();
        object.addProperty("name", output.getName());
        object.add("value", number(estimate, Estimate::value));
        object.addProperty("unit", Objects.requireNonNullElse(output.getUnit(), ""));
        object.add("u", number(estimate, Estimate::standardUncertainty));
        object.add("dof", number(estimate, Estimate::dof));
        object.add("k", number(estimate, Estimate::coverageFactor));
        object.add("U", number(estimate, Estimate::expandedUncertainty));
        object.add("reported", orNull(estimate, BudgetJson::reported));
        object.add(
                "contributions",
                array(estimate.stream()
                        .flatMap(each -> each.contributions().stream())
                        .map(BudgetJson::contribution)));
        estimate.ifPresent(each -> evaluation
                .gum()
                .secondOrderVariance(each)
                .ifPresent(terms -> object.add("secondOrderVariance", json(terms))));
        evaluation.swept(output).ifPresent(curve -> object.add("sweep", sweep(curve)));
        evaluation
                .simulated(output)
                .ifPresent(simulated -> object.add(
                        "monteCarlo",
                        monteCarlo(
                                simulated, evaluation.simulation().orElseThrow().seed())));
        return object;
    }

    private static JsonObject sweep(Sweep.Curve curve) {
        JsonObject object = new JsonObject();
        object.add("points", array(curve.points().stream().map(point -> {
            JsonObject row = new JsonObject();
            row.add("at", json(point.at()));
            row.add("value", json(point.value()));
            row.add("U", json(point.expandedUncertainty()));
            return row;
        })));
        object.add("a", json(curve.capability().a()));
        object.add("b", json(curve.capability().b()));
        return object;
    }

    private static JsonObject reported(Estimate estimate) {
        JsonObject object = new JsonObject();
        object.addProperty("value", estimate.reported().value());
        object.addProperty("U", estimate.reported().uncertainty());
        return object;
    }

    private static JsonObject contribution(Contribution contribution) {
        ComponentEstimate component = contribution.component();
        JsonObject object = new JsonObject();
        object.addProperty("input", contribution.input().name());
        object.addProperty("source", component.label().get());
        object.addProperty("type", component.isTypeA() ? "A" : "B");
        object.addProperty("distribution", component.shape().getLiteral());
        object.add("u", json(component.standardUncertainty()));
        object.addProperty("unit", contribution.input().unit().symbol());
        object.add("dof", json(component.dof()));
        object.add("sensitivity", json(contribution.sensitivity()));
        object.add("contribution", json(contribution.uncertainty()));
        object.add("share", json(contribution.share()));
        object.addProperty("counts", contribution.counts());
        Label label = component.component().getLabel();
        object.addProperty("note", label == null ? null : label.getNote());
        object.addProperty("reference", label == null ? null : label.getReference());
        return object;
    }

    private static JsonObject monteCarlo(SimulatedOutput simulated, long seed) {
        JsonObject object = new JsonObject();
        object.addProperty("trials", simulated.trials());
        object.addProperty("seed", seed);
        object.add("value", json(simulated.value()));
        object.add("u", json(simulated.standardUncertainty()));
        object.add("low", json(simulated.symmetric().low()));
        object.add("high", json(simulated.symmetric().high()));
        object.add("shortestLow", json(simulated.shortest().low()));
        object.add("shortestHigh", json(simulated.shortest().high()));
        object.add("validation", orNull(simulated.validation(), BudgetJson::validation));
        object.add("histogram", histogram(simulated.histogram()));
        return object;
    }

    private static JsonObject validation(Validation validation) {
        JsonObject object = new JsonObject();
        object.addProperty("verdict", validation.verdict().name().toLowerCase(Locale.ROOT));
        object.add("tolerance", json(validation.tolerance()));
        object.add("lowDifference", json(validation.lowDifference()));
        object.add("highDifference", json(validation.highDifference()));
        return object;
    }

    private static JsonObject histogram(Histogram histogram) {
        JsonObject object = new JsonObject();
        object.add("low", json(histogram.low()));
        object.add("high", json(histogram.high()));
        object.addProperty("below", histogram.below());
        object.addProperty("above", histogram.above());
        object.add("counts", array(histogram.counts().stream().map(JsonPrimitive::new)));
        return object;
    }

    private static JsonArray correlations(BudgetResult gum) {
        JsonArray array = new JsonArray();
        List<Estimate> outputs = gum.outputs();
        for (int i = 0; i < outputs.size(); i++) {
            for (Estimate second : outputs.subList(i + 1, outputs.size())) {
                JsonObject object = new JsonObject();
                object.addProperty("first", outputs.get(i).name());
                object.addProperty("second", second.name());
                object.add("r", json(gum.correlation(outputs.get(i), second)));
                array.add(object);
            }
        }
        return array;
    }

    private static JsonObject reverse(Allowance allowance) {
        JsonObject object = new JsonObject();
        object.addProperty("output", allowance.output().name());
        object.add("target", json(allowance.target()));
        object.addProperty("input", allowance.input().name());
        object.addProperty("source", allowance.present().label().get());
        object.addProperty("unit", allowance.input().unit().symbol());
        object.add("u", number(allowance.allowed(), ComponentEstimate::standardUncertainty));
        object.add("size", number(allowance.allowed(), ComponentEstimate::size));
        return object;
    }

    private static <T> JsonElement number(Optional<T> owner, ToDoubleFunction<T> figure) {
        return orNull(owner, present -> json(figure.applyAsDouble(present)));
    }

    private static <T> JsonElement orNull(Optional<T> value, Function<T, JsonElement> conversion) {
        return value.map(conversion).orElse(JsonNull.INSTANCE);
    }
}
