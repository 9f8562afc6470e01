package org.etalon.ui.grid;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.StatusLine;

/** The text box that lies over a cell while it is typed in. It stays open while its text is refused. */
final class CellEditor<R> {

    private static final Messages MESSAGES = Messages.of(CellEditor.class);

    private final Grid<R> grid;
    private @Nullable Typing typing;

    CellEditor(Grid<R> grid) {
        this.grid = grid;
    }

    /** Opens a cell with the character that was typed, or else with its own text. */
    void open(Cell cell, @Nullable String typed) {
        Typing open = typing;
        // An input method delivers all the characters of a word to the grid, though the first has opened the cell.
        if (typed != null && open != null && open.cell.equals(cell)) {
            open.box.insert(typed);
            return;
        }
        leave();
        if (grid.isEditable(cell)) {
            grid.select(cell);
            Typing opened = new Typing(cell);
            typing = opened;
            opened.start(typed);
        }
    }

    /** Takes the text if it is good, drops it with a word in the status line if not, and closes. */
    void leave() {
        Typing open = typing;
        if (open != null && !open.commit()) {
            StatusLine.error(MESSAGES.get("notTaken", open.problem));
            open.cancel();
        }
    }

    /** Closes if the row that is being edited is no longer there. */
    void follow() {
        Typing open = typing;
        if (open != null
                && !(grid.isEditable(open.cell)
                        && grid.rows().get(open.cell.row()).equals(open.row))) {
            close();
        }
    }

    void close() {
        Typing open = typing;
        typing = null;
        if (open != null && !open.box.isDisposed()) {
            boolean focused = open.box.isFocusControl();
            open.choices.close();
            open.box.setVisible(false);
            open.box.getDisplay().asyncExec(open.box::dispose);
            if (focused) {
                grid.table().forceFocus();
            }
        }
    }

    private final class Typing {

        private final Cell cell;
        private final R row;
        private final Column<R> column;
        private final String before;
        private final Text box;
        private final ChoiceList choices;
        private String problem = "";

        Typing(Cell cell) {
            this.cell = cell;
            row = grid.rows().get(cell.row());
            column = grid.columns().get(cell.column());
            before = column.text(row);
            box = new Text(grid.table(), SWT.SINGLE | column.alignment);
            choices = new ChoiceList(box, column.choices.apply(row), picked -> {
                box.setText(picked);
                commit();
            });
        }

        void start(@Nullable String typed) {
            Rectangle bounds = grid.bounds(cell);
            box.setBackground(Palette.PAPER);
            box.setForeground(Palette.INK);
            box.setBounds(bounds.x + 1, bounds.y + 1, bounds.width - 2, bounds.height - 2);
            box.setText(before);
            box.setFocus();
            choices.open(before);
            box.addListener(SWT.Modify, event -> modified());
            box.addListener(SWT.Traverse, this::traverse);
            box.addListener(SWT.KeyDown, this::key);
            box.addListener(
                    SWT.FocusOut,
                    event -> Background.onUi(box, () -> {
                        if (typing == this && !box.isFocusControl()) {
                            leave();
                        }
                    }));
            if (typed == null) {
                box.selectAll();
            } else {
                box.setText(typed);
                box.setSelection(typed.length());
            }
        }

        private void modified() {
            box.setBackground(Palette.PAPER);
            choices.match(box.getText(), !column.free);
            if (column.live) {
                apply(box.getText());
            }
        }

        private void traverse(Event event) {
            switch (event.detail) {
                case SWT.TRAVERSE_ESCAPE -> cancel();
                case SWT.TRAVERSE_RETURN -> finish(() -> grid.moveOn(cell));
                case SWT.TRAVERSE_TAB_NEXT -> finish(() -> grid.tab(cell, 1));
                case SWT.TRAVERSE_TAB_PREVIOUS -> finish(() -> grid.tab(cell, -1));
                default -> {
                    return;
                }
            }
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
        }

        private void key(Event event) {
            int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
            if (step != 0) {
                event.doit = false;
                if (!choices.move(step)) {
                    finish(() -> grid.select(new Cell(cell.row() + step, cell.column())));
                }
            }
        }

        private void finish(Runnable move) {
            if (!commit()) {
                StatusLine.error(problem);
                box.selectAll();
            } else if (!grid.table().isDisposed()) {
                move.run();
            }
        }

        boolean commit() {
            String text = choices.chosen().orElse(box.getText());
            if (text.equals(before)) {
                cancel();
                return true;
            }
            boolean taken = apply(text);
            if (taken && typing == this) {
                close();
            }
            return taken;
        }

        private boolean apply(String text) {
            try {
                grid.edits().type(column.title(), this, () -> column.setter.accept(row, text));
                return true;
            } catch (BadInputException e) {
                problem = e.getMessage();
                box.setBackground(Palette.ERROR_TINT);
                box.setToolTipText(problem);
                return false;
            } finally {
                if (!grid.table().isDisposed()) {
                    grid.table().redraw();
                }
            }
        }

        void cancel() {
            close();
            grid.edits().cancel(this);
        }
    }
}
