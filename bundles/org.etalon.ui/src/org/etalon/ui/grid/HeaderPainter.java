package org.etalon.ui.grid;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** Paints a column's heading, and its share of the heading of its group. */
final class HeaderPainter extends BackgroundPainter {

    private final Grid<?> grid;

    HeaderPainter(Grid<?> grid) {
        this.grid = grid;
    }

    @Override
    @NonNullByDefault({})
    public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry registry) {
        int index = cell.getColumnIndex();
        Column<?> column = grid.columns().get(index);
        gc.setBackground(Palette.CANVAS);
        gc.fillRectangle(box);
        gc.setFont(Fonts.small());
        int top = box.y;
        int right = box.x + box.width - 1;
        int bottom = box.y + box.height - 1;
        if (!column.group.isEmpty()) {
            top += box.height / 2;
            int before = widthOfGroup(index, -1);
            Rectangle span =
                    new Rectangle(box.x - before, box.y, before + box.width + widthOfGroup(index, 1), top - box.y);
            gc.setForeground(Palette.INK);
            CellPainter.draw(gc, Widgets.shorten(gc, column.group, span.width - 4), span, SWT.CENTER);
            gc.setForeground(Palette.LINE);
            gc.drawLine(box.x, top, right, top);
        }
        gc.setForeground(Palette.INK);
        List<String> lines = column.lines(grid.hasGroups());
        String arrow = grid.order.map(order -> order.arrow(index)).orElse("");
        int height = (bottom - top) / lines.size();
        for (int i = 0; i < lines.size(); i++) {
            Rectangle room = new Rectangle(
                    box.x + CellPainter.PADDING, top + i * height, box.width - 2 * CellPainter.PADDING, height);
            CellPainter.draw(
                    gc,
                    Widgets.shorten(gc, lines.get(i), room.width - gc.stringExtent(arrow).x) + arrow,
                    room,
                    column.check ? SWT.CENTER : column.alignment);
        }
        gc.setForeground(Palette.LINE);
        gc.drawLine(box.x, bottom, right, bottom);
        gc.drawLine(right, widthOfGroup(index, 1) > 0 ? top : box.y, right, bottom);
    }

    /** The width of the neighbours on one side that are in the same group. */
    private int widthOfGroup(int index, int direction) {
        String group = grid.columns().get(index).group;
        int width = 0;
        for (int i = index + direction;
                i >= 0
                        && i < grid.columns().size()
                        && grid.columns().get(i).group.equals(group);
                i += direction) {
            width += grid.layers().widthOf(i);
        }
        return width;
    }
}
