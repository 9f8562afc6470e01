package org.etalon.report.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Rounding;

/** What is printed of a point besides its results, on paper and in the DCC alike. */
public final class PointValues {

    private PointValues() {}

    /** One figure as it was read; the mean of several, to one more decimal. */
    public static Optional<BigDecimal> mean(Stream<@Nullable BigDecimal> figures) {
        List<BigDecimal> values =
                figures.<BigDecimal>flatMap(Stream::ofNullable).toList();
        return values.stream()
                .reduce(BigDecimal::add)
                .map(sum -> values.size() == 1
                        ? sum
                        : sum.divide(BigDecimal.valueOf(values.size()), sum.scale() + 1, RoundingMode.HALF_EVEN));
    }

    public static Optional<BigDecimal> extra(PointEvaluation point, Stroke stroke, ExtraValue extra) {
        return mean(
                point.readings(stroke).stream().flatMap(reading -> Records.value(reading, extra.getName()).stream()));
    }

    /** The output of a faultless device, with the most digits of the indications at its point, since a table may have dropped zeros. */
    public static Optional<BigDecimal> expected(PointEvaluation point, Stroke stroke) {
        return Stream.of(stroke, Stroke.UP, Stroke.DOWN)
                .flatMap(way -> point.meanIndication(way).stream())
                .map(BigDecimal::scale)
                .max(Comparator.naturalOrder())
                .flatMap(decimals -> point.expected(stroke).map(value -> Rounding.halfEven(value, decimals)));
    }

    /** What the procedure adds to the reference, such as the head, with the reference's digits; empty if it adds nothing. */
    public static Optional<BigDecimal> correction(PointEvaluation point) {
        return point.correctedReference(Stroke.NONE)
                .filter(reference -> point.correction() != 0)
                .map(reference -> Rounding.halfEven(point.correction(), reference.scale()));
    }

    public static Optional<BigDecimal> indication(PointEvaluation point, int series) {
        return mean(point.readingsOf(series).stream().map(Reading::getIndication));
    }

    /** With its corrections. */
    public static Optional<BigDecimal> reference(PointEvaluation point, int series) {
        List<PointEvaluation.Row> rows = point.rows(Stroke.NONE).stream()
                .filter(row -> row.series() == series)
                .toList();
        double shift = rows.stream()
                .mapToDouble(row -> row.standardCorrection() + row.correction())
                .average()
                .orElse(0);
        return mean(rows.stream().map(PointEvaluation.Row::reference))
                .map(mean -> shift == 0
                        ? mean
                        : Rounding.halfEven(mean.doubleValue() + shift, mean.scale() + (rows.size() == 1 ? 1 : 0)));
    }

    /** Whether the procedure names the item's series, so that a certificate gives each of them. */
    public static boolean hasNamedSeries(ItemEvaluation item) {
        return item.item() instanceof Points points && !points.getSeries().isEmpty();
    }

    /** The name of what the device counts over a run, if that is its indication. */
    public static Optional<Text> total(Characteristic device) {
        return device.output().filter(Records::isTotal).map(output -> Labels.text(output.getLabel(), output.getName()));
    }

    /** Whether a reading is the reference at the moment of switching, with no indication. */
    public static boolean isSwitch(ItemEvaluation item) {
        return item.item() instanceof Points points && points.isSwitching();
    }
}
