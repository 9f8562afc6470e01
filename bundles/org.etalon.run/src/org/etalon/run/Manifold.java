package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Stroke;

/** The line of one measurand with its controller and its standard. The technician stands in for either. */
final class Manifold {

    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration SETTLING_LIMIT = Duration.ofMinutes(5);

    /** A stroke stops this share of the step short, so that a controller's own overshoot does not pass the point. */
    private static final BigDecimal SHORT_OF_POINT = new BigDecimal("0.05");

    /** Shares of the span by which the reference may pass the device's range, and a controller miss its target. */
    private static final double OVERLOAD = 0.1;

    private static final double ON_TARGET = 0.02;

    /** The share of the point by which the reference may differ from it; standard and actual flow can differ so much. */
    private static final double PLAUSIBLE = 0.25;

    private static final Duration REST = Duration.ofSeconds(10);
    private static final Duration REST_WINDOW = Duration.ofSeconds(3);

    /** The share of the span within which the reference must stay before anything is zeroed. */
    private static final double AT_REST = 0.001;

    private final Channel channel;
    private final Technician technician;
    private final Control control;
    private final RunListener listener;
    private final Map<Role, Meter> meters = new EnumMap<>(Role.class);
    private Optional<Source> source = Optional.empty();

    /** The point that the line is held at; none when it is vented, or after a failure. */
    private Optional<BigDecimal> position = Optional.empty();

    private Runnable meanwhile = () -> {};
    private boolean needsHand;
    private boolean warned;
    private final Limits.Envelope safe;
    private final Limits.Envelope overload;

    /** @param mounted the line as each device's record has it; the first gives the unit */
    Manifold(List<Channel> mounted, Technician technician, Control control, RunListener listener) {
        this.channel = mounted.getFirst();
        this.technician = technician;
        this.control = control;
        this.listener = listener;
        safe = Limits.envelope(mounted, 0);
        overload = Limits.envelope(mounted, OVERLOAD);
    }

    /** Sets what else is looked at while the line settles. */
    void meanwhile(Runnable look) {
        meanwhile = look;
    }

    Channel channel() {
        return channel;
    }

    void attach(Role role, Meter meter) {
        if (role == Role.CONTROLLER) {
            source = Optional.of(new Source(meter, control));
        }
        meters.put(role, meter);
    }

    boolean has(Role role) {
        return meters.containsKey(role);
    }

    Optional<Meter> meter(Role role) {
        return Optional.ofNullable(meters.get(role));
    }

    Optional<BigDecimal> position() {
        return position;
    }

    /** Goes to a point; a stroke gets there without overshoot. */
    void go(BigDecimal point, Stroke stroke) throws InstrumentException {
        if (position.filter(present -> present.compareTo(point) == 0).isPresent()) {
            return;
        }
        Optional<BigDecimal> from = position;
        position = Optional.empty();
        if (channel.isVent(point)) {
            vent();
        } else if (source.isEmpty()) {
            requireSafe(point);
            needsHand = true;
            announce(point);
            technician.set(channel, point, direction(from, point, stroke));
        } else {
            requireSafe(point);
            listener.activity(Run.MESSAGES.text("doing.approach", channel.text(point)));
            announce(point);
            if (stroke != Stroke.NONE && from.isPresent()) {
                drive(source.get(), point.subtract(point.subtract(from.get()).multiply(SHORT_OF_POINT)));
            }
            drive(source.get(), point);
        }
        position = Optional.of(point);
    }

    /** On a vacuum gauge the rising stroke lowers the pressure. */
    private static Stroke direction(Optional<BigDecimal> from, BigDecimal point, Stroke stroke) {
        if (stroke == Stroke.NONE) {
            return stroke;
        }
        return from.map(start -> start.compareTo(point) < 0 ? Stroke.UP : Stroke.DOWN)
                .orElse(Stroke.NONE);
    }

    private void announce(BigDecimal point) {
        if (channel.canVent() && !channel.isVent(point)) {
            listener.pressurised(channel.name(), true);
        }
        listener.setPoint(channel.name(), control.time().now(), point);
    }

    private void drive(Source controller, BigDecimal target) throws InstrumentException {
        control.checkpoint();
        warned = false;
        controller.set(channel.amount(target));
        Instant end = control.time().now().plus(SETTLING_LIMIT);
        while (true) {
            end = end.plus(control.poll(POLL));
            if (has(Role.REFERENCE)) {
                sample(Role.REFERENCE);
            }
            // "Ready" alone may still be that of the point before.
            Meter.Sample sample = sample(Role.CONTROLLER);
            if (sample.ready()
                    && Math.abs(sample.value().subtract(target).doubleValue()) <= ON_TARGET * channel.span()) {
                return;
            }
            if (control.time().now().isAfter(end)) {
                throw controller.meter().unusable("settle.target", channel.text(target), channel.text(sample.value()));
            }
        }
    }

