package org.etalon.readings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/**
 * The heading of one of a form's tables, of up to four rows with merged cells.
 *
 * @param pairs the reference and the indication of each reading in a row; none where readings stand in columns
 */
record FormHeading(List<Row> rows, List<FormColumn> columns, List<Pair> pairs) {
    private static final int MOST_ROWS = 4;
    private static final int MOST_COLUMNS = 256;

    /** The heading that starts in a row, if one does. */
    static Optional<FormHeading> at(List<Row> sheet, int start, Collector collector) {
        if (!isTop(sheet.get(start))) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(List.of(sheet.get(start)));
        while (rows.size() < MOST_ROWS
                && start + rows.size() < sheet.size()
                && isLower(sheet.get(start + rows.size()), rows, collector.targets())) {
            rows.add(sheet.get(start + rows.size()));
        }
        List<FormColumn> columns = columns(rows, collector);
        if (!Pair.having(columns, Part.REFERENCE).isEmpty()
                && Pair.having(columns, Part.INDICATION).isEmpty()) {
            // Beside a column of references, "reading 1" and "reading 2" can only be the device's.
            columns.replaceAll(
                    column -> column.part() == null && column.numbered() ? column.as(Part.INDICATION) : column);
        }
        FormHeading heading = new FormHeading(rows, columns, Pair.of(columns, rows.getFirst()));
        return !heading.pairs().isEmpty() || heading.repeats().size() > 1 ? Optional.of(heading) : Optional.empty();
    }

    /** The columns numbered 1, 2, 3 … of a table that has one row for the device and one for the standard. */
    List<FormColumn> repeats() {
        return columns.stream().filter(FormColumn::numbered).toList();
    }

    Optional<FormColumn> column(Part part) {
        return Pair.having(columns, part).stream().findFirst();
    }

    /** Whether each reading has both a reference and an indication. */
    boolean compares() {
        return pairs.stream()
                .allMatch(pair ->
                        pair.reference().isPresent() && pair.indication().isPresent());
    }

    /** The kinds of item that its readings can be of, the likeliest first. */
    List<Target.Shape> shapes() {
        if (column(Part.STROKE).isPresent()
                || pairs.stream().anyMatch(pair -> pair.variant().stroke() != Stroke.NONE)) {
            return List.of(Target.Shape.STROKES);
        }
        if (column(Part.SERIES).isPresent()
                || pairs.stream().anyMatch(pair -> pair.variant().series() > 0)) {
            return List.of(Target.Shape.STROKES, Target.Shape.REPEATS);
        }
        return List.of(compares() ? Target.Shape.REPEATS : Target.Shape.TIMED);
    }

    /** The columns that hold references and indications. */
    List<FormColumn> values() {
        return pairs.isEmpty()
                ? repeats()
                : columns.stream()
                        .filter(column -> column.part() == Part.REFERENCE || column.part() == Part.INDICATION)
                        .toList();
    }

    /** Whether a column serves several readings of a row, as one reference does both strokes. */
    boolean isShared(FormColumn column) {
        return pairs.stream().filter(pair -> pair.uses(column)).count() > 1;
    }

    /** The columns that hold units, each with what its heading says before "unit". */
    Map<Integer, String> unitColumns() {
        Map<Integer, String> units = new HashMap<>();
        columns.forEach(column -> column.headings().stream()
                .flatMap(heading -> Words.unitOwner(heading).stream())
                .forEach(owner -> units.put(column.index(), owner)));
        return units;
    }

    /** Whether a row may start a heading. */
    static boolean isTop(Row row) {
        List<Cell> filled = filled(row);
        return filled.size() > 1
                && row.size() <= MOST_COLUMNS
                && (filled.stream().noneMatch(Cell::isNumber) || countsUp(filled) && filled.size() > 3)
                && filled.stream()
                        .anyMatch(cell -> Words.part(cell.text()).isPresent()
                                || Words.isValue(cell.text())
                                || !Variant.of(List.of(cell.text())).equals(Variant.ANY));
    }

    private static boolean isLower(Row row, List<Row> above, Targets targets) {
        List<Cell> filled = filled(row);
        if (filled.stream().anyMatch(Cell::isNumber)) {
            // Readings can be 1, 2 and 3 as well, but each of theirs has a heading of its own.
            return countsUp(filled)
                    && filled.stream().noneMatch(cell -> isInstrument(cell.text()))
                    && filled.stream().anyMatch(cell -> cell.isNumber() && continuesGroup(above, cell.column()));
        }
        List<String> texts = filled.stream().map(Cell::text).toList();
        return texts.size() > 1
                && row.size() <= MOST_COLUMNS
                && texts.stream().noneMatch(text -> text.matches("(?s).*[:：].*"))
                && (texts.stream().anyMatch(text -> !Variant.of(List.of(text)).equals(Variant.ANY))
                        || texts.stream()
                                .allMatch(text -> isHeadingWord(text)
                                        || targets.extra(text).isPresent()));
    }

    private static boolean isHeadingWord(String text) {
        return Words.part(text).isPresent()
                || Words.isPassedOver(text)
                || Words.isValue(text)
                || Words.isBeforeTap(text)
                || Words.isOrdinal(text)
                || FormColumn.unitOf(text)
                        .filter(unit -> !Character.isDigit(unit.charAt(0)))
                        .isPresent();
    }

    private static boolean continuesGroup(List<Row> above, int column) {
        return column > 0
                && above.stream()
                        .allMatch(row -> row.cell(column).isEmpty()
                                || row.cell(column)
                                        .text()
                                        .equals(row.cell(column - 1).text()));
    }

    static boolean isInstrument(String text) {
        return Words.part(text).filter(part -> part != Part.POINT).isPresent();
    }

    /** Whether the numbers without a unit are 1, 2, 3 and on, once or several times over. */
    private static boolean countsUp(List<Cell> filled) {
        List<String> numbers = filled.stream()
                .filter(cell -> cell.isNumber() && cell.unit().isEmpty())
                .map(cell -> Normalizer.normalize(cell.text(), Normalizer.Form.NFKC))
                .toList();
        int run = new HashSet<>(numbers).size();
        return run > 1
                && numbers.size() % run == 0
                && filled.getLast().column() < MOST_COLUMNS
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).equals(String.valueOf(i % run + 1)));
    }

    private static List<Cell> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** A merged cell's text is in its first column; it extends over the columns that have a heading further down. */
    private static List<FormColumn> columns(List<Row> rows, Collector collector) {
        String[] groups = new String[rows.size()];
        Arrays.fill(groups, "");
        List<FormColumn> columns = new ArrayList<>();
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            List<String> headings = new ArrayList<>();
            int depth = 0;
            for (int level = 0; level < rows.size(); level++) {
                String text = rows.get(level).cell(column).text();
                if (!text.isEmpty()) {
                    groups[level] = text;
                    Arrays.fill(groups, level + 1, groups.length, "");
                    depth = level + 1;
                }
            }
            Stream.of(groups).limit(depth).filter(text -> !text.isEmpty()).forEach(headings::add);
            columns.add(
                    collector.mapping().ignores(column)
                            ? FormColumn.ignored(column)
                            : FormColumn.of(column, headings, collector.targets()));
        }
        return columns;
    }
}
