package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Zeroable;
import org.etalon.model.calibration.Role;
import org.etalon.model.method.ExtraValue;
import org.etalon.quantity.Mode;

/** Reads and zeroes the standard and the devices of one line, by their instruments or through the technician. */
final class Readout {

    /** Carries a failure that is seen during a wait out of it. */
    static final class Alarm extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Alarm(InstrumentException cause) {
            super(cause);
        }

        InstrumentException failure() {
            return (InstrumentException) getCause();
        }
    }

    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration READY_LIMIT = Duration.ofSeconds(30);

    private final RunContext context;
    private final Manifold manifold;

    /** Instruments that failed to answer a look. Their time-outs would stretch every wait, so they are left alone. */
    private final Set<Meter> unwatched = new HashSet<>();

    private final Set<ExtraValue> leftOut = new HashSet<>();
    private int looks;

    Readout(RunContext context, Manifold manifold) {
        this.context = context;
        this.manifold = manifold;
    }

    Manifold manifold() {
        return manifold;
    }

    /** The optional extra values that this step does without. */
    Set<ExtraValue> leftOut() {
        return leftOut;
    }

    /** Present if the reference is calculated from a load, and no instrument gives it. */
    Optional<Loads> loads() {
        return Loads.of(manifold.channel()).filter(any -> !manifold.has(Role.REFERENCE));
    }

    /** A reading of the standard, once it is ready. */
    BigDecimal standard(Text where) throws InstrumentException {
        Optional<Meter> meter = manifold.meter(Role.REFERENCE);
        return meter.isPresent()
                ? ready(meter.get(), () -> manifold.sample(Role.REFERENCE))
                : context.technician().readStandard(manifold.channel(), where);
    }

    /** A reading of a device, in the unit of its output if it has one. */
    BigDecimal device(DeviceUnderTest device, Text where) throws InstrumentException {
        Optional<Meter> meter = device.meter(manifold);
        return meter.isPresent()
                ? context.devices().use(device, () -> ready(meter.get(), () -> sample(device, meter.get())))
                : context.technician().readDevice(device, device.channel(manifold), where);
    }

    BigDecimal ready(Meter meter, InstrumentException.Step<Meter.Sample> sampling) throws InstrumentException {
        Instant end = context.now().plus(READY_LIMIT);
        Meter.Sample sample = sampling.run();
        while (!sample.ready()) {
            if (context.now().isAfter(end)) {
                throw meter.unusable("reply.notReady", READY_LIMIT.toSeconds());
            }
            end = end.plus(context.control().poll(POLL));
            sample = sampling.run();
        }
        unwatched.remove(meter);
        return sample.value();
    }

    private Meter.Sample sample(DeviceUnderTest device, Meter meter) throws InstrumentException {
        Meter.Sample sample = meter.sample();
        context.listener()
                .live(
                        device.number(),
                        context.now(),
                        sample.value(),
                        meter.channel().unit().symbol());
        return sample;
    }

    /** Keeps the live values going. A failure leaves a gap and shows at the next reading; an overload does not wait. */
    void watch() {
        Optional<Meter> standard = manifold.meter(Role.REFERENCE).filter(meter -> !unwatched.contains(meter));
        Optional<Meter.Sample> sample = standard.flatMap(meter -> glance(meter, () -> manifold.look(Role.REFERENCE)));
        try {
            if (sample.isPresent()) {
                manifold.requireNoOverload(sample.get());
            }
        } catch (InstrumentException e) {
            throw new Alarm(e);
        }
        watchADevice();
    }

    /** The devices take turns, so that a look is as short with sixty as with one. */
    void watchADevice() {
        List<DeviceUnderTest> all = context.devices().all();
        for (int tried = 0; tried < all.size(); tried++) {
            DeviceUnderTest device = all.get(looks++ % all.size());
            Optional<Meter> meter = device.meter(manifold).filter(own -> !unwatched.contains(own));
            if (meter.isPresent() && device.isActive()) {
                glance(meter.get(), () -> sample(device, meter.get()));
                return;
            }
        }
    }

    private Optional<Meter.Sample> glance(Meter meter, InstrumentException.Step<Meter.Sample> sampling) {
        try {
            return Optional.of(sampling.run());
        } catch (InstrumentException e) {
            if (e.problem() == Problem.INTERRUPTED) {
                context.control().abort();
            }
            unwatched.add(meter);
            return Optional.empty();
        }
    }

    void zeroStandard() throws InstrumentException {
        if (!zero(manifold.meter(Role.REFERENCE))) {
            context.technician().zeroStandard(manifold.channel());
        }
    }

    /** An output's zero is part of what is calibrated, and its meter must not be zeroed at 4 mA. */
    void zeroDevice(DeviceUnderTest device) throws InstrumentException {
        Channel channel = device.channel(manifold);
        if (!channel.hasOutput()
                && !device.isSwitch(manifold)
                && !context.devices().use(device, () -> zero(device.meter(manifold)))) {
            context.technician().zeroDevice(device, channel);
        }
    }

    /** False for an instrument that has no zero command, or refuses it. */
    private boolean zero(Optional<Meter> meter) throws InstrumentException {
        if (meter.isEmpty()
                || manifold.channel().mode() == Mode.ABSOLUTE
                || !(meter.get().instrument() instanceof Zeroable zeroable)) {
            return false;
        }
        try {
            return meter.get().use(() -> {
                zeroable.zero();
                return true;
            });
        } catch (InstrumentException e) {
            if (e.problem() != Problem.REFUSED) {
                throw e;
            }
            context.listener().warning(e.text());
            return false;
        }
    }

    /** The instruments that have a part in a device's readings. */
    List<Meter> meters(DeviceUnderTest device) {
        return Stream.of(
                        manifold.meter(Role.CONTROLLER),
                        manifold.meter(Role.REFERENCE),
                        device.meter(manifold),
                        device.contact(manifold))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Whether any of them is a simulator. A simulated controller sets no pressure, whoever reads the gauges. */
    boolean isSimulated(DeviceUnderTest device) {
        return context.instruments().isDry() || meters(device).stream().anyMatch(Meter::isSimulated);
    }
}
