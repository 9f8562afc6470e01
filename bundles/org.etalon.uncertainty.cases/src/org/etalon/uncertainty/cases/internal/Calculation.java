package org.etalon.uncertainty.cases.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.etalon.model.budget.Budget;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Dispersion;
import org.etalon.uncertainty.decision.GlobalRisk;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.etalon.uncertainty.fit.Curve;
import org.etalon.uncertainty.fit.Fit;
import org.etalon.uncertainty.fit.PointUncertainties;
import org.etalon.uncertainty.fit.Prediction;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.montecarlo.MonteCarlo;
import org.etalon.uncertainty.montecarlo.SimulatedOutput;
import org.etalon.uncertainty.table.BudgetTable;

/** Calculates from what a case gives, through the public API, and names the figures as the cases do. */
final class Calculation {

    private static final ReadOptions CSV = new ReadOptions(null, ',', ReadOptions.DecimalMark.POINT, null, null);

    private final JsonObject given;
    private final boolean simulated;
    private final Map<String, Double> figures = new HashMap<>();

    /** @param simulated whether a budget's Monte Carlo figures are wanted too */
    Calculation(JsonObject given, boolean simulated) {
        this.given = given;
        this.simulated = simulated;
    }

    Map<String, Double> of(String kind) {
        switch (kind) {
            case "budget" -> budget();
            case "line" -> line();
            case "global-risk" ->
                risks(
                        Population.normal(number("mean"), number("sd")),
                        limits("tolerance"),
                        limits("acceptance"),
                        error());
            case "target-risk" -> targetRisk();
            case "conformance" -> conformance();
            case "guard-band" -> guardBand();
            case "specific-risk" -> specificRisk();
            default -> throw new IllegalArgumentException(kind);
        }
        return figures;
    }

    private void budget() {
        Budget budget = BudgetTable.read(
                        TableReader.paste(ReferenceCases.read(given.get("table").getAsString()), CSV))
                .budget();
        BudgetResult result = Gum.evaluate(budget).requireValid();
        for (Estimate output : result.outputs()) {
            String of = "(" + output.name() + ")";
            figures.put(output.name(), output.value());
            figures.put("u" + of, output.standardUncertainty());
            figures.put("dof" + of, output.dof());
            figures.put("k" + of, output.coverageFactor());
            figures.put("U" + of, output.expandedUncertainty());
            result.outputs()
                    .forEach(other -> figures.put(
                            "r(" + output.name() + ", " + other.name() + ")", result.correlation(output, other)));
        }
        if (simulated) {
            simulate(budget);
        }
    }

    private void simulate(Budget budget) {
        for (SimulatedOutput output :
                MonteCarlo.trials(MonteCarlo.USUAL_TRIALS).run(budget).outputs()) {
            String of = "(" + output.name() + ")";
            figures.put("MC " + output.name(), output.value());
            figures.put("MC u" + of, output.standardUncertainty());
            figures.put("MC low" + of, output.symmetric().low());
            figures.put("MC high" + of, output.symmetric().high());
            figures.put("MC shortest low" + of, output.shortest().low());
            figures.put("MC shortest high" + of, output.shortest().high());
        }
    }

    private void line() {
        Curve curve = new Curve((int) number("degree", 1), given.has("throughZero"), number("origin", 0));
        Fit fit = given.has("u") || given.has("covariance")
                ? Fit.generalised(curve, numbers("x"), numbers("y"), pointUncertainties())
                : Fit.of(curve, numbers("x"), numbers("y"));
        for (int power = 0; power <= curve.degree(); power++) {
            figures.put("a" + power, fit.coefficient(power));
            figures.put("u(a" + power + ")", fit.standardUncertainty(power));
        }
        figures.put("u(a0, a1)", fit.covariance(0, 1));
        figures.put("r(a0, a1)", fit.correlation(0, 1));
        fit.residualDeviation().ifPresent(s -> figures.put("s", s));
        fit.chiSquared().ifPresent(sum -> figures.put("χ²", sum));
        figures.put("dof", fit.dof());
        if (given.has("at")) {
            Prediction prediction = fit.predict(number("at"));
            figures.put("y", prediction.value());
            figures.put("u(y)", prediction.standardUncertainty());
        }
    }

