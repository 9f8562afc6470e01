package org.etalon.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Kind;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;

/** A measurand of a record: its unit, and the ranges of its device and its standard. */
record Channel(
        CalibrationRecord record,
        Measurand measurand,
        Characteristic characteristic,
        Mode mode,
        Scale device,
        Scale standard) {

    private static final List<String> MEDIUM_CHOICES = List.of("medium", "gas");

    static Channel of(CalibrationRecord record, Measurand measurand) {
        Characteristic characteristic = Characteristic.of(record, measurand);
        Unit unit = characteristic.unit();
        Range range = Records.range(record, measurand).orElse(null);
        return new Channel(
                record,
                measurand,
                characteristic,
                unit.mode() == Mode.UNSTATED ? Records.unit(range, unit).mode() : unit.mode(),
                characteristic.scale(),
                new Scale(
                        Records.standard(record, measurand)
                                .map(Standard::getRange)
                                .orElse(null),
                        unit));
    }

    Unit unit() {
        return characteristic.unit();
    }

    boolean hasOutput() {
        return characteristic.output().isPresent();
    }

    /** The channel in which the device is read: that of its output, or else this one. */
    Channel indication() {
        return characteristic.output().map(output -> of(record, output)).orElse(this);
    }

    /** A value of this channel in the unit of another device's. */
    BigDecimal convert(BigDecimal value, Channel other) {
        return unit().equals(other.unit()) ? value : unit().convert(value, other.unit());
    }

    /** The gas that the record names, by its choice "medium" or "gas". */
    Optional<String> medium() {
        return record.getProcedure().getChoices().stream()
                .filter(choice -> MEDIUM_CHOICES.contains(Objects.toString(choice.getName(), "")))
                .flatMap(choice -> Records.chosen(record, choice).stream())
                .findFirst();
    }

    String name() {
        return measurand.getName();
    }

    Text label() {
        return Labels.text(measurand.getLabel(), name());
    }

    /** The unit as an {@link Amount} has it: with no mode, and a standard volume as a plain one of the same size. */
    String plainUnit() {
        return unit().atFaceValue().symbol();
    }

    boolean isStandardFlow() {
        return unit().dimension().equals(Dimension.STANDARD_FLOW);
    }

    Optional<Kind> kind() {
        return Kind.of(plainUnit());
    }

    /** Whether the line can be vented, or its flow stopped. A bath cannot. */
    boolean canVent() {
        return kind().filter(kind -> kind == Kind.PRESSURE || kind == Kind.FLOW).isPresent();
    }

    boolean isFlow() {
        return kind().filter(Kind.FLOW::equals).isPresent();
    }

    /** Zero is reached by venting, unless it is a vacuum. */
    boolean isVent(BigDecimal point) {
        return point.signum() == 0 && mode != Mode.ABSOLUTE && canVent();
    }

    /**
     * Pressures that do not say otherwise are gauge or differential, and L/min is actual flow. Standard flow never agrees
     * by itself: makers refer it to 0, 21.1 or 25 °C, and no protocol says to which.
     */
    boolean agreesWith(Basis basis) {
        return switch (basis) {
            case UNSTATED -> true;
            case ACTUAL_FLOW -> !isStandardFlow();
            case STANDARD_FLOW -> false;
            case ABSOLUTE -> mode == Mode.ABSOLUTE;
            case GAUGE, DIFFERENTIAL -> mode != Mode.ABSOLUTE;
        };
    }

    /** More than any barometer shows, in the measurand's unit. */
    double atmosphere() {
        return Amount.of("110", "kPa").doubleIn(plainUnit());
    }

    Amount amount(BigDecimal value) {
        return new Amount(value, plainUnit());
    }

    String text(BigDecimal value) {
        return (value.toPlainString() + " " + unit().symbol()).strip();
    }

    /** The device's span, or what stands in for it as the yardstick of plausibility. */
    double span() {
        return device().span().or(standard::span).map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }

    /** Evaluates a step's formula, in the measurand's unit. */
    BigDecimal value(String formula) {
        return Evaluator.setting(record, measurand, formula);
    }
}
