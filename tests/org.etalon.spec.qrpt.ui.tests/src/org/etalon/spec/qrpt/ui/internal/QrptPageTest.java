package org.etalon.spec.qrpt.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.etalon.model.Documents;
import org.etalon.spec.qrpt.internal.catalogue.ComponentTable;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class QrptPageTest {

    @BeforeEach
    void openThePage() {
        Ui.menu("Tools", "Q-RPT uncertainty");
    }

    @Test
    void thePlotFollowsEveryChange() {
        assertThat(atZero("Product")).isCloseTo(16.8, within(1e-9));
        Ui.type("AutoRange", "210 kPa");
        assertThat(atZero("Product")).isCloseTo(5.04, within(1e-9));
        Ui.choose("Control", "dynamic");
        assertThat(atZero("Delivered")).isCloseTo(2 * Math.hypot(2.52, 8.4 / Math.sqrt(3)), within(1e-9));
        Ui.type("Reading", "100 kPa");
        assertThat(Ui.grid("Product (Pa)").texts("Product (Pa)")).contains("8.00");
    }

    @Test
    void anImpossibleInstrumentShowsItsCauseAndNoStaleFigures() {
        Ui.choose("Sensor", "A20M");
        Ui.awaitWords("the A20M is not made in class premium");
        assertThat(Ui.call(() -> Ui.control(Chart.class).getSeriesSet().getSeries().length))
                .isZero();
        assertThat(Ui.canClick("Sheet…")).isFalse();
        Ui.choose("Class", "standard");
        assertThat(atZero("Product")).isCloseTo(780, within(1e-9));
    }

    /** The premium table's share of the AutoRange is 2·√(2·0.3² + 8² + 3²) ppm, here of 700 kPa. */
    @Test
    void aComponentTableTakesThePlaceOfTheClasssFigures(@TempDir Path folder) {
        Documents.save(ComponentTable.named("premium").budget(), folder.resolve("ours.budget"));
        Ui.chooseFile(folder.resolve("ours.budget"));
        Ui.click("Use a component table…");
        Ui.awaitWords("by the component table ours.budget");
        assertThat(atZero("Product")).isCloseTo(1.4 * Math.sqrt(73.18), within(0.001));
    }

    @Test
    void printsTheSheet(@TempDir Path folder) {
        Ui.chooseFile(folder.resolve("sheet.pdf"));
        Ui.click("Sheet…");
        Ui.awaitJobs();
        assertThat(Processes.pdfText(folder.resolve("sheet.pdf"))).contains("A700K", "56.0");
    }

    @Test
    void aComponentTableOpensInTheBudgetEditor() {
        Ui.type("Search", "E-DWT, two years");
        Tree tree = Ui.node("E-DWT, two years");
        Ui.run(() -> tree.notifyListeners(SWT.DefaultSelection, new Event()));
        Ui.awaitJobs();
        Ui.awaitWords("± 0.025");
        Ui.type("Search", "");
        assertThat(Ui.canClick("Duplicate")).isTrue();
    }

    @Test
    void aPpc4IsChosenAsTheRedOilExamplesStandard(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Folders.example("red-oil.calibration"), folder.resolve("gauge.calibration"));
        Ui.run(() -> Editors.open(file));
        Ui.page("Standards");
        Ui.choose("Accuracy", "Q-RPT (PPC3, PPC4, PPCH, PPCH-G, RPM4, E-DWT)");
        Ui.choose("Instrument", "PPC4");
        Ui.choose("Sensor", "G15K");
        Ui.choose("Class", "standard");
        Ui.choose("Mode", "gauge");
        Ui.click("Save");
        Ui.awaitJobs();

        // 2·√(0.4²/3 + 0.225²) = 0.645 Pa, rounded up; with the example's own standard it is 1.3 Pa.
        assertThat(Processes.etalon("evaluate", file).success()).containsPattern("pressure +10 +error +\\S+ +0\\.65 ");
    }

    private static double atZero(String line) {
        return Ui.call(
                () -> Ui.control(Chart.class).getSeriesSet().getSeries(line).getYSeries()[0]);
    }
}
