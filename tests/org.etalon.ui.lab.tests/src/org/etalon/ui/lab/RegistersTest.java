package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.DocumentKind;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.testing.Folders;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** The screens and dialogs of the Laboratory menu. */
class RegistersTest extends InLaboratory {

    private static void menu(String label) {
        Ui.menu("Laboratory", label);
        settle();
    }

    @Test
    void standardsAreImportedRenewedAndRetired() {
        menu("Standards");
        Ui.chooseFile(Folders.example("standards.csv"));
        click("Import table…");
        Ui.awaitWords("Standards in the table: 4");
        click("Import");
        assertThat(Ui.grid("Id").texts("Id")).containsExactly("F-01", "P-01", "P-02", "P-03");

        Ui.grid("Id").click(2, "Id");
        assertThat(Ui.grid("Correction").texts("Correction")).containsExactly("0.00", "-0.30", "-0.55");
        click("Edit…");
        Ui.type("Certificate", "EXAMPLE-MM02");
        Ui.type("Certified", "2027-03-02");
        click("OK");
        Ui.awaitWords("which is before its date");
        Ui.type("Valid until", "2028-03-01");
        Ui.click("Out of service");
        Ui.type("Reason", "Kept as a spare");
        click("OK");
        assertThat(Ui.grid("Certified by").texts("Certificate")).containsExactly("EXAMPLE-MM02", "EXAMPLE-MM01");
        assertThat(Ui.grid("Id").text(2, "State")).isEqualTo("out of service");
        assertThat(lab().trail("", 1).getFirst().reason()).isEqualTo("Kept as a spare");
    }

    @Test
    void aDccIsShownBeforeItIsImported() {
        Path dcc = Folders.shared("dcc/examples/dcc_gp_temperature_typical_v12.xml");
        menu("Standards");
        Ui.chooseFile(dcc);
        click("Import DCC…");
        Ui.type("Id", "T-1");
        settle();
        assertThat(Ui.grid("Correction").texts("Correction"))
                .startsWith("-0.072")
                .endsWith("0.084");
        assertThat(lab().standards().all()).isEmpty();
        click("Import");
        assertThat(Ui.grid("Id").texts("Id")).containsExactly("T-1");
    }

    @Test
    void aCustomerAndADeviceAreRegisteredByHand() {
        menu("Customers");
        click("New…");
        Ui.type("Name", "=Example & sons");
        click("OK");
        assertThat(Ui.grid("Name").texts("Name")).containsExactly("=Example & sons");

        menu("Devices");
        click("New…");
        click("OK");
        Ui.awaitWords("needs a serial number");
        Ui.type("Serial number", "S-7");
        Ui.choose("Customer", "=Example & sons");
        click("OK");
        assertThat(Ui.grid("Due").texts("Customer")).containsExactly("=Example & sons");
    }

    @Test
    void certificatesAreFoundAndRecalledAndGiveAHistory() throws IOException {
        importStandards();
        List<String> numbers = List.of(issue(2022, "A", "0"), issue(2023, "A", "1.0"), issue(2023, "B", "0"));

        menu("Certificates");
        assertThat(Ui.grid("Number").texts("Number")).isEqualTo(numbers.reversed());
        Ui.type("Search this list", "2022");
        settle();
        assertThat(Ui.words())
                .contains(lab().certificates().get("2022-0001").hashes().get(Certificate.Part.PDF));
        Ui.chooseFile(scratch.resolve("list.csv"));
        click("Export…");
        assertThat(Files.readString(scratch.resolve("list.csv")))
                .contains("2022-0001")
                .doesNotContain("2023-0001");

        menu("Recall");
        Ui.type("Standard", "P-01");
        Ui.type("Calibrated from", "2023-01-01");
        click("Find");
        assertThat(Ui.grid("Number").texts("Number")).containsExactly("2023-0001", "2023-0002");
        Ui.type("Standard", "P-99");
        click("Find");
        assertThat(Ui.words()).contains("has a standard with the id").doesNotContain("Certificates that relied");

        menu("Devices");
        Ui.grid("Due").click(1, "Due");
        settle();
        assertThat(Ui.grid("Phase").texts("Certificate")).containsExactly("2022-0001", "2023-0001");
        assertThat(Ui.words()).contains("Due on 2024-12-15", "1 of 1 in tolerance");
    }

    @Test
    void anAlteredCertificateIsFoundAndABackupHasTheOriginal() throws IOException {
        Path pdf = lab().certificates().file(issue(2023, "A", "0"), Certificate.Part.PDF);
        Path backup = scratch.resolve("backup.zip");
        Ui.chooseFile(backup);
        menu("Back up…");
        click("Close");
        menu("Verify records");
        Ui.awaitWords("Nothing was altered");
        assertThat(Ui.text("Present seal"))
                .isEqualTo(lab().trail("", 1).getFirst().seal());

        pdf.toFile().setWritable(true);
        Files.writeString(pdf, "altered");
        click("Check again");
        assertThat(Ui.grid("Finding").texts("Finding"))
                .singleElement()
                .asString()
                .contains("2023-0001.pdf: was altered");
        menu("Certificates");
        click("Open PDF");
        Ui.awaitWords("was altered");
        click("Close");

        Ui.chooseFile(backup);
        menu("Restore…");
        Ui.type(
                Messages.of(Backups.class).get("restore.where"),
                scratch.resolve("copy").toString());
        click("OK");
        Ui.awaitWords("Nothing was altered");
        click("Close");
        assertThat(scratch.resolve("copy").resolve(root.relativize(pdf))).hasContent("PDF 2023-0001");
    }

    @Test
    void theLaboratorysDetailsAndNumbersAreSetAndAudited() {
        menu("Laboratory details…");
        Ui.type("Name (English)", "Example laboratory");
        Ui.type("Calibration certificates", "K{nnn}");
        Ui.type("First counter", "17");
        Ui.awaitWords("K017");
        click("OK");
        assertThat(lab().profile()
                        .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                        .nextNumber())
                .isEqualTo("K017");
        assertThat(LaboratorySettings.load(root).getName().getEn()).isEqualTo("Example laboratory");

        menu("Audit trail");
        assertThat(Ui.grid("New value").texts("New value")).contains("K{nnn}", "17");
    }
}
