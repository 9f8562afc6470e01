package org.etalon.cli.lab.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.Verification;
import org.etalon.lab.register.Verifier;
import org.etalon.lab.service.LabService;
import org.etalon.report.dcc.DccReader;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;

/** From a draft to frozen files, with the real PDF and DCC. */
class IssuingCommandsTest extends Commands {

    private static final String HOSTILE = "=1+1 <b>&amp;\"x\"</b> ';DROP TABLE trail;-- {0} $1 %s";

    @Test
    void aRecordIsFilledReviewedIssuedCorrectedRecalledAndRestored() throws IOException {
        lab(
                "settings",
                "--name",
                "Example laboratory",
                "--address",
                "Example street",
                "--pattern",
                "P-{nnn}",
                "--next",
                41,
                "--lang",
                "en");
        lab("import-standards", Folders.example("standards.csv"));
        Path file = draft(record -> record.setLaboratory(null));
        lab("pick", file, "--standard", "F-01", "--standard", "pressure:P-01");
        refused("is a draft", "issue", file);
        lab("review", file, "--reviewer", "Example reviewer");
        refused("return it to draft", "pick", file, "--standard", "P-02");

        assertThat(lab("issue", file, "--approver", "Example approver")).startsWith("P-041  ");
        JsonObject shown = json("show", "P-041");
        Path pdf = root().resolve(shown.get("pdf").getAsString());
        assertThat(Processes.run(Processes.builder("sha256sum", pdf)).success())
                .startsWith(shown.get("pdfHash").getAsString());
        assertThat(Processes.pdfText(pdf))
                .contains("P-041", "Example laboratory", "Example reviewer", "Example approver")
                .doesNotContainIgnoringCase("draft");
        assertThat(DccReader.read(root().resolve(shown.get("dcc").getAsString()))
                        .number())
                .isEqualTo("P-041");

        Path correction = Path.of(
                lab("correct", "P-041", "--reason", "Wrong order number").strip());
        lab("review", correction, "--reviewer", "Example reviewer");
        JsonObject second = json("issue", correction);
        assertThat(column(second, "certificates", "replaces")).containsExactly("P-041");
        assertThat(Processes.pdfText(
                        root().resolve(column(second, "certificates", "pdf").getFirst())))
                .contains("P-042", "P-041", "Wrong order number");

        assertThat(column(json("recall", "P-01", "--from", "2026-12-15"), "certificates", "replacedBy"))
                .containsExactly("P-042", "");
        assertThat(column(json("recall", "P-01", "--to", "2026-12-14"), "certificates", "number"))
                .isEmpty();
        refused("P-99", "recall", "P-99");
        assertThat(column(json("certificates", "ex-0001", "--limit", 1), "certificates", "number"))
                .containsExactly("P-042");
        assertThat(diagnostics).contains("There are more");
        assertThat(json("history", "EX-0001").get("due").getAsString()).isEqualTo("2027-12-15");
        assertThat(column(json("devices", "--due", "2027-12-15"), "devices", "serialNumber"))
                .containsExactly("EX-0001");
        assertThat(column(json("devices", "other", "--due", "2027-12-15"), "devices", "serialNumber"))
                .isEmpty();

        Path backup = scratch.resolve("backup.zip");
        String seal = json("verify").get("seal").getAsString();
        lab("backup", backup);
        refused("already exists", "backup", backup);
        assertThat(lab("restore", backup, scratch.resolve("copy"))).contains("Certificates: 2", seal);
        assertThat(scratch.resolve("copy").resolve(root().relativize(pdf))).hasSameBinaryContentAs(pdf);

        pdf.toFile().setWritable(true);
        Files.writeString(pdf, "altered");
        assertThat(Processes.etalon("lab", "verify", "--lab", root()).refusal()).contains("P-041.pdf: was altered");
    }

