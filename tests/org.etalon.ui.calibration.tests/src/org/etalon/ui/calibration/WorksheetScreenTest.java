package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.ui.instrument.run.WorksheetScreen;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class WorksheetScreenTest {

    /** The JJG 52 example, 0 to 1.6 MPa of class 1.6, with nothing measured yet. */
    private static Path gauge(String serial) {
        Path file = Examples.inLaboratory("jjg52");
        CalibrationRecord record = Examples.load(file);
        record.getDevice().setSerialNumber(serial);
        record.getChecks().clear();
        record.getConditions().clear();
        record.getMeasurements()
                .forEach(measurement -> measurement.getReadings().clear());
        Documents.save(record, file);
        return file;
    }

    @Test
    void enterLeadsAcrossTheGaugesAndEachKeepsItsOwnRecord() {
        List<Path> files = List.of(gauge("EX-0101"), gauge("EX-0102"));
        Ui.run(() -> WorksheetScreen.open(files));
        Ui.type("Temperature (°C)", "20.5");
        Ui.click("Read before the tap");
        Ui.click("All checks satisfactory");

        GridDriver grid = Ui.grid("Set point");
        for (String point : List.of("0", "0.4", "0.8", "1.2", "1.6", "1.6", "1.2", "0.8", "0.4", "0")) {
            grid.enter(point, "0.8".equals(point) ? "0.84" : point);
        }

        Ui.awaitWords("EX-0101: pass    EX-0102: FAIL");
        Ui.await("the saves", () -> !Ui.words().contains("Saving"));
        Ui.click("Read before the tap");
        Pictures.window("worksheet");
        assertThat(Examples.readings(files.getLast())).hasSize(10).allMatch(Reading::isReferenceTakenOver);
        assertThat(Examples.readings(files.getLast())
                        .get(2)
                        .getValues()
                        .getFirst()
                        .getValue())
                .hasToString("0.84");
        assertThat(files)
                .allSatisfy(file -> assertThat(
                                Examples.load(file).getConditions().getFirst().getValue())
                        .hasToString("20.5"));
    }

    @Test
    void anEntryIsUndoneAndRedoneInEveryRecordThatItChanged() {
        List<Path> files = List.of(gauge("EX-0104"), gauge("EX-0105"));
        Ui.run(() -> WorksheetScreen.open(files));
        GridDriver grid = Ui.grid("Set point");
        int row = grid.texts("Set point").indexOf("0.4 MPa");
        grid.type(row, "Standard", "0.401")
                .type(row, "EX-0104 (MPa) Indication", "0.41")
                .type(row, "Standard", "4.01");

        Ui.menu("Edit", "Undo");
        assertThat(grid.text(row, "Standard")).isEqualTo("0.401");
        Ui.menu("Edit", "Undo");
        assertThat(grid.text(row, "EX-0104 (MPa) Indication")).isEmpty();
        Ui.await("the saves", () -> !Ui.words().contains("Saving"));
        assertThat(Examples.readings(files.getFirst())).isEmpty();

        Ui.menu("Edit", "Redo");
        Ui.await("the saves", () -> !Ui.words().contains("Saving"));
        assertThat(grid.text(row, "EX-0104 (MPa) Indication")).isEqualTo("0.41");
        assertThat(Examples.readings(files.getFirst()).stream()
                        .map(reading -> reading.getReference() + " " + reading.getIndication()))
                .containsExactly("0.401 0.41");
    }

    @Test
    void aRecordThatWasChangedElsewhereIsNotOverwritten() {
        Path file = gauge("EX-0103");
        Ui.run(() -> WorksheetScreen.open(List.of(file)));
        CalibrationRecord other = Examples.load(file);
        other.setRemarks("Changed elsewhere");
        Documents.save(other, file);

        Ui.click("All checks satisfactory");

        Ui.awaitWords("NOT saved");
        assertThat(Examples.load(file).getRemarks()).isEqualTo("Changed elsewhere");
        Ui.menu("File", "Close");
        Ui.click("Close");
    }
}
