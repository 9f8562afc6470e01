package org.etalon.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Bounds;
import org.etalon.calibration.Evaluator;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Flaws;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Condition;
import org.etalon.quantity.Unit;

/**
 * The technician of a dry run.
 *
 * @param trainee follows the instructions and judges the checks of a run in real time
 */
record SimulatedTechnician(DryBench bench, Control control, Optional<Technician> trainee) implements Technician {

    /** A scale is read to a fifth of a division. */
    private static final BigDecimal ESTIMATE = new BigDecimal("0.2");

    /** What a value in such a unit is in the simulated room, where the procedure suggests none. */
    private static final List<Amount> ROOM =
            List.of(Amount.of("20.4", "°C"), Amount.of("101.325", "kPa"), Amount.of("45", "%"));

    @Override
    public void follow(Text instruction) {
        trainee.ifPresent(person -> person.follow(instruction));
        control.checkpoint();
    }

    @Override
    public boolean judge(Text check) {
        return trainee.map(person -> person.judge(check)).orElse(true);
    }

    /** A value that meets the condition. */
    @Override
    public BigDecimal condition(CalibrationRecord record, Condition condition) {
        Bounds bounds = Evaluator.bounds(record, condition);
        return between(bounds.minimum(), bounds.maximum(), Objects.toString(condition.getUnit(), ""));
    }

    private static BigDecimal between(@Nullable BigDecimal low, @Nullable BigDecimal high, String unit) {
        if (high != null) {
            return high.add(low == null ? BigDecimal.ZERO : low).divide(BigDecimal.TWO);
        }
        String plain = "%RH".equals(unit) ? "%" : unit;
        return low != null
                ? low
                : ROOM.stream()
                        .filter(usual -> Amount.converts(usual.unit(), plain))
                        .map(usual -> usual.in(plain).value())
                        .findFirst()
                        .orElse(BigDecimal.ZERO);
    }

    @Override
    public void set(Channel line, BigDecimal value, Stroke direction) {
        bench.line(line).set(DryBench.onBench(line, value.doubleValue()));
    }

    @Override
    public void shutOff(Channel line) {
        bench.line(line).hold();
    }

    @Override
    public void vent(Channel line) {
        set(line, BigDecimal.ZERO, Stroke.NONE);
    }

    @Override
    public void zeroStandard(Channel line) {
        bench.standard(line).zero();
    }

    /** Nothing here is a vacuum, so an absolute gauge is left as it is. */
    @Override
    public void zeroDevice(DeviceUnderTest device, Channel channel) {
        if (bench.line(channel).isVented()) {
            bench.device(device, channel).zero();
        }
    }

    @Override
    public BigDecimal readStandard(Channel line, Text where) {
        return bench.standard(line).indication(DryBench.unit(line));
    }

    @Override
    public Optional<BigDecimal> readStandardAtPoint(Channel line, Text where) {
        return Optional.of(readStandard(line, where));
    }

    @Override
    public BigDecimal readDevice(DeviceUnderTest device, Channel channel, Text where) {
        BigDecimal shown = bench.device(device, channel).indication(DryBench.unit(channel.indication()));
        if (channel.hasOutput() || channel.device().resolution().isPresent()) {
            return shown;
        }
        return channel.device()
                .division(shown)
                .map(division -> division.multiply(ESTIMATE).stripTrailingZeros())
                .map(step -> shown.divide(step, 0, RoundingMode.HALF_EVEN)
                        .multiply(step)
                        .setScale(Math.max(0, step.scale())))
                .orElse(shown);
    }

    @Override
    public Optional<BigDecimal> readBeforeTap(DeviceUnderTest device, Channel channel, Text where) {
        return Optional.of(readDevice(device, channel, where));
    }

    @Override
    public Optional<BigDecimal> readExtra(DeviceUnderTest device, Channel channel, ExtraValue extra, Text where) {
        if (extra.isOptional() && extra.getUsual() == null) {
            return Optional.empty();
        }
        Unit written = Unit.parse(extra.getUnit());
        Unit unit = channel.characteristic().unit(extra);
        BigDecimal value = extra.getUsual() != null
                ? extra.getUsual()
                : between(extra.getMinimum(), extra.getMaximum(), written.symbol());
        return Optional.of(written.isConvertibleTo(unit) ? written.convert(value, unit) : value);
    }

    @Override
    public Map<String, String> load(Loads loads, BigDecimal point, Text where) {
        Map<String, String> inputs = loads.rehearse(point, false);
        set(loads.channel(), loads.reference(inputs), Stroke.NONE);
        return inputs;
    }

    @Override
    public Map<String, String> loadUntilSwitching(
            Loads loads, DeviceUnderTest device, Channel channel, BigDecimal setValue, Stroke direction, Text where) {
        findSwitching(device, channel, direction);
        Amount there = new Amount(BigDecimal.valueOf(switching(device, channel, direction)), Kind.PRESSURE.unit());
        return loads.rehearse(there.in(DryBench.unit(loads.channel())).value(), true);
    }

    @Override
    public void adjustSwitch(DeviceUnderTest device, Channel channel, BigDecimal value) {
        bench.contact(device, channel).set(DryBench.onBench(channel, value.doubleValue()));
    }

    @Override
    public void findSwitching(DeviceUnderTest device, Channel channel, Stroke direction) {
        bench.line(channel).set(switching(device, channel, direction));
    }

    /** Where the line is when the contact changes, in the bench's unit. */
    private double switching(DeviceUnderTest device, Channel channel, Stroke direction) {
        Flaws flaws = bench.flaws(channel);
        double lag = (direction == Stroke.UP ? 1 : -1) * flaws.hysteresis() / 2;
        double sensed = bench.contact(device, channel).threshold(direction == Stroke.UP);
        return (sensed - flaws.offset() + lag) / (1 + flaws.gain());
    }
}
