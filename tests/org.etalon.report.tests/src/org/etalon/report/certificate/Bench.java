package org.etalon.report.certificate;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Item;
import org.etalon.report.Format;
import org.etalon.report.Printed;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.io.TempDir;

/** Examples, an empty laboratory folder, and ways to print. */
abstract class Bench {

    @TempDir
    Path folder = Path.of("");

    static CalibrationRecord example(String name) {
        return Records.load(Folders.example(name + ".calibration"));
    }

    static Item item(CalibrationRecord record, String name) {
        return Records.steps(record.getProcedure(), Item.class).stream()
                .filter(item -> item.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Certificate certificate(CalibrationRecord record) {
        return record.getStatus() == Status.ISSUED
                ? Certificate.toFreeze(record, folder)
                : Certificate.of(record, folder);
    }

    Printed print(CalibrationRecord record, Language language) {
        return Printed.of(certificate(record).report(language), folder);
    }

    Printed print(CalibrationRecord record) {
        return print(record, Language.EN);
    }

    Printed rawRecord(CalibrationRecord record, Language language) {
        return Printed.of(certificate(record).rawRecord(language), folder);
    }

    String html(CalibrationRecord record) {
        return new String(certificate(record).report(Language.EN).render(Format.HTML), StandardCharsets.UTF_8);
    }
}
