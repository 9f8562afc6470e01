package org.etalon.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Fault;
import org.etalon.instrument.bench.Line;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.contract.DriverContract;
import org.etalon.instrument.contract.Replay;
import org.etalon.testing.NullModem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What the test of each driver inherits: the contract, and its simulator behind real ports. */
abstract class DriverTest {

    private final String family;
    private final String factoryLine;

    DriverTest(String family, String factoryLine) {
        this.family = family;
        this.factoryLine = factoryLine;
    }

    final Driver driver() {
        return Drivers.named(family);
    }

    /** Takes settings as keys and values in turn. */
    final Replay replay(String... settings) {
        Map<String, String> map = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            map.put(settings[i], settings[i + 1]);
        }
        return new Replay(driver(), map);
    }

    static void assertFails(Problem problem, String words, ThrowableAssert.ThrowingCallable step) {
        assertThatThrownBy(step)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        InstrumentException.class, e -> assertThat(e.problem()).isEqualTo(problem));
    }

    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return new DriverContract(driver())
                .rules().stream()
                        .map(rule -> DynamicTest.dynamicTest(rule.name().get(), rule.check()::run));
    }

    @Test
    void knowsTheFactorysSerialSettings() {
        assertThat(driver().line()).hasToString(factoryLine);
    }

    @Test
    void isHeldToEveryRule() {
        assertThat(new DriverContract(driver()).laterRules()).isEmpty();
    }

    @Test
    void worksOverTcp() throws InstrumentException {
        Bench bench = new Bench(Timeline.real(), Duration.ZERO, 1);
        SimulatedInstrument simulated = new SimulatedInstrument(driver(), bench);
        try (SimulatorServer server = SimulatorServer.onLoopback(simulated, 0)) {
            exercise(bench, simulated, server.address(), Fault.DISCONNECT);
        }
    }

    @Test
    void worksOnASerialPort(@TempDir Path folder) throws Exception {
        Bench bench = new Bench(Timeline.real(), Duration.ZERO, 1);
        SimulatedInstrument simulated = new SimulatedInstrument(driver(), bench);
        try (NullModem cable = new NullModem(folder);
                SimulatorServer server =
                        SimulatorServer.onSerial(simulated, new Address.Serial(cable.far(), Optional.empty()))) {
            exercise(bench, simulated, new Address.Serial(cable.near(), Optional.empty()), Fault.SPLIT);
            assertThat(server.hasEnded()).isFalse();
        }
    }

    private void exercise(Bench bench, SimulatedInstrument simulated, Address address, Fault fault)
            throws InstrumentException {
        Kind kind = driver().kinds().getFirst();
        Line line = bench.line(kind);
        try (Session session = Session.open(new Setup(family, address, Map.of()), event -> {})) {
            Instrument instrument = session.instrument();
            assertThat(session.isSimulated()).isTrue();
            line.set(37.25);
            assertThat(instrument.read().amount().doubleIn(kind.unit())).isCloseTo(37.25, within(1e-6));
            simulated.faults().once(fault, 1);
            line.set(81.5);
            assertThat(instrument.read().amount().doubleIn(kind.unit())).isCloseTo(81.5, within(1e-6));
            if (instrument instanceof Controller controller) {
                controller.control(Amount.of("120", kind.unit()));
                assertThat(line.value()).isCloseTo(120, within(1e-6));
                controller.vent();
                assertThat(controller.isVented()).isTrue();
                assertThat(line.isVented()).isTrue();
            }
        }
    }
}
