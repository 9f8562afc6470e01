package org.etalon.table;

/**
 * A column of a table.
 *
 * @param index its position from 0
 * @param heading its heading as written, such as "Reference (kPa)"; may be empty
 * @param name the heading without its unit
 * @param unit the unit in the heading, in a row of units below it, in a group heading above it or in a line such as
 *        "Unit: kPa"; empty if there is none
 */
public record Column(int index, String heading, String name, String unit) {
    private static final int LETTERS = 26;

    /** The letters by which a spreadsheet calls the column at a position from 0: A, B, … AA. */
    public static String letters(int index) {
        return (index >= LETTERS ? letters(index / LETTERS - 1) : "") + (char) ('A' + index % LETTERS);
    }

    /** What names the column at a position from 0, whatever the headings are, as $C does in a spreadsheet. */
    public static String reference(int index) {
        return "$" + letters(index);
    }

    /** The heading, or the column's letters where it has none. */
    public String label() {
        return heading.isEmpty() ? letters(index) : heading.replace('\n', ' ');
    }
}
