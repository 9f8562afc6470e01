package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.budget.Budget;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Limit;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.formula.Value;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;

/**
 * The values, limits and uncertainties of an item's results. Each is calculated when it is first asked for, so that
 * results and budgets may use each other in any order that does not lead in a circle.
 */
final class ResultValues {

    private record Key(
            String what,
            Result result,
            Phase phase,
            @Nullable BigDecimal point,
            Stroke stroke) {}

    private final MeasuredItem measured;
    private final MeasurandScope scope;
    private final Findings findings;
    private final Map<Key, Optional<Double>> values = new HashMap<>();
    private final Map<Key, Uncertainty> uncertainties = new HashMap<>();

    ResultValues(MeasuredItem measured, Findings findings) {
        this.measured = measured;
        this.scope = measured.scope();
        this.findings = findings;
    }

    Unit unit(Result result) {
        return scope.characteristic().unit(result);
    }

    /** The result from the readings in view; empty where its condition does not hold. */
    Optional<Double> value(Result result, ReadingsScope view) {
        Key key = key("result", result, view);
        Optional<Double> known = values.get(key);
        if (known == null) {
            known = calculate(
                    key,
                    view,
                    () -> view.holds(result.getWhen())
                            ? Optional.of(view.number(result.getFormula(), unit(result)))
                            : Optional.<Double>empty());
            values.put(key, known);
        }
        return known;
    }

    /** What a faultless device would give, as the procedure states it. */
    double nominal(Result result, ReadingsScope view) {
        return FormulaScope.given(result.getNominal())
                ? calculate(key("nominal", result, view), view, () -> view.number(result.getNominal(), unit(result)))
                : 0;
    }

    /** The first of a result's limits that applies at a point, in the result's unit. */
    Optional<Limits> limits(Result result, ReadingsScope view) {
        return calculate(
                key("limit", result, view),
                view,
                () -> result.getLimits().stream()
                        .filter(limit -> limit.getSegment() == 0 || limit.getSegment() == view.segment())
                        .filter(limit -> !limit.isAsLeftOnly() || measured.phase() == Phase.AS_LEFT)
                        .filter(limit -> view.holds(limit.getWhen()))
                        .findFirst()
                        .map(limit -> limits(limit, result, view)));
    }

    /** The uncertainty at a point; empty for a result without a budget. */
    Optional<Uncertainty> uncertainty(Result result, ReadingsScope view) {
        if (!FormulaScope.given(result.getBudget())) {
            return Optional.empty();
        }
        Key key = key("U", result, view);
        Uncertainty known = uncertainties.get(key);
        if (known == null) {
            known = calculate(key, view, () -> evaluateBudget(result, view));
            uncertainties.put(key, known);
        }
        return Optional.of(known);
    }

    /** The value of a name such as {@code result.hysteresis} or {@code U.error}. */
    @Nullable
    Value lookUp(String what, String quantity, ReadingsScope view) {
        Result result = measured.item().getResults().stream()
                .filter(candidate -> quantity.equals(Vocabulary.identifier(candidate.getQuantity())))
                .findFirst()
                .orElse(null);
        if (result == null) {
            return null;
        }
        Unit unit = what.equals("result") || what.equals("previous")
                ? unit(result)
                : unit(result).difference();
        if (result.getScope() != ResultScope.ITEM && view.point() == null && !what.equals("limit")) {
            return Value.series(
                    measured.readings().points().stream()
                            .flatMap(point -> figure(what, result, view.at(point)).stream())
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    unit);
        }
        Text name = Names.within(measured.name(), Names.of(result));
        return Value.of(
                figure(what, result, result.getScope() == ResultScope.ITEM ? view.at(null) : view)
                        .orElseThrow(() -> RecordFault.missing(MESSAGES.text("missing." + what, name), result)),
                unit);
    }

