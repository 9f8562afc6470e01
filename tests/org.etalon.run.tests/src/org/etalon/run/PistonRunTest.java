package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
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
                ("=,=,206,=,1008.4,=,0.12," + "=,=,20.6,=,1008.4,=,0.12,1.0009," + "=,=,=,=,=,=,=,1.0010").split(","));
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

    /** Weight 1 is 0.500014 kg heavier than 5, 6 and 8 together, and a kilogram gives 0.19989 MPa. */
    @Test
    void otherWeightsThanThoseProposedAreRecorded(@TempDir Path folder) throws InstrumentException {
        plan("1");
        ScriptedOperator operator =
                new ScriptedOperator("1,=,20.6,=,1008.4,=,0.12,1.1,5 6 8,10,=,=,=,=,=,1.003".split(","));

        new Witness().execute(record, RunOptions.to(folder.resolve("out")), operator);

        List<Reading> readings = Examples.readings(Records.load(folder.resolve("out")));
        assertThat(readings.get(0).getReference().doubleValue()).isCloseTo(1.000539 + 0.500014 * 0.19989, within(2e-6));
        assertThat(readings.get(1).getReference().doubleValue()).isCloseTo(1.000539 + 0.01 * 0.19989, within(2e-6));
    }

    @Test
    void aDryRunLoadsTheWeightsAndTheDeviceShowsTheirPressure(@TempDir Path folder) throws InstrumentException {
        plan("0 1 5");

        new Witness().execute(record, folder.resolve("out"));

        CalibrationRecord done = Records.load(folder.resolve("out"));
        Evaluator.evaluate(done).requireSound();
        assertThat(Examples.readings(done))
                .allSatisfy(reading -> assertThat(reading.getIndication().doubleValue())
                        .isCloseTo(reading.getReference().doubleValue(), within(1e-4)))
                .extracting(reading -> ReferenceInputs.of(reading).get("masses"))
                .startsWith("vented", "5 6 8", "1 2 3 4 5 6 8");
    }

    @Test
    void aControllerWouldWorkAgainstThePiston(@TempDir Path folder) {
        plan("1");
        Examples.with(record, "pressure", Role.CONTROLLER, "pace");

        assertThatThrownBy(() -> new Witness().execute(record, folder.resolve("out")))
                .hasMessageContaining("sets the pressure itself");
    }

    /** The simulated switch returns 0.5 % of its span below where it trips. */
    @Test
    void aSwitchIsFoundBySmallMasses(@TempDir Path folder) throws InstrumentException {
        new Witness().execute(pressureSwitch("A"), folder.resolve("out"));

        List<Reading> readings = Examples.readings(Records.load(folder.resolve("out")));
        assertThat(readings.get(0)
                        .getReference()
                        .subtract(readings.get(1).getReference())
                        .doubleValue())
                .isCloseTo(0.02, within(2e-5));
        assertThat(ReferenceInputs.of(readings.getFirst())).containsKeys("masses", "trim", "last-step");
    }

    @Test
    void theGridCalculatesTheReferenceOfEveryDeviceFromOneLoad() {
        plan("1");
        CalibrationRecord dial =
                Examples.fresh("jjg52", "range=0..60bar", "class=1.6", "division=1", "points=10", "serial=B");
        Worksheet sheet = sheet(record, dial);
        WorksheetRow row = sheet.rows().stream()
                .filter(one -> one.load().isPresent() && one.concerns(0))
                .findFirst()
                .orElseThrow();
        sheet.setValue(row, 0, new BigDecimal("1.0009"));

        assertThat(sheet.reading(row, 0).orElseThrow().getReference()).isNull();
        assertThat(sheet.loads().fault(row)).isPresent();

        enter(sheet, row, Map.of("piston-temperature", "20.6", "air-pressure", "1008.4", "height", "0.12"));
        WorksheetRow ofDial = sheet.rows().stream()
                .filter(one -> one.load().isPresent() && one.concerns(1))
                .findFirst()
                .orElseThrow();
        enter(sheet, ofDial, Map.of("piston-temperature", "20.6", "air-pressure", "1008.4", "height", "0.12"));
        sheet.setValue(ofDial, 1, BigDecimal.TEN);

        assertThat(sheet.reading(row, 0).orElseThrow().getReference()).isEqualByComparingTo("1.000539");
        assertThat(sheet.reading(ofDial, 1).orElseThrow().getReference()).isEqualByComparingTo("10.00539");

        enter(sheet, row, Map.of("masses", "1 1"));

        assertThat(sheet.reading(row, 0).orElseThrow().getReference()).isNull();
    }

    @Test
    void inTheGridEachSwitchHasALoadOfItsOwn() {
        Worksheet sheet = sheet(pressureSwitch("A"), pressureSwitch("B"));
        WorksheetRow row = sheet.rows().stream()
                .filter(one -> one.load().isPresent())
                .findFirst()
                .orElseThrow();

        enter(
                sheet,
                row,
                Map.of(
                        "masses",
                        "5 6 8",
                        "piston-temperature",
                        "20.6",
                        "air-temperature",
                        "20.3",
                        "air-pressure",
                        "1008.4",
                        "humidity",
                        "52",
                        "height",
                        "0.12"));

        assertThat(sheet.value(row, 0)).contains(new BigDecimal("1.000539"));
        assertThat(row.concerns(1)).isFalse();
    }

    private CalibrationRecord pressureSwitch(String serial) {
        CalibrationRecord made =
                Examples.fresh("jjg544", "range=0..4MPa", "class=1.5", "points=1.23", "serial=" + serial);
        made.getStandards().clear();
        made.getStandards().addAll(EcoreUtil.copyAll(record.getStandards()));
        return made;
    }

    private static Worksheet sheet(CalibrationRecord first, CalibrationRecord second) {
        return new Worksheet(List.of(new RunRecord(first, Optional.empty()), new RunRecord(second, Optional.empty())));
    }

    private static void enter(Worksheet sheet, WorksheetRow row, Map<String, String> inputs) {
        sheet.loads().fields().stream()
                .filter(field -> inputs.containsKey(field.name()))
                .forEach(field -> sheet.loads().enter(row, field, inputs.get(field.name())));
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
