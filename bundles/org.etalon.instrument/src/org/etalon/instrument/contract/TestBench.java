package org.etalon.instrument.contract;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Framing;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Settings;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Line;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.instrument.simulation.Simulator;

/** A driver and its simulator on a bench of their own, in virtual time. */
final class TestBench implements AutoCloseable {

    /** Answers in the simulator's place. */
    @FunctionalInterface
    interface Tampering {
        byte[] answer(byte[] request, Simulator sound);
    }

    static final Messages MESSAGES = Messages.of(TestBench.class);

    private static final Duration SETTLED = Duration.ofMinutes(1);

    private final Driver driver;
    private final Map<String, String> given;
    private final Bench bench = new Bench(Timeline.virtual(Instant.EPOCH), Duration.ofSeconds(1), 1);
    private final SensorModel model;
    private final SimulatedInstrument simulated;
    private Optional<Session> session = Optional.empty();

    TestBench(Driver driver, Map<String, String> given) {
        this.driver = driver;
        this.given = given;
        model = SensorModel.ideal(driver.kind(settings()));
        simulated = new SimulatedInstrument(driver, given, bench);
    }

    static void require(boolean condition, String key, Object detail) {
        if (!condition) {
            throw new AssertionError(MESSAGES.get("broken." + key, detail));
        }
    }

    /** Another bench with the same driver and settings. */
    TestBench fresh() {
        return new TestBench(driver, given);
    }

    /** Whether the instrument reads what it does with the default settings, of which {@link Driver#controls} speaks. */
    boolean hasDefaultKind() {
        return model.kind() == driver.kind(SimulatedInstrument.checked(driver, Map.of()));
    }

    Settings settings() {
        return SimulatedInstrument.checked(driver, given);
    }

    SimulatedInstrument simulated() {
        return simulated;
    }

    Line line() {
        return bench.line(model.kind());
    }

    Instant now() {
        return bench.time().now();
    }

    /** Connects when it is first asked for. */
    Instrument instrument() throws InstrumentException {
        if (session.isEmpty()) {
            session = Optional.of(simulated.connect(driver.family(), event -> {}));
        }
        return session.get().instrument();
    }

    void tamper(Tampering tampering) {
        simulated.tamper(sound -> new Simulator() {
            @Override
            public Framing requests() {
                return sound.requests();
            }

            @Override
            public byte[] answer(byte[] request) {
                return tampering.answer(request, sound);
            }
        });
    }

    /** A share of full scale; a contact is closed from a half up. */
    Amount at(double share) {
        double value = model.kind() == Kind.CONTACT ? Math.round(share) : share * model.upper();
        return new Amount(BigDecimal.valueOf(value), model.kind().unit());
    }

    void set(double share) {
        line().set(at(share).value().doubleValue());
    }

    /** Moves the bench to shares of full scale; a stale reply would show the value before. */
    void follows(double... shares) throws InstrumentException {
        instrument();
        for (double share : shares) {
            set(share);
            requireReading(instrument().read(), line().value());
        }
    }

    /** The bench holds gauge pressure, to which the simulator of an absolute instrument may add the atmosphere. */
    void requireReading(Indication indication, double expected) {
        double error = indication.amount().doubleIn(model.kind().unit()) - expected;
        double tolerance = model.upper() / 1000;
        boolean absolute = model.kind() == Kind.PRESSURE
                && indication.basis() == Indication.Basis.ABSOLUTE
                && Math.abs(error - SimulatedSensor.ATMOSPHERE.doubleIn("Pa")) <= tolerance;
        require(
                indication.isReady() && (absolute || Math.abs(error) <= tolerance),
                "value",
                indication.amount() + " (" + indication.status() + ") ≠ " + expected + " "
                        + model.kind().unit());
    }

    void settle() throws InstrumentException {
        try {
            bench.time().sleep(SETTLED);
        } catch (InterruptedException e) {
            throw InstrumentException.interrupted();
        }
    }

    @Override
    public void close() {
        session.ifPresent(Session::close);
    }
}
