package org.etalon.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Widgets;

/**
 * Uses the workbench from a test's thread as a user would: by the words on the screen. It looks only at visible
 * controls, of the dialog in front if there is one, and waits for a control to appear. {@link Visible} finds,
 * {@link Events} acts and {@link UiThread} waits; tests need only this class.
 */
public final class Ui {

    private static final Queue<Path> FILES = new ConcurrentLinkedQueue<>();

    private Ui() {}

    /** Reads something on the UI thread. */
    public static <T> T call(Supplier<T> query) {
        return UiThread.call(query);
    }

    /** Does something on the UI thread, and returns when it is done or has opened a dialog. */
    public static void run(Runnable work) {
        UiThread.run(work);
    }

    /** Waits until a condition, which is tested on the UI thread, holds. */
    public static void await(String what, BooleanSupplier condition) {
        UiThread.await(what, condition);
    }

    /** Waits until all {@link Background} work has ended and been shown. */
    public static void awaitJobs() {
        for (int i = 0; i < 2; i++) {
            await("background work", () -> Job.getJobManager().find(Background.class).length == 0);
            run(() -> {});
        }
    }

    /** Waits until some words are on the screen. */
    public static void awaitWords(String part) {
        await("“" + part + "”", () -> words().contains(part));
    }

    public static <E extends DocumentEditor<?>> E open(Path file, Class<E> type) {
        run(() -> Editors.open(file));
        await("the editor of " + file, () -> Editors.editing(file).isPresent());
        return type.cast(call(() -> Editors.editing(file).orElseThrow()));
    }

    /** The editor in front. */
    public static <E extends DocumentEditor<?>> E editor(Class<E> type) {
        await(
                "a " + type.getSimpleName(),
                () -> Editors.active().filter(type::isInstance).isPresent());
        return type.cast(call(() -> Editors.active().orElseThrow()));
    }

