package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.calibration.Bounds;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.calibration.Standards;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Standard;
import org.etalon.model.method.ConditionsOfUse;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** Whether the ambient conditions were those that the procedure, or the device's maker, and the standards ask for. */
public final class ConditionReview {

    private final CalibrationRecord record;
    private final Findings findings;

    public ConditionReview(CalibrationRecord record, Findings findings) {
        this.record = record;
        this.findings = findings;
    }

    static Optional<ConditionValue> entry(CalibrationRecord record, Condition condition) {
        return record.getConditions().stream()
                .filter(value -> Objects.equals(value.getName(), condition.getName()))
                .findFirst();
    }

    public Bounds bounds(Condition condition) {
        return entry(record, condition)
                .filter(entry ->
                        condition.isMakerMayDeclare() && (entry.getMinimum() != null || entry.getMaximum() != null))
                .map(entry -> new Bounds(entry.getMinimum(), entry.getMaximum(), true))
                .orElseGet(() -> new Bounds(
                        bound(condition, condition.getMinimumFrom(), condition.getMinimum()),
                        bound(condition, condition.getMaximumFrom(), condition.getMaximum()),
                        false));
    }

    void review(Condition condition) {
        Text name = Names.of(condition);
        Optional<ConditionValue> entry = entry(record, condition);
        BigDecimal value = entry.map(ConditionValue::getValue).orElse(null);
        Object place = entry.isPresent() ? entry.get() : condition;
        Bounds bounds = bounds(condition);
        if (bounds.declared()) {
            findings.note(MESSAGES.text("condition.declared", name), place);
        } else if (entry.filter(own -> own.getMinimum() != null || own.getMaximum() != null)
                .isPresent()) {
            findings.warn(MESSAGES.text("condition.notDeclarable", name), place);
        }
        if (value == null) {
            findings.warn(MESSAGES.text("notRecorded", name), place);
        } else {
            breach(name, value, bounds, condition.getUnit()).ifPresent(message -> findings.deviate(message, place));
        }
    }

    /** Reviews how a standard was used, against the conditions under which its accuracy holds. */
    void review(Standard standard, Measurand measurand, Text name) {
        for (ConditionsOfUse use : findings.attempt(name, standard, () -> Standards.conditionsOfUse(standard))
                .orElse(List.of())) {
            reviewAge(standard, use.getIntervalMonths(), name);
            Records.steps(record.getProcedure(), Points.class).stream()
                    .filter(step -> measurand.getName().equals(step.getMeasurand())
                            && step.getDwellSeconds() < use.getDwellSeconds())
                    .filter(step -> Records.applies(record, step))
                    .forEach(step -> findings.deviate(
                            MESSAGES.text(
                                    "use.dwell",
                                    name,
                                    use.getDwellSeconds(),
                                    Names.of(step, Phase.AS_FOUND),
                                    step.getDwellSeconds()),
                            standard));
            for (Condition condition : use.getConditions()) {
                findings.attempt(name, standard, () -> breach(condition))
                        .flatMap(Function.identity())
                        .ifPresent(cause -> findings.deviate(MESSAGES.text("use.condition", name, cause), standard));
            }
        }
    }

    private void reviewAge(Standard standard, int months, Text name) {
        if (months > 0 && standard.getCertified() == null) {
            findings.warn(MESSAGES.text("use.noDate", name, months), standard);
        } else if (months > 0
                && record.getCalibrated() != null
                && standard.getCertified().plusMonths(months).isBefore(record.getCalibrated())) {
            findings.deviate(MESSAGES.text("use.interval", name, months, standard.getCertified()), standard);
        }
    }

    private Optional<Text> breach(Condition ofUse) {
        return record.getProcedure().getConditions().stream()
                .filter(room -> Objects.equals(room.getName(), ofUse.getName()))
                .findFirst()
                .flatMap(room -> entry(record, room)
                        .map(ConditionValue::getValue)
                        .map(value -> Unit.parse(room.getUnit()).convert(value, Unit.parse(ofUse.getUnit())))
                        .flatMap(value -> breach(
                                Names.of(room),
                                value,
                                new Bounds(ofUse.getMinimum(), ofUse.getMaximum(), false),
                                ofUse.getUnit())));
    }

    private static Optional<Text> breach(Text name, BigDecimal value, Bounds bounds, @Nullable String unit) {
        BigDecimal minimum = bounds.minimum();
        BigDecimal maximum = bounds.maximum();
        if (minimum != null && value.compareTo(minimum) < 0) {
            return Optional.of(MESSAGES.text("condition.low", name, value, minimum, Objects.toString(unit, "")));
        }
        if (maximum != null && value.compareTo(maximum) > 0) {
            return Optional.of(MESSAGES.text("condition.high", name, value, maximum, Objects.toString(unit, "")));
        }
        return Optional.empty();
    }

    private @Nullable BigDecimal bound(Condition condition, @Nullable String formula, @Nullable BigDecimal written) {
        if (formula == null || formula.isBlank()) {
            return written;
        }
        // Twelve digits drop the binary noise of a temperature that went through kelvins.
        Optional<BigDecimal> calculated = findings.attempt(
                Names.of(condition),
                condition,
                () -> Plan.canonical(Rounding.significant(
                        MeasurandScope.first(record).number(formula, Unit.parse(condition.getUnit())), 12)));
        return calculated.isPresent() ? calculated.get() : written;
    }
}
