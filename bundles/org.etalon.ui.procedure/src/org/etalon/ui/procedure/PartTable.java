package org.etalon.ui.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** A card with a table of a procedure's parts, and the buttons that add, remove and order them. */
final class PartTable<R extends EObject> {

    private static final Messages MESSAGES = Messages.of(PartTable.class);

    private final ProcedureEditor editor;
    private final Supplier<? extends List<? extends R>> rows;
    private final Composite card;
    private final Grid<R> grid;
    private Consumer<R> remover = EcoreUtil::remove;
    private boolean ordered = true;
    private @Nullable R chosen;

    /** @param adding what the Add button offers; a menu opens if that is more than one thing */
    PartTable(
            Composite parent,
            ProcedureEditor editor,
            String title,
            Supplier<? extends List<? extends R>> rows,
            Function<PartTable<R>, List<UserAction>> adding,
            UserAction... more) {
        this.editor = editor;
        this.rows = rows;
        Edits edits = editor.edits();
        UserAction add = new UserAction(
                MESSAGES.get("add"),
                Icon.ADD,
                () -> !edits.isReadOnly() && !adding.apply(this).isEmpty(),
                () -> offer(adding.apply(this)));
        UserAction remove = Fields.action(
                        edits,
                        MESSAGES.get("remove"),
                        Icon.REMOVE,
                        () -> selected().ifPresent(remover))
                .when(() -> selected().isPresent());
        card = Widgets.card(
                parent,
                title,
                Stream.concat(Stream.of(more), Stream.of(add, remove)).toArray(UserAction[]::new));
        grid = new Grid<R>(card, edits, rows)
                .menu(() -> ordered
                        ? List.of(add, move("up", Icon.UP, -1), move("down", Icon.DOWN, 1), remove)
                        : List.of(add, remove));
        Fields.link(grid, this::selected, row -> {
            if (row != chosen) {
                chosen = row;
                editor.refresh();
            }
        });
    }

    /** A table whose Add button does one thing. */
    static <R extends EObject> PartTable<R> of(
            Composite parent,
            ProcedureEditor editor,
            String title,
            Supplier<? extends List<? extends R>> rows,
            Supplier<R> add) {
        return new PartTable<>(parent, editor, title, rows, table -> List.of(table.adding(MESSAGES.get("add"), add)));
    }

    /** An action that makes a row and selects it. */
    UserAction adding(String label, Supplier<? extends R> add) {
        return Fields.action(editor.edits(), label, Icon.ADD, () -> chosen = add.get());
    }

    PartTable<R> removesBy(Consumer<R> remove) {
        remover = remove;
        return this;
    }

    /** For rows whose order other data depend on. */
    PartTable<R> fixedOrder() {
        ordered = false;
        return this;
    }

    Composite card() {
        return card;
    }

    Grid<R> grid() {
        return grid;
    }

    /** Puts fields for the selected row under the table, so many side by side. */
    void details(int across, BiConsumer<Formulas, R> fields) {
        new Swap<>(
                card,
                this::selected,
                (body, row) -> row.ifPresent(found ->
                        fields.accept(new Formulas(editor, new Form(body, editor.edits(), across)), found)));
    }

    /** Gives the table columns for a row's name and its label in both languages, and further ones after them. */
    Grid<R> named(EReference label, List<Column<R>> further) {
        List<Column<R>> columns = new ArrayList<>(List.of(
                name(100),
                Fields.<R>labelColumn(130, label, Language.EN),
                Fields.<R>labelColumn(100, label, Language.ZH)));
        columns.addAll(further);
        return grid.columns(columns);
    }

    /** The row that was chosen last, or else the first. */
    Optional<R> selected() {
        List<? extends R> present = rows.get();
        R row = chosen;
        return row != null && present.contains(row)
                ? Optional.of(row)
                : present.isEmpty() ? Optional.empty() : Optional.of(present.getFirst());
    }

    /** The column of the name by which other parts refer to a row. It shows the row's findings. */
    Column<R> name(int width) {
        return new Column<R>(MESSAGES.get("name"), width, row -> row.eGet(Renaming.feature(row)))
                .edit((row, text) -> Renaming.rename(row, Values.text(Values.string(text.strip()))))
                .mark(editor::mark);
    }

    private UserAction move(String key, Icon icon, int places) {
        return Fields.action(
                        editor.edits(),
                        MESSAGES.get(key),
                        icon,
                        () -> selected().ifPresent(row -> {
                            chosen = row;
                            Models.move(row, places);
                        }))
                .when(() -> selected().isPresent());
    }

    private void offer(List<UserAction> actions) {
        if (actions.size() == 1) {
            actions.getFirst().run();
            grid.table().setFocus();
        } else {
            Widgets.popUp(card, actions);
        }
    }
}
