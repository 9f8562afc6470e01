package org.etalon.run;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.calibration.ReferenceRow;
import org.etalon.model.calibration.Reading;
import org.etalon.quantity.Quantity;

/** The references of a {@link Worksheet} whose standard shows none, such as a piston gauge. */
public final class WorksheetLoads {

    private final Worksheet sheet;

    /** By a row's inputs, since a grid asks at every repaint. */
    private final Map<List<Object>, BigDecimal> references = new HashMap<>();

    WorksheetLoads(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Gives each row that has a load what its readings hold. */
    void lay() {
        ReferenceRow above = null;
        for (WorksheetRow row : sheet.rows()) {
            Optional<Loads> loads = row.line().flatMap(Loads::of);
            if (loads.isPresent() && row.kind() != WorksheetRow.Kind.MINUTE) {
                Map<String, String> kept = readings(row)
                        .map(ReferenceInputs::of)
                        .filter(inputs -> !inputs.isEmpty())
                        .findFirst()
                        .orElse(Map.of());
                Quantity point = new Quantity(
                        row.point().orElseThrow(), loads.get().channel().unit());
                above = new ReferenceRow(
                        loads.get().standard(), point, row.kind() == WorksheetRow.Kind.SWITCHING, above, kept);
                row.load(above);
            }
        }
    }

    /** What any row has; none if the standard shows its readings. */
    public List<Field> fields() {
        return sheet.rows().stream()
                .flatMap(row -> row.load().stream())
                .flatMap(load -> load.fields().stream())
                .collect(Collectors.toMap(Field::name, field -> field, (first, same) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    /** Enters one input. The references of this row, and of those below that take it over, follow. */
    public void enter(WorksheetRow row, Field field, String text) {
        row.load().orElseThrow().enter(field, text);
        if (field.kind() == Field.Kind.LOAD) {
            row.reference(Optional.empty());
        }
        if (row.kind() == WorksheetRow.Kind.SWITCHING && field.kind() == Field.Kind.LOAD) {
            row.devices().forEach(device -> sheet.edit(row, device, this::forget));
        }
        renew();
    }

    /** In the unit of the row's point; empty if the row has a {@link #fault}, or no load. */
    public Optional<BigDecimal> reference(WorksheetRow row) {
        try {
            return calculate(row);
        } catch (BadInputException marked) {
            return Optional.empty();
        }
    }

    /** Why the row's load gives no reference. */
    public Optional<Text> fault(WorksheetRow row) {
        try {
            calculate(row);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.text());
        }
    }

    /** Whether the row's reference follows from its load, and was not read from another standard. */
    boolean serves(WorksheetRow row) {
        return row.load()
                .filter(load -> row.kind() == WorksheetRow.Kind.SWITCHING
                        ? load.hasLoad()
                        : row.reference().isEmpty())
                .isPresent();
    }

    /** Calculates anew the reference of every reading that has one from a load, or waits for one. */
    void renew() {
        for (WorksheetRow row : sheet.rows().stream().filter(this::serves).toList()) {
            for (int device : row.devices()) {
                sheet.reading(row, device)
                        .filter(reading -> row.kind() == WorksheetRow.Kind.SWITCHING
                                || reading.getIndication() != null
                                || !reading.getReferenceInputs().isEmpty())
                        .ifPresent(reading -> refer(reading, row, device));
            }
        }
    }

    /** A load that gives no reference leaves the reading without one, and never with the set point in its place. */
    void refer(Reading reading, WorksheetRow row, int device) {

        try {
            Map<String, String> inputs = row.load().orElseThrow().inputs();
            if (!inputs.equals(ReferenceInputs.of(reading)) || reading.getReference() == null) {
                Loads.of(sheet.channel(row, device)).orElseThrow().enter(reading, inputs);
            }
        } catch (BadInputException marked) {
            forget(reading);
        }
    }

    private void forget(Reading reading) {
        reading.setReference(null);
        reading.setReferenceTakenOver(false);
        reading.getReferenceInputs().clear();
    }

    private Optional<BigDecimal> calculate(WorksheetRow row) {
        if (!serves(row)) {
            return Optional.empty();
        }
        Channel line = row.line().orElseThrow();
        Map<String, String> inputs = row.load().orElseThrow().inputs();
        return Optional.of(references.computeIfAbsent(
                List.of(line.unit(), inputs),
                key -> Loads.of(line).orElseThrow().reference(inputs)));
    }

    private Stream<Reading> readings(WorksheetRow row) {
        return row.devices().stream().flatMap(device -> sheet.reading(row, device).stream());
    }
}
