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
import org.etalon.piston.internal.gauge.MassSet;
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
    public List<Field> fields(Standard standard, boolean switching) {
        return PistonGauge.of(standard).noted(switching).stream()
                .map(Entry::field)
                .toList();
    }

    @Override
    public Optional<BigDecimal> usual(Standard standard, Field field) {
        return Entry.Part.LOAD.entries().stream()
                .filter(entry -> entry.key().equals(field.name()))
                .findFirst()
                .flatMap(entry -> standard.eContainer() instanceof CalibrationRecord record
                        ? LoadSheet.usual(record, entry)
                        : Optional.empty());
    }

    @Override
    public Map<String, String> implied(Standard standard, Quantity setPoint) {
        return PistonGauge.of(standard).sign(setPoint);
    }

    @Override
    public Setup setUp(Standard standard, Quantity setPoint) {
        String masses = PistonGauge.of(standard).massesFor(setPoint);
        Map<String, String> inputs = Map.of(Entry.MASSES.key(), masses);
        if (masses.equals(PistonGauge.VENTED)) {
            return new Setup(MESSAGES.text("vent"), inputs, true);
        }
        Text load = MESSAGES.text(masses.equals(PistonGauge.PISTON_ALONE) ? "float" : "load", setPoint, masses);
        return new Setup(setPoint.value().signum() < 0 ? MESSAGES.text("suction", load) : load, inputs, false);
    }

    @Override
    public Text search(Standard standard, Quantity setValue, boolean rising) {
        // Below the atmosphere, the pressure rises as masses come off.
        boolean adding = rising == setValue.value().signum() > 0;
        return MESSAGES.text(
                adding ? "search.add" : "search.remove",
                setValue,
                PistonGauge.of(standard).massesAround(setValue));
    }

    @Override
    public Map<String, String> rehearse(
            Standard standard, Quantity value, Map<String, String> standing, boolean exactly) {
        return PistonGauge.of(standard).rehearse(value, standing, exactly);
    }

    @Override
    public List<Standard> companions(Standard standard) {
        return standard.eContainer() instanceof CalibrationRecord record
                ? record.getStandards().stream().filter(MassSet::is).toList()
                : List.of();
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
