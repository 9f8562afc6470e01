package org.etalon.uncertainty.internal.simulation;

import java.util.Arrays;
import java.util.List;

/**
 * The smallest values of a sample, by rank. One pass counts them in buckets, which bounds the value of every rank. A
 * bucket is filled and sorted only when the exact value of a rank in it is asked for.
 */
final class Tail {

    private static final int PER_BUCKET = 32;
    private static final int MOST_BUCKETS = 16_384;

    /** Filling takes a pass over all values, so it fills this many buckets to either side too. */
    private static final int NEIGHBOURS = 512;

    private final List<double[]> parts;
    private final double from;
    private final double scale;
    private final double cut;
    private final int onCut;
    private final int counted;
    private final int[] starts;
    private final double[] greatest;
    private final double[][] contents;
    private final int[] filled;
    private final boolean[] sorted;

    /**
     * @param parts all the values below the cut
     * @param from about where they begin
     */
    Tail(List<double[]> parts, double from, double cut, int onCut) {
        this.parts = parts;
        this.from = from;
        this.cut = cut;
        this.onCut = onCut;
        int size = 0;
        for (double[] part : parts) {
            size += part.length;
        }
        counted = size;
        int buckets = cut > from ? Math.clamp(size / PER_BUCKET, 1, MOST_BUCKETS) : 1;
        scale = buckets / (cut - from);
        starts = new int[buckets + 1];
        greatest = new double[buckets];
        contents = new double[buckets][];
        filled = new int[buckets];
        sorted = new boolean[buckets];
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        for (double[] part : parts) {
            count(part);
        }
        for (int i = 1; i <= buckets; i++) {
            starts[i] += starts[i - 1];
        }
    }

    private void count(double[] part) {
        for (double value : part) {
            int bucket = bucketOfValue(value);
            starts[bucket + 1]++;
            if (value > greatest[bucket]) {
                greatest[bucket] = value;
            }
        }
    }

    private int bucketOfValue(double value) {
        return Math.max(0, Math.min((int) ((value - from) * scale), sorted.length - 1));
    }

    private int bucketOfRank(int rank) {
        int bucket = 0;
        for (int step = Integer.highestOneBit(sorted.length); step > 0; step /= 2) {
            bucket += bucket + step < sorted.length && starts[bucket + step] <= rank ? step : 0;
        }
        return bucket;
    }

    /** How many ranks are known. */
    int size() {
        return counted + onCut;
    }

    /** The value of a rank from 0. Beyond those known it is the cut, which is a lower bound. */
    double get(int rank) {
        if (rank >= counted) {
            return cut;
        }
        int bucket = bucketOfRank(rank);
        if (!sorted[bucket]) {
            if (filled[bucket] == 0) {
                fill(Math.max(0, bucket - NEIGHBOURS), Math.min(sorted.length - 1, bucket + NEIGHBOURS));
            }
            Arrays.sort(contents[bucket]);
            sorted[bucket] = true;
        }
        return contents[bucket][rank - starts[bucket]];
    }

    /** No less than {@link #get}, and free of its cost. */
    double atMost(int rank) {
        int bucket = bucketOfRank(rank);
        return rank >= counted || sorted[bucket] ? get(rank) : greatest[bucket];
    }

    private void fill(int first, int last) {
        for (int bucket = first; bucket <= last; bucket++) {
            contents[bucket] = new double[starts[bucket + 1] - starts[bucket]];
            filled[bucket] = 0;
            sorted[bucket] = false;
        }
        for (double[] part : parts) {
            deal(part, first, last);
        }
    }

    private void deal(double[] part, int first, int last) {
        for (double value : part) {
            int bucket = bucketOfValue(value);
            // One test for both ends, since a test for either could not be predicted.
            if ((bucket - first | last - bucket) >= 0) {
                contents[bucket][filled[bucket]++] = value;
            }
        }
    }
}
