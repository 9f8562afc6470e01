package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.etalon.calibration.Records;
import org.etalon.lab.assurance.EquipmentRegister;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;

/**
 * Drift, equipment records and printed checks, with example data. The expected slopes are from the closed formulas for a
 * weighted line, and the standard deviation from the statistics module, both worked in Python.
 */
class EquipmentCommandsTest extends Commands {

    /** Registers a certificate of M-01, whose points are each an indication, a correction and U. */
    private void certify(int year, String unit, String upper, String... points) throws IOException {
        StringBuilder table =
                new StringBuilder("id,lower,upper,unit,certificate,certified,valid until,indication,correction,U\n");
        String head = "M-01,0," + upper + "," + unit + ",C" + year + "," + year + "-03-02," + (year + 1) + "-03-01,";
        for (String point : points) {
            table.append(head).append(point).append('\n');
            head = "M-01,,,,,,,";
        }
        lab("import-standards", Files.writeString(scratch.resolve("certificate.csv"), table));
    }

    @Test
    void aDriftIsFittedAcceptedAndPicked() throws IOException {
        certify(2023, "Pa", "2500", "0,0,0.2", "1000.4,0.10,0.4", "2500,0.9,0.45");
        certify(2024, "Pa", "2500", "0,0,0.2", "1000,-0.05,0.3", "2500,-0.9,0.45");
        assertThat(lab("drift", "M-01")).contains("too few certificates", "it takes 3", "there are 2");
        refused("too few certificates", "drift", "M-01", "--accept");
        certify(2025, "Pa", "2500", "0,0,0.2", "1000,-0.15,0.3", "2500,0.6,0.45");
        certify(2026, "Pa", "2500", "0,0,0.2", "1000,-0.30,0.3", "1010,5,0.3", "2500,-0.55,0.45");

        // Slopes 0 ± 0.0894, -0.1291 ± 0.1520 and, with χ² = 37.04, -0.2852 ± 0.8659; the last gives 1.147 in 364 days.
        JsonObject drift = json("drift", "M-01");
        assertThat(column(drift, "points", "certificates")).containsExactly("4", "4", "1", "4");
        assertThat(column(drift, "points", "perYear")).containsExactly("0.000", "-0.13", "", "-0.29");
        assertThat(column(drift, "points", "U")).containsExactly("0.090", "0.16", "", "0.87");
        assertThat(diagnostics).contains("±1.2 Pa", "says nothing of 1010 Pa", "At 2500 Pa the corrections do not");
        // 1.7003 without the first certificate.
        assertThat(column(json("drift", "--from", "2024-01-01"), "standards", "allowance"))
                .containsExactly("1.8");
        assertThat(column(json("drift"), "standards", "drift")).containsExactly("");

        lab("drift", "M-01", "--accept");
        assertThat(lab("trail", "M-01")).contains("drift: \"\" → \"1.2\"", "Drift fitted over the certificates C2023");
        Path draft = draft(record -> {});
        lab("pick", draft, "--standard", "M-01");
        assertThat(((CertifiedPoints) Records.load(draft).getStandards().get(1).getAccuracy()).getDrift())
                .isEqualTo(new BigDecimal("1.2"));
        assertThat(json("verify").get("intact").getAsBoolean()).isTrue();
    }

    @Test
    void aRecordAndItsFilesSurviveABackup() throws IOException {
        lab("import-standards", Folders.example("standards.csv"));
        refused("has no certified points", "drift", "P-01", "--accept");
        lab("equipment", "set", "p-01", "--location", "Room 1", "--firmware", "2.10");
        lab("equipment", "set", "P-01", "--location", "压力室 <2>");
        lab("equipment", "maintain", "P-01", "--work", "New battery", "--date", "2025-05-01");
        lab("equipment", "maintain", "P-01", "--work", "Cleaned", "--date", "2025-02-01");
        byte[] scan = new byte[3_000_000];
        new Random(1).nextBytes(scan);
        Path file = Files.write(scratch.resolve("证书.pdf"), scan);
        lab("equipment", "attach", "P-01", file, "--certificate", "EXAMPLE-P01");

        refused("attached already", "equipment", "attach", "P-01", file, "--certificate", "EXAMPLE-P01");
        refused("is empty", "equipment", "attach", "P-01", Files.createFile(scratch.resolve("empty.pdf")));
        refused("future", "equipment", "maintain", "P-01", "--work", "Cleaned", "--date", "2999-01-01");
        refused("no file with the number 2", "equipment", "fetch", "P-01", 2, "-o", scratch.resolve("none"));
        JsonObject shown = json("equipment", "show", "P-01");
        assertThat(shown.get("location").getAsString()).isEqualTo("压力室 <2>");
        assertThat(shown.get("firmware").getAsString()).isEqualTo("2.10");
        assertThat(column(shown, "maintenance", "work")).containsExactly("Cleaned", "New battery");
        assertThat(lab("trail", "equipment/P-01")).contains("Room 1", "证书.pdf");

        lab("backup", scratch.resolve("backup.zip"));
        lab("restore", scratch.resolve("backup.zip"), scratch.resolve("restored"));
        EquipmentRegister restored =
                new EquipmentRegister(LabService.of(scratch.resolve("restored")).existing());
        restored.fetch(restored.attachment("P-01", 1), scratch.resolve("copy.pdf"));
        assertThat(Files.mismatch(file, scratch.resolve("copy.pdf"))).isEqualTo(-1);
    }

    @Test
    void theRecordsOfAMeasurementStandardPrint() {
        lab("import-standards", Folders.example("standards.csv"));
        lab("installation", "B-01", "--name", "示例标准装置", "--certificate", "EXAMPLE-B1", "--valid-until", "2029-06-14");
        lab("checks", "plan", "P-01", "--limit", "0.5Pa", "--reference", "1000", "--every", "0");
        lab("checks", "add", "P-01", "--value", "999.9", "--date", "2025-01-10");
        Path pdf = scratch.resolve("record.pdf");
        refused("no check with repeated readings", "checks", "print", "P-01", "repeatability", "-o", pdf);
        refused("at least 2 checks", "checks", "print", "P-01", "stability", "-o", pdf);
        lab((Object[]) ("checks add P-01 --date 2025-04-10 --value 1000.1 --value 1.0003kPa --value 1000.2"
                        + " --value 1000.0 --value 1000.2 --value 1000.3")
                .split(" "));
        lab("checks", "add", "P-01", "--value", "1000.6", "--value", "1000.6", "--date", "2025-07-10");

        // The mean is 1000.18333 and s is 0.1169.
        assertThat(column(json("checks", "show", "P-01"), "results", "s")).containsExactly("", "0.12", "0");
        assertThat(printed("repeatability", "--lang", "zh", "--installation", "B-01"))
                .contains("重复性试验记录", "示例标准装置", "EXAMPLE-B1", "1000.183", "0.12")
                .doesNotContain("999.9");
        assertThat(printed("stability", "--lang", "en")).contains("0.283", "0.417", "0.700 Pa", "limits: 1 of 3");
        assertThat(printed("stability", "--lang", "en", "--to", "2025-04-10")).contains("All 2 checks lie within");
    }

    private String printed(String... options) {
        Path pdf = scratch.resolve("record.pdf");
        lab(Stream.concat(Stream.of("checks", "print", "P-01", "-o", pdf.toString()), Stream.of(options))
                .toArray());
        return Processes.run(Processes.builder("pdftotext", "-layout", pdf, "-"))
                .success();
    }
}
