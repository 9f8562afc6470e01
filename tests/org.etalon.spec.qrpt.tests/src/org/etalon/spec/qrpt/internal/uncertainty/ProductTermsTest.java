package org.etalon.spec.qrpt.internal.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.etalon.base.Language;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.TypeB;
import org.etalon.spec.qrpt.internal.catalogue.ComponentTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An A700K in absolute mode, whose span is 700 kPa. */
class ProductTermsTest {

    @ParameterizedTest
    @CsvSource({
        "class=premium relative=0.006, 600e3, 36",
        "class=premium threshold=0.002, 100e3, 14",
        "class=premium autorange=70kPa scale-factor=10, 10e3, 1.68",
        "class=premium autorange=70kPa scale-factor=50, 10e3, 8.4",
        "class=standard threshold=0.002 autozero=off, 100e3, 42",
        "class=premium relative=0.012 threshold=0.003 years=2, 600e3, 72"
    })
    void anEnteredTermTakesThePlaceOfTheClasss(String setup, double reading, double product) {
        assertThat(new Configuration(settings(setup)).at(reading).product()).isCloseTo(product, within(1e-9));
    }

    @Test
    void anEditedComponentTableGivesTheTerms() {
        Budget table = ComponentTable.named("premium").budget();
        ((TypeB) table.getInputs().getFirst().getComponents().getFirst()).setSize("0.0005");
        Map<String, String> settings = settings("class=premium");
        settings.putAll(ProductTerms.settingsOf(table, "ours.budget"));
        Configuration edited = new Configuration(settings);
        double ofReading = 2e-6 * Math.sqrt(5 * 5 + 20 * 20 + 15 * 15 + 6 * 6 + 29 * 29);
        double ofAutoRange = 2e-6 * Math.sqrt(2 * 0.3 * 0.3 + 8 * 8 + 3 * 3);
        assertThat(edited.at(600e3).measured()).isCloseTo(ofReading * 600e3, within(0.002));
        assertThat(edited.at(20e3).measured()).isCloseTo(ofAutoRange * 700e3, within(0.002));
        assertThat(edited.specification().in(Language.EN)).endsWith("by the component table ours.budget");
    }

    @Test
    void aTablesShareOfTheSpanBesideThatOfTheAutoRangeIsTheStabilityOfZero() {
        Map<String, String> settings = settings("class=premium autozero=off");
        settings.putAll(ProductTerms.settingsOf(
                ComponentTable.named("premium-no-autozero").budget(), "ours"));
        double expected = 2e-6 * 700e3 * Math.sqrt(2 * 0.3 * 0.3 + 8 * 8 + 9 * 9 + 29 * 29);
        assertThat(new Configuration(settings).at(20e3).measured()).isCloseTo(expected, within(0.002));
    }

    @Test
    void refusesWhatIsNoUncertainty() {
        assertThatThrownBy(() -> new Configuration(settings("class=premium relative=0 threshold=0")))
                .hasMessageContaining("both be zero");
        assertThatThrownBy(() -> new Configuration(settings("class=premium scale-factor=300")))
                .hasMessageContaining("Scale factor");
        Budget other = ComponentTable.named("premium").budget();
        other.getOutputs().removeLast();
        assertThatThrownBy(() -> ProductTerms.settingsOf(other, "other")).hasMessageContaining("not a component table");
    }

    private static Map<String, String> settings(String setup) {
        Map<String, String> settings = new HashMap<>(Map.of("sensor", "A700K", "mode", "absolute"));
        for (String pair : setup.split(" ")) {
            settings.put(pair.split("=")[0], pair.split("=")[1]);
        }
        return settings;
    }
}
