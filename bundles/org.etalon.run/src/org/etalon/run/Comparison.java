package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.etalon.base.Text;
import org.etalon.calibration.Plan.Slot;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Points;

/** Compares the devices with the standard at one visit. */
final class Comparison {

    private static final Duration BETWEEN_REPEATS = Duration.ofSeconds(1);
    private static final int UNSTEADY_ATTEMPTS = 5;

    /** A typed value further than this share of the span from what is expected is asked for again. */
    private static final double SURPRISING = 0.25;

    private final RunContext context;
    private final Readout readout;
    private final Manifold manifold;
    private final Channel line;
    private final Visit visit;
    private final double band;
    private final Duration window;

    /** The standard's latest reading; empty if the set point is taken over. */
    private Optional<BigDecimal> reference = Optional.empty();

    /** What the reference is calculated from, if the standard shows none. */
    private Optional<Map<String, String>> load = Optional.empty();

    Comparison(RunContext context, Readout readout, Visit visit) {
        this.context = context;
        this.readout = readout;
        this.visit = visit;
        manifold = readout.manifold();
        line = manifold.channel();
        band = visit.stops().stream()
                .map(Visit.Stop::log)
                .mapToDouble(log -> log.channel()
                        .unit()
                        .difference()
                        .convert(band(log.channel(), log.points()), line.unit().difference()))
                .min()
                .orElseThrow();
        window = Duration.ofSeconds(longest(Points::getStabilitySeconds));
    }

    /** The band within which the standard must stay, in the channel's unit. */
    static double band(Channel channel, Points step) {
        String formula = step.getStability();
        return formula == null || formula.isBlank()
                ? Double.POSITIVE_INFINITY
                : channel.value(formula).abs().doubleValue();
    }

    static Text where(Channel channel, Slot slot) {
        return Run.MESSAGES.text("at." + slot.stroke().name(), channel.text(slot.point()), slot.index() + 1);
    }

    private int longest(ToIntFunction<Points> seconds) {
        return visit.stops().stream()
                .map(stop -> stop.log().points())
                .mapToInt(seconds)
                .max()
                .orElse(0);
    }

    void take() throws InstrumentException {
        manifold.settle(band, window);
        int dwell = longest(Points::getDwellSeconds);
        if (dwell > 0) {
            context.activity("doing.dwell", line.text(visit.point()), dwell);
            context.control().sleep(Duration.ofSeconds(dwell));
        }
        round();
        while (visit.isOpen()) {
            if (visit.stops().stream()
                            .anyMatch(stop -> stop.device().meter(manifold).isPresent())
                    || manifold.has(Role.REFERENCE)) {
                context.control().sleep(BETWEEN_REPEATS);
            }
            round();
        }
    }

    /** One reading of each device. A standard that is read by eye is asked for once. */
    private void round() throws InstrumentException {
        List<Visit.Stop> stops =
                visit.stops().stream().filter(stop -> !stop.open().isEmpty()).toList();
        if (stops.isEmpty()) {
            return;
        }
        Text where =
                where(stops.getFirst().log().channel(), stops.getFirst().open().getFirst());

        load = readout.loads().map(loads -> context.technician().load(loads, visit.point(), where));
        if (load.isEmpty()) {
            reference = manifold.has(Role.REFERENCE) ? Optional.of(readout.standard(where)) : typedReference(where);
        }
        context.devices()
                .each(
                        stops,
                        Visit.Stop::device,
                        stop -> pair(stop.log(), stop.open().getFirst()));
    }

    private Optional<BigDecimal> typedReference(Text where) {
        Optional<BigDecimal> typed = context.technician().readStandardAtPoint(line, where);
        return typed.filter(value -> isSurprising(value, visit.point().doubleValue(), line))
                        .isEmpty()
                ? typed
                : context.technician()
                        .readStandardAtPoint(line, Run.MESSAGES.text("at.again", where, line.text(typed.get())));
    }

