package org.etalon.run;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Condition;
import org.etalon.quantity.Unit;

/** Puts each task into words for the operator. */
record PromptedTechnician(Operator operator, Control control) implements Technician {

    @Override
    public void follow(Text instruction) {
        control.ask(() -> {
            operator.instruct(instruction);
            return instruction;
        });
    }

    @Override
    public boolean judge(Text check) {
        return control.ask(() -> operator.judge(check));
    }

    @Override
    public BigDecimal condition(CalibrationRecord record, Condition condition) {
        return read(Labels.text(condition.getLabel(), condition.getName()), Objects.toString(condition.getUnit(), ""));
    }

    @Override
    public void set(Channel line, BigDecimal value, Stroke direction) {
        Text set = Run.MESSAGES.text("hand.set." + direction.name(), line.label(), line.text(value));
        follow(Loads.of(line)
                .flatMap(loads -> loads.instruction(value))
                .<Text>map(load -> language -> load.in(language) + " " + set.in(language))
                .orElse(set));
    }

    @Override
    public void shutOff(Channel line) {
        follow(Run.MESSAGES.text("hand.shutOff"));
    }

    @Override
    public void vent(Channel line) {
        follow(Run.MESSAGES.text(line.isFlow() ? "hand.stop" : "hand.vent"));
    }

    @Override
    public void zeroStandard(Channel line) {
        if (Loads.of(line).isEmpty()) {
            follow(Run.MESSAGES.text("hand.zero.REFERENCE", line.label()));
        }
    }

    @Override
    public void zeroDevice(DeviceUnderTest device, Channel channel) {
        follow(device.about(Run.MESSAGES.text("hand.zero.DEVICE", channel.label())));
    }

    @Override
    public BigDecimal readStandard(Channel line, Text where) {
        return read(
                Run.MESSAGES.text(Loads.of(line).isPresent() ? "hand.read.line" : "hand.read.REFERENCE", where),
                line.unit().symbol());
    }

    @Override
    public Optional<BigDecimal> readStandardAtPoint(Channel line, Text where) {
        return readOr(Run.MESSAGES.text("hand.read.REFERENCE", where), line.unit(), "hand.or.point");
    }

    @Override
    public BigDecimal readDevice(DeviceUnderTest device, Channel channel, Text where) {
        return read(
                device.about(Run.MESSAGES.text(channel.hasOutput() ? "hand.read.output" : "hand.read.DEVICE", where)),
                channel.characteristic().indicationUnit().symbol());
    }

    @Override
    public Optional<BigDecimal> readBeforeTap(DeviceUnderTest device, Channel channel, Text where) {
        return readOr(
                device.about(Run.MESSAGES.text("hand.read.DEVICE", where)),
                channel.characteristic().indicationUnit(),
                "hand.or.afterTap");
    }

    @Override
    public Optional<BigDecimal> readExtra(DeviceUnderTest device, Channel channel, ExtraValue extra, Text where) {
        Text what = device.about(
                Run.MESSAGES.text("hand.read.extra", Labels.text(extra.getLabel(), extra.getName()), where));
        Unit unit = channel.characteristic().unit(extra);
        return extra.isOptional() ? readOr(what, unit, "hand.or.none") : Optional.of(read(what, unit.symbol()));
    }

    @Override
    public Map<String, String> load(Loads loads, BigDecimal point, Text where) {
        return loads.ask(this, point, false, where);
    }

    @Override
    public Map<String, String> loadUntilSwitching(
            Loads loads, DeviceUnderTest device, Channel channel, BigDecimal setValue, Stroke direction, Text where) {
        follow(device.about(loads.search(setValue, direction == Stroke.UP)));
        return loads.ask(this, setValue, true, where);
    }

    /** The names of what was loaded; {@code proposed} may stand, unless it is empty. */
    String name(Field field, String proposed, Text where) {
        return control.ask(() -> operator.name(Run.MESSAGES.text("hand.read.extra", field.label(), where), proposed));
    }

    /** A figure that a calculated reference needs; {@code standing} may stand. */
    BigDecimal answer(Field field, Optional<BigDecimal> standing, Text where) {
        Text what = Run.MESSAGES.text("hand.read.extra", field.label(), where);
        return standing.map(value -> control.ask(
                                () -> operator.readOr(what, field.unit(), Text.of(value.toPlainString())))
                        .orElse(value))
                .orElseGet(() -> read(what, field.unit()));
    }

    @Override
    public void adjustSwitch(DeviceUnderTest device, Channel channel, BigDecimal value) {
        follow(device.about(Run.MESSAGES.text("hand.switch.set", channel.text(value))));
    }

    @Override
    public void findSwitching(DeviceUnderTest device, Channel channel, Stroke direction) {
        follow(device.about(Run.MESSAGES.text("hand.switch." + direction.name())));
    }

    private BigDecimal read(Text what, String unit) {
        return control.ask(() -> operator.read(what, unit));
    }

    private Optional<BigDecimal> readOr(Text what, Unit unit, String otherwise) {
        return control.ask(() -> operator.readOr(what, unit.symbol(), Run.MESSAGES.text(otherwise)));
    }
}
