package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.swt.SWT;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.register.Verifier;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Status;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.calibration.CalibrationEditor;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** Picking, reviewing, issuing and correcting, from the calibration editor. */
class SigningTest extends InLaboratory {

    private static CalibrationRecord record() {
        return Ui.call(Ui.editor(CalibrationEditor.class)::document);
    }

    @Test
    void anExampleIsReviewedIssuedAndCorrected() {
        Ui.run(() -> Editors.openExample(Folders.example("mask.calibration")));
        assertThat(Ui.canClick("Issue…")).isFalse();
        click("Review…");
        click("OK");
        Ui.type("Reviewer", "");
        click("Mark as reviewed");
        Ui.awaitWords("needs the reviewer's name");
        Ui.type("Reviewer", "Example reviewer");
        click("Mark as reviewed");
        assertThat(record().getStatus()).isEqualTo(Status.REVIEWED);
        assertThat(Ui.canClick("Pick customer…")).isFalse();

        click("More");
        Ui.pick("Return to draft…");
        click("OK");
        assertThat(record().getStatus()).isEqualTo(Status.DRAFT);
        assertThat(Ui.canClick("Undo")).isFalse();
        click("Review…");
        Ui.type("Reviewer", "Second reviewer");
        click("Mark as reviewed");

        String number =
                lab().profile().numbering(DocumentKind.CALIBRATION_CERTIFICATE).nextNumber();
        click("Issue…");
        Ui.type("Approver", "Example approver");
        click("Issue certificate");
        Ui.await(
                "the issued record",
                () -> ((CalibrationRecord) Editors.active().orElseThrow().document()).getStatus() == Status.ISSUED);
        assertThat(Ui.call(Ui.editor(CalibrationEditor.class)::isDirty)).isFalse();

        Path copy = scratch.resolve("copy.pdf");
        Ui.chooseFile(copy);
        click("More");
        Ui.pick("Save PDF or DCC…");
        settle();
        assertThat(Processes.pdfText(copy)).contains(number, "Second reviewer", "Example approver");

        click("More");
        Ui.pick("Correct…");
        Ui.type(Messages.of(Signing.class).get("correct.why"), "Wrong order number");
        click("OK");
        assertThat(record().getReplaces()).isEqualTo(number);
        assertThat(record().getStatus()).isEqualTo(Status.DRAFT);
        assertThat(Verifier.verify(lab(), "", () -> false).findings()).isEmpty();
    }

    @Test
    void anObjectionAsksForAReason() {
        Path file = draft(record -> record.getStandards().getFirst().setValidUntil(LocalDate.of(2026, 12, 1)));
        lab().drafts().review(file, "", "Example reviewer");
        Ui.open(file, CalibrationEditor.class);
        click("Issue…");
        assertThat(Ui.words()).contains("2026-12-01");
        click("Issue certificate");
        Ui.awaitWords("or give a reason");
        assertThat(lab().certificates().search("", 1)).isEmpty();

        Ui.type("Reason", "Checked that day");
        click("Issue certificate");
        assertThat(lab().certificates().get(record().getCertificateNumber()).reason())
                .isEqualTo("Checked that day");
    }

