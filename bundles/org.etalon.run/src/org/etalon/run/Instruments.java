package org.etalon.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.calibration.plausibility.Nameplates;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Session;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.model.evidence.InstrumentUsed;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Measurand;

/** Opens a run's instruments, and vents and closes them when the run ends, however it ends. */
final class Instruments implements AutoCloseable {

    private final Devices devices;
    private final Optional<DryBench> dry;
    private final Control control;
    private final RunListener listener;
    private final Technician technician;
    private final Map<String, Manifold> manifolds = new LinkedHashMap<>();
    private final Ports ports;
    private final List<InstrumentUsed> roomSensors = new ArrayList<>();

    Instruments(
            Devices devices,
            Optional<Simulation> simulation,
            Control control,
            Operator operator,
            RunListener listener) {
        this.devices = devices;
        this.control = control;
        this.listener = listener;
        ports = new Ports(listener);
        dry = simulation.map(DryBench::new);
        Technician person = new PromptedTechnician(operator, control);
        technician = dry.<Technician>map(bench -> new SimulatedTechnician(
                        bench, control, Optional.of(person).filter(any -> control.isRealTime())))
                .orElse(person);
    }

    Technician technician() {
        return technician;
    }

    boolean isDry() {
        return dry.isPresent();
    }

    /** The line of a measurand, in the unit of the first device that is on it. */
    Manifold manifold(Measurand measurand) {
        return manifolds.computeIfAbsent(
                measurand.getName(), name -> new Manifold(channels(name), technician, control, listener));
    }

    private List<Channel> channels(String measurand) {
        return devices.all().stream()
                .flatMap(device -> device.findChannel(measurand).stream())
                .toList();
    }

    /** The instrument that the records name for a role that they share. */
    Optional<Connection> connection(Manifold manifold, Role role) {
        List<Connection> named = channels(manifold.channel().name()).stream()
                .flatMap(channel -> Connections.find(channel.record(), channel.measurand(), role).stream())
                .toList();
        List<Setup> setups = named.stream()
                .filter(any -> named.size() > 1)
                .map(Connections::setup)
                .distinct()
                .toList();
        if (setups.size() > 1) {
            throw Run.MESSAGES.badInput(
                    "manifold.twoInstruments",
                    setups.get(0).place(),
                    setups.get(1).place());
        }
        return named.stream().findFirst();
    }

