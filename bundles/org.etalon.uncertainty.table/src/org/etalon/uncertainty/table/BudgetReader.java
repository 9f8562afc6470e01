package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetColumn.CORRELATED_WITH;
import static org.etalon.uncertainty.table.BudgetColumn.COVERAGE;
import static org.etalon.uncertainty.table.BudgetColumn.DIGITS;
import static org.etalon.uncertainty.table.BudgetColumn.FORMULA;
import static org.etalon.uncertainty.table.BudgetColumn.K;
import static org.etalon.uncertainty.table.BudgetColumn.LABEL;
import static org.etalon.uncertainty.table.BudgetColumn.LABEL_ZH;
import static org.etalon.uncertainty.table.BudgetColumn.LARGEST_OF;
import static org.etalon.uncertainty.table.BudgetColumn.QUANTITY;
import static org.etalon.uncertainty.table.BudgetColumn.R;
import static org.etalon.uncertainty.table.BudgetColumn.ROUNDING;
import static org.etalon.uncertainty.table.BudgetColumn.SOURCE;
import static org.etalon.uncertainty.table.BudgetColumn.UNIT;
import static org.etalon.uncertainty.table.BudgetColumn.VALUE;
import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.RoundingRule;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Row;
import org.etalon.table.Table;

/** Gathers a table's rows by quantity, and makes an output or an input of each. */
final class BudgetReader {

    private static final BudgetFactory FACTORY = BudgetFactory.eINSTANCE;
    private static final int MOST_QUANTITIES = 2000;

    private final Table table;
    private final Budget budget = FACTORY.createBudget();
    private final List<Finding> notes;
    private final Map<EObject, Text> places;
    private final Map<Set<String>, Correlation> correlations = new HashMap<>();

    BudgetReader(Table table) {
        this(table, new ArrayList<>(), new HashMap<>());
    }

    private BudgetReader(Table table, List<Finding> notes, Map<EObject, Text> places) {
        this.table = table;
        this.notes = notes;
        this.places = places;
    }

    ImportedBudget read() {
        places.put(budget, table.sheet().place());
        notes.addAll(table.notes(table.columns()));
        table.columns().forEach(this::noteIfUnknown);
        Map<String, List<Row>> budgets = new LinkedHashMap<>();
        String name = "";
        for (Row row : table.rows()) {
            name = QUANTITY.isGivenIn(row) ? BudgetColumn.OF_BUDGET.in(row).text() : name;
            budgets.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        }
        budgets.forEach((included, rows) -> {
            if (included.isEmpty()) {
                read(rows);
            } else {
                BudgetReader reader = new BudgetReader(table, notes, places);
                reader.read(rows);
                reader.budget.setName(included);
                budget.getIncluded().add(reader.budget);
            }
        });
        return new ImportedBudget(budget, notes, places);
    }

    private void read(List<Row> all) {
        for (Row row : all) {
            if (!BudgetColumn.DISTRIBUTION.isGivenIn(row)
                    && !BudgetColumn.READINGS.isGivenIn(row)
                    && (BudgetColumn.NOTE.isGivenIn(row) || BudgetColumn.REFERENCE.isGivenIn(row))) {
                notes.add(Finding.warning(MESSAGES.text("note.unused", row.place()), budget));
            }
        }
        List<Row> outputRows = new ArrayList<>();
        byQuantity(all).forEach((name, rows) -> {
            if (rows.stream().anyMatch(FORMULA::isGivenIn)) {
                output(name, rows);
                outputRows.addAll(rows);
            } else {
                input(name, rows);
            }
        });
        settings(outputRows);
    }

    /** A misspelt "dof" would otherwise change a result without a word. */
    private void noteIfUnknown(Column column) {
        boolean known = BudgetColumn.fields().stream().anyMatch(field -> field.matches(column.heading()))
                || BudgetWriter.isResult(column.heading());
        if (!known
                && table.rows().stream()
                        .anyMatch(row -> !row.cell(column.index()).isEmpty())) {
            notes.add(Finding.warning(
                    MESSAGES.text("column.unknown", table.sheet().place(), column.label()), budget));
        }
    }

    /** A row without a name goes on with the quantity above, as under a merged cell. */
    private static Map<String, List<Row>> byQuantity(List<Row> rows) {
        Map<String, List<Row>> quantities = new LinkedHashMap<>();
        String name = "";
        for (Row row : rows) {
            if (QUANTITY.isGivenIn(row)) {
                name = QUANTITY.in(row).text();
            } else if (name.isEmpty() || FORMULA.isGivenIn(row) || VALUE.isGivenIn(row)) {
                throw QUANTITY.in(row).error(MESSAGES.text("quantity.missing"));
            }
            quantities.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
            if (quantities.size() > MOST_QUANTITIES) {
                throw QUANTITY.in(row).error(MESSAGES.text("quantity.many", MOST_QUANTITIES / 2));
            }
        }
        return quantities;
    }

    private void output(String name, List<Row> rows) {
        for (BudgetColumn column : ComponentRow.COLUMNS) {
            if (column != K) {
                refuse(column, rows, MESSAGES.text("cell.output", name));
            }
        }
        List.of(VALUE, CORRELATED_WITH, R, LARGEST_OF, BudgetColumn.TAKEN_FROM)
                .forEach(column -> refuse(column, rows, MESSAGES.text("cell.output", name)));
        Cell formula = sole(FORMULA, rows).orElseThrow();
        Output output = FACTORY.createOutput();
        output.setName(name);
        output.setFormula(formula.text());
        sole(UNIT, rows).ifPresent(unit -> output.setUnit(unit.text()));
        output.setLabel(Cells.label(LABEL.in(formula.row()), LABEL_ZH.in(formula.row())));
        budget.getOutputs().add(output);
        places.put(output, formula.row().place());
    }

