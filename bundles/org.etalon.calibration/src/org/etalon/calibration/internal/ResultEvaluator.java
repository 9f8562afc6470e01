package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.SingleReadings;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.formula.Value;

/** Makes the figures of one result at one point, or for one whole item: value, uncertainty, limit and verdict. */
final class ResultEvaluator {

    private static final int MOST_DECIMALS = 15;

    private final Result result;
    private final ReadingsScope scope;
    private final MeasuredItem measured;
    private final ResultValues values;
    private final Text where;
    private final Findings findings;
    private final Unit unit;

    /** Whether the device's verdict depends on it. */
    private final boolean judged;

    ResultEvaluator(Result result, ReadingsScope scope, Text place, Findings findings) {
        this.result = result;
        this.scope = scope;
        this.measured = scope.measured();
        this.values = measured.results();
        this.where = Names.within(place, Names.of(result));
        this.findings = findings;
        this.unit = values.unit(result);
        this.judged = !result.getLimits().isEmpty();
    }

    /** A figure for each stroke if the result takes them apart, and then the point's own: that of the worse stroke. */
    List<Figure> evaluate() {
        Map<ReadingsScope, Double> found = new LinkedHashMap<>();
        for (ReadingsScope part : ResultValues.parts(result, scope)) {
            Optional<Optional<Double>> value = attempt(() -> values.value(result, part));
            if (value.isEmpty()) {
                return List.of();
            }
            value.get().ifPresent(number -> found.put(part, number));
        }
        if (found.isEmpty()) {
            return List.of();
        }
        Uncertainty uncertainty = uncertainty().orElse(null);
        Limits limits = attempt(() -> values.limits(result, scope))
                .flatMap(Function.identity())
                .orElse(null);
        List<Figure> figures = new ArrayList<>();
        found.forEach((part, value) -> figures.add(figure(part, value, uncertainty, limits)));
        Figure worst = WorstPoint.worst(figures);
        reportExcess(worst);
        if (worst.stroke() != Stroke.NONE) {
            figures.add(Figures.forPoint(worst));
        }
        return figures;
    }

    /** A verification states no uncertainty, so what only that needs does not keep it from being printed. */
    private Optional<Uncertainty> uncertainty() {
        Supplier<Optional<Uncertainty>> budget = () -> values.uncertainty(result, scope);
        Optional<Optional<Uncertainty>> found = measured.scope().record().getPurpose() == Purpose.VERIFICATION
                ? findings.attempt(
                        where,
                        result,
                        budget,
                        gap -> findings.warn(MESSAGES.text("result.withoutU", gap.text()), gap.place()))
                : findings.attempt(where, result, budget);
        return found.flatMap(Function.identity());
    }

    private <T> Optional<T> attempt(Supplier<T> calculation) {
        return judged ? findings.require(where, result, calculation) : findings.attempt(where, result, calculation);
    }

    private Figure figure(
            ReadingsScope part, double value, @Nullable Uncertainty uncertainty, @Nullable Limits limits) {
        String symbol = result.getUnitOf() == UnitSource.FIXED ? Objects.toString(result.getUnit(), "") : unit.symbol();
        double nominal = attempt(() -> values.nominal(result, scope)).orElse(0.0);
        int decimals = decimals();
        Figure figure = new Figure(
                measured.item(),
                measured.phase(),
                result,
                scope.point(),
                part.stroke(),
                value,
                symbol,
                FormulaScope.given(result.getPrintedUnit()) ? result.getPrintedUnit() : symbol,
                Tolerances.reported(value, uncertainty, decimals),
                uncertainty,
                limits == null
                        ? null
                        : this.<@Nullable Tolerance>attempt(() -> tolerance(part, value, nominal, limits, uncertainty))
                                .orElse(null),
                isRatio() ? 1 : nominal,
                decimals,
                null,
                measured.accreditation().excludes(scope.point()));
        return FormulaScope.given(result.getAlsoUnit())
                ? findings.attempt(where, result, () -> Figures.alsoIn(figure, result.getAlsoUnit(), alsoFactor()))
                        .orElse(figure)
                : figure;
    }