    private Optional<Double> figure(String what, Result result, ReadingsScope view) {
        ReadingsScope both = view.along(Stroke.NONE);
        Stroke stroke = result.getScope() == ResultScope.STROKE ? view.stroke() : Stroke.NONE;
        if (both.readings().isEmpty()) {
            return Optional.empty();
        }
        return switch (what) {
            case "U" -> uncertainty(result, both).map(Uncertainty::expanded);
            case "u" -> uncertainty(result, both).map(Uncertainty::standard);
            case "limit" -> limits(result, both).map(limits -> Tolerances.reach(limits, nominal(result, both)));
            case "previous" -> PreviousResults.find(measured, result, view.point(), stroke);
            default -> stroke != Stroke.NONE ? value(result, view.along(stroke)) : worst(result, both);
        };
    }

    /** The readings that each evaluation of a result's formula sees at a point. */
    static List<ReadingsScope> parts(Result result, ReadingsScope there) {
        List<ReadingsScope> strokes = result.getScope() != ResultScope.STROKE
                ? List.of()
                : Stream.of(Stroke.UP, Stroke.DOWN)
                        .map(there::along)
                        .filter(part -> !part.readings().isEmpty())
                        .toList();
        return strokes.isEmpty() ? List.of(there) : strokes;
    }

    private Optional<Double> worst(Result result, ReadingsScope there) {
        List<Double> found = parts(result, there).stream()
                .flatMap(part -> value(result, part).stream())
                .toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        double nominal = nominal(result, there);
        return Optional.of(WorstPoint.largest(found, value -> value - nominal));
    }

    private Limits limits(Limit limit, Result result, ReadingsScope view) {
        Unit unit = unit(result);
        double magnitude = Double.POSITIVE_INFINITY;
        if (FormulaScope.given(limit.getFormula())) {
            magnitude = view.number(limit.getFormula(), unit.difference());
            if (magnitude < 0) {
                throw MESSAGES.badInput("formula.negativeLimit", limit.getFormula());
            }
        }
        double nominal = nominal(result, view);
        return new Limits(
                FormulaScope.given(limit.getLower()) ? view.number(limit.getLower(), unit) : nominal - magnitude,
                FormulaScope.given(limit.getUpper()) ? view.number(limit.getUpper(), unit) : nominal + magnitude);
    }

    private Uncertainty evaluateBudget(Result result, ReadingsScope view) {
        Budget template = scope.record().getProcedure().getBudgets().stream()
                .filter(budget -> result.getBudget().equals(budget.getName()))
                .findFirst()
                .orElseThrow();
        BudgetResult gum =
                Gum.evaluate(new BudgetBinder(view, findings).bind(template)).requireValid();
        Unit step = unit(result).difference();
        Estimate estimate = gum.outputs().getFirst();
        double factor = estimate.unit().difference().to(step).factor();
        double least =
                FormulaScope.given(result.getLeastUncertainty()) ? view.number(result.getLeastUncertainty(), step) : 0;
        double capability = factor * measured.accreditation().floor(template, estimate, view.point());
        Uncertainty uncertainty = new Uncertainty(gum, factor, Math.max(least, capability));
        if (uncertainty.expanded() == 0) {
            throw MESSAGES.badInput("result.noUncertainty");
        }
        Text ofItem = Names.within(measured.name(), Names.of(result));
        if (uncertainty.isRaised() && capability > least) {
            findings.note(MESSAGES.text("scope.raised", ofItem), result);
        }
        gum.findings()
                .forEach(finding -> findings.add(
                        new Finding(finding.severity(), MESSAGES.text("at", ofItem, finding.message()), template)));
        return uncertainty;
    }

    private Key key(String what, Result result, ReadingsScope view) {
        return new Key(what, result, measured.phase(), view.point(), view.stroke());
    }

    /** While readings are missing, a formula that fails is taken to fail for want of them. */
    private <T> T calculate(Key key, ReadingsScope view, Supplier<T> calculation) {
        try {
            return view.once(
                    key, key.what() + "." + Vocabulary.identifier(key.result().getQuantity()), calculation);
        } catch (FormulaException e) {
            if (measured.coverage().explains(e, view.point())) {
                Text name = Names.within(measured.name(), Names.of(key.result()));
                throw RecordFault.tooFew(
                        MESSAGES.text(key.what().equals("U") ? "result.tooFewForU" : "result.tooFew", name),
                        key.result());
            }
            throw e;
        }
    }
}
