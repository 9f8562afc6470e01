package org.etalon.cli.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.cli.Invocation;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.readings.Mapping;
import org.etalon.readings.Part;
import org.etalon.readings.Readings;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A picocli mixin: {@code --readings} and the column mapping. */
public final class ReadingsOptions {
    private static final Messages MESSAGES = Messages.of(ReadingsOptions.class);

    @Option(
            names = "--readings",
            paramLabel = "TABLE",
            description =
                    "A readings table or a filled form (CSV, TSV, XLSX, XLS, ODS). It replaces the points and readings of the items that it names.")
    private @Nullable Path file;

    @Option(names = "--item", paramLabel = "NAME", description = "The item of a table that names none.")
    private @Nullable String item;

    @Option(
            names = "--column",
            paramLabel = "PART=COLUMN",
            description =
                    "The column (heading, letters or number) of item, phase, point, stroke, series, cycle, reference, indication, date or time.")
    private Map<Part, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "PART=VALUE",
            description = "A value for all rows, such as point=85. With stroke=auto, rising points are up.")
    private Map<Part, String> values = new LinkedHashMap<>();

    @Option(
            names = "--unit",
            paramLabel = "PART=UNIT",
            description = "The unit of point, reference or indication, in place of the heading's.")
    private Map<Part, String> units = new LinkedHashMap<>();

    @Option(
            names = "--extra",
            paramLabel = "NAME=COLUMN",
            description = "The column of an extra value that the procedure names.")
    private Map<String, String> extras = new LinkedHashMap<>();

    @Option(
            names = "--ignore",
            paramLabel = "LETTERS",
            split = ",",
            description = "Columns that are not to be read, such as D,E.")
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--where", paramLabel = "COLUMN=VALUE", description = "Read only such rows; != reads all others.")
    private List<String> filters = new ArrayList<>();

    @Option(names = "--heading-row", paramLabel = "N", description = "The row of the headings; 0 if there are none.")
    private @Nullable Integer headingRow;

    @Mixin
    private TableOptions table = new TableOptions();

    /** Whether {@code --readings} was given. */
    public boolean isGiven() {
        return file != null;
    }

    /**
     * Puts the table's readings into the record, in memory; without {@code --readings}, does nothing. What was inferred
     * is printed as a diagnostic.
     *
     * @return warnings of what was not read, which belong with the command's findings
     * @throws BadInputException naming the table, the row and the cause
     */
    public List<Finding> applyTo(CalibrationRecord record, Invocation invocation) {
        Path source = file;
        if (source == null) {
            if (!mapping().equals(Mapping.NONE) || !table.options().equals(ReadOptions.DETECT)) {
                throw MESSAGES.badInput("noTable");
            }
            return List.of();
        }
        Readings readings = Readings.read(TableReader.readAll(source, table.options()), record, mapping());
        readings.applyTo(record);
        Map<Boolean, List<Finding>> notes = readings.notes().stream()
                .collect(Collectors.partitioningBy(note -> note.severity() == Finding.Severity.INFO));
        invocation.report(notes.getOrDefault(true, List.of()));
        List<Finding> warnings = new ArrayList<>(notes.getOrDefault(false, List.of()));
        if (record.getStatus() != Status.DRAFT) {
            record.setStatus(Status.DRAFT);
            warnings.add(Finding.warning(MESSAGES.text("draft"), null));
        }
        return warnings;
    }

    private Mapping mapping() {
        Map<Part, String> fixed = new HashMap<>(values);
        String named = item;
        if (named != null) {
            fixed.put(Part.ITEM, named);
        }
        return new Mapping(
                headingRow,
                columns,
                fixed,
                units,
                filters.stream().map(Mapping.Filter::parse).toList(),
                extras,
                ignored);
    }
}
