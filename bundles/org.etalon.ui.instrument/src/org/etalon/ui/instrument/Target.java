package org.etalon.ui.instrument;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.instrument.recording.Recorder;

/**
 * An instrument that the {@link LivePanel} can connect to.
 *
 * @param address empty for the driver's simulator
 */
public record Target(String name, Driver driver, Optional<Address> address, Map<String, String> settings) {

    private static final Map<Kind, Double> SIMULATED = Map.of(
            Kind.PRESSURE, 500.0, Kind.FLOW, 50.0, Kind.CURRENT, 12.0, Kind.VOLTAGE, 5.0, Kind.FREQUENCY, 1000.0);

    Session open(Consumer<WireEvent> log) throws InstrumentException {
        if (address.isPresent()) {
            return Session.open(driver, setup(), log, Instant.MAX);
        }
        Bench bench = new Bench(Timeline.real(), Duration.ofMillis(300), 1);
        SIMULATED.forEach((kind, value) -> bench.line(kind).set(value));
        return new SimulatedInstrument(driver, settings, bench).connect(driver.family(), log);
    }

    boolean ventBlind(Consumer<WireEvent> log) {
        return address.isPresent() && Session.ventBlind(driver, setup(), log);
    }

    Recorder recorder() {
        return address.isPresent() ? Recorder.of(setup()) : new Recorder(driver.family(), settings, true);
    }

    private Setup setup() {
        return new Setup(driver.family(), address.orElseThrow(), settings);
    }
}
