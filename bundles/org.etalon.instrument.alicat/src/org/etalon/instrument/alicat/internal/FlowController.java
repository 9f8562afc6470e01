package org.etalon.instrument.alicat.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;

/** Controls mass flow. The device has no ready flag, so the flow is compared with the set point. */
final class FlowController extends FlowMeter implements Controller {

    private static final double SHARE_OF_SET_POINT = 0.005;
    private static final double SHARE_OF_FULL_SCALE = 0.002;
    private static final int DIGITS_OF_NOISE = 5;

    /** A set point that is a bare whole number counts full scale as this. */
    private static final BigDecimal COUNTS = BigDecimal.valueOf(64_000);

    private final List<String> ventCommands;

    /** Only a target of this connection's is waited for: a controller that is merely read is a meter. */
    private Optional<BigDecimal> target = Optional.empty();

    /** In the unit of the set point, as it was when that was last sent. */
    private Optional<BigDecimal> upperLimit = Optional.empty();

    private boolean knowsUpperLimit;

    FlowController(Commands commands, boolean standard, List<String> ventCommands) {
        super(commands, standard);
        this.ventCommands = ventCommands;
    }

    /** With a ramp, the frame's set point lags behind the target, and the flow follows that. */
    @Override
    Status status(Frame frame) throws InstrumentException {
        Status status = frame.status();
        return status == Status.READY && target.isPresent() && !frame.isHeld() && !isAt(frame, target.get())
                ? Status.NOT_READY
                : status;
    }

    private boolean isAt(Frame frame, BigDecimal setPoint) throws InstrumentException {
        BigDecimal flow = frame.flow(true);
        double floor = upperLimit()
                .map(upper -> SHARE_OF_FULL_SCALE * upper.doubleValue())
                .orElse(DIGITS_OF_NOISE * flow.ulp().doubleValue());
        return flow.subtract(setPoint).abs().doubleValue()
                <= SHARE_OF_SET_POINT * setPoint.abs().doubleValue() + floor;
    }

    private Optional<BigDecimal> upperLimit() throws InstrumentException {
        if (!knowsUpperLimit) {
            String unit = unit(true);
            upperLimit = fullScale(true).map(upper -> upper.in(unit).value());
            knowsUpperLimit = true;
        }
        return upperLimit;
    }

    @Override
    public void control(Amount flow) throws InstrumentException {
        // A device set to control pressure would take the number as a pressure.
        if (!standard || !controlsMassFlow()) {
            throw new InstrumentException(Problem.UNUSABLE, AlicatDriver.MESSAGES.text("not.mass.flow"));
        }
        knowsUpperLimit = false;
        aim(new BigDecimal(flow.commandIn(unit(true))));
    }

    /** Where the device does not answer, the unit of its set point's column tells. */
    private boolean controlsMassFlow() throws InstrumentException {
        Firmware firmware = commands.firmware();
        Optional<Matcher> variable = firmware.hasLoopCommands()
                ? commands.askIfKnown("LV", "(\\d{1,5})")
                : commands.askIfKnown(firmware.writePrefix() + "R122", "122 *= *(\\d{1,5})");
        if (variable.isPresent()) {
            return Integer.parseInt(variable.get().group(1)) == Layout.MASS_FLOW_SET_POINT;
        }
        Layout layout = commands.renewLayout();
        String unit = layout.flow(true).unit();
        return layout.setPoint().filter(column -> column.unit().equals(unit)).isPresent();
    }

    private void aim(BigDecimal value) throws InstrumentException {
        target = Optional.of(value);
        String command = "S" + value.toPlainString();
        Frame frame = commands.firmware().isGp() ? aimGp(command, value) : commands.order(command);
        Optional<Matcher> asked = commands.firmware().hasLoopCommands()
                ? commands.askIfKnown("LS", "\\S+ +([-+]?\\d+\\.?\\d*) +\\d+ +\\S+")
                : Optional.empty();
        BigDecimal stored = asked.isPresent() ? new BigDecimal(asked.get().group(1)) : frame.setPoint();
        if (asked.isEmpty() && !agree(stored, value) && isRamping(stored, value)) {
            stored = value;
        }
        if (!agree(stored, value)) {
            throw commands.refused(command, AlicatDriver.MESSAGES.text("ignored", stored));
        }
        if (frame.isHeld()) {
            commands.order(commands.firmware().writePrefix() + "C");
        }
    }

    /** No capture shows how GP firmware takes a set point, so the forms that it may know are tried in turn. */
    private Frame aimGp(String command, BigDecimal value) throws InstrumentException {
        List<String> forms = new ArrayList<>();
        upperLimit()
                .ifPresent(upper -> forms.add(value.multiply(COUNTS)
                        .divide(upper, 0, RoundingMode.HALF_EVEN)
                        .toPlainString()));
        forms.add("$$" + command);
        for (String form : forms) {
            Optional<Frame> frame = commands.transport().ifKnown(() -> commands.order(form));
            if (frame.isPresent() && agree(frame.get().setPoint(), value)) {
                return frame.get();
            }
        }
        return commands.poll();
    }

    /** Without LS, a ramp shows only in that the frame's set point moves towards the target. */
    private boolean isRamping(BigDecimal before, BigDecimal value) throws InstrumentException {
        commands.transport().pause(Duration.ofMillis(500));
        BigDecimal now = commands.poll().setPoint();
        return now.subtract(value).abs().compareTo(before.subtract(value).abs()) < 0;
    }

    private static boolean agree(BigDecimal stored, BigDecimal sent) {
        return stored.subtract(sent).abs().compareTo(stored.ulp()) <= 0;
    }

    @Override
    public void hold() throws InstrumentException {
        commands.order("$$H");
    }

    @Override
    public void vent() throws InstrumentException {
        try {
            aim(BigDecimal.ZERO);
        } catch (InstrumentException e) {
            commands.transport().sendBlind(ventCommands);
            throw e;
        }
    }

    @Override
    public boolean isVented() throws InstrumentException {
        Frame frame = commands.poll();
        return !frame.isHeld() && frame.setPoint().signum() == 0 && isAt(frame, BigDecimal.ZERO);
    }
}
