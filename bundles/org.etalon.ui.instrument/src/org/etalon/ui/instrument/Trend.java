package org.etalon.ui.instrument;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.etalon.base.Messages;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Charts;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** The latest values of some series over time. Any thread may add to it. */
public final class Trend {

    private static final Messages MESSAGES = Messages.of(Trend.class);
    private static final int MOST = 2000;

    /** Values that are further apart than this are not joined, since nobody knows what lay between them. */
    private static final Duration LONGEST_GAP = Duration.ofSeconds(3);

    private record Sample(Instant time, double value) {}

    private final Map<String, Deque<Sample>> series = new LinkedHashMap<>();
    private Instant start = Instant.EPOCH;
    private String unit = "";
    private long changes;

    /** A value in another unit than the last starts the trend afresh. */
    public synchronized void add(String name, Instant time, double value, String newUnit) {
        if (series.isEmpty() || !newUnit.equals(unit)) {
            clear();
            unit = newUnit;
            start = time;
        }
        Deque<Sample> samples = series.computeIfAbsent(name, key -> new ArrayDeque<>());
        samples.add(new Sample(time, value));
        if (samples.size() > MOST) {
            samples.removeFirst();
        }
        changes++;
    }

    public synchronized void clear() {
        series.clear();
        changes++;
    }

    /** The greatest less the least of a series' values within a time before its last; empty with fewer than two. */
    public synchronized OptionalDouble spread(String name, Duration window) {
        Deque<Sample> samples = series.getOrDefault(name, new ArrayDeque<>());
        DoubleSummaryStatistics recent = samples.reversed().stream()
                .takeWhile(sample ->
                        !sample.time().isBefore(samples.getLast().time().minus(window)))
                .mapToDouble(Sample::value)
                .summaryStatistics();
        return recent.getCount() < 2 ? OptionalDouble.empty() : OptionalDouble.of(recent.getMax() - recent.getMin());
    }

    /** A chart that shows this trend whenever it is refreshed. */
    public void createChart(Composite parent) {
        Chart chart = Charts.create(parent, MESSAGES.get("seconds"), "");
        Label empty = Widgets.note(parent, MESSAGES.get("trend.none"));
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(empty);
        long[] drawn = {-1};
        Bound.attach(chart, () -> {
            synchronized (this) {
                if (drawn[0] != changes) {
                    drawn[0] = changes;
                    Widgets.show(empty, series.isEmpty());
                    Widgets.show(chart, !series.isEmpty());
                    draw(chart);
                }
            }
        });
    }

    private void draw(Chart chart) {
        chart.suspendUpdate(true);
        Charts.clear(chart);
        Charts.titles(chart, MESSAGES.get("seconds"), series.isEmpty() ? "" : unit);
        int index = 0;
        for (Map.Entry<String, Deque<Sample>> one : series.entrySet()) {
            List<List<Sample>> stretches = stretches(one.getValue());
            for (int part = 0; part < stretches.size(); part++) {
                List<Sample> samples = stretches.get(part);
                ILineSeries<?> line = Charts.line(
                        chart,
                        part == 0 ? one.getKey() : one.getKey() + " " + part,
                        Palette.series(index),
                        samples.stream()
                                .mapToDouble(sample ->
                                        Duration.between(start, sample.time()).toMillis() / 1000.0)
                                .toArray(),
                        samples.stream().mapToDouble(Sample::value).toArray());
                line.setVisibleInLegend(part == 0);
                if (samples.size() == 1) {
                    line.setSymbolType(ILineSeries.PlotSymbolType.CIRCLE);
                    line.setSymbolSize(2);
                }
            }
            index++;
        }
        chart.getLegend().setVisible(series.size() > 1);
        chart.suspendUpdate(false);
        Charts.fit(chart);
    }

    private static List<List<Sample>> stretches(Deque<Sample> samples) {
        List<List<Sample>> stretches = new ArrayList<>();
        for (Sample sample : samples) {
            if (stretches.isEmpty()
                    || stretches.getLast().getLast().time().plus(LONGEST_GAP).isBefore(sample.time())) {
                stretches.add(new ArrayList<>());
            }
            stretches.getLast().add(sample);
        }
        return stretches;
    }
}
