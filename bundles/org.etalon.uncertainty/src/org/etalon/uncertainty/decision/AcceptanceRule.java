package org.etalon.uncertainty.decision;

import static org.etalon.uncertainty.decision.Limits.MESSAGES;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.etalon.base.Text;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.internal.math.Bisection;

/**
 * A decision rule: how far the acceptance limits lie inside the tolerance limits. Methods that take uncertainties take
 * the standard one, u, and the expanded one, U, both in the unit of the limits.
 */
public final class AcceptanceRule {

    @FunctionalInterface
    private interface Width {
        double of(Limits tolerance, Dispersion error, double expanded);
    }

    private static final double NOTHING_PASSES = Double.MAX_VALUE;
    private static final double NEGLIGIBLE = 1e-15;
    private static final int DOUBLINGS = 40;

    private final Text statement;
    private final Width width;
    /** Whether the guard band is one for the whole population, rather than that of a value on the limit. */
    private final boolean global;

    private AcceptanceRule(Text statement, Width width) {
        this(statement, width, false);
    }

    private AcceptanceRule(Text statement, Width width, boolean global) {
        this.global = global;
        this.statement = statement;
        this.width = width;
    }

    /**
     * A procedure's rule.
     *
     * @throws org.etalon.base.BadInputException if it lacks its risk, or a figure of it is impossible
     */
    public static AcceptanceRule of(DecisionRule rule) {
        BigDecimal multiplier = rule.getMultiplier();
        BigDecimal risk = rule.getRisk();
        return switch (rule.getGuardBand()) {
            case NONE -> simple();
            case EXPANDED_UNCERTAINTY -> expandedUncertainty(multiplier == null ? 1 : multiplier.doubleValue());
            case RSS -> rss();
            case DOBBERT -> dobbert();
            case TARGET_RISK -> specificRisk(risk == null ? 0 : risk.doubleValue());
        };
    }

    /** Simple acceptance: no guard band. */
    public static AcceptanceRule simple() {
        return new AcceptanceRule(MESSAGES.text("rule.simple"), (tolerance, error, expanded) -> 0);
    }

    /** w = r·U (ILAC-G8:09/2019, table 1). A negative r gives guarded rejection. */
    public static AcceptanceRule expandedUncertainty(double multiplier) {
        if (!Double.isFinite(multiplier)) {
            throw MESSAGES.badInput("rule.multiplier");
        }
        Text statement = MESSAGES.text(
                multiplier < 0 ? "rule.relaxed" : "rule.expanded",
                Math.abs(multiplier) == 1 ? "U" : Numbers.text(Math.abs(multiplier)) + " U");
        return new AcceptanceRule(statement, (tolerance, error, expanded) -> multiplier * expanded);
    }

    /** A = √(T² − U²). */
    public static AcceptanceRule rss() {
        return byRatio("rule.rss", tur -> tur < 1 ? -1 : Math.sqrt(1 - 1 / (tur * tur)));
    }

    /** Dobbert's managed guard band, which holds the global false-accept risk to 2 %; there is none above TUR 4.6. */
    public static AcceptanceRule dobbert() {
        return byRatio("rule.dobbert", tur -> 1 - (1.04 - Math.exp(0.38 * Math.log(tur) - 0.54)) / tur);
    }

    /** A = T·(1.25 − 1/TUR), of NCSLI RP-10; there is no guard band above TUR 4. */
    public static AcceptanceRule rp10() {
        return byRatio("rule.rp10", tur -> 1.25 - 1 / tur);
    }

    private static AcceptanceRule byRatio(String key, DoubleUnaryOperator factor) {
        return new AcceptanceRule(MESSAGES.text(key), (tolerance, error, expanded) -> {
            if (!tolerance.isTwoSided()) {
                throw MESSAGES.badInput("rule.oneSided");
            }
            if (tolerance.halfWidth() == 0) {
                return NOTHING_PASSES;
            }
            double kept = factor.applyAsDouble(tolerance.halfWidth() / expanded);
            return tolerance.halfWidth() * (1 - Math.min(kept, 1));
        });
    }

    /** Accepts a value only if its probability of being out of tolerance, on either side, is at most the risk. */
    public static AcceptanceRule specificRisk(double risk) {
        return new AcceptanceRule(MESSAGES.text("rule.specific", percent(risk)), (tolerance, error, expanded) -> {
            double u = error.constant();
            if (!tolerance.isTwoSided()) {
                return u * error.exceededWith(risk);
            }
            double half = tolerance.halfWidth();
            return narrowest(w -> error.above(w / u) + error.above((2 * half - w) / u) <= risk, half);
        });
    }

