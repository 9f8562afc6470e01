package org.etalon.uncertainty.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.etalon.uncertainty.montecarlo.Histogram;
import org.etalon.uncertainty.montecarlo.Interval;

/** An output's trials in several chunks. The intervals are exactly those that sorting would give (JCGM 101:2008, 7.7). */
public final class Sample {

    private final Layout layout;
    private final long[] bins = new long[Layout.BINS + 2];
    private final Tail lowTail;
    private final Tail highTail;
    /** How many trials lie outside a coverage interval. */
    private final int outside;

    private int size;
    private double sum;
    private double squares;
    private int shortestStart;
    private double shortestWidth;

    /** The tallies are added in their order, so that the sums do not depend on which thread made them. */
    Sample(Layout layout, List<Tally> tallies, double probability, int threads) {
        this.layout = layout;
        List<double[]> lows = new ArrayList<>();
        List<double[]> highs = new ArrayList<>();
        int onLowCut = 0;
        int onHighCut = 0;
        for (Tally tally : tallies) {
            size += tally.count;
            sum += tally.sum;
            squares += tally.squares;
            tally.addBinsTo(bins);
            lows.add(tally.lowTail);
            highs.add(tally.highTail);
            onLowCut += tally.onLowCut;
            onHighCut += tally.onHighCut;
        }
        outside = Math.max(0, size - (int) (probability * size + 0.5) - 1);
        List<Supplier<Tail>> makers = List.of(
                prepared(lows, layout.low(), layout.lowCut(), onLowCut),
                prepared(highs, -layout.high(), -layout.highCut(), onHighCut));
        Tail[] tails = new Tail[2];
        new Workers(0, 2)
                .run(threads, () -> side -> tails[side] = makers.get(side).get(), done -> true);
        lowTail = tails[0];
        highTail = tails[1];
    }

    /** A tail that has already made its passes for the symmetric interval, so that the two can make them at once. */
    private Supplier<Tail> prepared(List<double[]> parts, double from, double cut, int onCut) {
        return () -> {
            Tail tail = new Tail(parts, from, cut, onCut);
            tail.get(outside / 2);
            return tail;
        };
    }

    /** Whether the tails reach as far as any coverage interval needs. */
    boolean isComplete() {
        return Math.min(lowTail.size(), highTail.size()) > outside;
    }

    public int size() {
        return size;
    }

    public double mean() {
        return layout.centre() + sum / size;
    }

    public double standardDeviation() {
        return Math.sqrt(Math.max(0, squares - sum / size * sum) / (size - 1));
    }

    public Interval symmetric() {
        return new Interval(low(outside / 2), high(outside / 2));
    }

    public Interval shortest() {
        shortestStart = outside / 2;
        shortestWidth = symmetric().width();
        searchShortest(0, outside);
        return new Interval(low(shortestStart), high(shortestStart));
    }

    /** Both ends rise with the start, so no interval of a range is shorter than from its last low to its first high. */
    private void searchShortest(int first, int last) {
        if (leastWidth(first, last) >= shortestWidth) {
            return;
        }
        if (first == last) {
            if (high(first) - low(first) < shortestWidth) {
                shortestStart = first;
                shortestWidth = high(first) - low(first);
            }
            return;
        }
        int middle = (first + last) >>> 1;
        if (leastWidth(first, first) < leastWidth(last, last)) {
            searchShortest(first, middle);
            searchShortest(middle + 1, last);
        } else {
            searchShortest(middle + 1, last);
            searchShortest(first, middle);
        }
    }

    private double leastWidth(int first, int last) {
        return -highTail.atMost(outside - first) - lowTail.atMost(last);
    }

    /** The larger standard deviation of the symmetric interval's ends, from the binomial spread of their ranks. */
    public double noiseOfEnds() {
        int start = outside / 2;
        int spread = (int) Math.ceil(2 * Math.sqrt(start));
        int before = Math.max(0, start - spread);
        int after = Math.min(outside, start + spread);
        return Math.max(low(after) - low(before), high(after) - high(before)) / 4;
    }

    public Histogram histogram() {
        List<Long> counts = Arrays.stream(bins, 1, Layout.BINS + 1).boxed().toList();
        return new Histogram(layout.low(), layout.high(), counts, bins[0], bins[Layout.BINS + 1]);
    }

    /** The lower end of the interval that has so many trials below it. */
    private double low(int start) {
        return lowTail.get(start);
    }

    private double high(int start) {
        return -highTail.get(outside - start);
    }
}
