package org.etalon.lab.register;

import org.etalon.base.Language;
import org.etalon.model.calibration.CalibrationRecord;

/** Prints what issuing freezes. Both calls get a record that is complete, numbered and marked as issued. */
public interface CertificatePrinter {

    byte[] pdf(CalibrationRecord record, Language language);

    /** The Digital Calibration Certificate. */
    byte[] dcc(CalibrationRecord record, Language language);
}
