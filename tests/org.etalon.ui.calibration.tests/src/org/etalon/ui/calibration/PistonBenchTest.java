package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Points;
import org.etalon.ui.instrument.run.WorksheetScreen;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The example piston gauge gives 1.000539 MPa under the weights 5, 6 and 8, in the room that is typed here. */
@ExtendWith(InWorkbench.class)
class PistonBenchTest {

    private static Path atOneMegapascal() {
        Path file = Examples.inLaboratory("piston-gauge");
        CalibrationRecord record = Examples.load(file);
        record.getMeasurements().clear();
        RecordSetup.of(record).set("sequence", "C").set("points", "1");
        record.getProcedure().getSteps().removeIf(step -> !(step instanceof Points));
        ((Points) record.getProcedure().getSteps().getFirst()).setDwellSeconds(0);
        Documents.save(record, file);
        return file;
    }

    @Test
    void inTheGridEnterStopsAtWhatTheReferenceStillNeeds() {
        Path file = atOneMegapascal();
        Ui.run(() -> WorksheetScreen.open(List.of(file)));
        GridDriver grid = Ui.grid("Set point");

        grid.enter("20.6", "1008.4", "1.0009", "1.0010");
        grid.type(0, "Height (m)", "0.12");

        Ui.await(
                "the references",
                () -> Examples.readings(file).stream()
                        .map(reading -> String.valueOf(reading.getReference()))
                        .toList()
                        .equals(List.of("1.000539", "1.000539")));
    }

    @Test
    void aRunTakesTheNamesOfTheWeights() {
        Path file = atOneMegapascal();
        Ui.open(file, CalibrationEditor.class);
        Ui.page("Run");
        Ui.click("Start");

        RunPageTest.answer("Weights at", "8 6 5");
        RunPageTest.answer("Trim at", "=");
        RunPageTest.answer("Piston temperature at", "20.6");
        RunPageTest.answer("Air temperature at", "=");
        RunPageTest.answer("Air pressure at", "1008.4");
        RunPageTest.answer("Humidity at", "=");
        RunPageTest.answer("Height above device at", "0.12");
        RunPageTest.answer("Device at", "1.0009");
        Ui.await("the reading", () -> !Examples.readings(file).isEmpty());
        Ui.click("Abort");
        Ui.await("the end", () -> !Ui.canClick("Abort"));

        assertThat(Examples.readings(file).getFirst().getReference()).hasToString("1.000539");
        assertThat(ReferenceInputs.of(Examples.readings(file).getFirst()).get("masses"))
                .isEqualTo("8 6 5");
    }
}
