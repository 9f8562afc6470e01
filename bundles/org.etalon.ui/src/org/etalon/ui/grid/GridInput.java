package org.etalon.ui.grid;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.ui.matcher.IKeyEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Mark;

/** What the keyboard and the mouse do in a grid, beyond the moving and selecting that NatTable does itself. */
final class GridInput<R> {

    private final Grid<R> grid;
    private final CellEditor<R> editor;
    private final GridClipboard<R> clipboard;
    private int pressedAt;

    GridInput(Grid<R> grid, CellEditor<R> editor, GridClipboard<R> clipboard) {
        this.grid = grid;
        this.editor = editor;
        this.clipboard = clipboard;
    }

    void install() {
        NatTable table = grid.table();
        bind(
                key -> !Character.isISOControl(key.character) && !isShortcut(key),
                (cell, key) -> typed(cell, key.character));
        bind(key -> key.character == SWT.CR, (cell, key) -> enter(cell));
        bind(key -> key.keyCode == SWT.F2, (cell, key) -> activate(cell));
        bind(key -> key.keyCode == SWT.DEL || key.keyCode == SWT.BS, (cell, key) -> clipboard.clear());
        bind(key -> key.stateMask == SWT.MOD1 && key.keyCode == 'c', (cell, key) -> clipboard.copy());
        bind(key -> key.stateMask == SWT.MOD1 && key.keyCode == 'v', (cell, key) -> clipboard.paste());
        bind(key -> key.stateMask == SWT.MOD1 && key.keyCode == 'd', (cell, key) -> clipboard.fillDown());
        bind(key -> key.stateMask == SWT.MOD1 && key.keyCode == 'x', (cell, key) -> {
            clipboard.copy();
            clipboard.clear();
        });
        table.addListener(SWT.Traverse, this::traverse);
        table.addListener(SWT.MouseDown, this::pressed);
        table.addListener(SWT.MenuDetect, this::placeMenu);
        table.addListener(SWT.MouseUp, this::released);
        table.addListener(SWT.MouseDoubleClick, event -> activate(grid.layers().at(event.x, event.y)));
        table.addListener(SWT.MouseMove, event -> showTip(grid.layers().at(event.x, event.y)));
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
        table.addListener(SWT.MouseWheel, event -> editor.leave());
        table.getVerticalBar().addListener(SWT.Selection, event -> editor.leave());
        table.getHorizontalBar().addListener(SWT.Selection, event -> editor.leave());
    }

    /** AltGr, which types characters, arrives as Ctrl and Alt together. */
    private static boolean isShortcut(KeyEvent key) {
        int modifiers = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        return modifiers != 0 && modifiers != (SWT.CTRL | SWT.ALT);
    }

    private void bind(IKeyEventMatcher keys, BiConsumer<Cell, KeyEvent> action) {
        grid.table().getUiBindingRegistry().registerFirstKeyBinding(keys, (table, key) -> {
            if (grid.cursor().isEmpty() && !grid.tab(new Cell(0, -1), 1)) {
                grid.select(new Cell(0, 0));
            }
            Dialogs.guard(() -> action.accept(grid.cursor().orElse(new Cell(0, 0)), key));
        });
    }

    private void typed(Cell cell, char character) {
        if (character == ' ' || isCheck(cell)) {
            activate(cell);
        } else {
            editor.open(cell, String.valueOf(character));
        }
    }

    private void enter(Cell cell) {
        if (grid.opener != null && !grid.isEditable(cell)) {
            activate(cell);
        } else {
            grid.moveOn(cell);
        }
    }

    private void activate(Cell cell) {
        if (!grid.contains(cell)) {
            return;
        }
        R row = grid.rows().get(cell.row());
        Column<R> column = grid.columns().get(cell.column());
        Consumer<R> opener = grid.opener;
        if (isCheck(cell)) {
            String opposite = String.valueOf(!Boolean.parseBoolean(column.text(row)));
            Dialogs.guard(() -> grid.edits().change(column.title(), () -> column.setter.accept(row, opposite)));
            Bound.refreshAll(grid.control());
        } else if (grid.isEditable(cell)) {
            editor.open(cell, null);
        } else if (opener != null) {
            Dialogs.guard(() -> opener.accept(row));
        }
    }

    private boolean isCheck(Cell cell) {
        return grid.isEditable(cell) && grid.columns().get(cell.column()).check;
    }

    /** Tab walks the cells that can be edited, and leaves the grid after the last; Ctrl+Tab leaves at once. Esc is for the dialog around it. */
    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            int direction = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
            if ((event.stateMask & SWT.CTRL) == 0 && grid.tab(grid.cursor().orElse(new Cell(0, -1)), direction)) {
                event.detail = SWT.TRAVERSE_NONE;
            }
            event.doit = true;
        } else if (event.detail == SWT.TRAVERSE_RETURN) {
            event.doit = false;
        } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = true;
        }
    }

    /** The menu key opens the menu at the cursor, wherever the mouse is. */
    private void placeMenu(Event event) {
        grid.cursor()
                .filter(cell -> event.detail == SWT.MENU_KEYBOARD)
                .map(grid::bounds)
                .ifPresent(box -> {
                    Point corner = grid.table().toDisplay(box.x, box.y + box.height);
                    event.x = corner.x;
                    event.y = corner.y;
                });
    }

    private void pressed(Event event) {
        editor.leave();
        pressedAt = event.x;
        Cell cell = grid.layers().at(event.x, event.y);
        if (event.button == 3 && !grid.layers().isSelected(cell)) {
            grid.select(cell);
        }
    }

    /** One click turns a check box, or opens a list by its arrow. */
    private void released(Event event) {
        Cell cell = grid.layers().at(event.x, event.y);
        // A drag in the header changes a column's width.
        if (event.button == 1 && event.y < grid.layers().heightOf(0) && event.x == pressedAt) {
            grid.sortBy(cell.column());
        }
        if (event.button != 1
                || event.count > 1
                || !grid.isEditable(cell)
                || !cell.equals(grid.layers().cursor())) {
            return;
        }
        Rectangle box = grid.bounds(cell);
        boolean listed = !grid.columns()
                .get(cell.column())
                .choices
                .apply(grid.rows().get(cell.row()))
                .isEmpty();
        if (isCheck(cell) || (listed && event.x > box.x + box.width - 24)) {
            activate(cell);
        }
    }

    private void showTip(Cell cell) {
        String tip = "";
        if (grid.contains(cell)) {
            R row = grid.rows().get(cell.row());
            Column<R> column = grid.columns().get(cell.column());
            Mark mark = column.markOf(row);
            tip = mark != null ? mark.message() : column.tip.apply(row);
            if (tip.isEmpty() && !column.check) {
                GC gc = new GC(grid.table());
                boolean cut = gc.stringExtent(column.text(row)).x > grid.bounds(cell).width - 4 * CellPainter.PADDING;
                gc.dispose();
                tip = cut ? column.text(row) : "";
            }
        }
        String escaped = tip.isEmpty() ? null : tip.replace("&", "&&");
        if (!Objects.equals(escaped, grid.table().getToolTipText())) {
            grid.table().setToolTipText(escaped);
        }
    }
}
