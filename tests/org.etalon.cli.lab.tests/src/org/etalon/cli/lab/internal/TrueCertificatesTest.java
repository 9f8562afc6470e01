package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Properties;
import org.etalon.base.AtomicFile;
import org.etalon.calibration.Records;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Result;
import org.etalon.signing.KeyKind;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;

/** What is printed is what the register froze, and says all that is true of it. */
class TrueCertificatesTest extends Commands {

    private String issuedText(Object... arguments) {
        return Processes.pdfText(root().resolve(
                                column(json(arguments), "certificates", "pdf").getFirst()))
                .replaceAll("\\s+", " ");
    }

    @Test
    void anAlteredProcedureAndStandardArePrintedAsDeviationsAndExceededLimitsAreTold() {
        lab("import-standards", Folders.example("standards.csv"));
        Path file = reviewed(record -> {
            Result error = Records.steps(record.getProcedure(), Item.class)
                    .getFirst()
                    .getResults()
                    .getFirst();
            error.setFormula("(" + error.getFormula() + ") / 2");
            record.getStandards().getLast().setId("P-01");
            ((AccuracyClass) record.getStandards().getLast().getAccuracy()).setPercent(new BigDecimal("0.02"));
            record.getMeasurements()
                    .get(1)
                    .getReadings()
                    .forEach(reading ->
                            reading.setIndication(reading.getIndication().add(BigDecimal.TEN)));
        });
        assertThat(diagnostics)
                .contains("Against issuing: The procedure differs", "class is 0.02 instead of 0.05", "exceeds");

        assertThat(issuedText("issue", file, "--reason", "Agreed", "--lang", "en"))
                .containsOnlyOnce("The procedure differs from its original")
                .containsOnlyOnce("class is 0.02 instead of 0.05");
        assertThat(diagnostics).contains("Overruled by the reason", "exceeds");
    }

    @Test
    void aTransmitterGetsItsTwoStandardsAndItsVerificationCertificate() throws IOException {
        lab("import-standards", Files.writeString(scratch.resolve("standards.csv"), """
                id,name,serial,lower,upper,unit,percent of reading,permissible error,certificate,certified,valid until
                P-04,Example gauge,EX-P4,0,2.5,MPa,,0.0005,EXAMPLE-P4,2026-06-15,2027-06-14
                A-01,Example ammeter,EX-A1,0,30,mA,0.01,0.001,EXAMPLE-A1,2026-06-15,2027-06-14
                V-01,Example voltmeter,EX-V1,0,12,V,0.01,0.0002,EXAMPLE-V1,2026-06-15,2027-06-14
                """));
        lab(
                "installation",
                "B-1",
                "--name",
                "示例压力变送器检定装置",
                "--certificate",
                "EXAMPLE-B1",
                "--valid-until",
                "2028-01-01");
        Path file = Path.of(lab("add", Folders.example("jjg882.calibration")).strip());
        refused("cannot serve output in mA", "pick", file, "--standard", "output:V-01");
        refused("pressure, output", "pick", file, "--standard", "current:A-01");

        lab("pick", file, "--standard", "pressure:P-04", "--standard", "output:A-01", "--installation", "B-1");
        lab("review", file, "--reviewer", "Example reviewer");

        assertThat(issuedText("issue", file, "--lang", "zh").replace(" ", ""))
                .contains("检定证书", "EXAMPLE-P4", "EXAMPLE-A1", "EXAMPLE-B1");
        assertThat(column(json("certificates"), "certificates", "verdict")).containsExactly("pass");
    }

    /** Through the launcher, with the laboratory chosen only in the workbench's preferences. */
    @Test
    void aSignedCertificateIsReprintedByteForByteAndNeitherImitatedNorOverwritten() throws IOException {
        Properties preferences = new Properties();
        preferences.setProperty("laboratory", root().toString());
        AtomicFile.write(scratch.resolve("workbench.properties"), out -> preferences.store(out, null));
        lab("settings", "--name", "Example laboratory", "--address", "Example street", "--pattern", "P-{nnn}");
        Path file = reviewed(record -> {});
        LabService.of(root()).open().keys().create(KeyKind.ECDSA, "right");
        Path frozen = root().resolve("certificates/" + LocalDate.now().getYear() + "/P-001.pdf");

        assertThat(etalon("wrong", "lab", "issue", file).refusal()).contains("password");
        assertThat(etalon("right", "lab", "issue", file).success()).startsWith("P-001");

        etalon("", "verify", frozen).success();
        etalon("", "certificate", file, "-o", scratch.resolve("again.pdf")).success();
        assertThat(scratch.resolve("again.pdf")).hasSameBinaryContentAs(frozen);
        Path altered = Files.writeString(
                scratch.resolve("altered.calibration"),
                Files.readString(file).replace("reference=\"44.86\"", "reference=\"44.96\""));
        etalon("", "certificate", altered, "-o", scratch.resolve("altered.pdf")).success();
        assertThat(Processes.pdfText(scratch.resolve("altered.pdf"))).doesNotContain("P-001");
        etalon("", "certificate", altered, "-o", frozen).refusal();
        assertThat(json("verify").get("intact").getAsBoolean()).isTrue();
    }

    private Outcome etalon(String keyPassword, Object... arguments) {
        ProcessBuilder builder = Processes.etalonBuilder(arguments);
        builder.environment().remove("ETALON_LAB");
        builder.environment().put("ETALON_USER_DIR", scratch.toString());
        builder.environment().put("ETALON_KEY_PASSWORD", keyPassword);
        return Processes.run(builder);
    }
}
