package org.etalon.run;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
import org.etalon.calibration.CalculatedReference.Field;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;

/** The part of a run that a standard with a {@link CalculatedReference} needs, such as a piston gauge. */
record Loads(Channel channel, Standard standard, CalculatedReference model) {

    /** Empty if the channel's standard shows its readings. */
    static Optional<Loads> of(Channel channel) {
        return Records.standard(channel.record(), channel.measurand())
                .flatMap(
                        standard -> CalculatedReference.of(standard).map(model -> new Loads(channel, standard, model)));
    }

    /** @throws BadInputException if the standard cannot reach the point */
    CalculatedReference.Setup setUp(BigDecimal point) {
        return model.setUp(standard, new Quantity(point, channel.unit()));
    }

    /** Empty for a value that no load gives, as a preload's may be. */
    Optional<Text> instruction(BigDecimal value) {
        try {
            return Optional.of(setUp(value).instruction());
        } catch (BadInputException outOfReach) {
            return Optional.empty();
        }
    }

    /** @throws BadInputException if the standard cannot pass the set value */
    Text search(BigDecimal setValue, boolean rising) {
        return model.search(standard, new Quantity(setValue, channel.unit()), rising);
    }

    /** What the reference at a point is calculated from. Answers that give none are asked for again. */
    Map<String, String> ask(PromptedTechnician technician, BigDecimal point, boolean switching, Text where) {
        Map<String, String> proposed = Map.of();
        if (!switching) {
            CalculatedReference.Setup setup = setUp(point);
            if (setup.complete()) {
                return setup.inputs();
            }
            proposed = setup.inputs();
        }
        while (true) {
            Map<String, String> inputs = new LinkedHashMap<>();
            for (Field field : model.fields(standard, switching)) {
                inputs.put(
                        field.name(),
                        field.kind() == Field.Kind.LOAD
                                ? technician.name(field, proposed.getOrDefault(field.name(), ""), where)
                                : technician
                                        .answer(field, standing(field), where)
                                        .toPlainString());
                if (field.kind() == Field.Kind.ADDITION) {
                    inputs.remove(field.name(), "0");
                }
            }
            inputs.putAll(model.implied(standard, new Quantity(point, channel.unit())));
            try {
                reference(inputs);
                return inputs;
            } catch (BadInputException e) {
                technician.follow(e.text());
            }
        }
    }

    /** The inputs of a dry run, in the conditions that the record knows. */
    Map<String, String> rehearse(BigDecimal value, boolean exactly) {
        Map<String, String> known = new HashMap<>();
        model.fields(standard, exactly).stream()
                .filter(field -> field.kind() == Field.Kind.CONDITION)
                .forEach(field -> standing(field).ifPresent(figure -> known.put(field.name(), figure.toPlainString())));
        return model.rehearse(standard, new Quantity(value, channel.unit()), known, exactly);
    }

    BigDecimal reference(Map<String, String> inputs) {
        return model.reference(standard, inputs, channel.unit());
    }

    void enter(Reading reading, Map<String, String> inputs) {
        ReferenceInputs.enter(reading, standard, inputs, channel.unit());
    }

    /** For a condition, the latest answer in the record, so that it also stands when a run is resumed. */
    private Optional<BigDecimal> standing(Field field) {
        return channel.record().getMeasurements().stream()
                .filter(any -> field.kind() == Field.Kind.CONDITION)
                .flatMap(measurement -> measurement.getReadings().stream())
                .<BigDecimal>flatMap(reading ->
                        Numbers.tryParse(ReferenceInputs.of(reading).getOrDefault(field.name(), "")).stream())
                .reduce((earlier, later) -> later)
                .or(() -> model.usual(standard, field));
    }
}
