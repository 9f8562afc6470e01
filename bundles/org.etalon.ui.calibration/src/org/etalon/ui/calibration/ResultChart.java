package org.etalon.ui.calibration;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.IErrorBar;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.LineStyle;
import org.etalon.base.Messages;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Palette;

/** One result of an item over its points: each stroke with its U bars, within the band of the limit. */
public final class ResultChart implements ICustomPaintListener {

    private static final Messages MESSAGES = Messages.of(ResultChart.class);

    /** More points than this are drawn as a bare line. */
    private static final int MOST_SYMBOLS = 200;

    private final Chart chart;
    private final Supplier<Optional<ItemEvaluation>> item;
    private Optional<ItemEvaluation> shown = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private List<Figure> limited = List.of();
    private boolean closeUp;

    /** @param selected a figure of the result to draw; with none, or one that has no points, the first result is drawn */
    public ResultChart(Composite parent, Supplier<Optional<ItemEvaluation>> item, Supplier<Optional<Figure>> selected) {
        this.item = item;
        chart = Charts.create(parent, "", "");
        chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(26);
        chart.getLegend().setPosition(SWT.RIGHT);
        chart.getPlotArea().addCustomPaintListener(this);
        Control plot = chart.getPlotArea().getControl();
        plot.setToolTipText(MESSAGES.get("chart.tip"));
        plot.addListener(SWT.MouseDoubleClick, event -> {
            closeUp = !closeUp;
            redraw();
        });
        Bound.attach(chart, () -> {
            Optional<ItemEvaluation> now = item.get();
            Optional<Result> wanted = selected.get().map(Figure::result);
            if (now.orElse(null) != shown.orElse(null) || !wanted.equals(result)) {
                shown = now;
                result = wanted;
                redraw();
            }
        });
    }

    boolean hasData() {
        return item.get().filter(evaluated -> evaluated.points().size() > 1).isPresent();
    }

