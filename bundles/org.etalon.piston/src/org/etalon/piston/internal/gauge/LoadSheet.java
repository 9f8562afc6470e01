package org.etalon.piston.internal.gauge;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.calibration.ReferenceRow;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * The loads of a record: a row for each reading that its piston gauge serves, in measuring order. What a row leaves
 * empty is taken from the row above, and in the first row from the record's conditions.
 */
public final class LoadSheet {

    /** One reading, which may not be in the record yet, and what was entered for it. */
    public final class Line {

        private final Measurement measurement;
        private final Reading reading;
        private final boolean switching;
        private final ReferenceRow row;

        Line(Measurement measurement, Reading reading, boolean switching) {
            this.measurement = measurement;
            this.reading = reading;
            this.switching = switching;
            row = new ReferenceRow(
                    standard,
                    new Quantity(reading.getPoint(), unit),
                    switching,
                    lines.isEmpty() ? null : lines.getLast().row,
                    ReferenceInputs.of(reading));
        }

        public Reading reading() {
            return reading;
        }

        public Quantity setPoint() {
            return row.setPoint();
        }

        public boolean has(Entry entry) {
            return switching || entry != Entry.LAST_STEP;
        }

        public String entered(Entry entry) {
            return row.entered(entry.field());
        }

        public void enter(Entry entry, String text) {
            row.enter(entry.field(), text);
        }

        /** Whether someone has typed or read a reference of its own, which stays unless masses are entered. */
        public boolean hasOwnReference() {
            return !row.hasLoad()
                    && reading.getReference() != null
                    && !reading.isReferenceTakenOver()
                    && (switching || reading.getReference().compareTo(reading.getPoint()) != 0);
        }

        /** Whether it is a switching value whose load has not been entered. None can be proposed for it. */
        public boolean awaitsLoad() {
            return switching && !row.hasLoad() && !hasOwnReference();
        }

        /**
         * What was entered, or else what stands in for it; empty if nothing does.
         *
         * @throws BadInputException if masses are to be chosen and no load comes near the set point
         */
        public String value(Entry entry) {
            return row.value(entry.field());
        }

        /** All that the pressure is calculated from. */
        public Map<String, String> inputs() {
            return row.inputs();
        }
    }

    private final CalibrationRecord record;
    private final Standard standard;
    private final PistonGauge gauge;
    private final Unit unit;
    private final List<Line> lines = new ArrayList<>();

    /** @throws BadInputException if the record has no piston gauge that can be used */
    public LoadSheet(CalibrationRecord record) {
        this.record = record;
        Measurand measurand = served(record).orElseThrow(() -> MESSAGES.badInput("noGauge"));
        standard = Records.standard(record, measurand).orElseThrow();
        gauge = PistonGauge.of(standard);
        unit = Records.unit(record, measurand);
        for (Phase phase : Records.phases(record)) {
            Records.steps(record.getProcedure(), Points.class).stream()
                    .filter(item -> measurand.getName().equals(item.getMeasurand()))
                    .filter(item -> Records.applies(record, item))
                    .filter(item -> phase == Phase.AS_FOUND
                            || Records.measurement(record, item, phase).isPresent())
                    .forEach(item -> add(item, phase));
        }
    }

    /** The measurand whose standard is a piston gauge. */
    public static Optional<Measurand> served(CalibrationRecord record) {
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> Records.standard(record, measurand)
                        .filter(PistonGauge::is)
                        .isPresent())
                .findFirst();
    }

    /** What the record's conditions, or else the entry itself, say of an entry. */
    public static Optional<BigDecimal> usual(CalibrationRecord record, Entry entry) {
        String condition = switch (entry) {
            case AIR_TEMPERATURE -> "temperature";
            case HUMIDITY -> "humidity";
            default -> entry.key();
        };
        String unit = entry == Entry.HUMIDITY ? "%RH" : entry.unit().symbol();
        boolean inThatUnit = record.getProcedure().getConditions().stream()
                .anyMatch(known -> condition.equals(known.getName()) && unit.equals(known.getUnit()));
        return record.getConditions().stream()
                .filter(value -> inThatUnit && condition.equals(value.getName()) && value.getValue() != null)
                .<BigDecimal>map(ConditionValue::getValue)
                .findFirst()
                .or(() -> Numbers.tryParse(entry.usual()));
    }

    public PistonGauge gauge() {
        return gauge;
    }

    /** That of set points and references. */
    public Unit unit() {
        return unit;
    }

    /** What a line can hold. */
    public List<Entry> entries() {
        return gauge.noted(lines.stream().anyMatch(line -> line.switching));
    }

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    /**
     * Enters each line's reference in the record, with what it was calculated from.
     *
     * @throws BadInputException if any line has none; the record is then unchanged
     */
    public void apply() {
        List<Line> due = lines.stream()
                .filter(line -> !line.hasOwnReference() && !line.awaitsLoad())
                .toList();
        for (Line line : due) {
            try {
                ReferenceInputs.enter(EcoreUtil.copy(line.reading), standard, line.inputs(), unit);
            } catch (BadInputException e) {
                throw MESSAGES.badInput("at", line.setPoint(), e.text());
            }
        }
        for (Line line : due) {
            ReferenceInputs.enter(line.reading, standard, line.inputs(), unit);
        }
        // A switching value that is still to be found holds its place.
        for (Line line : due.isEmpty() ? due : lines) {
            if (line.reading.eContainer() == null) {
                line.measurement.getReadings().add(line.reading);
            }
            if (line.measurement.eContainer() == null) {
                record.getMeasurements().add(line.measurement);
            }
        }
    }

    /** An item that has readings gets no further ones, since its points may not be the planned ones. */
    private void add(Points item, Phase phase) {
        Measurement measurement = Records.measurement(record, item, phase).orElseGet(() -> {
            Measurement begun = CalibrationFactory.eINSTANCE.createMeasurement();
            begun.setItem(item.getName());
            begun.setPhase(phase);
            return begun;
        });
        measurement.getReadings().stream()
                .filter(reading -> reading.getPoint() != null)
                .forEach(reading -> lines.add(new Line(measurement, reading, item.isSwitching())));
        if (measurement.getReadings().isEmpty()) {
            Plan plan = Plan.of(record, item, phase);
            for (Plan.Slot slot : plan.slots()) {
                Reading reading = CalibrationFactory.eINSTANCE.createReading();
                reading.setPoint(slot.point());
                reading.setStroke(slot.stroke());
                reading.setSeries(plan.number(slot));
                lines.add(new Line(measurement, reading, item.isSwitching()));
            }
        }
    }
}
