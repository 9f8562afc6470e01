package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Status;
import org.etalon.testing.Processes;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Works on the mask example, whose inhalation pressure has the points 0, 250, 500, 750 and 1000 Pa. */
@ExtendWith(InWorkbench.class)
class CalibrationEditorTest {

    private static final String UP_REFERENCE = "Up Reference (Pa)";
    private static final String UP_INDICATION = "Up Indication (Pa)";
    private static final String UP_ERROR = "Indication error (Pa) Up";

    private final Path file = Examples.inLaboratory("mask");

    @Test
    void anEditIsUndoneRedoneSavedAndThereAfterReopening() {
        CalibrationEditor editor = open();
        Ui.type("Serial number", "SN <7> & 号");
        Ui.menu("Edit", "Undo");
        assertThat(Ui.text("Serial number")).isEqualTo("EX-0001");
        assertThat(Ui.call(editor::isDirty)).isFalse();
        Ui.menu("Edit", "Redo");
        pressure().type(1, UP_INDICATION, "251.50");
        Ui.click("Save");
        Ui.menu("File", "Close");

        open();
        assertThat(Ui.text("Serial number")).isEqualTo("SN <7> & 号");
        GridDriver grid = pressure();
        assertThat(grid.text(1, UP_INDICATION)).isEqualTo("251.50");
        assertThat(grid.text(1, UP_ERROR)).as("251.50 - 249.6").isEqualTo("1.9");
        Reading typed =
                Examples.load(file).getMeasurements().get(2).getReadings().get(1);
        assertThat(typed.getOrigin()).isEqualTo(Origin.TYPED);
        assertThat(typed.getTime()).isNotNull();
    }

    @Test
    void enterLeadsUpThroughThePointsAndDownAgain() {
        Ui.menu("File", "New calibration");
        Ui.type("Procedure", "mask");
        Ui.click("Create");
        CalibrationEditor editor = Ui.editor(CalibrationEditor.class);
        GridDriver grid = pressure();
        Ui.type("Points (Pa)", "0 100");
        grid.click(0, UP_REFERENCE).enter("0.0", "1", "100.1", "102", "99.9", "103", "0.2", "4");
        assertThat(Ui.call(() -> editor.document().getMeasurements().stream()
                        .flatMap(measurement -> measurement.getReadings().stream())
                        .map(reading -> reading.getPoint() + " " + reading.getStroke() + " " + reading.getReference()
                                + " " + reading.getIndication())
                        .toList()))
                .containsExactly("0 up 0.0 1", "100 up 100.1 102", "100 down 99.9 103", "0 down 0.2 4");
    }

    @Test
    void repeatsAreEnteredPairByPair() {
        open();
        Ui.page("Readings");
        GridDriver grid =
                Ui.grid("Readings (L/min) 1").click(0, "Readings (L/min) 6").enter("44.80");
        assertThat(grid.cursor()).isEqualTo("1/Readings (L/min) 6");
        assertThat(grid.enter("44.9").cursor()).isEqualTo("2/Readings (L/min) 1");
    }

    @Test
    void aCellThatIsNoNumberStaysOpenAndChangesNothing() {
        CalibrationEditor editor = open();
        GridDriver grid = pressure().type(1, UP_INDICATION, "25O");
        assertThat(grid.isEditing()).isTrue();
        Ui.awaitWords("25O");
        assertThat(grid.escape().text(1, UP_INDICATION)).isEqualTo("250");
        assertThat(Ui.call(editor::isDirty)).isFalse();
    }

    @Test
    void aBlockIsPastedWholeOrNotAtAllAndUndoneInOneStep() {
        open();
        GridDriver grid = pressure().click(1, UP_REFERENCE).paste("250.0\t253\r\n500.0\tn/a\r\n");
        Ui.awaitWords("n/a");
        Ui.click("Close");
        assertThat(grid.text(1, UP_INDICATION)).isEqualTo("250");

        grid.paste("250.0\t253\r\n500.0\t496\r\n");
        assertThat(grid.texts(UP_ERROR).subList(1, 3)).containsExactly("3.0", "-4.0");
        Ui.click("Undo");
        assertThat(grid.texts(UP_INDICATION).subList(1, 3)).containsExactly("250", "501");
    }

