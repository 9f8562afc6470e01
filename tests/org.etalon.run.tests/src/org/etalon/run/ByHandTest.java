package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Preload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in which the operator fills every role. */
class ByHandTest {

    private static CalibrationRecord twoPoints() {
        CalibrationRecord record = Examples.oneItem();
        Examples.points(record).setSetPoints(List.of(BigDecimal.ZERO, new BigDecimal(1000)));
        return record;
    }

    @Test
    void theOperatorIsLedThroughAndTheDigitsAreKept(@TempDir Path folder) throws InstrumentException {
        ScriptedOperator operator =
                new ScriptedOperator("0.0", "0", "999.80", "100", "1002", "1000.1", "1003", "0.1", "1");
        assertThat(new Witness().execute(twoPoints(), RunOptions.to(folder.resolve("out")), operator))
                .isEqualTo(Run.End.FINISHED);
        assertThat(operator.asked)
                .containsExactly(
                        "Standard at 0 Pa rising, reading 1",
                        "Device at 0 Pa rising, reading 1",
                        "Pressure: raise to 1000 Pa without overshoot, and let it settle.",
                        "Standard at 1000 Pa rising, reading 1",
                        "Device at 1000 Pa rising, reading 1",
                        "Device at 1000 Pa rising, reading 1, once more (100 Pa is far from the point)",
                        "Standard at 1000 Pa falling, reading 1",
                        "Device at 1000 Pa falling, reading 1",
                        "Vent the line.",
                        "Standard at 0 Pa falling, reading 1",
                        "Device at 0 Pa falling, reading 1");
        assertThat(Examples.readings(Records.load(folder.resolve("out"))).stream()
                        .map(reading ->
                                reading.getReference() + " " + reading.getIndication() + " " + reading.getOrigin()))
                .containsExactly("0.0 0 typed", "999.80 1002 typed", "1000.1 1003 typed", "0.1 1 typed");
    }

    @Test
    void givingUpWarnsOfThePressureAndResumingVentsFirst(@TempDir Path folder) throws InstrumentException {
        RunOptions options = RunOptions.to(folder.resolve("out"));
        Witness witness = new Witness();
        assertThat(witness.execute(twoPoints(), options, new ScriptedOperator("0", "0")))
                .isEqualTo(Run.End.ABORTED);
        assertThat(witness.warnings).containsExactly("Vent the line, or stop the flow, by hand.");
        ScriptedOperator next = new ScriptedOperator();
        new Witness().execute(twoPoints(), options, next);
        assertThat(next.asked.getFirst()).isEqualTo("Vent the line.");
    }

    @Test
    void theAnswersOfADryRunDoNotPassForTheOperators(@TempDir Path folder) throws InstrumentException {
        CalibrationRecord blank = Examples.load("red-oil");
        blank.getChecks().clear();
        blank.getConditions().clear();
        CalibrationRecord rehearsed = Run.dry(blank, new Simulation(), new Witness());
        rehearsed.getProcedure().getSteps().removeIf(Preload.class::isInstance);
        Examples.points(rehearsed).setDwellSeconds(0);
        new Witness().execute(rehearsed, RunOptions.to(folder.resolve("out")), new ScriptedOperator("21.3", "55", "3"));
        CalibrationRecord real = Records.load(folder.resolve("out"));
        assertThat(real.getConditions().stream()
                        .map(condition -> condition.getValue().toString()))
                .containsExactly("21.3", "55", "3");
        assertThat(real.getChecks().stream().map(check -> check.getOutcome().getLiteral()))
                .containsOnly("unsatisfactory", "not-done");
    }
}
