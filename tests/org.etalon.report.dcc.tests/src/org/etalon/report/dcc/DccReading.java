package org.etalon.report.dcc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Standard;
import org.etalon.report.certificate.Certificate;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of reading a DCC share: the certificates, and the standard that takes their corrections. */
abstract class DccReading {

    @TempDir
    Path folder = Path.of("");

    final Standard standard = CalibrationFactory.eINSTANCE.createStandard();

    static DccCertificate ptb(String name) {
        return DccReader.read(Folders.shared("dcc").resolve("examples").resolve(name));
    }

    DccCertificate read(String xml) throws IOException {
        return DccReader.read(Files.writeString(folder.resolve("dcc.xml"), xml));
    }

    DccCertificate own(CalibrationRecord record) throws IOException {
        return read(new String(Dcc.of(Certificate.of(record, folder)).xml(Language.EN), StandardCharsets.UTF_8));
    }

    void unit(String unit) {
        standard.setRange(CalibrationFactory.eINSTANCE.createRange());
        standard.getRange().setUnit(unit);
    }

    /** Each as "indication correction U". */
    List<String> points() {
        return ((CertifiedPoints) standard.getAccuracy())
                .getPoints().stream()
                        .map(point -> Stream.of(point.getIndication(), point.getCorrection(), point.getUncertainty())
                                .map(number -> number.stripTrailingZeros().toPlainString())
                                .collect(Collectors.joining(" ")))
                        .toList();
    }

    static List<String> words(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.message().in(Language.EN))
                .toList();
    }
}
