package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;
import static org.etalon.uncertainty.table.SheetColumn.CONTRIBUTION;
import static org.etalon.uncertainty.table.SheetColumn.ESTIMATE;
import static org.etalon.uncertainty.table.SheetColumn.SENSITIVITY;
import static org.etalon.uncertainty.table.SheetColumn.SIZE;
import static org.etalon.uncertainty.table.SheetColumn.SYMBOL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.table.Column;
import org.etalon.table.Label;
import org.etalon.table.Row;
import org.etalon.table.Table;

/** Makes a budget of a sheet without formulas: y = Σ cᵢ xᵢ, each xᵢ being an error whose estimate is zero. */
final class SheetReader {
    private static final int MOST_SOURCES = 1000;
    private static final Pattern RESULT = Pattern.compile(
            "(?is)\\W*(?:(?:relative )?(?:combined|expanded)\\s+(?:standard\\s+|relative\\s+)*(?:unc|u\\b)|(?:combined|expanded|total|sum|rss)\\W*$"
                    + "|coverage factor|effective degrees|u_?c\\b|(?:相对)?(?:合成|扩展)|包含因子|有效自由度).*");

    private final Table table;
    private final Budget budget = BudgetFactory.eINSTANCE.createBudget();
    private final List<Finding> notes = new ArrayList<>();
    private final Map<EObject, Text> places = new HashMap<>();

    SheetReader(Table table) {
        this.table = table;
    }

    ImportedBudget read() {
        places.put(budget, table.sheet().place());
        List<SheetRow> sources = sources();
        notes.addAll(table.notes(Stream.of(SheetColumn.values())
                .filter(column -> column != ESTIMATE
                        && (column != SIZE || sources.stream().anyMatch(source -> source.measure() == SIZE)))
                .flatMap(column -> column.in(table).stream())
                .toList()));
        Unit unit = resultUnit(sources);
        StringBuilder formula = new StringBuilder();
        for (SheetRow source : sources) {
            formula.append(source.sensitivity().signum() < 0 ? " - " : " + ");
            formula.append(coefficient(source, unit)).append(input(source).getName());
        }
        Output output = BudgetFactory.eINSTANCE.createOutput();
        output.setName("y");
        output.setFormula(formula.toString().replaceFirst("^ \\+ ", "").strip());
        output.setUnit(unit.symbol().isEmpty() ? null : unit.symbol());
        budget.getOutputs().add(output);
        notes.add(Finding.info(MESSAGES.text("sheet.model", table.sheet().place(), unit.label()), budget));
        return new ImportedBudget(budget, notes, places);
    }

    private List<SheetRow> sources() {
        List<SheetRow> sources = new ArrayList<>();
        for (Row row : table.rows()) {
            SheetRow source = new SheetRow(row);
            if (RESULT.matcher(source.name().text()).matches()) {
                takeCoverageFactor(source);
                notes.add(Finding.info(
                        MESSAGES.text("sheet.result", row.place(), source.name().text()), budget));
            } else if (source.hasMeasure()) {
                sources.add(source);
            } else {
                notes.add(Finding.warning(
                        MESSAGES.text("source.empty", row.place(), source.name().text()), budget));
            }
            if (sources.size() > MOST_SOURCES) {
                throw source.name().error(MESSAGES.text("quantity.many", MOST_SOURCES));
            }
        }
        if (sources.isEmpty()) {
            throw MESSAGES.badInput("sheet.empty").at(table.sheet().place());
        }
        return sources;
    }

    private void takeCoverageFactor(SheetRow result) {
        result.row().cells().stream()
                .flatMap(cell -> SheetRow.statedK(cell.text()).stream())
                .findFirst()
                .ifPresent(budget::setCoverageFactor);
    }

    /** From the heading of the contributions, from a coefficient's unit, or from the sources that enter as they are. */
    private Unit resultUnit(List<SheetRow> sources) {
        Optional<Column> headed = CONTRIBUTION
                .in(table)
                .filter(column -> Label.of(column.heading()).hasKnownUnit());
        if (headed.isPresent()) {
            return Unit.parse(headed.get().unit()).difference();
        }
        List<SheetRow> direct = sources.stream().filter(SheetRow::isDirect).toList();
        for (SheetRow source : direct) {
            Unit first = direct.getFirst().unit();
            if (!source.unit().isConvertibleTo(first)) {
                throw SENSITIVITY
                        .in(source.row())
                        .error(MESSAGES.text("sheet.unit", source.unit().label(), first.label()));
            }
        }
        return Stream.concat(
                        direct.stream().map(SheetRow::unit),
                        sources.stream()
                                .flatMap(source -> source.sensitivityUnit().stream())
                                .map(unit -> Unit.parse(
                                                unit.symbol().split("/")[0].replace("(", ""))
                                        .difference()))
                .findFirst()
                .orElse(Unit.ONE);
    }

    /** A coefficient without a unit is in the result's unit over the source's, as a spreadsheet multiplies them. */
    private String coefficient(SheetRow source, Unit result) {
        Unit unit = source.unit();
        if (source.isDirect() && unit.isConvertibleTo(result)) {
            if (!unit.equals(result)) {
                notes.add(Finding.info(
                        MESSAGES.text("sheet.converted", source.row().place(), unit.label(), result.label()), budget));
            }
            return "";
        }
        Unit own = source.sensitivityUnit().orElseGet(() -> unit.equals(result) ? Unit.ONE : result.over(unit));
        return Numbers.text(source.sensitivity().abs()) + (own.symbol().isEmpty() ? "" : "[" + own + "]") + " * ";
    }

    private Input input(SheetRow source) {
        Input input = BudgetFactory.eINSTANCE.createInput();
        input.setName("x" + (budget.getInputs().size() + 1));
        input.setValue(BigDecimal.ZERO);
        input.setUnit(source.unit().symbol().isEmpty() ? null : source.unit().symbol());
        input.setLabel(Cells.label(SYMBOL.in(source.row()), source.row().cell(-1)));
        Component component = source.component(
                (cell, doubt) -> notes.add(Finding.warning(MESSAGES.text("at", cell.place(), doubt), input)));
        input.getComponents().add(component);
        budget.getInputs().add(input);
        places.put(input, source.row().place());
        places.put(component, source.row().place());
        return input;
    }
}
