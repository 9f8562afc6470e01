package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.calibration.Scale;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.quantity.Numbers;

/** Holds an item's readings against its plan, and its points against the device's range. */
record PlanCheck(ItemSheet sheet, Objections objections) {

    /** Shares of the device's span: by which a point may pass the range, and the least that the points take in. */
    private static final double BEYOND = 0.1;

    private static final double LEAST_REACH = 0.02;

    void run() {
        checkCount();
        checkRange();
    }

    private void checkCount() {
        Set<BigDecimal> measured = new HashSet<>();
        Map<Slot, Integer> lacking = new HashMap<>();
        List<Slot> slots = sheet.plan().slots();
        slots.forEach(slot -> lacking.merge(new Slot(slot.point(), slot.stroke(), 0), 1, Integer::sum));
        for (Reading reading : sheet.readings()) {
            measured.add(Plan.canonical(reading.getPoint()));
            lacking.merge(new Slot(reading.getPoint(), reading.getStroke(), 0), -1, Integer::sum);
        }
        int missing = lacking.entrySet().stream()
                .filter(entry -> measured.contains(entry.getKey().point()))
                .mapToInt(entry -> Math.max(0, entry.getValue()))
                .sum();
        if (missing > 0 && !objections.deviates(sheet.measurement())) {
            objections.object(sheet.measurement(), "plan.incomplete", sheet.name(), missing, slots.size());
        }
        if (isDoubled(slots.size())) {
            objections.object(
                    sheet.measurement(),
                    "plan.doubled",
                    sheet.name(),
                    sheet.readings().size(),
                    slots.size());
        }
    }

    /** A coarse gauge may repeat a whole cycle to the digit, so only readings beyond the plan, or one row twice, count. */
    private boolean isDoubled(int planned) {
        List<Reading> readings = sheet.readings();
        Map<List<Object>, Integer> counts = new HashMap<>();
        Set<List<Object>> rows = new HashSet<>();
        int repeatedRows = 0;
        for (Reading reading : readings) {
            List<Object> figures = List.of(
                    Plan.canonical(reading.getPoint()),
                    reading.getStroke(),
                    reading.getReference(),
                    reading.getIndication());
            counts.merge(figures, 1, Integer::sum);
            if (reading.getOrigin() == Origin.IMPORTED
                    && reading.getSource() != null
                    && !rows.add(List.of(figures, reading.getSource()))) {
                repeatedRows++;
            }
        }
        int size = readings.size();
        return planned > 0
                && size > planned
                && (repeatedRows * 2 >= size
                        || (size >= 2 * planned
                                && counts.values().stream().allMatch(count -> count % 2 == 0)
                                && counts.size() > sheet.points().size()));
    }

    private void checkRange() {
        Scale device = sheet.device();
        if (device.span().isEmpty()) {
            return;
        }
        double span = device.span().get().doubleValue();
        BigDecimal lower = device.lower().orElseThrow();
        BigDecimal upper = device.upper().orElseThrow();
        NavigableSet<Double> points = sheet.points();
        boolean beyond = points.last() > upper.doubleValue() + BEYOND * span
                || points.first() < Math.min(0, lower.doubleValue()) - BEYOND * span;
        if (beyond || (sheet.reach() > 0 && sheet.reach() < LEAST_REACH * span)) {
            objections.object(
                    sheet.record().getDevice(),
                    "range.points",
                    sheet.name(),
                    Numbers.text(points.first()),
                    sheet.amount(Plan.canonical(BigDecimal.valueOf(points.last()))),
                    Plan.canonical(lower),
                    sheet.amount(Plan.canonical(upper)));
        }
    }
}
