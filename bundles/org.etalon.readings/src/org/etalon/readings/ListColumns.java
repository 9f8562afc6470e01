package org.etalon.readings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Field;
import org.etalon.table.Label;
import org.etalon.table.Row;
import org.etalon.table.Sheet;
import org.etalon.table.Table;

/** Which column of a table with one reading a row holds what. */
final class ListColumns {
    private static final List<Field> FIELDS =
            Stream.of(Part.values()).map(Part::field).toList();
    private static final int LISTED = 20;

    private final Mapping mapping;
    private final Table table;
    private final Map<Part, Column> parts = new EnumMap<>(Part.class);
    private final Map<String, Column> extras = new LinkedHashMap<>();
    private final Map<Integer, String> unitColumns = new HashMap<>();
    private final Map<Mapping.Filter, Column> filters = new HashMap<>();
    private final String generalUnit;

    ListColumns(Sheet sheet, Collector collector) {
        mapping = collector.mapping();
        table = table(sheet, mapping);
        generalUnit = sheet.rows().stream()
                .takeWhile(row -> row.number() < table.headingRow())
                .map(Row::statedUnit)
                .reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
        for (Part part : Part.values()) {
            String named = mapping.columns().get(part);
            if (named != null) {
                parts.put(part, table.column(named));
            } else {
                table.column(part.field())
                        .filter(column -> !mapping.ignores(column.index()))
                        .ifPresent(column -> parts.put(part, column));
            }
            // A heading that only happens to be a usual one gives way to what the user states.
            if (mapping.values().containsKey(part) && part != Part.ITEM) {
                parts.remove(part);
            }
        }
        mapping.filters().forEach(filter -> filters.put(filter, table.column(filter.column())));
        mapping.extras()
                .forEach((name, column) -> extras.put(
                        collector
                                .targets()
                                .extra(name)
                                .orElseThrow(() -> Problems.of("extra.unknown", Problems.quoted(name))),
                        table.column(column)));
        for (Column column : unassigned()) {
            Words.unitOwner(column.heading()).ifPresent(owner -> unitColumns.put(column.index(), owner));
            collector.targets().extra(column.name()).ifPresent(name -> {
                Column earlier = extras.putIfAbsent(name, column);
                if (earlier != null && mapping.extras().isEmpty()) {
                    throw Problems.of(
                                    "extra.twice",
                                    name,
                                    Column.letters(earlier.index()),
                                    Column.letters(column.index()))
                            .at(headingPlace());
                }
            });
        }
    }

    /** Whether the headings are those of a readings table rather than a form's. */
    static boolean recognises(Sheet sheet, Collector collector) {
        boolean listed = Stream.of(Part.STROKE, Part.SERIES)
                        .anyMatch(order -> has(sheet, order, Part.POINT)
                                || has(sheet, order, Part.INDICATION)
                                || has(sheet, order, Part.REFERENCE))
                || has(sheet, Part.ITEM, Part.INDICATION) && !FormReader.hasStrokeHeadings(sheet);
        return listed && !new ListColumns(sheet, collector).isWide(collector.targets());
    }

    /** Whether readings stand side by side, or under words that only a form's reader knows. */
    private boolean isWide(Targets targets) {
        return table.columns().stream()
                .filter(column -> !mapping.ignores(column.index()) && !extras.containsValue(column))
                .anyMatch(column -> {
                    FormColumn seen = FormColumn.of(column.index(), List.of(column.heading()), targets);
                    Part part = seen.part();
                    boolean value = part == Part.REFERENCE || part == Part.INDICATION;
                    return value
                                    && (!seen.variant().equals(Variant.ANY)
                                            || seen.count() > 0
                                            || !parts.containsKey(part))
                            || seen.numbered() && !parts.containsKey(Part.INDICATION);
                });
    }

