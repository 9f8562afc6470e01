package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.procedure.Procedures.openGauge;
import static org.etalon.ui.procedure.Procedures.select;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.Finding;
import org.etalon.model.Documents;
import org.etalon.model.procedure.Procedure;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is typed or opened ends in a finding or a refusal, and never in a logged fault. */
@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Cycles", "Readings each"})
    void anAbsurdCountIsRefused(String field) throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Steps");
        select(editor.document().getSteps().getLast());

        Ui.type(field, "999999999");
        String refusal = Ui.text("Set points over time");
        assertThat(refusal).contains("more than");
        Ui.page("Dry run");
        Ui.awaitWords(refusal);
        assertThat(Ui.canClick("Export certificate…")).isFalse();
    }

    @Test
    void aDeviceThatCannotExistIsRefused() throws IOException {
        openGauge(folder);
        Ui.page("Dry run");
        GridDriver bench = Ui.grid("");
        for (int row : new int[] {3, 4, 8, 9}) {
            for (String value : List.of("0", "-1")) {
                bench.type(row, "Value", value).escape();
                Ui.page("Steps");
                Ui.page("Dry run");
                Ui.awaitJobs();
                assertThat(Ui.words()).as("row %d as %s", row, value).doesNotContain("Running on the simulators");
            }
            bench.type(row, "Value", "");
        }
        Ui.awaitWords("ran to its end");
    }

    @Test
    void aProcedureWhosePartsAreAllBlankCanBeShown() {
        Procedure procedure = Documents.load(Folders.example("pressure-gauge.procedure"), Procedure.class);
        ProcedureEdits.addOption(ProcedureEdits.addChoice(procedure).getOptions(), "option");
        List.of(StepKind.values()).forEach(kind -> kind.insert(procedure, 0));
        procedure
                .eAllContents()
                .forEachRemaining(part -> part.eClass().getEAllAttributes().forEach(part::eUnset));
        Ui.run(() -> Editors.openNew(procedure, "blank"));
        ProcedureEditor editor = Ui.editor(ProcedureEditor.class);
        List.of("Quantities", "Readings", "Results", "Budgets", "Standards", "Choices", "Dry run")
                .forEach(BadInputTest::look);
        procedure.getSteps().forEach(step -> Ui.run(() -> editor.reveal(step)));
        assertThat(editor.findings()).anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);

        Ui.run(() -> editor.open(procedure.getBudgets().getFirst()));
        GridDriver table = Ui.grid("Quantity, source");
        IntStream.range(0, table.rowCount()).forEach(row -> table.click(row, "Quantity, source"));
        List.of("Cause and effect", "Correlations", "Monte Carlo", "Target", "Settings")
                .forEach(BadInputTest::look);
        assertThat(Ui.text("Result")).isEqualTo("No result yet");
    }

    private static void look(String page) {
        Ui.page(page);
        Ui.run(() -> Ui.front().update());
        Ui.awaitJobs();
    }

    @Test
    void aRedFormulaInABudgetIsAFindingOfThatBudgetsTab() throws IOException {
        ProcedureEditor editor = Procedures.openGauge(folder);
        Ui.run(() -> editor.open(editor.document().getBudgets().getFirst()));
        Ui.grid("Quantity, source").click(2, "Quantity, source");

        Ui.type("Size from", "device.resolutoin");

        assertThat(Ui.call(() -> Editors.active().orElseThrow().findings()))
                .anyMatch(finding -> finding.message().get().contains("device.resolutoin"));
    }
}
