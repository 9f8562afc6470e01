package org.etalon.calibration.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Records;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Value;

/**
 * What formulas know of some readings: a whole item's, one point's, or a part of those. A selector before a name, as in
 * {@code atZero.down.indication}, looks the rest of the name up in another such scope.
 */
final class ReadingsScope extends FormulaScope {

    /** The share of the span over which the slope of a transfer is taken. */
    private static final double SLOPE_STEP = 1e-5;

    private final MeasuredItem measured;
    private final MeasurandScope outer;
    private final @Nullable BigDecimal point;
    private final Stroke stroke;
    private final List<NumberedReading> readings;

    /** The scope of a whole item. */
    ReadingsScope(MeasuredItem measured) {
        this(measured, null, Stroke.NONE, any -> true);
    }

    private ReadingsScope(
            MeasuredItem measured, @Nullable BigDecimal point, Stroke stroke, Predicate<NumberedReading> filter) {
        this(
                measured,
                point,
                stroke,
                (point == null ? measured.readings().all() : measured.readings().at(point))
                        .stream().filter(filter).toList());
    }

    private ReadingsScope(
            MeasuredItem measured, @Nullable BigDecimal point, Stroke stroke, List<NumberedReading> readings) {
        super(measured.scope());
        this.measured = measured;
        this.outer = measured.scope();
        this.point = point;
        this.stroke = stroke;
        this.readings = readings;
    }

    /** The same stroke at a point, or with null over the whole item. */
    ReadingsScope at(@Nullable BigDecimal setPoint) {
        return new ReadingsScope(measured, setPoint, stroke, one -> stroke == Stroke.NONE || one.stroke() == stroke);
    }

    /** One stroke here, or with {@code NONE} all the readings. */
    ReadingsScope along(Stroke way) {
        return new ReadingsScope(measured, point, way, one -> way == Stroke.NONE || one.stroke() == way);
    }

    ReadingsScope only(NumberedReading reading) {
        return new ReadingsScope(measured, reading.point(), reading.stroke(), List.of(reading));
    }

    MeasuredItem measured() {
        return measured;
    }

    @Nullable
    BigDecimal point() {
        return point;
    }

    Stroke stroke() {
        return stroke;
    }

    List<NumberedReading> readings() {
        return readings;
    }

    /** Where the standard stood: the mean reference of the whole point, in decimal. */
    BigDecimal level() {
        return measured.readings().level(point);
    }

    /** Where another measurand's standard stood meanwhile, in its unit. */
    BigDecimal level(MeasurandScope other) {
        if (other.measurand() == outer.measurand()) {
            return level();
        }
        if (outer.characteristic().output().filter(other.measurand()::equals).isPresent()) {
            return Rounding.decimal(outer.characteristic().expected(level().doubleValue()));
        }
        Value extra =
                measured.columns().of(Vocabulary.identifier(other.measurand().getName()), unfiltered());
        if (extra != null) {
            return Rounding.decimal(
                    Arrays.stream(extra.to(other.unit()).numbers()).average().orElse(0));
        }
        // With no reading of it, its accuracy is taken where it is worst.
        return Rounding.decimal(other.figure("standard.upper"));
    }

    /** The accuracy of a measurand's standard here. Of several loads of a piston gauge, the least accurate counts. */
    StandardAccuracy accuracy(MeasurandScope of) {
        if (of.measurand() != outer.measurand() || !of.isCalculated()) {
            return of.accuracy(level(of));
        }
        return unfiltered().stream()
                .map(one -> of.accuracy(one.reading(), measured.readings().level(one.point())))
                .max(Comparator.comparingDouble(StandardAccuracy::bound))
                .orElseGet(() -> of.accuracy(level()));
    }

    /** The segment of the scale. The set point chooses it, so a reference just below a change of division does not. */
    int segment() {
        return outer.deviceScale().segment(mark());
    }

