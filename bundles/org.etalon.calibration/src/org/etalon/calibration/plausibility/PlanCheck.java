package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.etalon.calibration.Plan;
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
        int planned = Plan.of(sheet.record(), sheet.step(), sheet.results().phase())
                .slots()
                .size();
        if (isDoubled(planned)) {
            objections.object(
                    sheet.measurement(),
                    "plan.doubled",
                    sheet.name(),
                    sheet.readings().size(),
                    planned);
        }
        checkRange();
    }

    /** A coarse gauge may repeat a whole cycle to the digit, so only readings beyond the plan, or one row twice, count. */
    private boolean isDoubled(int planned) {
        List<Reading> readings = sheet.readings();
        Map<List<Object>, Integer> counts = new HashMap<>();
        Set<List<Object>> rows = new HashSet<>();
        int repeatedRows = 0;
        for (Reading reading : readings) {
            List<Object> figures = Arrays.asList(
                    Plan.canonical(reading.getPoint()),
                    sheet.strokes().get(reading),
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
        if (beyond || (!sheet.step().isSwitching() && sheet.reach() > 0 && sheet.reach() < LEAST_REACH * span)) {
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
