package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Unit;

/** What a {@link CalculatedReference} was calculated from, as a reading keeps it. */
public final class ReferenceInputs {

    private ReferenceInputs() {}

    /** By name, in the order kept; empty for a reference that was read. */
    public static Map<String, String> of(Reading reading) {
        Map<String, String> inputs = new LinkedHashMap<>();
        reading.getReferenceInputs()
                .forEach(input -> inputs.put(input.getName(), Objects.toString(input.getValue(), "")));
        return inputs;
    }

    /**
     * Gives a reading these inputs and the reference that follows from them.
     *
     * @param unit that of the reading's reference
     * @throws BadInputException if none follows; the reading is then unchanged
     */
    public static void enter(Reading reading, Standard standard, Map<String, String> inputs, Unit unit) {
        reading.setReference(calculate(standard, inputs, unit));
        reading.setReferenceTakenOver(false);
        reading.getReferenceInputs().clear();
        inputs.forEach((name, value) -> {
            Setting input = CommonFactory.eINSTANCE.createSetting();
            input.setName(name);
            input.setValue(value);
            reading.getReferenceInputs().add(input);
        });
    }

    /** An error for each item's first reading whose reference no longer follows from its inputs and its standard. */
    public static List<Finding> faults(CalibrationRecord record) {
        List<Finding> faults = new ArrayList<>();
        for (Item item : Records.steps(record.getProcedure(), Item.class)) {
            record.getMeasurements().stream()
                    .filter(measurement -> Objects.equals(measurement.getItem(), item.getName()))
                    .flatMap(measurement -> measurement.getReadings().stream())
                    .filter(reading -> !reading.getReferenceInputs().isEmpty() && reading.getReference() != null)
                    .<Finding>flatMap(reading -> fault(record, item, reading).stream())
                    .findFirst()
                    .ifPresent(faults::add);
        }
        return faults;
    }

    private static Optional<Finding> fault(CalibrationRecord record, Item item, Reading reading) {
        Measurand measurand = Records.measurand(record.getProcedure(), item.getMeasurand());
        Text cause;
        try {
            BigDecimal calculated = calculate(
                    Records.standard(record, measurand)
                            .orElseThrow(() -> messages().badInput("reference.notCalculated")),
                    of(reading),
                    Records.unit(record, measurand));
            if (calculated.compareTo(reading.getReference()) == 0) {
                return Optional.empty();
            }
            cause = messages().text("reference.stale", reading.getReference(), calculated);
        } catch (BadInputException e) {
            cause = e.text();
        }
        Text name = Labels.text(item.getLabel(), item.getName());
        return Optional.of(Finding.error(messages().text("reference.at", name, reading.getPoint(), cause), reading));
    }

    private static BigDecimal calculate(Standard standard, Map<String, String> inputs, Unit unit) {
        return CalculatedReference.of(standard)
                .orElseThrow(() -> messages().badInput("reference.notCalculated"))
                .reference(standard, inputs, unit);
    }

    private static Messages messages() {
        return Messages.of(ReferenceInputs.class);
    }
}
