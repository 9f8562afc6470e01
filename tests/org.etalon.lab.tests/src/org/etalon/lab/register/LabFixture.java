package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

/** An empty laboratory on a fixed day, and the mask example to work on. */
@NonNullByDefault({})
abstract class LabFixture {

    static final Clock DAY = on("2026-12-21");
    static final Issuer.Order ORDER = new Issuer.Order("", "", Language.EN);

    @TempDir
    Path scratch;

    Path root;
    Lab lab;
    private int made;

    static Clock on(String day) {
        return Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC);
    }

    static CalibrationRecord example() {
        return Records.load(Folders.example("mask.calibration"));
    }

    static Reading firstReading(CalibrationRecord record) {
        return record.getMeasurements().getFirst().getReadings().getFirst();
    }

    static Standard gauge(String id, String serial) {
        Standard standard = example().getStandards().get(1);
        standard.setId(id);
        standard.getRange().setUnit("Pa");
        standard.setSerialNumber(serial);
        return standard;
    }

    static StandardInstallation installation(String validUntil) {
        StandardInstallation installation = EvidenceFactory.eINSTANCE.createStandardInstallation();
        installation.setId("B-1");
        installation.setName("Example pressure standard");
        installation.setCertificateNumber("EXAMPLE-B1");
        installation.setValidUntil(LocalDate.parse(validUntil));
        return installation;
    }

    static void overwrite(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        file.toFile().setWritable(true);
        Files.writeString(file, text.replace(old, replacement));
    }

    @BeforeEach
    void openLaboratory() throws Exception {
        root = scratch.resolve("实验室 #1? 100%");
        lab = LabService.of(root).open().at(DAY);
    }

    Path draft(Consumer<CalibrationRecord> change) {
        CalibrationRecord record = example();
        record.setRecordNumber("R" + ++made);
        change.accept(record);
        return lab.drafts().add(record, "R" + made);
    }

    Path reviewed(Consumer<CalibrationRecord> change) {
        Path file = draft(change);
        lab.drafts().review(file, "", "Example reviewer");
        return file;
    }

    Path reviewed() {
        return reviewed(record -> {});
    }

    Certificate issue(Path file) {
        return new Issuer(lab, new PlainPrinter()).issue(file, ORDER);
    }

    Certificate issueBecause(Path file, String reason) {
        return new Issuer(lab, new PlainPrinter()).issue(file, new Issuer.Order("", reason, Language.EN));
    }

    List<String> numbers() {
        return lab.certificates().search("", 10_000).reversed().stream()
                .map(Certificate::number)
                .toList();
    }

    List<String> problems() {
        return problems(lab, "");
    }

    static List<String> problems(Lab checked, String seal) {
        return Verifier.verify(checked, seal, () -> false).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(finding -> finding.message().in(Language.EN))
                .toList();
    }

    /** What somebody with a database tool might do. */
    void sql(String... statements) throws SQLException {
        try (Connection connection = new SQLiteConfig()
                        .createConnection(
                                "jdbc:sqlite:" + root.resolve("laboratory.db").toUri());
                Statement statement = connection.createStatement()) {
            for (String one : statements) {
                statement.execute(one);
            }
        }
    }

    void dropTriggers() throws SQLException {
        sql(
                "DROP TRIGGER trail_update",
                "DROP TRIGGER trail_delete",
                "DROP TRIGGER certificate_update",
                "DROP TRIGGER certificate_delete");
    }

    /** Numbers run from 1 without a gap, each record has one certificate, and each certificate has its own files. */
    static void assertWhole(Lab checked) throws IOException {
        assertThat(problems(checked, "")).isEmpty();
        List<Certificate> all = checked.certificates().search("", 10_000).reversed();
        Map<String, String> numberOfRecord = new HashMap<>();
        for (String path : checked.folder().files("calibrations")) {
            String xml = Files.readString(checked.folder().resolve(path));
            if (xml.contains("status=\"issued\"")) {
                numberOfRecord.put(attribute(xml, "certificateNumber"), attribute(xml, "recordNumber"));
            }
        }
        assertThat(numberOfRecord).hasSameSizeAs(all);
        assertThat(checked.folder().files("certificates")).hasSize(3 * all.size());
        for (int i = 0; i < all.size(); i++) {
            String number = "2026-%04d".formatted(i + 1);
            assertThat(all.get(i).number()).isEqualTo(number);
            String stem = "certificates/2026/" + number;
            assertThat(Files.readString(checked.folder().resolve(stem + ".pdf")))
                    .isEqualTo(PlainPrinter.text("PDF", number, numberOfRecord.get(number)));
            assertThat(Files.readString(checked.folder().resolve(stem + ".xml")))
                    .isEqualTo(PlainPrinter.text("DCC", number, numberOfRecord.get(number)));
        }
    }

    private static String attribute(String xml, String name) {
        return Pattern.compile(name + "=\"([^\"]*)\"")
                .matcher(xml)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
