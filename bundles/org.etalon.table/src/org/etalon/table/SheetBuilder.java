package org.etalon.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Text;

/** Collects the rows of a sheet within the {@link Limits}. */
final class SheetBuilder {
    private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[\\d;]*+m");

    private final String name;
    private final Text place;
    private final ReadOptions options;
    private final PackedRows rows = new PackedRows();
    private final List<Finding> notes = new ArrayList<>();
    private final Markup markup = new Markup();
    private long characters;

    /**
     * @param characters what the file's earlier sheets hold, which counts towards the limit
     */
    SheetBuilder(String name, Text place, ReadOptions options, long characters) {
        this.characters = characters;
        this.name = name;
        this.place = place;
        this.options = options;
    }

    /** Removes what nobody sees in a cell: outer blanks, control characters, and the way in which accents are stored. */
    static String clean(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        StringBuilder visible = new StringBuilder();
        for (char c :
                COLOUR_CODE.matcher(text).replaceAll("").replace("\r\n", "\n").toCharArray()) {
            if (c == '\n' || c == '\r') {
                visible.append('\n');
            } else if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                // A control character is not simply dropped: between two digits that would make another number.
                visible.append(' ');
            } else if ("\uFEFF\u200B\u200E\u200F\u202A\u202C\u202D\u2060".indexOf(c) < 0) {
                visible.append(c);
            }
        }
        return Normalizer.normalize(visible.toString().strip(), Normalizer.Form.NFC);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    Markup markup() {
        return markup;
    }

    long characters() {
        return characters;
    }

    void note(Text message) {
        notes.add(Finding.info(Problems.text("note", place, message), null));
    }

    /** Adds {@linkplain #clean clean} cells, unless all are empty or dashes, as under the headings of a printed table. */
    void add(int number, List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        if (count == 0
                || count > 1 && isRuled(cells.get(count - 1)) && cells.stream().allMatch(SheetBuilder::isRuled)) {
            return;
        }
        if (count > Limits.COLUMNS) {
            throw past(number, "limit.columns", Limits.COLUMNS);
        }
        if (rows.size() >= Limits.ROWS + Limits.HEADING_ROWS) {
            throw Problems.of("limit.rows", Limits.ROWS).at(place);
        }
        for (int i = 0; i < count; i++) {
            String cell = cells.get(i);
            if (cell.length() > Limits.CELL_CHARACTERS) {
                throw past(number, "limit.cell", Limits.CELL_CHARACTERS);
            }
            characters += cell.length() + 1;
            if (characters > (long) (Limits.FILE_MEGABYTES + 1) * Limits.MEGABYTE) {
                throw Problems.of("limit.size", Limits.FILE_MEGABYTES).at(place);
            }
        }
        Headroom.check(rows.size(), place);
        rows.append(PackedRow.of(number, cells));
    }

    /**
     * @param splitsNumbers whether the separator also occurs in numbers, so that a surplus cell is a sign of damage
     */
    Sheet build(Text shownPlace, boolean splitsNumbers) {
        List<PackedRow> seen = markup.apply(rows, place);
        markup.notes().forEach(note -> notes.add(Finding.warning(Problems.text("note", shownPlace, note), null)));
        int width = seen.stream().mapToInt(PackedRow::size).max().orElse(0);
        return new Sheet(new Sheet.Source(name, shownPlace, options, List.copyOf(notes), splitsNumbers), seen, width);
    }

    private static boolean isRuled(String cell) {
        return cell.isEmpty()
                || !Character.isDigit(cell.charAt(cell.length() - 1))
                        && cell.chars().allMatch(c -> c == '-' || c == '–' || c == '—');
    }

    private BadInputException past(int row, String key, int limit) {
        return Problems.of(key, limit).at(Problems.text("place.row", place, row));
    }
}
