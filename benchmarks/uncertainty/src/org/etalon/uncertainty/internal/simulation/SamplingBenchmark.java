package org.etalon.uncertainty.internal.simulation;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One block of values from the engine's own loops, and from Commons RNG's fastest way to the same distribution. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class SamplingBenchmark {

    private final double[] values = new double[Draws.LONGEST];
    private final Draws draws = new Draws(1, 0);
    private final UniformRandomProvider generator = new XoShiRo256PlusPlus(1, 2, 3, 4);
    private final ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(generator);

    @Benchmark
    public double[] normalByEtalon() {
        draws.normal(values);
        return values;
    }

    @Benchmark
    public double[] normalByCommonsRng() {
        for (int i = 0; i < values.length; i++) {
            values[i] = gaussian.sample();
        }
        return values;
    }

    @Benchmark
    public double[] rectangularByEtalon() {
        draws.rectangular(values);
        return values;
    }

    @Benchmark
    public double[] rectangularByCommonsRng() {
        for (int i = 0; i < values.length; i++) {
            values[i] = generator.nextLong() * 0x1p-63;
        }
        return values;
    }
}
