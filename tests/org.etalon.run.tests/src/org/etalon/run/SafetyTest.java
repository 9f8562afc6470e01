package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.Line;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.contract.Replay;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Preload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever goes wrong, no reading is lost or made up, and the bench ends vented. */
class SafetyTest {

    private static final int REQUESTS_TRIED = 25;

    private static CalibrationRecord automatic(String controller) {
        CalibrationRecord record = Examples.with(Examples.oneItem(), "pressure", Role.CONTROLLER, controller);
        return Examples.with(
                Examples.with(record, "pressure", Role.REFERENCE, "qrpt"), "pressure", Role.DEVICE, "hart");
    }

    private static void assertComplete(CalibrationRecord record) {
        assertThat(Examples.places(record)).isEqualTo(Examples.allPlaces());
        assertThat(Examples.readings(record)).allSatisfy(reading -> {
            assertThat(reading.getReference()).isCloseTo(reading.getPoint(), within(new BigDecimal("0.3")));
            assertThat(reading.getIndication()).isEqualByComparingTo(reading.getPoint());
        });
    }

    /** The fault strikes every instrument at every n-th request, for many n, so that it meets each kind of command. */
    @ParameterizedTest
    @EnumSource(names = {"SPLIT", "LATE", "NOISE", "GARBAGE", "SILENCE", "DISCONNECT"})
    void passingFaultsChangeNothing(Fault fault) throws InstrumentException {
        for (String controller : List.of("pace", "qrpt")) {
            for (int nth = 17; nth < 17 + REQUESTS_TRIED; nth += 3) {
                Witness witness = new Witness();
                for (Role role : List.of(Role.CONTROLLER, Role.REFERENCE, Role.DEVICE)) {
                    witness.simulation.faults(role).every(fault, nth);
                }
                assertComplete(Run.dry(automatic(controller), witness.simulation, witness));
                assertThat(witness.line().isVented()).isTrue();
                assertThat(witness.warnings).noneMatch(warning -> warning.contains("PRESSURE"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "REFERENCE, SILENCE, No reply", "REFERENCE, GARBAGE, makes no sense", "REFERENCE, NOISE, makes no sense",
        "REFERENCE, DISCONNECT, connection broke", "REFERENCE, OVER_RANGE, over range",
                "REFERENCE, NOT_READY, does not become stable",
        "DEVICE, DISCONNECT, connection broke", "DEVICE, OVER_RANGE, over range", "DEVICE, NOISE, makes no sense",
        "CONTROLLER, NOT_READY, has not settled", "CONTROLLER, OVER_RANGE, over range"
    })
    void aLastingFaultVentsKeepsTheReadingsAndCanBeResumed(Role role, Fault fault, String message, @TempDir Path folder)
            throws InstrumentException {
        Path output = folder.resolve("out.calibration");
        Witness witness = new Witness();
        witness.after(3, run -> witness.simulation.faults(role).every(fault, 1));
        assertThatThrownBy(() -> witness.execute(automatic("pace"), output))
                .isInstanceOf(InstrumentException.class)
                .hasMessageContaining(message);
        assertThat(witness.line().isVented()).isTrue();
        assertThat(Examples.places(Records.load(output))).containsExactly("0 up", "250 up", "500 up");

        Witness resumed = new Witness();
        resumed.execute(automatic("pace"), output);
        assertThat(resumed.readings).hasSize(7);
        assertComplete(Records.load(output));
        assertThat(Run.isUnfinished(output)).isFalse();
    }

    @Test
    void aControllerThatCannotBeReachedIsReportedAsUnsafe(@TempDir Path folder) {
        Witness witness = new Witness();
        witness.after(3, run -> witness.simulation.faults(Role.CONTROLLER).every(Fault.DISCONNECT, 1));
        assertThatThrownBy(() -> witness.execute(automatic("qrpt"), folder.resolve("out")))
                .hasMessageContaining("connection broke");
        assertThat(witness.warnings).anyMatch(warning -> warning.startsWith("THE LINE MAY STILL BE UNDER PRESSURE"));
    }

    @Test
    void aRetryIsOfferedOnAVentedBenchAndTheStrokeStartsFromItsTurningPoint(@TempDir Path folder)
            throws InstrumentException {
        Witness witness = new Witness();
        witness.after(7, run -> witness.simulation.faults(Role.DEVICE).every(Fault.DISCONNECT, 1));
        ScriptedOperator operator = new ScriptedOperator(() -> {
            assertThat(witness.line().isVented()).isTrue();
            witness.simulation.faults(Role.DEVICE).clear();
            witness.setPoints.clear();
        });
        Path output = folder.resolve("out");
        witness.execute(
                automatic("qrpt"),
                new RunOptions(Optional.of(output), Set.of(), Optional.empty(), false, Optional.of(witness.simulation)),
                operator);
        assertThat(operator.asked).hasSize(1);
        assertThat(witness.setPoints).startsWith(1000, 500, 250, 0);
        assertComplete(Records.load(output));
    }

    @Test
    void abortStopsTheFlow(@TempDir Path folder) throws InstrumentException {
        Witness witness = new Witness();
        Line flow = witness.simulation.bench().line(Kind.FLOW);
        witness.after(2, run -> {
            assertThat(flow.value()).isEqualTo(45);
            run.abort();
        });
        assertThat(witness.execute(Examples.load("mask"), folder.resolve("out")))
                .isEqualTo(Run.End.ABORTED);
        assertThat(flow.target()).isZero();
        assertThat(flow.value()).isLessThan(0.3);
        assertThat(Examples.readings(Records.load(folder.resolve("out")))).hasSize(2);
    }

    @Test
    void aFaultOfTheProgramVentsToo(@TempDir Path folder) {
        Witness witness = new Witness().after(3, run -> {
            throw new IllegalStateException();
        });
        assertThatThrownBy(() -> witness.execute(automatic("pace"), folder.resolve("out")))
                .isInstanceOf(IllegalStateException.class);
        assertThat(witness.line().isVented()).isTrue();
    }

    @Test
    void eachReadingIsOnDiskBeforeTheNextStep(@TempDir Path folder) throws InstrumentException {
        Path output = folder.resolve("out");
        List<Integer> onDisk = new ArrayList<>();
        Witness witness = new Witness();
        IntStream.rangeClosed(1, 10)
                .forEach(count -> witness.after(
                        count,
                        run -> onDisk.add(
                                Examples.readings(Records.load(output)).size())));
        witness.execute(Examples.oneItem(), output);
        assertThat(onDisk).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @ParameterizedTest
    @CsvSource({"900, 2500, 1000 Pa is outside the device's range", "1500, 800, 1000 Pa is outside the standard's range"
    })
    void aPointOutOfRangeIsRefusedBeforeAnythingIsSent(int device, int standard, String message, @TempDir Path folder) {
        CalibrationRecord record = automatic("pace");
        record.getDevice().getRanges().getLast().setUpper(new BigDecimal(device));
        record.getStandards().getLast().getRange().setUpper(new BigDecimal(standard));
        Witness witness = new Witness();
        assertThatThrownBy(() -> witness.execute(record, folder.resolve("out")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(witness.sent).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPreloadOutOfRangeIsRefusedToo() {
        CalibrationRecord record = Examples.load("respirator");
        Records.steps(record.getProcedure(), Preload.class).getFirst().setTarget("1.1 * device.upper");
        assertThatThrownBy(() -> Run.dry(record, new Simulation(), new Witness()))
                .hasMessageContaining("1650 Pa is outside the device's range");
    }

    @Test
    void aControllerIsNotUsedWithoutKnownRanges() {
        CalibrationRecord record = automatic("pace");
        record.getStandards().getLast().getRange().setUpper(null);
        assertThatThrownBy(() -> Run.dry(record, new Simulation(), new Witness()))
                .hasMessageContaining("gives the ranges");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure | REFERENCE  | qrpt,mode=absolute | It reads absolute
            pressure | CONTROLLER | qrpt,mode=absolute | It reads absolute
            pressure | REFERENCE  | tsi                | cannot be converted
            pressure | CONTROLLER | additel            | only measures
            flow     | REFERENCE  | tsi                | It reads standard flow
            """)
    void anInstrumentOfTheWrongKindIsRefusedBeforeAnyPoint(String measurand, Role role, String setup, String message) {
        Witness witness = new Witness();
        assertThatThrownBy(() -> Run.dry(
                        Examples.with(Examples.load("mask"), measurand, role, setup), witness.simulation, witness))
                .hasMessageContaining(message);
        assertThat(witness.line().extremes()).containsExactly(0.0, 0.0);
        assertThat(witness.readings).isEmpty();
    }

    @Test
    void aMeterThatIsSetToAnotherGasThanTheRecordsIsRefused() throws InstrumentException {
        CalibrationRecord record = Examples.with(Examples.load("mask"), "flow", Role.REFERENCE, "alicat,basis=any");
        assertThat(Examples.readings(Run.dry(record, new Simulation(), new Witness()))
                        .getFirst()
                        .getSource())
                .matches("reference: .+ \\(\\w+\\)");
        Choice medium = record.getProcedure().getChoices().getLast();
        medium.setName("medium");
        medium.getOptions().getFirst().setName("argon");
        RecordSetup.of(record).set("medium", "argon");

        assertThatThrownBy(() -> Run.dry(record, new Simulation(), new Witness()))
                .hasMessageContaining("but the record's medium is argon");
    }

    @Test
    void standardFlowPassesWhenTheConnectionSaysSo() throws InstrumentException {
        CalibrationRecord record = Examples.with(Examples.load("mask"), "flow", Role.REFERENCE, "tsi,basis=any");
        assertThat(Examples.readings(Run.dry(record, new Simulation(), new Witness())))
                .hasSize(44);
    }

    @Test
    void aPairDuringWhichTheStandardMovedIsTakenAgain() throws InstrumentException {
        Simulation simulation = new Simulation();
        List<String> warnings = new ArrayList<>();
        RunListener bump = new RunListener() {
            @Override
            public void live(Role role, Instant time, BigDecimal value, String unit) {
                if (role == Role.DEVICE && value.intValue() == 500) {
                    simulation.bench().line(Kind.PRESSURE).set(510);
                }
            }

            @Override
            public void warning(Text warning) {
                warnings.add(warning.in(Language.EN));
            }
        };
        CalibrationRecord record = Run.dry(automatic("pace"), simulation, bump);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("The standard moved"));
        assertThat(Examples.readings(record).get(2).getIndication()).isEqualByComparingTo("510");
    }

    @Test
    void aLineThatRunsAwayIsVentedAtOnce(@TempDir Path folder) {
        Witness witness = new Witness();
        CalibrationRecord record = automatic("pace");
        record.getStandards().getLast().getRange().setUpper(new BigDecimal(9000));
        Examples.points(record).setRepeats(2);
        witness.after(3, run -> witness.line().set(2000));
        assertThatThrownBy(() -> witness.execute(record, folder.resolve("out")))
                .hasMessageContaining("well beyond the device's range");
        assertThat(witness.line().isVented()).isTrue();
        assertThat(witness.readings).hasSize(3);
    }

    @Test
    void aUnitThatIsChangedInMidRunIsNoticed() throws InstrumentException {
        Instrument instrument = new Replay(Drivers.named("qrpt"), Map.of())
                .on("PR", "R 0.500 kPa g\r\n", "R 0.073 psi g\r\n")
                .connect();
        CalibrationRecord record = Examples.oneItem();
        Meter meter = new Meter(
                instrument,
                "standard",
                Channel.of(record, Records.measurand(record.getProcedure(), "pressure")),
                false,
                Optional.empty());
        assertThat(meter.sample().value()).hasToString("500");
        assertThatThrownBy(meter::sample).hasMessageContaining("from kPa to psi");
    }
}
