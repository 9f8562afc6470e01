package org.etalon.driver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.ControlMode;
import org.etalon.driver.model.Purpose;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Transport;
import org.etalon.instrument.Zeroable;

/** A connected controller of a declared family. What its commands read back is held against what was ordered. */
class DeclaredController extends DeclaredMeter implements Controller {

    /** One that can be zeroed. */
    static final class WithZero extends DeclaredController implements Zeroable {

        WithZero(Transport transport, Protocol protocol, Channel channel) throws InstrumentException {
            super(transport, protocol, channel);
        }
    }

    private static final int ATTEMPTS = 3;
    private static final Duration BETWEEN_READINGS = Duration.ofMillis(300);
    private static final double VENTED_PASCALS = 2000;
    private static final double STOPPED_LITRES_PER_MINUTE = 0.05;

    /** The barometer stands between these wherever there is a laboratory. */
    private static final double LOWEST_ATMOSPHERE = 55_000;

    private static final double HIGHEST_ATMOSPHERE = 110_000;

    /** A vented line changes between two readings by less than this share of what it may show. */
    private static final double STEADY = 0.005;

    private final List<Protocol.Step> ready;

    /** What this connection last ordered. Only its own target is waited for. */
    private ControlMode ordered = ControlMode.MEASURE;

    DeclaredController(Transport transport, Protocol protocol, Channel channel) throws InstrumentException {
        super(transport, protocol, channel);
        ready = protocol.steps(Purpose.READY, channel);
    }

    /** Ready is asked first, so that the value is not from before it. */
    @Override
    public final Indication read() throws InstrumentException {
        Status status = ordered == ControlMode.CONTROL ? ask(ready).status() : Status.READY;
        Indication read = super.read();
        return read.isReady() ? new Indication(read.amount(), read.basis(), status) : read;
    }

    @Override
    public final void control(Amount target) throws InstrumentException {
        order(
                Purpose.SET_POINT,
                ControlMode.CONTROL,
                target.commandIn(super.read().amount().unit()));
    }

    /** A controller that went on controlling would hide a leak. */
    @Override
    public final void hold() throws InstrumentException {
        if (protocol.steps(Purpose.HOLD, channel).isEmpty()) {
            throw new InstrumentException(Problem.UNUSABLE, DriverCheck.MESSAGES.text("hold.none"));
        }
        order(Purpose.HOLD, ControlMode.MEASURE, "");
    }

    @Override
    public final void vent() throws InstrumentException {
        try {
            order(Purpose.VENT, ControlMode.VENT, "");
        } catch (InstrumentException e) {
            transport.sendBlind(ventCommands(protocol, channel));
            throw e;
        }
    }

    static List<String> ventCommands(Protocol protocol, Channel channel) {
        return protocol.orders(Purpose.VENT, channel).stream()
                .map(step -> protocol.request(step, ""))
                .toList();
    }

    /** An instrument says "vent" as soon as its valve opens, so the line must also have come to rest. */
    @Override
    public final boolean isVented() throws InstrumentException {
        Reply state = ask(protocol.steps(Purpose.VENTED, channel));
        if (state.mode().orElse(ordered) != ControlMode.VENT || state.status() != Status.READY) {
            return false;
        }
        String unit = channel.getKind().unit();
        double first = super.read().amount().doubleIn(unit);
        transport.pause(BETWEEN_READINGS);
        Indication read = super.read();
        double second = read.amount().doubleIn(unit);
        double limit = Optional.ofNullable(protocol.document().getVentedBelow())
                .map(BigDecimal::doubleValue)
                .orElse(channel.getKind() == Kind.FLOW ? STOPPED_LITRES_PER_MINUTE : VENTED_PASCALS);
        boolean open = read.basis() == Basis.ABSOLUTE
                ? second > LOWEST_ATMOSPHERE && second < HIGHEST_ATMOSPHERE
                : Math.abs(second) < limit;
        return open && Math.abs(second - first) <= STEADY * limit;
    }

    /** A command that was lost leaves no error. A target that reads back wrong is never switched on. */
    private void order(Purpose purpose, ControlMode mode, String target) throws InstrumentException {
        ordered = mode;
        List<Protocol.Step> steps = protocol.steps(purpose, channel);
        for (int attempt = 1; !isCarriedOut(steps, mode, target); attempt++) {
            if (attempt == ATTEMPTS) {
                throw InstrumentException.refused(
                        protocol.request(steps.getFirst(), target), DriverCheck.MESSAGES.text("ignored"));
            }
        }
    }

    private boolean isCarriedOut(List<Protocol.Step> steps, ControlMode mode, String target)
            throws InstrumentException {
        for (Protocol.Step step : steps) {
            Reply reply = protocol.run(transport, List.of(step), target);
            Optional<BigDecimal> stored = reply.number(Field.TARGET).filter(any -> !target.isEmpty());
            if (reply.mode().orElse(mode) != mode
                    || (stored.isPresent() && !isRounded(stored.get(), new BigDecimal(target)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRounded(BigDecimal stored, BigDecimal sent) {
        return stored.subtract(sent).abs().compareTo(stored.ulp().add(sent.abs().movePointLeft(6))) < 0;
    }
}
