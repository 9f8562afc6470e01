package org.etalon.calibration;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Rounding;

/** The readings and the results of one calibration point. */
public final class PointEvaluation {

    /**
     * A complete reading and what follows from it alone.
     *
     * @param reference what the standard showed; null in a timed series
     * @param standardCorrection what the standard's certificate adds to that
     * @param correction what the procedure adds to it, such as the head
     * @param expected the indication of a faultless device; null if it cannot be had yet
     */
    public record Row(
            Reading reading,
            int series,
            Stroke stroke,
            @Nullable BigDecimal reference,
            double standardCorrection,
            double correction,
            @Nullable Double expected) {}

    private final BigDecimal point;
    private final List<Row> rows;
    private final Map<Reading, Row> byReading = new IdentityHashMap<>();
    private final List<Figure> figures;
    private final Function<Reading, Optional<String>> singleError;

    /** For the evaluator; not for plug-ins to call. */
    public PointEvaluation(
            BigDecimal point, List<Row> rows, List<Figure> figures, Function<Reading, Optional<String>> singleError) {
        this.point = point;
        this.rows = List.copyOf(rows);
        this.figures = List.copyOf(figures);
        this.singleError = singleError;
    }

    /** For readings that state their own series and strokes, on a device without an output. */
    public PointEvaluation(
            BigDecimal point,
            List<Reading> readings,
            List<Figure> figures,
            Function<Reading, Optional<String>> singleError,
            ToDoubleFunction<BigDecimal> correction) {
        this(
                point,
                readings.stream()
                        .map(reading -> new Row(
                                reading,
                                reading.getSeries(),
                                reading.getStroke(),
                                reading.getReference(),
                                reading.getReference() == null ? 0 : correction.applyAsDouble(reading.getReference()),
                                0,
                                null))
                        .toList(),
                figures,
                singleError);
    }

    /** The set point, or the minute of a timed series. */
    public BigDecimal point() {
        return point;
    }

    /** The complete readings of a stroke in the order measured; with {@code NONE}, all of them. */
    public List<Reading> readings(Stroke stroke) {
        return rows(stroke).stream().map(Row::reading).toList();
    }

    /** As {@link #readings}, with what follows from each. */
    public List<Row> rows(Stroke stroke) {
        return rows.stream()
                .filter(row -> stroke == Stroke.NONE || row.stroke() == stroke)
                .toList();
    }

    /** The complete readings of one series. */
    public List<Reading> readingsOf(int series) {
        return rows.stream()
                .filter(row -> row.series() == series)
                .map(Row::reading)
                .toList();
    }

    /** The stroke of one of this point's readings, whether or not the reading states it. */
    public Stroke strokeOf(Reading reading) {
        return row(reading).stroke();
    }

    /** The mean indication of a faultless device, unrounded, in the indication's unit. */
    public Optional<Double> expected(Stroke stroke) {
        List<Double> known = rows(stroke).stream()
                .<Double>map(Row::expected)
                .filter(Objects::nonNull)
                .toList();
        return known.stream().reduce(Double::sum).map(sum -> sum / known.size());
    }

    /** The mean of what the procedure adds to the reference, such as the head. */
    public double correction() {
        return rows.stream().mapToDouble(Row::correction).average().orElse(0);
    }

    /** For each result, its strokes if it has them, and then the point's own. */
    public List<Figure> figures() {
        return figures;
    }

    /** One stroke's result for a quantity; with {@code NONE}, the point's. */
    public Optional<Figure> figure(String quantity, Stroke stroke) {
        return figures.stream()
                .filter(figure -> figure.quantity().equals(quantity) && figure.stroke() == stroke)
                .findFirst();
    }

    /** The mean of the reference as read, for printing: one reading as it is, several to one more decimal. */
    public Optional<BigDecimal> meanReference(Stroke stroke) {
        return mean(stroke, Row::reference);
    }

    /** The mean of the reference with all its corrections, against which errors are found; as read if it has none. */
    public Optional<BigDecimal> correctedReference(Stroke stroke) {
        double[] corrections = rows(stroke).stream()
                .filter(row -> row.reference() != null)
                .mapToDouble(row -> row.standardCorrection() + row.correction())
                .toArray();
        double shift = Arrays.stream(corrections).average().orElse(0);
        return meanReference(stroke)
                .map(mean -> shift == 0
                        ? mean
                        : Rounding.halfEven(
                                mean.doubleValue() + shift, mean.scale() + (corrections.length == 1 ? 1 : 0)));
    }

    /** The mean indication, rounded like {@link #meanReference}. */
    public Optional<BigDecimal> meanIndication(Stroke stroke) {
        return mean(stroke, row -> row.reading().getIndication());
    }

    /** For a raw record: the item's result {@code error} from one reading alone, to that result's decimals. */
    public Optional<String> errorOf(Reading reading) {
        return singleError.apply(reading);
    }

    private synchronized Row row(Reading reading) {
        if (byReading.isEmpty()) {
            rows.forEach(row -> byReading.put(row.reading(), row));
        }
        return Objects.requireNonNull(byReading.get(reading));
    }

    private Optional<BigDecimal> mean(Stroke stroke, Function<Row, @Nullable BigDecimal> column) {
        List<BigDecimal> values = rows(stroke).stream()
                .<BigDecimal>map(column::apply)
                .filter(Objects::nonNull)
                .toList();
        return values.stream()
                .reduce(BigDecimal::add)
                .map(sum -> values.size() == 1
                        ? sum
                        : sum.divide(BigDecimal.valueOf(values.size()), sum.scale() + 1, RoundingMode.HALF_EVEN));
    }
}
