package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.CalculatedReference;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.piston.internal.gauge.PistonGauge;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.Estimate;

/** A piston gauge as a standard: its reference follows from the masses loaded, and its uncertainty from their budget. */
public final class PistonAccuracy extends EnteredAccuracy implements CalculatedReference {

    public PistonAccuracy() {
        super(Entry.Part.GAUGE);
    }

    @Override
    public Text describe(Map<String, String> settings) {
        try {
            return new PistonGauge(settings, List.of()).describe();
        } catch (BadInputException incomplete) {
            // Evaluating the record says what is wrong; a form that is half filled in still needs a caption.
            return label();
        }
    }

    @Override
    public StandardAccuracy at(Quantity reading, Map<String, String> settings) {
        return at(new PistonGauge(settings, List.of()), reading);
    }

    @Override
    public StandardAccuracy at(Standard standard, Quantity reading) {
        PistonGauge gauge = PistonGauge.of(standard);
        if (standard.eContainer() instanceof CalibrationRecord record && record.getProcedure() != null) {
            // Without the masses that give this pressure, their uncertainty would be left out.
            gauge.massesFor(reading);
        }
        return at(gauge, reading);
    }

    @Override
    public StandardAccuracy at(Standard standard, Map<String, String> inputs, Unit unit) {
        double pascals = PistonGauge.of(standard)
                .pressure(inputs)
                .map(Estimate::expandedUncertainty)
                .orElse(0.0);
        return StandardAccuracy.expanded(Unit.PASCAL.convert(pascals, unit.difference()), 2);
    }

    @Override
    public Setup setUp(Standard standard, Quantity setPoint) {
        PistonGauge gauge = PistonGauge.of(standard);
        String masses = gauge.massesFor(setPoint);
        Map<String, String> inputs = Map.of(Entry.MASSES.key(), masses);
        if (masses.equals(PistonGauge.VENTED)) {
            return new Setup(MESSAGES.text("vent"), inputs, List.of());
        }
        List<Question> questions = gauge.readings().stream()
                .map(entry -> new Question(
                        entry.key(),
                        entry.label(),
                        entry.unit().symbol(),
                        standard.eContainer() instanceof CalibrationRecord record
                                ? LoadSheet.usual(record, entry)
                                : Optional.empty()))
                .toList();
        return new Setup(
                MESSAGES.text(masses.equals(PistonGauge.PISTON_ALONE) ? "float" : "load", setPoint, masses),
                inputs,
                questions);
    }

    @Override
    public BigDecimal reference(Standard standard, Map<String, String> inputs, Unit unit) {
        if (isNotZero(inputs.get(Entry.HEIGHT.key()))
                && standard.eContainer() instanceof CalibrationRecord record
                && record.getParameters().stream()
                        .anyMatch(parameter ->
                                Entry.HEIGHT.key().equals(parameter.getName()) && isNotZero(parameter.getValue()))) {
            throw MESSAGES.badInput("twoHeights");
        }
        return PistonGauge.of(standard).reference(inputs, unit);
    }

    private static boolean isNotZero(@Nullable String figure) {
        return figure != null && figure.matches(".*[1-9].*");
    }

    private static StandardAccuracy at(PistonGauge gauge, Quantity reading) {
        return StandardAccuracy.expanded(
                Unit.PASCAL.convert(
                        gauge.uncertaintyNear(gauge.inPascals(reading)),
                        reading.unit().difference()),
                2);
    }
}
