package org.etalon.run;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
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

    /** What the reference at a point is calculated from. Answers that give none are asked for again. */
    Map<String, String> ask(Technician technician, BigDecimal point, Text where) {
        CalculatedReference.Setup setup = setUp(point);
        while (true) {
            Map<String, String> inputs = new LinkedHashMap<>(setup.inputs());
            for (CalculatedReference.Question question : setup.questions()) {
                inputs.put(
                        question.name(),
                        technician.answer(question, standing(question), where).toPlainString());
            }
            try {
                model.reference(standard, inputs, channel.unit());
                return inputs;
            } catch (BadInputException e) {
                technician.follow(e.text());
            }
        }
    }

    void enter(Reading reading, Map<String, String> inputs) {
        ReferenceInputs.enter(reading, standard, inputs, channel.unit());
    }

    /** The latest answer in the record, so that it also stands when a run is resumed. */
    private Optional<BigDecimal> standing(CalculatedReference.Question question) {
        return channel.record().getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .<BigDecimal>flatMap(reading ->
                        Numbers.tryParse(ReferenceInputs.of(reading).getOrDefault(question.name(), "")).stream())
                .reduce((earlier, later) -> later)
                .or(question::usual);
    }
}
