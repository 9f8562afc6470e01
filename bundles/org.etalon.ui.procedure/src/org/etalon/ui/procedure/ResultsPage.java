package org.etalon.ui.procedure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Limit;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.Step;
import org.etalon.ui.Page;
import org.etalon.ui.budget.formula.FormulaField;
import org.etalon.ui.budget.formula.Lexicon;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.Renaming;
import org.etalon.ui.procedure.edit.ResultKind;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The results of all items, with the formula, the limits and the budget of the selected one. */
final class ResultsPage extends Page {

    private static final Messages MESSAGES = Messages.of(ResultsPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;
    private final Edits edits;

    ResultsPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.results"));
        this.editor = editor;
        this.procedure = editor.document();
        this.edits = editor.edits();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Result || place instanceof Limit;
    }

    @Override
    protected boolean reveal(Object place) {
        return place instanceof Limit limit
                ? super.reveal(limit.eContainer()) && super.reveal(limit)
                : super.reveal(place);
    }

    @Override
    protected void create(Composite parent) {
        Composite both = Widgets.grow(Widgets.row(parent, 2));
        SashForm sash = Widgets.split(both, SWT.VERTICAL);
        PartTable<Result> results = new PartTable<>(
                sash,
                editor,
                MESSAGES.get("page.results"),
                () -> ProcedureEdits.results(procedure).toList(),
                this::additions);
        results.grid()
                .columns(List.of(
                        new Column<Result>(
                                        MESSAGES.get("results.item"),
                                        125,
                                        result -> StepKind.title((Step) result.eContainer()))
                                .mark(editor::mark),
                        Column.<Result>label(
                                MESSAGES.get("results.result"), 115, ProcedurePackage.Literals.RESULT__LABEL),
                        Column.<Result>of(MESSAGES.get("formula"), 210, ProcedurePackage.Literals.RESULT__FORMULA),
                        Fields.<Result>unitColumn(ProcedurePackage.Literals.RESULT__UNIT),
                        new Column<Result>(MESSAGES.get("results.budget"), 100, Result::getBudget)
                                .icon(result -> editor.budgetOf(result).isPresent() ? Icon.BUDGET : null)
                                .tip(result -> MESSAGES.get(
                                        "results.budget.tip",
                                        editor.budgetAction(result).label()))))
                .onOpen(result -> {
                    if (results.grid()
                            .cursor()
                            .filter(cell -> cell.column() > 0)
                            .isPresent()) {
                        editor.budgetAction(result).run();
                    }
                })
                .whenEmpty(MESSAGES.get("results.empty"));
        limits(sash, results::selected);
        Widgets.divide(sash, "procedureResults", 56, 44);
        new Swap<>(
                Fields.sidebar(both, ProcedureEditor.SIDEBAR),
                results::selected,
                (body, result) -> result.ifPresentOrElse(
                        found -> form(body, found), () -> Widgets.note(body, MESSAGES.get("results.help"))));
    }

    private List<UserAction> additions(PartTable<Result> table) {
        List<Item> items = Records.steps(procedure, Item.class);
        List<UserAction> actions = new ArrayList<>();
        for (Item item : items) {
            Stream.of(ResultKind.values())
                    .filter(kind -> kind.suits(item))
                    .forEach(kind -> actions.add(table.adding(
                            items.size() == 1
                                    ? kind.label()
                                    : MESSAGES.get("results.addTo", StepKind.title(item), kind.label()),
                            () -> kind.addTo(item))));
        }
        return actions;
    }

