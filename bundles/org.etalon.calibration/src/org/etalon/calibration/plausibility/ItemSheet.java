package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Plan;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;

/**
 * The complete readings of one item at set points, with the yardsticks by which they are judged.
 *
 * @param points the set points that have readings
 */
record ItemSheet(
        CalibrationRecord record,
        ItemEvaluation results,
        Measurement measurement,
        List<Reading> readings,

        NavigableSet<Double> points,
        Characteristic characteristic,
        Scale device,
        Scale standard) {

    /** A value may miss its set point by a share of the point, and by a share of the largest point. */
    private static final double OF_POINT = 0.25;

    private static final double OF_REACH = 0.02;

    static List<ItemSheet> all(Evaluation evaluation) {
        return evaluation.items().stream()
                .filter(item -> item.item() instanceof Points && !item.points().isEmpty())
                .map(item -> of(evaluation.record(), item))
                .toList();
    }

    private static ItemSheet of(CalibrationRecord record, ItemEvaluation item) {
        Characteristic characteristic = Characteristic.of(record, item.measurand());
        Measurement measurement =
                Records.measurement(record, item.item(), item.phase()).orElseThrow();
        NavigableSet<Double> points = new TreeSet<>();
        List<Reading> readings = new ArrayList<>();
        for (PointEvaluation point : item.points()) {
            points.add(point.point().doubleValue());
            readings.addAll(point.readings(Stroke.NONE));
        }
        return new ItemSheet(
                record,
                item,
                measurement,
                readings,
                points,
                characteristic,
                characteristic.scale(),
                new Scale(
                        Records.standard(record, item.measurand())
                                .map(Standard::getRange)
                                .orElse(null),
                        characteristic.unit()));
    }

    Points step() {
        return (Points) results.item();
    }

    /** A reading that has a series need not state its stroke. */
    Stroke stroke(Reading reading) {
        if (reading.getStroke() != Stroke.NONE || !step().isStrokes()) {
            return reading.getStroke();
        }
        return Plan.of(record, step(), results.phase()).strokeOf(reading.getSeries());
    }

    boolean hasOutput() {
        return characteristic.output().isPresent();
    }

    /** What a faultless device shows at each point; empty while the record lacks a range that the transfer needs. */
    Optional<Map<Double, Double>> idealIndications() {
        try {
            return Optional.of(points.stream().collect(Collectors.toMap(point -> point, characteristic::expected)));
        } catch (BadInputException reportedByTheEvaluator) {
            return Optional.empty();
        }
    }

    Text name() {
        return results.phase() == Phase.AS_LEFT
                ? Plausibility.MESSAGES.text("name.asLeft", results.label())
                : results.label();
    }

    /** A reading by its place in the item, as in "Pressure, 400 Pa rising (reading 7)". */
    Text name(Reading reading) {
        return Plausibility.MESSAGES.text(
                "name.reading." + stroke(reading).name(),
                name(),
                amount(reading.getPoint()),
                measurement.getReadings().indexOf(reading) + 1);
    }

    String amount(BigDecimal value) {
        return (value.toPlainString() + " " + characteristic.unit().symbol()).strip();
    }

    /** The magnitude of the largest point. */
    double reach() {
        return Math.max(Math.abs(points.first()), Math.abs(points.last()));
    }

    /** Whether a value cannot have been meant for a set point: it is far from it, or plainly at another one. */
    boolean misses(double point, double value) {
        double off = Math.abs(value - point);
        Double next = value > point ? points.higher(point) : points.lower(point);
        double gap = next == null ? Double.POSITIVE_INFINITY : Math.abs(next - point);
        double gaps = Stream.of(points.higher(point), points.lower(point))
                .filter(Objects::nonNull)
                .mapToDouble(other -> Math.abs(other - point))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return reach() > 0
                && (off > OF_POINT * Math.abs(point) + Math.min(OF_REACH * reach(), gaps / 2)
                        || (off > OF_REACH * reach() && off > 0.8 * gap));
    }

    /** The smallest step in which the device is read at a value: its resolution, or a tenth of a division. */
    Optional<BigDecimal> step(BigDecimal value) {
        Scale scale = hasOutput() ? characteristic.indicationScale() : device;
        return scale.resolution()
                .or(() -> scale.division(value).map(division -> division.movePointLeft(1)))
                .filter(step -> step.signum() > 0);
    }
}
