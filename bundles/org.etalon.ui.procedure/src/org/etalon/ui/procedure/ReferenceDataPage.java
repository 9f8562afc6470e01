package org.etalon.ui.procedure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.common.Label;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The tables of reference data from which a record chooses, and the parameters that they feed. */
final class ReferenceDataPage extends Page {

    private static final Messages MESSAGES = Messages.of(ReferenceDataPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;

    ReferenceDataPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.data"));
        this.editor = editor;
        this.procedure = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Choice;
    }

    @Override
    protected void create(Composite parent) {
        SashForm sash = Widgets.split(parent, SWT.VERTICAL);
        Composite both = Widgets.columns(sash, 2);
        both.setLayoutData(null);
        PartTable<Choice> tables = PartTable.of(
                both,
                editor,
                MESSAGES.get("data.tables"),
                procedure::getChoices,
                () -> ProcedureEdits.addChoice(procedure));
        Widgets.grow(tables.card());
        tables.grid()
                .columns(List.of(
                        tables.name(90),
                        Fields.<Choice>labelColumn(130, ProcedurePackage.Literals.CHOICE__LABEL, Language.EN),
                        Fields.<Choice>labelColumn(100, ProcedurePackage.Literals.CHOICE__LABEL, Language.ZH),
                        Column.<Choice>check(MESSAGES.get("data.single"), 75, Choice::isSingle, Choice::setSingle)
                                .tip(choice -> MESSAGES.get("data.single.tip")),
                        Column.<Choice>of(MESSAGES.get("data.usual"), 60, ProcedurePackage.Literals.CHOICE__USUAL)
                                .suggest(choice ->
                                        Choices.of(choice.getOptions().stream().map(Option::getName), null))))
                .whenEmpty(MESSAGES.get("data.tables.empty"));
        columns(both, tables::selected);
        options(sash, tables::selected);
    }

    private void columns(Composite parent, Supplier<Optional<Choice>> choice) {
        PartTable<Label> columns = new PartTable<Label>(
                        parent,
                        editor,
                        MESSAGES.get("data.columns"),
                        () -> choice.get().<List<Label>>map(Choice::getColumns).orElse(List.of()),
                        table ->
                                choice
                                        .get()
                                        .map(found -> table.adding(MESSAGES.get("add"), () -> addColumn(found)))
                                        .stream()
                                        .toList())
                .removesBy(column -> ProcedureEdits.removeColumn((Choice) column.eContainer(), column))
                .fixedOrder();
        Widgets.grow(columns.card());
        columns.grid()
                .columns(List.of(
                        Column.<Label>of(Fields.languageName(Language.EN), 170, CommonPackage.Literals.LABEL__EN),
                        Column.<Label>of(Fields.languageName(Language.ZH), 140, CommonPackage.Literals.LABEL__ZH),
                        new Column<Label>(
                                        MESSAGES.get("data.feeds"),
                                        130,
                                        column -> fed(column)
                                                .map(Parameter::getName)
                                                .collect(Collectors.joining(", ")))
                                .edit(this::feed)
                                .when(column -> !procedure.getParameters().isEmpty())
                                .suggest(column -> Choices.of(
                                        procedure.getParameters().stream().map(Parameter::getName), null))
                                .tip(column -> MESSAGES.get("data.feeds.tip"))))
                .whenEmpty(MESSAGES.get("data.columns.empty"));
    }

    private static Label addColumn(Choice choice) {
        Label column =
                Labels.of(MESSAGES.text("data.column", choice.getColumns().size() + 1));
        choice.getColumns().add(column);
        return column;
    }

    private Stream<Parameter> fed(Label column) {
        Choice choice = (Choice) column.eContainer();
        return procedure.getParameters().stream()
                .filter(parameter -> Objects.equals(parameter.getChoice(), choice.getName())
                        && parameter.getColumn() == choice.getColumns().indexOf(column) + 1);
    }

    private void feed(Label column, String names) {
        Choice choice = (Choice) column.eContainer();
        for (Parameter former : fed(column).toList()) {
            former.setChoice(null);
            former.setColumn(0);
        }
        for (String name : names.split("[,，]")) {
            if (!name.isBlank()) {
                Parameter parameter =
                        Values.<Parameter>choice(name, procedure.getParameters(), each -> Values.text(each.getName()));
                parameter.setAccuracyClass(false);
                parameter.setChoice(choice.getName());
                parameter.setColumn(choice.getColumns().indexOf(column) + 1);
                choice.setSingle(true);
            }
        }
    }

    private void options(Composite parent, Supplier<Optional<Choice>> choice) {
        PartTable<Option> options = new PartTable<>(
                parent,
                editor,
                MESSAGES.get("data.options"),
                () -> choice.get().<List<Option>>map(Choice::getOptions).orElse(List.of()),
                table -> choice
                        .get()
                        .map(found -> table.adding(
                                MESSAGES.get("add"), () -> ProcedureEdits.addOption(found.getOptions(), "option")))
                        .stream()
                        .toList());
        options.grid()
                .whenEmpty(MESSAGES.get("data.options.empty"))
                .growsBy(() -> choice.get().ifPresent(found -> ProcedureEdits.addOption(found.getOptions(), "option")));
        Bound.attach(options.card(), new Bound() {
            private @Nullable List<String> shown;

            @Override
            public void refresh() {
                List<String> titles = choice.get().stream()
                        .flatMap(found -> found.getColumns().stream())
                        .map(Values::text)
                        .toList();
                if (!titles.equals(shown)) {
                    shown = titles;
                    options.grid().columns(optionColumns(options, titles));
                }
            }
        });
    }

    private static List<Column<Option>> optionColumns(PartTable<Option> options, List<String> titles) {
        List<Column<Option>> columns = new ArrayList<>(List.of(
                options.name(110),
                Fields.<Option>labelColumn(130, ProcedurePackage.Literals.OPTION__LABEL, Language.EN),
                Fields.<Option>labelColumn(110, ProcedurePackage.Literals.OPTION__LABEL, Language.ZH)));
        IntStream.range(0, titles.size())
                .forEach(index -> columns.add(new Column<Option>(
                                titles.get(index),
                                190,
                                option -> index < figures(option).size()
                                        ? figures(option).get(index)
                                        : "")
                        .edit((option, text) -> setFigure(option, index, Values.decimal(text)))
                        .right()));
        return columns;
    }

    private static List<BigDecimal> figures(Option option) {
        return Objects.requireNonNullElse(option.getValues(), List.of());
    }

    /** The model has no gaps in a row, and a zero must not be made up for one. */
    private static void setFigure(Option option, int index, @Nullable BigDecimal figure) {
        List<BigDecimal> figures = new ArrayList<>(figures(option));
        if (figure == null ? index < figures.size() - 1 : index > figures.size()) {
            throw MESSAGES.badInput("data.gap");
        }
        if (index < figures.size()) {
            figures.remove(index);
        }
        if (figure != null) {
            figures.add(index, figure);
        }
        option.setValues(figures.isEmpty() ? null : List.copyOf(figures));
    }
}
