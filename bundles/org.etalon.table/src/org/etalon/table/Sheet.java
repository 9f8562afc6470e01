package org.etalon.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Text;

/** The cells of a text file or a worksheet as they stand, titles and all. {@link #table(List)} finds the data in it. */
public final class Sheet {
    record Source(String name, Text place, ReadOptions options, List<Finding> notes, boolean splitsNumbers) {}

    private final Source source;
    private final List<PackedRow> packed;
    private final int width;
    private final Rows rows;

    Sheet(Source source, List<PackedRow> packed, int width) {
        this.source = source;
        this.packed = packed;
        this.width = width;
        this.rows = new Rows(this, packed, Columns.NONE);
    }

    /** The worksheet's name; empty for text. */
    public String name() {
        return source.name();
    }

    /** The file's name, and the worksheet's where there are several. */
    public Text place() {
        return source.place();
    }

    /** What the user should know about how the file was read, such as a code page that had to be inferred. */
    public List<Finding> notes() {
        return source.notes();
    }

    /** A refusal that also says what was left out of the sheet, since a hidden column may be the missing one. */
    public BadInputException explaining(BadInputException refusal) {
        Text text = refusal.text();
        for (Finding note : notes()) {
            if (note.severity() != Finding.Severity.INFO) {
                text = Problems.text("explained", text, note.message());
            }
        }
        return text == refusal.text() ? refusal : new BadInputException(text, refusal);
    }

    /** The rows that are not empty, hidden or struck through. A merged number stands in each of its rows. */
    public List<Row> rows() {
        return rows;
    }

    /** The number of columns up to the last that holds anything. */
    public int width() {
        return width;
    }

    /**
     * The table under the heading that names the fields.
     *
     * @throws BadInputException if a required field has no column, or a field has two
     */
    public Table table(List<Field> fields) {
        return tableUnder(HeadingSearch.find(this, fields), fields);
    }

    /** Whether some row names all the required fields, and at least one field. */
    public boolean hasTable(List<Field> fields) {
        return HeadingSearch.isComplete(this, fields);
    }

    /** The table under the last row of text before the numbers begin. Without such a row its headings are empty. */
    public Table table() {
        return tableUnder(HeadingSearch.guess(this), List.of());
    }

    /**
     * The table under a given heading.
     *
     * @param headingRow the heading's {@linkplain Row#number() row number}; 0 if there is no heading
     */
    public Table table(int headingRow, List<Field> fields) {
        int index = -1;
        while (index + 1 < packed.size() && packed.get(index + 1).number() <= headingRow) {
            index++;
        }
        if (headingRow != 0 && (index < 0 || packed.get(index).number() != headingRow)) {
            throw Problems.of("heading.emptyRow", headingRow).at(place());
        }
        return tableUnder(index, fields);
    }

    private Table tableUnder(int index, List<Field> fields) {
        Heading heading = new Heading(this, index);
        Columns columns = Columns.of(heading, fields);
        String repeated = index < 0 ? "" : packed.get(index).cells();
        // Printed lists repeat their heading on every page.
        List<PackedRow> below = packed.subList(heading.firstDataIndex(), packed.size());
        Predicate<PackedRow> isData = row -> !row.cells().equals(repeated);
        List<PackedRow> data = below;
        if (!below.stream().allMatch(isData)) {
            PackedRows kept = new PackedRows();
            below.stream().filter(isData).forEach(kept::append);
            data = kept;
        }
        if (data.size() > Limits.ROWS) {
            throw Problems.of("limit.rows", Limits.ROWS).at(place());
        }
        Rows dataRows = new Rows(this, data, columns);
        if (source.splitsNumbers() && index >= 0) {
            heading.refuseSurplusCells(dataRows);
        }
        return new Table(this, heading.rowNumber(), columns, dataRows);
    }

    boolean hasStruckCells() {
        return packed.stream().anyMatch(row -> row.cells().contains(PackedRow.STRUCK));
    }

    Sheet noting(Finding note) {
        List<Finding> notes = Stream.concat(notes().stream(), Stream.of(note)).toList();
        return new Sheet(new Source(name(), place(), options(), notes, source.splitsNumbers()), packed, width);
    }

    ReadOptions options() {
        return source.options();
    }
}
