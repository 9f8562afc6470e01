package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.Value;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of the same formulas worked in plain numbers, with no units. */
class CelsiusTest {

    private static final String TANAKA = "999.97495[kg/m3] * (1 - (t - 3.983035[°C])^2 * (t + 301.797[°C])"
            + " / (522528.9[°C²] * (t + 69.34881[°C])))";
    private static final String MAGNUS = "611.2[Pa] * exp(17.62 * t / (243.12[°C] + t))";
    private static final String AIR = "(0.34848[kg·K/(m3·hPa)] * 1013.25[hPa]"
            + " - 0.009[kg·K/m3] * 50 * exp(0.061[1/°C] * t)) / (273.15[K] + t)";
    private static final String GAS = "101325[Pa] / (287.05[J/(kg·K)] * t)";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            100 * 273.15[K] / (t + 273.15[K])                 ; t=22.5 °C               ;       ; 92.38965
            100 * 273.15[K] / (273.15[K] + t)                 ; t=22.5 °C               ;       ; 92.38965
            100 * (273.15[K] + n) / (273.15 + t)              ; t=22.5 °C,n=0 °C        ;       ; 92.38965
            100 * T0 / (t + T0)                               ; t=22.5 °C,T0=273.15 K   ;       ; 92.38965
            100 * T0 / (T0 + t)                               ; t=72.5 °F,T0=273.15 K   ;       ; 92.38965
            100 * 273[K] / (273[K] + t)                       ; t=22.5 °C               ;       ; 92.38579
            100 * 0[°C] / t                                   ; t=22.5 °C               ;       ; 92.38965
            (t + 459.67[°F]) / 519.67[Δ°F]                    ; t=70 °F                 ;       ; 1.019243
            t + 273.15[°C]                                    ; t=20 °C                 ; K     ; 293.15
            T - 273.15[K]                                     ; T=300 K                 ; °C    ; 26.85
            T - 273.15                                        ; T=300 K                 ; °C    ; 26.85
            T                                                 ; T=77 K                  ; °C    ; -196.15
            a * t / (243.12[°C] + t)                          ; t=5 °C,a=17.62          ;       ; 0.3550701
            exp(a * t / (b + t))                              ; t=20 °C,a=17.62,b=243.12 °C ;   ; 3.816420
            243.12[°C] * g / (17.62 - g)                      ; g=0.6                   ; °C    ; 8.570623
            10^(8.07131 - 1730.63[°C] / (233.426[°C] + t))    ; t=100 °C                ;       ; 760.0864
            10^(8.07131 - 1730.63[K] / (233.426[°C] + t))     ; t=100 °C                ;       ; 760.0864
            (20[°C] - t) / (t + 96[°C])                       ; t=24 °C                 ;       ; -0.03333333
            1 + A * t + B * t^2                               ; t=100 °C,A=3.9083e-3 1/°C,B=-5.775e-7 1/°C² ; ; 1.385055
            1 + A * t + B * t^2                               ; t=100 °C,A=3.9083e-3 1/K,B=-5.775e-7 1/K² ; ; 1.385055
            1.5 * (t / 100[°C]) * (1 - t / 100[°C])           ; t=20 °C                 ;       ; 0.24
            331.3[m/s] * sqrt(1 + t / 273.15[°C])             ; t=20 °C                 ; m/s   ; 343.2146
            t / 1[°C]                                         ; t=68 °F                 ;       ; 20
            t / 273.15[K] + 1                                 ; t=20 °C                 ;       ; 1.073220
            t / 273.15[K] - 1                                 ; t=20 °C                 ;       ; 0.07321984
            x * 1[°C]                                         ; x=20                    ; K     ; 293.15
            s + c * V - c / c0 * t + d                        ; s=1000.5 °C,c=0.077 °C/µV,c0=0.189 °C/µV,V=0 µV,t=0 °C,d=0 °C ; °C ; 1000.5
            s + c * V - c / c0 * t + d                        ; s=1273.65 K,c=0.077 °C/µV,c0=0.189 °C/µV,V=0 µV,t=0 °C,d=0 °C ; °C ; 1000.5
            V + d / c                                         ; V=36248 µV,d=-0.5 °C,c=0.026 °C/µV ; µV ; 36228.77
            I - (0.00055 * I + 0.419[°C] + d) - e - d         ; I=23.4 °C,d=0 °C,e=0 °C ; °C    ; 22.96813
            a + b * t                                         ; a=0.1 °C,b=1.002,t=50 °C ; °C   ; 50.2
            x - s + d - e                                     ; x=20.3 °C,s=20 °C,d=0 °C,e=0 °C ; mK ; 300
            1 - g * (t + d - 20[°C])                          ; g=0.01 1/°C,t=19 °C,d=0.2 °C ;  ; 1.008
            d + t                                             ; d=0.5 K,t=20 °C         ; K     ; 293.65
            t - d                                             ; d=0.5 K,t=20 °C         ; °C    ; 19.5
            t - T                                             ; T=290.15 K,t=20 °C      ; °C    ; 3
            d + e                                             ; d=0.5 K,e=0.1 K         ; °C    ; 0.6
            max(0.1[°C], d)                                   ; d=0.2 K                 ; K     ; 0.2
            p / (R * (t + d))                                 ; p=1e5 Pa,R=287 J/(kg·K),t=20 °C,d=0.3 °C ; kg/m3 ; 1.187364
            p / (R * (t + s) / 2)                             ; p=1e5 Pa,R=287 J/(kg·K),t=20 °C,s=30 °C ; kg/m3 ; 1.168647
            p / (R * t) * (1 + a * t)                         ; p=1e5 Pa,R=287 J/(kg·K),t=20 °C,a=0.01 1/K ; kg/m3 ; 1.426295
            c * (t - s)                                       ; c=4180 J/(kg·K),t=30 °C,s=20 °C ; J/kg ; 41800
            t * q / p                                         ; t=20 °C,p=100 kPa,q=110 kPa ; °C ; 49.315
            t * (q / p)^0.286 - t                             ; t=20 °C,p=100 kPa,q=200 kPa ; K  ; 64.27463
            r * t                                             ; t=20 °C,r=2             ; K     ; 586.3
            (t + d) / s                                       ; t=20 °C,d=0.3 °C,s=0 °C ;       ; 1.074318
            exp(-t / T)                                       ; t=20 °C,T=293.15 K      ;       ; 0.3678794
            (t / T)^1.5 * (T + S) / (t + S)                   ; t=20 °C,T=273.15 K,S=110.4 K ;  ; 1.056715
            5.67e-8[W/(m2·K^4)] * (t^4 - s^4)                 ; t=100 °C,s=20 °C        ; W/m2  ; 680.5633
            """)
    void aFormulaGivesWhatItDoesInPrint(String formula, String inputs, String unit, double value) {
        assertThat(inBudget(formula, inputs, unit)).isCloseTo(value, within(Math.abs(value) * 1e-6));
        assertThat(inProcedure(formula, inputs, unit)).isCloseTo(value, within(Math.abs(value) * 1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            T + d                     ; T=293.15 K,d=0.5 °C               ; K   ; If d is a correction
            t - s + d                 ; t=25 °C,s=20 °C,d=0.1 °C          ; K   ; temperature or a difference
            a * t / (b + t)           ; t=20 °C,a=17.62,b=243.12 °C       ;     ; two readings
            a * t / (b + t)           ; t=5 °C,a=17.62,b=243.12 °C        ;     ; two readings
            r * t                     ; t=20 °C,r=1.002                   ; °C  ; number on the scale
            S * t                     ; t=20 °C,S=40 µV/K                 ; µV  ; number on the scale
            d / (t + 273.15[K])       ; t=20 °C,d=0.5 °C                  ;     ; number on the scale
            sqrt(d^2 + e^2)           ; d=0.3 °C,e=0.4 °C                 ; °C  ; number on the scale
            exp(0.061[1/°C] * T)      ; T=293.15 K                        ;     ; Celsius temperature
            t + d                     ; t=20 °C,d=0.5 °F                  ; °C  ; If it is a difference
            B * t + 34 - D / t        ; t=20 °C,B=-0.019 1/K,D=6343 K     ;     ; for kelvins
            """)
    void aFormulaWithTwoReadingsIsRefused(String formula, String inputs, String unit, String advice) {
        assertThatThrownBy(() -> inBudget(formula, inputs, unit)).hasMessageContaining(advice);
        assertThatThrownBy(() -> inProcedure(formula, inputs, unit)).hasMessageContaining(advice);
    }

    @Test
    void theAdviceOfARefusalCanBeFollowed() {
        assertThat(inBudget("S * (t) / 1[°C] * 1[Δ°C]", "t=20 °C,S=40 µV/K", "µV"))
                .isCloseTo(800, within(1e-9));
        assertThat(inBudget("T + d", "T=293.15 K,d=0.5 Δ°C", "K")).isCloseTo(293.65, within(1e-9));
        assertThat(inBudget("t - s + d", "t=25 °C,s=20 °C,d=0.1 K", "K")).isCloseTo(5.1, within(1e-9));
        assertThat(inBudget("exp(0.061[1/°C] * (T - 273.15[K]))", "T=293.15 K", ""))
                .isCloseTo(Math.exp(1.22), within(1e-9));
    }

    /** Tanaka et al., Metrologia 38 (2001); Magnus's formula; the short form of CIPM-2007 in EURAMET cg-18. */
    @Test
    void publishedFormulasGiveThePublishedValues() {
        assertThat(inBudget(TANAKA, "t=20 °C", "kg/m3")).isCloseTo(998.207, within(5e-4));
        assertThat(inBudget(MAGNUS, "t=20 °C", "Pa")).isCloseTo(2332.6, within(0.05));
        assertThat(inBudget(AIR, "t=20 °C", "kg/m3")).isCloseTo(1.1993, within(5e-5));
    }

    @Test
    void aResultDoesNotDependOnTheUnitOfATemperature() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double t = random.nextDouble(-10, 100);
            String formula = List.of(TANAKA, MAGNUS, AIR, GAS).get(i % 4);
            String unit = formula.equals(MAGNUS) ? "Pa" : "kg/m3";
            double expected = inBudget(formula, "t=" + t + " °C", unit);

            assertThat(inBudget(formula, "t=" + (1.8 * t + 32) + " °F", unit)).isCloseTo(expected, within(1e-7));
            // A Celsius formula may refuse kelvins, but must not give another figure.
            attempt(formula, "t=" + (t + 273.15) + " K", unit)
                    .ifPresent(value -> assertThat(value).as(formula).isCloseTo(expected, within(1e-7)));
        }
    }

    @Test
    void aSumDoesNotDependOnTheOrderOfItsTerms() {
        String temperatures = "t=20 °C,s=35 °C,d=0.2 °C,z=0 °C,e=0.3 K,T=300 K,T0=273.15 K,S=110 K,f=70 °F,m=5 mK";
        String pressures = "g=2 kPa(g),a=1 bar(a),h=3 psig,x=40 Pa,y=7 kPa(d)";
        Random random = new Random(2);
        int answered = 0;
        for (int i = 0; i < 600; i++) {
            boolean degrees = i % 4 != 0;
            List<String> pool = degrees
                    ? List.of("t", "s", "d", "z", "e", "T", "T0", "S", "f", "m", "273.15[K]", "20[°C]", "0.5 * t", "0")
                    : List.of("g", "a", "h", "x", "y", "2 * g", "0");
            List<String> terms = new ArrayList<>();
            for (int n = random.nextInt(2, 5); n > 0; n--) {
                terms.add((random.nextBoolean() ? " + " : " - ") + pool.get(random.nextInt(pool.size())));
            }
            String unit = degrees ? List.of("°C", "K", "Δ°C").get(i % 3) : "kPa";
            String inputs = degrees ? temperatures : pressures;
            String before = figure(String.join("", terms), inputs, unit);
            Collections.shuffle(terms, random);

            assertThat(figure(String.join("", terms), inputs, unit))
                    .as("%s in %s", terms, unit)
                    .isEqualTo(before);
            answered += before.isEmpty() ? 0 : 1;
        }
        assertThat(answered).isGreaterThan(300);
    }

    private static String figure(String formula, String inputs, String unit) {
        return attempt(formula, inputs, unit)
                .map(value -> String.format(Locale.ROOT, "%.6f", value + 1e-9))
                .orElse("");
    }

    private static Optional<Double> attempt(String formula, String inputs, String unit) {
        try {
            return Optional.of(inProcedure(formula, inputs, unit));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static double inBudget(String formula, String inputs, String unit) {
        String rows = values(inputs).entrySet().stream()
                .map(input -> "~%s||%s|%s"
                        .formatted(
                                input.getKey(),
                                input.getValue().number(),
                                input.getValue().unit()))
                .collect(Collectors.joining());
        return Gum.evaluate(budget("result|" + formula + "||" + Unit.parse(unit) + rows))
                .requireValid()
                .outputs()
                .getFirst()
                .value();
    }

    private static double inProcedure(String formula, String inputs, String unit) {
        return Formula.parse(formula)
                .evaluate(values(inputs)::get, Unit.parse(unit))
                .number();
    }

    private static Map<String, Value> values(String inputs) {
        Map<String, Value> values = new HashMap<>();
        for (String input : inputs.split(",")) {
            String[] parts = input.split("[= ]");
            values.put(parts[0], Value.of(Double.parseDouble(parts[1]), Unit.parse(parts.length > 2 ? parts[2] : "")));
        }
        return values;
    }
}
