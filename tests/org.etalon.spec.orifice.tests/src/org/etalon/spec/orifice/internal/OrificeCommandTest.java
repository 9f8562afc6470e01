package org.etalon.spec.orifice.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.validation.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrificeCommandTest {

    private static final String OXYGEN =
            "--tappings corner --pipe 207mm --pressure 3589kPa --density 45.49 --viscosity 2.089e-5 --kappa 1.461 ";
    private static final Path EXAMPLE = Folders.example("oxygen.orifice");

    @Test
    void everyWorkedFigureIsReproduced() {
        List<Comparison> figures = new OrificeValidation()
                .cases().stream()
                        .flatMap(each -> each.computation().get().stream())
                        .toList();
        assertThat(figures)
                .hasSize(37)
                .allSatisfy(figure -> assertThat(figure.agrees())
                        .as("%s: %s", figure.quantity().get(), figure.actual())
                        .isTrue());
    }

    /** The flow is that of the Python library fluids 1.3.1. */
    @ParameterizedTest
    @CsvSource({
        "--bore 90.7mm --dp 29.4kPa, massFlow, 6.467350543",
        "--bore 0.0907 --flow 6.467350543, differentialPressure, 29400",
        "--dp 29400 --flow 23282.46195kg/h, bore, 0.0907"
    })
    void solvesForWhatIsLeftOut(String given, String field, double expected) {
        JsonObject json = json(orifice(OXYGEN + given + " --json"));
        assertThat(json.get(field).getAsDouble()).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(json.get("dischargeCoefficient").getAsDouble()).isCloseTo(0.601870371, within(1e-9));
    }

    @Test
    void zeroFlowHasNoCoefficient() {
        JsonObject json = json(orifice(OXYGEN + "--bore 90.7mm --dp 0 --json"));
        assertThat(json.get("massFlow").getAsDouble()).isZero();
        assertThat(json.get("dischargeCoefficient").isJsonNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "--bore 210mm --dp 29.4kPa, narrower than the pipe",
        "--bore 90mm --dp 4MPa, below the absolute upstream pressure",
        "--bore 90mm --dp=-1kPa, --dp: -1kPa is below zero",
        "--bore 90mm, exactly two"
    })
    void refusesTheImpossible(String given, String cause) {
        assertThat(orifice(OXYGEN + given).refusal()).contains(cause);
    }

    @Test
    void givesTheCurveAndTheBudgetAtAnyFlow() {
        JsonObject uncertainty = json(Processes.etalon("orifice", EXAMPLE, "--at", "998.64kg/h", "--json"))
                .getAsJsonObject("uncertainty");
        assertThat(uncertainty.get("U").getAsDouble()).isCloseTo(0.880, within(0.0005));
        JsonObject lowest = uncertainty
                .getAsJsonObject("twoTransmitters")
                .getAsJsonArray("curve")
                .get(0)
                .getAsJsonObject();
        assertThat(lowest.get("share").getAsDouble()).isEqualTo(0.01);
        assertThat(lowest.get("U").getAsDouble()).isCloseTo(3.29, within(0.005));
    }

    @Test
    void writesABudgetThatTheEngineReads(@TempDir Path folder) {
        Path budget = folder.resolve("low.budget");
        Processes.etalon("orifice", EXAMPLE, "--at", "1%", "-o", budget).success();
        assertThat(Gum.evaluate(Documents.load(budget, Budget.class))
                        .outputs()
                        .getFirst()
                        .expandedUncertainty())
                .isCloseTo(3.29, within(0.005));
    }

    @Test
    void printsTheDesignSheet(@TempDir Path folder) throws IOException {
        Path design = Files.writeString(
                folder.resolve("a.orifice"),
                Files.readString(EXAMPLE).replace("Example customer", "&lt;b>$A_1$ &amp; B"));
        Path sheet = folder.resolve("sheet.pdf");
        Processes.etalon("orifice", design, "--lang", "zh", "-o", sheet).success();
        assertThat(Processes.pdfText(sheet))
                .contains(
                        "设计计算书",
                        "0.601871588",
                        "0.99796927",
                        "1905346.288",
                        "1.00320",
                        "1.00446",
                        "46.6",
                        "<b>$A_1$ & B");
    }

    private static Outcome orifice(String arguments) {
        return Processes.etalon((Object[]) ("orifice " + arguments).split(" "));
    }

    private static JsonObject json(Outcome outcome) {
        return JsonParser.parseString(outcome.success()).getAsJsonObject();
    }
}