    /** The limit is 1 % of the span of 3000 Pa. */
    @Test
    void anErrorBeyondItsLimitIsMarkedInWords() {
        open();
        GridDriver grid = pressure().type(2, UP_INDICATION, "529");
        assertThat(grid.mark(2, UP_ERROR)).isEmpty();
        grid.type(2, UP_INDICATION, "530");
        assertThat(grid.mark(2, UP_ERROR)).contains(Mark.error("Exceeds the limit of ±30 Pa"));
    }

    @Test
    void anExcessIsTracedToItsOwnStroke() {
        open();
        GridDriver grid = pressure().type(2, "Down Indication (Pa)", "540");
        assertThat(grid.mark(2, "Down Indication (Pa)")).isPresent();
        assertThat(grid.mark(2, UP_INDICATION)).isEmpty();
    }

    @Test
    void aFindingLeadsToItsCell() {
        open();
        GridDriver grid = pressure().click(3, UP_INDICATION).key(SWT.DEL, SWT.NONE);
        assertThat(grid.mark(3, UP_INDICATION)).isPresent();
        assertThat(grid.mark(3, UP_REFERENCE)).isEmpty();
        Ui.page("Exhalation flow");
        Ui.page("Details");
        Ui.menu("Edit", "Next finding");
        assertThat(Ui.grid(UP_INDICATION).cursor()).isEqualTo("3/" + UP_INDICATION);
    }

    /** The standard's class, 0.05 % and then 0.1 % of 5000 Pa, over the root of 3. */
    @Test
    void aResultShowsItsBudgetWhichFollowsTheStandard() {
        open();
        pressure();
        Ui.page("Results");
        Ui.grid("Result").click(4, "Result");
        assertThat(Ui.grid("u").texts("u")).contains("1.44 Pa");
        Ui.page("Standards");
        Ui.typeWithoutLeaving(Ui.field("Class (%)", 1), "0.1");
        Ui.page("Results");
        assertThat(Ui.grid("u").texts("u")).contains("2.89 Pa").doesNotContain("1.44 Pa");
    }

    @Test
    void aConditionOutsideItsRangeIsMarked() {
        open();
        Ui.page("Conditions");
        Control field = Ui.field("Temperature (°C)");
        assertThat(Ui.call(() -> field.getData(Mark.class.getName()))).isNull();
        Ui.type("Temperature (°C)", "41");
        assertThat(Ui.call(() -> (Mark) field.getData(Mark.class.getName())).message())
                .contains("41");
    }

    @Test
    void anImportedTableIsOneUndoableStep(@TempDir Path folder) throws IOException {
        open();
        GridDriver grid = pressure();
        Ui.chooseFile(Files.writeString(folder.resolve("readings.csv"), """
item,point,stroke,reference,indication
pressure-inhale,300,up,300.0,302
pressure-inhale,300,down,300.0,303
"""));
        Ui.click("Tables");
        Ui.pick("Import readings from a file…");
        Ui.click("Import");
        assertThat(Ui.grid(UP_ERROR).texts(UP_ERROR)).containsExactly("2.0");
        Ui.click("Undo");
        assertThat(grid.rowCount()).isEqualTo(5);
    }

    @Test
    void theExportHoldsWhatIsOnTheScreenSavedOrNot(@TempDir Path folder) {
        open();
        Ui.type("Serial number", "UNSAVED-42");
        Ui.page("Certificate");
        Ui.choose("Language", "English");
        Ui.awaitWords("Pages: ");
        Path certificate = folder.resolve("certificate.pdf");
        Ui.chooseFile(certificate);
        Ui.click("PDF…");
        Ui.awaitWords("Exported " + certificate);
        assertThat(Processes.pdfText(certificate)).contains("Calibration Certificate", "UNSAVED-42");

        Ui.chooseFile(folder.resolve("digital.xml"));
        Ui.click("Digital certificate…");
        Ui.await("the digital certificate", () -> Files.exists(folder.resolve("digital.xml")));
        Ui.awaitJobs();
        if (Ui.isDialogOpen()) {
            Ui.click("Close");
        }
        assertThat(folder.resolve("digital.xml"))
                .content(StandardCharsets.UTF_8)
                .contains("digitalCalibrationCertificate", "UNSAVED-42");

        Ui.choose("Document", "Raw record");
        Ui.chooseFile(folder.resolve("raw"));
        Ui.click("Web page…");
        Ui.awaitWords("Exported " + folder.resolve("raw.html"));
        assertThat(folder.resolve("raw.html")).content(StandardCharsets.UTF_8).contains("UNSAVED-42", "249.6");
    }

