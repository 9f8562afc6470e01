package org.etalon.run;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.evidence.InstrumentUsed;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;

/** One device's readings of one item in one phase. */
final class ItemLog {

    private final RunContext context;
    private final Readout readout;
    private final Task task;
    private final Item item;
    private final Plan plan;

    ItemLog(RunContext context, Readout readout, Task task) {
        this.context = context;
        this.readout = readout;
        this.task = task;
        item = task.step(Item.class);
        plan = Plan.of(device().record(), item, phase());
    }

    Task task() {
        return task;
    }

    DeviceUnderTest device() {
        return task.device();
    }

    Channel channel() {
        return device().channel(readout.manifold());
    }

    Points points() {
        return (Points) item;
    }

    Phase phase() {
        return task.entry().phase();
    }

    Plan plan() {
        return plan;
    }

    Map<Slot, Reading> taken() {
        return plan.placed(device().journal().measurement(item, phase()).getReadings());
    }

    /**
     * Puts a reading, which holds only its figures so far, into a slot. Returns when it is on disk.
     *
     * @param others the instruments that gave its extra values
     */
    void add(Slot slot, Reading reading, List<Meter> others) {
        Measurement measurement = device().journal().measurement(item, phase());
        reading.setPoint(slot.point());
        reading.setStroke(slot.stroke());
        if (item instanceof Points) {
            reading.setSeries(plan.number(slot));
        }
        reading.setTime(context.now().truncatedTo(ChronoUnit.SECONDS));
        Optional<Meter> standard = readout.manifold().meter(Role.REFERENCE).filter(any -> item instanceof Points);
        Optional<Meter> own = item instanceof Points step && step.isSwitching()
                ? device().contact(readout.manifold())
                : device().meter(readout.manifold());
        String source = Stream.of(source(Role.REFERENCE, standard), source(Role.DEVICE, own))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
        reading.setSource(source.isEmpty() ? null : source);
        boolean simulated = readout.isSimulated(device()) || others.stream().anyMatch(Meter::isSimulated);
        reading.setOrigin(simulated ? Origin.SIMULATED : source.isEmpty() ? Origin.TYPED : Origin.INSTRUMENT);
        Stream.concat(
                        Stream.concat(readout.meters(device()).stream(), others.stream())
                                .flatMap(meter -> meter.used().stream()),
                        context.instruments().roomSensors().stream())
                .forEach(used -> note(used, measurement));
        measurement.getReadings().add(reading);
        device().journal().save();
        if (!taken().containsKey(slot)) {
            // Otherwise the run would take this reading again and again.
            throw new IllegalStateException("The plan does not find the reading at " + slot);
        }
        context.listener().reading(device().number(), item.getName(), phase(), EcoreUtil.copy(reading));
    }

    private static Optional<String> source(Role role, Optional<Meter> meter) {
        return meter.map(own -> role.getLiteral() + ": " + own.source());
    }

    private static void note(InstrumentUsed used, Measurement measurement) {
        if (measurement.getInstruments().stream().noneMatch(known -> EcoreUtil.equals(known, used))) {
            measurement.getInstruments().add(EcoreUtil.copy(used));
        }
    }

    void supersede(List<Slot> slots) {
        Map<Slot, Reading> taken = taken();
        List<Reading> readings =
                slots.stream().map(taken::get).filter(Objects::nonNull).toList();
        device().journal().supersede(readings);
        readings.forEach(
                old -> context.listener().superseded(device().number(), item.getName(), phase(), EcoreUtil.copy(old)));
    }
}
