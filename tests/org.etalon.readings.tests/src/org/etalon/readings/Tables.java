package org.etalon.readings;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;

/** Reads tables, written with | between cells, into the example records, and spells out what arrived. */
final class Tables {
    private Tables() {}

    static CalibrationRecord example(String name) {
        return Records.load(Folders.example(name + ".calibration"));
    }

    static Readings read(String example, String table) {
        return read(example, table, Mapping.NONE);
    }

    static Readings read(String example, String table, Mapping mapping) {
        return Readings.read(List.of(TableReader.paste(table.replace('|', '\t'))), example(example), mapping);
    }

    /** A line for each reading: item, point, stroke if any, reference, indication. */
    static List<String> lines(Readings readings) {
        List<String> lines = new ArrayList<>();
        for (Series series : readings.series()) {
            for (Reading reading : series.readings()) {
                lines.add(Stream.of(
                                series.item().getName(),
                                reading.getPoint(),
                                reading.getStroke(),
                                reading.getReference(),
                                reading.getIndication())
                        .map(value -> Objects.toString(value, "-"))
                        .filter(text -> !text.equals("none"))
                        .collect(Collectors.joining(" ")));
            }
        }
        return lines;
    }

    /** Like {@link #lines}, with the phase if it is as left, the series if there is one, and the extra values. */
    static List<String> details(Readings readings) {
        Iterator<String> plain = lines(readings).iterator();
        return readings.series().stream()
                .flatMap(series -> series.readings().stream()
                        .map(reading -> (series.phase() == Phase.AS_LEFT ? "left " : "")
                                + (reading.getSeries() > 0 ? "M" + reading.getSeries() + " " : "")
                                + plain.next().replaceFirst("\\S+ ", "")
                                + reading.getValues().stream()
                                        .map(value -> " " + value.getName() + "=" + value.getValue())
                                        .collect(Collectors.joining())))
                .toList();
    }

    static List<String> warnings(Readings readings) {
        return readings.notes().stream()
                .filter(note -> note.severity() != Finding.Severity.INFO)
                .map(note -> note.message().get())
                .toList();
    }

    static List<String> notes(Readings readings) {
        return readings.notes().stream().map(note -> note.message().get()).toList();
    }
}
