package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.Result;
import org.etalon.quantity.Rounding;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Decision;
import org.etalon.uncertainty.decision.Limits;

/** Holds an unrounded result against its limits, and rounds both for display. */
final class Tolerances {

    private static final MathContext MAGNITUDE_DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);

    /** A bound such as 1.00025 has its information in its last digits. */
    private static final MathContext BOUND_DIGITS = new MathContext(7, RoundingMode.HALF_EVEN);

    private Tolerances() {}

    /** The value at the last place of its uncertainty; with none, to so many decimals. */
    static String reported(double value, @Nullable Uncertainty uncertainty, int decimals) {
        return uncertainty == null
                ? Rounding.halfEven(value, decimals).toPlainString()
                : uncertainty.rounding().report(value, uncertainty.expanded()).value();
    }

    static Tolerance of(
            double value,
            double nominal,
            Limits limits,
            @Nullable Uncertainty uncertainty,
            Result result,
            @Nullable DecisionRule rule) {
        boolean within = limits.contains(value);
        Tolerance.Decision decision = rule == null || uncertainty == null
                ? null
                : decide(value, nominal, limits, uncertainty, AcceptanceRule.of(rule));
        Verdict verdict = null;
        if (decision != null) {
            verdict = decision.accepted() ? Verdict.PASS : Verdict.FAIL;
        } else if (rule != null && !within) {
            verdict = Verdict.FAIL;
        } else if (rule != null && (rule.getGuardBand() == GuardBand.NONE || !FormulaScope.given(result.getBudget()))) {
            verdict = Verdict.PASS;
        }
        return new Tolerance(
                reach(limits, nominal),
                reported(limits.lower(), limits.upper(), result),
                within,
                decision,
                limits.lower(),
                limits.upper(),
                verdict);
    }

    /** How far the farther finite limit lies from the nominal value. */
    static double reach(Limits limits, double nominal) {
        return DoubleStream.of(limits.lower(), limits.upper())
                .filter(Double::isFinite)
                .map(limit -> Math.abs(limit - nominal))
                .max()
                .orElseThrow();
    }

    /** The tolerance of a result that is within its limits, but has a reading that is not and must be. */
    static Tolerance exceeded(Tolerance of) {
        Tolerance.Decision decision = of.decision();
        return new Tolerance(
                of.limit(),
                of.reported(),
                false,
                decision == null ? null : new Tolerance.Decision(decision.acceptanceLimit(), false, decision.risk()),
                of.lower(),
                of.upper(),
                of.verdict() == null ? null : Verdict.FAIL);
    }

    static Tolerance times(Tolerance of, double factor, Result result) {
        Tolerance.Decision decision = of.decision();
        return new Tolerance(
                of.limit() * factor,
                reported(of.lower() * factor, of.upper() * factor, result),
                of.within(),
                decision == null
                        ? null
                        : new Tolerance.Decision(
                                decision.acceptanceLimit() * factor, decision.accepted(), decision.risk()),
                of.lower() * factor,
                of.upper() * factor,
                of.verdict());
    }

    private static Tolerance.Decision decide(
            double value, double nominal, Limits limits, Uncertainty uncertainty, AcceptanceRule rule) {
        Decision decision = rule.decide(limits, value, uncertainty.standard(), uncertainty.expanded());
        return new Tolerance.Decision(
                decision.acceptance().map(accepted -> reach(accepted, nominal)).orElse(0.0),
                decision.accepted(),
                limits.probabilityOutside(value, uncertainty.standard()));
    }

    private static String reported(double lower, double upper, Result result) {
        if (lower == -upper) {
            return (result.isSigned() ? "±" : "≤") + digits(upper, MAGNITUDE_DIGITS);
        }
        if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
            return Double.isFinite(lower) ? "≥" + digits(lower, BOUND_DIGITS) : "≤" + digits(upper, BOUND_DIGITS);
        }
        return digits(lower, BOUND_DIGITS) + " … " + digits(upper, BOUND_DIGITS);
    }

    private static String digits(double limit, MathContext precision) {
        BigDecimal digits = Plan.canonical(Rounding.decimal(limit).round(precision));
        return (digits.precision() == 1 && digits.scale() == 0 && limit != 0 ? digits.setScale(1) : digits)
                .toPlainString();
    }
}
