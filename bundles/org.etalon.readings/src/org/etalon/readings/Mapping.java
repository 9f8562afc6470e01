package org.etalon.readings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Column;

/**
 * How to read a table whose layout Etalon cannot see for itself. Columns are named by heading, letters or number.
 *
 * @param headingRow the heading's row number, 0 if there is no heading, or null to find it
 * @param columns the column of each part whose heading is not a usual one
 * @param values the value of each part that is the same in all rows; the stroke may be {@link #BY_ORDER}
 * @param units the unit of each part whose heading and cells give none
 * @param filters what a row must satisfy to be read
 * @param extras the column of each extra value, by the value's name, whose heading is not that name or its label
 * @param ignored the letters of the columns that are not to be read, such as those of a second device
 */
public record Mapping(
        @Nullable Integer headingRow,
        Map<Part, String> columns,
        Map<Part, String> values,
        Map<Part, String> units,
        List<Filter> filters,
        Map<String, String> extras,
        List<String> ignored) {

    /** For a readings table or a record form. */
    public static final Mapping NONE = new Mapping(null, Map.of(), Map.of(), Map.of(), List.of());

    /** The stroke that is up while the points rise and down while they fall. */
    public static final String BY_ORDER = "auto";

    /** Keeps the rows whose cell in a column is, or is not, some text or number. */
    public record Filter(String column, String value, boolean equal) {

        /** Reads {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. */
        public static Filter parse(String text) {
            int sign = text.indexOf('=');
            if (sign < 1) {
                throw Problems.of("filter.invalid", text);
            }
            boolean equal = text.charAt(sign - 1) != '!';
            return new Filter(
                    text.substring(0, equal ? sign : sign - 1).strip(),
                    text.substring(sign + 1).strip(),
                    equal);
        }

        boolean accepts(Cell cell) {
            Optional<BigDecimal> number = cell.isNumber() ? Numbers.tryParse(value) : Optional.empty();
            return equal
                    == (number.isPresent()
                            ? number.get().compareTo(cell.amount().value()) == 0
                            : cell.text().equalsIgnoreCase(value));
        }
    }

    public Mapping {
        columns = Map.copyOf(columns);
        values = Map.copyOf(values);
        units = Map.copyOf(units);
        filters = List.copyOf(filters);
        extras = Map.copyOf(extras);
        ignored = ignored.stream()
                .map(letters -> letters.strip().toUpperCase(Locale.ROOT))
                .toList();
        for (String letters : ignored) {
            if (!letters.matches("[A-Z]{1,3}")) {
                throw Problems.of("mapping.letters", Problems.quoted(letters));
            }
        }
        for (Part part : Part.values()) {
            if (columns.containsKey(part) && values.containsKey(part)) {
                throw Problems.of("mapping.both", part.key());
            }
            if (units.containsKey(part) && !part.isNumber()) {
                throw Problems.of("mapping.unit", part.key());
            }
        }
        units.values().forEach(Unit::parse);
    }

    /** Without extra values or ignored columns. */
    public Mapping(
            @Nullable Integer headingRow,
            Map<Part, String> columns,
            Map<Part, String> values,
            Map<Part, String> units,
            List<Filter> filters) {
        this(headingRow, columns, values, units, filters, Map.of(), List.of());
    }

    boolean ignores(int column) {
        return ignored.contains(Column.letters(column));
    }

    /** Whether it says something that only a table with one reading a row can follow. */
    boolean impliesList() {
        return headingRow != null
                || !columns.isEmpty()
                || !filters.isEmpty()
                || !extras.isEmpty()
                || !Set.of(Part.ITEM, Part.PHASE).containsAll(values.keySet());
    }

    String value(Part part) {
        return values.getOrDefault(part, "");
    }

    String unit(Part part) {
        return units.getOrDefault(part, "");
    }
}
