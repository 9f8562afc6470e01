package org.etalon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.quantity.Rounding;
import org.etalon.report.internal.Fields;

/** A table of an outline, which sizes and aligns its columns by what they hold. */
record Columns(List<Text> headings, List<List<Text>> rows) {

    /** As many as the design has. */
    private static final int MOST = 10;

    /** A little less than the text is wide, or rounding would cut off the last rule. */
    private static final double PAGE_MILLIMETRES = 173.5;
    /** Text longer than so many letters wraps rather than widen its column. */
    private static final int LONG = 36;

    private static final int PADDING = 3;
    private static final double LETTER_MILLIMETRES = 1.75;

    static List<Columns> split(List<? extends Text> headings, List<? extends List<? extends Text>> rows) {
        if (rows.stream().anyMatch(row -> row.size() != headings.size())) {
            throw new IllegalArgumentException("Every row needs a cell for each heading");
        }
        List<Columns> parts = new ArrayList<>();
        for (int from = 1; from == 1 || from < headings.size(); from += MOST - 1) {
            int start = from;
            parts.add(new Columns(
                    part(headings, start),
                    rows.stream().map(row -> part(row, start)).toList()));
        }
        return parts;
    }

    private static List<Text> part(List<? extends Text> cells, int from) {
        List<Text> part = new ArrayList<>(cells.subList(from, Math.min(from + MOST - 1, cells.size())));
        part.addFirst(cells.getFirst());
        return part;
    }

    /** Whether the page has room for every column's longest word or number, in every language. */
    boolean fitsPage() {
        return headings.size() <= MOST
                && Stream.of(Language.values())
                        .allMatch(language -> IntStream.range(0, headings.size())
                                        .mapToDouble(column -> LETTER_MILLIMETRES * least(column, language) + PADDING)
                                        .sum()
                                <= PAGE_MILLIMETRES);
    }

    /** The letters that a column needs, so that no word or number is broken. */
    private double least(int column, Language language) {
        DecimalColumn numbers = new DecimalColumn();
        int longest = longestWord(headings.get(column).in(language));
        for (List<Text> row : rows) {
            numbers.add(row.get(column).in(language));
            longest = Math.max(longest, longestWord(row.get(column).in(language)));
        }
        return Math.max(longest, numbers.digits());
    }

    Fields data(Language language) {
        List<List<Text>> aligned = new ArrayList<>();
        rows.forEach(row -> aligned.add(new ArrayList<>(Collections.nCopies(MOST, Text.of("")))));
        double[] least = new double[headings.size()];
        double[] wanted = new double[headings.size()];
        List<Fields> columns = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            DecimalColumn numbers = new DecimalColumn();
            String heading = headings.get(column).in(language);
            least[column] = least(column, language);
            wanted[column] = length(heading) / 2.0;
            boolean prose = false;
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column).in(language);
                aligned.get(row).set(column, numbers.add(cell));
                wanted[column] = Math.max(wanted[column], Math.min(LONG, length(cell)));
                prose |= length(cell) > LONG / 2 && !DecimalColumn.isNumber(cell);
            }
            columns.add(new Fields()
                    .with("heading", Markup.join(headings.get(column)))
                    .with("align", prose ? "left" : "center"));
        }
        double[] widths = widths(least, wanted);
        for (int column = 0; column < widths.length; column++) {
            columns.get(column).with("width", Rounding.halfEven(widths[column], 1) + "mm");
        }
        for (int row = 0; row < rows.size(); row++) {
            aligned.get(row).add(Text.of(continues(row, language) ? "continues" : ""));
        }
        return new Fields().with("columns", columns).with("rows", aligned);
    }

    /** A row whose first cell is empty belongs to the one above, and is not parted from it by the end of a page. */
    private boolean continues(int row, Language language) {
        return row > 0 && rows.get(row).getFirst().in(language).isEmpty();
    }

    /** Every column gets its longest word; wrapping text shares what is left, and what then remains is spread evenly. */
    private static double[] widths(double[] least, double[] wanted) {
        double[] extra = IntStream.range(0, least.length)
                .mapToDouble(i -> LETTER_MILLIMETRES * Math.max(0, wanted[i] - least[i]))
                .toArray();
        double needed = Arrays.stream(least)
                .map(letters -> LETTER_MILLIMETRES * letters + PADDING)
                .sum();
        double wishes = Arrays.stream(extra).sum();
        double granted = Math.clamp(PAGE_MILLIMETRES - needed, 0, wishes);
        double spare = Math.max(0, PAGE_MILLIMETRES - needed - granted) / least.length;
        return IntStream.range(0, least.length)
                .mapToDouble(i -> (LETTER_MILLIMETRES * least[i] + PADDING) * Math.min(1, PAGE_MILLIMETRES / needed)
                        + (granted == 0 ? 0 : granted * extra[i] / wishes)
                        + spare)
                .toArray();
    }

    /** Chinese breaks anywhere, but not well after less than three characters. */
    private static int longestWord(String text) {
        int longest = Arrays.stream(text.split("[\\s\\p{IsHan}]+"))
                .mapToInt(Columns::length)
                .max()
                .orElse(0);
        return Math.min(LONG, Math.max(longest, Math.min(6, length(text))));
    }

    static int length(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }
}
