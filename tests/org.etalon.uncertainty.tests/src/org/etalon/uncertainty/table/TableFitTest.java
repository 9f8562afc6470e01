package org.etalon.uncertainty.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.table.Sheet;
import org.etalon.table.TableReader;
import org.etalon.testing.Folders;
import org.etalon.uncertainty.fit.Curve;
import org.etalon.uncertainty.fit.Fit;
import org.etalon.uncertainty.fit.PointUncertainties;
import org.etalon.uncertainty.table.analysis.FitRequest;
import org.etalon.uncertainty.table.analysis.TableFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Fits with correlated points, uncertain x and dates. The expected values are from NumPy's matrix algebra and from
 * SciPy's least_squares over the coefficients and the true abscissae together.
 */
@NonNullByDefault({})
class TableFitTest {
    /** Pearson's points with York's weights. */
    private static final double[] X = {0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4};

    private static final double[] Y = {5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5};
    private static final double[] U_X = ofWeights(1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1);
    private static final double[] U_Y = ofWeights(1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500);

    private static double[] ofWeights(double... weights) {
        return DoubleStream.of(weights).map(weight -> 1 / Math.sqrt(weight)).toArray();
    }

    private static Sheet fixture(String name) {
        return TableReader.read(
                Folders.repository().resolve("tests/org.etalon.cli.uncertainty.tests/fixtures/" + name));
    }

    private static FitRequest request(String u, OptionalDouble correlation, String matrix, String... predictAt) {
        Optional<Sheet> covariance =
                Optional.of(matrix).filter(text -> !text.isEmpty()).map(TableReader::paste);
        return new FitRequest("", "", u, "", correlation, covariance, 1, false, "", List.of(predictAt), 0.95);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.0326554663702708, 0.000752742618560779, 0.0553784736129312, 9.97051082525591",
        "-0.1, 0.0294152844751479, 0.000746040739217630, 0.0429312917845630, 4.53419131835369"
    })
    void aCoefficientAndItsMatrixGiveTheSameFit(double r, double a0, double a1, double u0, double chiSquared) {
        String matrix = IntStream.range(0, 9)
                .mapToObj(i -> IntStream.range(0, 9)
                        .mapToObj(j -> i == j ? "1" : String.valueOf(r))
                        .collect(Collectors.joining("\t", "p" + i + "\t", "\n")))
                .collect(Collectors.joining());
        for (FitRequest request :
                List.of(request("u", OptionalDouble.of(r), ""), request("u", OptionalDouble.empty(), matrix))) {
            Fit fit = TableFit.of(fixture("fit-correlated.csv"), request).fit();
            assertThat(new double[] {
                        fit.coefficient(0),
                        fit.coefficient(1),
                        fit.standardUncertainty(0),
                        fit.chiSquared().orElseThrow()
                    })
                    .containsExactly(new double[] {a0, a1, u0, chiSquared}, within(1e-12));
        }
    }

    @Test
    void aLineWithUncertainX() {
        Fit fit = Fit.generalised(
                Curve.LINE, X, Y, PointUncertainties.independent(U_Y).withX(U_X));
        assertThat(new double[] {
                    fit.coefficient(0),
                    fit.coefficient(1),
                    fit.standardUncertainty(0),
                    fit.standardUncertainty(1),
                    fit.chiSquared().orElseThrow()
                })
                .containsExactly(new double[] {5.4799102, -0.4805334, 0.2949707, 0.0579850, 11.8663532}, within(2e-7));
    }

    @Test
    void aParabolaWithUncertainXAndCorrelatedY() {
        double[][] matrix = new double[X.length][X.length];
        for (int i = 0; i < X.length; i++) {
            for (int j = 0; j < X.length; j++) {
                matrix[i][j] = U_Y[i] * U_Y[j] * (i == j ? 1 : 0.4);
            }
        }
        for (PointUncertainties ofY : List.of(PointUncertainties.correlated(U_Y, 0.4), PointUncertainties.of(matrix))) {
            Fit fit = Fit.generalised(Curve.polynomial(2), X, Y, ofY.withX(U_X));
            assertThat(new double[] {
                        fit.coefficient(0),
                        fit.coefficient(2),
                        fit.standardUncertainty(1),
                        fit.chiSquared().orElseThrow()
                    })
                    .containsExactly(new double[] {5.0222451, -0.0067628, 0.2424448, 16.7465519}, within(1e-6));
        }
    }

    @Test
    void aSpoiltFirstPointIsNoHeading() {
        Sheet sheet = TableReader.paste("date,p\n2020-01-01,n/a\n2021-01-01,1\n2022-01-01,2\n2023-01-01,3");
        assertThatThrownBy(() -> TableFit.of(sheet, request("", OptionalDouble.empty(), "")))
                .hasMessageContaining("row 2, column p: \"n/a\" is not a number");
    }

    @Test
    void datesAreXWhereverTheyStand() {
        Sheet sheet = TableReader.paste("p,remark,date\n0,new,2020-01-01\n4,,2024-01-01\n8,,2028-01-01");
        assertThat(TableFit.of(sheet, request("", OptionalDouble.empty(), ""))
                        .fit()
                        .coefficient(1))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void datesCountInYears() {
        TableFit drift = TableFit.of(fixture("drift.csv"), request("", OptionalDouble.empty(), "", "2020-01-01"));
        assertThat(drift.fit().coefficient(1)).isCloseTo(0.656156526739281, within(1e-12));
        assertThat(drift.predictions().getFirst().value()).isCloseTo(185.319179659043, within(1e-10));
        assertThat(drift.xTitle()).contains("since 2011-11-06");
        assertThatThrownBy(() -> TableFit.of(fixture("drift.csv"), request("", OptionalDouble.empty(), "", "8")))
                .hasMessageContaining("\"8\" is not a date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            4 1~1 4               ; needs 3 rows of 3 numbers
            4 1 0~1 4~0 0 4       ; row 2, column C: A number is missing
            4 1 0~2 4 0~0 0 4     ; points 1 and 2 differs
            4 5 0~5 4 0~0 0 4     ; not positive definite
            9 4 0 0~9 0 4 0~9 0 0 4 ; row 1: The row needs 3 numbers
            """)
    void anImpossibleMatrixIsRefused(String matrix, String message) {
        FitRequest request =
                request("", OptionalDouble.empty(), matrix.replace(' ', '\t').replace('~', '\n'));
        assertThatThrownBy(() -> TableFit.of(TableReader.paste("x\ty\n0\t0\n1\t1\n2\t3"), request))
                .hasMessageContaining(message);
    }
}
