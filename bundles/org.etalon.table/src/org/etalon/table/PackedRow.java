package org.etalon.table;

import java.util.Arrays;
import java.util.List;

/**
 * A row in one string, which takes a fifth of the memory of a string for each cell. Control characters, which a
 * {@linkplain SheetBuilder#clean clean} cell never holds, end the cells and mark their kinds.
 */
record PackedRow(int number, String cells) {
    /** Starts a cell that the workbook stored as a number, which has a decimal point whatever the text cells use. */
    static final char TYPED_NUMBER = '\u0001';
    /** The whole of a cell whose content is struck through. */
    static final String STRUCK = "\u0002";
    /** Starts a cell that continues a merged one above it. */
    static final String CONTINUED = "\u0003";

    private static final char CELL_END = '\0';

    static PackedRow of(int number, List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        int length = count;
        for (int i = 0; i < count; i++) {
            length += cells.get(i).length();
        }
        StringBuilder packed = new StringBuilder(length);
        for (int i = 0; i < count; i++) {
            packed.append(cells.get(i)).append(CELL_END);
        }
        return new PackedRow(number, packed.toString());
    }

    /** Whether a cell has a content of its own that counts. */
    static boolean isOwn(String cell) {
        return !cell.isEmpty() && !cell.equals(STRUCK) && !cell.startsWith(CONTINUED);
    }

    int size() {
        int size = 0;
        for (int end = cells.indexOf(CELL_END); end >= 0; end = cells.indexOf(CELL_END, end + 1)) {
            size++;
        }
        return size;
    }

    /** The cells with their marks. */
    String[] unpack() {
        String[] unpacked = new String[size()];
        int start = 0;
        for (int i = 0; i < unpacked.length; i++) {
            int end = cells.indexOf(CELL_END, start);
            unpacked[i] = cells.substring(start, end);
            start = end + 1;
        }
        return unpacked;
    }

    /**
     * The cells, with a merged cell's content in each of its rows.
     *
     * @param words whether that goes for words as it does for numbers; a heading merged over two rows is one heading
     */
    String[] resolve(boolean words) {
        String[] resolved = unpack();
        if (!cells.contains(CONTINUED)) {
            return resolved;
        }
        int size = 0;
        for (int i = 0; i < resolved.length; i++) {
            if (resolved[i].startsWith(CONTINUED)) {
                String content = resolved[i].substring(1);
                resolved[i] = words || content.charAt(0) == TYPED_NUMBER || Numeral.isBare(content) ? content : "";
            }
            size = resolved[i].isEmpty() ? size : i + 1;
        }
        return Arrays.copyOf(resolved, size);
    }
}
