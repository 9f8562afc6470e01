package org.etalon.uncertainty.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Findings;
import org.etalon.uncertainty.internal.budget.Measurement;
import org.etalon.uncertainty.montecarlo.Progress;

/**
 * A simulation's trials so far, in chunks. A chunk's random numbers follow from the seed and its index alone, so it does
 * not matter which thread runs it, or when.
 */
public final class Chunks {

    public static final int SIZE = 1 << 14;
    static final Messages MESSAGES = Messages.of(Chunks.class);

    private static final int PILOT_SIZE = 1 << 12;
    private static final int PILOT_STREAM = -1;

    private static final int MEGABYTE = 1 << 20;

    private final Trials model;
    private final List<Equation> equations;
    private final double probability;
    private final long seed;
    private final int threads;
    private final Progress progress;
    private final Layout[] layouts;
    /** By chunk, then by output. */
    private Tally[][] tallies = {};

    private int trials;
    private boolean undefinedPilot;

    public Chunks(Measurement measurement, Findings findings, long seed, int threads, Progress progress) {
        model = new Trials(measurement, findings);
        equations = measurement.equations().all();
        probability = measurement.coverage().probability();
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
        layouts = pilot();
    }

    private Layout[] pilot() {
        Trials.Block block = model.new Block();
        Draws draws = new Draws(seed, PILOT_STREAM);
        double[][] values = new double[equations.size()][PILOT_SIZE];
        for (int done = 0; done < PILOT_SIZE; done += model.blockSize()) {
            block.next(draws);
            for (int i = 0; i < values.length; i++) {
                System.arraycopy(block.values(equations.get(i)), 0, values[i], done, model.blockSize());
            }
        }
        for (double[] each : values) {
            for (double value : each) {
                undefinedPilot |= !Double.isFinite(value);
            }
        }
        return Arrays.stream(values).map(each -> Layout.of(each, probability)).toArray(Layout[]::new);
    }

    /** Whether any trial of the pilot run had no result. */
    public boolean hasUndefinedPilot() {
        return undefinedPilot;
    }

    public int trials() {
        return trials;
    }

    /**
     * Runs further trials. Those so far must be whole chunks.
     *
     * @param expected the total to report as progress
     */
    public void extendTo(int total, int expected) {
        requireMemory(total);

        int first = trials / SIZE;
        trials = total;
        tallies = Arrays.copyOf(tallies, Math.ceilDiv(total, SIZE));
        new Workers(first, tallies.length)
                .run(threads, Worker::new, done -> progress.proceed(Math.min(total, (long) done * SIZE), expected));
    }

    /** Both tails of every output, with the margin that the pilot leaves, and a second copy of one output's. */
    private void requireMemory(int total) {
        double tails = 2 * Double.BYTES * Math.min(1, 1.03 - probability);
        long available = Runtime.getRuntime().maxMemory();
        if (total * tails * (equations.size() + 1) > 0.7 * available) {
            throw MESSAGES.badInput("memory", total, equations.size(), available / MEGABYTE);
        }
    }

    public List<Tally> tallies(int output) {
        return tallies(output, 0, tallies.length);
    }

    private List<Tally> tallies(int output, int first, int end) {
        List<Tally> some = new ArrayList<>();
        for (int chunk = first; chunk < end; chunk++) {
            some.add(tallies[chunk][output]);
        }
        return some;
    }

    /** The trials from the start of one chunk to the start of another. */
    public Sample sample(int output, int from, int to) {
        return new Sample(layouts[output], tallies(output, from / SIZE, to / SIZE), probability, 1);
    }

    /** All the trials. If the pilot set a cut too far out, they are run again and all kept. */
    public Sample wholeSample(int output) {
        Sample sample = new Sample(layouts[output], tallies(output), probability, threads);
        if (sample.isComplete() || !Double.isFinite(sample.standardDeviation())) {
            return sample;
        }
        layouts[output] = layouts[output].keepingAll();
        int total = trials;
        trials = 0;
        extendTo(total, total);
        return new Sample(layouts[output], tallies(output), probability, threads);
    }

    /** What went wrong in the first trial in which an output is undefined. */
    public Text whyUndefined(int output) {
        for (Tally tally : tallies(output)) {
            Text cause = tally.whyUndefined;
            if (cause != null) {
                return cause;
            }
        }
        throw new IllegalStateException("Every trial is defined");
    }

    /** Runs chunks on one thread. */
    private final class Worker implements IntConsumer {

        private final Trials.Block block = model.new Block();
        private final double[][] tails = new double[equations.size()][SIZE];
        private final double[] scratch = new double[SIZE];
        private final int[] bins = new int[model.blockSize()];

        @Override
        public void accept(int chunk) {
            Draws draws = new Draws(seed, chunk);
            Tally[] own = new Tally[equations.size()];
            for (int i = 0; i < own.length; i++) {
                own[i] = new Tally(layouts[i]);
            }
            for (int left = Math.min(SIZE, trials - chunk * SIZE); left > 0; left -= model.blockSize()) {
                block.next(draws);
                for (int i = 0; i < own.length; i++) {
                    int undefined = own[i].add(
                            block.values(equations.get(i)), Math.min(left, model.blockSize()), tails[i], bins);
                    if (undefined >= 0 && own[i].whyUndefined == null) {
                        own[i].whyUndefined = block.whyUndefined(equations.get(i), undefined);
                    }
                }
            }
            for (int i = 0; i < own.length; i++) {
                own[i].close(tails[i], scratch);
            }
            tallies[chunk] = own;
        }
    }
}
