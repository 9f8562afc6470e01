package org.etalon.uncertainty.table.analysis;

import static org.etalon.uncertainty.table.analysis.Digits.brief;
import static org.etalon.uncertainty.table.analysis.Digits.percent;
import static org.etalon.uncertainty.table.analysis.TableFit.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Decision;
import org.etalon.uncertainty.decision.Dispersion;
import org.etalon.uncertainty.decision.GlobalRisk;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;

/**
 * A decision rule at work on a tolerance: its acceptance limits, and the risks for a value and for a population.
 *
 * @param k the coverage factor of U
 */
public record RiskStudy(
        Limits tolerance,
        Dispersion error,
        double k,
        AcceptanceRule rule,
        Optional<Double> value,
        Optional<Population> population) {

    /**
     * @param stated a number, or a percentage of the measured value
     * @param divisor the coverage factor that the stated uncertainty includes
     */
    public static Dispersion dispersion(Quantity stated, double divisor, double dof) {
        double u = stated.in(Unit.ONE) / divisor;
        return stated.unit().symbol().isEmpty() ? new Dispersion(u, 0, dof) : new Dispersion(0, u, dof);
    }

    /** A relative uncertainty is that of the measured value, or else that of a value on the farthest limit. */
    public double u() {
        return error.at(value.orElse(tolerance.farthest()));
    }

    public Optional<Limits> acceptance() {
        return rule.acceptance(tolerance, error, k);
    }

    public Optional<Decision> decision() {
        return value.map(measured -> rule.decide(tolerance, measured, error, k));
    }

    public Optional<GlobalRisk> globalRisk() {
        return population.map(items -> GlobalRisk.of(items, tolerance, acceptance(), error));
    }

    /** The false-accept risk of a value on an acceptance limit. */
    public OptionalDouble worstSpecificRisk() {
        return acceptance().stream()
                .flatMapToDouble(limits -> DoubleStream.of(limits.lower(), limits.upper()))
                .filter(Double::isFinite)
                .map(limit -> error.probabilityOutside(tolerance, limit))
                .max();
    }

    /** Each figure's name and its text. */
    public List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("tolerance", interval(tolerance)));
        rows.add(List.of("u", uncertainty(1)));
        rows.add(List.of("U", uncertainty(k)));
        if (Double.isFinite(error.dof())) {
            rows.add(row("dof", Numbers.text(error.dof())));
        }
        tolerance.testUncertaintyRatio(k * u()).ifPresent(tur -> rows.add(row("tur", brief(tur))));
        rows.add(row("acceptance", acceptance().map(this::interval).orElse(MESSAGES.get("risk.nothing"))));
        worstSpecificRisk().ifPresent(risk -> rows.add(row("worst", percent(risk))));
        decision().ifPresent(decision -> {
            rows.add(row("value", Numbers.text(value.orElseThrow())));
            rows.add(row("decision", MESSAGES.get(decision.accepted() ? "risk.accept" : "risk.reject")));
            rows.add(row(decision.accepted() ? "specificAccept" : "specificReject", percent(decision.risk())));
        });
        globalRisk().ifPresent(risk -> {
            rows.add(row("inTolerance", percent(risk.inTolerance())));
            rows.add(row("accepted", percent(risk.accepted())));
            rows.add(row("pfa", percent(risk.falseAccept())));
            risk.conditionalFalseAccept().ifPresent(share -> rows.add(row("pfaConditional", percent(share))));
            rows.add(row("pfr", percent(risk.falseReject())));
        });
        return rows;
    }

    private static List<String> row(String key, String figure) {
        return List.of(MESSAGES.get("risk." + key), figure);
    }

    private String uncertainty(double factor) {
        return error.relative() == 0
                ? brief(factor * u())
                : MESSAGES.get("risk.ofValue", percent(factor * error.relative()));
    }

    private String interval(Limits limits) {
        if (limits.isTwoSided()) {
            return MESSAGES.get("risk.range", limit(limits.lower()), limit(limits.upper()));
        }
        return Double.isFinite(limits.upper()) ? "≤ " + limit(limits.upper()) : "≥ " + limit(limits.lower());
    }

    private String limit(double limit) {
        return limit == tolerance.lower() || limit == tolerance.upper()
                ? Numbers.text(limit)
                : Numbers.text(Double.parseDouble(Digits.beside(limit, error.at(limit) / 10)));
    }
}