    /** The reference is read before and after the device; the pair counts only if it has stayed within the band. */
    private void pair(ItemLog log, Slot slot) throws InstrumentException {
        Channel channel = log.channel();
        Text where = where(channel, slot);
        for (int attempt = 0; attempt < UNSTEADY_ATTEMPTS; attempt++) {
            BigDecimal before = reference.orElse(visit.point());
            Reading reading = indications(log, slot, where);
            Extras extras = Extras.read(context, readout, log, where);
            if (manifold.has(Role.REFERENCE)) {
                reference = Optional.of(readout.standard(where));
            }
            BigDecimal after = reference.orElse(visit.point());
            if (after.subtract(before).abs().doubleValue() <= band) {
                reading.setReference(
                        reference.map(value -> line.convert(value, channel)).orElse(slot.point()));
                reading.setReferenceTakenOver(reference.isEmpty());
                load.ifPresent(inputs -> Loads.of(channel).ifPresent(loads -> loads.enter(reading, inputs)));
                extras.addTo(reading);
                log.add(slot, reading, extras.meters());
                return;
            }
            Text moved = Run.MESSAGES.text(
                    "pair.moved",
                    line.text(before),
                    line.text(after),
                    channel.indication().text(reading.getIndication()));
            context.listener().warning(log.device().about(moved));
            manifold.settle(band, window);
            reference = Optional.of(readout.standard(where));
        }
        throw manifold.meter(Role.REFERENCE).orElseThrow().unusable("settle.unstable", channel.text(slot.point()));
    }

    /** What the device shows: before the tap, if the item asks for that, and after it. */
    private Reading indications(ItemLog log, Slot slot, Text where) throws InstrumentException {
        DeviceUnderTest device = log.device();
        Reading reading = CalibrationFactory.eINSTANCE.createReading();
        Optional<ExtraValue> tap = log.points().getExtras().stream()
                .filter(extra -> extra.getKind() == ExtraKind.BEFORE_TAP)
                .findFirst();
        if (tap.isEmpty()) {
            reading.setIndication(indication(log, slot, where));
            return reading;
        }
        Text untapped = Run.MESSAGES.text("at.beforeTap", where);
        Optional<BigDecimal> before;
        if (device.meter(manifold).isPresent()) {
            before = Optional.of(readout.device(device, untapped));
            context.technician().follow(device.about(Run.MESSAGES.text("hand.tap")));
        } else {
            before = context.technician().readBeforeTap(device, log.channel(), untapped);
            if (before.isPresent() && isSurprising(before.get(), log, slot)) {
                before = context.technician().readBeforeTap(device, log.channel(), again(untapped, before.get(), log));
            }
        }
        reading.setIndication(indication(log, slot, Run.MESSAGES.text("at.afterTap", where)));
        Records.setValue(reading, tap.get().getName(), before.orElse(reading.getIndication()), before.isEmpty());
        return reading;
    }

    private BigDecimal indication(ItemLog log, Slot slot, Text where) throws InstrumentException {
        BigDecimal value = readout.device(log.device(), where);
        return log.device().meter(manifold).isEmpty() && isSurprising(value, log, slot)
                ? readout.device(log.device(), again(where, value, log))
                : value;
    }

    private static Text again(Text where, BigDecimal value, ItemLog log) {
        return Run.MESSAGES.text("at.again", where, log.channel().indication().text(value));
    }

    private static boolean isSurprising(BigDecimal value, ItemLog log, Slot slot) {
        Channel channel = log.channel();
        return !channel.characteristic().isTotal()
                && isSurprising(
                        value, channel.characteristic().expected(slot.point().doubleValue()), channel.indication());
    }

    private static boolean isSurprising(BigDecimal value, double expected, Channel channel) {
        return Math.abs(value.doubleValue() - expected) > SURPRISING * channel.span();
    }
}
