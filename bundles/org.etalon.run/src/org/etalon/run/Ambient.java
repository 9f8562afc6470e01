package org.etalon.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.procedure.Condition;

/**
 * Fills in the conditions, once for all devices: from room sensors where there are any, and else from another device's
 * record or from the operator. A resumed record keeps the conditions of its start.
 */
record Ambient(RunContext context) {

    void measure() throws InstrumentException {
        List<DeviceUnderTest> devices = context.devices().active();
        Map<String, Indication> room = devices.stream().anyMatch(Ambient::isFresh)
                ? context.instruments().room()
                : Map.of();
        for (DeviceUnderTest device : devices) {
            for (Condition condition : device.record().getProcedure().getConditions()) {
                ConditionValue value = value(device.record(), condition);
                Optional<BigDecimal> sensed = sensed(room, condition).filter(any -> isFresh(device));
                if (sensed.isPresent() || value.getValue() == null) {
                    value.setValue(sensed.or(() -> ofAnother(devices, condition))
                            .orElseGet(() -> context.technician().condition(device.record(), condition)));
                    device.journal().save();
                }
            }
        }
    }

    private static boolean isFresh(DeviceUnderTest device) {
        return device.journal().resumeAt().isEmpty();
    }

    /** Matched by name: a unit alone would take a pipe's temperature for the room's. */
    private static Optional<BigDecimal> sensed(Map<String, Indication> room, Condition condition) {
        String unit = Objects.toString(condition.getUnit(), "");
        return Optional.ofNullable(room.get(condition.getName()))
                .filter(indication -> indication.isReady()
                        && Amount.converts(indication.amount().unit(), unit))
                .map(indication -> indication.amount().in(unit).value());
    }

    private static Optional<BigDecimal> ofAnother(List<DeviceUnderTest> devices, Condition condition) {
        return devices.stream()
                .map(DeviceUnderTest::record)
                .filter(record -> record.getProcedure().getConditions().stream()
                        .anyMatch(same -> Objects.equals(same.getName(), condition.getName())
                                && Objects.equals(same.getUnit(), condition.getUnit())))
                .map(record -> value(record, condition).getValue())
                .filter(Objects::nonNull)
                .findFirst();
    }

    static ConditionValue value(CalibrationRecord record, Condition condition) {
        List<ConditionValue> values = record.getConditions();
        return values.stream()
                .filter(value -> Objects.equals(value.getName(), condition.getName()))
                .findFirst()
                .orElseGet(() -> {
                    ConditionValue value = CalibrationFactory.eINSTANCE.createConditionValue();
                    value.setName(condition.getName());
                    values.add(value);
                    return value;
                });
    }
}
