package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Value;

/** The figures of an item's single readings, with their corrections, as formulas see them. */
final class Columns {

    private final MeasuredItem measured;
    private final MeasurandScope scope;
    private final ItemReadings readings;
    private final Characteristic characteristic;
    private final Map<Integer, Double> zeros = new HashMap<>();
    private final Map<Reading, Double> corrections = new IdentityHashMap<>();
    private final Map<Reading, Double> totals = new IdentityHashMap<>();

    Columns(MeasuredItem measured) {
        this.measured = measured;
        this.scope = measured.scope();
        this.readings = measured.readings();
        this.characteristic = scope.characteristic();
    }

    /** A column of some readings, or null if there is no column of that name. */
    @Nullable
    Value of(String name, List<NumberedReading> some) {
        Unit shown = characteristic.indicationUnit();
        for (ExtraValue extra : Records.extras(measured.item())) {
            if (name.equals(Vocabulary.identifier(extra.getName()))) {
                return series(some, one -> extra(extra, one), characteristic.unit(extra));
            }
        }
        return switch (name) {
            case "reference" -> series(withReference(some), this::reference, scope.unit());
            case "indication" -> series(some, this::indication, shown);
            case "expected" -> series(withReference(some), this::expected, shown);
            case "deviation" -> series(withReference(some), this::deviation, shown.difference());
            case "zero" -> series(withReference(some), this::zero, shown.difference());
            case "net" -> series(withReference(some), one -> deviation(one) - zero(one), shown.difference());
            case "correction" ->
                series(withReference(some), this::allCorrections, scope.unit().difference());
            default -> null;
        };
    }

    Value series(List<NumberedReading> some, ToDoubleFunction<NumberedReading> column, Unit unit) {
        Value series = Value.series(some.stream().mapToDouble(column).toArray(), unit);
        if (some.size() < 2) {
            return series;
        }
        Comparator<NumberedReading> byTime = byTime(some);
        return series.timed(some.indexOf(Collections.min(some, byTime)), some.indexOf(Collections.max(some, byTime)));
    }

    /** A reading for a report. What cannot be had yet is left out; the results say why. */
    PointEvaluation.Row row(NumberedReading one) {
        BigDecimal reference = readings.reference(one);
        return new PointEvaluation.Row(
                one.reading(),
                one.series(),
                one.stroke(),
                reference,
                reference == null
                        ? 0
                        : ifKnown(() -> scope.correction(reference)).orElse(0.0),
                reference == null ? 0 : ifKnown(() -> correction(one)).orElse(0.0),
                reference == null ? null : ifKnown(() -> expected(one)).orElse(null));
    }

    private static Optional<Double> ifKnown(Supplier<Double> calculation) {
        try {
            return Optional.of(calculation.get());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private List<NumberedReading> withReference(List<NumberedReading> some) {
        return some.stream().filter(one -> readings.reference(one) != null).toList();
    }

    private double standardReading(NumberedReading one) {
        BigDecimal shown = Objects.requireNonNull(readings.reference(one));
        return shown.doubleValue() + scope.correction(shown);
    }

    private double reference(NumberedReading one) {
        return standardReading(one) + correction(one);
    }

    private double allCorrections(NumberedReading one) {
        return scope.correction(Objects.requireNonNull(readings.reference(one))) + correction(one);
    }

    private double correction(NumberedReading one) {
        if (!(measured.item() instanceof Points step) || !FormulaScope.given(step.getCorrection())) {
            return 0;
        }
        Double known = corrections.get(one.reading());
        if (known == null) {
            FormulaScope alone =
                    measured.whole().only(one).with("reference", Value.of(standardReading(one), scope.unit()));
            known = scope.once(
                    one,
                    step.getCorrection(),
                    () -> alone.number(step.getCorrection(), scope.unit().difference()));
            corrections.put(one.reading(), known);
        }
        return known;
    }

    /** An output is read with a standard, whose certificate corrects it. */
    private double indication(NumberedReading one) {
        return corrected(readings.indication(one), scope.output());
    }

    private static double corrected(BigDecimal shown, Optional<MeasurandScope> readWith) {
        return shown.doubleValue()
                + readWith.map(other -> other.correction(shown)).orElse(0.0);
    }

    private double expected(NumberedReading one) {
        if (!characteristic.isTotal()) {
            return characteristic.expected(reference(one));
        }
        Double known = totals.get(one.reading());
        if (known == null) {
            String formula = characteristic.output().orElseThrow().getTotal();
            known = scope.once(
                    List.of(formula, one),
                    formula,
                    () -> measured.whole().only(one).number(formula, characteristic.indicationUnit()));
            totals.put(one.reading(), known);
        }
        return known;
    }

    private double deviation(NumberedReading one) {
        return indication(one) - expected(one);
    }

    /** The deviation at zero with which a reading's cycle began (DKD-R 6-1); 0 if zero is no point. */
    private double zero(NumberedReading one) {
        if (zeros.isEmpty()) {
            zeros.putAll(readings.at(BigDecimal.ZERO).stream()
                    .collect(Collectors.groupingBy(
                            NumberedReading::series, Collectors.averagingDouble(this::deviation))));
        }
        int start = one.stroke() == Stroke.DOWN ? one.series() - 1 : one.series();
        if (!zeros.isEmpty() && !zeros.containsKey(start)) {
            throw RecordFault.tooFew(MESSAGES.text("item.noSeriesZero", measured.name(), start), one.reading());
        }
        return zeros.getOrDefault(start, 0.0);
    }

    private double extra(ExtraValue extra, NumberedReading one) {
        BigDecimal shown = Records.value(one.reading(), extra.getName())
                .orElseThrow(() -> RecordFault.missing(
                        MESSAGES.text("missing.value", Names.within(measured.name(), Names.of(extra))), one.reading()));
        Unit unit = characteristic.unit(extra);
        return shown.doubleValue()
                + scope.other(Vocabulary.identifier(extra.getName()))
                        .filter(other -> unit.isConvertibleTo(other.unit()))
                        .map(other -> other.unit()
                                .difference()
                                .convert(other.correction(unit.convert(shown, other.unit())), unit.difference()))
                        .orElse(0.0);
    }

    /** By the clock if every reading has a time; otherwise, and within one tick of it, in measuring order. */
    private Comparator<NumberedReading> byTime(List<NumberedReading> some) {
        Comparator<NumberedReading> order;
        if (!(measured.item() instanceof Points step)) {
            return Comparator.comparing(NumberedReading::point).thenComparingInt(NumberedReading::position);
        } else if (step.isStrokes()) {
            Stroke upwards = Planner.risesDownwards(step, scope.deviceScale()) ? Stroke.DOWN : Stroke.UP;
            order = Comparator.comparingInt(NumberedReading::series)
                    .thenComparing(one ->
                            one.stroke() == upwards ? one.point() : one.point().negate());
        } else {
            order = Comparator.comparingInt(one -> one.reading().getSeries());
        }
        order = order.thenComparingInt(NumberedReading::position);
        return some.stream().allMatch(one -> one.reading().getTime() != null)
                ? Comparator.comparing((NumberedReading one) -> one.reading().getTime())
                        .thenComparing(order)
                : order;
    }
}
