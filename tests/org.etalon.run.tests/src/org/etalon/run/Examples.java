package org.etalon.run;

import java.util.List;
import java.util.Optional;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Points;
import org.etalon.testing.Folders;

/** The example records, and what tests ask of a record. */
final class Examples {

    private Examples() {}

    static CalibrationRecord load(String name) {
        return Records.load(Folders.example(name + ".calibration"));
    }

    /** The mask tester cut down to one item, with no waits: 0, 250, 500, 750 and 1000 Pa, up and down. */
    static CalibrationRecord oneItem() {
        CalibrationRecord record = load("mask");
        record.getProcedure()
                .getSteps()
                .removeIf(step -> !(step instanceof Item item && "pressure-exhale".equals(item.getName())));
        record.getMeasurements().clear();
        points(record).setDwellSeconds(0);
        points(record).setStabilitySeconds(1);
        return record;
    }

    /** A new record, as {@code etalon new} makes it. Entries are NAME=VALUE; the ranges, class and scale go by their flags' names. */
    static CalibrationRecord fresh(String specification, String... entries) {
        CalibrationRecord record =
                Records.create(Specification.named(specification).procedure());
        RecordSetup setup = RecordSetup.of(record);
        for (String entry : entries) {
            String[] parts = entry.split("=", 2);
            switch (parts[0]) {
                case "range" -> setup.range(parts[1]);
                case "output-range" -> setup.outputRange(parts[1]);
                case "class" -> setup.accuracyClass(parts[1]);
                case "division" -> setup.division(parts[1]);
                case "resolution" -> setup.resolution(parts[1]);
                case "serial" -> record.getDevice().setSerialNumber(parts[1]);
                default -> setup.set(parts[0], parts[1]);
            }
        }
        return record;
    }

    static Points points(CalibrationRecord record) {
        return Records.steps(record.getProcedure(), Points.class).getLast();
    }

    /** Names a family for a role. A dry run opens no port, so the address is never used. */
    static CalibrationRecord with(CalibrationRecord record, String measurand, Role role, String family) {
        Connections.assign(record, measurand, role, Optional.of(Setup.parse(family + ",serial=unused")));
        return record;
    }

    static List<Reading> readings(CalibrationRecord record) {
        return record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .toList();
    }

    /** Each reading's point and stroke, as in "250 up". */
    static List<String> places(CalibrationRecord record) {
        return readings(record).stream()
                .map(reading -> reading.getPoint() + " " + reading.getStroke().getLiteral())
                .toList();
    }

    static List<String> allPlaces() {
        return List.of(
                "0 up",
                "250 up",
                "500 up",
                "750 up",
                "1000 up",
                "1000 down",
                "750 down",
                "500 down",
                "250 down",
                "0 down");
    }
}
