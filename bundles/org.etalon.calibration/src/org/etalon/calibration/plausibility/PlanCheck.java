package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    /** A coarse gauge may repeat a whole cycle to the digit, so only readings beyond the plan count. */
    private boolean isDoubled(int planned) {
        int size = sheet.readings().size();
        if (planned == 0 || size <= planned || size % 2 == 1) {
            return false;
        }
        boolean imported = sheet.readings().stream()
                .allMatch(reading -> reading.getOrigin() == Origin.IMPORTED && reading.getSource() != null);
        if (imported && areInPairs(reading -> reading.getSource().hashCode())) {
            return true;
        }
        // A faultless device gives one pair of figures at each point, however often it is read.
        return size >= 2 * planned
                && areInPairs(reading -> reading.getStroke().getValue())
                && fingerprints(reading -> 0)
                        .distinct()
                        .skip(sheet.points().size())
                        .findAny()
                        .isPresent();
    }

    private boolean areInPairs(ToIntFunction<Reading> besides) {
        long[] sorted = fingerprints(besides).sorted().toArray();
        return IntStream.range(0, sorted.length / 2).allMatch(pair -> sorted[2 * pair] == sorted[2 * pair + 1]);
    }

    /** Numbers stand for the readings, since a table may have a million. */
    private LongStream fingerprints(ToIntFunction<Reading> besides) {
        return sheet.readings().stream()
                .mapToLong(reading -> ((long) Objects.hash(
                                        reading.getReference(),
                                        reading.getPoint().doubleValue())
                                << Integer.SIZE)
                        + Objects.hash(reading.getIndication(), besides.applyAsInt(reading)));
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
