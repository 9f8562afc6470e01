package org.etalon.instrument.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.base.BadInputException;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.recording.ScriptedLink;
import org.etalon.testing.NullModem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several instruments on one port: an RS-485 line, and a GPIB adapter. */
class SharedPortTest {

    private final Bench bench = new Bench(Timeline.real(), Duration.ZERO, 1);

    private SimulatedInstrument simulated(String family, String key, String value, double offset) {
        Driver driver = Drivers.named(family);
        SensorModel sensor = SensorModel.ideal(driver.kinds().getFirst()).with(new Flaws(offset, 0, 0, 0, 0));
        return new SimulatedInstrument(driver, Map.of(key, value), bench, sensor, new Faults());
    }

    @Test
    void eachAddressOnOneSerialLineGivesItsOwnReading(@TempDir Path folder) throws Exception {
        List<SimulatedInstrument> line = List.of(
                simulated("additel", "address", "1", 100),
                simulated("additel", "address", "2", 200),
                simulated("alicat", "id", "B", 3));
        try (NullModem cable = new NullModem(folder);
                SimulatorServer server =
                        SimulatorServer.onSerial(line, new Address.Serial(cable.far(), Optional.empty()))) {
            String port = ",serial=" + cable.near();
            try (Session first = Session.open(Setup.parse("additel,address=1" + port), event -> {});
                    Session second = first.beside(Setup.parse("additel,address=2" + port));
                    Session flow = second.beside(Setup.parse("alicat,id=B,line=9600-8N2" + port))) {
                assertThat(first.instrument().read().amount().doubleIn("Pa")).isEqualTo(100);
                assertThat(flow.instrument().read().amount().doubleIn("L/min")).isEqualTo(3);
                first.close();
                assertThat(second.instrument().read().amount().doubleIn("Pa")).isEqualTo(200);
                assertThatThrownBy(() -> second.beside(Setup.parse("alicat,id=C" + port)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContainingAll("9600-8N2", "19200-8N1");
            }
            SerialPorts.open(cable.near(), SerialLine.parse("9600-8N1")).close();
            assertThat(server.hasEnded()).isFalse();
        }
    }

    @Test
    void twoFamiliesShareAGpibAdapterAndSurviveItsDisconnection() throws InstrumentException {
        SimulatedInstrument pace = simulated("pace", "gpib", "16", 0);
        try (SimulatorServer server =
                        SimulatorServer.onLoopback(List.of(pace, simulated("qrpt", "gpib", "10", 50)), 0);
                Session controller = Session.open(Setup.parse("pace,gpib=16,tcp=" + server.address()), event -> {});
                Session monitor = controller.beside(Setup.parse("qrpt,gpib=10,tcp=" + server.address()))) {
            ((Controller) controller.instrument()).control(Amount.of("2", "bar"));
            assertThat(monitor.instrument().read().amount().doubleIn("Pa")).isEqualTo(200_050);
            pace.faults().once(Fault.DISCONNECT, 1);
            assertThat(controller.instrument().read().amount().doubleIn("Pa")).isEqualTo(200_000);
            assertThat(monitor.instrument().read().amount().doubleIn("Pa")).isEqualTo(200_050);
            assertThat(monitor.name()).contains("GPIB 10");
        }
    }

    /** The adapter's commands and its escapes are those of Prologix's manual, as the AR488 project restates them. */
    @Test
    void theAdapterIsToldToReadOnlyWhenAReplyIsAwaitedAndAPlusIsEscaped() throws Exception {
        StringBuilder sent = new StringBuilder();
        Link.Opener adapter = () -> new ScriptedLink(
                bytes -> {
                    sent.append(new String(bytes, StandardCharsets.ISO_8859_1));
                    return new byte[0];
                },
                Timeline.virtual(Instant.EPOCH));
        try (Link link = new GpibLink.Through(adapter, 5).open()) {
            link.write("++rst 1E+2\r\n".getBytes(StandardCharsets.US_ASCII));
            link.read(Duration.ZERO);
            assertThat(sent)
                    .contains("++mode 1\n", "++auto 0\n")
                    .endsWith("++addr 5\n++eos 0\n\033+\033+rst 1E\033+2\n");
            sent.setLength(0);
            link.write("A?\n".getBytes(StandardCharsets.US_ASCII));
            link.read(Duration.ofSeconds(1));
            link.read(Duration.ofSeconds(1));
            assertThat(sent).hasToString("++addr 5\n++eos 2\nA?\n++read eoi\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"pace, 31, 0 to 30", "hart, 5, binary"})
    void aGpibAddressThatCannotWorkIsRefused(String family, String address, String reason) {
        assertThatThrownBy(Setup.parse(family + ",serial=none,gpib=" + address)::checkedSettings)
                .hasMessageContaining(reason);
    }

    /** At 1200 baud with parity, a character is 11 bits: 9.167 ms. */
    @Test
    void rtsIsRaisedOnlyWhileTheBytesAreOnTheWire() throws IOException {
        Timeline time = Timeline.virtual(Instant.EPOCH);
        List<String> events = new ArrayList<>();
        Consumer<String> note = what -> events.add(time.now().toEpochMilli() + " " + what);
        try (Link port = new ScriptedLink(
                        bytes -> {
                            note.accept("write");
                            return new byte[0];
                        },
                        time);
                Link keyed = new KeyedLink(
                        port, on -> note.accept(on ? "up" : "down"), SerialLine.parse("1200-8O1"), time)) {
            keyed.write(new byte[10]);
        }
        assertThat(events).containsExactly("0 down", "0 up", "9 write", "109 down");
        Driver hart = Drivers.named("hart");
        assertThat(LinkOptions.of(hart, Setup.parse("hart,serial=none").checkedSettings())
                        .keyed())
                .isTrue();
        assertThat(LinkOptions.of(hart, Setup.parse("hart,serial=none,rts=high").checkedSettings())
                        .keyed())
                .isFalse();
    }

    @Test
    void aPortHasOneNameOnWindows() {
        assertThat(SerialPorts.identity("\\\\.\\com3", true)).isEqualTo(SerialPorts.identity("COM3", true));
    }

    @Test
    void findSendsOnlyIdentityRequestsAndNamesTheFamily(@TempDir Path folder) throws Exception {
        List<String> sent = new ArrayList<>();
        bench.line(Kind.PRESSURE).set(500);
        try (NullModem cable = new NullModem(folder);
                SimulatorServer server = SimulatorServer.onSerial(
                        new SimulatedInstrument(Drivers.named("pace"), bench),
                        new Address.Serial(cable.far(), Optional.empty()))) {
            List<Finder.Match> found = Finder.find(
                    List.of(Drivers.named("tsi"), Drivers.named("pace")),
                    new Address.Serial(cable.near(), Optional.empty()),
                    Map.of(),
                    driver -> !server.hasEnded(),
                    event -> {
                        if (event.direction() == WireEvent.Direction.SENT) {
                            sent.add(event.text());
                        }
                    });
            assertThat(found).hasSize(1);
            assertThat(found.getFirst().setup().family()).isEqualTo("pace");
            assertThat(found.getFirst().reply()).contains("PACE5000");
        }
        assertThat(sent).containsOnly("MN\\r", "*IDN?\\n");
        assertThat(bench.line(Kind.PRESSURE).value()).isEqualTo(500);
    }
}