    @Test
    void anExpiredStandardNeedsAReasonWhichIsPrinted() {
        Path file = reviewed(record -> record.getStandards().getFirst().setValidUntil(LocalDate.of(2026, 12, 1)));
        assertThat(diagnostics).contains("2026-12-01", "needs --reason");
        refused("2026-12-01", "issue", file);

        JsonObject issued = json("issue", file, "--reason", "Checked against F-02 that day", "--lang", "zh");
        assertThat(Processes.pdfText(
                        root().resolve(column(issued, "certificates", "pdf").getFirst())))
                .contains("Checked against F-02 that day", "校准证书");
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Path file = draft(record -> {
            record.getCustomer().setName(HOSTILE);
            record.getDevice().setSerialNumber("@SUM(A1)");
        });
        lab("review", file, "--reviewer", HOSTILE);
        JsonObject issued = json("issue", file);

        assertThat(column(issued, "certificates", "reviewer")).containsExactly(HOSTILE);
        assertThat(column(json("certificates", HOSTILE), "certificates", "customer"))
                .containsExactly(HOSTILE);
        assertThat(lab("customers")).contains(HOSTILE);
        assertThat(lab("trail", "DROP TABLE")).contains("→ \"" + HOSTILE + "\"");
        assertThat(Processes.pdfText(root().resolve(
                                        column(issued, "certificates", "pdf").getFirst()))
                        .replaceAll("\\s", ""))
                .contains(HOSTILE.replace(" ", ""));
        for (String name : List.of("list.csv", "list.xlsx")) {
            lab("certificates", "-o", scratch.resolve(name));
            assertThat(TableReader.read(scratch.resolve(name))
                            .rows()
                            .get(1)
                            .cell(3)
                            .text())
                    .isEqualTo(HOSTILE);
        }
        assertThat(Files.readString(scratch.resolve("list.csv"))).doesNotContainPattern("(?m)(^|,)\"?[=@]");
        assertThat(json("verify").get("intact").getAsBoolean()).isTrue();

        Path dcc = root().resolve(column(issued, "certificates", "dcc").getFirst());
        assertThat(DccReader.read(dcc).items().getFirst().serialNumber()).isEqualTo("@SUM(A1)");
        assertThat(Files.readString(dcc)).contains("=1+1 &lt;b&gt;&amp;amp;").doesNotContain("<b>");
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        schemas.setResourceResolver(CatalogManager.catalogResolver(
                CatalogFeatures.builder()
                        .with(CatalogFeatures.Feature.RESOLVE, "continue")
                        .build(),
                Folders.shared("dcc/catalog.xml").toUri()));
        schemas.newSchema(Folders.shared("dcc/schema/dcc/v3.3.0/dcc.xsd").toFile())
                .newValidator()
                .validate(new StreamSource(dcc.toFile()));
    }

    /** The folder is new, so nothing but {@code --lab} says that it is a laboratory. */
    @Test
    void everyCommandThatSavesARecordReachesTheTrail() throws IOException {
        Path table = Files.writeString(
                scratch.resolve("readings.csv"),
                "item,point,stroke,reference,indication\nflow-inhale,85,,84.84,87.7\n");
        Path example = Folders.example("mask.calibration");
        for (List<?> command : List.of(
                List.of("new", "mask"),
                List.of("import", example, "--readings", table, "-o"),
                List.of("run", example, "--simulate", "--item", "flow-inhale", "-o"))) {
            Path folder =
                    Files.createDirectory(scratch.resolve(command.getFirst().toString()));
            Path file = folder.resolve("r.calibration");
            Processes.etalon(Stream.concat(command.stream(), Stream.of(file, "--lab", folder))
                            .toArray())
                    .success();

            Lab lab = LabService.of(folder).existing();
            assertThat(lab.trail("", 10_000).getLast().action()).isEqualTo(Action.CREATED);
            Verification check = Verifier.verify(lab, "", () -> false);
            assertThat(check.records()).isOne();
            assertThat(check.findings()).isEmpty();
        }
        assertThat(LabService.of(scratch.resolve("run")).existing().trail("origin=simulated", 10))
                .isNotEmpty();

        Path file = scratch.resolve("import/r.calibration");
        Files.writeString(table, Files.readString(table).replace("87.7", "85.1"));
        Processes.etalon("import", file, "--readings", table, "-o", file, "--lab", root())
                .success();
        assertThat(LabService.of(scratch.resolve("import"))
                        .existing()
                        .trail("/indication", 10)
                        .getFirst()
                        .change())
                .isEqualTo(new Change("measurements[flow-inhale]/readings[85 #1]/indication", "87.7", "85.1"));
    }
}
