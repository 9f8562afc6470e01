package org.etalon.uncertainty.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleTest {

    private static final int TRIALS = 40 * Chunks.SIZE;

    /** JCGM 101:2008, 7.7.2, on the sorted sample. */
    @ParameterizedTest
    @CsvSource({"normal, 0.95", "flat, 0.95", "skewed, 0.95", "skewed, 0.5", "steps, 0.9", "heavy, 0.99", "U, 0.68"})
    void theIntervalsAreThoseOfAFullSort(String shape, double probability) {
        double[] values = DoubleStream.generate(source(shape, new Random(77)))
                .limit(TRIALS)
                .toArray();
        Layout layout = Layout.of(Arrays.copyOf(values, 4096), probability);
        List<Tally> tallies = new ArrayList<>();
        for (int from = 0; from < TRIALS; from += Chunks.SIZE) {
            double[] tails = new double[Chunks.SIZE];
            tallies.add(new Tally(layout));
            tallies.getLast()
                    .add(
                            Arrays.copyOfRange(values, from, from + Chunks.SIZE),
                            Chunks.SIZE,
                            tails,
                            new int[Chunks.SIZE]);
            tallies.getLast().close(tails, new double[Chunks.SIZE]);
        }
        Sample sample = new Sample(layout, tallies, probability, 2);

        Arrays.sort(values);
        int q = (int) (probability * TRIALS + 0.5);
        int r = (TRIALS - q + 1) / 2;
        assertThat(sample.symmetric().low()).isEqualTo(values[r - 1]);
        assertThat(sample.symmetric().high()).isEqualTo(values[r + q - 1]);
        assertThat(sample.shortest().width())
                .isEqualTo(IntStream.range(0, TRIALS - q)
                        .mapToDouble(i -> values[i + q] - values[i])
                        .min()
                        .orElseThrow());
    }

    private static DoubleSupplier source(String shape, Random random) {
        return switch (shape) {
            case "normal" -> random::nextGaussian;
            case "flat" -> random::nextDouble;
            case "skewed" -> random::nextExponential;
            case "steps" -> () -> random.nextInt(5) + random.nextInt(5);
            case "heavy" -> () -> random.nextGaussian() / random.nextGaussian();
            default -> () -> Math.sin(2 * Math.PI * random.nextDouble());
        };
    }
}
