package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkList;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

class WorkPicturesTest extends InLaboratory {

    private static final String SERIAL = "Serial number";

    @Test
    void aNewLaboratoryAsksWhoItIsAndThenStartsOnItsWorkList() {
        Ui.run(Editors::openHome);
        Pictures.editor("first-start");
        Ui.type("Name (English)", "Example laboratory");
        Ui.click("Start on this computer");
        Ui.awaitWords("Please give both");
        Ui.click("Close");
        assertThat(root.resolve("laboratory.db")).doesNotExist();
        Ui.type("Address (Chinese)", "示例地址");

        click("Start on this computer");

        assertThat(lab().profile().details().getAddress().getZh()).isEqualTo("示例地址");
        assertThat(Ui.grid(SERIAL).rowCount()).isZero();
        assertThat(FirstStart.home().title()).isEqualTo("Work list");
    }

    @Test
    void gaugesAreSubmittedSentBackReviewedIssuedAndCalibratedAgain() {
        setUp();
        Stream.of("EX-9", "EX-10", "EX-11").forEach(this::gauge);
        open(WorkScreen.screen());
        GridDriver list = Ui.grid(SERIAL).click(0, SERIAL);
        Ui.contextMenu(list.control(), "Sort by Serial number");
        settle();
        assertThat(list.texts(SERIAL)).containsExactly("EX-9", "EX-10", "EX-11");
        list.key('a', SWT.MOD1);
        Pictures.window("work-list");
        click("Submit for review");
        assertThat(list.rowCount()).isZero();

        stage("Submitted").click(0, SERIAL);
        Ui.click("Send back…");
        Ui.type("Say what is to be mended.", "Read 0.8 MPa again");
        click("OK");
        assertThat(stage("To do").texts("Sent back because")).containsExactly("Read 0.8 MPa again");

        stage("Submitted").click(0, SERIAL).key('a', SWT.MOD1);
        Ui.click("Review…");
        Ui.type("Reviewer", "Example reviewer");
        click("Mark as reviewed");
        issueOneOfTwo();

        assertThat(stage("Issued").texts(SERIAL)).hasSize(1);
        click("Calibrate again");
        Ui.page("Readings");
        assertThat(Ui.grid("Last time (MPa)").texts("Last time (MPa)").getLast())
                .as("1.63 MPa at 1.6 MPa")
                .isEqualTo("0.03");
    }

    /** Both have an objection, since the room was too warm, and only the second gets a reason. */
    private void issueOneOfTwo() {
        stage("Reviewed").click(0, SERIAL).key('a', SWT.MOD1);
        Ui.click("Issue…");
        Ui.type("Approver", "Example approver");
        GridDriver lines = Ui.grid("Reason").type(1, "Reason", "The customer accepts 26 °C");
        String refused = lines.text(0, SERIAL);
        Pictures.window("batch-issue");
        Ui.click("Issue the documents");
        Ui.await("the refusal", () -> Ui.isDialogOpen() && Ui.canClick("Close"));
        assertThat(Ui.words()).contains(refused + ".calibration");
        click("Close");
        assertThat(Ui.words()).contains("Issued: 1 of 2");
        assertThat(Ui.grid(SERIAL).texts(SERIAL)).containsExactly(refused);
    }

    @Test
    void whatIsDueIsListedAndStartsItsNextCalibration() {
        issue(LocalDate.now().getYear() - 2, "OVERDUE", "0");
        open(WorkScreen.screen());

        assertThat(stage("Devices due").texts(SERIAL)).containsExactly("OVERDUE");
        click("Calibrate again");

        assertThat(Ui.text(SERIAL)).isEqualTo("OVERDUE");
        assertThat(new WorkList(lab()).find(Set.of(Stage.DRAFT), "", 10)).hasSize(1);
    }

    @Test
    void nothingIsCutOffInChinese() {
        Pictures.in(Language.ZH, () -> {
            Ui.run(Editors::openHome);
            Pictures.window("first-start.zh");
            setUp();
            gauge("EX-1");
            open(WorkScreen.screen());
            Pictures.window("work-list.zh");
        });
    }

    private static GridDriver stage(String title) {
        Ui.page(title);
        settle();
        return Ui.grid(SERIAL);
    }

    private void setUp() {
        lab().profile()
                .setDetails(Records.load(Folders.example("jjg52.calibration")).getLaboratory());
    }

    private void gauge(String serial) {
        CalibrationRecord record = Records.load(Folders.example("jjg52.calibration"));
        record.setCertificateNumber(null);
        record.getDevice().setSerialNumber(serial);
        record.getConditions().getFirst().setValue(new BigDecimal("26"));
        lab().drafts().add(record, serial);
    }
}
