package org.etalon.spec.orifice.internal.iso5167;

import java.util.stream.DoubleStream;

/**
 * The bounds on the upstream pipe's Ra, in m (ISO 5167-2:2003, 5.3.1). The figures have not been compared with the
 * standard's text, so passing a bound warns and never refuses.
 */
public record Roughness(double least, double greatest) {

    private static final double[] BETAS = {0.20, 0.30, 0.40, 0.50, 0.60, 0.65};
    private static final double[] LOG_REYNOLDS = DoubleStream.of(1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8)
            .map(Math::log10)
            .toArray();

    /** 10⁴·Ra/D. */
    private static final double[][] GREATEST = {
        {15, 15, 15, 15, 15, 15, 15, 15, 15},
        {15, 15, 15, 15, 15, 15, 15, 14, 13},
        {15, 15, 10, 7.2, 5.2, 4.1, 3.5, 3.1, 2.7},
        {11, 7.7, 4.9, 3.3, 2.2, 1.6, 1.3, 1.1, 0.9},
        {5.6, 4.0, 2.5, 1.6, 1.0, 0.7, 0.6, 0.5, 0.4},
        {4.2, 3.0, 1.9, 1.2, 0.8, 0.6, 0.4, 0.3, 0.3}
    };

    private static final double[] NO_LEAST = new double[LOG_REYNOLDS.length];
    private static final double[][] LEAST = {
        NO_LEAST,
        NO_LEAST,
        NO_LEAST,
        NO_LEAST,
        {0, 0, 0, 0, 0, 0, 0, 0.003, 0.004},
        {0, 0, 0, 0, 0, 0, 0.013, 0.016, 0.012}
    };

    /** Linear in β and in the logarithm of the Reynolds number. */
    public static Roughness allowedAt(OperatingPoint point) {
        return new Roughness(read(LEAST, point), read(GREATEST, point));
    }

    private static double read(double[][] table, OperatingPoint point) {
        double logReynolds = Math.log10(Math.max(1, point.reynolds()));
        double relative = Interpolation.linear(
                BETAS,
                row -> Interpolation.linear(LOG_REYNOLDS, column -> table[row][column], logReynolds),
                point.meter().beta());
        return relative * 1e-4 * point.meter().pipe();
    }
}
