package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.etalon.base.Messages;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.register.Lab;
import org.etalon.lab.tables.Listing;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** A list from the laboratory's database, which is read in the background and again whenever its screen is refreshed. */
final class Register<T> {

    /** Finds rows, on another thread. */
    @FunctionalInterface
    interface Source<T> {
        List<T> find(Lab lab, String text, int limit);
    }

    /** Finds the first rows in the order of a column, which it is given by name. On another thread. */
    @FunctionalInterface
    interface Sorter<T> {
        List<T> find(Lab lab, String text, Sorting<String> sorting, int limit);
    }

    private static final Messages MESSAGES = Messages.of(Register.class);
    private static final int MOST_ROWS = 1000;
    private static final int PAUSE_MILLISECONDS = 150;

    private final String title;
    private final Listing<T> listing;
    private final Source<T> source;
    private final List<Runnable> listeners = new ArrayList<>();
    private Listing<T> shown;
    private List<T> rows = List.of();
    private String text = "";
    private String marked = "";
    private Function<T, @Nullable Mark> mark = row -> null;
    private @Nullable Grid<T> grid;
    private @Nullable Text search;
    private Runnable reload = () -> {};
    private String shownText = "";
    private boolean refused;
    private boolean refreshed;
    private boolean painted = true;
    private Runnable afterPainting = () -> {};
    private boolean limited = true;
    private Optional<Sorter<T>> sorter = Optional.empty();
    private Optional<Sorting<String>> sorting = Optional.empty();
    private Optional<Sorting<String>> shownSorting = Optional.empty();

    Register(String title, Listing<T> listing, Source<T> source) {
        this.title = title;
        this.listing = listing;
        this.shown = listing;
        this.source = source;
    }

    /** A list that is always shown whole, and is searched in memory. */
    static <T> Register<T> whole(String title, Listing<T> listing, Function<Lab, List<T>> all) {
        Register<T> register =
                new Register<>(title, listing, (lab, text, limit) -> listing.matching(all.apply(lab), text));
        register.limited = false;
        return register;
    }

    /** Shows only some columns. An export has them all. */
    Register<T> showing(String... columns) {
        shown = listing.only(columns);
        return this;
    }

    Register<T> marking(String column, Function<T, @Nullable Mark> marks) {
        marked = column;
        mark = marks;
        return this;
    }

    /** Lets the user sort all that the search finds, also beyond what is shown. For a list that can be read whole. */
    Register<T> sortable() {
        return sortedBy((lab, words, order, limit) -> order.first(
                source.find(lab, words, Integer.MAX_VALUE),
                listing.only(order.field()).columns().getFirst()::text,
                limit));
    }

    Register<T> sortedBy(Sorter<T> store) {
        sorter = Optional.of(store);
        return this;
    }

    /** What is asked for now, to be read on another thread. */
    private Supplier<List<T>> query(int limit) {
        String wanted = text;
        Optional<Sorting<String>> order = sorting;
        return () -> order.isPresent()
                ? sorter.orElseThrow().find(Labs.open(), wanted, order.get(), limit)
                : source.find(Labs.open(), wanted, limit);
    }

    /** Adds a search box, and returns the row that it is in, which has room for one more control. */
    Composite createSearch(Composite parent, String initial) {
        Composite row = Widgets.row(parent, 2);
        Text box = Form.fill(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), MESSAGES.get("search"));
        box.setMessage(MESSAGES.get("search"));
        box.setText(initial);
        text = initial;
        search = box;
        box.addModifyListener(event -> {
            text = box.getText();
            reload();
        });
        return row;
    }

    Grid<T> createGrid(Composite parent, String whenEmpty) {
        Grid<T> made =
                Grids.of(parent, shown, () -> rows, marked, mark).onSelect(row -> listeners.forEach(Runnable::run));
        grid = made;
        Optional.<Text>ofNullable(search).ifPresent(made::steeredFrom);
        if (sorter.isPresent()) {
            made.sortedBy(order -> {
                sorting = Optional.of(
                        new Sorting<>(shown.columns().get(order.column()).name(), order.descending()));
                reload();
            });
        }
        Banner banner = new Banner(parent);
        Background loader = new Background(parent);
        reload = () -> {
            String wanted = text;
            Supplier<List<T>> query = query(MOST_ROWS + 1);
            loader.start(
                    title,
                    wanted.isEmpty() || !isStale() ? 0 : PAUSE_MILLISECONDS,
                    monitor -> query.get(),
                    found -> {
                        shownText = wanted;
                        refused = false;
                        boolean cut = limited && found.size() > MOST_ROWS;
                        banner.show(cut ? Optional.of(Mark.info(MESSAGES.get("more", MOST_ROWS))) : Optional.empty());
                        made.whenEmpty(wanted.isBlank() ? whenEmpty : MESSAGES.get("noMatch"));
                        show(made, cut ? found.subList(0, MOST_ROWS) : found);
                        painted = false;
                    },
                    refusal -> {
                        refused = true;
                        banner.show(Mark.error(refusal.getMessage()));
                        made.whenEmpty("");
                        show(made, List.of());
                    });
        };
        Bound.attach(parent, () -> {
            // A page that opens is refreshed several times in one event.
            if (!refreshed) {
                refreshed = true;
                Background.onUi(() -> refreshed = false);
                reload();
            }
        });
        made.table().addListener(SWT.Paint, event -> {
            if (!painted) {
                painted = true;
                Background.onUi(parent, afterPainting);
            }
        });
        Labs.follow(parent, this::reload);
        return made;
    }

    private void show(Grid<T> made, List<T> found) {
        rows = found;
        made.refresh();
        if ((made.selected().isEmpty() || !shownSorting.equals(sorting)) && !found.isEmpty()) {
            made.select(found.getFirst());
        }
        shownSorting = sorting;
        listeners.forEach(Runnable::run);
        refreshActions(made.control().getParent());
    }

    private static void refreshActions(Control control) {
        if (control instanceof ToolBar) {
            Bound.refreshAll(control);
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Register::refreshActions);
        }
    }

    void reload() {
        reload.run();
    }

    /** Whether the rows are still those of an earlier search. */
    boolean isStale() {
        return !shownText.equals(text);
    }

    /** Whether there are no rows because they could not be read, which is not the same as there being none. */
    boolean wasRefused() {
        return refused;
    }

    List<T> rows() {
        return rows;
    }

    Optional<T> selected() {
        Grid<T> made = grid;
        return made == null ? Optional.empty() : made.selected();
    }

    /** The listener runs when another row is selected, and when the rows have been read. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The work runs whenever rows that have just been read are on the screen. */
    void afterPainting(Runnable work) {
        afterPainting = work;
    }

    /** An action on the selected row. */
    UserAction action(String label, Icon icon, Consumer<T> work) {
        return new UserAction(
                label, icon, () -> selected().isPresent(), () -> selected().ifPresent(work));
    }

    /** Writes all that the search finds, also beyond what is shown, as a spreadsheet. */
    UserAction export() {
        return new UserAction(MESSAGES.get("export"), Icon.EXPORT, () -> !rows.isEmpty(), () -> {
            Supplier<List<T>> all = query(Integer.MAX_VALUE);
            Dialogs.export(MESSAGES.get("export"), title, file -> listing.write(all.get(), file), "xlsx", "csv");
        });
    }
}
