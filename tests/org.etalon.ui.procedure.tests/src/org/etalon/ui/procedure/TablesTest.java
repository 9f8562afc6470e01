package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.procedure.Procedures.openGauge;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.calibration.Evaluator;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class TablesTest {
    @TempDir
    Path folder;

    @Test
    void newNamesReachEverythingThatUsedTheOld() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Quantities");
        Ui.grid("Usual value").type(0, "Name", "a");
        Ui.grid("Name").type(0, "Name", "gauge");
        Ui.page("Budgets");
        Ui.grid("Gives the uncertainty of").type(0, "Name", "main");
        Ui.page("Results");
        Ui.type("Name", "deviation");
        assertThat(Ui.text("Limit")).isEqualTo("a * device.span");
        assertThat(Ui.text("Budget")).isEqualTo("main");
        Ui.page("Standards");
        assertThat(Ui.text("is at most")).isEqualTo("limit.deviation / 3");
        assertThat(editor.findings()).isEmpty();
    }

    @Test
    void aLimitAConditionAndARequirementEachReachTheDryRun() throws IOException {
        openGauge(folder);
        Ui.page("Results");
        Ui.type("Limit", "300[Pa]");
        Ui.page("Dry run");
        Ui.awaitWords("ran to its end");
        GridDriver results = Ui.grid("U");
        assertThat(results.text(7, "Limit")).isEqualTo("±0.0003");
        assertThat(results.mark(7, "Value")).as("0.04 % of 0.8 MPa is 320 Pa").isPresent();
        assertThat(results.mark(1, "Value")).isEmpty();

        Ui.page("Quantities");
        Ui.grid("From").type(0, "From", "18");
        Ui.page("Dry run");
        Ui.click("Open as calibration");
        CalibrationRecord record =
                (CalibrationRecord) Ui.call(() -> Editors.active().orElseThrow().document());
        assertThat(record.getProcedure().getConditions().getFirst().getMinimum())
                .isEqualTo("18");
        assertThat(Evaluator.evaluate(record).deviations())
                .as("200 Pa is more than a third of 300 Pa")
                .anyMatch(finding -> finding.message().get().contains("permissible error"));
    }

    @Test
    void aBudgetOpensFromItsResultAndSharesTheFileAndTheUndo() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Results");
        Ui.click("Open budget");
        Ui.page("Settings");
        Ui.type("Coverage factor k", "3");
        Ui.click("Save");
        assertThat(Documents.load(folder.resolve("gauge.procedure"), Procedure.class)
                        .getBudgets()
                        .getFirst()
                        .getCoverageFactor())
                .isEqualTo("3");
        Ui.run(editor::undo);
        assertThat(Ui.text("Coverage factor k")).isEqualTo("2");
    }

    @Test
    void aRemovedBudgetClosesItsEditorAndLeavesItsResult() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Budgets");
        Ui.click("Open budget");
        Ui.run(() -> Editors.page().activate(editor));
        Ui.click("Remove");
        Ui.await("the budget's editor to close", () -> Editors.all().size() == 1);
        assertThat(editor.findings()).isEmpty();
        Ui.page("Results");
        assertThat(Ui.text("Budget")).isEqualTo("None");
    }

    @Test
    void referenceDataFeedsAParameter() throws IOException {
        ProcedureEditor editor = openGauge(folder);
        Ui.page("Choices");
        Ui.contextMenu(Ui.grid("Just one").control(), "Add");
        Ui.contextMenu(Ui.grid("Gives parameter").control(), "Add");
        Ui.grid("Gives parameter").type(0, "Gives parameter", "class");
        Ui.contextMenu(Ui.grid("Column 1").control(), "Add");
        Ui.grid("Column 1").click(0, "Name").paste("fine\tFine\t精密\t0.25\ncoarse\tCoarse\t普通\t1.6");
        assertThat(editor.document().getChoices().getFirst().getOptions()).hasSize(2);
        Ui.page("Dry run");
        Ui.awaitWords("ran to its end");
        assertThat(Ui.grid("U").text(1, "Limit")).isEqualTo("±0.0025");
    }

    @Test
    void aDecisionRuleIsShownInTheCertificatesWords() throws IOException {
        Procedure procedure = openGauge(folder).document();
        Ui.choose("Decision rule", "Guard band of r·U");
        Ui.type("Multiplier r", "0.83");
        assertThat(Ui.words()).containsPattern("[a-z] .*0\\.83");
        Ui.click("Undo");
        Ui.click("Undo");
        assertThat(procedure.getDecisionRule()).isNull();
    }
}
