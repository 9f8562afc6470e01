package org.etalon.ui.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Widgets;

/**
 * Uses the workbench from a test's thread as a user would: by the words on the screen. It looks only at visible
 * controls, of the dialog in front if there is one, and waits for a control to appear.
 */
public final class Ui {

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("etalon.patience", 90));
    private static final Queue<Path> FILES = new ConcurrentLinkedQueue<>();

    private Ui() {}

    /** Reads something on the UI thread. */
    public static <T> T call(Supplier<T> query) {
        return display().syncCall(query::get);
    }

    /** Does something on the UI thread, and returns when it is done or has opened a dialog. */
    public static void run(Runnable work) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        AtomicReference<Shell> before = new AtomicReference<>();
        display().asyncExec(() -> {
            before.set(front());
            try {
                work.run();
                done.complete(true);
            } catch (RuntimeException | AssertionError e) {
                done.completeExceptionally(e);
            }
        });
        await(
                "the work to end",
                () -> done.isDone() || (before.get() != null && isDialogOpenNow() && front() != before.get()));
        done.getNow(true);
        for (int i = 0; i < 3; i++) {
            display().syncExec(() -> {});
        }
    }

    /** Waits until a condition, which is tested on the UI thread, holds. */
    public static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!call(condition::getAsBoolean)) {
            if (System.nanoTime() > end) {
                throw new AssertionError(
                        "Waited in vain for " + what + ". On the screen: " + words().replace("\n", " | "));
            }
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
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
        CTabItem tab = find(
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
        return find(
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
        run(() -> {
            if (!field.isEnabled() || (field instanceof Text box && !box.getEditable())) {
                throw new AssertionError("The field is read-only");
            }
            for (int length = Math.min(1, text.length()); length <= text.length(); length++) {
                switch (field) {
                    case Combo combo -> combo.setText(text.substring(0, length));
                    case StyledText styled -> styled.setText(text.substring(0, length));
                    default -> ((Text) field).setText(text.substring(0, length));
                }
            }
        });
    }

    /** What a field shows. */
    public static String text(String label) {
        Control field = field(label);
        return call(() -> wordsOf(field).findFirst().orElse(""));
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
        Widget widget = find("the button " + label, () -> button(label));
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
        return call(() -> button(label).isPresent());
    }

    private static Optional<Widget> button(String label) {
        return controls(Control.class)
                .filter(Control::isEnabled)
                .<Widget>flatMap(control -> switch (control) {
                    case Button button when button.getText().equals(label) -> Stream.of(button);
                    case ToolBar bar ->
                        Stream.of(bar.getItems())
                                .filter(item -> item.isEnabled()
                                        && (label.equals(item.getText()) || label.equals(item.getToolTipText())));
                    case Canvas tile when label.equals(tile.getData(Form.class.getName())) -> Stream.of(tile);
                    default -> Stream.empty();
                })
                .findFirst();
    }

    /** Chooses from the menu bar, as in {@code menu("Edit", "Undo")}. */
    public static void menu(String title, String label) {
        run(() -> pick(item(window().getMenuBar(), title).getMenu(), label));
    }

    /** Chooses from a control's context menu. */
    public static void contextMenu(Control control, String label) {
        run(() -> pick(control.getMenu(), label));
    }

    /** Chooses from the menu that a button has just opened with {@link Widgets#popUp}. */
    public static void pick(String label) {
        Menu menu = find(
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
            pick(menu, label);
        });
    }

    private static void pick(Menu menu, String label) {
        MenuItem item = item(menu, label);
        if (!item.isEnabled()) {
            throw new AssertionError(label + " is disabled");
        }
        menu.notifyListeners(SWT.Hide, new Event());
        item.notifyListeners(SWT.Selection, new Event());
    }

    private static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu item " + label));
    }

    /** Selects a node of the navigator and opens it. */
    public static void openNode(String label) {
        Tree tree = node(label);
        run(() -> tree.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Selects a node of the navigator and returns its tree. */
    public static Tree node(String label) {
        TreeItem item = find(
                "the node " + label,
                () -> controls(Tree.class)
                        .flatMap(tree -> items(tree.getItems()))
                        .filter(candidate -> candidate.getText().equals(label))
                        .findFirst());
        return call(() -> {
            item.getParent().setSelection(item);
            return item.getParent();
        });
    }

    private static Stream<TreeItem> items(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    /** The first grid that has a column with this title. */
    public static GridDriver grid(String column) {
        return new GridDriver(find(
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
        return find("a " + type.getSimpleName(), () -> controls(type).findFirst());
    }

    /** Sends a key, such as {@code SWT.CR} or {@code 'v'}, to a control. On the UI thread. */
    public static void key(Control control, int key, int modifiers) {
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Presses a key through the window system, so that it goes where a user's would, or nowhere. */
    public static void press(int key, int modifier) {
        await("a control with the keyboard", () -> {
            Control focused = display().getFocusControl();
            return focused != null && focused.getShell() == front();
        });
        run(() -> {
            post(SWT.KeyDown, modifier);
            post(SWT.KeyDown, key);
            post(SWT.KeyUp, key);
            post(SWT.KeyUp, modifier);
        });
    }

    /** Presses the key of each character in turn. For digits, small letters, the point and Tab. */
    public static void keys(String text) {
        text.chars().forEach(key -> press(key, SWT.NONE));
    }

    private static void post(int type, int key) {
        if (key != SWT.NONE) {
            Event event = new Event();
            event.type = type;
            event.keyCode = key;
            event.character = key < ' ' || key > '~' ? 0 : (char) key;
            display().post(event);
        }
    }

    /** Clicks a point of a control, once or twice. */
    public static void mouse(Control control, int x, int y, int clicks) {
        run(() -> {
            for (int type : clicks == 1
                    ? List.of(SWT.MouseDown, SWT.MouseUp)
                    : List.of(SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp)) {
                Event event = new Event();
                event.button = 1;
                event.count = clicks;
                event.x = x;
                event.y = y;
                if (!control.isDisposed()) {
                    control.notifyListeners(type, event);
                }
            }
        });
    }

    /** The answer to the next file dialog, which is not shown. Without one it counts as cancelled. */
    public static void chooseFile(Path file) {
        FILES.add(file);
    }

    static @Nullable String nextFile() {
        return Objects.toString(FILES.poll(), null);
    }

    public static boolean isDialogOpen() {
        return call(Ui::isDialogOpenNow);
    }

    private static boolean isDialogOpenNow() {
        return front() != window();
    }

    /** All the words in labels, fields, buttons and trees that can be seen, one control a line. */
    public static String words() {
        return call(() -> controls(Control.class)
                .flatMap(Ui::wordsOf)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }

    private static Stream<String> wordsOf(Control control) {
        return switch (control) {
            case Label label -> Stream.of(label.getText().replace("&&", "&"));
            case CLabel label -> Stream.ofNullable(label.getText());
            case Text text -> Stream.of(text.getText());
            case StyledText text -> Stream.of(text.getText());
            case Combo combo -> Stream.of(combo.getText());
            case Button button -> Stream.of(button.getText());
            case ToolBar bar -> Stream.of(bar.getItems()).map(ToolItem::getText);
            case Tree tree -> items(tree.getItems()).map(TreeItem::getText);
            default -> Stream.ofNullable((String) control.getData(Form.class.getName()));
        };
    }

    /** The dialog in front, or else the window. On the UI thread. */
    public static Shell front() {
        Shell front = window();
        for (Shell shell : display().getShells()) {
            boolean modal = (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0;
            if (modal && shell.isVisible() && depth(shell) >= depth(front)) {
                front = shell;
            }
        }
        return front;
    }

    private static int depth(Composite shell) {
        return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
    }

    /** The visible controls of a class. On the UI thread. */
    public static <C extends Control> Stream<C> controls(Class<C> type) {
        return below(front()).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Control> below(Control control) {
        return !control.getVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Stream.of(parent.getChildren()).flatMap(Ui::below)
                                : Stream.empty());
    }

    private static <T> T find(String what, Supplier<Optional<T>> search) {
        AtomicReference<Optional<T>> found = new AtomicReference<>();
        await(what, () -> found.updateAndGet(last -> search.get()).isPresent());
        return found.get().orElseThrow();
    }

    private static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    private static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }
}