    /** Waits until the reference has been ready, and within a band, for so long. One that is read by eye is not watched. */
    void settle(double band, Duration window) throws InstrumentException {
        if (!has(Role.REFERENCE)) {
            return;
        }
        BigDecimal point = position.orElseThrow();
        listener.activity(Run.MESSAGES.text("doing.settle", channel.text(point)));
        StabilityWindow stability = new StabilityWindow(band, window);
        Instant end = control.time().now().plus(SETTLING_LIMIT).plus(window);
        Meter.Sample sample = sample(Role.REFERENCE);
        while (!stability.add(control.time().now(), sample)) {
            if (control.time().now().isAfter(end)) {
                throw meter(Role.REFERENCE).orElseThrow().unusable("settle.unstable", channel.text(point));
            }
            end = end.plus(control.poll(POLL));
            sample = sample(Role.REFERENCE);
            meanwhile.run();
        }
        double off = Math.abs(sample.value().subtract(point).doubleValue());
        if (off > PLAUSIBLE * Math.abs(point.doubleValue()) + ON_TARGET * channel.span()) {
            throw meter(Role.REFERENCE)
                    .orElseThrow()
                    .unusable("settle.astray", channel.text(sample.value()), channel.text(point));
        }
    }

    /** Commands the controller and does not wait, as a ramp does. */
    void steer(BigDecimal target) throws InstrumentException {
        position = Optional.empty();
        requireSafe(target);
        announce(target);
        source.orElseThrow().set(channel.amount(target));
    }

    /** For a line that the technician has moved, and that is at no point. */
    void movedByHand() {
        position = Optional.empty();
        needsHand = true;
        source.ifPresent(Source::doubt);
        listener.pressurised(channel.name(), channel.canVent());
    }

    /** What every device on the line can bear. */
    Limits.Envelope safe() {
        return safe;
    }

    private void requireSafe(BigDecimal point) {
        if (!channel.isVent(point)
                && !(safe.contains(point) && channel.standard().covers(point))) {
            throw Run.MESSAGES.badInput(safe.contains(point) ? "range.standard" : "range.device", channel.text(point));
        }
    }

    /** What the controller or the standard shows now, ready or not. */
    Meter.Sample sample(Role role) throws InstrumentException {
        Meter.Sample sample = look(role);
        if (role == Role.REFERENCE) {
            requireNoOverload(sample);
        }
        return sample;
    }

    Meter.Sample look(Role role) throws InstrumentException {
        Meter.Sample sample = meter(role).orElseThrow().sample();
        listener.live(role, control.time().now(), sample.value(), channel.unit().symbol());
        return sample;
    }

    void requireNoOverload(Meter.Sample sample) throws InstrumentException {
        if (channel.canVent() && !overload.contains(sample.value())) {
            throw meter(Role.REFERENCE).orElseThrow().unusable("reply.overload", channel.text(sample.value()));
        }
    }

    void shutOff() throws InstrumentException {
        position = Optional.empty();
        if (source.isPresent()) {
            source.get().hold();
        } else {
            technician.shutOff(channel);
        }
    }

    /** For a resumed run: the line may still be at a point, and stays there if its controller cannot be reached. */
    void assumePressure() {
        needsHand = true;
    }

    void vent() throws InstrumentException {
        position = Optional.empty();
        if (channel.canVent()) {
            listener.setPoint(channel.name(), control.time().now(), BigDecimal.ZERO);
        }
        if (source.isPresent()) {
            listener.activity(Run.MESSAGES.text(channel.isFlow() ? "doing.stop" : "doing.vent"));
            source.get().vent();
        } else if (needsHand && channel.canVent()) {
            technician.vent(channel);
            needsHand = false;
        }
        listener.pressurised(channel.name(), false);
    }

    /** Vents, and lets what is left die away: a controller calls a line vented well before it is fit to zero on. */
    void rest() throws InstrumentException {
        vent();
        if (source.isPresent()) {
            control.sleep(REST);
        }
        if (channel.isVent(BigDecimal.ZERO)) {
            position = Optional.of(BigDecimal.ZERO);
            settle(AT_REST * channel.span(), REST_WINDOW);
        }
    }

    /** Vents without asking anything, or else warns. */
    void makeSafe() {
        position = Optional.empty();
        try {
            if (source.isPresent()) {
                source.get().doubt();
                source.get().vent();
                listener.pressurised(channel.name(), false);
            } else if (needsHand && channel.canVent() && !warned) {
                listener.warning(Run.MESSAGES.text("vent.byHand"));
                warned = true;
            }
        } catch (InstrumentException e) {
            listener.warning(Run.MESSAGES.text("vent.failed", e.text()));
        } catch (RuntimeException | LinkageError e) {
            // A fault in one driver must not keep the other lines under pressure.
            listener.warning(Run.MESSAGES.text("vent.failed", e));
        }
    }
}
