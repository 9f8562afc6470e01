package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Preload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PistonRunTest {

    private final CalibrationRecord record = Examples.load("piston-gauge");

    /** The example was calculated for the same room, and has 1.000539 MPa at 1 MPa. */
    @Test
    void theOperatorIsToldTheWeightsAndTheReferenceIsCalculated(@TempDir Path folder) throws InstrumentException {
        plan("1");
        ScriptedOperator operator = new ScriptedOperator(
                "206", "=", "1008.4", "=", "0.12", "20.6", "=", "1008.4", "=", "0.12", "1.0009", "=", "=", "=", "=",
                "=", "1.0010");
        new Witness().execute(record, RunOptions.to(folder.resolve("out")), operator);
        assertThat(operator.asked)
                .anyMatch(prompt -> prompt.contains("load the weights 5 6 8"))
                .anyMatch(prompt -> prompt.contains("206 is not between"))
                .noneMatch(prompt -> prompt.startsWith("Standard at"));
        assertThat(Examples.readings(Records.load(folder.resolve("out"))))
                .hasSize(2)
                .allSatisfy(reading -> {
                    assertThat(reading.getReference()).isEqualByComparingTo("1.000539");
                    assertThat(ReferenceInputs.of(reading)).containsEntry("masses", "5 6 8");
                });
    }

    @Test
    void aPointThatNoLoadGivesStopsTheRunBeforeItBegins(@TempDir Path folder) {
        plan("0.05");
        assertThatThrownBy(() ->
                        new Witness().execute(record, RunOptions.to(folder.resolve("out")), new ScriptedOperator()))
                .hasMessageContaining("no load gives 0.05 MPa");
    }

    private void plan(String point) {
        record.getMeasurements().clear();
        RecordSetup.of(record).set("sequence", "C").set("points", point);
        record.getProcedure().getSteps().removeIf(Preload.class::isInstance);
        Examples.points(record).setDwellSeconds(0);
        Examples.points(record).setHoldSeconds(0);
        Examples.points(record).setHoldSecondsFrom(null);
    }
}
