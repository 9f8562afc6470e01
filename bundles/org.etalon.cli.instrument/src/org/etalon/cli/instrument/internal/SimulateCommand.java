package org.etalon.cli.instrument.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.SimulatorServer;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Timeline;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon simulate}. */
@CommandLine.Command(
        name = "simulate",
        description = "Serve a simulated instrument until interrupted. It prints where it listens.")
public final class SimulateCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int LAST_PORT = 65_535;

    @Parameters(paramLabel = "FAMILY", description = "A family (see: etalon instrument drivers), or a .driver file.")
    private String family = "";

    @Option(names = "--serial", paramLabel = "DEVICE", description = "The serial port to answer on.")
    private @Nullable String serial;

    @Option(names = "--tcp", paramLabel = "PORT", description = "The loopback port to listen on; 0 for any free one.")
    private @Nullable Integer tcp;

    @Option(names = "--line", paramLabel = "9600-8N1", description = "The serial settings (default: the factory's).")
    private @Nullable String line;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "A setting of the driver, which the simulator follows, or of the simulator, such as its firmware.")
    private Map<String, String> settings = new HashMap<>();

    @Option(
            names = "--value",
            paramLabel = "100kPa",
            description = "The true pressure, flow, temperature, humidity, current, voltage or frequency at the start.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--error",
            paramLabel = "gain=1%,...",
            description = "The sensor's offset, gain, hysteresis, noise and drift (per hour), in Pa, L/min or °C.")
    private @Nullable String error;

    @Option(
            names = "--fault",
            paramLabel = "FAULT[/N|@N]",
            description =
                    "split, late, noise, garbage, silence, disconnect, mute, drop, not-ready or over-range: at every request, "
                            + "at every N-th, or from the N-th on.")
    private List<String> faults = new ArrayList<>();

    @Option(names = "--settling", paramLabel = "SECONDS", description = "The bench's time constant (default: 0.1).")
    private double settling = 0.1;

    @Option(
            names = "--also",
            paramLabel = "FAMILY=PORT|DEVICE",
            description =
                    "Serve a further, flawless instrument on the same bench. Settings follow the family: dmm,function=voltage=5026.")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--beside",
            paramLabel = "FAMILY,KEY=VALUE",
            description =
                    "Serve a further instrument on the same port, at another address: RS-485, or GPIB with gpib=N.")
    private List<String> neighbours = new ArrayList<>();

    @Mixin
    private SimulatedSensors sensors = new SimulatedSensors();

    @Override
    public void run(Invocation invocation) throws InterruptedException {
        if ((serial == null) == (tcp == null)
                || !(settling >= 0 && settling <= Duration.ofHours(1).toSeconds())) {
            throw MESSAGES.badInput("simulate.options");
        }
        InstrumentOptions.useLaboratory(invocation);
        Bench bench = new Bench(Timeline.real(), Duration.ofMillis(Math.round(settling * 1000)), System.nanoTime());
        values.forEach(value -> set(bench, value));
        List<SimulatedInstrument> onPort = new ArrayList<>(List.of(first(bench)));
        neighbours.forEach(neighbour -> onPort.add(further(neighbour, bench)));
        List<SimulatorServer> servers = new ArrayList<>();
        try {
            servers.add(serve(invocation, onPort, Objects.toString(serial, String.valueOf(tcp)), serial == null));
            for (String other : others) {
                int equals = other.lastIndexOf('=');
                if (equals < 0) {
                    throw MESSAGES.badInput("simulate.also", other);
                }
                String place = other.substring(equals + 1);
                servers.add(serve(
                        invocation, List.of(further(other.substring(0, equals), bench)), place, place.matches("\\d+")));
            }
            while (servers.stream().noneMatch(SimulatorServer::hasEnded)) {
                Thread.sleep(POLL);
            }
            throw new CommandFailure(CommandFailure.INSTRUMENT, MESSAGES.text("simulate.ended"), null);
        } catch (InstrumentException e) {
            throw InstrumentOptions.failure(e);
        } finally {
            servers.forEach(SimulatorServer::close);
        }
    }

    private SimulatedInstrument first(Bench bench) {
        Faults injected = new Faults();
        faults.forEach(injected::add);
        Flaws flaws = Optional.<String>ofNullable(error).map(Flaws::parse).orElse(Flaws.NONE);
        return instrument(family, settings, bench, flaws, injected);
    }

    /** Reads {@code dmm,function=voltage}. */
    private SimulatedInstrument further(String text, Bench bench) {
        Map<String, String> given = new HashMap<>();
        return instrument(Setup.split(text, given), given, bench, Flaws.NONE, new Faults());
    }

    private SimulatedInstrument instrument(
            String name, Map<String, String> given, Bench bench, Flaws flaws, Faults injected) {
        Driver driver = InstrumentOptions.driver(name);
        Kind kind = driver.kind(SimulatedInstrument.checked(driver, given));
        return new SimulatedInstrument(driver, given, bench, sensors.model(kind).with(flaws), injected);
    }

    private static void set(Bench bench, String text) {
        Quantity value = Quantity.parse(text);
        Kind kind = Kind.of(value.unit().symbol())
                .filter(any -> value.unit().mode() != Mode.ABSOLUTE)
                .orElseThrow(() -> MESSAGES.badInput("simulate.value", text));
        bench.line(kind).set(value.in(Unit.parse(kind.unit())));
    }

    private SimulatorServer serve(
            Invocation invocation, List<SimulatedInstrument> instruments, String place, boolean isPort)
            throws InstrumentException {
        if (isPort && (!place.matches("\\d{1,5}") || Integer.parseInt(place) > LAST_PORT)) {
            throw MESSAGES.badInput("simulate.port", place);
        }
        SimulatorServer server = isPort
                ? SimulatorServer.onLoopback(instruments, Integer.parseInt(place))
                : SimulatorServer.onSerial(
                        instruments,
                        new Address.Serial(
                                place, Optional.<String>ofNullable(line).map(SerialLine::parse)));
        instruments.forEach(
                instrument -> invocation.out().println(instrument.driver().family() + " " + server.address()));
        return server;
    }
}
