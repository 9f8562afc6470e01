package org.etalon.ui.calibration;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.evidence.ReadingValue;

/** A figure that the technician may have copied from another instead of typing it. The reading is marked as such. */
enum TakeOver {
    /** The standard was set to the point. */
    REFERENCE,
    /** The pointer did not move when it was tapped. */
    BEFORE_TAP;

    private static final Messages MESSAGES = Messages.of(TakeOver.class);

    String label() {
        return MESSAGES.get("takeOver." + name());
    }

    boolean covers(Entry entry) {
        return this == REFERENCE
                ? entry == Entry.Main.REFERENCE
                : entry instanceof Entry.Extra extra && extra.isBeforeTap();
    }

    boolean isUsedIn(CalibrationRecord record) {
        return record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .anyMatch(reading -> this == REFERENCE
                        ? reading.isReferenceTakenOver()
                        : reading.getValues().stream().anyMatch(ReadingValue::isTakenOver));
    }

    /** The figure that takes the entry's place once the indication is there. */
    @Nullable
    BigDecimal from(Reading reading) {
        return reading.getIndication() == null
                ? null
                : this == REFERENCE ? reading.getPoint() : reading.getIndication();
    }
}