    /** Guarded rejection: rejects a value only if its probability of being in tolerance is at most the risk. */
    public static AcceptanceRule specificRejectionRisk(double risk) {
        return new AcceptanceRule(MESSAGES.text("rule.rejection", percent(risk)), (tolerance, error, expanded) -> {
            double u = error.constant();
            double widest = u * error.exceededWith(risk);
            double across = 2 * tolerance.halfWidth();
            return -narrowest(w -> w == widest || error.above(w / u) - error.above((across + w) / u) <= risk, widest);
        });
    }

    /** The narrowest guard band that holds the global false-accept risk of a population to the given one. */
    public static AcceptanceRule globalRisk(double risk, Population population) {
        return new AcceptanceRule(
                MESSAGES.text("rule.global", percent(risk)),
                (tolerance, error, expanded) -> narrowest(
                        w -> GlobalRisk.of(population, tolerance, tolerance.narrowed(w), error)
                                        .falseAccept()
                                <= risk,
                        Math.min(
                                tolerance.halfWidth(),
                                error.exceededWith(NEGLIGIBLE) * error.at(tolerance.farthest()))),
                true);
    }

    private static double narrowest(DoublePredicate suffices, double widest) {
        if (suffices.test(0)) {
            return 0;
        }
        return suffices.test(widest) ? Bisection.lastWhere(suffices, widest, 0) : NOTHING_PASSES;
    }

    private static String percent(double risk) {
        if (!(risk > 0 && risk <= 0.5)) {
            throw MESSAGES.badInput("rule.risk");
        }
        return Numbers.text(100 * risk) + " %";
    }

    /** The rule in a sentence, for a certificate. */
    public Text statement() {
        return statement;
    }

    /**
     * The acceptance limits; empty if the guard band leaves none.
     *
     * @throws org.etalon.base.BadInputException if the rule needs two limits and there is one
     */
    public Optional<Limits> acceptance(Limits tolerance, double u, double expanded) {
        if (!(u >= 0 && expanded >= 0 && Double.isFinite(u + expanded))) {
            throw MESSAGES.badInput("uncertainty");
        }
        return tolerance.narrowed(u == 0 || expanded == 0 ? 0 : width.of(tolerance, Dispersion.normal(u), expanded));
    }

    /**
     * The acceptance limits for any dispersion. Where the uncertainty grows with the value, each limit has the guard
     * band of a value that lies on it.
     *
     * @param k the coverage factor of U
     */
    public Optional<Limits> acceptance(Limits tolerance, Dispersion error, double k) {
        if (global || error.relative() == 0) {
            double u = error.at(tolerance.farthest());
            return tolerance.narrowed(u == 0 ? 0 : width.of(tolerance, error, k * u));
        }
        DoubleUnaryOperator band =
                value -> error.at(value) == 0 ? 0 : width.of(tolerance, error.fixedAt(value), k * error.at(value));
        double lower = -limit(-tolerance.lower(), value -> band.applyAsDouble(-value), error);
        double upper = limit(tolerance.upper(), band, error);
        return lower <= upper && upper > Double.NEGATIVE_INFINITY && lower < Double.POSITIVE_INFINITY
                ? Optional.of(new Limits(lower, upper))
                : Optional.empty();
    }

    /** The value nearest to an upper tolerance limit that lies its own guard band below it; −∞ if none does. */
    private static double limit(double tolerance, DoubleUnaryOperator band, Dispersion error) {
        if (Double.isInfinite(tolerance) || band.applyAsDouble(tolerance) == 0) {
            return tolerance;
        }
        DoublePredicate passes = value -> value + band.applyAsDouble(value) <= tolerance;
        boolean outwards = passes.test(tolerance);
        double near = tolerance;
        for (int i = 0; i < DOUBLINGS; i++) {
            double far = tolerance + Math.scalb(outwards ? error.at(tolerance) : -error.at(tolerance), i - 4);
            if (passes.test(far) != outwards) {
                return outwards ? Bisection.lastWhere(passes, near, far) : Bisection.lastWhere(passes, far, near);
            }
            near = far;
        }
        if (outwards) {
            throw MESSAGES.badInput("rule.unbounded");
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** Decides on a measured value. */
    public Decision decide(Limits tolerance, double value, double u, double expanded) {
        return decision(acceptance(tolerance, u, expanded), tolerance, value, Dispersion.normal(u));
    }

    /** Decides on a measured value with any dispersion, whose U has the coverage factor k. */
    public Decision decide(Limits tolerance, double value, Dispersion error, double k) {
        return decision(acceptance(tolerance, error, k), tolerance, value, error);
    }

    private static Decision decision(Optional<Limits> acceptance, Limits tolerance, double value, Dispersion error) {
        if (!Double.isFinite(value)) {
            throw MESSAGES.badInput("value");
        }
        boolean accepted = acceptance.filter(limits -> limits.contains(value)).isPresent();
        return new Decision(
                acceptance,
                accepted,
                accepted ? error.probabilityOutside(tolerance, value) : error.probabilityWithin(tolerance, value));
    }
}
