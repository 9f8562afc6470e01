package org.etalon.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Unit;

/**
 * The error that a device shows at this moment, with its limit. The record's own procedure calculates it, as if the
 * present values were the only readings, so it is in the unit and against the limit that the certificate will have.
 */
public final class LiveError {

    private final CalibrationRecord probe;
    private final CalibrationRecord first;

    /** @param first the run's first record, in whose unit points and references are told */
    public LiveError(CalibrationRecord record, CalibrationRecord first) {
        probe = EcoreUtil.copy(record);
        this.first = EcoreUtil.copy(first);
    }

    /** Empty where the procedure gives no error for these values. A switch has no indication. */
    public Optional<Figure> at(Position position, BigDecimal reference, Optional<BigDecimal> indication) {
        Optional<Points> step = Records.steps(probe.getProcedure(), Points.class).stream()
                .filter(item -> position.item().equals(item.getName()))
                .filter(item -> indication.isPresent() || item.isSwitching())
                .findFirst();
        if (step.isEmpty()) {
            return Optional.empty();
        }
        String measurand = step.get().getMeasurand();
        Unit line = Records.unit(first, Records.measurand(first.getProcedure(), measurand));
        Unit own = Records.unit(probe, Records.measurand(probe.getProcedure(), measurand));
        Measurement measurement = CalibrationFactory.eINSTANCE.createMeasurement();
        measurement.setItem(position.item());
        measurement.setPhase(position.phase());
        for (Stroke stroke :
                position.stroke() == Stroke.NONE ? List.of(Stroke.NONE) : List.of(Stroke.UP, Stroke.DOWN)) {
            Reading reading = CalibrationFactory.eINSTANCE.createReading();
            reading.setPoint(line.convert(position.point(), own));
            reading.setStroke(stroke);
            reading.setReference(line.convert(reference, own));
            reading.setIndication(indication.orElse(null));
            measurement.getReadings().add(reading);
        }
        probe.getMeasurements().clear();
        probe.getMeasurements().add(measurement);
        return Evaluator.evaluate(probe).figures().stream()
                .filter(figure -> "error".equals(figure.quantity()) && figure.point() != null)
                .findFirst();
    }
}
