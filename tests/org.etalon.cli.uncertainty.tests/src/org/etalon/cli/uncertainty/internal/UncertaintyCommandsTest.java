package org.etalon.cli.uncertainty.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code budget}, {@code risk} and {@code fit} in the assembled product. */
class UncertaintyCommandsTest {

    private static final Path TABLE = Folders.example("flow-error.csv");

    @TempDir
    Path folder = Path.of("");

    private static JsonObject json(Object... arguments) {
        return JsonParser.parseString(Processes.etalon(arguments).success()).getAsJsonObject();
    }

    private static JsonObject first(JsonObject root, String array) {
        return root.getAsJsonArray(array).get(0).getAsJsonObject();
    }

    @Test
    void aTableAndTheBudgetSavedFromItGiveTheSameJson() {
        Path saved = folder.resolve("flow.budget");
        JsonObject output = first(json("budget", TABLE, "--k", 2, "--monte-carlo", "--json", "-o", saved), "outputs");
        double u = 100 * Math.sqrt(0.048 * 0.048 + 0.05 * 0.05 / 3 + 0.8496 * 0.8496 / 3) / 84.83;
        assertThat(output.get("value").getAsDouble()).isCloseTo(100 * 0.13 / 84.83, within(1e-11));
        assertThat(output.get("U").getAsDouble()).isCloseTo(2 * u, within(1e-11));
        assertThat(output.keySet()).contains("name", "unit", "u", "dof", "k", "contributions");
        JsonObject trials = output.getAsJsonObject("monteCarlo");
        assertThat(trials.keySet()).contains("trials", "value", "low", "high", "shortestLow", "shortestHigh");
        assertThat(trials.get("u").getAsDouble()).isCloseTo(u, withinPercentage(0.3));
        assertThat(first(json("budget", saved, "--monte-carlo", "--json"), "outputs"))
                .isEqualTo(output);
    }

    @Test
    void aFaultyBudgetNamesItsRowAndWritesNothing() throws IOException {
        Path table = Files.writeString(
                folder.resolve("bad.csv"), Files.readString(TABLE).replace("84.83,L/min", "84.83,kPa"));
        assertThat(Processes.etalon("budget", table, "-o", folder.resolve("out.xlsx"))
                        .refusal())
                .contains("bad.csv, row 2", "Qm (L/min)", "Qt (kPa)");
        assertThat(folder.resolve("out.xlsx")).doesNotExist();
    }

    /** Φ(1) = 0.841345, and Sheppard's arctan(u/σ) / 2π is 1/8. */
    @Test
    void riskWithASingleLimit() {
        JsonObject risk =
                json("risk", "--upper", 10, "--u", 1, "--value", 9, "--process-mean", 10, "--process-sd", 1, "--json");
        assertThat(risk.get("tur").isJsonNull()).isTrue();
        assertThat(risk.getAsJsonObject("specific").get("conformance").getAsDouble())
                .isCloseTo(0.841345, within(1e-6));
        assertThat(risk.getAsJsonObject("global").get("pfa").getAsDouble()).isCloseTo(0.125, within(1e-9));
    }

    /** The line passes through the means, 50 kPa and 72.015/6 mA. */
    @Test
    void fitPredicts() {
        JsonObject fit = json("fit", Folders.example("transmitter-fit.csv"), "--predict", 50, "--json");
        assertThat(fit.get("dof").getAsInt()).isEqualTo(4);
        assertThat(first(fit, "predictions").get("value").getAsDouble()).isCloseTo(72.015 / 6, within(1e-12));
    }

    private static Path fixture(String name) {
        return Folders.repository()
                .resolve("tests/org.etalon.cli.uncertainty.tests/fixtures")
                .resolve(name);
    }

    /** Excel pads its archives, and unpacking that takes a library which only the product can be shown to have. */
    @Test
    void fitReadsAWorkbookWithExcelsPadding() {
        assertThat(first(json("fit", fixture("excel-padding.xlsx"), "--json"), "coefficients")
                        .get("value")
                        .getAsDouble())
                .isCloseTo(4.015, within(1e-12));
    }

    /** Nothing but the JSON is on standard output, whatever the libraries log. The slope is NumPy's. */
    @ParameterizedTest
    @ValueSource(strings = {"datasets.xlsx", "datasets.xls"})
    void fitReadsWhatExcelSaved(String name) {
        JsonObject fit = json(
                "fit", Folders.shared("samples/" + name), "--sheet", "mtcars", "--x", "wt", "--y", "mpg", "--json");
        assertThat(fit.getAsJsonArray("coefficients")
                        .get(1)
                        .getAsJsonObject()
                        .get("value")
                        .getAsDouble())
                .isCloseTo(-5.34447157, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"markup.xls", "markup.ods"})
    void theProductReadsWhatLibreOfficeSaved(String name) {
        Path file = Folders.repository()
                .resolve("tests/org.etalon.table.tests/fixtures")
                .resolve(name);
        Outcome outcome = Processes.etalon("fit", file, "--x", "point", "--y", "indication");
        assertThat(outcome.refusal()).contains("row 9, column indication: \"#DIV/0!\" is not a number", "Hidden rows");
    }

    @Test
    void aBudgetSheetNeedsNoFormula() {
        assertThat(first(json("budget", fixture("sheet.csv"), "--json"), "outputs")
                        .get("u")
                        .getAsDouble())
                .isCloseTo(Math.sqrt(0.02 * 0.02 + 0.03 * 0.03 / 3 + 0.02 * 0.02 / 3 + 0.012 * 0.012), within(1e-12));
    }
}
