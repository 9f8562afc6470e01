package org.etalon.cli.uncertainty.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.TableOptions;
import org.etalon.table.ReadOptions;
import org.etalon.table.TableReader;
import org.etalon.uncertainty.table.analysis.FitRequest;
import org.etalon.uncertainty.table.analysis.TableFit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon fit}. */
@CommandLine.Command(
        name = "fit",
        sortOptions = false,
        description = "Fit a line or a polynomial to a table, with the uncertainty of the curve.")
public final class FitCommand implements Command {

    @Parameters(paramLabel = "TABLE", description = "A CSV file or a workbook with a row for each point.")
    private Path file = Path.of("");

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "By heading, letter or number (default: x, or the first of two). It may hold dates.")
    private String x = "";

    @Option(names = "--y", paramLabel = "COLUMN", description = "Likewise (default: y, or the second of two).")
    private String y = "";

    @Option(names = "--u", paramLabel = "COLUMN", description = "The standard uncertainties of y, for a weighted fit.")
    private String u = "";

    @Option(names = "--u-x", paramLabel = "COLUMN", description = "The standard uncertainties of x.")
    private String uX = "";

    @Option(
            names = "--correlation",
            paramLabel = "R",
            converter = Figures.Finite.class,
            description = "The correlation coefficient between any two y values.")
    private @Nullable Double correlation;

    @Option(
            names = "--covariance",
            paramLabel = "TABLE",
            description = "The covariance matrix of the y values; with --u, their correlation matrix will do.")
    private @Nullable Path covariance;

    @Option(names = "--degree", paramLabel = "N", description = "The degree of the polynomial (default: 1, a line).")
    private int degree = 1;

    @Option(names = "--through-zero", description = "Hold the constant term at zero.")
    private boolean throughZero;

    @Option(
            names = "--origin",
            paramLabel = "X0",
            description = "Fit in powers of x - X0 (default: 0, or the earliest date).")
    private String origin = "";

    @Option(
            names = "--predict",
            paramLabel = "X",
            description = "Give the curve's value and uncertainty at X. May be repeated.")
    private List<String> predictAt = new ArrayList<>();

    @Option(
            names = "--coverage",
            paramLabel = "P",
            converter = Figures.Fraction.class,
            description = "The coverage probability of a prediction's U (default: 0.95).")
    private BigDecimal coverage = new BigDecimal("0.95");

    @Option(names = "--json", description = "Print JSON, with unrounded numbers and the residuals.")
    private boolean json;

    @Mixin
    private TableOptions table = new TableOptions();

    @Override
    public void run(Invocation invocation) {
        ReadOptions options = table.options();
        ReadOptions ofMatrix =
                new ReadOptions(options.encoding(), options.separator(), options.decimalMark(), null, null);
        Double r = correlation;
        Path matrix = covariance;
        FitRequest request = new FitRequest(
                x,
                y,
                u,
                uX,
                r == null ? OptionalDouble.empty() : OptionalDouble.of(r),
                matrix == null ? Optional.empty() : Optional.of(TableReader.read(matrix, ofMatrix)),
                degree,
                throughZero,
                origin,
                predictAt,
                coverage.doubleValue());
        TableFit result = TableFit.of(TableReader.read(file, options), request);
        FitReport report = new FitReport(result);
        if (json) {
            invocation.print(report.toJson(), "residuals", result.fit().residuals());
        } else {
            report.print(invocation.out());
            invocation.report(result.findings());
        }
    }
}
