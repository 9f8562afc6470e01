package org.etalon.ui.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** Copies, pastes and clears blocks of cells, as tab-separated text. A paste is taken whole or not at all. */
final class GridClipboard<R> {

    private static final Messages MESSAGES = Messages.of(GridClipboard.class);

    /** The rows that the text on the clipboard was made of, for as long as that text is there. */
    private record Copied(String text, List<EObject> parts) {}

    private static Copied copied = new Copied("", List.of());

    private final Grid<R> grid;

    GridClipboard(Grid<R> grid) {
        this.grid = grid;
    }

    void copy() {
        Map<Integer, StringJoiner> lines = new LinkedHashMap<>();
        for (Cell cell : grid.selectedCells()) {
            String text = grid.columns().get(cell.column()).text(grid.rows().get(cell.row()));
            lines.computeIfAbsent(cell.row(), row -> new StringJoiner("\t")).add(text.replaceAll("[\t\r\n]+", " "));
        }
        if (!lines.isEmpty()) {
            String block = lines.values().stream()
                    .map(line -> line + System.lineSeparator())
                    .collect(Collectors.joining());
            copied = new Copied(block, wholeRows());
            Clipboard clipboard = new Clipboard(grid.table().getDisplay());
            clipboard.setContents(new Object[] {block}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** A block that starts in the first column is taken for whole rows. */
    private List<EObject> wholeRows() {
        RowTransfer transfer = grid.transfer;
        List<Cell> cells = grid.selectedCells();
        return transfer != null && cells.size() > 1 && cells.getFirst().column() == 0
                ? transfer.copy(
                        grid.selectedRows().stream().map(EObject.class::cast).toList())
                : List.of();
    }

    void paste() {
        Clipboard clipboard = new Clipboard(grid.table().getDisplay());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (contents instanceof String text && !text.isEmpty()) {
            List<String[]> block =
                    text.lines().map(line -> line.split("\t", -1)).toList();
            Cell corner = grid.selectedCells().stream().findFirst().orElse(new Cell(0, 0));
            RowTransfer transfer = grid.transfer;
            boolean parts = !copied.parts().isEmpty()
                    && copied.text().lines().toList().equals(text.lines().toList());
            grid.edits().change(MESSAGES.get("paste"), () -> {
                if (transfer != null && parts && grid.contains(corner)) {
                    transfer.paste(List.copyOf(EcoreUtil.copyAll(copied.parts())), (EObject)
                            grid.rows().get(corner.row()));
                } else {
                    paste(block, corner);
                }
            });
        }
    }

    private void paste(List<String[]> block, Cell corner) {
        int width = block.stream().mapToInt(line -> line.length).max().orElse(0);
        Runnable appender = grid.appender;
        for (int i = grid.rows().size(); appender != null && i < corner.row() + block.size(); i++) {
            appender.run();
        }
        List<? extends R> rows = new ArrayList<>(appender == null ? grid.rows() : grid.freshRows());
        if (corner.row() + block.size() > rows.size()
                || corner.column() + width > grid.columns().size()) {
            throw MESSAGES.badInput("tooLarge", block.size(), width);
        }
        for (int y = 0; y < block.size(); y++) {
            for (int x = 0; x < block.get(y).length; x++) {
                Column<R> column = grid.columns().get(corner.column() + x);
                try {
                    put(rows.get(corner.row() + y), column, block.get(y)[x].strip(), block.size() > 1 || width > 1);
                } catch (BadInputException e) {
                    throw e.at(MESSAGES.text("cell", corner.row() + y + 1, column.title()));
                }
            }
        }
    }

    /** A fixed cell lets a block pass over it that agrees with it, such as the column of points. */
    private void put(R row, Column<R> column, String text, boolean inBlock) {
        if (inBlock && column.naming.test(row) && !text.equals(column.text(row))) {
            throw MESSAGES.badInput("renames", column.text(row), text);
        } else if (column.editable.test(row)) {
            column.setter.accept(row, text);
        } else if (!text.isEmpty() && !text.equals(column.text(row))) {
            throw MESSAGES.badInput("fixed");
        }
    }

    /** As in a spreadsheet: the top of each selected column fills the rest, and a single cell takes the one above it. */
    void fillDown() {
        List<? extends R> rows = grid.rows();
        List<Cell> cells = grid.selectedCells();
        int top = cells.stream().mapToInt(Cell::row).min().orElse(0);
        int source = grid.selectedRows().size() == 1 ? top - 1 : top;
        grid.edits()
                .change(
                        MESSAGES.get("fillDown"),
                        () -> cells.stream()
                                .filter(cell -> source >= 0 && cell.row() > source && grid.isEditable(cell))
                                .forEach(cell -> {
                                    Column<R> column = grid.columns().get(cell.column());
                                    put(rows.get(cell.row()), column, column.text(rows.get(source)), true);
                                }));
    }

    void clear() {
        List<? extends R> rows = grid.rows();
        List<Cell> cells =
                grid.selectedCells().stream().filter(grid::isEditable).toList();
        if (!cells.isEmpty()) {
            grid.edits().change(MESSAGES.get("clear"), () -> {
                for (Cell cell : cells) {
                    Column<R> column = grid.columns().get(cell.column());
                    R row = rows.get(cell.row());
                    if (column.free || column.choices.apply(row).isEmpty()) {
                        column.setter.accept(row, "");
                    }
                }
            });
        }
    }
}