    private void redraw() {
        chart.suspendUpdate(true);
        Charts.clear(chart);
        limited = List.of();
        shown.ifPresent(this::draw);
        chart.getLegend().setVisible(chart.getSeriesSet().getSeries().length > 0);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void draw(ItemEvaluation evaluated) {
        List<Figure> all = evaluated.points().stream()
                .flatMap(point -> point.figures().stream())
                .toList();
        if (all.isEmpty()) {
            drawIndications(evaluated);
            return;
        }
        Result drawn = result.filter(wanted -> all.stream().anyMatch(figure -> figure.result() == wanted))
                .orElse(all.getFirst().result());
        List<Figure> figures = all.stream()
                .filter(figure -> figure.result() == drawn)
                .sorted(Comparator.comparingDouble(ResultChart::point))
                .toList();
        Figure first = figures.getFirst();
        Charts.titles(chart, pointTitle(evaluated), first.printedUnit());
        boolean byStroke = figures.stream().anyMatch(figure -> figure.stroke() != Stroke.NONE);
        for (Stroke stroke : byStroke ? List.of(Stroke.UP, Stroke.DOWN) : List.of(Stroke.NONE)) {
            String name = byStroke
                    ? MESSAGES.get("stroke." + stroke.name())
                    : first.label().get();
            drawStroke(
                    name,
                    stroke,
                    figures.stream().filter(figure -> figure.stroke() == stroke).toList());
        }
        limited = figures.stream()
                .filter(figure -> figure.stroke() == Stroke.NONE && figure.tolerance() != null)
                .toList();
        if (!limited.isEmpty()) {
            // An empty series, for its entry in the legend; the band itself is painted behind the others.
            Charts.line(chart, MESSAGES.get("limit"), Palette.ERROR, new double[0], new double[0])
                    .setLineStyle(LineStyle.DASH);
        }
        DoubleSummaryStatistics reach = DoubleStream.concat(
                        figures.stream()
                                .flatMapToDouble(figure -> DoubleStream.of(
                                        figure.value() - expanded(figure),
                                        figure.value() + expanded(figure),
                                        figure.nominal())),
                        limited.stream()
                                .filter(figure -> !closeUp)
                                .map(ResultChart::tolerance)
                                .flatMapToDouble(
                                        limit -> DoubleStream.of(drawn.isSigned() ? limit.lower() : 0, limit.upper())))
                .filter(Double::isFinite)
                .summaryStatistics();
        Charts.range(chart.getAxisSet().getYAxis(0), reach.getMin(), reach.getMax(), 0.08);
        Charts.range(chart.getAxisSet().getXAxis(0), point(first), point(figures.getLast()), 0.05);
    }

    private void drawStroke(String name, Stroke stroke, List<Figure> figures) {
        Color color = Palette.series(stroke == Stroke.DOWN ? 1 : 0);
        ILineSeries<?> line = Charts.line(
                chart,
                name,
                color,
                figures.stream().mapToDouble(ResultChart::point).toArray(),
                figures.stream().mapToDouble(Figure::value).toArray());
        if (figures.size() <= MOST_SYMBOLS) {
            line.setSymbolType(
                    switch (stroke) {
                        case UP -> ILineSeries.PlotSymbolType.TRIANGLE;
                        case DOWN -> ILineSeries.PlotSymbolType.INVERTED_TRIANGLE;
                        case NONE -> ILineSeries.PlotSymbolType.CIRCLE;
                    });
            double[] bars = figures.stream().mapToDouble(ResultChart::expanded).toArray();
            IErrorBar bar = line.getYErrorBar();
            bar.setPlusErrors(bars);
            bar.setMinusErrors(bars);
            bar.setError(0);
            bar.setColor(color);
            bar.setVisible(DoubleStream.of(bars).anyMatch(size -> size > 0));
        }
    }

    /** An item whose results are all for the whole, as a drift is, shows what was read. */
    private void drawIndications(ItemEvaluation evaluated) {
        List<PointEvaluation> points = evaluated.points().stream()
                .filter(point -> point.meanIndication(Stroke.NONE).isPresent())
                .toList();
        if (!points.isEmpty()) {
            double[] x = points.stream()
                    .mapToDouble(point -> point.point().doubleValue())
                    .toArray();
            double[] y = points.stream()
                    .mapToDouble(point ->
                            point.meanIndication(Stroke.NONE).orElseThrow().doubleValue())
                    .toArray();
            Charts.titles(
                    chart, pointTitle(evaluated), evaluated.indicationUnit().symbol());
            Charts.line(chart, MESSAGES.get("indication"), Palette.ACCENT, x, y)
                    .setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
            Charts.range(
                    chart.getAxisSet().getXAxis(0),
                    DoubleStream.of(x).min().orElseThrow(),
                    DoubleStream.of(x).max().orElseThrow(),
                    0.05);
            Charts.range(
                    chart.getAxisSet().getYAxis(0),
                    DoubleStream.of(y).min().orElseThrow(),
                    DoubleStream.of(y).max().orElseThrow(),
                    0.2);
        }
    }

    @Override
    public boolean drawBehindSeries() {
        return true;
    }

    /** Each point's limit holds halfway to its neighbours. */
    @Override
    @NonNullByDefault({})
    public void paintControl(PaintEvent event) {
        IAxis x = chart.getAxisSet().getXAxis(0);
        IAxis y = chart.getAxisSet().getYAxis(0);
        GC gc = event.gc;
        int left = 0;
        for (int i = 0; i < limited.size(); i++) {
            Figure figure = limited.get(i);
            int right = i + 1 < limited.size()
                    ? x.getPixelCoordinate((point(figure) + point(limited.get(i + 1))) / 2)
                    : chart.getPlotArea().getSize().x;
            int top = pixel(y, tolerance(figure).upper());
            int bottom = pixel(y, tolerance(figure).lower());
            gc.setBackground(Palette.GOOD);
            gc.setAlpha(18);
            gc.fillRectangle(left, top, right - left, bottom - top);
            gc.setAlpha(255);
            gc.setForeground(Palette.ERROR);
            gc.setLineWidth(1);
            gc.setLineStyle(SWT.LINE_DASH);
            gc.drawLine(left, top, right, top);
            gc.drawLine(left, bottom, right, bottom);
            left = right;
        }
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    private static double point(Figure figure) {
        return Objects.requireNonNull(figure.point()).doubleValue();
    }

    private static double expanded(Figure figure) {
        return Optional.<Uncertainty>ofNullable(figure.uncertainty())
                .map(Uncertainty::expanded)
                .orElse(0.0);
    }

    private static Tolerance tolerance(Figure figure) {
        return Objects.requireNonNull(figure.tolerance());
    }

    /** A side that has no limit, or one far away, lies just outside the plot. */
    private static int pixel(IAxis axis, double value) {
        double span = axis.getRange().upper - axis.getRange().lower;
        return axis.getPixelCoordinate(Math.clamp(value, axis.getRange().lower - span, axis.getRange().upper + span));
    }

    private static String pointTitle(ItemEvaluation evaluated) {
        return evaluated.item() instanceof TimedSeries
                ? MESSAGES.get("minute")
                : Section.titled(MESSAGES.get("point"), evaluated.unit().symbol());
    }
}
