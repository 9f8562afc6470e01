package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etalon.base.Text;

/** The ways in which a figure is mistyped. Each leaves a trace that a bad device does not. */
enum Slip {
    SIGN,
    DECIMAL_POINT,
    TRANSPOSED_DIGITS;

    /** Units of one quantity that are mixed up differ by at least this factor, as psi and kPa do. */
    static final double UNIT_FACTOR = 5;

    /** How nearly the mended figure must give the expected one. */
    private static final double MATCH = 0.12;

    private static final double EXACT_MATCH = 0.04;

    /** In the last digits any small error looks like a transposition, so only one of this many times the noise counts. */
    private static final double OFF_BY_TRANSPOSING = 10;

    /**
     * The slip that turns what was expected into what was typed.
     *
     * @param noise differences up to this say nothing
     */
    static Optional<Slip> between(double expected, BigDecimal typed, double noise) {
        double value = typed.doubleValue();
        double off = Math.abs(value - expected);
        if (value == 0 || off <= noise || Math.abs(expected) <= noise) {
            return Optional.empty();
        }
        if (Math.abs(value + expected) <= MATCH * Math.abs(expected)) {
            return Optional.of(SIGN);
        }
        double decades = Math.log10(value / expected);
        double nearest = Math.rint(decades);
        if (nearest != 0 && Math.abs(Math.pow(10, decades - nearest) - 1) <= MATCH) {
            return Optional.of(DECIMAL_POINT);
        }
        boolean transposed = off > OFF_BY_TRANSPOSING * noise
                && transpositions(typed).anyMatch(mended -> Math.abs(mended - expected) <= EXACT_MATCH * off);
        return transposed ? Optional.of(TRANSPOSED_DIGITS) : Optional.empty();
    }

    private static DoubleStream transpositions(BigDecimal typed) {
        String digits = typed.unscaledValue().abs().toString();
        return IntStream.range(1, digits.length())
                .mapToObj(i ->
                        digits.substring(0, i - 1) + digits.charAt(i) + digits.charAt(i - 1) + digits.substring(i + 1))
                .mapToDouble(mended -> typed.signum()
                        * new BigDecimal(mended).movePointLeft(typed.scale()).doubleValue());
    }

    Text text() {
        return Plausibility.MESSAGES.text("slip." + name());
    }
}
