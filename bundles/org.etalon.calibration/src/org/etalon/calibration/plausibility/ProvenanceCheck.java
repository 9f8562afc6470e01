package org.etalon.calibration.plausibility;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.model.evidence.InstrumentUsed;

/** Whether the readings came from the device and the standards that the record names. */
record ProvenanceCheck(CalibrationRecord record, Objections objections) {

    /** How the first release noted a simulator that it took for an instrument. */
    private static final String SIMULATOR = " #SIM-";

    static Stream<Reading> readings(CalibrationRecord record) {
        return record.getMeasurements().stream().flatMap(measurement -> measurement.getReadings().stream());
    }

    void run() {
        if (!record.isExampleData()) {
            readings(record)
                    .filter(reading -> reading.getOrigin() == Origin.EXAMPLE)
                    .findFirst()
                    .ifPresent(reading -> objections.object(reading, "origin.example"));
        }
        readings(record)
                .filter(reading -> reading.getOrigin() == Origin.INSTRUMENT)
                .filter(reading -> Objects.toString(reading.getSource(), "").contains(SIMULATOR))
                .findFirst()
                .ifPresent(reading -> objections.deviate(reading, "origin.simulator", reading.getSource()));
        for (Measurement measurement : record.getMeasurements()) {
            if (measurement.getReadings().stream().anyMatch(reading -> reading.getTime() != null)) {
                measurement.getInstruments().forEach(used -> check(used, measurement));
            }
        }
    }

    private void check(InstrumentUsed used, Measurement measurement) {
        String name = Objects.toString(used.getModel(), "") + " #" + Objects.toString(used.getSerialNumber(), "");
        if (used.isSimulated()) {
            // The evaluator speaks of simulated readings, but cannot know of a simulated room.
            if (measurement.getReadings().stream().noneMatch(reading -> reading.getOrigin() == Origin.SIMULATED)) {
                objections.deviate(measurement, "origin.simulator", name);
            }
            return;
        }
        List<String> expected = Nameplates.serialNumbers(record, used.getRole(), used.getMeasurand());
        if (!Nameplates.agree(used.getSerialNumber(), expected)) {
            objections.deviate(measurement, "origin.otherInstrument", name, expected.getFirst());
        }
    }
}
