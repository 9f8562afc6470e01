package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Quantity;

/** One row of a table in which the inputs of a {@link CalculatedReference} are typed, in measuring order. */
public final class ReferenceRow {

    private final Standard standard;
    private final CalculatedReference model;
    private final Quantity setPoint;
    private final boolean switching;
    private final @Nullable ReferenceRow above;
    private final List<Field> fields;
    private final Map<String, String> entered;
    private Map<String, String> proposed = Map.of();

    /**
     * @param standard one whose model is a calculated reference
     * @param kept what a reading holds already
     */
    public ReferenceRow(
            Standard standard,
            Quantity setPoint,
            boolean switching,
            @Nullable ReferenceRow above,
            Map<String, String> kept) {
        this.standard = standard;
        this.setPoint = setPoint;
        this.switching = switching;
        this.above = above;
        model = CalculatedReference.of(standard).orElseThrow();
        fields = model.fields(standard, switching);
        entered = new LinkedHashMap<>(kept);
        // A condition that was only carried down is shown so again, and follows a correction above it.
        fields.stream()
                .filter(field -> field.kind() == Field.Kind.CONDITION)
                .forEach(field -> entered.remove(field.name(), fromAbove(field)));
    }

    public Quantity setPoint() {
        return setPoint;
    }

    public List<Field> fields() {
        return fields;
    }

    public String entered(Field field) {
        return entered.getOrDefault(field.name(), "");
    }

    public void enter(Field field, String text) {
        entered.put(field.name(), text.strip());
    }

    /** Whether the load was entered, and is not only proposed. */
    public boolean hasLoad() {
        return fields.stream()
                .anyMatch(field ->
                        field.kind() == Field.Kind.LOAD && !entered(field).isEmpty());
    }

    /**
     * What was entered, or else what stands in for it; empty if nothing does.
     *
     * @throws org.etalon.base.BadInputException if a load is to be proposed and none comes near the set point
     */
    public String value(Field field) {
        if (!entered(field).isEmpty()) {
            return entered(field);
        }
        return switch (field.kind()) {
            case LOAD -> switching ? "" : proposed().getOrDefault(field.name(), "");
            case ADDITION -> "";
            case CONDITION ->
                Optional.of(fromAbove(field))
                        .filter(text -> !text.isEmpty())
                        .or(() -> model.usual(standard, field).map(BigDecimal::toPlainString))
                        .orElse("");
        };
    }

    /** All that the reference is calculated from. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        fields.forEach(field -> inputs.put(field.name(), value(field)));
        inputs.values().removeIf(String::isEmpty);
        inputs.putAll(model.implied(standard, setPoint));
        return inputs;
    }

    private Map<String, String> proposed() {
        if (proposed.isEmpty()) {
            proposed = model.setUp(standard, setPoint).inputs();
        }
        return proposed;
    }

    private String fromAbove(Field field) {
        ReferenceRow row = above;
        while (row != null && row.entered(field).isEmpty()) {
            row = row.above;
        }
        return row == null ? "" : row.entered(field);
    }
}
