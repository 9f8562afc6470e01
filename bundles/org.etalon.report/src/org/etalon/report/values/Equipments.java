package org.etalon.report.values;

import java.util.List;
import java.util.stream.Stream;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;

/** The equipment that a certificate names. */
public final class Equipments {

    private Equipments() {}

    /** A new record has an empty place for each standard that its procedure might use. Those are left out. */
    public static List<Standard> standardsUsed(CalibrationRecord record) {
        return record.getStandards().stream()
                .filter(standard -> standard.getAccuracy() != null
                        || Stream.of(
                                        standard.getName(),
                                        standard.getModel(),
                                        standard.getSerialNumber(),
                                        standard.getCertificateNumber())
                                .anyMatch(text -> text != null && !text.isBlank()))
                .toList();
    }
}
