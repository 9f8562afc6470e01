package org.etalon.lab.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Keys;
import org.etalon.table.TableWriter;

/** How things of one kind are listed, alike in the terminal, in JSON, in a spreadsheet and in the workbench. */
public final class Listing<T> {

    private static final Messages MESSAGES = Messages.of(Listing.class);
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** A value that programs know by a code, and people by words. */
    public record Term(String code, Text words) {}

    /**
     * One column.
     *
     * @param name its field in JSON
     * @param value gives text, a number, a date, a {@link Term} or null
     */
    public record Column<T>(String name, Text label, Function<T, @Nullable Object> value) {

        public String heading() {
            return label.get();
        }

        /** The value for a spreadsheet. */
        public @Nullable Object cell(T row) {
            Object found = value.apply(row);
            return found instanceof Term term ? term.words().get() : found;
        }

        /** The value on one line, without anything that a terminal would obey. */
        public String text(T row) {
            return line(Keys.text(cell(row)));
        }
    }

    private final List<Column<T>> columns = new ArrayList<>();

    /** A user's text with spaces in place of line breaks and control characters. */
    public static String line(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Adds a column under one of the usual headings. */
    public Listing<T> with(String name, Function<T, @Nullable Object> value) {
        return with(name, MESSAGES.text("column." + name), value);
    }

    public Listing<T> with(String name, Text heading, Function<T, @Nullable Object> value) {
        columns.add(new Column<>(name, heading, value));
        return this;
    }

    /** Adds the columns of a part of each row. */
    public <P> Listing<T> with(Listing<P> listing, Function<T, P> part) {
        listing.columns.forEach(column ->
                with(column.name(), column.label(), row -> column.value().apply(part.apply(row))));
        return this;
    }

    public List<Column<T>> columns() {
        return List.copyOf(columns);
    }

    /** The rows in which some column contains a text. */
    public List<T> matching(List<T> rows, String text) {
        String key = Keys.of(text);
        return rows.stream()
                .filter(row -> columns.stream()
                        .anyMatch(column -> Keys.of(column.text(row)).contains(key)))
                .toList();
    }

    /** The same listing with only some of its columns. */
    public Listing<T> only(String... names) {
        Listing<T> part = new Listing<>();
        columns.stream()
                .filter(column -> List.of(names).contains(column.name()))
                .forEach(part.columns::add);
        return part;
    }

    /** Writes rows as CSV or XLSX, by the file's extension. */
    public void write(List<T> rows, Path file) {
        List<List<?>> table = new ArrayList<>();
        table.add(columns.stream().map(Column::heading).toList());
        rows.forEach(row -> table.add(columns.stream()
                .<@Nullable Object>map(column -> column.cell(row))
                .toList()));
        TableWriter.write(file, "Etalon", table);
    }
}
