package org.etalon.ui.grid;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** Paints a cell of the body: its tint, bar, icon and text, and the cursor. */
final class CellPainter<R> extends BackgroundPainter {

    static final int PADDING = 7;
    private static final int ICON = 16;

    private final Grid<R> grid;

    CellPainter(Grid<R> grid) {
        this.grid = grid;
    }

    @Override
    @NonNullByDefault({})
    public void paintCell(ILayerCell layerCell, GC gc, Rectangle box, IConfigRegistry registry) {
        Cell cell = new Cell(layerCell.getRowIndex(), layerCell.getColumnIndex());
        if (!grid.contains(cell)) {
            return;
        }
        R row = grid.rows().get(cell.row());
        Column<R> column = grid.columns().get(cell.column());
        Mark mark = column.markOf(row);
        boolean editable = grid.isEditable(cell);
        gc.setBackground(mark != null ? mark.tint() : background(cell, editable));
        gc.fillRectangle(box);
        double share = column.bar.applyAsDouble(row);
        if (share > 0) {
            gc.setBackground(Palette.ACCENT);
            gc.setAlpha(70);
            gc.fillRectangle(box.x + 2, box.y + 4, (int) (Math.min(1, share) * (box.width - 5)), box.height - 9);
            gc.setAlpha(255);
        }
        paintContent(gc, box, row, column, mark, editable);
        gc.setForeground(Palette.LINE);
        gc.drawLine(box.x, box.y + box.height - 1, box.x + box.width, box.y + box.height - 1);
        gc.drawLine(box.x + box.width - 1, box.y, box.x + box.width - 1, box.y + box.height);
        if (cell.equals(grid.layers().cursor())) {
            gc.setForeground(Palette.ACCENT);
            gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
            if (grid.table().isFocusControl()) {
                gc.drawRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3);
            }
        }
    }

    private Color background(Cell cell, boolean editable) {
        boolean sheet =
                IntStream.range(0, grid.columns().size()).anyMatch(i -> grid.isEditable(new Cell(cell.row(), i)));
        if (grid.layers().isSelected(cell) || (!sheet && grid.layers().cursor().row() == cell.row())) {
            return Palette.ACCENT_TINT;
        }
        return sheet && !editable ? Palette.SHADE : Palette.PAPER;
    }

    private void paintContent(GC gc, Rectangle box, R row, Column<R> column, @Nullable Mark mark, boolean editable) {
        int middle = box.y + box.height / 2;
        String text = column.text(row);
        if (column.check) {
            Icon state = Boolean.parseBoolean(text) ? Icon.CHECKED : Icon.UNCHECKED;
            gc.drawImage(state.image(), box.x + (box.width - ICON) / 2, middle - ICON / 2 - 1);
            return;
        }
        int left = box.x + PADDING + ICON * column.indent.applyAsInt(row);
        int right = box.x + box.width - PADDING;
        Icon icon = mark != null ? Icon.of(mark.severity()) : column.icon.apply(row);
        if (icon != null) {
            gc.drawImage(icon.image(), left - 2, middle - ICON / 2 - 1);
            left += ICON + 3;
        }
        if (editable && !column.choices.apply(row).isEmpty()) {
            gc.setBackground(Palette.MUTED);
            gc.fillPolygon(new int[] {right - 7, middle - 2, right + 1, middle - 2, right - 3, middle + 2});
            right -= 10;
        }
        gc.setFont(grid.strong.test(row) ? Fonts.bold() : Fonts.normal());
        gc.setForeground(text.isEmpty() || column.muted.test(row) ? Palette.MUTED : Palette.INK);
        String shown = Widgets.shorten(gc, text.isEmpty() ? column.hint.apply(row) : text, right - left);
        if (column.alignment == SWT.RIGHT && !text.isEmpty() && !shown.equals(text)) {
            // A figure with digits cut off is worse than a scroll bar.
            grid.layers()
                    .widen(grid.columns().indexOf(column), box.width - (right - left) + gc.stringExtent(text).x + 2);
        }
        draw(gc, shown, new Rectangle(left, box.y, right - left, box.height), column.alignment);
    }

    static void draw(GC gc, String text, Rectangle box, int alignment) {
        Point size = gc.stringExtent(text);
        int spare = box.width - size.x;
        int x = box.x + (alignment == SWT.RIGHT ? spare : alignment == SWT.CENTER ? spare / 2 : 0);
        gc.drawString(text, x, box.y + (box.height - size.y) / 2, true);
    }
}
