package org.etalon.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.etalon.base.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {

    private static final List<List<String>> FAMILIES = List.of(
            List.of("Pa", "hPa", "MPa", "mbar", "psi", "Torr", "inHg(60 °F)", "inH2O(20 °C)", "mH2O", "kgf/cm²"),
            List.of("L/min", "mL/min", "m³/h", "ft^3/min"),
            List.of("sccm", "slpm", "Nm³/h", "slpm(20 °C)", "sccm(25 °C, 100 kPa)"),
            List.of("K", "°C", "°F", "mK"),
            List.of("", "%", "ppm", "‰"));

    /** NIST SP 811 (2008), appendix B.8, which gives seven digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bar          | Pa   | 1e5
            mbar         | Pa   | 100
            MPa          | kPa  | 1000
            mPa          | Pa   | 0.001
            psi          | Pa   | 6894.757
            Torr         | Pa   | 133.3224
            mmHg         | Pa   | 133.3224
            inHg         | Pa   | 3386.389
            inHg(60 °F)  | Pa   | 3376.85
            mmH2O        | Pa   | 9.80665
            mH₂O         | kPa  | 9.80665
            inH2O        | Pa   | 249.0889
            inH2O(4 °C)  | Pa   | 249.082
            kgf/cm²      | Pa   | 98066.5
            ㎪           | Pa   | 1000
            ｋＰａ       | Pa   | 1000
            m³/h         | L/min | 16.66667
            L/min        | mL/min | 1000
            ft^3/min     | L/s  | 0.4719474
            Nm³/h        | slpm | 16.66667
            slpm         | sccm | 1000
            kg/h         | g/s  | 0.2777778
            %            | ppm  | 10000
            inWC         | Pa   | 249.0889
            in. w.c.     | Pa   | 249.0889
            inWC(4 °C)   | Pa   | 249.082
            mmWS         | Pa   | 9.80665
            mmAq         | Pa   | 9.80665
            mm Hg        | Pa   | 133.3224
            千帕         | Pa   | 1000
            at           | Pa   | 98066.5
            ksi          | Pa   | 6.894757e6
            psf          | Pa   | 47.88026
            gpm          | L/s  | 0.06309020
            gal/min      | L/s  | 0.06309020
            UKgal        | L    | 4.54609
            bbl          | L    | 158.9873
            CFM          | L/s  | 0.4719474
            cSt          | m²/s | 1e-6
            °R           | K    | 0.5555556
            m°C          | mK   | 1
            mol%         | ppm  | 10000
            rpm          | Hz   | 0.01666667
            mA DC        | A    | 0.001
            mV/V         | ppm  | 1000
            kΩ           | V/A  | 1000
            pulses/L     | 1/m³ | 1000
            Hz/(pulse/L) | L/min | 60
            """)
    void factorsAreThoseOfNist(String from, String to, double factor) {
        assertThat(Unit.parse(from).convert(1, Unit.parse(to))).isCloseTo(factor, withinPercentage(1e-4));
    }

    /** The ideal gas law, from the temperature that each name stands for to the 0 °C of Nm³. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sm3/h        | 1             | 288.15     | true
            Sm³/h(20 °C) | 1             | 293.15     | false
            scfh         | 0.028316847   | 288.705556 | true
            scfm         | 1.6990108     | 288.705556 | true
            scfm(70 °F)  | 1.6990108     | 294.261111 | false
            ln/min       | 0.06          | 273.15     | false
            mln/min      | 0.00006       | 273.15     | false
            ls/min       | 0.06          | 293.15     | true
            """)
    void aStandardVolumeIsInItsCustomaryStateUnlessAnotherIsStated(
            String symbol, double cubicMetresAnHour, double kelvin, boolean assumed) {
        Unit unit = Unit.parse(symbol);
        assertThat(unit.convert(1, Unit.parse("Nm3/h")))
                .isCloseTo(cubicMetresAnHour * 273.15 / kelvin, withinPercentage(1e-5));
        assertThat(unit.convention().isPresent()).isEqualTo(assumed);
    }

    @ParameterizedTest
    @CsvSource({
        "MBAR, MPa, mbar",
        "MBARG, Pa, mbarg",
        "Mpa, kPa, MPa",
        "HPA, bar, hPa",
        "INH2O, Pa, inH2O",
        "kg/cm², MPa, kgf/cm2",
        "L/MIN, m3/h, L/min",
        "ma, A, mA",
        "MA, mA, mA",
        "MV, V, mV",
        "mPa, MPa, mPa",
        "mA, kPa, mA"
    })
    void theExpectedDimensionSettlesLetterCase(String written, String expected, String meant) {
        assertThat(Unit.parseLike(written, Unit.parse(expected))).isEqualTo(Unit.parse(meant));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SLPM                       | L/min
            SL/min(21.1 °C, 101.3 kPa) | L/min
            sccm                       | mL/min
            Sm³/h                      | m3/h
            scfm                       | cfm
            psig                       | psi
            °C                         | °C
            """)
    void atFaceValueAUnitLosesItsBasis(String written, String plain) {
        assertThat(Unit.parse(written).atFaceValue()).hasToString(plain);
    }

    @Test
    void twoSensibleMeaningsAreBothNamed() {
        assertThatThrownBy(() -> Unit.parseLike("MPA", Unit.PASCAL)).hasMessageContaining("mPa or MPa");
    }

    @Test
    void aStandardFlowKeepsItsAmountOfGas() {
        assertThat(Quantity.parse("1 slpm(20 °C)").in(Unit.parse("slpm"))).isCloseTo(273.15 / 293.15, within(1e-14));
        assertThat(Quantity.parse("1 slpm(0 °C, 100 kPa)").in(Unit.parse("slpm")))
                .isCloseTo(100 / 101.325, within(1e-14));
        Quantity actual = Quantity.parse("10 slpm")
                .toActualFlow(Unit.parse("L/min"), Quantity.parse("20 °C"), Quantity.parse("202.65 kPa"));
        assertThat(actual.value().doubleValue()).isCloseTo(5 * 293.15 / 273.15, within(1e-12));
        Quantity standard = Quantity.parse("5 L/min")
                .toStandardFlow(Unit.parse("slpm"), Quantity.parse("20 °C"), Quantity.parse("202.65 kPa"));
        assertThat(standard.value().doubleValue()).isCloseTo(10 * 273.15 / 293.15, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 °C      | K    | 293.15
            20 ℃       | °F   | 68
            20 Δ°C     | K    | 20
            9 Δ°F      | K    | 5
            0.2500 kPa | Pa   | 250.0
            85.0 L/min | L/min | 85.0
            """)
    void aConvertedReadingKeepsItsDigits(String reading, String unit, String expected) {
        BigDecimal converted = Quantity.parse(reading).to(Unit.parse(unit)).value();
        assertThat(converted).isEqualByComparingTo(expected);
        assertThat(converted.scale()).isGreaterThanOrEqualTo(new BigDecimal(expected).scale());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            psig   | psia   | reference pressure
            psig   | kPa(a) | reference pressure
            bara   | barg   | reference pressure
            kPa(d) | kPa(g) | reference pressure
            slpm   | L/min  | standard and actual flow
            m³/h   | Nm³/h  | standard and actual flow
            kPa    | L/min  | dimensions differ
            """)
    void whatDiffersNeverConverts(String from, String to, String cause) {
        assertThatThrownBy(() -> Unit.parse(from).to(Unit.parse(to))).hasMessageContaining(cause);
        assertThatThrownBy(() -> Quantity.parse("1 " + from).to(Unit.parse(to))).hasMessageContaining(cause);
    }

    @Test
    void gaugeBecomesAbsoluteByAnAtmosphere() {
        Quantity atmosphere = Quantity.parse("1013.25 hPa");
        assertThat(Quantity.parse("100 kPa(g)").toAbsolute(atmosphere)).hasToString("201.325 kPa(a)");
        assertThat(Quantity.parse("100 kPa(a)").toGauge(atmosphere)).hasToString("-1.325 kPa(g)");
        assertThatThrownBy(() -> Quantity.parse("100 psia").toAbsolute(atmosphere))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mpa", "Mpa", "furlong", "J/kg·K", "inH2O(50 °C)", "L/min(g)", "5 Pa", "(Pa", "m^99"})
    void aDoubtfulUnitIsRefused(String unit) {
        assertThatThrownBy(() -> Unit.parse(unit)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5 kPa", "1 000 Pa", "10² Pa", "NaN", "Infinity", "1e999", "0x10", "", "1.2.3"})
    void aDoubtfulNumberIsRefused(String text) {
        assertThatThrownBy(() -> Quantity.parse(text)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aDetourThroughAnyUnitChangesNothing() {
        Random random = new Random(811);
        for (int i = 0; i < 5000; i++) {
            List<String> family = FAMILIES.get(random.nextInt(FAMILIES.size()));
            Unit[] units = random.ints(3, 0, family.size())
                    .mapToObj(index -> Unit.parse(family.get(index)))
                    .toArray(Unit[]::new);
            BigDecimal value = BigDecimal.valueOf(random.nextInt(500_000, 9_000_000), 3);
            double direct = units[0].convert(value, units[2]).doubleValue();
            assertThat(units[1].convert(units[0].convert(value.doubleValue(), units[1]), units[2]))
                    .as("%s %s", value, List.of(units))
                    .isCloseTo(direct, within(1e-12 * (Math.abs(direct) + (units[2].hasOffset() ? 500 : 0))));
        }
    }

    @Test
    void theSymbolOfAnyProductReadsBackAsThatProduct() {
        List<String> symbols = List.of("kPa", "L/min", "kg", "m²", "K", "h", "mm", "%", "J/(kg·K)");
        Random random = new Random(330);
        for (int i = 0; i < 2000; i++) {
            Unit unit = Unit.ONE;
            for (int factor = 0; factor < 3; factor++) {
                Unit next = Unit.parse(symbols.get(random.nextInt(symbols.size())));
                unit = random.nextBoolean() ? unit.times(next) : unit.over(next);
            }
            assertThat(Unit.parse(unit.symbol())).as(unit.symbol()).isEqualTo(unit);
        }
    }
}
