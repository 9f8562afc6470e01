package org.etalon.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.table.Sheet;
import org.etalon.table.TableReader;

/** Imports any table whose reader knows its own columns, with a preview and the options for reading. */
public final class TableDialog {

    private TableDialog() {}

    /**
     * Asks for a file and shows it. Empty if the user cancels.
     *
     * @param reader runs on another thread at every change, so it must alter nothing; its refusals are shown
     * @param summary says what would be imported, as in "12 standards"
     */
    public static <T> Optional<T> fromFile(String title, Function<Sheet, T> reader, Function<T, String> summary) {
        return TableSource.choose(title).flatMap(source -> show(title, source, reader, summary));
    }

    /** Like {@link #fromFile}, for the cells on the clipboard. */
    public static <T> Optional<T> fromClipboard(String title, Function<Sheet, T> reader, Function<T, String> summary) {
        return TableSource.clipboard().flatMap(source -> show(title, source, reader, summary));
    }

    private static <T> Optional<T> show(
            String title, TableSource source, Function<Sheet, T> reader, Function<T, String> summary) {
        return new PreviewDialog<T>(title, source) {
            @Override
            Function<List<Sheet>, T> reader() {
                return sheets -> reader.apply(TableReader.first(sheets));
            }

            @Override
            List<Finding> show(List<Sheet> sheets, Optional<T> read) {
                List<Finding> notes = new ArrayList<>();
                read.ifPresent(value -> {
                    notes.add(Finding.info(Text.of(summary.apply(value)), null));
                    notes.addAll(TableReader.first(sheets).notes());
                });
                return notes;
            }
        }.result();
    }
}