    /** Whether the sheet has the columns that the mapping names. */
    static boolean fits(Sheet sheet, Mapping mapping) {
        try {
            Table table = table(sheet, mapping);
            mapping.columns().values().forEach(table::column);
            return mapping.columns().containsKey(Part.INDICATION)
                    || mapping.columns().containsKey(Part.REFERENCE)
                    || table.column(Part.INDICATION.field()).isPresent();
        } catch (BadInputException unfit) {
            return false;
        }
    }

    private static boolean has(Sheet sheet, Part... parts) {
        return sheet.hasTable(Stream.of(parts).map(Part::required).toList());
    }

    private static Table table(Sheet sheet, Mapping mapping) {
        List<Field> usual = Stream.of(Part.values())
                .filter(part -> !mapping.columns().containsKey(part))
                .map(Part::field)
                .toList();
        Integer stated = mapping.headingRow();
        if (stated != null) {
            return sheet.table(stated, usual);
        }
        if (mapping.columns().isEmpty()) {
            return sheet.table(FIELDS);
        }
        List<Field> named = mapping.columns().values().stream()
                .distinct()
                .filter(name -> !name.matches("\\$?[A-Z]{1,2}|\\d+"))
                .map(name -> Field.required(name))
                .toList();
        return sheet.table((sheet.hasTable(named) ? sheet.table(named) : sheet.table()).headingRow(), usual);
    }

    Table table() {
        return table;
    }

    boolean has(Part part) {
        return parts.containsKey(part);
    }

    boolean isFirst(Part part) {
        Column column = parts.get(part);
        return column != null && column.index() == 0;
    }

    /** Whether a part has a column, or one value for all rows. */
    boolean gives(Part part) {
        return has(part) || mapping.values().containsKey(part);
    }

    void require(Part part) {
        if (!gives(part)) {
            String headings = table.columns().stream()
                    .map(column -> Problems.quoted(column.label()))
                    .limit(LISTED)
                    .collect(Collectors.joining(", "));
            throw Problems.of("column.missing", part.key(), headings).at(headingPlace());
        }
    }

    /** An empty cell where the part has no column. */
    Cell cell(Row row, Part part) {
        Column column = parts.get(part);
        return row.cell(column == null ? -1 : column.index());
    }

    boolean accepts(Row row) {
        return filters.isEmpty()
                || filters.entrySet().stream()
                        .allMatch(filter -> filter.getKey()
                                .accepts(row.cell(filter.getValue().index())));
    }

    /** The columns of the point, the reference and the indication. */
    Map<Part, TableUnits.Source> numbers() {
        Map<Part, TableUnits.Source> numbers = new EnumMap<>(Part.class);
        parts.forEach((part, column) -> {
            if (part.isNumber()) {
                numbers.put(part, source(column, part));
            }
        });
        return numbers;
    }

    /** The columns of the extra values, by their names. */
    Map<String, TableUnits.Source> extras(Targets targets) {
        Map<String, TableUnits.Source> sources = new LinkedHashMap<>();
        extras.forEach((name, column) -> sources.put(name, source(column, targets.likeness(name))));
        return sources;
    }

    TableUnits units(Collector collector) {
        return new TableUnits(
                List.copyOf(numbers().values()),
                unitColumns,
                generalUnit,
                () -> table.rows().stream().filter(this::accepts),
                collector);
    }

    /** What the table holds that is not read. */
    List<Finding> notes() {
        List<Column> unused = unassigned();
        return table.notes(table.columns().stream()
                .filter(column -> !unused.contains(column)
                        || unitColumns.containsKey(column.index())
                        || filters.containsValue(column))
                .toList());
    }

    private TableUnits.Source source(Column column, @Nullable Part part) {
        boolean general = column.unit().equals(generalUnit)
                && Label.of(column.heading()).unit().isEmpty();
        return new TableUnits.Source(column.index(), part, general ? "" : column.unit());
    }

    private List<Column> unassigned() {
        return table.columns().stream()
                .filter(column -> !parts.containsValue(column)
                        && !extras.containsValue(column)
                        && !mapping.ignores(column.index()))
                .toList();
    }

    private Text headingPlace() {
        return Problems.text("place.row", table.sheet().place(), Math.max(1, table.headingRow()));
    }
}
