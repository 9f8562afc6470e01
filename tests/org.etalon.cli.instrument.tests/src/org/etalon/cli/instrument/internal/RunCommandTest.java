package org.etalon.cli.instrument.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.testing.Processes.etalon;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.Transducer;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.procedure.Instruction;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Wait;
import org.etalon.testing.Folders;
import org.etalon.testing.NullModem;
import org.etalon.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code etalon run} in real time, on simulators behind real ports. */
class RunCommandTest {

    private static final String GAUGE = "> Device at ";

    /** The mask tester's last item, at 0, 500 and 1000 Pa up and down, with no waits. */
    private static Path record(Path folder) {
        CalibrationRecord record = Records.load(Folders.example("mask.calibration"));
        Points points = Records.steps(record.getProcedure(), Points.class).getLast();
        record.getProcedure().getSteps().retainAll(List.of(points));
        record.getMeasurements().clear();
        points.setSetPoints(Stream.of(0, 500, 1000).map(BigDecimal::valueOf).toList());
        points.setDwellSeconds(0);
        points.setStabilitySeconds(0);
        Path file = folder.resolve("gauge.calibration");
        Documents.save(record, file);
        return file;
    }

    private static List<String> readings(Path file) {
        return Records.load(file).getMeasurements().getFirst().getReadings().stream()
                .map(reading -> reading.getReference().intValue() + " "
                        + reading.getIndication().stripTrailingZeros().toPlainString())
                .toList();
    }

    @Test
    void aKilledRunLosesNoReadingAndVentsFirstWhenResumed(@TempDir Path folder) throws Exception {
        Path file = record(folder);
        try (Rack rack = new Rack()) {
            String controller = "qrpt,tcp=" + rack.tcp(rack.instrument("qrpt"));
            Object[] command = {"run", file, "-o", file, "--controller", controller, "--reference", controller, "--wire"
            };
            try (Running run = Running.etalon(command)) {
                run.answer(GAUGE + "0 Pa rising", "1");
                run.answer(GAUGE + "500 Pa rising", "five hundred");
                run.answer(GAUGE + "500 Pa rising", "502");
                run.await(GAUGE + "1000 Pa rising");
                assertThat(run.kill()).isEqualTo(128 + 9);
            }
            assertThat(rack.pressure().value()).isEqualTo(1000);
            assertThat(readings(file)).containsExactly("0 1", "500 502");

            try (Running run = Running.etalon(command)) {
                assertThat(run.await("=1")).as("the first thing that is set").endsWith("> VENT=1\\r\\n");
                run.answer(GAUGE + "1000 Pa rising", "1003");
                run.answer(GAUGE + "1000 Pa falling", "1004");
                run.answer(GAUGE + "500 Pa falling", "550");
                run.answer(GAUGE + "0 Pa falling", "repeat");
                run.answer(GAUGE + "500 Pa falling", "505");
                run.answer(GAUGE + "0 Pa falling", "2");
                run.await("as-found");
                assertThat(run.exitCode()).isZero();
            }
            assertThat(readings(file)).containsExactly("0 1", "500 502", "1000 1003", "1000 1004", "500 505", "0 2");
            assertThat(rack.pressure().isVented()).isTrue();
            assertThat(rack.pressure().extremes()).containsExactly(0.0, 1000.0);
        }
    }

    /** jSerialComm closes its ports when Java exits, so this must be tried on a serial port. */
    @Test
    void aTerminatedRunVents(@TempDir Path folder) throws Exception {
        Path file = record(folder);
        try (NullModem cable = new NullModem(folder);
                Rack rack = new Rack()) {
            String controller = "pace,serial=" + rack.serial(rack.instrument("pace"), cable);
            try (Running run =
                    Running.etalon("run", file, "-o", file, "--controller", controller, "--reference", controller)) {
                run.answer(GAUGE + "0 Pa", "0");
                run.await(GAUGE + "500 Pa");
                assertThat(rack.pressure().value()).isEqualTo(500);
                run.terminate();
            }
            assertThat(rack.pressure().isVented()).isTrue();
            assertThat(readings(file)).containsExactly("0 0");
        }
    }

    @Test
    void anUnpluggedStandardVentsAndAsksWhetherToTryAgain(@TempDir Path folder) throws Exception {
        Path file = record(folder);
        try (NullModem cable = new NullModem(folder);
                Rack rack = new Rack();
                Running run = Running.etalon(
                        "run",
                        file,
                        "-o",
                        file,
                        "--controller",
                        "pace,tcp=" + rack.tcp(rack.instrument("pace")),
                        "--reference",
                        "additel,serial=" + rack.serial(rack.instrument("additel"), cable))) {
            run.answer(GAUGE + "0 Pa", "0");
            run.await("Going to 500 Pa");
            cable.unplug();
            run.answer("Try again?", "n");
            run.await("give the same command to resume");
            assertThat(run.exitCode()).isEqualTo(3);
            assertThat(rack.pressure().isVented()).isTrue();
            assertThat(readings(file)).containsExactly("0 0");
        }
    }