    @Test
    void aRecordThatLacksWhatABudgetNeedsIsNeitherShownNorExported() {
        open();
        Ui.page("Standards");
        Ui.type("Class (%)", "");
        Ui.page("Certificate");
        Ui.awaitJobs();
        assertThat(Ui.words()).doesNotContain("Pages: ");
        Ui.click("PDF…");
        assertThat(Ui.isDialogOpen()).isTrue();
        assertThat(Ui.words()).containsIgnoringCase("accuracy");
        Ui.click("Close");
    }

    @Test
    void anIssuedRecordCannotBeEdited() {
        CalibrationRecord record = Examples.load(file);
        record.setStatus(Status.ISSUED);
        Documents.save(record, file);
        CalibrationEditor editor = open();
        Ui.awaitWords("can no longer be changed");
        GridDriver grid =
                pressure().click(1, UP_INDICATION).key(SWT.DEL, SWT.NONE).key('7', SWT.NONE);
        assertThat(grid.isEditing()).isFalse();
        assertThat(grid.text(1, UP_INDICATION)).isEqualTo("250");
        assertThat(Ui.call(editor::isDirty)).isFalse();
    }

    @Test
    void aLargeRecordIsEvaluatedInTheBackgroundAndShowsNoStaleFigure() {
        CalibrationRecord record = Examples.load(file);
        List<Reading> readings = record.getMeasurements().get(2).getReadings();
        List<Reading> cycle = List.copyOf(readings);
        IntStream.range(1, 200).forEach(again -> readings.addAll(EcoreUtil.copyAll(cycle)));
        Documents.save(record, file);
        CalibrationEditor editor = open();
        GridDriver grid = pressure();
        Ui.await("the results", () -> editor.evaluation().isPresent());
        assertThat(grid.text(200, UP_ERROR)).isEqualTo("0.4");

        List<String> meanwhile = new CopyOnWriteArrayList<>();
        Ui.run(() -> editor.edits().addListener(() -> meanwhile.add(grid.text(200, UP_ERROR))));
        grid.type(200, UP_INDICATION, "450");
        assertThat(meanwhile).containsExactly("");
        Ui.await("the results", () -> editor.evaluation().isPresent());
        assertThat(grid.text(200, UP_ERROR))
                .as("one of 200 readings is 200 Pa higher")
                .isEqualTo("1.4");
    }

    private CalibrationEditor open() {
        return Ui.open(file, CalibrationEditor.class);
    }

    private static GridDriver pressure() {
        Ui.page("Readings");
        Ui.page("Inhalation pressure");
        return Ui.grid(UP_INDICATION);
    }

    @Test
    void bothStrokesAreMarkedWhereBothExceed() {
        open();
        GridDriver grid = pressure().type(2, UP_INDICATION, "535").type(2, "Down Indication (Pa)", "540");
        assertThat(grid.mark(2, UP_INDICATION)).isPresent();
        assertThat(grid.mark(2, "Down Indication (Pa)")).isPresent();
    }

    @Test
    void theFindingsHoldWhatReviewWouldObjectTo() {
        CalibrationEditor editor = open();
        Ui.type("Customer", "");
        Ui.type("Calibrated by", "");
        assertThat(Ui.call(editor::findings).stream()
                        .map(finding -> finding.message().get().toLowerCase(Locale.ROOT)))
                .anyMatch(message -> message.contains("customer"))
                .anyMatch(message -> message.contains("calibrat"));
    }

    @Test
    void aRecordThatOnlyClaimsToBeIssuedIsExportedAsADraftWithoutItsNumber(@TempDir Path folder) {
        CalibrationRecord record = Examples.load(file);
        record.setStatus(Status.ISSUED);
        record.setCertificateNumber("2026-0815");
        Documents.save(record, file);
        open();
        Ui.page("Certificate");
        Ui.choose("Language", "English");
        Path certificate = folder.resolve("certificate.pdf");
        Ui.chooseFile(certificate);

        Ui.click("PDF…");

        Ui.awaitWords("Exported " + certificate);
        assertThat(Processes.pdfText(certificate)).containsIgnoringCase("draft").doesNotContain("2026-0815");
    }
}
