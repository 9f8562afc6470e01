package org.etalon.ui.grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Values;

/** One column of a {@link Grid} whose rows are of type {@code R}. It is read-only until it is given a setter. */
public final class Column<R> {

    final String title;
    final int width;
    final Function<R, ?> getter;
    String group = "";
    int alignment = SWT.LEFT;
    boolean live;
    boolean free;
    boolean check;
    BiConsumer<R, String> setter = (row, text) -> {};
    Predicate<R> editable = row -> false;
    Predicate<R> naming = row -> false;
    Predicate<R> muted = row -> false;
    Function<R, List<String>> choices = row -> List.of();
    Function<R, @Nullable Mark> mark = row -> null;
    Function<R, @Nullable Icon> icon = row -> null;
    Function<R, String> tip = row -> "";
    Function<R, String> hint = row -> "";
    ToDoubleFunction<R> bar = row -> 0;
    ToIntFunction<R> indent = row -> 0;

    /**
     * @param width the least width in points; spare room is shared in proportion to it
     * @param getter gives any value that {@link Values#text} shows
     */
    public Column(String title, int width, Function<R, ?> getter) {
        this.title = title;
        this.width = width;
        this.getter = getter;
    }

    /** Edits an attribute of text, a count, a decimal, decimals or a date, in the rows that have it. */
    public static <R extends EObject> Column<R> of(String title, int width, EAttribute attribute) {
        Predicate<R> has = attribute.getEContainingClass()::isInstance;
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        Column<R> column = new Column<R>(title, width, row -> has.test(row) ? row.eGet(attribute) : null)
                .edit((row, text) -> Values.set(row, attribute, text))
                .when(has);
        return type == BigDecimal.class || type == int.class ? column.right() : column;
    }

    /** Edits a label of the model in the user's language. */
    public static <R extends EObject> Column<R> label(String title, int width, EReference label) {
        return new Column<R>(title, width, row -> row.eGet(label))
                .edit((row, text) -> Values.setLabel(row, label, Language.current(), text));
    }

    /** Edits by choosing from a list. */
    public static <R, T> Column<R> choice(
            String title,
            int width,
            List<T> options,
            Function<T, String> name,
            Function<R, T> getter,
            BiConsumer<R, T> setter) {
        return new Column<R>(
                        title,
                        width,
                        row -> Optional.ofNullable(getter.apply(row)).map(name).orElse(""))
                .edit((row, text) -> setter.accept(row, Values.<T>choice(text, options, name)))
                .choices(row -> options.stream().map(name).toList());
    }

    /** A check box. */
    public static <R> Column<R> check(String title, int width, Predicate<R> getter, BiConsumer<R, Boolean> setter) {
        Column<R> column = new Column<R>(title, width, getter::test)
                .edit((row, text) -> setter.accept(row, Boolean.parseBoolean(text.strip())));
        column.check = true;
        return column;
    }

    /** The setter runs inside a command, gets the text as typed, and refuses it with a {@link BadInputException}. */
    public Column<R> edit(BiConsumer<R, String> newSetter) {
        setter = newSetter;
        editable = row -> true;
        return this;
    }

    /** Limits editing to some rows. Call it after {@link #edit}. */
    public Column<R> when(Predicate<R> rows) {
        editable = editable.and(rows);
        return this;
    }

    /** Says that in some rows this is a name which formulas use. A pasted block must agree with it. */
    public Column<R> naming(Predicate<R> rows) {
        naming = rows;
        return this;
    }

    /** Changes the model at every keystroke, and not only when the cell is left. */
    public Column<R> live() {
        live = true;
        return this;
    }

    /** Offers a list; typing picks from it. */
    public Column<R> choices(Function<R, List<String>> offered) {
        choices = offered;
        return this;
    }

    /** Offers a list, and takes any other text too. */
    public Column<R> suggest(Function<R, List<String>> offered) {
        free = true;
        return choices(offered);
    }

    /** A heading above this column and its neighbours of the same group. */
    public Column<R> group(String heading) {
        group = heading;
        return this;
    }

    /** Aligns at the right, as numbers are. */
    public Column<R> right() {
        alignment = SWT.RIGHT;
        return this;
    }

    public Column<R> centre() {
        alignment = SWT.CENTER;
        return this;
    }

    public Column<R> mark(Function<R, @Nullable Mark> marks) {
        mark = marks;
        return this;
    }

    public Column<R> icon(Function<R, @Nullable Icon> icons) {
        icon = icons;
        return this;
    }

    public Column<R> tip(Function<R, String> tips) {
        tip = tips;
        return this;
    }

    /** Grey words for an empty cell, such as the value that holds by default. */
    public Column<R> hint(Function<R, String> hints) {
        hint = hints;
        return this;
    }

    /** Writes some cells in grey, as figures that nobody typed or read. */
    public Column<R> muted(Predicate<R> rows) {
        muted = rows;
        return this;
    }

    /** Draws a bar behind the text, over a share of the width from 0 to 1. */
    public Column<R> bar(ToDoubleFunction<R> shares) {
        bar = shares;
        return this;
    }

    /** Indents the text by so many levels. */
    public Column<R> indent(ToIntFunction<R> levels) {
        indent = levels;
        return this;
    }

    /** The heading's lines. Beside groups there is room for two, and a unit in brackets takes the second. */
    List<String> lines(boolean besideGroups) {
        return besideGroups && group.isEmpty() ? List.of(title.split(" (?=\\()", 2)) : List.of(title);
    }

    public String title() {
        return group.isEmpty() ? title : group + " " + title;
    }

    public String text(R row) {
        return Values.text(getter.apply(row));
    }

    public @Nullable Mark markOf(R row) {
        return mark.apply(row);
    }
}