    @Override
    @Nullable
    Value lookUp(String name, FormulaScope asker) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            return plain(name, asker);
        }
        String first = name.substring(0, dot);
        String rest = name.substring(dot + 1);
        if (Vocabulary.isSelector(first)) {
            ReadingsScope selected = select(first);
            return selected.lookUp(rest, selected);
        }
        if (Vocabulary.OF_RESULTS.contains(first)) {
            return measured.results().lookUp(first, rest, this);
        }
        Optional<MeasurandScope> ofStandard = name.equals("standard.mpe")
                ? Optional.of(outer)
                : rest.equals("standard.mpe") ? outer.other(first) : Optional.empty();
        return ofStandard.isPresent()
                ? Value.of(
                        accuracy(ofStandard.get()).bound(),
                        ofStandard.get().unit().difference())
                : outer.lookUp(name, asker);
    }

    private @Nullable Value plain(String name, FormulaScope asker) {
        // An extra value of the reading goes before the room's condition of the same name.
        boolean extra = Records.extras(measured.item()).stream()
                .anyMatch(one -> name.equals(Vocabulary.identifier(one.getName())));
        Optional<Value> declared =
                extra || Vocabulary.isReserved(name) ? Optional.empty() : outer.declared(name, asker);
        if (declared.isPresent()) {
            return declared.get();
        }
        return switch (name) {
            case "point" -> setPoints();
            case "n" -> Value.of(readings.size());
            case "nStroke" -> Value.of(fewestOfAnyStroke());
            case "segment" -> Value.of(segment());
            case "division" ->
                outer.known(outer.deviceScale().division(mark()), outer.unit().difference(), true, "missing.division");
            case "sensitivity" ->
                Value.of(sensitivity(), outer.characteristic().unit(UnitSource.INDICATION_PER_MEASURAND, null));
            case "study" ->
                outer.record().getStudies().stream()
                                .anyMatch(study -> BudgetBinder.serves(study, measured.item())
                                        && SetPoints.given(study.getReadings()).size() > 1)
                        ? truth(true)
                        : null;
            case "asLeft" -> truth(measured.phase() == Phase.AS_LEFT);
            default -> {
                // A selector alone serves "has", as in has.M4.
                Value column = Vocabulary.isSelector(name)
                        ? measured.columns().of("indication", select(name).readings)
                        : measured.columns().of(name, readings);
                yield column != null ? column : outer.lookUp(name, asker);
            }
        };
    }

    private ReadingsScope select(String selector) {
        ItemReadings all = measured.readings();
        return switch (selector) {
            case "up" ->
                new ReadingsScope(measured, point, Stroke.UP, one -> one.stroke() == Stroke.UP && all.isPaired(one));
            case "down" ->
                new ReadingsScope(
                        measured, point, Stroke.DOWN, one -> one.stroke() == Stroke.DOWN && all.isPaired(one));
            case "rising" -> along(Stroke.UP);
            case "falling" -> along(Stroke.DOWN);
            case "all" -> at(null);
            case "atZero" -> at(BigDecimal.ZERO);
            case "atLowest" ->
                at(all.points().stream().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO));
            case "atHighest" ->
                at(all.points().stream().max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO));
            case "asFound" -> measured.asFound().whole().along(stroke).at(point);
            default -> {
                int series = Integer.parseInt(selector.substring(1));
                yield new ReadingsScope(
                        measured, point, measured.plan().strokeOf(series), one -> one.series() == series);
            }
        };
    }

    private List<NumberedReading> unfiltered() {
        BigDecimal one = point;
        return one == null ? measured.readings().all() : measured.readings().at(one);
    }

    private BigDecimal mark() {
        BigDecimal one = point;
        return one != null && measured.item() instanceof Points ? one : level();
    }

    /**
     * The slope of the transfer. A square root is vertical at its lower limit, so there the slope is the secant over
     * the standard's own error, which gives the change of output that this error can cause.
     */
    private double sensitivity() {
        if (outer.output().isEmpty()) {
            return 1;
        }
        double lower = outer.figure("device.lower");
        double step = SLOPE_STEP * outer.figure("device.span");
        double from = level().doubleValue() - step;
        double to = from + 2 * step;
        double bound = outer.standard().map(Standard::getAccuracy).isPresent()
                ? accuracy(outer).bound()
                : 0;
        if (from < lower + bound) {
            from = lower;
            to = lower + Math.max(2 * step, bound);
        }
        return (outer.characteristic().expected(to) - outer.characteristic().expected(from)) / (to - from);
    }

    private Value setPoints() {
        Unit unit = measured.item() instanceof Points ? outer.unit() : Unit.parse("min");
        BigDecimal one = point;
        return one != null
                ? Value.of(one.doubleValue(), unit)
                : measured.columns().series(readings, each -> each.point().doubleValue(), unit);
    }

    private long fewestOfAnyStroke() {
        return Stroke.VALUES.stream()
                .mapToLong(way ->
                        readings.stream().filter(one -> one.stroke() == way).count())
                .filter(count -> count > 0)
                .min()
                .orElse(0);
    }
}
