package org.etalon.cli.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.report.Format;
import org.etalon.report.Report;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.dcc.Dcc;
import org.etalon.report.label.LabelSheet;
import org.etalon.report.label.LabelStock;
import org.etalon.report.register.Register;
import org.etalon.report.register.Registers;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is printed of certificates that a laboratory has issued: a pass, a fail and a calibration. */
class IssuedTest {

    private static Path laboratory = Path.of("");
    private static List<String> numbers = List.of();

    @TempDir
    Path folder = Path.of("");

    @BeforeAll
    static void issue(@TempDir Path scratch) throws IOException {
        laboratory = scratch.resolve("laboratory");
        Path failed = Files.writeString(
                scratch.resolve("failed.calibration"),
                Files.readString(Folders.example("jjg52.calibration"))
                        .replace("indication=\"0.41\"", "indication=\"0.45\"")
                        .replace("EX-0011", "示例-12"));
        Object[] records = lab(
                        "add", Folders.example("jjg52.calibration"), failed, Folders.example("red-oil.calibration"))
                .lines()
                .toArray();
        lab(Stream.concat(Stream.of("review", "--reviewer", "Example reviewer"), Stream.of(records))
                .toArray());
        lab(Stream.concat(
                        Stream.of("issue", "--approver", "Example approver", "--reason", "Example data"),
                        Stream.of(records))
                .toArray());
        numbers = Stream.of(records)
                .map(record -> Records.load(Path.of(record.toString())).getCertificateNumber())
                .toList();
    }

    private static String lab(Object... arguments) {
        return Processes.etalon(Stream.concat(Stream.of("lab", "--lab", laboratory), Stream.of(arguments))
                        .toArray())
                .success();
    }

    private static Register.Frozen frozen() {
        return Registers.inForce(laboratory, numbers.getFirst());
    }

    private static String html(Report report) {
        return new String(report.render(Format.HTML), StandardCharsets.UTF_8);
    }

    @Test
    void aReprintIsTheFrozenFileAndAllElseIsACopy() {
        Certificate certificate = Certificate.of(frozen().read(), laboratory);

        assertThat(certificate.report(Language.ZH).render(Format.PDF)).isEqualTo(frozen().pdf());
        assertThat(Dcc.of(certificate).xml(Language.ZH)).isEqualTo(frozen().dcc());
        assertThat(html(certificate.report(Language.EN))).contains(">COPY<", numbers.getFirst());
        assertThat(html(certificate.rawRecord(Language.EN))).contains(">COPY<");
    }

    @Test
    void aChangedRecordOrAnotherLaboratoryLosesTheNumber() {
        CalibrationRecord changed = frozen().read();
        changed.getMeasurements().getFirst().getReadings().getLast().setIndication(new BigDecimal("0.01"));
        CalibrationRecord posingAsDraft = EcoreUtil.copy(changed);
        posingAsDraft.setStatus(Status.DRAFT);

        for (Certificate certificate : List.of(
                Certificate.of(changed, laboratory),
                Certificate.of(posingAsDraft, laboratory),
                Certificate.of(frozen().read(), folder))) {
            assertThat(html(certificate.report(Language.EN)))
                    .contains(">DRAFT<")
                    .doesNotContain(numbers.getFirst());
            assertThat(new String(Dcc.of(certificate).xml(Language.EN), StandardCharsets.UTF_8))
                    .contains("etalon_draft")
                    .doesNotContain(numbers.getFirst());
            assertThat(certificate.findings().getFirst().message().in(Language.EN))
                    .contains("draft without a number");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void nothingIsPrintedAmongTheFrozenFiles() {
        Certificate certificate = Certificate.of(frozen().read(), laboratory);
        Path place = laboratory.resolve("certificates");

        assertThatThrownBy(() -> certificate.report(Language.EN).write(place.resolve("next.pdf")))
                .hasMessageContaining("only issuing may write");
        assertThatThrownBy(() -> Dcc.of(certificate).write(place.resolve("next.xml"), Language.EN))
                .hasMessageContaining("only issuing may write");
    }

    /** ZBar reads the codes, as a scanner would. */
    @Test
    void eachVerdictHasItsLabelWithACodeOfTheSerialNumber() {
        Path labels = folder.resolve("labels.pdf");

        lab(Stream.concat(
                        Stream.of("labels", "--roll", "--size", "50x30", "--lang", "zh", "-o", labels),
                        numbers.stream())
                .toArray());

        String[] pages = Processes.pdfText(labels).split("\f");
        assertThat(pages[0]).contains("合格证", "有效期至 2027-06-14", numbers.getFirst());
        assertThat(pages[1]).contains("停用证").doesNotContain("有效期至");
        assertThat(pages[2]).contains("校准证", "建议复校 2027-12-14");
        Processes.run(Processes.builder("pdftoppm", "-r", 203, "-gray", labels, folder.resolve("label")))
                .success();
        assertThat(Processes.run(Processes.builder(
                                        "zbarimg",
                                        "-q",
                                        "--raw",
                                        "--nodbus",
                                        "label-1.pgm",
                                        "label-2.pgm",
                                        "label-3.pgm")
                                .directory(folder.toFile()))
                        .success()
                        .lines())
                .containsExactly("EX-0011", "示例-12", "EX-0001");
    }

    @Test
    void aSheetGoesOnAfterTheLabelsThatAreGone() throws IOException {
        Path sheet = Files.write(
                folder.resolve("sheet.pdf"),
                LabelSheet.pdf(numbers, laboratory, LabelStock.of("", false, 22), Language.EN));

        String[] pages = Processes.pdfText(sheet).split("\f");
        assertThat(pages[0]).contains("VERIFIED: PASS", "DO NOT USE");
        assertThat(pages[1]).contains("CALIBRATED");
        assertThatThrownBy(() -> LabelStock.of("", false, 24)).hasMessageContaining("has 24");
        assertThatThrownBy(() -> LabelStock.of("30x10", true, 0)).hasMessageContaining("at least 40x20");
        assertThatThrownBy(() -> LabelSheet.pdf(List.of("none"), laboratory, LabelStock.of("", true, 0), Language.EN))
                .hasMessageContaining("no certificate none");
    }
}
