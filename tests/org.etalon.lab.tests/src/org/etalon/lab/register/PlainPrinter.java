package org.etalon.lab.register;

import java.nio.charset.StandardCharsets;
import org.etalon.base.Language;
import org.etalon.model.calibration.CalibrationRecord;

/** Prints a certificate's number and its record's, in no time, so that tests of issuing can issue many. */
class PlainPrinter implements CertificatePrinter {

    static String text(String format, String number, String recordNumber) {
        return format + " " + number + " " + recordNumber + "\n" + ".".repeat(50_000);
    }

    @Override
    public byte[] pdf(CalibrationRecord record, Language language) {
        return text("PDF", record.getCertificateNumber(), record.getRecordNumber())
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public byte[] dcc(CalibrationRecord record, Language language) {
        return text("DCC", record.getCertificateNumber(), record.getRecordNumber())
                .getBytes(StandardCharsets.UTF_8);
    }
}