    private PointUncertainties pointUncertainties() {
        PointUncertainties ofY = given.has("u")
                ? PointUncertainties.independent(numbers("u"))
                : PointUncertainties.of(given.getAsJsonArray("covariance").asList().stream()
                        .map(Calculation::numbers)
                        .toArray(double[][]::new));
        return given.has("ux") ? ofY.withX(numbers("ux")) : ofY;
    }

    /** The probability that a measured value conforms, and the acceptance limits for a specific risk. */
    private void conformance() {
        if (given.has("value")) {
            figures.put("p_c", error().probabilityWithin(limits("tolerance"), number("value")));
        }
        if (given.has("risk")) {
            acceptance(AcceptanceRule.specificRisk(number("risk")));
        } else if (given.has("rejectionRisk")) {
            acceptance(AcceptanceRule.specificRejectionRisk(number("rejectionRisk")));
        }
    }

    /** The acceptance limits that hold a gamma population to a global risk. */
    private void targetRisk() {
        Population population = Population.gamma(number("mean"), number("sd"));
        Limits acceptance = acceptance(AcceptanceRule.globalRisk(number("risk"), population));
        risks(population, limits("tolerance"), acceptance, error());
    }

    private Limits acceptance(AcceptanceRule rule) {
        Limits acceptance = rule.acceptance(limits("tolerance"), error(), 2).orElseThrow();
        figures.put("lower A", acceptance.lower());
        figures.put("upper A", acceptance.upper());
        return acceptance;
    }

    private Dispersion error() {
        return new Dispersion(number("u", 0), number("relative", 0), number("dof", Double.POSITIVE_INFINITY));
    }

    /** Tolerance limits of ±1, and k = 2. */
    private void guardBand() {
        Limits tolerance = Limits.symmetric(1);
        double expanded = 1 / number("tur");
        AcceptanceRule rule = switch (given.get("rule").getAsString()) {
            case "none" -> AcceptanceRule.simple();
            case "U" -> AcceptanceRule.expandedUncertainty(1);
            case "rss" -> AcceptanceRule.rss();
            case "dobbert" -> AcceptanceRule.dobbert();
            case "rp10" -> AcceptanceRule.rp10();
            default -> throw new IllegalArgumentException(given.toString());
        };
        Limits acceptance = rule.acceptance(tolerance, expanded / 2, expanded).orElseThrow();
        figures.put("A/T", acceptance.upper());
        risks(
                Population.inTolerance(tolerance, 0, number("inTolerance")),
                tolerance,
                acceptance,
                Dispersion.normal(expanded / 2));
    }

    private void risks(Population population, Limits tolerance, Limits acceptance, Dispersion error) {
        GlobalRisk risk = GlobalRisk.of(population, tolerance, Optional.of(acceptance), error);
        figures.put("PFA", risk.falseAccept());
        figures.put("PFR", risk.falseReject());
        figures.put("PFA | accepted", risk.conditionalFalseAccept().orElseThrow());
    }

    /** One upper limit, U = 2u, and a value on the acceptance limit. */
    private void specificRisk() {
        Limits tolerance = Limits.atMost(10);
        AcceptanceRule rule = AcceptanceRule.expandedUncertainty(number("multiplier"));
        figures.put(
                "PFA(A)",
                rule.decide(
                                tolerance,
                                rule.acceptance(tolerance, 1, 2).orElseThrow().upper(),
                                1,
                                2)
                        .risk());
    }

    private double number(String name) {
        return given.get(name).getAsDouble();
    }

    private double number(String name, double otherwise) {
        return given.has(name) ? number(name) : otherwise;
    }

    private double[] numbers(String name) {
        return numbers(given.get(name));
    }

    private static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    /** A lower limit of null is none. */
    private Limits limits(String name) {
        JsonArray pair = given.getAsJsonArray(name);
        double upper = pair.get(1).getAsDouble();
        return pair.get(0).isJsonNull()
                ? Limits.atMost(upper)
                : new Limits(pair.get(0).getAsDouble(), upper);
    }
}