    @Test
    void instrumentsInEveryRoleNeedNobody(@TempDir Path folder) throws InstrumentException {
        Path file = record(folder);
        try (Rack rack = new Rack()) {
            SimulatedInstrument reference = rack.instrument("additel");
            reference.faults().add("split/2").add("noise/11").add("disconnect/17");
            SimulatedInstrument device =
                    rack.instrument("hart", SensorModel.ideal(Kind.PRESSURE).with(Flaws.parse("gain=1%")));
            device.faults().once(Fault.LATE, 6);
            Outcome outcome = etalon(
                    "run",
                    file,
                    "-o",
                    file,
                    "--controller",
                    "pace,tcp=" + rack.tcp(rack.instrument("pace")),
                    "--reference",
                    "additel,tcp=" + rack.tcp(reference),
                    "--device",
                    "hart,tcp=" + rack.tcp(device),
                    "--ambient",
                    "modbus,tcp=" + rack.tcp(rack.instrument("modbus")));
            assertThat(outcome.success()).containsPattern("pressure-exhale +as-found +6");
            assertThat(outcome.err()).contains("the record gives the serial number EX-0001");
        }
        assertThat(readings(file)).containsExactly("0 0", "500 505", "1000 1010", "1000 1010", "500 505", "0 0");
        assertThat(Records.load(file).getConditions().stream()
                        .map(condition -> condition.getValue().toString()))
                .containsExactly("20.40", "45.0");
    }

    /** The transmitter reads 0.3 % high: 0.048 mA at the top, where class 0.5 allows 0.08 mA. */
    @Test
    void aTransmitterGoesUnattendedFromControllerToCertificateAndIsMarkedAsSimulated(@TempDir Path folder)
            throws InstrumentException {
        CalibrationRecord record = Records.load(Folders.example("jjg882.calibration"));
        RecordSetup.of(record).range("0..400kPa").accuracyClass("0.5").set("points", "0 100 200 300 400");
        record.getProcedure().getSteps().removeIf(step -> step instanceof Wait || step instanceof Instruction);
        Points points = Records.steps(record.getProcedure(), Points.class).getFirst();
        points.setDwellSeconds(0);
        points.setStabilitySeconds(0);
        Path file = folder.resolve("loop.calibration");
        Documents.save(record, file);
        try (Rack rack = new Rack()) {
            SensorModel loop = SensorModel.ideal(Kind.CURRENT)
                    .withTransducer(
                            Transducer.linear(Kind.PRESSURE, 0, 400_000, 4, 20).with(Flaws.parse("gain=0.3%")));
            Outcome outcome = etalon(
                    "run",
                    file,
                    "--in-place",
                    "--controller",
                    "pace,tcp=" + rack.tcp(rack.instrument("pace")),
                    "--reference",
                    "additel,tcp=" + rack.tcp(rack.instrument("additel")),
                    "--reference",
                    "dmm,function=current,tcp=" + rack.tcp(rack.instrument("dmm", loop)));

            assertThat(outcome.success()).containsPattern("pressure +as-found +10");
            assertThat(outcome.err()).contains("is a simulator");
        }

        Evaluation evaluation = Evaluator.evaluate(Records.load(file));
        assertThat(evaluation.items().getFirst().figure("error").orElseThrow().value())
                .isCloseTo(0.048, within(1e-4));
        assertThat(evaluation.verdict()).contains(Verdict.PASS);
        assertThat(Records.load(file).getMeasurements().getFirst()).satisfies(done -> {
            assertThat(done.getReadings()).allMatch(reading -> reading.getOrigin() == Origin.SIMULATED);
            assertThat(done.getInstruments().stream().map(used -> used.getFamily() + " " + used.isSimulated()))
                    .containsExactly("pace true", "additel true", "dmm true");
        });
        Path certificate = folder.resolve("loop.html");
        etalon("certificate", file, "--lang", "en", "-o", certificate).success();
        assertThat(certificate).content(StandardCharsets.UTF_8).contains("20.048", "simulator");
    }

    @Test
    void severalRecordsAreRunInPlace(@TempDir Path folder) throws IOException {
        Path first = record(folder);
        Path second = Files.copy(first, folder.resolve("second.calibration"));

        assertThat(etalon("run", first, second, "--simulate").refusal()).contains("--in-place");
        assertThat(etalon("run", first, second, "--simulate", "--in-place", "--device", "hart,serial=A")
                        .refusal())
                .contains("--device is given 1 times");
        etalon("run", first, second, "--simulate", "--in-place").success();

        assertThat(readings(first)).hasSize(6).hasSameSizeAs(readings(second));
    }

    @Test
    void aPointBeyondTheControllersOwnRangeIsRefused(@TempDir Path folder) throws InstrumentException {
        Path file = record(folder);
        try (Rack rack = new Rack()) {
            String controller = "qrpt,tcp="
                    + rack.tcp(rack.instrument("qrpt", new SensorModel(Kind.PRESSURE, 0, 800, 0.01, Flaws.NONE)));
            assertThat(etalon("run", file, "-o", file, "--controller", controller)
                            .refusal())
                    .contains("1000 Pa is outside the range that qrpt", "0.8 kPa");
            assertThat(rack.pressure().extremes()).containsExactly(0.0, 0.0);
        }
    }
}
