package org.etalon.ui.budget;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Numbers;
import org.etalon.table.ReadOptions;
import org.etalon.ui.Page;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.Naming;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.budget.state.Figures;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.link.IncludedBudgets;
import org.etalon.uncertainty.table.BudgetFiles;
import org.etalon.uncertainty.table.ImportedBudget;

/** The copies of other budgets that this one builds on, with what each of their inputs adds here. */
final class IncludedPage extends Page {

    private static final Messages MESSAGES = Messages.of(IncludedPage.class);

    private final BudgetState state;
    private final IncludedBudgets included;

    IncludedPage(BudgetState state) {
        super(MESSAGES.get("page.included"));
        this.state = state;
        included = new IncludedBudgets(state.budget());
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof EObject part
                && state.budget().getIncluded().stream().anyMatch(other -> EcoreUtil.isAncestor(other, part));
    }

    @Override
    protected void create(Composite parent) {
        new FormulaBar(parent, state);
        List<Grid<EObject>> grid = new ArrayList<>();
        UserAction take = action(
                        "included.take",
                        Icon.ADD,
                        () -> take(grid.getFirst().selected().orElseThrow()))
                .when(() -> grid.stream()
                        .anyMatch(rows -> rows.selected()
                                .filter(row -> !(row instanceof Budget))
                                .isPresent()));
        UserAction renew = action(
                        "included.renew", Icon.REFRESH, () -> renew(owner(grid).orElseThrow()))
                .when(() -> owner(grid).isPresent());
        UserAction remove = action(
                        "included.remove", Icon.REMOVE, () -> remove(owner(grid).orElseThrow()))
                .when(() -> owner(grid).filter(other -> !included.isUsed(other)).isPresent());
        UserAction add = action("included.add", Icon.IMPORT, () -> choose().ifPresent(this::include));
        Composite card = Widgets.grow(Widgets.card(parent, MESSAGES.get("included.title"), add, take, renew, remove));
        grid.add(new Grid<EObject>(card, this::rows)
                .columns(columns())
                .strong(Budget.class::isInstance)
                .whenEmpty(MESSAGES.get("included.empty"))
                .menu(() -> List.of(add, take, renew, remove)));
        grid.getFirst().onSelect(row -> Bound.refreshAll(card));
    }

    private UserAction action(String key, Icon icon, Runnable work) {
        return new UserAction(MESSAGES.get(key), icon, () -> !state.edits().isReadOnly(), work);
    }

    private static Optional<Budget> owner(List<Grid<EObject>> grid) {
        return grid.stream()
                .flatMap(rows -> rows.selected().stream())
                .map(row -> (Budget) (row instanceof Budget ? row : row.eContainer()))
                .findFirst();
    }

    private List<EObject> rows() {
        List<EObject> rows = new ArrayList<>();
        for (Budget other : state.budget().getIncluded()) {
            rows.add(other);
            rows.addAll(other.getOutputs());
            rows.addAll(other.getInputs());
        }
        return rows;
    }

    private List<Column<EObject>> columns() {
        return List.of(
                new Column<EObject>(MESSAGES.get("column.name"), 150, IncludedPage::name)
                        .indent(row -> row instanceof Budget ? 0 : 1)
                        .mark(row -> state.figures().mark(row)),
                new Column<EObject>(MESSAGES.get("included.what"), 360, IncludedPage::description),
                new Column<EObject>(
                                MESSAGES.get("column.value"),
                                120,
                                row -> state.figures()
                                        .input(row)
                                        .map(input -> Numbers.text(input.value(), 8) + " " + input.unit())
                                        .orElse(""))
                        .right(),
                new Column<EObject>(
                                MESSAGES.get("column.contribution"),
                                90,
                                row -> state.figures()
                                        .contribution(row)
                                        .map(Figures::compact)
                                        .orElse(""))
                        .right(),
                new Column<EObject>(
                                MESSAGES.get("column.share"),
                                80,
                                row -> state.figures().shareText(row))
                        .right()
                        .bar(row -> Math.clamp(state.figures().share(row).orElse(0.0), 0, 1)));
    }

    private static String name(EObject row) {
        return Values.text(
                switch (row) {
                    case Budget other -> other.getName();
                    case Output output -> output.getName();
                    default -> ((Input) row).getName();
                });
    }

    private static String description(EObject row) {
        return switch (row) {
            case Budget other -> Values.text(other.getFile());
            case Output output -> "= " + output.getFormula();
            case Input input when input.getBudget() != null -> "= " + input.getBudget() + "." + input.getQuantity();
            default -> Labels.text(((Input) row).getLabel()).get();
        };
    }

    private static Optional<Path> choose() {
        return Dialogs.openFile(MESSAGES.get("included.add"), "budget", "xlsx", "csv");
    }

    private void include(Path file) {
        String name = BudgetFiles.nameOf(file);
        if (included.named(name).isEmpty()
                || Dialogs.confirm(MESSAGES.get("included.replace", name), MESSAGES.get("included.renew"))) {
            include(file, name);
        }
    }

    private void include(Path file, String name) {
        ImportedBudget other = BudgetFiles.read(file, ReadOptions.DETECT);
        state.edits()
                .change(MESSAGES.get("included.add"), () -> included.include(other.budget(), name, file.toString()));
        other.notes().stream()
                .findFirst()
                .ifPresent(note -> StatusLine.info(note.message().get()));
    }

    /** The user confirms the file: a document that came from elsewhere must not choose what is opened. */
    private void renew(Budget other) {
        String last = Values.text(other.getFile());
        boolean again = !last.isEmpty()
                && Dialogs.confirm(MESSAGES.get("included.renewFrom", last), MESSAGES.get("included.renew"));
        if (again || last.isEmpty()) {
            existing(last).or(IncludedPage::choose).ifPresent(file -> include(file, other.getName()));
        }
    }

    private static Optional<Path> existing(String file) {
        try {
            return Optional.of(Path.of(file)).filter(Path::isAbsolute).filter(Files::isRegularFile);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    private void remove(Budget other) {
        state.edits().change(MESSAGES.get("included.remove"), () -> EcoreUtil.remove(other));
    }

    /** A new input that stands for the row's quantity. */
    private void take(EObject row) {
        Budget budget = state.budget();
        String name = Naming.free(
                name(row),
                "_",
                Stream.concat(
                        budget.getInputs().stream().map(Input::getName),
                        budget.getOutputs().stream().map(Output::getName)));
        state.change(MESSAGES.get("included.take"), () -> {
            Input input = BudgetEdits.addInput(budget, name);
            input.setUnit(null);
            included.link(input, ((Budget) row.eContainer()).getName(), name(row));
            return input;
        });
        StatusLine.info(MESSAGES.get("included.taken", name));
    }
}
