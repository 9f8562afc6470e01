package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etalon.calibration.internal.NumberedReading;
import org.etalon.calibration.internal.Planner;
import org.etalon.calibration.internal.SeriesNumbers;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Item;

/**
 * The readings that an item calls for on one device.
 *
 * @param points the set points, or the minutes of a timed series; rising if there are strokes
 * @param series the passes through the points, in order
 * @param holdSeconds the hold at the top of each rising stroke
 */
public record Plan(
        List<BigDecimal> points,
        boolean strokes,
        int cycles,
        int repeats,
        List<PlannedSeries> series,
        int holdSeconds) {

    /** The most series that a procedure may list. */
    public static final int MOST_LISTED = 100;

    /**
     * The place of one reading.
     *
     * @param index its position, from 0, among the readings of its point and stroke
     */
    public record Slot(BigDecimal point, Stroke stroke, int index) {

        /** 50 and 50.0 are one point. */
        public Slot {
            point = canonical(point);
        }
    }

    public Plan {
        points = List.copyOf(points);
        series = List.copyOf(series);
    }

    /** A plan of ordinary cycles. */
    public Plan(List<BigDecimal> points, boolean strokes, int cycles, int repeats) {
        this(points, strokes, cycles, repeats, Planner.cycles(points, strokes, cycles, repeats), 0);
    }

    /**
     * The record's own points, cycles and repeats where it has them, and otherwise the procedure's. With no points in
     * either, they follow from the device's range; with no range there are none. An optional series is planned once it
     * has a reading, or when the record's cycles reach it.
     */
    public static Plan of(CalibrationRecord record, Item item, Phase phase) {
        return Planner.plan(record, item, phase);
    }

    /** Every reading's place, in measuring order. */
    public List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (PlannedSeries pass : series) {
            int first = ordinal(pass.number()) * repeats;
            for (BigDecimal point : pass.points()) {
                IntStream.range(0, repeats)
                        .forEach(repeat -> slots.add(new Slot(point, pass.stroke(), first + repeat)));
            }
        }
        return slots;
    }

    /** The direction of a series. Of those that are not planned, the odd ones rise. */
    public Stroke strokeOf(int number) {
        if (!strokes) {
            return Stroke.NONE;
        }
        // Ordinary cycles are found at once, however many there are.
        if (number >= 1 && number <= series.size() && series.get(number - 1).number() == number) {
            return series.get(number - 1).stroke();
        }
        return series.stream()
                .filter(pass -> pass.number() == number)
                .map(PlannedSeries::stroke)
                .findFirst()
                .orElse(number % 2 == 1 ? Stroke.UP : Stroke.DOWN);
    }

    /** The number of the series to which a place belongs. */
    public int number(Slot slot) {
        int before = slot.index() / Math.max(1, repeats);
        if (!strokes || slot.stroke() == Stroke.NONE) {
            return before + 1;
        }
        int number = 0;
        while (before >= 0) {
            number++;
            before -= strokeOf(number) == slot.stroke() ? 1 : 0;
        }
        return number;
    }

    /** The place of a repeat, from 0, at a point of a series. */
    public Slot slot(BigDecimal point, int number, int repeat) {
        return new Slot(point, strokeOf(number), ordinal(number) * repeats + repeat);
    }

    /**
     * The places that readings hold by their series, in the readings' order, whether or not the plan has them. Those
     * with no point have none.
     */
    public Map<Slot, Reading> placed(List<Reading> readings) {
        Map<Slot, Reading> placed = new LinkedHashMap<>();
        for (NumberedReading numbered : new SeriesNumbers(this, readings).all()) {
            // With one pass and no strokes, a series can only be the number of a repeat.
            int index = !strokes && cycles == 1 && numbered.reading().getSeries() > 0
                    ? numbered.series() - 1 + numbered.repeat()
                    : ordinal(numbered.series()) * repeats + numbered.repeat();
            while (placed.containsKey(new Slot(numbered.point(), numbered.stroke(), index))) {
                index++;
            }
            placed.put(new Slot(numbered.point(), numbered.stroke(), index), numbered.reading());
        }
        return placed;
    }

    /** The places that readings hold by their order alone. Only {@link #placed} heeds their series. */
    public static Map<Slot, Reading> place(List<Reading> readings) {
        Map<Slot, Integer> counts = new HashMap<>();
        Map<Slot, Reading> placed = new LinkedHashMap<>();
        for (Reading reading : readings) {
            if (reading.getPoint() != null) {
                int count = counts.merge(new Slot(reading.getPoint(), reading.getStroke(), 0), 1, Integer::sum);
                placed.put(new Slot(reading.getPoint(), reading.getStroke(), count - 1), reading);
            }
        }
        return placed;
    }

    /** A set point without trailing zeros, so that equal points are equal objects. */
    public static BigDecimal canonical(BigDecimal point) {
        BigDecimal stripped = point.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** How many series of the same stroke come before this one. */
    private int ordinal(int number) {
        if (!strokes) {
            return number - 1;
        }
        Stroke stroke = strokeOf(number);
        int before = stroke == Stroke.UP ? number / 2 : (number - 1) / 2;
        // Only the few series that a procedure lists can depart from "odd ones rise".
        for (PlannedSeries pass : series.subList(0, Math.min(series.size(), MOST_LISTED))) {
            if (pass.number() < number && (pass.stroke() == Stroke.UP) != (pass.number() % 2 == 1)) {
                before += pass.stroke() == stroke ? 1 : -1;
            }
        }
        return before;
    }
}
