package org.etalon.lab.report;

import org.etalon.base.Language;
import org.etalon.lab.register.CertificatePrinter;
import org.etalon.lab.register.LabFolder;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.report.Format;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.dcc.Dcc;

/** Prints what issuing freezes, with the laboratory's own templates where it has any. */
public record ReportPrinter(LabFolder folder) implements CertificatePrinter {

    @Override
    public byte[] pdf(CalibrationRecord record, Language language) {
        return Certificate.toFreeze(record, folder.root()).report(language).render(Format.PDF);
    }

    @Override
    public byte[] dcc(CalibrationRecord record, Language language) {
        return Dcc.of(Certificate.toFreeze(record, folder.root())).xml(language);
    }
}
