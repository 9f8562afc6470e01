package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.register.CertificatePrinter;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.StandardImport;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The workbench in a laboratory folder of the test's own. */
@ExtendWith(InWorkbench.class)
abstract class InLaboratory {

    private static final CertificatePrinter BLANK = new CertificatePrinter() {
        @Override
        public byte[] pdf(CalibrationRecord record, Language language) {
            return ("PDF " + record.getCertificateNumber()).getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public byte[] dcc(CalibrationRecord record, Language language) {
            return ("DCC " + record.getCertificateNumber()).getBytes(StandardCharsets.UTF_8);
        }
    };

    @TempDir
    Path scratch = Path.of("");

    Path root = Path.of("");

    @BeforeEach
    void enterLaboratory() {
        root = scratch.resolve("laboratory");
        Settings.set("laboratory", root.toString());
        assertThat(Settings.laboratory()).as("ETALON_LAB must not be set").isEqualTo(root);
        Ui.run(Editors::refreshNavigator);
    }

    /** Nothing may open the folder again while it is being removed. */
    @AfterEach
    void leaveLaboratory() {
        Ui.awaitJobs();
        Settings.set("laboratory", "");
    }

    Lab lab() {
        return LabService.of(root).open();
    }

    void importStandards() {
        StandardRegister register = lab().standards();
        register.put(
                StandardImport.read(TableReader.read(Folders.example("standards.csv")), register)
                        .standards(),
                "");
    }

    Path draft(Consumer<CalibrationRecord> change) {
        CalibrationRecord record = Records.load(Folders.example("mask.calibration"));
        record.setCertificateNumber(null);
        record.setIssued(null);
        change.accept(record);
        return lab().drafts()
                .add(record, record.getCalibrated() + " " + record.getDevice().getSerialNumber());
    }

    /** Issues the mask example as calibrated in December of a year, with its flow indications off by some L/min. */
    String issue(int year, String serialNumber, String offset) {
        LocalDate day = LocalDate.of(year, 12, 15);
        Path file = draft(record -> {
            record.setReceived(day);
            record.setCalibrated(day);
            record.getDevice().setSerialNumber(serialNumber);
            record.getStandards().forEach(standard -> {
                standard.setCertified(day.minusMonths(6));
                standard.setCertificateNumber("EXAMPLE-" + year);
            });
            record.getMeasurements()
                    .getFirst()
                    .getReadings()
                    .forEach(reading ->
                            reading.setIndication(reading.getIndication().add(new BigDecimal(offset))));
        });
        Lab then = lab().at(Clock.fixed(day.plusDays(1).atTime(10, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
        then.drafts().review(file, "", "Example reviewer");
        return new Issuer(then, BLANK)
                .issue(file, new Issuer.Order("", "", Language.EN))
                .number();
    }

    static void open(Screen screen) {
        Ui.run(() -> Editors.open(screen));
        settle();
    }

    static void click(String label) {
        Ui.click(label);
        settle();
    }

    /** A list that has been read starts reading the details of its first row. */
    static void settle() {
        Ui.awaitJobs();
        Ui.awaitJobs();
    }
}
