package org.etalon.run;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Contact;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.bench.Line;
import org.etalon.instrument.bench.SensorModel;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.bench.Transducer;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.simulation.SimulatedSensor;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.quantity.Mode;

/** The sensors and instruments of a dry run, made to the measure of its records. */
final class DryBench {

    private static final double HEADROOM = 1.2;
    private static final double FINEST = 1e-6;

    /** A simulated switch returns this share of its span below where it trips. */
    private static final double DIFFERENTIAL = 0.005;

    /** The families that stand in where a record names none. */
    private static final Map<Kind, String> CONTROLLERS = Map.of(Kind.PRESSURE, "pace", Kind.FLOW, "alicat");

    private static final Map<Kind, String> STANDARDS = Map.of(Kind.PRESSURE, "additel", Kind.FLOW, "tsi");

    private final Simulation simulation;
    private final Map<String, SimulatedSensor> sensors = new HashMap<>();
    private final Map<Integer, Contact> contacts = new HashMap<>();

    DryBench(Simulation simulation) {
        this.simulation = simulation;
    }

    /** The simulator of the family that the record names for a line, or else of one of Etalon's own. */
    Optional<SimulatedInstrument> instrument(Channel line, Role role, Optional<Connection> named) {
        Optional<Connection> usable = usable(line, named);
        return usable.map(Connection::getFamily)
                .or(() -> line.kind().map((role == Role.CONTROLLER ? CONTROLLERS : STANDARDS)::get))
                .map(family -> new SimulatedInstrument(
                        Drivers.named(family),
                        usable.map(Connections::driverSettings).orElse(Map.of()),
                        simulation.bench(),
                        model(line, role),
                        simulation.faults(role)));
    }

    /** The simulator of the family that the record names for its device. With none, the device is read by eye. */
    Optional<SimulatedInstrument> instrument(
            DeviceUnderTest device, Channel channel, boolean isSwitch, Optional<Connection> named) {
        Optional<Connection> usable = channel.hasOutput() || isSwitch ? named : usable(channel, named);
        return usable.map(connection -> new SimulatedInstrument(
                Drivers.named(connection.getFamily()),
                Connections.driverSettings(connection),
                simulation.bench(),
                isSwitch ? contactModel(device, channel) : deviceModel(channel),
                simulation.deviceFaults(device.number())));
    }

    /** The bench holds an absolute pressure number for number, and a simulator in absolute mode would add an atmosphere. */
    static Optional<Connection> usable(Channel channel, Optional<Connection> named) {
        return named.filter(any -> channel.mode() != Mode.ABSOLUTE);
    }

    Line line(Channel channel) {
        return simulation.bench().line(kind(channel));
    }

    Line room(Kind kind) {
        return simulation.bench().line(kind);
    }

    SimulatedSensor standard(Channel line) {
        return sensor(line.name(), () -> model(line, Role.REFERENCE));
    }

    SimulatedSensor device(DeviceUnderTest device, Channel channel) {
        return sensor(channel.name() + " " + device.number(), () -> deviceModel(channel));
    }

    Contact contact(DeviceUnderTest device, Channel channel) {
        return contacts.computeIfAbsent(
                device.number(),
                key -> new Contact(Double.isFinite(channel.span()) ? DIFFERENTIAL * step(channel, channel.span()) : 0));
    }

    Flaws flaws(Channel channel) {
        return simulation.deviceError(channel.name());
    }

    private SimulatedSensor sensor(String key, Supplier<SensorModel> made) {
        return sensors.computeIfAbsent(key, any -> {
            SensorModel model = made.get();
            return simulation.bench().connect(model, new Faults()).sensor(model.kind());
        });
    }

    private SensorModel contactModel(DeviceUnderTest device, Channel channel) {
        return SensorModel.ideal(Kind.CONTACT)
                .withTransducer(new Transducer(kind(channel), contact(device, channel), flaws(channel)));
    }

    /** For a device with an output, the sensor is the meter on that output. */
    private SensorModel deviceModel(Channel channel) {
        if (!channel.hasOutput()) {
            return model(channel, Role.DEVICE);
        }
        Channel output = channel.indication();
        double reach = reach(output);
        double resolution = output.device()
                .resolution()
                .or(output.standard()::resolution)
                .filter(step -> step.signum() > 0)
                .map(step -> step(output, step.doubleValue()))
                .orElse(channel.characteristic().isTotal() ? 1 : finest(reach) * 10);
        DoubleUnaryOperator transfer = input -> onBench(
                output,
                channel.characteristic().isTotal()
                        ? total(channel, input)
                        : channel.characteristic().expected(offBench(channel, input)));
        return new SensorModel(kind(output), -reach, reach, resolution, Flaws.NONE)
                .withTransducer(new Transducer(kind(channel), transfer, flaws(channel)));
    }

    /** A meter that senses more than flows counts that much more. */
    private double total(Channel channel, double sensed) {
        double flowing = line(channel).value();
        return flowing == 0 ? 0 : channel.characteristic().usualTotal(offBench(channel, flowing)) * sensed / flowing;
    }

    private SensorModel model(Channel channel, Role role) {
        double reach = reach(channel);
        Optional<Double> resolution = (role == Role.DEVICE ? channel.device() : channel.standard())
                .resolution()
                .filter(step -> step.signum() > 0)
                .map(step -> step(channel, step.doubleValue()));
        Flaws flaws = switch (role) {
            case DEVICE -> flaws(channel);
            case REFERENCE -> new Flaws(0, 0, 0, resolution.orElse(0.0) / 2, 0);
            default -> Flaws.NONE;
        };
        double finest = finest(reach);
        return new SensorModel(
                kind(channel), -reach, reach, role == Role.CONTROLLER ? finest : resolution.orElse(finest), flaws);
    }

    private static double reach(Channel channel) {
        return Stream.of(channel.device(), channel.standard())
                .flatMap(scale -> Stream.concat(scale.lower().stream(), scale.upper().stream()))
                .mapToDouble(limit -> HEADROOM * Math.abs(onBench(channel, limit.doubleValue())))
                .max()
                .orElse(SensorModel.ideal(kind(channel)).upper());
    }

    private static double finest(double reach) {
        return Math.pow(10, Math.floor(Math.log10(reach * FINEST)));
    }

    /** A quantity that the bench does not know borrows the pressure line, number for number. */
    private static Kind kind(Channel channel) {
        return channel.kind().orElse(Kind.PRESSURE);
    }

    /** The unit in which a simulated sensor gives a channel's numbers. */
    static String unit(Channel channel) {
        return channel.kind().isPresent() ? channel.plainUnit() : Kind.PRESSURE.unit();
    }

    static double onBench(Channel channel, double value) {
        return new Amount(BigDecimal.valueOf(value), unit(channel))
                .doubleIn(kind(channel).unit());
    }

    private static double offBench(Channel channel, double value) {
        return new Amount(BigDecimal.valueOf(value), kind(channel).unit()).doubleIn(unit(channel));
    }

    private static double step(Channel channel, double size) {
        return onBench(channel, size) - onBench(channel, 0);
    }
}
