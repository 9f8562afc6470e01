package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Input;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import org.etalon.uncertainty.link.IncludedBudgets;

/** Reads a budget from a document or a table, and with a table the budgets that it takes inputs from. */
public final class BudgetFiles {

    private static final int DEEPEST = 20;

    private BudgetFiles() {}

    /** @throws BadInputException naming the file, the place and the cause */
    public static ImportedBudget read(Path file, ReadOptions options) {
        return read(file, options, List.of());
    }

    /** The name under which a file's budget is included: the file's own, without its folder and extension. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static ImportedBudget read(Path file, ReadOptions options, List<Path> users) {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(budget|procedure|calibration)")) {
            Budget budget = Documents.load(file, Budget.class);
            return new ImportedBudget(budget, List.of(), Map.of(budget, Text.of(name)));
        }
        Path own = file.toAbsolutePath().normalize();
        if (users.contains(own) || users.size() > DEEPEST) {
            throw MESSAGES.badInput("link.circle", name);
        }
        ImportedBudget table = BudgetTable.read(TableReader.read(file, options));
        IncludedBudgets included = new IncludedBudgets(table.budget());
        List<Finding> notes = new ArrayList<>();
        List<String> read = new ArrayList<>();
        for (Input input : table.budget().getInputs()) {
            String source = input.getBudget();
            if (source == null || included.named(source).isPresent() && !read.contains(source)) {
                continue;
            }
            try {
                Path other = beside(own, source);
                if (!read.contains(source)) {
                    if (included.named(nameOf(other))
                            .filter(here -> read.contains(here.getFile()))
                            .isPresent()) {
                        throw MESSAGES.badInput("link.sameName", source);
                    }
                    ImportedBudget part = read(
                            other,
                            ReadOptions.DETECT,
                            Stream.concat(users.stream(), Stream.of(own)).toList());
                    included.include(part.budget(), nameOf(other), source);
                    notes.addAll(part.notes());
                    read.add(source);
                }
                included.link(input, nameOf(other), input.getQuantity());
            } catch (BadInputException e) {
                throw new BadInputException(
                        table.located(Finding.error(e.text(), input)).message(), e);
            }
        }
        return table.with(notes);
    }

    /** Only a relative name: a table must not make Etalon reach for another computer. */
    private static Path beside(Path table, String name) {
        try {
            if (Path.of(name).getRoot() == null) {
                return table.resolveSibling(name);
            }
        } catch (InvalidPathException e) {
            throw MESSAGES.badInput("link.relative", name);
        }
        throw MESSAGES.badInput("link.relative", name);
    }
}
