package org.etalon.uncertainty.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;

/** A budget that was read from a table, and still knows the row that each of its parts came from. */
public final class ImportedBudget {

    private final Budget budget;
    private final List<Finding> notes;
    private final Map<EObject, Text> places;

    ImportedBudget(Budget budget, List<Finding> notes, Map<EObject, Text> places) {
        this.budget = budget;
        this.notes = List.copyOf(notes);
        this.places = places;
    }

    public Budget budget() {
        return budget;
    }

    /** What the user should know about how the table was read, such as a column that was passed over. */
    public List<Finding> notes() {
        return notes;
    }

    /** A finding about the budget, with the file and the row before its message. */
    public Finding located(Finding finding) {
        Text place =
                finding.place() == null ? places.get(budget) : places.getOrDefault(finding.place(), places.get(budget));
        return new Finding(
                finding.severity(), BudgetTable.MESSAGES.text("at", place, finding.message()), finding.place());
    }

    /** The same budget, with the notes of the files that it builds on. */
    ImportedBudget with(List<Finding> more) {
        return new ImportedBudget(
                budget, Stream.concat(notes.stream(), more.stream()).toList(), places);
    }
}
