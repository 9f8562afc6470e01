package org.etalon.ui.calculator;

import static org.etalon.ui.calculator.Calculators.MESSAGES;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.LineStyle;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.fit.Prediction;
import org.etalon.uncertainty.table.analysis.TableFit;

/** The points with their curve, and beside them the residuals within the curve's expanded uncertainty. */
final class FitChart {
    private static final int STEPS = 100;
    /** Of more points than this, evenly spaced ones stand for the rest. */
    private static final int MOST_POINTS = 2000;

    private final Chart curve;
    private final Chart residuals;

    FitChart(Composite parent) {
        Composite both = Widgets.grow(Widgets.columns(parent, 2));
        curve = Charts.create(both, "", "");
        residuals = Charts.create(both, "", "");
        clear();
    }

    void clear() {
        for (Chart chart : List.of(curve, residuals)) {
            Charts.clear(chart);
            chart.setVisible(false);
        }
    }

    void show(TableFit result) {
        clear();
        double[] x = result.points().abscissae();
        DoubleSummaryStatistics reach = DoubleStream.concat(
                        DoubleStream.of(x), result.predictions().stream().mapToDouble(Prediction::x))
                .summaryStatistics();
        double[] steps = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> reach.getMin() + (reach.getMax() - reach.getMin()) * i / STEPS)
                .toArray();
        List<Prediction> along =
                DoubleStream.of(steps).mapToObj(result.fit()::predict).toList();
        Charts.line(
                curve,
                "curve",
                Palette.series(1),
                steps,
                along.stream().mapToDouble(Prediction::value).toArray());
        for (int sign : new int[] {-1, 1}) {
            double[] band = along.stream()
                    .mapToDouble(each -> sign * result.k() * each.standardUncertainty())
                    .toArray();
            Charts.line(residuals, "U" + sign, Palette.series(1), steps, band).setLineStyle(LineStyle.DASH);
        }
        plot(
                curve,
                x,
                result.points().ordinates(),
                result.xTitle(),
                result.points().y().label());
        plot(residuals, x, result.fit().residuals(), result.xTitle(), MESSAGES.get("residuals"));
    }

    private static void plot(Chart chart, double[] x, double[] y, String xTitle, String yTitle) {
        ILineSeries<?> points = Charts.line(chart, "points", Palette.series(0), thinned(x), thinned(y));
        points.setLineStyle(LineStyle.NONE);
        points.setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
        points.setSymbolSize(3);
        Charts.titles(chart, xTitle, yTitle);
        chart.setVisible(true);
        Charts.fit(chart);
    }

    private static double[] thinned(double[] values) {
        int stride = Math.ceilDiv(values.length, MOST_POINTS);
        return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
