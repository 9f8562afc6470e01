package org.etalon.readings;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;

/** The readings that a table holds for one item in one phase, in the order measured and in the item's unit. */
public record Series(Item item, Phase phase, List<Reading> readings) {

    public Series {
        readings = List.copyOf(readings);
    }

    /** The distinct points, in the order of their first readings. */
    public List<BigDecimal> points() {
        return readings.stream()
                .map(Reading::getPoint)
                .distinct()
                .map(Plan::canonical)
                .distinct()
                .toList();
    }

    /** Makes these the measurement's points and readings, and plans the further cycles or repeats that they fill. */
    void fill(Measurement measurement, CalibrationRecord record) {
        measurement.setSetPoints(points());
        measurement.getReadings().clear();
        measurement.setCycles(0);
        measurement.setRepeats(0);
        if (item instanceof Points step && step.getSeries().isEmpty()) {
            Plan usual = Plan.of(record, item, phase);
            Map<Stroke, Integer> most = mostAtOnePoint();
            if (step.isStrokes()) {
                int both = Math.min(most.getOrDefault(Stroke.UP, 0), most.getOrDefault(Stroke.DOWN, 0));
                int cycles = Math.ceilDiv(both, usual.repeats());
                measurement.setCycles(cycles > usual.cycles() ? cycles : 0);
            } else {
                int repeats = Math.ceilDiv(most.getOrDefault(Stroke.NONE, 0), usual.cycles());
                measurement.setRepeats(repeats > usual.repeats() ? repeats : 0);
            }
        }
        measurement.getReadings().addAll(readings);
    }

    private Map<Stroke, Integer> mostAtOnePoint() {
        Map<Plan.Slot, Integer> counts = new HashMap<>();
        readings.forEach(
                reading -> counts.merge(new Plan.Slot(reading.getPoint(), reading.getStroke(), 0), 1, Integer::sum));
        Map<Stroke, Integer> most = new EnumMap<>(Stroke.class);
        counts.forEach((slot, count) -> most.merge(slot.stroke(), count, Math::max));
        return most;
    }
}
