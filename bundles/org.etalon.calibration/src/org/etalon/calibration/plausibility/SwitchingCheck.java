package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/** Looks for slips in a switch's values. They may lie far from the set value, so only their own kind is the yardstick. */
record SwitchingCheck(ItemSheet sheet, Objections objections) {

    void run() {
        for (Stroke stroke : Stroke.VALUES) {
            List<Reading> readings = sheet.readings().stream()
                    .filter(reading -> sheet.stroke(reading) == stroke)
                    .toList();
            if (!readings.isEmpty()) {
                check(readings, stroke);
            }
        }
    }

    /** With a wide differential the falling values are a fraction of the set value, and rightly so. */
    private void check(List<Reading> readings, Stroke stroke) {
        ReadingsColumn values = new ReadingsColumn(
                readings, SwitchingCheck::value, reading -> reading.getPoint().doubleValue());
        if (stroke != Stroke.DOWN && ReadingsCheck.isWrong(sheet, values, "column.switching", objections)) {
            return;
        }
        for (Reading reading : readings) {
            Optional.of(reading)
                    .filter(values::isAloneAtItsPoint)
                    .flatMap(alone -> ReadingsCheck.slip(alone, values, "column.switching", 0))
                    .or(() -> ReadingsCheck.beyondStandard(sheet, reading, value(reading)))
                    .ifPresent(doubt -> objections.object(reading, "reading", sheet.name(reading), doubt));
        }
    }

    /** A table may give the set value as the reference, and the switching value as the indication. */
    private static BigDecimal value(Reading reading) {
        BigDecimal reference = reading.getReference();
        return reading.getIndication() != null && (reference == null || reference.compareTo(reading.getPoint()) == 0)
                ? reading.getIndication()
                : reference;
    }
}
