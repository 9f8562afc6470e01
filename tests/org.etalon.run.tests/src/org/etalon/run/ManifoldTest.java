package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several devices on one manifold. */
class ManifoldTest {

    /** The mask tester's item from 0 to 1000 Pa; a family reads the device, or with none the eye does. */
    private static CalibrationRecord device(String serial, String family) {
        CalibrationRecord record = Examples.oneItem();
        record.getDevice().setSerialNumber(serial);
        if (!family.isEmpty()) {
            Connections.assign(record, "pressure", Role.DEVICE, Optional.of(Setup.parse(family + ",serial=" + serial)));
        }
        return record;
    }

    private static List<CalibrationRecord> three() {
        return List.of(device("A", "hart"), device("B", "additel"), device("C", ""));
    }

    private static List<String> places(Path folder, String serial) {
        return Examples.places(Records.load(folder.resolve(serial)));
    }

    @Test
    void theLineGoesThroughItsPointsOnceForAll(@TempDir Path folder) throws InstrumentException {
        Witness witness = new Witness();

        assertThat(witness.execute(three(), folder, true, Operator.NOBODY)).isEqualTo(Run.End.FINISHED);

        assertThat(witness.setPoints.stream().filter(point -> point > 0))
                .containsExactly(250, 500, 750, 1000, 750, 500, 250);
        assertThat(List.of("A", "B", "C"))
                .allSatisfy(serial -> assertThat(places(folder, serial)).isEqualTo(Examples.allPlaces()));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("A", "B", "C");
    }

    @Test
    void aSilentDeviceDropsOutAndIsFinishedLaterAlone(@TempDir Path folder) throws Exception {
        Witness witness = new Witness();
        witness.after(9, run -> witness.simulation.deviceFaults(1).every(Fault.SILENCE, 1));

        assertThat(witness.execute(three(), folder, true, Operator.NOBODY)).isEqualTo(Run.End.DROP_OUTS);

        assertThat(witness.warnings).singleElement().asString().startsWith("Dropped out: B: ");
        assertThat(places(folder, "B")).containsExactly("0 up", "250 up", "500 up");
        assertThat(places(folder, "C")).isEqualTo(Examples.allPlaces());
        String finished = Files.readString(folder.resolve("A"));

        Witness again = new Witness();
        assertThat(again.execute(three(), folder, true, Operator.NOBODY)).isEqualTo(Run.End.FINISHED);
        assertThat(again.readings).hasSize(7);
        assertThat(places(folder, "B")).isEqualTo(Examples.allPlaces());
        assertThat(folder.resolve("A")).hasContent(finished);
    }

    @Test
    void aRunThatStopsBetweenTwoDevicesResumesThemAllWithNothingLostOrDoubled(@TempDir Path folder)
            throws InstrumentException {
        int taken = 0;
        for (Run.End end = Run.End.ABORTED; end == Run.End.ABORTED; ) {
            Witness witness = new Witness().after(4, run -> {
                throw new IllegalStateException("as if killed");
            });
            try {
                end = witness.execute(three(), folder, true, Operator.NOBODY);
            } catch (IllegalStateException killed) {
                assertThat(killed).hasMessage("as if killed");
            }
            taken += witness.readings.size();
        }

        assertThat(taken).isEqualTo(30);
        assertThat(List.of("A", "B", "C"))
                .allSatisfy(serial -> assertThat(places(folder, serial)).isEqualTo(Examples.allPlaces()));
    }

    @Test
    void byHandTheStandardAndTheConditionsAreAskedForOnce(@TempDir Path folder) throws InstrumentException {
        List<CalibrationRecord> records = List.of(device("A", ""), device("B", ""));
        for (CalibrationRecord record : records) {
            record.getConditions().clear();
            Examples.points(record).setSetPoints(List.of(new BigDecimal(1000)));
        }
        records.getLast().getStandards().clear();
        records.getLast().setCalibrator(null);
        ScriptedOperator operator = new ScriptedOperator("20.1", "44", "999.8", "1001", "1002", "=", "1003", "1004");

        new Witness().execute(records, folder, false, operator);

        assertThat(operator.asked)
                .containsSubsequence(
                        "Standard at 1000 Pa rising, reading 1",
                        "A: Device at 1000 Pa rising, reading 1",
                        "B: Device at 1000 Pa rising, reading 1");
        CalibrationRecord second = Records.load(folder.resolve("B"));
        assertThat(Examples.readings(second).stream()
                        .map(reading -> reading.getReference() + " " + reading.getIndication()))
                .containsExactly("999.8 1002", "1000 1004");
        assertThat(second.getConditions().getFirst().getValue()).hasToString("20.1");
        assertThat(second.getStandards().getLast().getSerialNumber()).isEqualTo("EX-P01");
        assertThat(second.getCalibrator()).isEqualTo(records.getFirst().getCalibrator());
    }

    @Test
    void theOperatorTakesADeviceOut(@TempDir Path folder) throws InstrumentException {
        Witness witness = new Witness().after(4, run -> run.dropOut(2));

        assertThat(witness.execute(three(), folder, true, Operator.NOBODY)).isEqualTo(Run.End.DROP_OUTS);

        assertThat(places(folder, "C")).containsExactly("0 up");
        assertThat(places(folder, "B")).isEqualTo(Examples.allPlaces());
    }

