package org.etalon.readings;

import java.util.ArrayList;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.table.Sheet;

/**
 * The readings of a table, checked against a record's procedure but not yet in the record.
 *
 * <pre>
 * Readings.read(TableReader.readAll(file, ReadOptions.DETECT), record, Mapping.NONE).applyTo(record);
 * </pre>
 *
 * @param notes what was inferred (information) and what was not read (warnings)
 */
public record Readings(List<Series> series, List<Finding> notes) {

    public Readings {
        series = List.copyOf(series);
        notes = List.copyOf(notes);
    }

    /**
     * Reads readings tables and record forms. The record is not changed.
     *
     * @param sheets a text file, or the worksheets of a workbook, of which those without a table are passed over
     * @throws BadInputException naming the file, the row and the cause
     */
    public static Readings read(List<Sheet> sheets, CalibrationRecord record, Mapping mapping) {
        try {
            return collect(sheets, record, mapping);
        } catch (OutOfMemoryError e) {
            // All that was collected is garbage by now, so the program can carry on.
            throw Problems.of("limit.memory", Runtime.getRuntime().maxMemory() >> 20)
                    .at(sheets.getFirst().place());
        }
    }

    private static Readings collect(List<Sheet> sheets, CalibrationRecord record, Mapping mapping) {
        Collector collector = new Collector(record, mapping);
        List<Sheet> unread = new ArrayList<>();
        for (Sheet sheet : sheets) {
            collector.begin(sheet);
            if (!read(sheet, collector, false)) {
                unread.add(sheet);
            }
        }
        if (unread.size() == sheets.size()) {
            // Reading it as a list names the column that is missing.
            read(unread.removeFirst(), collector, true);
        }
        unread.forEach(sheet -> collector.warn(sheet.place(), Problems.text("sheet.unread")));
        Readings readings = collector.readings();
        if (readings.series().isEmpty()) {
            throw sheets.getFirst()
                    .explaining(
                            Problems.of("readings.none").at(sheets.getFirst().place()));
        }
        return readings;
    }

    /** Returns whether the sheet holds a table of readings. */
    private static boolean read(Sheet sheet, Collector collector, boolean asList) {
        Mapping mapping = collector.mapping();
        try {
            if (asList
                    || (mapping.impliesList()
                            ? ListColumns.fits(sheet, mapping)
                            : ListColumns.recognises(sheet, collector))) {
                new ListReader(new ListColumns(sheet, collector), collector).read();
                return true;
            }
            return !mapping.impliesList() && new FormReader(sheet, collector).read();
        } catch (BadInputException e) {
            throw sheet.explaining(e);
        }
    }

    /** Replaces the points and readings of the items that the table names. The readings move into the record. */
    public void applyTo(CalibrationRecord record) {
        for (Series one : series) {
            one.fill(
                    Records.measurement(record, one.item(), one.phase()).orElseGet(() -> {
                        Measurement measurement = CalibrationFactory.eINSTANCE.createMeasurement();
                        measurement.setItem(one.item().getName());
                        measurement.setPhase(one.phase());
                        record.getMeasurements().add(measurement);
                        return measurement;
                    }),
                    record);
        }
    }
}