    /** Controllers come first and vent at once, for a killed run may have left them at a point. May be tried again. */
    void connect() throws InstrumentException {
        InstrumentException failure = null;
        for (Manifold manifold : manifolds.values()) {
            try {
                connect(manifold, Role.CONTROLLER);
                if (manifold.has(Role.CONTROLLER)) {
                    manifold.vent();
                }
            } catch (InstrumentException e) {
                failure = e;
                if (!isDry() && !manifold.has(Role.CONTROLLER)) {
                    connection(manifold, Role.CONTROLLER)
                            .ifPresent(mute -> Session.ventBlind(Connections.setup(mute), listener::wire));
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
        for (Manifold manifold : manifolds.values()) {
            connect(manifold, Role.REFERENCE);
        }
    }

    private void connect(Manifold manifold, Role role) throws InstrumentException {
        if (manifold.has(role)) {
            return;
        }
        Channel line = manifold.channel();
        Optional<Connection> named = connection(manifold, role);
        if (named.isEmpty() && Loads.of(line).isPresent()) {
            // A piston gauge is worked by hand, in a dry run too.
            return;
        }
        // A flow controller only brings the flow near the point; the reference measures it.
        boolean anyBasis = role == Role.CONTROLLER && line.isFlow();
        Optional<Meter> meter = dry.isPresent()
                ? simulated(dry.get().instrument(line, role, named), line, anyBasis, DryBench.usable(line, named))
                : real(named, line, role, anyBasis);
        if (meter.isPresent()) {
            manifold.attach(role, meter.get());
        }
    }

    /** Connects the instrument that reads a device, if it has one. */
    void connect(DeviceUnderTest device, Manifold manifold) throws InstrumentException {
        if (device.meter(manifold).isPresent() || device.contact(manifold).isPresent()) {
            return;
        }
        Channel channel = device.channel(manifold);
        Channel read = channel.indication();
        Optional<Connection> named = Connections.device(device.record(), channel.measurand());
        boolean contact =
                device.isSwitch(manifold) || named.map(Connections::kind).equals(Optional.of(Kind.CONTACT));
        Optional<Meter> meter = dry.isPresent()
                ? simulated(dry.get().instrument(device, channel, contact, named), read, false, named)
                : real(named, read, Role.DEVICE, false);
        if (contact) {
            meter.ifPresent(found -> device.attachContact(manifold, found));
        } else {
            meter.ifPresent(found -> device.attach(manifold, found));
        }
    }

    /** The instrument that reads an extra value: that of the standard of the measurand of the same name. */
    Optional<Meter> extra(DeviceUnderTest device, ExtraValue extra) throws InstrumentException {
        Optional<Channel> channel =
                device.findChannel(Objects.toString(extra.getName(), "")).filter(any -> !isDry());
        return channel.isEmpty()
                ? Optional.empty()
                : real(
                        Connections.named(device.record(), channel.get().measurand(), Role.REFERENCE),
                        channel.get(),
                        Role.REFERENCE,
                        false);
    }

    /** What the room's sensors show, by name. */
    Map<String, Indication> room() throws InstrumentException {
        Map<String, Indication> room = new LinkedHashMap<>();
        roomSensors.clear();
        List<Connection> sensors = devices.all().stream()
                .map(device -> Connections.ambient(device.record()))
                .filter(named -> !named.isEmpty() && !isDry())
                .findFirst()
                .orElse(List.of());
        for (Connection connection : sensors) {
            Setup setup = Connections.setup(connection);
            Ports.Opened sensor = ports.open(setup);
            try {
                sensor.instrument().readAll().forEach(room::putIfAbsent);
            } catch (InstrumentException e) {
                throw e.at(setup.place());
            }
            roomSensors.add(sensor.used(Role.AMBIENT, null));
        }
        return room;
    }

    List<InstrumentUsed> roomSensors() {
        return roomSensors;
    }

    private Optional<Meter> simulated(
            Optional<SimulatedInstrument> simulator, Channel channel, boolean anyBasis, Optional<Connection> named)
            throws InstrumentException {
        if (simulator.isEmpty()) {
            return Optional.empty();
        }
        Session session = ports.open(simulator.get());
        boolean lenient = anyBasis || named.map(Connections::takesAnyBasis).orElse(true);
        return Optional.of(new Meter(session.instrument(), session.name(), channel, lenient, Optional.empty()));
    }

    private Optional<Meter> real(Optional<Connection> named, Channel channel, Role role, boolean anyBasis)
            throws InstrumentException {
        if (named.isEmpty()) {
            return Optional.empty();
        }
        Setup setup = Connections.setup(named.get());
        boolean known = ports.isOpen(setup);
        Ports.Opened opened = ports.open(setup);
        Identity identity = opened.instrument().identity();
        // What reads a contact is neither the device nor a standard, and no nameplate in the record is its own.
        String measurand = Connections.kind(named.get()) == Kind.CONTACT ? Kind.CONTACT.unit() : channel.name();
        List<String> recorded = Nameplates.serialNumbers(channel.record(), role, measurand);
        if (opened.simulated() && !known) {
            listener.warning(Run.MESSAGES.text("simulator", identity));
        }
        if (!Nameplates.agree(identity.serialNumber(), recorded) && ports.isFirstUse(setup, role)) {
            listener.warning(Run.MESSAGES.text("nameplate", identity, recorded.getFirst()));
        }
        return Optional.of(new Meter(
                opened.instrument(),
                setup.place(),
                channel,
                anyBasis || Connections.takesAnyBasis(named.get()),
                Optional.of(opened.used(role, measurand))));
    }

    /** Vents every line that a controller can vent, and warns of each that may still be under pressure. */
    void makeSafe() {
        manifolds.values().forEach(Manifold::makeSafe);
    }

    @Override
    public void close() {
        try {
            makeSafe();
        } finally {
            ports.close();
        }
    }
}
