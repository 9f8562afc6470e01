package org.etalon.instrument.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.contract.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A conversation is recorded, saved, read and replayed. */
class PlaybackTest {

    /** The replies are the RPM4 manual's; the first reading has lost a byte. */
    private static final String RPM4 = """
            # Etalon conversation, format 1
            family = qrpt
            link = serial

            ! connect
            > VER\\r\\n
            < DH INSTRUMENTS, INC RPM4 us A350K/BG15K Ver1.00 \\r\\n
            > MSGFMT? 0\\r\\n
            < MSGFMT=0\\r\\n
            > SN\\r\\n
            < 321\\r\\n
            = DH INSTRUMENTS, INC RPM4 #321

            ! read
            > PR\\r\\n
            < R      136.72 kPa a\\r\\n
            > PR\\r\\n
            < R      1936.72 kPa a\\r\\n
            = 1936.72 kPa, absolute, ready
            """;

    @TempDir
    Path folder = Path.of("");

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("test.conversation"), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"additel", "alicat", "hart", "modbus", "pace", "qrpt", "tsi"})
    void whatWasRecordedOnAFaultyCableReplaysAlike(String family) throws InstrumentException {
        Driver driver = Drivers.named(family);
        Bench bench = new Bench(Timeline.virtual(Instant.EPOCH), Duration.ZERO, 1);
        SimulatedInstrument simulated = new SimulatedInstrument(driver, bench);
        Recorder recorder = new Recorder(family, Map.of(), true);
        try (Session session = recorder.open(log -> simulated.connect(family, log), event -> {})) {
            Instrument instrument = recorder.watch(session.instrument());
            for (Fault fault : List.of(Fault.SPLIT, Fault.LATE, Fault.NOISE, Fault.DROP)) {
                bench.line(driver.kinds().getFirst()).set(20 + fault.ordinal());
                simulated.faults().once(fault, 1);
                instrument.read();
            }
            if (instrument instanceof Controller controller) {
                controller.control(Amount.of("50", driver.kinds().getFirst().unit()));
            }
            simulated.faults().every(Fault.SILENCE, 1);
            assertThatThrownBy(instrument::read).isInstanceOf(InstrumentException.class);
        }
        Path file = folder.resolve("recorded.conversation");
        recorder.transcript().write(file);
        assertThat(Transcript.read(file)).isEqualTo(recorder.transcript());
        List<Playback.Result> results = Playback.play(driver, Transcript.read(file));
        assertThat(results).hasSize(driver.controls() ? 7 : 6);
        assertThat(results.subList(0, results.size() - 1)).allMatch(Playback.Result::agrees);
        assertThat(results.getLast()).isEqualTo(new Playback.Result("read", "fails: no reply", "fails: no reply"));
    }

    @Test
    void aFileIsATestThatFailsWhenTheDriverReadsSomethingElse() throws IOException {
        Replay.verify(Drivers.named("qrpt"), file(RPM4));
        Path wrong = file(RPM4.replace("= 1936.72", "= 136.72"));
        assertThatThrownBy(() -> Replay.verify(Drivers.named("qrpt"), wrong))
                .hasMessageContaining("1936.72 kPa, absolute, ready ≠ 136.72");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format 1      | format 2      | newer Etalon
            '# Etalon'    | Hello         | not a recorded conversation
            family = qrpt | ''            | lacks the line
            ! read        | ! adjust      | :14: "adjust" is not a call
            ! read        | ! control     | :14: "control" is not a call
            < 321         | < 3\\q21      | :11: Bytes are written
            link = serial | port = COM3   | :3: A line starts
            """)
    void aDamagedFileIsRefusedWithThePlace(String from, String to, String reason) throws IOException {
        Path file = file(RPM4.replace(from, to));
        assertThatThrownBy(() -> Transcript.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
