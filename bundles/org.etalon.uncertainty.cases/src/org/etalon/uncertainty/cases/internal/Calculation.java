package org.etalon.uncertainty.cases.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.etalon.model.budget.Budget;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.GlobalRisk;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.etalon.uncertainty.fit.Curve;
import org.etalon.uncertainty.fit.Fit;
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
                        number("u"));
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
        Fit fit = Fit.of(new Curve(1, false, number("origin")), numbers("x"), numbers("y"));
        Prediction prediction = fit.predict(number("at"));
        for (int power = 0; power <= 1; power++) {
            figures.put("a" + power, fit.coefficient(power));
            figures.put("u(a" + power + ")", fit.standardUncertainty(power));
        }
        figures.put("r(a0, a1)", fit.correlation(0, 1));
        figures.put("s", fit.residualDeviation().orElseThrow());
        figures.put("dof", fit.dof());
        figures.put("y", prediction.value());
        figures.put("u(y)", prediction.standardUncertainty());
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
        risks(Population.inTolerance(tolerance, 0, number("inTolerance")), tolerance, acceptance, expanded / 2);
    }

    private void risks(Population population, Limits tolerance, Limits acceptance, double u) {
        GlobalRisk risk = GlobalRisk.of(population, tolerance, Optional.of(acceptance), u);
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

    private double[] numbers(String name) {
        return given.getAsJsonArray(name).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private Limits limits(String name) {
        return new Limits(numbers(name)[0], numbers(name)[1]);
    }
}
