package org.etalon.ui.grid;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.layer.CellLayerPainter;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** The NatTable of a grid and its layers: data, selection, viewport, and a header above them. */
final class Layers {

    private static final int WIDEST_NUMBER = 260;

    private final Grid<?> grid;
    private final DataLayer body;
    private final DataLayer header;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final NatTable table;
    private final int rowHeight;
    private int[] least = {};
    private int sharedWidth;

    <R> Layers(Composite parent, Grid<R> grid) {
        this.grid = grid;
        GC gc = new GC(parent);
        rowHeight = gc.stringExtent("Ag测").y + 8;
        gc.dispose();
        body = new DataLayer(new Extent(() -> grid.rows().size()), 80, rowHeight);
        header = new DataLayer(new Extent(() -> 1), 80, rowHeight);
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        ColumnHeaderLayer heading = new ColumnHeaderLayer(header, viewport, selection, false, new CellLayerPainter());
        heading.addConfiguration(new DefaultColumnResizeBindings());
        selection.setLayerPainter(new CellLayerPainter());
        CompositeLayer both = new CompositeLayer(1, 2);
        both.setChildLayer(GridRegion.COLUMN_HEADER, heading, 0, 0);
        both.setChildLayer(GridRegion.BODY, viewport, 0, 1);
        table = Widgets.grow(new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS, both, false));
        table.setBackground(Palette.PAPER);
        table.setScrollbarsMode(SWT.NONE);
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new CellPainter<>(grid));
        table.configure();
        // Heights and widths are measured from the font, which already has the screen's scale. NatTable would apply it
        // again.
        table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
        for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
            registry.registerConfigAttribute(
                    CellConfigAttributes.CELL_PAINTER, new HeaderPainter(grid), mode, GridRegion.COLUMN_HEADER);
        }
        table.addOverlayPainter((context, layer) -> paintEmptyText(context));
        table.addListener(SWT.Resize, event -> shareWidth());
        // GTK makes room for a scroll bar, or gives it back, only after the layout that called for it.
        Runnable check = () -> {
            if (!table.isDisposed() && sharedWidth != table.getClientArea().width) {
                shareWidth();
            }
        };
        table.addPaintListener(event -> event.display.timerExec(50, check));
    }

    NatTable table() {
        return table;
    }

    int heightOf(int rows) {
        return headerHeight() + rows * rowHeight;
    }

    private int headerHeight() {
        return rowHeight * (grid.hasGroups() ? 2 : 1);
    }

    /** Follows a change in the number of rows, or in the columns. */
    void restructure() {
        GC gc = new GC(table);
        gc.setFont(Fonts.small());
        least = grid.columns().stream()
                .mapToInt(column -> column.lines(grid.hasGroups()).stream()
                        .mapToInt(line -> gc.stringExtent(line).x + 2 * CellPainter.PADDING + 2)
                        .reduce(column.width, Math::max))
                .toArray();
        gc.dispose();
        header.setDefaultRowHeight(headerHeight());
        table.refresh();
        shareWidth();
    }

    /** Makes a column at least so wide, within reason. */
    void widen(int column, int width) {
        if (width > least[column] && width <= WIDEST_NUMBER) {
            least[column] = width;
            Background.onUi(table, this::shareWidth);
        }
    }

    private void shareWidth() {
        int total = IntStream.of(least).sum();
        sharedWidth = table.getClientArea().width;
        // Figures that stand far apart are hard to read across.
        boolean figures = grid.columns().stream().allMatch(column -> column.alignment == SWT.RIGHT);
        int room = Math.max(total, figures ? Math.min(sharedWidth, least.length * WIDEST_NUMBER) : sharedWidth);
        int used = 0;
        int sum = 0;
        for (int i = 0; i < least.length; i++) {
            sum += least[i];
            int edge = (int) ((long) sum * room / total);
            body.setColumnWidthByPosition(i, edge - used, false);
            used = edge;
        }
        viewport.invalidateHorizontalStructure();
        viewport.recalculateScrollBars();
        table.redraw();
    }

    int widthOf(int column) {
        return body.getColumnWidthByPosition(column);
    }

    void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
                table.redraw();
            }
        });
    }

    Cell cursor() {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        return new Cell(anchor.rowPosition, anchor.columnPosition);
    }

    boolean isSelected(Cell cell) {
        return selection.isCellPositionSelected(cell.column(), cell.row());
    }

    /** In reading order. */
    Stream<Cell> selectedCells() {
        return Stream.of(selection.getSelectedCellPositions())
                .map(position -> new Cell(position.rowPosition, position.columnPosition))
                .sorted(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
    }

    void select(Cell cell) {
        selection.doCommand(new SelectCellCommand(selection, cell.column(), cell.row(), false, false));
    }

    Rectangle bounds(Cell cell) {
        Rectangle bounds = table.getBoundsByPosition(
                viewport.getColumnPositionByIndex(cell.column()), viewport.getRowPositionByIndex(cell.row()) + 1);
        return bounds == null ? new Rectangle(0, 0, 0, 0) : bounds;
    }

    /** The cell under a point; its row is negative in the header and below the last row. */
    Cell at(int x, int y) {
        int row = table.getRowPositionByY(y);
        int column = table.getColumnPositionByX(x);
        return new Cell(
                row < 1 ? -1 : table.getRowIndexByPosition(row),
                column < 0 ? -1 : table.getColumnIndexByPosition(column));
    }

    private void paintEmptyText(GC gc) {
        if (grid.rows().isEmpty()) {
            Rectangle area = table.getClientArea();
            gc.setFont(Fonts.normal());
            gc.setForeground(Palette.MUTED);
            String text = Widgets.shorten(gc, grid.emptyText, area.width - 16);
            Point size = gc.stringExtent(text);
            gc.drawString(text, (area.width - size.x) / 2, (area.height + headerHeight() - size.y) / 2, true);
        }
    }

    /** Tells NatTable only how large the table is: the painters and the editor go to the columns for the rest. */
    private final class Extent implements IDataProvider {

        private final IntSupplier rowCount;

        Extent(IntSupplier rowCount) {
            this.rowCount = rowCount;
        }

        @Override
        public Object getDataValue(int column, int row) {
            return "";
        }

        @Override
        @NonNullByDefault({})
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int getColumnCount() {
            return grid.columns().size();
        }

        @Override
        public int getRowCount() {
            return rowCount.getAsInt();
        }
    }
}
