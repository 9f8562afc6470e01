package org.etalon.ui.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.Documents;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.ui.Editors;
import org.etalon.ui.Page;
import org.etalon.ui.budget.diagram.CauseDiagram;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The budgets that a procedure holds. Each opens in the budget editor. */
final class BudgetsPage extends Page {

    private static final Messages MESSAGES = Messages.of(BudgetsPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;
    private Supplier<Optional<Budget>> selected = Optional::empty;

    BudgetsPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.budgets"));
        this.editor = editor;
        this.procedure = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Budget || place instanceof Input || place instanceof Component;
    }

    @Override
    protected boolean reveal(Object place) {
        if (place instanceof Budget) {
            return super.reveal(place);
        }
        Budget budget =
                (Budget) BudgetEdits.inputOf((EObject) place).orElseThrow().eContainer();
        editor.openPart(budget, Values.text(budget.getName())).reveal(place);
        return true;
    }

    @Override
    protected void create(Composite parent) {
        SashForm sash = Widgets.split(parent, SWT.VERTICAL);
        PartTable<Budget> table = new PartTable<>(
                        sash,
                        editor,
                        MESSAGES.get("page.budgets"),
                        procedure::getBudgets,
                        this::additions,
                        new UserAction(
                                MESSAGES.get("budget.open"),
                                Icon.BUDGET,
                                () -> selected.get().isPresent(),
                                () -> selected.get().ifPresent(editor::open)),
                        new UserAction(
                                MESSAGES.get("budgets.copy"),
                                Icon.DUPLICATE,
                                () -> selected.get().isPresent(),
                                () -> selected.get()
                                        .ifPresent(budget -> Editors.duplicate(budget, Values.text(budget.getName())))))
                .removesBy(ProcedureEdits::removeBudget);
        selected = table::selected;
        table.grid()
                .columns(List.of(
                        table.name(110),
                        Column.<Budget>label(MESSAGES.get("title"), 200, BudgetPackage.Literals.BUDGET__LABEL),
                        new Column<Budget>(
                                MESSAGES.get("formula"),
                                200,
                                budget -> budget.getOutputs().stream()
                                        .findFirst()
                                        .map(output -> output.getName() + " = " + Values.text(output.getFormula()))
                                        .orElse("")),
                        new Column<Budget>(MESSAGES.get("budgets.usedBy"), 300, this::users)
                                .hint(budget -> MESSAGES.get("budgets.unused"))))
                .onOpen(editor::open)
                .whenEmpty(MESSAGES.get("budgets.empty"));
        Composite preview = Widgets.card(sash, MESSAGES.get("budgets.preview"));
        Widgets.grow(new Swap<>(
                        preview,
                        table::selected,
                        (body, budget) ->
                                budget.ifPresent(found -> CauseDiagram.preview(body, found, () -> editor.open(found))))
                .control());
        Widgets.divide(sash, "procedureBudgets", 34, 66);
    }

    private String users(Budget budget) {
        return org.etalon.base.Text.list(ProcedureEdits.results(procedure)
                        .filter(result -> Objects.equals(result.getBudget(), budget.getName()))
                        .map(result -> org.etalon.base.Text.of(title(result)))
                        .toList())
                .get();
    }

    private static String title(Result result) {
        return MESSAGES.get(
                "results.addTo",
                StepKind.title((Step) result.eContainer()),
                Labels.text(result.getLabel(), result.getQuantity()));
    }

    private List<UserAction> additions(PartTable<Budget> table) {
        List<UserAction> actions = new ArrayList<>();
        ProcedureEdits.results(procedure)
                .filter(result -> editor.budgetOf(result).isEmpty() && result.eContainer() instanceof Points)
                .forEach(result -> actions.add(new UserAction(
                        MESSAGES.get("budgets.for", title(result)), Icon.ADD, editor.budgetAction(result)::run)));
        actions.add(table.adding(
                MESSAGES.get("budgets.blank"), () -> ProcedureEdits.addBudget(procedure, BudgetEdits.create(null))));
        actions.add(new UserAction(
                MESSAGES.get("budgets.fromFile"),
                Icon.IMPORT,
                () -> Dialogs.openFile(MESSAGES.get("budgets.fromFile"), "budget")
                        .ifPresent(file -> {
                            Budget budget = Documents.load(file, Budget.class);
                            table.adding(
                                            MESSAGES.get("budgets.fromFile"),
                                            () -> ProcedureEdits.addBudget(procedure, budget))
                                    .run();
                        })));
        return actions;
    }
}
