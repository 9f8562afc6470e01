package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etalon.base.BadInputException;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.connection.Gases;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Points;

/** What is made sure of before the first step: first on paper, then with the instruments. */
final class Preflight {

    private final RunContext context;
    private final Map<Manifold, Map<DeviceUnderTest, List<BigDecimal>>> targets = new LinkedHashMap<>();
    private final Set<Manifold> unvented = new LinkedHashSet<>();

    /**
     * Opens nothing.
     *
     * @throws BadInputException if a step cannot be carried out as the records stand
     */
    Preflight(RunContext context) {
        this.context = context;
        for (DeviceUnderTest device : context.devices().active()) {
            for (Agenda.Entry entry : device.agenda()) {
                try {
                    check(new Task(device, entry));
                } catch (BadInputException e) {
                    throw device.about(e.at(entry.title()));
                }
            }
        }
        List<Task> brokenOff = context.devices().active().stream()
                .flatMap(device -> device.journal().resumeAt().stream()
                        .filter(step -> step < device.agenda().size())
                        .mapToObj(step -> new Task(device, device.agenda().get(step))))
                .toList();
        brokenOff.stream()
                .findFirst()
                .ifPresent(task -> context.activity("doing.resume", task.entry().title()));
        brokenOff.forEach(
                task -> task.measurand().map(context.instruments()::manifold).ifPresent(unvented::add));
        unvented.forEach(Manifold::assumePressure);
    }

    private void check(Task task) {
        Optional<Manifold> used = task.measurand().map(context.instruments()::manifold);
        if (used.isEmpty()) {
            return;
        }
        Manifold manifold = used.get();
        DeviceUnderTest device = task.device();
        boolean automatic =
                context.instruments().connection(manifold, Role.CONTROLLER).isPresent();
        List<BigDecimal> commanded = Limits.check(task, manifold, automatic, context.devices());
        Loads.of(manifold.channel())
                .filter(any -> context.instruments()
                        .connection(manifold, Role.REFERENCE)
                        .isEmpty())
                .ifPresent(loads -> check(loads, task, automatic, commanded));
        targets.computeIfAbsent(manifold, key -> new LinkedHashMap<>())
                .computeIfAbsent(device, key -> new ArrayList<>())
                .addAll(commanded);
        if (task.entry().step() instanceof Points points && points.isSwitching()) {
            Channel channel = device.channel(manifold);
            Ramp.rate(channel, points);
            if (channel.device().span().isEmpty()) {
                throw Run.MESSAGES.badInput("range.noPoints");
            }
            if (automatic
                    && !context.instruments().isDry()
                    && (Connections.device(device.record(), channel.measurand())
                                    .filter(named -> Connections.kind(named) == Kind.CONTACT)
                                    .isEmpty()
                            || context.instruments()
                                    .connection(manifold, Role.REFERENCE)
                                    .isEmpty())) {
                throw Run.MESSAGES.badInput("switch.unwatched");
            }
        }
    }

    private static void check(Loads loads, Task task, boolean automatic, List<BigDecimal> commanded) {
        if (automatic) {
            throw Run.MESSAGES.badInput("controller.withLoads");
        }
        if (task.entry().step() instanceof Points points) {
            commanded.forEach(points.isSwitching() ? value -> loads.search(value, true) : loads::setUp);
        }
    }

    /** Connects and vents, and tries each instrument. May be tried again. */
    void connect() throws InstrumentException {
        context.instruments().connect();
        for (Manifold manifold : unvented) {
            manifold.vent();
        }
        for (Map.Entry<Manifold, Map<DeviceUnderTest, List<BigDecimal>>> entry : targets.entrySet()) {
            Manifold manifold = entry.getKey();
            Channel line = manifold.channel();
            List<BigDecimal> all = entry.getValue().values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            for (Role role : List.of(Role.CONTROLLER, Role.REFERENCE)) {
                if (manifold.has(role)) {
                    Limits.check(manifold.meter(role).orElseThrow(), line, all);
                }
            }
            context.devices()
                    .each(
                            List.copyOf(entry.getValue().keySet()),
                            device -> device,
                            device -> context.devices().use(device, () -> connect(device, manifold, all)));
        }
    }

    private DeviceUnderTest connect(DeviceUnderTest device, Manifold manifold, List<BigDecimal> all)
            throws InstrumentException {
        context.instruments().connect(device, manifold);
        Optional<Meter> meter = device.meter(manifold);
        if (device.contact(manifold).isPresent()) {
            device.contact(manifold).get().isClosed();
        } else if (meter.isPresent()) {
            Limits.check(meter.get(), manifold.channel(), all);
            manifold.meter(Role.REFERENCE)
                    .filter(standard -> Gases.differ(standard.gas(), meter.get().gas()))
                    .ifPresent(standard -> context.listener()
                            .warning(device.about(
                                    Run.MESSAGES.text("gas.differs", meter.get().gas(), standard.gas()))));
        }
        return device;
    }
}
