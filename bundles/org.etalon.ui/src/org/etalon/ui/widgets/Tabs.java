package org.etalon.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** Tabs drawn as words with a line under the chosen one. */
public final class Tabs extends CTabFolderRenderer {

    private static final int PADDING = 10;

    private Tabs(CTabFolder folder) {
        super(folder);
    }

    /** A folder that fills its parent. */
    public static CTabFolder create(Composite parent) {
        CTabFolder folder = Widgets.grow(new CTabFolder(parent, SWT.FLAT));
        folder.setRenderer(new Tabs(folder));
        folder.setBackground(Palette.PAPER);
        folder.setTabHeight(34);
        return folder;
    }

    /** Adds a tab and returns its white column. The first is in front. */
    public static Composite add(CTabFolder folder, String title) {
        Composite body = Widgets.row(folder, 1);
        ((GridLayout) body.getLayout()).marginHeight = 6;
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(body);
        folder.setSelection(0);
        return body;
    }

    @Override
    @NonNullByDefault({})
    protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
        Point size = super.computeSize(part, state, gc, widthHint, heightHint);
        if (part >= 0) {
            gc.setFont(parent.getFont());
            size.x = gc.stringExtent(parent.getItem(part).getText()).x + 2 * PADDING;
        }
        return size;
    }

    @Override
    protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
        int header = parent.getTabHeight() + 1;
        return part == PART_BODY
                ? new Rectangle(x, y - header, width, height + header)
                : super.computeTrim(part, state, x, y, width, height);
    }

    @Override
    @NonNullByDefault({})
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        int base = parent.getTabHeight();
        if (part == PART_HEADER) {
            gc.setBackground(Palette.PAPER);
            gc.fillRectangle(0, 0, parent.getSize().x, base);
            gc.setForeground(Palette.LINE);
            gc.drawLine(0, base, parent.getSize().x, base);
        } else if (part >= 0 && parent.getItem(part).isShowing()) {
            boolean chosen = (state & SWT.SELECTED) != 0;
            String title = parent.getItem(part).getText();
            gc.setFont(parent.getFont());
            gc.setForeground(chosen ? Palette.ACCENT : (state & SWT.HOT) != 0 ? Palette.INK : Palette.MUTED);
            gc.drawString(title, bounds.x + PADDING, (base - gc.stringExtent(title).y) / 2, true);
            if (chosen) {
                gc.setBackground(Palette.ACCENT);
                gc.fillRectangle(bounds.x + 6, base - 2, bounds.width - 12, 3);
                if (parent.isFocusControl()) {
                    gc.drawFocus(bounds.x + 6, 5, bounds.width - 12, base - 10);
                }
            }
        } else if (part == PART_CHEVRON_BUTTON) {
            super.draw(part, state, bounds, gc);
        }
    }
}
