package org.etalon.instrument.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.testing.NullModem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialPortsTest {

    private static final SerialLine LINE = SerialLine.parse("9600-8N1");

    @Test
    void aMissingPortIsNamed(@TempDir Path folder) {
        String device = folder.resolve("ttyUSB9").toString();
        assertThatThrownBy(() -> SerialPorts.open(device, LINE)).hasMessageContaining(device + " does not exist");
    }

    @Test
    void portsAreListedByTheirNumbersAndKnownByAnySpelling() {
        assertThat(Stream.of("COM10", "COM9", "COM1").sorted(SerialPorts.BY_NUMBER))
                .containsExactly("COM1", "COM9", "COM10");
        assertThat(SerialPorts.identity("\\\\.\\com10", true)).isEqualTo("COM10");
    }

    @Test
    void aPortInUseIsBusy(@TempDir Path folder) throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            Link first = SerialPorts.open(cable.near(), LINE);
            assertThatThrownBy(() -> SerialPorts.open(cable.near(), LINE)).hasMessageContaining("is busy");
            first.close();
            SerialPorts.open(cable.near(), LINE).close();
        }
    }

    @Test
    void anOrdinaryFileIsNoPortAndIsNotWrittenTo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "notes");
        assertThatThrownBy(() -> SerialPorts.open(file.toString(), LINE))
                .hasMessageContaining("cannot be opened as a serial port");
        assertThat(file).hasContent("notes");
    }

    /** The codes are those of errno.h and winerror.h. A build that runs as root is forbidden nothing. */
    @ParameterizedTest
    @CsvSource({
        "2, false, PORT_MISSING",
        "13, false, PORT_FORBIDDEN",
        "16, false, PORT_BUSY",
        "2, true, PORT_MISSING",
        "5, true, PORT_BUSY"
    })
    void systemErrorsAreToldApart(int code, boolean windows, Problem problem) {
        assertThat(SerialPorts.problem(code, windows)).isEqualTo(problem);
    }

    /** A pseudo-terminal ignores these settings, so they are checked on the port object. */
    @Test
    void lineSettingsReachThePort(@TempDir Path folder) throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            SerialPort port = SerialPorts.configured(cable.near(), SerialLine.parse("2400-7e2"));
            assertThat(List.of(port.getBaudRate(), port.getNumDataBits(), port.getParity(), port.getNumStopBits()))
                    .containsExactly(2400, 7, SerialPort.EVEN_PARITY, SerialPort.TWO_STOP_BITS);
        }
    }

    @Test
    void anUnpluggedCableFailsAndWorksWhenPluggedInAgain(@TempDir Path folder) throws Exception {
        Bench bench = new Bench(Timeline.real(), Duration.ZERO, 1);
        SimulatedInstrument simulated = new SimulatedInstrument(Drivers.named("qrpt"), bench);
        try (NullModem cable = new NullModem(folder);
                SimulatorServer server =
                        SimulatorServer.onSerial(simulated, new Address.Serial(cable.far(), Optional.empty()));
                Session session = Session.open(Setup.parse("qrpt,serial=" + cable.near()), event -> {})) {
            cable.unplug();
            assertThatThrownBy(session.instrument()::read)
                    .isInstanceOf(InstrumentException.class)
                    .hasMessageContaining("Check the cable");
            bench.line(Kind.PRESSURE).set(500);
            try (NullModem again = new NullModem(folder);
                    SimulatorServer back =
                            SimulatorServer.onSerial(simulated, new Address.Serial(again.far(), Optional.empty()))) {
                assertThat(session.instrument().read().amount().doubleIn("Pa")).isEqualTo(500);
                assertThat(back.address()).isEqualTo(server.address());
            }
        }
    }
}
