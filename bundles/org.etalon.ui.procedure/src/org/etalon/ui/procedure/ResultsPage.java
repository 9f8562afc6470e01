package org.etalon.ui.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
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
import org.etalon.model.procedure.ProcedurePackage.Literals;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.SingleReadings;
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
                        Column.<Result>label(MESSAGES.get("results.result"), 115, Literals.RESULT__LABEL),
                        Column.<Result>of(MESSAGES.get("formula"), 210, Literals.RESULT__FORMULA),
                        Fields.<Result>unitColumn(Literals.RESULT__UNIT),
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
        Widgets.divide(sash, "procedureResults", 48, 52);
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
                        new Column<Limit>(MESSAGES.get("limits.formula"), 250, ResultsPage::bounds).mark(editor::mark),
                        new Column<Limit>(MESSAGES.get("when"), 170, Limit::getWhen),
                        new Column<Limit>(
                                        MESSAGES.get("limits.segment"),
                                        65,
                                        limit -> limit.getSegment() == 0 ? "" : limit.getSegment())
                                .edit((limit, text) -> limit.setSegment(Values.count(text)))
                                .hint(limit -> MESSAGES.get("limits.segment.any"))
                                .tip(limit -> MESSAGES.get("limits.segment.tip")),
                        Column.<Limit>check(
                                MESSAGES.get("limits.asLeftOnly"), 85, Limit::isAsLeftOnly, Limit::setAsLeftOnly)))
                .whenEmpty(MESSAGES.get("limits.empty"));
        limits.details(2, (formulas, limit) -> {
            limit(formulas, "limits.limit", limit, Literals.LIMIT__FORMULA).tip(MESSAGES.get("limits.limit.tip"));
            Formulas.condition(limit(formulas, "when", limit, Literals.LIMIT__WHEN), "point >= 0.9 * device.upper");
            limit(formulas, "limits.lower", limit, Literals.LIMIT__LOWER).hint(MESSAGES.get("limits.side.hint"));
            limit(formulas, "limits.upper", limit, Literals.LIMIT__UPPER).hint(MESSAGES.get("limits.side.hint"));
        });
    }

    private FormulaField limit(Formulas formulas, String key, Limit limit, EAttribute formula) {
        return FormulaField.in(formulas.form(), edits, MESSAGES.get(key), limit, formula, this::limitNames);
    }

    private static String bounds(Limit limit) {
        return Stream.of(
                        Optional.ofNullable(limit.getFormula()),
                        Optional.ofNullable(limit.getLower()).map(lower -> "≥ " + lower),
                        Optional.ofNullable(limit.getUpper()).map(upper -> "≤ " + upper))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(";  "));
    }

    /** A limit that used a limit could lead back to itself. */
    private Lexicon limitNames() {
        return editor.names().without(name -> name.startsWith(Vocabulary.LIMIT));
    }

    private void form(Composite body, Result result) {
        Fields.heading(
                body, () -> Labels.text(result.getLabel(), result.getQuantity()).get());
        new FormulaField(body, edits, MESSAGES.get("formula"), result::getFormula, result::setFormula, editor::names)
                .hint("mean(deviation)");
        Form form = new Form(body, edits);
        form.suggest(MESSAGES.get("unit"), Fields.UNITS, result::getUnit, text -> result.setUnit(Fields.unit(text)));
        Fields.unitSource(form, result, Literals.RESULT__UNIT_OF);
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
        Fields.label(form, edits, MESSAGES.get("title"), result, Literals.RESULT__LABEL);
        Fields.name(
                        form.caption(MESSAGES.get("name")),
                        edits,
                        MESSAGES.get("name"),
                        result::getQuantity,
                        name -> Renaming.rename(result, name))
                .setToolTipText(MESSAGES.get("results.name.tip"));
        judging(body, result);
        printing(body, result);
    }

    private void judging(Composite body, Result result) {
        Fields.heading(body, () -> MESSAGES.get("results.judging"));
        Form form = new Form(body, edits);
        Formulas formulas = new Formulas(editor, form);
        Formulas.condition(formulas.ofReadings("when", result, Literals.RESULT__WHEN), "has.M3");
        formulas.ofReadings("results.nominal", result, Literals.RESULT__NOMINAL)
                .hint("0")
                .tip(MESSAGES.get("results.nominal.tip"));
        form.choice(
                MESSAGES.get("results.single"),
                SingleReadings.VALUES,
                rule -> MESSAGES.get("single." + rule.name()),
                result::getSingleReadings,
                result::setSingleReadings);
        formulas.ofReadings("results.floor", result, Literals.RESULT__LEAST_UNCERTAINTY)
                .hint(MESSAGES.get("none"))
                .tip(MESSAGES.get("results.floor.tip"));
        form.check(MESSAGES.get("results.asFoundOnly"), result::isAsFoundOnly, result::setAsFoundOnly);
    }

    private void printing(Composite body, Result result) {
        Fields.heading(body, () -> MESSAGES.get("results.printing"));
        Form form = new Form(body, edits);
        Formulas formulas = new Formulas(editor, form);
        form.field(MESSAGES.get("results.decimals"), result, Literals.RESULT__DECIMALS)
                .tip(MESSAGES.get("results.decimals.tip"));
        formulas.ofReadings("results.decimalsFrom", result, Literals.RESULT__DECIMALS_FROM)
                .tip(MESSAGES.get("results.decimalsFrom.tip"));
        form.field(MESSAGES.get("results.printedUnit"), result, Literals.RESULT__PRINTED_UNIT)
                .hint(MESSAGES.get("results.printedUnit.hint"));
        form.suggest(
                MESSAGES.get("results.alsoUnit"),
                Fields.UNITS,
                result::getAlsoUnit,
                text -> result.setAlsoUnit(Fields.unit(text)));
        formulas.ofReadings("results.alsoTimes", result, Literals.RESULT__ALSO_TIMES)
                .hint("1")
                .tip(MESSAGES.get("results.alsoTimes.tip"));
        form.check(MESSAGES.get("results.signed"), result::isSigned, result::setSigned);
        form.check(
                MESSAGES.get("results.percentOfSpan"), result::isItemInPercentOfSpan, result::setItemInPercentOfSpan);
        form.check(MESSAGES.get("results.auxiliary"), result::isAuxiliary, result::setAuxiliary);
    }
}
