package org.etalon.instrument.bench;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Identity;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Settings;
import org.etalon.instrument.connection.FrameBuffer;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Terminal;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.connection.WireEvent;
import org.etalon.instrument.simulation.Simulator;

/** A driver's simulator on a bench, behind a cable that can be made to fail. */
public final class SimulatedInstrument {

    /** A piece of a reply, and the pause before it. */
    record Piece(Duration delay, byte[] bytes) {}

    private static final Duration BETWEEN_PIECES = Duration.ofMillis(15);
    private static final byte[] NONSENSE = "#\u00F7?~\u0013x\r\n".getBytes(StandardCharsets.ISO_8859_1);

    private final Driver driver;
    private final Settings settings;
    private final Timeline time;
    private final Faults faults;

    private final Duration lateness;
    private Simulator simulator;

    public SimulatedInstrument(
            Driver driver, Map<String, String> settings, Bench bench, SensorModel sensor, Faults faults) {
        this(driver, checked(driver, settings), bench, sensor, faults);
    }

    private SimulatedInstrument(Driver driver, Settings settings, Bench bench, SensorModel sensor, Faults faults) {
        this.faults = faults;
        this.driver = driver;
        this.settings = settings;
        time = bench.time();
        simulator = driver.simulator(bench.connect(sensor, faults), this.settings);
        lateness = driver.dialect(this.settings, true).timeout().multipliedBy(3).dividedBy(2);
    }

    /** With an ideal sensor and the driver's default settings. */
    public SimulatedInstrument(Driver driver, Bench bench) {
        this(driver, Map.of(), bench);
    }

    /** With an ideal sensor for what the instrument reads with these settings. */
    public SimulatedInstrument(Driver driver, Map<String, String> settings, Bench bench) {
        this(driver, settings, bench, SensorModel.ideal(driver.kind(checked(driver, settings))), new Faults());
    }

    /** Checks the settings of the driver, of its cable and of its simulator. */
    public static Settings checked(Driver driver, Map<String, String> settings) {
        return new Settings(
                Stream.concat(LinkOptions.withDrivers(driver).stream(), driver.simulatorSettings().stream())
                        .toList(),
                settings);
    }

    /** What a driver's own simulator says of itself; empty if the driver cannot greet it. */
    public static Optional<Identity> identity(Driver driver, Settings settings) {
        Bench bench = new Bench(Timeline.virtual(Instant.EPOCH), Duration.ZERO, 1);
        SensorModel sensor = SensorModel.ideal(driver.kind(settings));
        try (Session session =
                new SimulatedInstrument(driver, settings, bench, sensor, new Faults()).connect("", event -> {})) {
            return Optional.of(session.instrument().identity());
        } catch (InstrumentException | RuntimeException e) {
            return Optional.empty();
        }
    }

    public Driver driver() {
        return driver;
    }

    public Faults faults() {
        return faults;
    }

    /** Connects the real driver through memory, on the bench's time. */
    public Session connect(String name, Consumer<WireEvent> log) throws InstrumentException {
        return new Session(name, driver, settings, () -> new MemoryLink(this, time), time, log, Instant.MAX);
    }

    /** Sends the driver's vent commands through memory, without a greeting and without listening. */
    public boolean ventBlind() {
        try (Terminal blind =
                new Terminal("", driver.dialect(settings, true), () -> new MemoryLink(this, time), time, event -> {})) {
            return blind.transport().sendBlind(driver.ventCommands(settings));
        }
    }

    /** Puts something between the simulator and its cable, for a fault that depends on what is said. */
    public synchronized void tamper(UnaryOperator<Simulator> wrapper) {
        simulator = wrapper.apply(simulator);
    }

    LinkOptions linkOptions() {
        return LinkOptions.of(driver, settings);
    }

    synchronized FrameBuffer newBuffer() {
        return new FrameBuffer(simulator.requests());
    }

    /** Answers a request, or throws if the connection is to break. */
    synchronized List<Piece> respond(byte[] request) throws IOException {
        if (request.length == 1 && (request[0] == '\n' || request[0] == '\r')) {
            return List.of();
        }
        faults.countRequest();
        if (faults.isActive(Fault.DISCONNECT)) {
            throw new EOFException();
        }
        byte[] reply = faults.isActive(Fault.SILENCE) ? new byte[0] : simulator.answer(request);
        if (reply.length == 0 || faults.isActive(Fault.MUTE)) {
            return List.of();
        }
        if (faults.isActive(Fault.GARBAGE)) {
            reply = NONSENSE.clone();
        } else if (faults.isActive(Fault.NOISE)) {
            reply[reply.length * 2 / 3] ^= (byte) 0x81;
        } else if (faults.isActive(Fault.DROP)) {
            reply = without(reply, reply.length / 2);
        }
        Duration delay = faults.isActive(Fault.LATE) ? lateness : Duration.ZERO;
        int size = faults.isActive(Fault.SPLIT) ? (reply.length + 3) / 4 : reply.length;
        List<Piece> pieces = new ArrayList<>();
        for (int from = 0; from < reply.length; from += size) {
            pieces.add(new Piece(
                    from == 0 ? delay : BETWEEN_PIECES,
                    Arrays.copyOfRange(reply, from, Math.min(reply.length, from + size))));
        }
        return pieces;
    }

    /** The bytes with one missing. */
    public static byte[] without(byte[] bytes, int index) {
        byte[] rest = Arrays.copyOf(bytes, bytes.length - 1);
        System.arraycopy(bytes, index + 1, rest, index, rest.length - index);
        return rest;
    }
}