    private void input(String name, List<Row> rows) {
        List.of(COVERAGE, DIGITS, ROUNDING, BudgetColumn.SECOND_ORDER)
                .forEach(column -> refuse(column, rows, MESSAGES.text("cell.input")));
        Optional<Cell> value = sole(VALUE, rows);
        Optional<Cell> stated = sole(UNIT, rows);
        String symbol = stated.map(Cell::text).or(() -> value.map(Cell::unit)).orElse("");
        Unit unit = stated.or(() -> value).orElse(UNIT.in(rows.getFirst())).blame(() -> Unit.parse(symbol));
        Input input = FACTORY.createInput();
        unit.convention()
                .ifPresent(assumed -> notes.add(
                        Finding.info(MESSAGES.text("at", rows.getFirst().place(), assumed), input)));
        input.setName(name);
        input.setUnit(symbol.isEmpty() ? null : symbol);
        value.ifPresent(cell -> input.setValue(cell.in(unit)));
        input.setLabel(Cells.label(LABEL.in(rows.getFirst()), LABEL_ZH.in(rows.getFirst())));
        sole(BudgetColumn.TAKEN_FROM, rows).ifPresent(cell -> link(input, cell));
        budget.getInputs().add(input);
        places.put(input, rows.getFirst().place());
        Map<String, LargestOf> groups = new HashMap<>();
        for (Row row : rows) {
            Optional<Component> component = new ComponentRow(row, unit).read();
            if (component.isPresent()) {
                owner(LARGEST_OF.in(row).text(), input, groups).add(component.get());
                places.put(component.get(), row.place());
            } else if (SOURCE.isGivenIn(row) && !CORRELATED_WITH.isGivenIn(row)) {
                notes.add(Finding.warning(
                        MESSAGES.text(
                                "source.empty", row.place(), SOURCE.in(row).text()),
                        input));
            }
            correlation(name, row);
        }
    }

    private static void link(Input input, Cell cell) {
        int mark = cell.text().lastIndexOf('#');
        if (mark < 1) {
            throw cell.error(MESSAGES.text("link.form", cell.text()));
        }
        input.setBudget(cell.text().substring(0, mark).strip());
        input.setQuantity(cell.text().substring(mark + 1).strip());
    }

    private static List<Component> owner(String group, Input input, Map<String, LargestOf> groups) {
        if (group.isEmpty()) {
            return input.getComponents();
        }
        return groups.computeIfAbsent(group, key -> {
                    LargestOf largest = FACTORY.createLargestOf();
                    input.getComponents().add(largest);
                    return largest;
                })
                .getComponents();
    }

    /** Both inputs may state the same correlation. */
    private void correlation(String name, Row row) {
        if (!CORRELATED_WITH.isGivenIn(row)) {
            refuse(R, List.of(row), MESSAGES.text("correlation.partner"));
            return;
        }
        Correlation correlation = FACTORY.createCorrelation();
        correlation.setFirst(name);
        correlation.setSecond(CORRELATED_WITH.in(row).text());
        correlation.setCoefficient(Cells.fraction(R.in(row)));
        Correlation earlier = correlations.put(new TreeSet<>(List.of(name, correlation.getSecond())), correlation);
        if (earlier == null || !isSame(earlier, correlation)) {
            budget.getCorrelations().add(correlation);
            places.put(correlation, row.place());
        }
    }

    private static boolean isSame(Correlation a, Correlation b) {
        BigDecimal first = a.getCoefficient();
        BigDecimal second = b.getCoefficient();
        return first == null || second == null ? first == second : first.compareTo(second) == 0;
    }

    private void settings(List<Row> outputRows) {
        sole(K, outputRows).ifPresent(cell -> budget.setCoverageFactor(cell.decimal()));
        sole(COVERAGE, outputRows).ifPresent(cell -> budget.setCoverageProbability(Cells.fraction(cell)));
        sole(DIGITS, outputRows).ifPresent(cell -> budget.setDigits(Cells.count(cell, 2)));
        sole(BudgetColumn.SECOND_ORDER, outputRows)
                .ifPresent(cell -> budget.setSecondOrder(
                        switch (Cells.word(cell)) {
                            case "yes", "是" -> true;
                            case "no", "否" -> false;
                            default -> throw cell.error(MESSAGES.text("yesOrNo", cell.text()));
                        }));
        sole(ROUNDING, outputRows)
                .ifPresent(cell -> budget.setRounding(
                        switch (Cells.word(cell)) {
                            case "up", "进位" -> RoundingRule.UP;
                            case "half even", "四舍六入五成双" -> RoundingRule.HALF_EVEN;
                            default -> throw cell.error(MESSAGES.text("rounding", cell.text()));
                        }));
    }

    /** What the rows say in a column, which they may repeat but not contradict. */
    private static Optional<Cell> sole(BudgetColumn column, List<Row> rows) {
        List<Cell> given =
                rows.stream().filter(column::isGivenIn).map(column::in).toList();
        for (Cell cell : given) {
            Cell first = given.getFirst();
            boolean sameNumber = cell.isNumber()
                    && first.isNumber()
                    && cell.unit().equals(first.unit())
                    && cell.amount().value().compareTo(first.amount().value()) == 0;
            if (!sameNumber && !cell.text().equals(first.text())) {
                throw cell.error(MESSAGES.text(
                        "cell.contradiction", cell.text(), first.row().number(), first.text()));
            }
        }
        return given.stream().findFirst();
    }

    private static void refuse(BudgetColumn column, List<Row> rows, Text cause) {
        for (Row row : rows) {
            if (column.isGivenIn(row)) {
                throw column.in(row).error(cause);
            }
        }
    }
}
