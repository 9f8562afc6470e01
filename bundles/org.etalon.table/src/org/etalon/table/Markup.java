package org.etalon.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etalon.base.Text;

/**
 * What a worksheet shows otherwise than it stores: merged, hidden and struck-through cells. Etalon reads what the
 * person who looks at the sheet would read. Rows count from 1 and columns from 0.
 */
final class Markup {
    private static final int LISTED = 10;

    private record Merge(int top, int left, int bottom, int right) {}

    /** A merged range that reaches the row in hand, with the content of its first cell. */
    private record Open(Merge merge, String content) {}

    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final List<Merge> merges = new ArrayList<>();
    private final Map<Integer, Map<Integer, String>> strikes = new HashMap<>();

    private final Places lostRows = new Places();
    private final Places struckRows = new Places();
    private final Places struckCells = new Places();
    private final BitSet lostColumns = new BitSet();

    /** The first few of many places. */
    private static final class Places {
        private final List<String> first = new ArrayList<>();
        private int count;

        void add(Object place) {
            if (++count <= LISTED) {
                first.add(place.toString());
            }
        }

        Stream<Text> note(String key) {
            return count == 0
                    ? Stream.empty()
                    : Stream.of(Problems.text(key, String.join(", ", first) + (count > LISTED ? ", …" : ""), count));
        }
    }

    void hideRow(int number) {
        if (number > 0 && number <= Limits.WORKSHEET_ROWS) {
            hiddenRows.set(number);
        }
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(Math.clamp(first, 0, Limits.COLUMNS), Math.clamp(last + 1L, 0, Limits.COLUMNS));
    }

    void merge(int top, int left, int bottom, int right) {
        if (left >= 0 && left < Limits.COLUMNS) {
            merges.add(new Merge(top, left, bottom, right));
        }
    }

    /** @param remaining the part of the cell's text that is not struck through, as in a correction; mostly empty */
    void strike(int row, int column, String remaining) {
        strikes.computeIfAbsent(row, key -> new HashMap<>()).put(column, SheetBuilder.clean(remaining));
    }

    /** The rows as they are seen. */
    List<PackedRow> apply(List<PackedRow> stored, Text place) {
        if (hiddenRows.isEmpty() && hiddenColumns.isEmpty() && merges.isEmpty() && strikes.isEmpty()) {
            return stored;
        }
        merges.sort(Comparator.comparingInt(Merge::top));
        Deque<Merge> coming = new ArrayDeque<>(merges);
        List<Open> open = new ArrayList<>();
        List<PackedRow> seen = new ArrayList<>();
        for (PackedRow row : stored) {
            Headroom.check(seen.size(), place);
            int number = row.number();
            List<String> cells = new ArrayList<>(List.of(row.unpack()));
            List<String> struck = strike(number, cells);
            boolean cancelled = !struck.isEmpty() && cells.stream().noneMatch(PackedRow::isOwn);
            open.removeIf(range -> range.merge().bottom() < number);
            while (!coming.isEmpty() && coming.getFirst().top() <= number) {
                Merge merge = coming.removeFirst();
                if (merge.bottom() >= number) {
                    open.add(new Open(merge, merge.top() == number ? get(cells, merge.left()) : ""));
                }
            }
            if (hiddenRows.get(number)) {
                lostRows.add(number);
            } else if (cancelled) {
                struckRows.add(number);
            } else {
                struck.forEach(struckCells::add);
                open.forEach(range -> cover(range, number, cells));
                hideColumns(cells);
                if (cells.stream().anyMatch(PackedRow::isOwn)) {
                    seen.add(PackedRow.of(number, cells));
                }
            }
        }
        return seen;
    }

    /** What {@link #apply} left out. */
    List<Text> notes() {
        Places columns = new Places();
        lostColumns.stream().mapToObj(Column::letters).forEach(columns::add);
        return Stream.of(
                        lostRows.note("markup.hiddenRows"),
                        columns.note("markup.hiddenColumns"),
                        struckRows.note("markup.struckRows"),
                        struckCells.note("markup.struckCells"))
                .flatMap(notes -> notes)
                .toList();
    }

    /** Returns the addresses of the cells that lose something. */
    private List<String> strike(int number, List<String> cells) {
        List<String> addresses = new ArrayList<>();
        new TreeMap<>(strikes.getOrDefault(number, Map.of())).forEach((column, remaining) -> {
            if (!get(cells, column).isEmpty()) {
                cells.set(column, remaining.isEmpty() ? PackedRow.STRUCK : remaining);
                addresses.add(Column.letters(column) + number);
            }
        });
        return addresses;
    }

    /** A covered cell may still store what it held before it was merged. */
    private static void cover(Open range, int number, List<String> cells) {
        Merge merge = range.merge();
        for (int column = merge.left() + 1; column <= merge.right() && column < cells.size(); column++) {
            cells.set(column, "");
        }
        if (number > merge.top()) {
            while (cells.size() <= merge.left()) {
                cells.add("");
            }
            cells.set(merge.left(), range.content().isEmpty() ? "" : PackedRow.CONTINUED + range.content());
        }
    }

    private void hideColumns(List<String> cells) {
        for (int column = hiddenColumns.nextSetBit(0);
                column >= 0 && column < cells.size();
                column = hiddenColumns.nextSetBit(column + 1)) {
            if (!cells.set(column, "").isEmpty()) {
                lostColumns.set(column);
            }
        }
    }

    private static String get(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
