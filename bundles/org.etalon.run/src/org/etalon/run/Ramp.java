package org.etalon.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.etalon.calibration.Plan;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;

/**
 * Moves a controller in small steps until a switch's contact changes. A first cycle at the full rate shows where that
 * is. The cycles that count slow down there, so that one step is a small part of any switch's permissible error.
 */
final class Ramp {

    private static final Duration TICK = Duration.ofMillis(500);
    private static final MathContext DIGITS = new MathContext(8);

    /** Shares of the span: the rate in a second where the procedure gives none, and the step near the switching value. */
    private static final double USUAL_RATE = 0.01;

    private static final double FINE_STEP = 0.0002;

    /** The ramp slows this many full steps before the expected value, and goes as far beyond before it turns. */
    private static final int SLOW_STEPS = 3;

    private final RunContext context;
    private final Manifold manifold;
    private final DeviceUnderTest device;
    private final Meter contact;
    private final double lower;
    private final double upper;
    private final double fullStep;
    private final double fineStep;
    private final Map<Boolean, Double> expected = new HashMap<>();
    private double target;
    private boolean tripped;

    private Ramp(RunContext context, Manifold manifold, ItemLog log, Meter contact) {
        this.context = context;
        this.manifold = manifold;
        this.contact = contact;
        device = log.device();
        Channel channel = log.channel();
        Channel line = manifold.channel();
        Limits.Envelope own = new Limits.Envelope(
                channel.convert(channel.device().lower().orElseThrow(), line).doubleValue(),
                channel.convert(channel.device().upper().orElseThrow(), line).doubleValue());
        lower = Math.max(
                Math.max(own.lower(), manifold.safe().lower()),
                line.standard().lower().map(BigDecimal::doubleValue).orElse(own.lower()));
        upper = Math.min(
                Math.min(own.upper(), manifold.safe().upper()),
                line.standard().upper().map(BigDecimal::doubleValue).orElse(own.upper()));
        double span = own.upper() - own.lower();
        fullStep = rate(channel, log.points()) * span / channel.span() * TICK.toMillis() / 1000;
        fineStep = Math.min(fullStep, FINE_STEP * span);
    }

    /**
     * The ramp for a switch whose contact is read while a controller sets the line; none if a hand does both.
     */
    static Optional<Ramp> of(RunContext context, Readout readout, ItemLog log) {
        Manifold manifold = readout.manifold();
        return log.device()
                .contact(manifold)
                .filter(any -> manifold.has(Role.CONTROLLER) && manifold.has(Role.REFERENCE))
                .map(contact -> new Ramp(context, manifold, log, contact));
    }

    /** In the channel's unit, for a second. */
    static double rate(Channel channel, Points step) {
        String formula = step.getRate();
        double rate = formula == null || formula.isBlank()
                ? 0
                : channel.value(formula).abs().doubleValue();
        return rate > 0 ? rate : USUAL_RATE * channel.span();
    }

    /** What the standard shows when the contact changes, on the way up or down. */
    BigDecimal find(boolean rising) throws InstrumentException {
        if (expected.isEmpty()) {
            target = lower;
            manifold.go(decimal(lower), Stroke.NONE);
            sweep(true);
            sweep(false);
        }
        if (tripped == rising) {
            sweep(!rising);
        }
        return sweep(rising);
    }

    private BigDecimal sweep(boolean rising) throws InstrumentException {
        context.activity(rising ? "doing.rampUp" : "doing.rampDown");
        boolean closed = isClosed();
        BigDecimal before = manifold.sample(Role.REFERENCE).value();
        int atLimit = 0;
        while (true) {
            Double near = expected.get(rising);
            boolean slow = near != null && Math.abs(near - target) <= SLOW_STEPS * fullStep;
            atLimit = move(rising, slow ? fineStep : fullStep) ? 0 : atLimit + 1;
            boolean changed = isClosed() != closed;
            BigDecimal now = manifold.sample(Role.REFERENCE).value();
            if (changed) {
                // The contact changed between the two looks at the standard.
                BigDecimal value = before.add(now).divide(BigDecimal.TWO).setScale(now.scale(), RoundingMode.HALF_EVEN);
                expected.put(rising, value.doubleValue());
                tripped = rising;
                leave(rising);
                return value;
            }
            if (atLimit > SLOW_STEPS * 2) {
                return context.devices().use(device, () -> {
                    throw contact.unusable("switch.never", manifold.channel().text(now));
                });
            }
            before = now;
        }
    }

    /** Goes on a little, so that the way back starts clear of the switching value. */
    private void leave(boolean rising) throws InstrumentException {
        for (int step = 0; step < SLOW_STEPS; step++) {
            move(rising, fullStep);
        }
    }

    /** Returns false if the range leaves no room for a step. */
    private boolean move(boolean rising, double step) throws InstrumentException {
        double from = target;
        target = Math.clamp(target + (rising ? step : -step), lower, upper);
        manifold.steer(manifold.safe().clamp(decimal(target)));
        context.control().sleep(TICK);
        return target != from;
    }

    private boolean isClosed() throws InstrumentException {
        return context.devices().use(device, contact::isClosed);
    }

    private static BigDecimal decimal(double value) {
        return Plan.canonical(new BigDecimal(value, DIGITS));
    }
}
