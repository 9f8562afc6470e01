package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.testing.Processes;
import org.etalon.ui.Editors;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Does what docs/tutorial.md says: builds a transmitter's procedure from nothing, and verifies a transmitter by it. The
 * expected figures are calculated by hand from the tutorial's example data.
 */
@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class TutorialPicturesTest {

    private static final String TITLE = "Pressure transmitter";
    private static final String NAME = "Quantity, source";

    @TempDir
    Path folder;

    @Test
    void fromAnEmptyProcedureToAVerdict() throws IOException {
        Ui.menu("File", "New procedure");
        ProcedureEditor editor = Ui.editor(ProcedureEditor.class);
        describe();
        steps();
        results();
        budget();
        Ui.run(() -> Editors.page().activate(editor));
        Ui.page("Standards");
        Ui.contextMenu(Ui.grid("Of the").control(), "Add");
        Ui.pick("Pressure");
        assertThat(editor.findings()).isEmpty();
        dryRun();
        Ui.click("Save");
        Ui.click("OK");
        Ui.awaitJobs();
        try {
            start();
            standards();
            readings();
        } finally {
            Files.delete(editor.file().orElseThrow());
        }
    }

    private static void describe() {
        Ui.type("Title (English)", TITLE);
        Ui.type("Code", "EX-T-01");
        Ui.type("Short name", "transmitter");
        Ui.choose("Usually for", "Verification");
        Ui.type("Accuracy classes", "0.2 0.5");
        Ui.choose("Decision rule", "Simple acceptance");
        Pictures.editor("tutorial-overview");
        Ui.page("Quantities");
        Ui.click("Add");
        Ui.pick("Output for Pressure");
        Pictures.editor("tutorial-quantities");
    }

    private static void steps() {
        Ui.page("Steps");
        List.of(StepKind.CHECK, StepKind.PRELOAD, StepKind.POINTS).forEach(Procedures::add);
        Ui.type("Or % of span", "0 25 50 75 100");
        Ui.type("Least points", "5");
        Pictures.editor("tutorial-steps");
    }

    private static void results() {
        Ui.page("Results");
        Ui.contextMenu(Ui.grid("Segment").control(), "Add");
        Ui.click("Add");
        Ui.pick("Hysteresis");
        Ui.contextMenu(Ui.grid("Segment").control(), "Add");
        Ui.type("Limit", "0.8 * device.class * indication.span");
        Pictures.editor("tutorial-results");
        Ui.grid("Result").click(0, "Step");
        Ui.click("New budget");
    }

    private static void budget() {
        assertThat(Ui.text("Formula")).isEqualTo("I - I_0 - S * δp");
        GridDriver grid = Ui.grid(NAME);
        grid.click(grid.texts(NAME).indexOf("Repeatability"), NAME);
        Ui.click("Remove");
        Pictures.editor("tutorial-budget");
    }

    private void dryRun() {
        Ui.page("Dry run");
        Ui.awaitWords("ran to its end: 10 readings");
        GridDriver results = Ui.grid("U");
        assertThat(results.text(5, "Point")).isEqualTo("100");
        assertThat(Double.parseDouble(results.text(5, "Value")))
                .as("0.04 % of 16 mA")
                .isCloseTo(0.0064, within(0.003));
        Pictures.editor("tutorial-dryrun");
        Ui.chooseFile(folder.resolve("certificate.pdf"));
        Ui.click("Export certificate…");
        Ui.awaitJobs();
        assertThat(Processes.pdfText(folder.resolve("certificate.pdf")))
                .contains(TITLE, "Hysteresis", "mA", results.text(5, "U"));
    }

    private static void start() {
        Ui.menu("File", "New calibration");
        Ui.type("Procedure", "EX-T");
        Ui.type("to", "1.6");
        Ui.type("Unit", "MPa");
        Ui.type("Output from", "4");
        Ui.typeWithoutLeaving(Ui.field("to", 1), "20");
        Ui.type("Resolution", "0.001");
        Ui.type("Accuracy class", "0.5");
        Pictures.window("tutorial-new");
        Ui.click("Create");
    }

    private static void standards() {
        Ui.page("Standards");
        Ui.type("Lower limit", "0");
        Ui.type("Upper limit", "1.6");
        Ui.type("Resolution", "0.00001");
        Ui.choose("Accuracy", "Accuracy class");
        Ui.type("Class (%)", "0.05");
        Ui.typeWithoutLeaving(Ui.field("Lower limit", 1), "0");
        Ui.typeWithoutLeaving(Ui.field("Upper limit", 1), "25");
        Ui.typeWithoutLeaving(Ui.field("Resolution", 1), "0.001");
        Ui.choose(Ui.field("Accuracy", 1), "Permissible error");
        Ui.type("% of reading", "0.01");
        Ui.type("+ in the range’s unit", "0.001");
        Ui.page("Conditions");
        Ui.type("Temperature (°C)", "20");
        Ui.type("Relative humidity (%RH)", "50");
        Ui.click("The rest are satisfactory");
    }

    private static void readings() {
        Ui.page("Readings");
        Ui.click("The standard is set to the point");
        GridDriver grid = Ui.grid("Up Indication (mA)").click(0, "Up Indication (mA)");
        grid.enter("4.002 8.008 12.015 16.012 19.996 19.998 16.022 12.030 8.019".split(" "));
        assertThat(Ui.text("Verdict")).startsWith("No verdict yet");
        grid.enter("4.006");

        assertThat(Ui.text("Verdict")).startsWith("Pass, valid until");
        assertThat(grid.texts("Point (MPa)")).containsExactly("0", "0.4", "0.8", "1.2", "1.6");
        assertThat(new BigDecimal(grid.text(2, "Indication error (mA) Down"))).isEqualByComparingTo("0.030");
        assertThat(grid.text(2, "Hysteresis (mA)")).isEqualTo("0.015");
        // 0.8 kPa are 0.008 mA, and the meter has ±0.0022 mA: 2 √((0.008² + 0.0022² + 0.0005²) / 3) mA = 0.00960 mA.
        assertThat(Double.parseDouble(grid.text(2, "U (mA)"))).isCloseTo(0.0096, within(0.00011));
        Pictures.editor("tutorial-readings");

        grid.type(2, "Down Indication (mA)", "12.081");
        assertThat(Ui.text("Verdict"))
                .as("the limits are 0.080 and 0.064 mA")
                .contains("Fail", "Indication error", "Hysteresis");
    }
}
