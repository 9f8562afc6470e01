package org.etalon.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.etalon.ui.Settings;

/** Makes the plain parts of a page. Every parent here has a {@link GridLayout}, and so has every composite returned. */
public final class Widgets {

    /** The space between cards. */
    public static final int GAP = 10;

    private Widgets() {}

    /** The column that a page or a screen fills. */
    public static Composite canvas(Composite parent) {
        Composite canvas = new Composite(parent, SWT.NONE);
        canvas.setBackground(Palette.CANVAS);
        GridLayoutFactory.fillDefaults().margins(GAP, GAP).spacing(GAP, GAP).applyTo(canvas);
        return canvas;
    }

    /** An unmarked composite of so many columns that takes the width it can get. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        row.setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(GAP, GAP).applyTo(row);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        }
        return row;
    }

    /** Like {@link #row}, with columns of equal width: for cards side by side. */
    public static Composite columns(Composite parent, int columns) {
        Composite row = row(parent, columns);
        ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
        return row;
    }

    /** Lets a control take all the room that is left, in both directions. */
    public static <C extends Control> C grow(C control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    /** Shows a control, or hides it and gives its room to the others. */
    public static void show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            reflow(control.getParent());
        }
    }

    /** Disposes all that a composite holds, to fill it anew; then call {@link #reflow}. */
    public static void clear(Composite parent) {
        Focus.keepIn(parent);
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    /** Lays out again after the content of a composite has changed its size. */
    public static void reflow(Composite changed) {
        changed.layout(true, true);
        changed.requestLayout();
        for (Composite above = changed; above != null; above = above.getParent()) {
            if (above instanceof ScrolledComposite scroller) {

                fit(scroller);
            } else if (above instanceof Shell dialog && dialog.getParent() != null && dialog.isVisible()) {
                dialog.setSize(
                        dialog.getSize().x,
                        Math.max(dialog.getSize().y, dialog.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
                return;
            }
        }
    }

    /** A column that is filled anew whenever a refresh finds that the key is no longer equal to the last. */
    public static Composite dynamic(Composite parent, Supplier<?> key, Consumer<Composite> fill) {
        Composite column = row(parent, 1);
        Object[] shown = {column};
        Bound.attach(column, () -> {
            Object now = key.get();
            if (!Objects.equals(now, shown[0])) {
                shown[0] = now;
                clear(column);
                fill.accept(column);
                if (column.getLayoutData() instanceof GridData) {
                    show(column, column.getChildren().length > 0);
                }
                reflow(column);
            }
        });
        return column;
    }

    /** Calls something now and then every so many milliseconds, until it returns false or the widget is disposed. */
    public static void repeat(Widget widget, int milliseconds, BooleanSupplier again) {
        if (!widget.isDisposed() && again.getAsBoolean() && !widget.isDisposed()) {
            widget.getDisplay().timerExec(milliseconds, () -> repeat(widget, milliseconds, again));
        }
    }

    /** A column that fills its parent and scrolls when it is too tall. */
    public static Composite scrolled(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        scroller.setBackground(parent.getBackground());
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.setScrollbarsMode(SWT.NONE);
        Composite content = row(scroller, 1);
        scroller.setContent(content);
        scroller.addListener(SWT.Resize, event -> fit(scroller));
        // GTK makes room for a scroll bar only after the layout that called for it.
        content.addPaintListener(event -> {
            if (content.getSize().x != scroller.getClientArea().width) {
                Background.onUi(scroller, () -> {
                    fit(scroller);
                    scroller.layout();
                });
            }
        });
        return content;
    }

    private static void fit(ScrolledComposite scroller) {
        scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    /** Panes with a movable divider, side by side for {@code SWT.HORIZONTAL}. Add the panes, then {@link #divide} it. */
    public static SashForm split(Composite parent, int orientation) {
        SashForm sash = new SashForm(parent, orientation | SWT.SMOOTH);
        if (parent.getLayout() instanceof GridLayout) {
            grow(sash);
        }
        sash.setSashWidth(GAP);
        sash.setBackground(parent.getBackground());
        return sash;
    }

    /** Shares the room among a split's panes as the user last did under this key, or else by the given weights. */
    public static void divide(SashForm split, String key, int... weights) {
        String kept = Settings.get("split." + key);
        boolean fits = kept.matches("[1-9]\\d{0,5}( [1-9]\\d{0,5})+") && kept.split(" ").length == weights.length;
        split.setWeights(
                fits ? Stream.of(kept.split(" ")).mapToInt(Integer::parseInt).toArray() : weights);
        int[] initial = split.getWeights();
        split.addListener(SWT.Dispose, event -> {
            if (!Arrays.equals(initial, split.getWeights())) {
                Settings.set(
                        "split." + key,
                        IntStream.of(split.getWeights())
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(" ")));
            }
        });
    }

    /** A white panel with a title, which may be empty, and actions beside it. Fill it as one column. */
    public static Composite card(Composite parent, String title, UserAction... actions) {
        Composite card = new Composite(parent, SWT.NONE);
        card.setBackground(Palette.PAPER);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(GAP, 6).applyTo(card);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        }
        outline(card);
        if (!title.isEmpty() || actions.length > 0) {
            Composite head = row(card, 2);
            Label label = label(head, title);
            label.setFont(Fonts.bold());
            label.setForeground(Palette.BRAND);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(label);
            if (actions.length > 0) {
                toolbar(head, actions);
            }
        }
        return card;
    }

    /** Draws a hairline round a composite, which needs a margin of at least one. */
    public static void outline(Composite composite) {
        composite.addListener(SWT.Resize, event -> composite.redraw());
        composite.addPaintListener(event -> {
            Point size = composite.getSize();
            event.gc.setForeground(Palette.LINE);
            event.gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
        });
    }

    public static Label label(Composite parent, String text) {
        return label(parent, text, SWT.NONE);
    }

    /** Explanatory words, which wrap. */
    public static Label note(Composite parent, String text) {
        Label note = label(parent, text, SWT.WRAP);
        note.setForeground(Palette.MUTED);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(note);
        return note;
    }

    /** Words that follow the model, on one line. */
    public static Label live(Composite parent, Supplier<String> text) {
        Label label = label(parent, text.get());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        label.addListener(
                SWT.MouseEnter,
                event -> label.setToolTipText(
                        label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > label.getSize().x ? label.getText() : null));
        Bound.attach(label, () -> setText(label, text.get()));
        return label;
    }

    /** Sets a label's words as they are: SWT would take an ampersand for a mnemonic. */
    public static void setText(Label label, String text) {
        String escaped = text.replace("&", "&&");
        if (!label.getText().equals(escaped)) {
            label.setText(escaped);
        }
    }

    private static Label label(Composite parent, String text, int style) {
        Label label = new Label(parent, style);
        label.setBackground(parent.getBackground());
        label.setForeground(Palette.INK);
        setText(label, text);
        return label;
    }

    public static Button button(Composite parent, UserAction action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(action.label());
        button.setImage(action.icon().image());
        button.setEnabled(action.enabled().getAsBoolean());
        button.addListener(SWT.Selection, event -> action.run());
        Bound.attach(button, () -> button.setEnabled(action.enabled().getAsBoolean()));
        return button;
    }

    /** Flat buttons with icon and words. */
    public static ToolBar toolbar(Composite parent, UserAction... actions) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        bar.setBackground(parent.getBackground());
        bar.setForeground(Palette.INK);
        Bound.attach(bar, () -> {
            for (ToolItem item : bar.getItems()) {
                if (item.getData() instanceof UserAction action) {
                    item.setEnabled(action.enabled().getAsBoolean());
                }
            }
        });
        for (UserAction action : actions) {
            ToolItem item = tool(bar, action);
            item.setText(action.label());
            item.setToolTipText("");
        }
        return bar;
    }

    /** Adds a button that shows only its icon. */
    public static ToolItem tool(ToolBar bar, UserAction action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(action.icon().image());
        item.setToolTipText(action.label());
        item.setData(action);
        item.setEnabled(action.enabled().getAsBoolean());
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Gives a control a context menu whose items are asked for each time that it opens. */
    public static void contextMenu(Control control, Supplier<List<UserAction>> actions) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> fill(menu, actions.get()));
        control.setMenu(menu);
    }

    /** Opens a menu at the pointer. */
    public static void popUp(Control control, List<UserAction> actions) {
        if (control.getData(Menu.class.getName()) instanceof Menu earlier) {
            earlier.dispose();
        }
        Menu menu = new Menu(control);
        control.setData(Menu.class.getName(), menu);
        fill(menu, actions);
        menu.setVisible(true);
    }

    private static void fill(Menu menu, List<UserAction> actions) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        for (UserAction action : actions) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(action.label().replace("&", "&&"));
            item.setImage(action.icon().image());
            item.setEnabled(action.enabled().getAsBoolean());
            item.addListener(SWT.Selection, event -> action.run());
        }
    }

    /** The text, cut short with an ellipsis if it is wider than so many pixels in the font of the context. */
    public static String shorten(GC gc, String text, int width) {
        String line = text.length() > 300 ? text.substring(0, 300) : text;
        line = line.replace('\n', ' ');
        int full = gc.stringExtent(line).x;
        if (full <= width) {
            return line;
        }
        int length = line.length() * Math.max(0, width) / full;
        while (length > 0 && gc.stringExtent(line.substring(0, length) + "…").x > width) {
            length--;
        }
        return line.substring(0, length) + "…";
    }
}
