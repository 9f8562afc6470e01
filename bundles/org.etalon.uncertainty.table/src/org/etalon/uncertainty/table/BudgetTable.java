package org.etalon.uncertainty.table;

import java.nio.file.Path;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.table.Sheet;
import org.etalon.table.TableWriter;

/** Reads and writes budgets as tables: a row for each output, and one for each component of an input. */
public final class BudgetTable {

    static final Messages MESSAGES = Messages.of(BudgetTable.class);

    private BudgetTable() {}

    /**
     * Reads the table in a sheet, or a budget sheet without formulas: a row for each source, with its size, divisor
     * and sensitivity coefficient. What only evaluation can find, such as an unknown name, is left to it.
     *
     * @throws org.etalon.base.BadInputException naming the row, the column and the cause
     */
    public static ImportedBudget read(Sheet sheet) {
        try {
            return !sheet.hasTable(BudgetColumn.fields()) && SheetColumn.recognises(sheet)
                    ? new SheetReader(sheet.table(SheetColumn.fields())).read()
                    : new BudgetReader(sheet.table(BudgetColumn.fields())).read();
        } catch (BadInputException e) {
            throw sheet.explaining(e);
        }
    }

    /**
     * The rows, the heading first. Where the budget can be evaluated, columns of results follow, which reading passes
     * over. The budget's own name and description, and a procedure's formulas, have no place in a table.
     */
    public static List<List<Object>> rows(Budget budget) {
        return new BudgetWriter(budget).rows();
    }

    /** Writes the {@link #rows} as .csv, .tsv or .xlsx, by the file's extension. */
    public static void write(Budget budget, Path file) {
        TableWriter.write(file, "Budget", rows(budget));
    }
}
