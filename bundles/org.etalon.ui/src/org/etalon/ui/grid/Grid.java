package org.etalon.ui.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.etalon.base.Messages;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/**
 * A table of rows of type {@code R}. Typing, F2 or a double click edits a cell; Enter and Tab move on; Delete clears;
 * blocks copy to and paste from a spreadsheet. Every change is one undoable step, and the grid follows the model.
 */
public final class Grid<R> implements Bound {

    private static final Messages MESSAGES = Messages.of(Grid.class);
    private static final int PAGE_ROWS = 10;

    private final Edits edits;
    private final Supplier<? extends List<? extends R>> source;
    private final Composite frame;
    private final Layers layers;
    private final CellEditor<R> editor;
    private final GridClipboard<R> clipboard = new GridClipboard<>(this);
    private final List<Consumer<R>> selectionListeners = new ArrayList<>();
    private List<Column<R>> columns = List.of();
    private List<? extends R> rows = List.of();
    private Cell announced = new Cell(-1, -1);
    private @Nullable Object announcedRow;
    private boolean fitted;
    private Optional<Consumer<RowOrder>> sorter = Optional.empty();
    Optional<RowOrder> order = Optional.empty();
    private UnaryOperator<Cell> next = cell -> new Cell(cell.row() + 1, cell.column());
    private BiPredicate<R, Object> places = (row, place) -> row == place;
    private Supplier<List<UserAction>> menu = List::of;
    Predicate<R> strong = row -> false;
    String emptyText = "";

    @Nullable
    Runnable appender;

    @Nullable
    Consumer<R> opener;

    @Nullable
    RowTransfer transfer;

