package org.etalon.ui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.report.Format;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.stationery.Stationery;
import org.etalon.signing.KeyKind;
import org.etalon.signing.SigningKey;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.etalon.ui.Settings;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The check of signatures, the laboratory's stationery and printing, as a user meets them. */
@ExtendWith(InWorkbench.class)
class PrintingWorkbenchTest {

    @TempDir
    Path folder = Path.of("");

    private Path laboratory = Path.of("");

    @BeforeEach
    void enterLaboratory() {
        laboratory = folder.resolve("laboratory");
        Settings.set("laboratory", laboratory.toString());
    }

    @AfterEach
    void leaveLaboratory() {
        Ui.awaitJobs();
        Settings.set("laboratory", "");
        Settings.set("trustedKeys", "");
    }

    private byte[] pdf() {
        return Certificate.of(Records.load(Folders.example("jjg52.calibration")), laboratory)
                .report(Language.EN)
                .render(Format.PDF);
    }

    @Test
    void aSignedFileIsTrustedOnlyOnceItsKeyIs() throws IOException {
        Instant now = Instant.now();
        SigningKey key =
                SigningKey.create(KeyKind.ECDSA, "Example laboratory", now.minusSeconds(60), now.plusSeconds(3600));
        byte[] signed =
                key.sign(pdf(), "<dcc/>".getBytes(StandardCharsets.UTF_8), now).pdf();
        Ui.menu("Tools", "Check a signed certificate");

        Ui.chooseFile(Files.write(folder.resolve("signed.pdf"), signed));
        Ui.click("Choose a PDF or DCC…");
        Ui.awaitWords("not among the trusted");

        Ui.chooseFile(Files.writeString(folder.resolve("key.pem"), key.pem()));
        Ui.click("Trust a public key…");
        Ui.awaitWords("signed by the trusted key of CN=Example laboratory");
        Pictures.editor("signature");

        signed[signed.length / 3] ^= 1;
        Ui.chooseFile(Files.write(folder.resolve("changed.pdf"), signed));
        Ui.click("Choose a PDF or DCC…");
        Ui.awaitWords("changed since it was signed");
    }

    @Test
    void aSealAndASentenceAreSetWithoutATemplate() throws IOException {
        Path picture = folder.resolve("own.png");
        ImageIO.write(new BufferedImage(31, 17, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        Ui.menu("Laboratory", "Seal, marks and sentences");

        Ui.chooseFile(picture);
        Ui.click("Choose…");
        Ui.await("the seal", () -> new Stationery(laboratory).has(Stationery.SEAL));
        Ui.type("Further note (verification)", "Keep this = {0} safe.");
        Ui.awaitJobs();
        Pictures.editor("stationery");

        assertThat(Processes.pdfText(Files.write(folder.resolve("own.pdf"), pdf())))
                .contains("Keep this = {0} safe.");
    }

    @Test
    void aLabelNeedsAnIssuedCertificate() {
        Ui.menu("Laboratory", "Labels…");
        Ui.type("Certificate numbers", "P-0001");
        Ui.click("OK");

        Ui.awaitWords("has issued no certificate P-0001");
        Pictures.window("labels");
        Ui.click("Cancel");
    }

    @Test
    void theChosenPagesReachThePrinter() {
        PrinterData file = Ui.call(() -> Stream.of(Printer.getPrinterList())
                .filter(printer -> printer.driver.contains("File"))
                .findFirst()
                .orElseThrow());
        Path printed = folder.resolve("printed.pdf");
        file.printToFile = true;
        file.fileName = printed.toString();
        file.scope = PrinterData.PAGE_RANGE;
        file.startPage = 3;
        file.endPage = 4;
        byte[] pdf = pdf();

        assertThat(Ui.call(() -> Printing.print(List.of(pdf, pdf), file))).isEqualTo(2);
        Ui.await("the printer's file", () -> printed.toFile().length() > 0);

        assertThat(Processes.run(Processes.builder("pdfinfo", printed)).success())
                .containsPattern("Pages: +2");
    }
}
