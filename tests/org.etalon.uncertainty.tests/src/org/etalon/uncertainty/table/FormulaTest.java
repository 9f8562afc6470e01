package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etalon.uncertainty.table.Budgets.budget;
import static org.etalon.uncertainty.table.Budgets.estimate;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.etalon.model.budget.Budget;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Formula;
import org.etalon.uncertainty.formula.FormulaException;
import org.etalon.uncertainty.formula.Value;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {

    /** A formula in x, and the same function in Java. */
    private record Twin(String text, DoubleUnaryOperator function) {

        Twin inside(String pattern, DoubleUnaryOperator outer) {
            return new Twin(pattern.formatted(text), function.andThen(outer));
        }

        Twin with(Twin other, String pattern, DoubleBinaryOperator operator) {
            return new Twin(
                    pattern.formatted(text, other.text),
                    x -> operator.applyAsDouble(function.applyAsDouble(x), other.function.applyAsDouble(x)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -2^2 ; -4
            2^3^2 ; 512
            2^-1 ; 0.5
            8/4/2 ; 1
            8/(4/2) ; 4
            8/(4*2)*3 ; 3
            1 - 2 - 3 ; -4
            2 + 3*4² ; 50
            max(1, 5, 3) - min(2, 4) ; 3
            log10(1e3) + ln(exp(2)) + cos(pi) ; 4
            """)
    void operatorsBindAsInMathematics(String text, double value) {
        assertThat(Formula.parse(text).evaluate(name -> null).number()).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a + * b        ; 4 ; not expected
            2 x            ; 2 ; operator is missing
            (a + b         ; 0 ; never closed
            1 + log(x)     ; 4 ; ln or log10
            System.exit(1) ; 0 ; no function
            sqrt(1, 2)     ; 0 ; one argument
            """)
    void aFaultIsMarkedWhereItIs(String text, int offset, String cause) {
        assertThatThrownBy(() -> Formula.parse(text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        FormulaException.class,
                        fault -> assertThat(fault.offset()).isEqualTo(offset));
    }

    @Test
    void aBarometerMakesAGaugePressureAbsoluteWithAWarning() {
        String rows = "y|p + b||bar(a)~p||2|bar(g)|normal|0.001~b||1013.25|hPa|normal|0.1";

        assertThat(estimate(rows).value()).isCloseTo(3.01325, within(1e-12));
        assertThat(Budgets.findings(rows)).anyMatch(finding -> finding.matches("WARNING .*b is taken as the atmos.*"));
        assertThat(Budgets.findings(rows.replace("p + b", "p - b"))).anyMatch(finding -> finding.startsWith("ERROR"));
    }

    @Test
    void namesAreCaseSensitiveAndInAnyScript() {
        assertThat(Formula.parse("压力 + Δp * p / P").names()).containsExactly("压力", "Δp", "p", "P");
        assertThat(Formula.parse("p + p1 * p").renamed("p", "压力")).isEqualTo("压力 + p1 * 压力");
    }

    @Test
    void lengthAndNestingHaveTheirLimits() {
        assertThat(estimate("y|" + "(".repeat(200) + "x" + ")".repeat(200) + "~x||3")
                        .value())
                .isEqualTo(3);
        assertThat(estimate("y|x" + "+x".repeat(4999) + "~x||1").value()).isEqualTo(5000);
        assertThatThrownBy(() -> Formula.parse("(".repeat(201) + "x" + ")".repeat(201)))
                .hasMessageContaining("200 levels");
        assertThatThrownBy(() -> Formula.parse("-".repeat(9000) + "x")).hasMessageContaining("200 levels");
        assertThatThrownBy(() -> Formula.parse("x" + "+x".repeat(5000))).hasMessageContaining("10000 characters");
    }

    @Test
    void valuesAgreeWithJavaAndDerivativesWithDifferences() {
        Random random = new Random(100);
        for (int i = 0; i < 2000; i++) {
            Twin twin = random(random, 4);
            double x = random.nextInt(1000, 2000) / 1001.0;
            DoubleUnaryOperator f = twin.function;
            double h = 1e-5;
            double slope = (8 * (f.applyAsDouble(x + h) - f.applyAsDouble(x - h))
                            - f.applyAsDouble(x + 2 * h)
                            + f.applyAsDouble(x - 2 * h))
                    / (12 * h);
            double scale = 1 + Math.abs(f.applyAsDouble(x)) + Math.abs(slope);
            Estimate y = estimate("y|" + twin.text + " + 0*x~x||" + x + "||normal|1e-9");
            assertThat(y.value()).as(twin.text).isCloseTo(f.applyAsDouble(x), within(1e-11 * scale));
            assertThat(y.contributions().getFirst().sensitivity().orElseThrow())
                    .as(twin.text)
                    .isCloseTo(slope, within(1e-7 * scale));
            assertThat(Formula.parse(twin.text).evaluate(name -> Value.of(x)).number())
                    .as(twin.text)
                    .isCloseTo(y.value(), within(1e-11 * scale));
        }
    }

    /** Every function is kept within its domain. */
    private static Twin random(Random random, int depth) {
        if (depth == 0) {
            double constant = random.nextInt(1, 20) / 8.0;
            return random.nextInt(3) > 0 ? new Twin("x", x -> x) : new Twin("" + constant, x -> constant);
        }
        Twin a = random(random, depth - 1);
        Twin b = random(random, random.nextInt(depth));
        return switch (random.nextInt(17)) {
            case 0 -> a.with(b, "(%s + %s)", Double::sum);
            case 1 -> a.with(b, "(%s - %s)", (p, q) -> p - q);
            case 2 -> a.with(b, "(%s * %s)", (p, q) -> p * q);
            case 3 -> a.with(b, "(%s / (2 + sin(%s)))", (p, q) -> p / (2 + Math.sin(q)));
            case 4 -> a.with(b, "((2 + cos(%s))^tanh(%s))", (p, q) -> Math.pow(2 + Math.cos(p), Math.tanh(q)));
            case 5 -> a.with(b, "atan2(%s, 1 + %s^2)", (p, q) -> Math.atan2(p, 1 + q * q));
            case 6 -> a.with(b, "max(%s, %s + 0.0371)", (p, q) -> Math.max(p, q + 0.0371));
            case 7 -> a.with(b, "min(%s, %s + 0.0371)", (p, q) -> Math.min(p, q + 0.0371));
            case 8 -> a.inside("sqrt(1 + %s²)", p -> Math.sqrt(1 + p * p));
            case 9 -> a.inside("ln(1 + abs(%s - 0.0371))", p -> Math.log(1 + Math.abs(p - 0.0371)));
            case 10 -> a.inside("log10(cosh(atan(%s)))", p -> Math.log10(Math.cosh(Math.atan(p))));
            case 11 -> a.inside("exp(-%s^2)", p -> Math.exp(-p * p));
            case 12 -> a.inside("asin(sin(%s)/2)", p -> Math.asin(Math.sin(p) / 2));
            case 13 -> a.inside("acos(cos(%s)/2)", p -> Math.acos(Math.cos(p) / 2));
            case 14 -> a.inside("tan(sin(%s))", p -> Math.tan(Math.sin(p)));
            case 15 -> a.inside("sinh(cos(%s))", p -> Math.sinh(Math.cos(p)));
            default -> a.inside("(-%s)", p -> -p);
        };
    }

    @Test
    void anyTextGivesAFiniteResultOrADiagnostic() {
        String[] pieces =
                "p t q x ( ) ( ) + - * / ^ ² , [ ] [Pa] [°C] [%] 0 1 2.5 1e308 1e-320 . e sqrt( ln( max( mean( dn( slope( pi 压 \" \\ { 😀"
                        .split(" ");
        Random random = new Random(101);
        Budget budget = budget("y|x~x||0||normal|1~p||2|psig|normal|1~t||20|°C|normal|1~q||1|slpm");
        int valid = 0;
        for (int i = 0; i < 60_000; i++) {
            String text = random.ints(random.nextInt(1, 7), 0, pieces.length)
                    .mapToObj(index -> pieces[index])
                    .collect(Collectors.joining());
            budget.getOutputs().getFirst().setFormula(text);
            BudgetResult result = Gum.evaluate(budget);
            assertThat(result.findings())
                    .allMatch(finding -> !finding.message().get().isBlank());
            if (result.isValid()) {
                valid++;
                assertThat(result.outputs().getFirst().value()).as(text).isFinite();
                assertThat(result.outputs().getFirst().expandedUncertainty())
                        .as(text)
                        .isFinite();
            }
            try {
                assertThat(Formula.parse(text)
                                .evaluate(name -> Value.series(new double[] {0, 1}, Unit.PASCAL))
                                .toString())
                        .doesNotContain("∞");
            } catch (FormulaException fault) {
                assertThat(fault.offset() + fault.length()).as(text).isBetween(0, text.length());
            }
        }
        assertThat(valid).isGreaterThan(1000);
    }
}