    /** Brings a tab to the front. */
    public static void page(String title) {
        CTabItem tab = UiThread.find(
                "the tab " + title,
                () -> controls(CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .filter(item -> item.getText().equals(title))
                        .reduce((outer, inner) -> inner));
        run(() -> {
            tab.getParent().setSelection(tab);
            Event event = new Event();
            event.item = tab;
            tab.getParent().notifyListeners(SWT.Selection, event);
        });
    }

    /** The first control that a {@link Form} labels so. */
    public static Control field(String label) {
        return field(label, 0);
    }

    /** The n-th, from 0, of the controls that are labelled so. */
    public static Control field(String label, int index) {
        return UiThread.find(
                "the field " + label,
                () -> controls(Control.class)
                        .filter(control -> label.equals(control.getData(Form.class.getName())))
                        .skip(index)
                        .findFirst());
    }

    /** Replaces a field's text, character by character, and leaves the field. */
    public static void type(String label, String text) {
        Control field = field(label);
        typeWithoutLeaving(field, text);
        run(() -> {
            if (!field.isDisposed()) {
                field.notifyListeners(SWT.FocusOut, new Event());
            }
        });
    }

    public static void typeWithoutLeaving(Control field, String text) {
        Events.type(field, text);
    }

    /** What a field shows. */
    public static String text(String label) {
        Control field = field(label);
        return call(() -> Visible.wordsOf(field).findFirst().orElse(""));
    }

    /** Picks from a combo box. */
    public static void choose(String label, String option) {
        choose(field(label), option);
    }

    public static void choose(Control field, String option) {
        Combo combo = (Combo) field;
        run(() -> {
            if (combo.indexOf(option) < 0 || !combo.isEnabled()) {
                throw new AssertionError(option + " is not among " + List.of(combo.getItems()));
            }
            combo.select(combo.indexOf(option));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Presses the enabled button, check box, tool or tile that has these words or this tool tip. */
    public static void click(String label) {
        Widget widget = UiThread.find("the button " + label, () -> Visible.button(label));
        run(() -> {
            if (widget instanceof Button box && (box.getStyle() & (SWT.CHECK | SWT.TOGGLE | SWT.RADIO)) != 0) {
                box.setSelection(!box.getSelection());
            }
            if (widget instanceof ToolItem tool && (tool.getStyle() & SWT.CHECK) != 0) {
                tool.setSelection(!tool.getSelection());
            }
            if (widget instanceof Canvas tile) {
                key(tile, SWT.CR, SWT.NONE);
            } else {
                widget.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    public static boolean canClick(String label) {
        return call(() -> Visible.button(label).isPresent());
    }

    /** Chooses from the menu bar, as in {@code menu("Edit", "Undo")}. */
    public static void menu(String title, String label) {
        run(() -> Events.pick(Events.item(Visible.window().getMenuBar(), title).getMenu(), label));
    }

    /** Chooses from a control's context menu. */
    public static void contextMenu(Control control, String label) {
        run(() -> Events.pick(control.getMenu(), label));
    }

    /** Chooses from the menu that a button has just opened with {@link Widgets#popUp}. */
    public static void pick(String label) {
        Menu menu = UiThread.find(
                "a menu with " + label,
                () -> controls(Control.class)
                        .map(control -> control.getData(Menu.class.getName()))
                        .filter(Menu.class::isInstance)
                        .map(Menu.class::cast)
                        .filter(open -> !open.isDisposed()
                                && Stream.of(open.getItems())
                                        .anyMatch(item -> item.getText().equals(label)))
                        .findFirst());
        run(() -> {
            menu.setVisible(false);
            Events.pick(menu, label);
        });
    }

    /** Selects a node of the navigator and opens it. */
    public static void openNode(String label) {
        Tree tree = node(label);
        run(() -> tree.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Selects a node of the navigator and returns its tree. */
    public static Tree node(String label) {
        TreeItem item = UiThread.find(
                "the node " + label,
                () -> controls(Tree.class)
                        .flatMap(tree -> Visible.items(tree.getItems()))
                        .filter(candidate -> candidate.getText().equals(label))
                        .findFirst());
        return call(() -> {
            item.getParent().setSelection(item);
            return item.getParent();
        });
    }

    /** The first grid that has a column with this title. */
    public static GridDriver grid(String column) {
        return new GridDriver(UiThread.find(
                "a grid with the column " + column,
                () -> controls(Canvas.class)
                        .map(canvas -> canvas.getData(Grid.class.getName()))
                        .filter(Objects::nonNull)
                        .<Grid<?>>map(grid -> (Grid<?>) grid)
                        .filter(grid -> grid.columns().stream()
                                .anyMatch(each -> each.title().equals(column)))
                        .findFirst()));
    }

    /** The first visible control of a class. */
    public static <C extends Control> C control(Class<C> type) {
        return UiThread.find("a " + type.getSimpleName(), () -> controls(type).findFirst());
    }

    /** Sends a key, such as {@code SWT.CR} or {@code 'v'}, to a control. On the UI thread. */
    public static void key(Control control, int key, int modifiers) {
        Events.key(control, key, modifiers);
    }

    /** Presses a key through the window system, so that it goes where a user's would, or nowhere. */
    public static void press(int key, int modifier) {
        Events.press(key, modifier);
    }

    /** Presses the key of each character in turn. For digits, small letters, the point and Tab. */
    public static void keys(String text) {
        text.chars().forEach(key -> press(key, SWT.NONE));
    }

    /** Clicks a point of a control, once or twice. */
    public static void mouse(Control control, int x, int y, int clicks) {
        Events.mouse(control, x, y, clicks);
    }

    /** The answer to the next file dialog, which is not shown. Without one it counts as cancelled. */
    public static void chooseFile(Path file) {
        FILES.add(file);
    }

    static @Nullable String nextFile() {
        return Objects.toString(FILES.poll(), null);
    }

    public static boolean isDialogOpen() {
        return call(Visible::isDialogOpen);
    }

    /** All the words in labels, fields, buttons and trees that can be seen, one control a line. */
    public static String words() {
        return call(Visible::words);
    }

    /** The dialog in front, or else the window. On the UI thread. */
    public static Shell front() {
        return Visible.front();
    }

    /** The visible controls of a class. On the UI thread. */
    public static <C extends Control> Stream<C> controls(Class<C> type) {
        return Visible.controls(type);
    }
}
