package org.etalon.lab.orders;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Field;
import org.etalon.table.Row;
import org.etalon.table.Sheet;
import org.etalon.table.Table;

/**
 * A table of received devices, one a row.
 *
 * @param notes what of the file was not read
 */
public record DeviceTable(List<DeviceRow> rows, List<Finding> notes) {

    private static final Messages MESSAGES = Messages.of(DeviceTable.class);
    private static final List<Field> FIELDS =
            Stream.of(DeviceColumn.values()).map(DeviceColumn::field).toList();
    private static final Set<DeviceColumn> FIGURES =
            Set.of(DeviceColumn.LOWER, DeviceColumn.UPPER, DeviceColumn.DIVISION, DeviceColumn.RESOLUTION);

    /**
     * Reads the words of every row. What they mean is checked when the devices are received.
     *
     * @throws BadInputException naming the place and the cause
     */
    public static DeviceTable read(Sheet sheet) {
        Table table = sheet.table(FIELDS);
        if (table.rows().isEmpty()) {
            throw MESSAGES.badInput("noDevices").at(sheet.place());
        }
        Orders.requireWithinLimit(table.rows().size());
        List<Column> known =
                FIELDS.stream().flatMap(field -> table.column(field).stream()).toList();
        List<Column> further = table.filledColumns(
                column -> !known.contains(column) && !column.heading().isEmpty());
        List<DeviceRow> rows = table.rowsUnlessStruck(known).stream()
                .map(row -> row(table, row, further))
                .toList();
        return new DeviceTable(
                rows,
                table.notes(Stream.concat(known.stream(), further.stream()).toList()));
    }

    private static DeviceRow row(Table table, Row row, List<Column> further) {
        Map<DeviceColumn, String> cells = new EnumMap<>(DeviceColumn.class);
        for (DeviceColumn column : DeviceColumn.values()) {
            Cell cell = row.cell(column.field());
            if (!cell.isEmpty()) {
                // The cell knows the table's decimal mark and the unit in its heading.
                cells.put(
                        column,
                        FIGURES.contains(column)
                                ? (cell.amount().value().toPlainString() + " " + cell.unit()).strip()
                                : cell.text().strip());
            }
        }
        Map<String, String> settings = new LinkedHashMap<>();
        further.stream()
                .filter(column -> !row.cell(column.index()).isEmpty())
                .forEach(column ->
                        settings.put(column.heading(), row.cell(column.index()).text()));
        return new DeviceRow(
                cells,
                settings,
                row.place(),
                column -> table.column(column.field()).isPresent()
                        ? row.cell(column.field()).place()
                        : MESSAGES.text("absentCell", row.place(), column.label()));
    }
}
