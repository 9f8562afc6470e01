package org.etalon.ui.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.etalon.table.ReadOptions;
import org.etalon.table.Sheet;
import org.etalon.table.TableReader;
import org.etalon.ui.widgets.Dialogs;

/** A file or pasted text, read again only when the options change. */
final class TableSource {
    private final String name;
    private final Function<ReadOptions, List<Sheet>> reader;
    private @Nullable ReadOptions options;
    private List<Sheet> sheets = List.of();

    private TableSource(String name, Function<ReadOptions, List<Sheet>> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** Asks the user for a file. */
    static Optional<TableSource> choose(String title) {
        return Dialogs.openFile(title, "xlsx", "xls", "ods", "csv", "tsv", "txt")
                .map(file -> new TableSource(
                        String.valueOf(file.getFileName()), options -> TableReader.readAll(file, options)));
    }

    /** The cells on the clipboard; empty, with a word to the user, if there are none. */
    static Optional<TableSource> clipboard() {
        Clipboard clipboard = new Clipboard(Dialogs.shell().getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text && !text.isBlank()) {
            return Optional.of(new TableSource(
                    PreviewDialog.MESSAGES.get("clipboard"), options -> List.of(TableReader.paste(text, options))));
        }
        Dialogs.inform(PreviewDialog.MESSAGES.get("clipboard.empty"));
        return Optional.empty();
    }

    String name() {
        return name;
    }

    synchronized List<Sheet> read(ReadOptions wanted) {
        if (!Objects.equals(wanted, options)) {
            options = null;
            sheets = List.of();
            sheets = reader.apply(wanted);
            options = wanted;
        }
        return sheets;
    }
}
