package org.etalon.ui.budget;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.report.budget.BudgetReport;
import org.etalon.ui.Settings;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.table.TableDialog;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.montecarlo.Simulation;
import org.etalon.uncertainty.table.AssessorSheet;
import org.etalon.uncertainty.table.BudgetTable;
import org.etalon.uncertainty.table.ImportedBudget;

/** A budget's ways in and out: tables, and the report. */
record Exchange(BudgetState state, Supplier<String> name, Supplier<Optional<Simulation>> simulation) {

    private static final Messages MESSAGES = Messages.of(Exchange.class);

    List<UserAction> actions() {
        return List.of(
                new UserAction(
                        MESSAGES.get("import"),
                        Icon.IMPORT,
                        () -> !state.edits().isReadOnly(),
                        this::importTable),
                new UserAction(MESSAGES.get("export"), Icon.EXPORT, this::exportTable),
                new UserAction(MESSAGES.get("assessor"), Icon.EXPORT, this::exportForAssessor),
                new UserAction(MESSAGES.get("report"), Icon.DOCUMENT, this::report));
    }

    private void importTable() {
        Budget before = EcoreUtil.copy(state.budget());
        TableDialog.fromFile(MESSAGES.get("import.title"), BudgetTable::read, table -> summary(before, table))
                .ifPresent(table -> state.edits()
                        .change(
                                MESSAGES.get("import.title"),
                                () -> BudgetEdits.replaceContent(state.budget(), table.budget())));
    }

    private static String summary(Budget before, ImportedBudget table) {
        Budget after = EcoreUtil.copy(before);
        BudgetEdits.replaceContent(after, table.budget());
        long lost = BudgetEdits.bindings(before) - BudgetEdits.bindings(after);
        String content = MESSAGES.get(
                "import.summary",
                table.budget().getOutputs().size(),
                table.budget().getInputs().size());
        return Stream.concat(
                        lost > 0 ? Stream.of(content, MESSAGES.get("import.unbound", lost)) : Stream.of(content),
                        table.notes().stream().map(note -> note.message().get()))
                .collect(Collectors.joining("\n"));
    }

    private void exportTable() {
        Budget copy = EcoreUtil.copy(state.budget());
        Dialogs.export(MESSAGES.get("export.title"), name.get(), file -> BudgetTable.write(copy, file), "xlsx", "csv");
    }

    private void exportForAssessor() {
        BudgetResult result = Gum.evaluate(EcoreUtil.copy(state.budget())).requireValid();
        Dialogs.export(
                MESSAGES.get("assessor.title"),
                name.get(),
                file -> AssessorSheet.write(result, Language.current(), file),
                "xlsx");
    }

    private void report() {
        BudgetResult result = Gum.evaluate(EcoreUtil.copy(state.budget())).requireValid();
        Optional<Simulation> trials = simulation.get();
        Path laboratory = Settings.laboratory();
        Dialogs.export(
                MESSAGES.get("report.title"),
                name.get(),
                file -> {
                    BudgetReport report = BudgetReport.of(result).by(laboratory);
                    trials.map(report::with)
                            .orElse(report)
                            .report(Language.current())
                            .write(file);
                },
                "pdf",
                "docx",
                "html");
    }
}