    @Test
    void theLowestRangeBoundsThePressure(@TempDir Path folder) throws Exception {
        CalibrationRecord low =
                Examples.fresh("jjg875", "range=0..1MPa", "class=0.2", "resolution=0.001", "serial=low");
        CalibrationRecord high =
                Examples.fresh("jjg875", "range=0..16bar", "class=0.2", "resolution=0.01", "serial=high");
        Witness partly = new Witness();
        Path first = Files.createDirectory(folder.resolve("first"));
        assertThat(partly.execute(List.of(high, low), first, true, Operator.NOBODY))
                .isEqualTo(Run.End.LEFT_OUT);
        assertThat(partly.warnings)
                .singleElement()
                .asString()
                .startsWith("Left out: high: Its point 12 bar is beyond the range of low");
        assertThat(partly.line().extremes()).containsExactly(0.0, 1e6);
        assertThat(first.toFile().list()).containsExactly("low");
        assertThat(Evaluator.evaluate(Records.load(first.resolve("low"))).verdict())
                .contains(Verdict.PASS);

        RecordSetup.of(high).set("points", "0 4 8");
        Witness witness = new Witness();
        witness.execute(List.of(low, high), folder, true, Operator.NOBODY);

        assertThat(witness.line().extremes()).containsExactly(0.0, 1e6);
        assertThat(witness.warnings).anyMatch(warning -> warning.contains("allows 1 MPa in place of 1.6 MPa"));
        assertThat(Examples.readings(Records.load(folder.resolve("high"))).stream()
                        .filter(reading -> reading.getReference() != null)
                        .map(reading -> reading.getReference()
                                .setScale(2, RoundingMode.HALF_EVEN)
                                .toString()))
                .containsExactly("0.00", "4.00", "8.00", "8.00", "4.00", "0.00");
    }

    @Test
    void rangesThatLeaveNoDeviceAreRefusedBeforeAnythingIsSent(@TempDir Path folder) {
        List<CalibrationRecord> records = List.of(
                Examples.fresh("jjg52", "range=0..1MPa", "class=1.6", "division=0.02", "serial=pressure"),
                Examples.fresh("jjg52", "range=-0.1..0MPa", "class=1.6", "division=0.002", "serial=vacuum"));
        Witness refused = new Witness();

        assertThatThrownBy(() -> refused.execute(records, folder, true, Operator.NOBODY))
                .hasMessageContaining("is beyond the range of vacuum");
        assertThat(refused.sent).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    /** Both read 1 % high: within class 2.5, but from 0.4 MPa on beyond the 0.0025 MPa of class 0.25. */
    @Test
    void aDeviceThatHasFailedIsReadToTheEndUnlessItIsToDropOut(@TempDir Path folder) throws Exception {
        List<CalibrationRecord> records = List.of(
                Examples.fresh("jjg52", "range=0..1MPa", "class=2.5", "division=0.02", "serial=coarse"),
                Examples.fresh(
                        "jjg49",
                        "range=0..1MPa",
                        "class=0.25",
                        "division=0.005",
                        "points=0 0.1 0.4 0.7 1",
                        "serial=fine"));
        for (boolean dropping : List.of(false, true)) {
            Path own = Files.createDirectory(folder.resolve("dropping " + dropping));
            Witness witness = new Witness().after(1, run -> run.dropFailed(dropping));
            witness.simulation.deviceError("pressure", Flaws.parse("gain=1%"));

            assertThat(witness.execute(records, own, true, Operator.NOBODY)).isEqualTo(Run.End.FINISHED);
            assertThat(places(own, "fine").getLast()).isEqualTo(dropping ? "0.4 up" : "0 down");
            assertThat(witness.run().records().stream()
                            .map(record -> Evaluator.evaluate(record).verdict().orElseThrow()))
                    .containsExactly(Verdict.PASS, Verdict.FAIL);
            assertThat(own.toFile().list()).containsExactlyInAnyOrder("coarse", "fine");
        }
    }

    @Test
    void aDialAndATransmitterShareOneStroke(@TempDir Path folder) throws InstrumentException {
        CalibrationRecord dial = Examples.fresh("jjg52", "range=0..1MPa", "class=1.6", "division=0.02", "serial=dial");
        CalibrationRecord transmitter =
                Examples.fresh("jjg882", "range=0..1000kPa", "output-range=4..20mA", "class=0.5", "serial=loop");
        Witness witness = new Witness();

        witness.execute(List.of(dial, transmitter), folder, true, Operator.NOBODY);

        assertThat(witness.readings.stream().map(Reading::getSeries)).isSorted();
        assertThat(witness.run().records())
                .allSatisfy(record ->
                        assertThat(Evaluator.evaluate(record).verdict()).contains(Verdict.PASS));
    }

    @Test
    void recordsThatContradictEachOtherAreRefused(@TempDir Path folder) {
        CalibrationRecord other = device("B", "");
        other.getStandards().getLast().setSerialNumber("another");

        assertThatThrownBy(() -> new Witness().execute(List.of(device("A", ""), other), folder, true, Operator.NOBODY))
                .hasMessageContaining("Its standard is another, but another record's is EX-P01");
        assertThatThrownBy(() -> new Witness().execute(List.of(other, other), folder, true, Operator.NOBODY))
                .hasMessageContaining("named twice");
        assertThatThrownBy(() -> new Witness().execute(Collections.nCopies(65, other), folder, true, Operator.NOBODY))
                .hasMessageContaining("from 1 to 64 devices");
    }
}