    @Test
    void pickingIsOneStepThatCanBeUndone() {
        importStandards();
        long owner = lab().customers()
                .put(new CustomerEntry(0, "R&D <b>works</b>", "Example road", ""))
                .id();
        Device device = DeviceEntry.blank().device();
        device.setSerialNumber("S-7");
        lab().devices().put(new DeviceEntry(0, owner, device, 6, false));
        lab().customers().put(new CustomerEntry(0, "Other works", "", ""));
        Ui.open(draft(record -> {}), CalibrationEditor.class);

        click("Pick device…");
        click("Pick");
        assertThat(List.of(Ui.text("Serial number"), record().getCustomer().getName()))
                .containsExactly("S-7", "R&D <b>works</b>");
        click("Undo");
        assertThat(record().getDevice().getSerialNumber()).isEqualTo("EX-0001");

        click("Pick customer…");
        Ui.type("Search this list", "road");
        settle();
        click("Pick");
        assertThat(record().getCustomer().getAddress()).isEqualTo("Example road");

        Ui.page("Standards");
        click("Pick standard…");
        assertThat(Ui.grid("Id").texts("Id")).as("only those that measure flow").containsExactly("F-01");
        click("Pick");
        assertThat(record().getStandards().getFirst().getId()).isEqualTo("F-01");

        click("Add to register…");
        Ui.type("Id", "P-01");
        click("OK");
        Ui.awaitWords("already has a standard");
        Ui.type("Id", "P-09");
        click("OK");
        assertThat(record().getStandards().getLast().getId()).isEqualTo("P-09");
        assertThat(lab().standards().get("P-09").standard().getRange().getUnit())
                .isEqualTo("Pa");
    }

    @Test
    void aStandardIsPickedAndTheRecordSavedByKeyboardAlone() {
        importStandards();
        Standard second = lab().standards().get("F-01").standard();
        second.setId("F-02");
        lab().standards().put(List.of(second), "");
        Path file = draft(record -> {});
        Ui.open(file, CalibrationEditor.class);
        Ui.page("Standards");
        click("Pick standard…");

        Ui.press(SWT.ARROW_DOWN, SWT.NONE);
        Ui.press(SWT.CR, SWT.NONE);
        Ui.await("the picker to close", () -> !Ui.isDialogOpen());
        settle();
        Ui.press('s', SWT.CTRL);

        Ui.await(
                "the save",
                () -> Records.load(file).getStandards().stream().anyMatch(standard -> standard.getId() != null));
        assertThat(Records.load(file).getStandards())
                .extracting(Standard::getId)
                .contains("F-02");
    }

    @Test
    void aReviewBeginsAtTheEmptyNameAndSurvivesAnOpenProcedureTab() {
        CalibrationEditor editor = Ui.open(draft(record -> record.setReviewer(null)), CalibrationEditor.class);
        Ui.run(() -> {
            editor.openPart(editor.document().getProcedure(), "Procedure");
            Editors.page().activate(editor);
        });
        click("Review…");

        Ui.keys("second");
        Ui.press(SWT.CR, SWT.NONE);

        Ui.await("the review", () -> editor.document().getStatus() == Status.REVIEWED);
        settle();
        assertThat(record().getReviewer()).isEqualTo("second");
    }

    /** The folder is new, so only the preferences say that it is a laboratory. */
    @Test
    void everySaveAndRenameReachesTheTrail() {
        Ui.run(() -> Editors.openExample(Folders.example("mask.calibration")));
        click("Save");
        click("OK");
        assertThat(LabService.of(root).existing().trail("", 1).getFirst().action())
                .isEqualTo(Action.CREATED);

        Ui.type("Serial number", "EX-0002");
        click("Save");
        assertThat(lab().trail("", 1).getFirst().change())
                .isEqualTo(new Change("device/serialNumber", "EX-0001", "EX-0002"));

        Path file = Ui.call(Ui.editor(CalibrationEditor.class)::file).orElseThrow();
        Ui.contextMenu(Ui.node(DocumentType.nameOf(file)), "Delete…");
        click("Delete");
        assertThat(lab().trail("", 1).getFirst().change().after()).startsWith("deleted/");
        assertThat(Verifier.verify(lab(), "", () -> false).findings()).isEmpty();
    }

    @Test
    void aRecordFromElsewhereIsCopiedInBeforeItsReview() throws IOException {
        Path outside = Files.copy(Folders.example("mask.calibration"), scratch.resolve("visit.calibration"));
        Ui.open(outside, CalibrationEditor.class);
        click("Review…");
        click("Copy");
        assertThat(Ui.call(Ui.editor(CalibrationEditor.class)::file))
                .contains(root.resolve("calibrations/visit.calibration"));
        assertThat(outside).hasSameBinaryContentAs(Folders.example("mask.calibration"));
    }
}
