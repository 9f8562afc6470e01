package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.estimate;
import static org.etalon.uncertainty.table.Budgets.findings;
import static org.etalon.uncertainty.table.Budgets.simulated;

import org.etalon.uncertainty.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFormulaTest {

    /** The masscor package's test of CIPM-2007, and its value worked step by step; Tanaka's table; GRS 80 at 45°. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            air_density(10[°C], 730[mmHg], 40[%]) ; kg/m3 ; 1.19569 ; 1e-5
            air_density(20[°C], 101325[Pa], 50[%RH]) ; kg/m3 ; 1.199314 ; 1e-6
            air_density(293.15[K], 1.01325[bar(a)], 0.5) ; g/L ; 1.199314 ; 1e-6
            air_density(68[°F], 1013.25[hPa], 50[%]) ; kg/m3 ; 1.199314 ; 1e-6
            water_density(20[°C]) ; kg/m3 ; 998.2067 ; 1e-4
            water_density(20.2[°C] - 0.2[°C]) ; kg/m3 ; 998.2067 ; 1e-4
            water_density(4[°C]) ; g/mL ; 0.9999749 ; 1e-7
            gravity(45[°], 0) ; m/s2 ; 9.806199 ; 2e-6
            gravity(-45[°], 1[km]) ; m/s2 ; 9.803113 ; 2e-6
            """)
    void theyGiveThePublishedValues(String formula, String unit, double value, double tolerance) {
        assertThat(estimate("y|" + formula + "||" + unit).value()).isCloseTo(value, within(tolerance));
    }

    /** Water expands by 0.206 kg/m³ a kelvin at 20 °C, from the neighbouring rows of Tanaka's table. */
    @Test
    void uncertaintyPassesThroughThem() {
        String rows = "y|water_density(t)||kg/m3~t||20|°C|normal|0.1";

        assertThat(estimate(rows).standardUncertainty()).isCloseTo(0.0206, within(1e-4));
        assertThat(simulated(rows).standardUncertainty()).isCloseTo(0.0206, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            air_density(30[°C], 1000[hPa], 40[%]) ; WARNING .*published for 15 to 27 °C.*
            water_density(60[°C]) ; WARNING .*published for 0 to 40 °C.*
            air_density(20[°C], 1000[hPa], 50) ; ERROR .*cannot take 5000 %.*
            air_density(20[°C], 1013[Pa], 50[%]) ; ERROR .*cannot take 10.13 hPa.*
            air_density(20[°C], 1[bar(g)], 50[%]) ; ERROR .*does not fit.*
            air_density(20, 1000[hPa], 50[%]) ; ERROR .*does not fit.*
            air_density(20[°C]) ; ERROR .*air_density\\(t, p, h\\).*
            water_density(20[K]) ; ERROR .*cannot take -253.15 °C.*
            """)
    void eachKnowsItsRangeOfValidity(String formula, String finding) {
        assertThat(findings("y|" + formula + "||kg/m3"))
                .singleElement()
                .asString()
                .matches(finding);
    }

    @Test
    void aScopeThatCannotWarnRefusesToExtrapolate() {
        assertThatThrownBy(() -> Formula.parse("water_density(60[°C])").evaluate(name -> null))
                .hasMessageContaining("0 to 40");
    }
}