    private void limits(Composite parent, Supplier<Optional<Result>> result) {
        PartTable<Limit> limits = new PartTable<>(
                parent,
                editor,
                MESSAGES.get("limits"),
                () -> result.get().<List<Limit>>map(Result::getLimits).orElse(List.of()),
                table -> result
                        .get()
                        .map(found -> table.adding(MESSAGES.get("limits.add"), () -> ProcedureEdits.addLimit(found)))
                        .stream()
                        .toList());
        limits.grid()
                .columns(List.of(
                        Column.<Limit>of(MESSAGES.get("limits.formula"), 280, ProcedurePackage.Literals.LIMIT__FORMULA)
                                .mark(editor::mark),
                        new Column<Limit>(
                                        MESSAGES.get("limits.segment"),
                                        110,
                                        limit -> limit.getSegment() == 0 ? "" : limit.getSegment())
                                .edit((limit, text) -> limit.setSegment(Values.count(text)))
                                .hint(limit -> MESSAGES.get("limits.segment.any"))
                                .tip(limit -> MESSAGES.get("limits.segment.tip")),
                        Column.<Limit>check(
                                MESSAGES.get("limits.asLeftOnly"), 110, Limit::isAsLeftOnly, Limit::setAsLeftOnly)))
                .whenEmpty(MESSAGES.get("limits.empty"));
        new Swap<>(
                limits.card(),
                limits::selected,
                (body, limit) -> limit.ifPresent(found -> FormulaField.in(
                        new Form(body, edits),
                        edits,
                        MESSAGES.get("limits.limit"),
                        found,
                        ProcedurePackage.Literals.LIMIT__FORMULA,
                        this::limitNames)));
    }

    /** A limit that used a limit could lead back to itself. */
    private Lexicon limitNames() {
        Map<String, String> names = new LinkedHashMap<>(editor.names().names());
        names.keySet().removeIf(name -> name.startsWith(Vocabulary.LIMIT));
        return new Lexicon(names, true);
    }

    private void form(Composite body, Result result) {
        Fields.heading(
                body, () -> Labels.text(result.getLabel(), result.getQuantity()).get());
        new FormulaField(body, edits, MESSAGES.get("formula"), result::getFormula, result::setFormula, editor::names)
                .hint("mean(indication - reference)");
        Form form = new Form(body, edits);
        form.suggest(MESSAGES.get("unit"), Fields.UNITS, result::getUnit, text -> result.setUnit(Fields.unit(text)));
        form.choice(
                MESSAGES.get("results.scope"),
                ResultScope.VALUES,
                scope -> MESSAGES.get("scope." + scope.name()),
                result::getScope,
                result::setScope);
        form.choice(
                MESSAGES.get("results.budget"),
                () -> Choices.orNone(procedure.getBudgets().stream().map(Budget::getName), result.getBudget()),
                name -> name.isEmpty() ? MESSAGES.get("none") : name,
                () -> Values.text(result.getBudget()),
                name -> result.setBudget(Values.string(name)));
        new Swap<>(
                form.caption(""),
                () -> editor.budgetOf(result).isPresent(),
                (place, present) -> Widgets.button(place, editor.budgetAction(result)));
        Fields.label(form, edits, MESSAGES.get("title"), result, ProcedurePackage.Literals.RESULT__LABEL);
        Fields.name(
                        form.caption(MESSAGES.get("name")),
                        edits,
                        MESSAGES.get("name"),
                        result::getQuantity,
                        name -> Renaming.rename(result, name))
                .setToolTipText(MESSAGES.get("results.name.tip"));
        form.field(MESSAGES.get("results.decimals"), result, ProcedurePackage.Literals.RESULT__DECIMALS)
                .tip(MESSAGES.get("results.decimals.tip"));
        form.field(MESSAGES.get("results.printedUnit"), result, ProcedurePackage.Literals.RESULT__PRINTED_UNIT)
                .hint(MESSAGES.get("results.printedUnit.hint"));
        form.check(MESSAGES.get("results.signed"), result::isSigned, result::setSigned);
        form.check(
                MESSAGES.get("results.percentOfSpan"), result::isItemInPercentOfSpan, result::setItemInPercentOfSpan);
        form.check(MESSAGES.get("results.asFoundOnly"), result::isAsFoundOnly, result::setAsFoundOnly);
    }
}
