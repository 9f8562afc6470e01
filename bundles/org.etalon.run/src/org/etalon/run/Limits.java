package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etalon.calibration.Plan;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Interval;
import org.etalon.model.calibration.Phase;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Preload;
import org.etalon.model.procedure.Step;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Rounding;

/** Keeps every point of a run within the ranges of all the devices, the standard and the connected instruments. */
final class Limits {

    /** The values that a line may take, in its unit. */
    record Envelope(double lower, double upper) {

        boolean contains(BigDecimal value) {
            return !Rounding.exceeds(value.doubleValue(), upper) && !Rounding.exceeds(lower, value.doubleValue());
        }

        BigDecimal clamp(BigDecimal value) {
            return contains(value)
                    ? value
                    : Plan.canonical(Rounding.decimal(Math.clamp(value.doubleValue(), lower, upper)));
        }
    }

    private Limits() {}

    /**
     * From the vented state to the nearest range limit of any device.
     *
     * @param margin the share of each device's span that is added; with one, an absolute gauge also bears the atmosphere
     */
    static Envelope envelope(List<Channel> mounted, double margin) {
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        Channel line = mounted.getFirst();
        for (Channel channel : mounted) {
            Optional<Double> low = channel.device()
                    .lower()
                    .map(limit -> channel.convert(limit, line).doubleValue());
            Optional<Double> high = channel.device()
                    .upper()
                    .map(limit -> channel.convert(limit, line).doubleValue());
            if (low.isPresent() && high.isPresent()) {
                double more = margin * (high.get() - low.get());
                double rest = channel.mode() == Mode.ABSOLUTE && margin > 0 ? line.atmosphere() : 0;
                lower = Math.max(lower, Math.min(low.get(), 0) - more);
                upper = Math.min(upper, Math.max(high.get(), rest) + more);
            }
        }
        return new Envelope(lower, upper);
    }

    /**
     * Checks a device's step against the records, before anything is opened.
     *
     * @return all that the step will command, in the line's unit
     */
    static List<BigDecimal> check(Task task, Manifold manifold, boolean automatic, Devices devices) {
        Channel channel = task.device().channel(manifold);
        Step step = task.entry().step();
        List<BigDecimal> targets = switch (step) {
            case Preload preload -> List.of(channel.value(preload.getTarget()));
            case LeakTest leak -> List.of(channel.value(leak.getTarget()));
            case Item item -> points(channel, item, task.entry().phase());
            default -> List.of();
        };
        List<BigDecimal> commanded = new ArrayList<>();
        for (BigDecimal target : targets) {
            if (automatic
                    && (channel.device().span().isEmpty()
                            || channel.standard().span().isEmpty())) {
                throw Run.MESSAGES.badInput("range.unknown", channel.label());
            }
            if (!channel.isVent(target) && !channel.device().covers(target)) {
                throw Run.MESSAGES.badInput("range.device", channel.text(target));
            }
            BigDecimal onLine = channel.convert(target, manifold.channel());
            if (step instanceof Points && !manifold.safe().contains(onLine)) {
                throw Run.MESSAGES.badInput(
                        "range.neighbour", channel.text(target), weakest(onLine, manifold, devices));
            }
            onLine = manifold.safe().clamp(onLine);
            if (!channel.isVent(target) && !manifold.channel().standard().covers(onLine)) {
                throw Run.MESSAGES.badInput("range.standard", channel.text(target));
            }
            commanded.add(onLine);
        }
        return commanded;
    }

    private static List<BigDecimal> points(Channel channel, Item item, Phase phase) {
        List<BigDecimal> points = Plan.of(channel.record(), item, phase).points();
        if (points.isEmpty()) {
            throw Run.MESSAGES.badInput(
                    item instanceof Points step && step.isSwitching() ? "range.noSetValues" : "range.noPoints");
        }
        if (item instanceof Points step) {
            // A formula that cannot be calculated must stop the run now, and not under pressure.
            Comparison.band(channel, step);
            return points;
        }
        return List.of();
    }

    private static String weakest(BigDecimal point, Manifold manifold, Devices devices) {
        return devices.all().stream()
                .filter(device -> device.findChannel(manifold.channel().name())
                        .filter(own -> !envelope(List.of(own), 0)
                                .contains(manifold.channel().convert(point, own)))
                        .isPresent())
                .map(DeviceUnderTest::name)
                .findFirst()
                .orElse("");
    }

    /** Checks an instrument: that it gives a usable value, is set to the right gas, and reports a range that will do. */
    static void check(Meter meter, Channel line, List<BigDecimal> targets) throws InstrumentException {
        meter.sample();
        if (meter.channel().isFlow()) {
            meter.requireGas(meter.channel().medium());
        }
        if (!meter.channel().name().equals(line.name())) {
            return;
        }
        Optional<Interval> range = meter.use(meter.instrument()::range);
        for (BigDecimal target : targets) {
            if (range.isPresent() && !line.isVent(target) && !range.get().contains(line.amount(target))) {
                throw Run.MESSAGES.badInput("range.instrument", line.text(target), meter, range.get());
            }
        }
    }
}
