package org.etalon.ui.grid;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Sorts a grid's rows by what one of its columns says, as the user's language does, and whole numbers by their size. */
record RowOrder(int column, boolean descending) {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int LONGEST_NUMBER = 18;

    /** The order after a click on a heading: a second click on the same one turns it round. */
    static RowOrder after(Optional<RowOrder> before, int column) {
        return new RowOrder(column, before.equals(Optional.of(new RowOrder(column, false))));
    }

    <R> void sort(List<R> rows, List<Column<R>> columns) {
        Collator collator = Collator.getInstance();
        Map<R, CollationKey> keys = new IdentityHashMap<>();
        rows.forEach(row -> keys.put(
                row, collator.getCollationKey(padded(columns.get(column).text(row)))));
        Comparator<R> rising = Comparator.comparing(keys::get);
        rows.sort(descending ? rising.reversed() : rising);
    }

    /** Puts 9 before 10. */
    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, LONGEST_NUMBER - digits.group().length())) + digits.group());
    }

    String arrow(int at) {
        return at != column ? "" : descending ? " ▾" : " ▴";
    }
}
