package org.etalon.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Table;
import org.etalon.testing.Folders;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages for fits and risk, whose tables come through this bundle's dialog. The figures are NumPy's and SciPy's. */
@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class CalculatorPicturesTest {

    private static String cell(String table, int row, int column) {
        Table shown = (Table) Ui.field(table);
        return shown.getItemCount() > row ? shown.getItem(row).getText(column) : "";
    }

    private static void open(String fixture, String summary) {
        Ui.chooseFile(Folders.repository().resolve("tests/org.etalon.cli.uncertainty.tests/fixtures/" + fixture));
        Ui.click("Open a table…");
        Ui.awaitWords(summary);
        Ui.click("Import");
    }

    @Test
    void aFitFollowsItsSettings() {
        Ui.menu("Tools", "Fit a curve");
        open("fit-correlated.csv", "9 rows");
        Ui.awaitWords("The fit is not weighted");
        Ui.type("Correlation of y", "0.5");
        Ui.awaitWords("need the uncertainties of y");
        Ui.choose("u(y)", "C  u");
        Ui.awaitWords("χ² = 9.971");
        assertThat(Ui.call(() -> cell("Coefficients", 0, 1))).isEqualTo("0.03265546637");

        Ui.type("Correlation of y", "");
        open("drift.csv", "5 rows");
        Ui.type("Predict at", "2020-01-01");
        Ui.awaitWords("2020-01-01 lies outside");
        assertThat(Ui.call(() -> cell("Predictions", 0, 1))).isEqualTo("185.319");
        Pictures.editor("fit");
    }

    @Test
    void aRiskIsCalculatedAsItIsTyped() {
        Ui.menu("Tools", "Risk of a decision");
        Ui.type("Upper limit", "100");
        Ui.type("Standard uncertainty", "2 %");
        Ui.type("Measured value", "1o6");
        Ui.awaitWords("Measured value: \"1o6\" is not a number");
        Ui.type("Measured value", "106");
        Ui.choose("Guard band", "For a specific false-reject risk");
        Ui.type("Risk to keep to", "0.1 %");
        Ui.awaitWords("Guarded rejection");
        assertThat(Ui.call(() -> cell("Results", 3, 1))).isEqualTo("≤ 106.588");
        Pictures.editor("risk");
    }
}
