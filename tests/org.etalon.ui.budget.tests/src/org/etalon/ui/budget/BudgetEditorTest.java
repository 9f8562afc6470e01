package org.etalon.ui.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etalon.ui.budget.Budgets.DIFFERENCE;
import static org.etalon.ui.budget.Budgets.KIND;
import static org.etalon.ui.budget.Budgets.NAME;
import static org.etalon.ui.budget.Budgets.VALUE;
import static org.etalon.ui.budget.Budgets.open;
import static org.etalon.ui.budget.Budgets.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class BudgetEditorTest {
    @TempDir
    Path folder;

    @Test
    void aBudgetIsBuiltFromItsFormula() {
        Ui.menu("File", "New budget");
        Ui.type("Unit of the output", "Pa");
        Ui.type("Formula", "a - b");
        Control formula = Ui.field("Formula");
        Ui.run(() -> formula.notifyListeners(SWT.DefaultSelection, new Event()));
        GridDriver grid = Ui.grid(NAME);
        assertThat(grid.texts(NAME)).containsExactly("a", "b", "y");
        assertThat(grid.texts("Unit")).containsOnly("Pa");
        assertThat(result()).isEqualTo("No result yet");

        grid.type(0, VALUE, "10").type(1, VALUE, "4").click(0, NAME);
        Ui.click("Source");
        Ui.pick("Rectangular");
        Ui.type("Half-width", "0.3");
        grid.click(2, NAME);
        Ui.click("Source");
        Ui.pick("Certificate");
        Ui.type("Uncertainty U", "0.2");

        assertThat(result()).isEqualTo("y = (6.00 ± 0.40) Pa");
        assertThat(grid.texts("c")).containsExactly("1", "", "-1", "", "");
        assertThat(grid.texts("Share")).containsExactly("75.0 %", "75.0 %", "25.0 %", "25.0 %", "");
    }

    @Test
    void anEditIsUndoneRedoneSavedAndReopened() throws IOException {
        BudgetEditor editor = open(folder, DIFFERENCE);
        Ui.grid(NAME).type(0, VALUE, "12.50");
        assertThat(result()).isEqualTo("y = (8.50 ± 0.40) Pa");
        assertThat(Ui.call(editor::isDirty)).isTrue();
        Ui.click("Undo");
        assertThat(result()).isEqualTo("y = (6.00 ± 0.40) Pa");
        assertThat(Ui.call(editor::isDirty)).isFalse();
        Ui.click("Redo");
        Ui.click("Save");
        Ui.menu("File", "Close");

        Ui.open(folder.resolve("test.budget"), BudgetEditor.class);
        assertThat(Ui.grid(NAME).text(0, VALUE)).isEqualTo("12.50");
        assertThat(result()).isEqualTo("y = (8.50 ± 0.40) Pa");
    }

    @Test
    void theResultFollowsEachKeystroke() throws IOException {
        open(folder, DIFFERENCE);
        Ui.grid(NAME).click(0, NAME);
        Text value = (Text) Ui.field("Value");
        Ui.run(() -> value.setText("2"));
        assertThat(result()).isEqualTo("y = (-2.00 ± 0.40) Pa");
        Ui.run(() -> value.append("5"));
        assertThat(result()).isEqualTo("y = (21.00 ± 0.40) Pa");
    }

    @Test
    void aFormulasFaultIsMarkedWhereItIs() throws IOException {
        open(folder, DIFFERENCE);
        Ui.type("Formula", "a - drift * 2");
        assertThat(underlined()).containsExactly("drift");
        assertThat(result()).isEqualTo("No result yet");
        Ui.type("Formula", "a - 3[kg]");
        assertThat(underlined()).containsExactly("3[kg]");
        Ui.type("Formula", "a - b)");
        assertThat(underlined()).containsExactly(")");
        Ui.type("Formula", "a + b");
        assertThat(underlined()).isEmpty();
        assertThat(result()).isEqualTo("y = (14.00 ± 0.40) Pa");
    }

    @Test
    void theFormulasFieldGrowsAndShrinksWithItsText() throws IOException {
        open(folder, DIFFERENCE);
        StyledText text = (StyledText) Ui.field("Formula");
        int oneLine = Ui.call(() -> text.getSize().y);
        Ui.run(() -> text.setText("a - b" + " + a - a".repeat(60)));
        Ui.await("more lines", () -> text.getSize().y > oneLine + text.getLineHeight() / 2);
        Ui.run(() -> text.setText("a"));
        Ui.await("one line", () -> text.getSize().y == oneLine);
    }

    private static List<String> underlined() {
        StyledText text = (StyledText) Ui.field("Formula");
        return Ui.call(() -> Stream.of(text.getStyleRanges())
                .filter(range -> range.underline)
                .map(range -> text.getTextRange(range.start, range.length))
                .toList());
    }

    @Test
    void aNewNameReachesTheFormulaAndTheCorrelations() throws IOException {
        BudgetEditor editor = open(folder, DIFFERENCE);
        Ui.page("Correlations");
        Ui.grid("r").type(0, "b", "0.5");
        Ui.page("Budget");
        GridDriver grid = Ui.grid(NAME).type(2, NAME, "a");
        assertThat(grid.isEditing()).as("a name that is taken is refused").isTrue();
        grid.escape().type(2, NAME, "p_s");
        assertThat(Ui.text("Formula")).isEqualTo("a - p_s");
        assertThat(editor.document().getCorrelations().getFirst().getSecond()).isEqualTo("p_s");
        Ui.click("Undo");
        assertThat(Ui.text("Formula")).isEqualTo("a - b");
    }

    @Test
    void cellsOfferDistributionsAndUnits() throws IOException {
        open(folder, DIFFERENCE);
        GridDriver grid = Ui.grid(NAME).type(1, KIND, "Triangular");
        assertThat(grid.text(1, NAME)).isEqualTo("drift");
        assertThat(grid.text(1, "u")).as("0.3 / √6").isEqualTo("0.122");
        assertThat(grid.type(4, "Unit", "furlong").isEditing()).isTrue();
        grid.escape().type(4, "Unit", "MPa");
        assertThat(grid.text(0, "c")).isEqualTo("1e-6");
        assertThat(grid.text(1, "|c|·u")).isEqualTo("1.22e-7");
    }

    @Test
    void onlyTheLargestOfAGroupCounts() throws IOException {
        open(folder, DIFFERENCE);
        GridDriver grid = Ui.grid(NAME).type(3, KIND, "Largest of a group").click(3, NAME);
        Ui.click("Source");
        Ui.pick("Resolution");
        Ui.type("Display step", "0.6");
        assertThat(grid.texts("Share").subList(4, 6)).containsExactly("–", "50.0 %");
    }

    @Test
    void theMatrixIsSymmetricAndRefusesWhatIsNoCoefficient() throws IOException {
        open(folder, DIFFERENCE);
        Ui.page("Correlations");
        GridDriver matrix = Ui.grid("r").type(0, "b", "1");
        assertThat(matrix.text(1, "a")).isEqualTo("1");
        assertThat(Ui.text("Details of the result")).as("√0.03 - 0.1").startsWith("u = 0.0732 Pa");
        assertThat(matrix.type(1, "a", "-1.2").isEditing()).isTrue();
        matrix.escape();
        assertThat(matrix.text(0, "b")).isEqualTo("1");
        Ui.click("Remove all");
        assertThat(result()).isEqualTo("y = (6.00 ± 0.40) Pa");
    }

    @Test
    void everyPageTurnsToAnotherOutput() throws IOException {
        open(folder, DIFFERENCE + "z,a + b,,Pa,,,,2\n");
        Ui.page("Correlations");
        assertThat(Ui.grid("z").text(0, "z")).as("(0.03 - 0.01) / 0.04").isEqualTo("0.500");
        Ui.click("Show another output");
        Ui.pick("z");
        assertThat(result()).isEqualTo("z = (14.00 ± 0.40) Pa");
    }

    @Test
    void settingsChangeTheStatement() throws IOException {
        open(folder, DIFFERENCE);
        Ui.page("Settings");
        Ui.type("Coverage factor k", "");
        Ui.type("Coverage probability", "0.99");
        Ui.choose("Significant digits of U", "1");
        Ui.choose("U is rounded", "Up");
        assertThat(result()).as("2.576 × 0.2").isEqualTo("y = (6.0 ± 0.6) Pa");
    }

    @Test
    void aFindingLeadsToItsSource() throws IOException {
        BudgetEditor editor = open(folder, DIFFERENCE);
        Ui.grid(NAME).type(3, VALUE, "3 kg").click(0, NAME);
        Ui.page("Settings");
        Ui.run(() -> editor.reveal(
                Objects.requireNonNull(editor.findings().getFirst().place())));
        assertThat(Ui.grid(NAME).cursor()).isEqualTo("3/" + NAME);
        assertThat(Ui.grid(NAME).mark(3, NAME)).isPresent();
    }

    @Test
    void anInputIsPastedIntoAnotherBudgetWithItsSourcesAndRenamesNothing() throws IOException {
        Budgets.open(Files.createDirectory(folder.resolve("from")), """
        quantity,formula,value,unit,source,distribution,size,k
        z,h,,Pa,,,,2
        h,,3,Pa,height,normal,0.8,2
        """);
        Ui.grid(NAME)
                .click(0, NAME)
                .key(SWT.ARROW_DOWN, SWT.SHIFT)
                .key(SWT.ARROW_RIGHT, SWT.SHIFT)
                .key('c', SWT.MOD1);
        Budgets.open(folder, Budgets.DIFFERENCE);

        GridDriver grid = Ui.grid(NAME).click(0, NAME).key('v', SWT.MOD1);

        assertThat(grid.texts(NAME)).containsExactly("a", "drift", "h", "height", "b", "noise", "y");
        assertThat(grid.text(3, "u")).as("0.8 at k = 2").isEqualTo("0.4");
        assertThat(Ui.text("Formula")).isEqualTo("a - b");
    }

    @Test
    void aBlockOfTextThatWouldRenameInputsIsRefused() throws IOException {
        Budgets.open(folder, Budgets.DIFFERENCE);
        GridDriver grid = Ui.grid(NAME).click(0, NAME).paste("h\nheight\nresolution\n");
        Ui.awaitWords("would rename “a” to “h”");
        Ui.click("Close");
        assertThat(grid.texts(NAME)).containsExactly("a", "drift", "b", "noise", "y");
    }
}