    private Tolerance tolerance(
            ReadingsScope part, double value, double nominal, Limits limits, @Nullable Uncertainty uncertainty) {
        DecisionRule rule = measured.scope().record().getProcedure().getDecisionRule();
        Tolerance tolerance = Tolerances.of(value, nominal, limits, uncertainty, result, rule);
        if (rule != null && tolerance.verdict() == null) {
            findings.lack(MESSAGES.text("result.noGuardBand", Names.within(measured.name(), Names.of(result))));
        }
        boolean strays = result.getSingleReadings() != SingleReadings.UNCHECKED
                && tolerance.within()
                && reportStrays(part, limits, tolerance);
        return strays && result.getSingleReadings() == SingleReadings.BINDING
                ? Tolerances.exceeded(tolerance)
                : tolerance;
    }

    /** Points out each reading that is beyond the limit by itself. */
    private boolean reportStrays(ReadingsScope part, Limits limits, Tolerance tolerance) {
        boolean any = false;
        for (NumberedReading one : part.readings()) {
            double alone = scope.only(one).number(result.getFormula(), unit);
            if (!limits.contains(alone)) {
                any = true;
                findings.pointOut(
                        MESSAGES.text(
                                "result.readingExceeds",
                                where,
                                one.series(),
                                Numbers.text(alone, 5),
                                unit.symbol(),
                                tolerance.reported()),
                        one.reading());
            }
        }
        return any;
    }

    /** Whether it states no nominal value, and is a pure number that is 1 for a faultless device, as a meter factor is. */
    private boolean isRatio() {
        if (FormulaScope.given(result.getNominal()) || !unit.equals(Unit.ONE) || !result.isSigned()) {
            return false;
        }
        try {
            Value expected = measured.columns().of("expected", scope.readings());
            return expected != null
                    && Math.abs(scope.with("indication", expected).number(result.getFormula(), unit) - 1) < 1e-9;
        } catch (BadInputException notForSuchADevice) {
            return false;
        }
    }

    /** A step of 0.005 or 0.0025 has three or four places; one that was converted from another unit has those of two digits. */
    private int decimals() {
        if (FormulaScope.given(result.getDecimalsFrom())) {
            try {
                BigDecimal step = Rounding.significant(scope.number(result.getDecimalsFrom(), unit.difference()), 2);
                if (step.signum() > 0) {
                    return Math.clamp(step.stripTrailingZeros().scale(), 0, MOST_DECIMALS);
                }
            } catch (RecordFault notEntered) {
                // The written decimals serve until it is.
            } catch (BadInputException e) {
                findings.refuse(e.at(where).text(), result);
            }
        }
        return writtenDecimals();
    }

    /** The written decimals belong to the written unit: four in MPa are one in kPa. */
    private int writtenDecimals() {
        Unit written = Unit.parse(result.getUnit()).difference();
        return result.getUnitOf() != UnitSource.FIXED && written.isConvertibleTo(unit.difference())
                ? Figures.decimals(
                        result.getDecimals(), written.to(unit.difference()).factor())
                : result.getDecimals();
    }

    private double alsoFactor() {
        Value times = FormulaScope.given(result.getAlsoTimes()) ? scope.evaluate(result.getAlsoTimes()) : Value.of(1);
        return times.number()
                * unit.times(times.unit())
                        .to(Unit.parse(result.getAlsoUnit()).difference())
                        .factor();
    }

    /** With more digits than the certificate's, since a value may round to its limit and still exceed it. */
    private void reportExcess(Figure figure) {
        Tolerance tolerance = figure.tolerance();
        if (tolerance != null && figure.exceedsLimitItself()) {
            findings.warn(
                    MESSAGES.text(
                            "result.exceeds",
                            where,
                            Numbers.text(figure.value(), 5),
                            figure.printedUnit(),
                            tolerance.reported()),
                    scope.along(figure.stroke()).readings().getFirst().reading());
        }
    }
}
