package org.etalon.uncertainty.internal.simulation;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;

/**
 * What is kept of one output in one chunk of trials: sums, counts in bins, and the values in the two tails. Those in
 * between cannot be the end of a coverage interval, so at 95 % a trial costs about one byte.
 */
public final class Tally {

    private static final double[] NONE = {};

    private final Layout layout;
    private final double scale;
    private final int[] binsOfCuts = new int[2];
    /** The first is for values below the histogram, the last for those above. */
    private final int[] bins = new int[Layout.BINS + 2];

    int count;
    double sum;
    double squares;
    /** The values below the low cut, and how many are on it. */
    double[] lowTail = NONE;

    int onLowCut;
    /** The values above the high cut, negated, and how many are on it. */
    double[] highTail = NONE;

    int onHighCut;

    @Nullable
    Text whyUndefined;

    private int undefined;
    private int kept;

    Tally(Layout layout) {
        this.layout = layout;
        scale = Layout.BINS / (layout.high() - layout.low());
        findBins(new double[] {layout.lowCut(), layout.highCut()}, 2, layout.low(), scale, binsOfCuts);
    }

    public int undefined() {
        return undefined;
    }

    void addBinsTo(long[] totals) {
        for (int i = 0; i < bins.length; i++) {
            totals[i] += bins[i];
        }
    }

    /**
     * Counts the first so many values of a block.
     *
     * @param tails where this tally gathers its tails until it is {@linkplain #close closed}
     * @param binOfValue room to work in, as long as the block
     * @return the index of the first value that is not finite, or -1
     */
    int add(double[] values, int length, double[] tails, int[] binOfValue) {
        if (addIfFinite(values, length, tails, binOfValue)) {
            return -1;
        }
        double[] finite =
                Arrays.stream(values, 0, length).filter(Double::isFinite).toArray();
        undefined += length - finite.length;
        if (!addIfFinite(finite, finite.length, tails, binOfValue)) {
            squares = Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return -1;
    }

    private boolean addIfFinite(double[] values, int length, double[] tails, int[] binOfValue) {
        if (!addMoments(values, length)) {
            return false;
        }
        findBins(values, length, layout.low(), scale, binOfValue);
        place(values, length, binOfValue, tails);
        count += length;
        return true;
    }

    private boolean addMoments(double[] values, int length) {
        double centre = layout.centre();
        double first = 0;
        double second = 0;
        for (int i = 0; i < length; i++) {
            double deviation = values[i] - centre;
            first += deviation;
            second += deviation * deviation;
        }
        if (!Double.isFinite(second)) {
            return false;
        }
        sum += first;
        squares += second;
        return true;
    }

    /** A loop of its own, since it vectorises. */
    private static void findBins(double[] values, int length, double low, double scale, int[] result) {
        for (int i = 0; i < length; i++) {
            result[i] = Math.max(0, Math.min((int) ((values[i] - low) * scale + 1), Layout.BINS + 1));
        }
    }

    /** Counts each value in its bin, and keeps those whose bins reach into a tail. */
    private void place(double[] values, int length, int[] binOfValue, double[] tails) {
        int lastLow = binsOfCuts[0];
        int firstHigh = binsOfCuts[1];
        int size = kept;
        for (int i = 0; i < length; i++) {
            int bin = binOfValue[i];
            bins[bin]++;
            tails[size] = values[i];
            // The sign bits say whether it lies strictly between the two. A branch here could not be predicted.
            size += ~(lastLow - bin & bin - firstHigh) >>> 31;
        }
        kept = size;
    }

    /** Takes the tails out of the array that they were gathered in. */
    void close(double[] tails, double[] scratch) {
        double lowCut = layout.lowCut();
        double highCut = layout.highCut();
        int lows = 0;
        int highs = 0;
        for (int i = 0; i < kept; i++) {
            double value = tails[i];
            tails[lows] = value;
            scratch[highs] = -value;
            lows += (int) (Double.doubleToRawLongBits(value - lowCut + 0.0) >>> 63);
            highs += (int) (Double.doubleToRawLongBits(highCut - value + 0.0) >>> 63);
            onLowCut += value == lowCut ? 1 : 0;
            onHighCut += value == highCut ? 1 : 0;
        }
        lowTail = Arrays.copyOf(tails, lows);
        highTail = Arrays.copyOf(scratch, highs);
    }
}
