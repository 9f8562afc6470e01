package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.procedure.Condition;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Unit;

/** Whether the conditions can have occurred at all, whatever the procedure requires of them. */
record ConditionsCheck(CalibrationRecord record, Objections objections) {

    private static final Unit CELSIUS = Unit.parse("°C");
    private static final Pattern AIR_PRESSURE = Pattern.compile("(?i)pressure|.*(atmos|baro|ambient|air).*");

    /** Rooms and sites: from a desert's air to fog, from winter outdoors to a boiler house, from 5,500 m to a mine. */
    private static final double[] HUMIDITY_PERCENT = {1, 100};

    private static final double[] ROOM_CELSIUS = {-45, 65};
    private static final double[] AIR_PASCALS = {50_000, 125_000};

    void run() {
        for (Condition condition : record.getProcedure().getConditions()) {
            for (ConditionValue entry : record.getConditions()) {
                if (Objects.equals(entry.getName(), condition.getName())
                        && entry.getValue() != null
                        && !isExpected(condition, entry.getValue())
                        && !isPossible(
                                condition.getName(),
                                condition.getUnit(),
                                entry.getValue().doubleValue())) {
                    objections.object(
                            entry,
                            "condition.impossible",
                            Labels.text(condition.getLabel(), condition.getName()),
                            entry.getValue(),
                            Objects.toString(condition.getUnit(), ""));
                }
            }
        }
    }

    /** A procedure for a climatic chamber or a vacuum knows better. */
    private static boolean isExpected(Condition condition, BigDecimal value) {
        return condition.getMinimum() != null
                && condition.getMaximum() != null
                && value.compareTo(condition.getMinimum()) >= 0
                && value.compareTo(condition.getMaximum()) <= 0;
    }

    private static boolean isPossible(@Nullable String name, @Nullable String symbol, double value) {
        if ("humidity".equals(name) || "%RH".equals(symbol)) {
            return isWithin(value, HUMIDITY_PERCENT)
                    || !Objects.toString(symbol, "%").startsWith("%");
        }
        Unit unit;
        try {
            unit = Unit.parse(symbol);
        } catch (BadInputException e) {
            // A condition's unit is only printed, so it may be any text.
            return true;
        }
        if (unit.dimension().equals(Dimension.TEMPERATURE) && "temperature".equals(name)) {
            return !unit.isConvertibleTo(CELSIUS) || isWithin(unit.convert(value, CELSIUS), ROOM_CELSIUS);
        }
        if (unit.hasOffset()) {
            return unit.convert(value, Unit.KELVIN) > 0;
        }
        if (unit.dimension().equals(Dimension.PRESSURE)
                && AIR_PRESSURE.matcher(Objects.toString(name, "")).matches()) {
            return isWithin(unit.difference().convert(value, Unit.PASCAL), AIR_PASCALS);
        }
        return !unit.dimension().equals(Dimension.TIME) || value >= 0;
    }

    private static boolean isWithin(double value, double[] bounds) {
        return value >= bounds[0] && value <= bounds[1];
    }
}