    /** A grid that fills its parent. The rows are asked for after every change. */
    public Grid(Composite parent, Edits edits, Supplier<? extends List<? extends R>> rows) {
        this.edits = edits;
        source = rows;
        frame = new Composite(parent, SWT.NONE);
        frame.setBackground(Palette.LINE);
        GridLayoutFactory.fillDefaults().margins(1, 1).applyTo(frame);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).hint(200, 80).applyTo(frame);
        }
        layers = new Layers(frame, this);
        editor = new CellEditor<>(this);
        new GridInput<>(this, editor, clipboard).install();
        layers.onSelection(this::announceSelection);
        Widgets.contextMenu(table(), this::menuActions);
        table().setData(Grid.class.getName(), this);
        Bound.attach(frame, this);
    }

    /** A grid that shows rows which belong to no document. Call {@link #refresh} when they change. */
    public Grid(Composite parent, Supplier<? extends List<? extends R>> rows) {
        this(parent, new Edits(EcoreFactory.eINSTANCE.createEObject()), rows);
    }

    public Grid<R> columns(List<Column<R>> newColumns) {
        editor.close();
        columns = List.copyOf(newColumns);
        order = Optional.empty();
        rows = read();
        layers.restructure();
        return this;
    }

    @SafeVarargs
    public final Grid<R> columns(Column<R>... newColumns) {
        return columns(List.of(newColumns));
    }

    /** Asks for the height of so many rows, in place of all the room that is left. */
    public Grid<R> height(int rowCount) {
        GridData data = (GridData) frame.getLayoutData();
        data.grabExcessVerticalSpace = false;
        data.heightHint = layers.heightOf(rowCount) + 2;
        return this;
    }

    /** Keeps the grid as high as its rows, for a page that scrolls as a whole. */
    public Grid<R> fitHeight() {
        fitted = true;
        return height(Math.max(1, rows.size()));
    }

    /** Lets a click on a heading, or the context menu, ask for an order. The rows' owner sorts, since it may have more. */
    public Grid<R> sortedBy(Consumer<RowOrder> owner) {
        sorter = Optional.of(owner);
        return this;
    }

    /** Words to show while there is no row. */
    public Grid<R> whenEmpty(String text) {
        emptyText = text;
        return this;
    }

    /** The rows to write in bold. */
    public Grid<R> strong(Predicate<R> test) {
        strong = test;
        return this;
    }

    /** Where Enter leads from a cell; one row down unless this says otherwise. */
    public Grid<R> enterMoves(UnaryOperator<Cell> successor) {
        next = successor;
        return this;
    }

    /** How to add a row to the model, inside a command, when a pasted block reaches past the last. */
    public Grid<R> growsBy(Runnable addRow) {
        appender = addRow;
        return this;
    }

    /** Which row the place of a finding leads to; by default the row that is that place. */
    public Grid<R> places(BiPredicate<R, Object> test) {
        places = test;
        return this;
    }

    /** Further items for the context menu. */
    public Grid<R> menu(Supplier<List<UserAction>> actions) {
        menu = actions;
        return this;
    }

    /** Called when the user moves to another cell, with its row. */
    public Grid<R> onSelect(Consumer<R> listener) {
        selectionListeners.add(listener);
        return this;
    }

    /** Called on a double click or Enter in a cell that cannot be edited. */
    public Grid<R> onOpen(Consumer<R> listener) {
        opener = listener;
        return this;
    }

    /** Lets Up, Down and the page keys move the cursor while a search box keeps the keyboard. */
    public Grid<R> steeredFrom(Control box) {
        box.addListener(SWT.KeyDown, event -> {
            int by = switch (event.keyCode) {
                case SWT.ARROW_DOWN -> 1;
                case SWT.ARROW_UP -> -1;
                case SWT.PAGE_DOWN -> PAGE_ROWS;
                case SWT.PAGE_UP -> -PAGE_ROWS;
                default -> 0;
            };
            if (by != 0 && !rows.isEmpty()) {
                event.doit = false;
                select(new Cell(Math.clamp(cursor().map(Cell::row).orElse(-1) + by, 0, rows.size() - 1), 0));
            }
        });
        return this;
    }

    /** Has copied rows pasted as the things that they are, and not as the text of their cells. */
    public Grid<R> transfers(RowTransfer rowTransfer) {
        transfer = rowTransfer;
        return this;
    }

    /** The height at which no row is hidden, with room for a scroll bar under them. */
    public int fullHeight() {
        return layers.heightOf(rows.size() + 1);
    }

    /** The control to lay out. */
    public Composite control() {
        return frame;
    }

    public NatTable table() {
        return layers.table();
    }

    public List<? extends R> rows() {
        return rows;
    }

    public List<Column<R>> columns() {
        return columns;
    }

    /** The cell that has the cursor. */
    public Optional<Cell> cursor() {
        return Optional.of(layers.cursor()).filter(this::contains);
    }

    /** The row that has the cursor. */
    public Optional<R> selected() {
        return cursor().map(cell -> rows.get(cell.row()));
    }

    /** Every row with a selected cell, from the top. */
    public List<R> selectedRows() {
        return selectedCells().stream()
                .map(Cell::row)
                .distinct()
                .<R>map(rows::get)
                .toList();
    }

    /** Moves the cursor to a row and scrolls there. */
    public void select(R row) {
        select(new Cell(rows.indexOf(row), cursor().map(Cell::column).orElse(0)));
    }

    public void select(Cell cell) {
        if (contains(cell)) {
            layers.select(cell);
        }
    }

    /** Opens a cell for typing, as after adding its row. */
    public void edit(R row, int column) {
        Cell cell = new Cell(rows.indexOf(row), column);
        select(cell);
        if (isEditable(cell)) {
            editor.open(cell, null);
        }
    }

    /** Where a cell is in {@link #table}. */
    public Rectangle bounds(Cell cell) {
        return layers.bounds(cell);
    }

    @Override
    public void refresh() {
        int before = rows.size();
        Optional<Cell> cursor = cursor();
        Optional<R> chosen = selected();
        rows = read();
        editor.follow();
        if (rows.size() != before) {
            layers.restructure();
            if (fitted) {
                Widgets.reflow(fitHeight().frame);
            }
        }
        cursor.ifPresent(cell -> {
            boolean stayed = contains(cell) && rows.get(cell.row()).equals(chosen.get());
            int moved = stayed ? cell.row() : rows.indexOf(chosen.get());
            Cell now = new Cell(moved >= 0 ? moved : Math.min(cell.row(), rows.size() - 1), cell.column());
            if (!now.equals(layers.cursor())) {
                select(now);
            }
        });
        table().redraw();
    }

    @Override
    public void settle() {
        editor.leave();
    }

    @Override
    public boolean reveal(Object place) {
        for (int i = 0; i < rows.size(); i++) {
            R row = rows.get(i);
            if (places.test(row, place)) {
                int marked = IntStream.range(0, columns.size())
                        .filter(column -> columns.get(column).markOf(row) != null)
                        .findFirst()
                        .orElse(0);
                select(new Cell(i, marked));
                table().setFocus();
                return true;
            }
        }
        return false;
    }

    private List<R> read() {
        return new ArrayList<>(source.get());
    }

    void sortBy(int column) {
        if (sorter.isPresent() && column >= 0) {
            order = Optional.of(RowOrder.after(order, column));
            select(new Cell(0, column));
            order.ifPresent(sorter.get());
        }
    }

    Edits edits() {
        return edits;
    }

    Layers layers() {
        return layers;
    }

    /** Reads the rows again in the midst of a command, after {@link #appender} has run. */
    List<? extends R> freshRows() {
        return source.get();
    }

    boolean hasGroups() {
        return columns.stream().anyMatch(column -> !column.group.isEmpty());
    }

    boolean contains(Cell cell) {
        return cell.row() >= 0 && cell.row() < rows.size() && cell.column() >= 0 && cell.column() < columns.size();
    }

    boolean isEditable(Cell cell) {
        return contains(cell)
                && !edits.isReadOnly()
                && columns.get(cell.column()).editable.test(rows.get(cell.row()));
    }

    List<Cell> selectedCells() {
        return layers.selectedCells().filter(this::contains).toList();
    }

    void moveOn(Cell from) {
        select(next.apply(from));
    }

    /** Moves to the next or the previous cell that can be edited, in reading order. */
    boolean tab(Cell from, int direction) {
        int count = columns.size();
        for (int i = from.row() * count + from.column() + direction;
                i >= 0 && i < rows.size() * count;
                i += direction) {
            Cell cell = new Cell(i / count, i % count);
            if (isEditable(cell)) {
                select(cell);
                return true;
            }
        }
        return false;
    }

    private void announceSelection() {
        cursor().filter(cell -> !cell.equals(announced) || rows.get(cell.row()) != announcedRow)
                .ifPresent(cell -> {
                    R row = rows.get(cell.row());
                    announced = cell;
                    announcedRow = row;
                    selectionListeners.forEach(listener -> listener.accept(row));
                    refreshToolbars(frame.getParent());
                });
    }

    /** The actions beside a grid mostly depend on its selection. */
    private static void refreshToolbars(Control control) {
        if (control instanceof ToolBar) {
            Bound.refreshAll(control);
        } else if (control instanceof Composite parent && !parent.isDisposed()) {
            Stream.of(parent.getChildren()).forEach(Grid::refreshToolbars);
        }
    }

    private List<UserAction> menuActions() {
        List<UserAction> actions = new ArrayList<>(menu.get());
        cursor().filter(cell -> sorter.isPresent())
                .ifPresent(cell -> actions.add(new UserAction(
                        MESSAGES.get("sort", columns.get(cell.column()).title()),
                        Icon.DOWN,
                        () -> sortBy(cell.column()))));
        actions.add(new UserAction(MESSAGES.get("copy"), Icon.DUPLICATE, () -> cursor().isPresent(), clipboard::copy));
        if (cursor().filter(this::isEditable).isPresent()) {
            actions.add(new UserAction(MESSAGES.get("paste"), Icon.IMPORT, clipboard::paste));
            actions.add(new UserAction(MESSAGES.get("fillDown"), Icon.DOWN, clipboard::fillDown));
            actions.add(new UserAction(MESSAGES.get("clear"), Icon.REMOVE, clipboard::clear));
        }
        return actions;
    }
}
