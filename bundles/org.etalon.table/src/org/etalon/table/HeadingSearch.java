package org.etalon.table;

import java.util.List;
import java.util.regex.Pattern;

/** Finds a table's heading among titles and export details. Results are indexes into the sheet's rows. */
final class HeadingSearch {
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|[-+]?inf(?:inity)?|#?n/a|#[a-z/0]+[!?]");

    private HeadingSearch() {}

    /** The first row that names most of the fields, the required ones counting before all others. */
    static int find(Sheet sheet, List<Field> fields) {
        int best = -1;
        int highest = 0;
        for (int index = 0; index < candidates(sheet); index++) {
            List<Field> named = named(sheet, index, fields);
            int score = named.stream()
                    .mapToInt(field -> field.isRequired() ? fields.size() : 1)
                    .sum();
            if (score > highest) {
                best = index;
                highest = score;
            }
            if (isComplete(named, fields) && named.size() > 1 && beginsData(sheet, index + 1)) {
                break;
            }
        }
        return best >= 0
                ? best
                : Math.max(guess(sheet), Math.min(0, sheet.rows().size() - 1));
    }

    static boolean isComplete(Sheet sheet, List<Field> fields) {
        return !sheet.rows().isEmpty() && isComplete(named(sheet, find(sheet, fields), fields), fields);
    }

    /** The last row of text, as wide as the data, before the first of the widest rows with numbers; or -1. */
    static int guess(Sheet sheet) {
        List<Row> rows = sheet.rows().subList(0, candidates(sheet));
        long widest = rows.stream()
                .filter(HeadingSearch::hasNumber)
                .mapToLong(HeadingSearch::filled)
                .max()
                .orElse(0);
        if (widest == 0) {
            long most = rows.stream().mapToLong(HeadingSearch::filled).max().orElse(0);
            return rows.stream().map(HeadingSearch::filled).toList().indexOf(most);
        }
        int heading = -1;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            boolean wide = filled(row) * 2 > widest;
            if (hasNumber(row) && wide && (heading >= 0 || row.cell(0).isNumber() && filled(row) == widest)) {
                break;
            }
            if (wide
                    && !hasNumber(row)
                    && !(heading >= 0 && isFaultyData(row))
                    && !(heading >= 0 && heading == index - 1 && Heading.isUnitRow(rows, index))) {
                heading = index;
            }
        }
        return heading;
    }

    private static boolean isComplete(List<Field> named, List<Field> fields) {
        return !named.isEmpty() && fields.stream().filter(Field::isRequired).allMatch(named::contains);
    }

    private static List<Field> named(Sheet sheet, int index, List<Field> fields) {
        List<Label> labels = new Heading(sheet, index).labels();
        return fields.stream()
                .filter(field -> labels.stream().anyMatch(field::matches))
                .toList();
    }

    private static boolean beginsData(Sheet sheet, int index) {
        return index < sheet.rows().size() && hasNumber(sheet.rows().get(index));
    }

    private static int candidates(Sheet sheet) {
        return Math.min(sheet.rows().size(), Limits.HEADING_ROWS);
    }

    /** A first row whose number is spoilt must be refused as data, not taken for the heading. */
    private static boolean isFaultyData(Row row) {
        return row.cells().stream()
                .anyMatch(
                        cell -> cell.isDate() || NO_NUMBER.matcher(cell.text()).matches());
    }

    static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(Cell::isNumber);
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }
}
