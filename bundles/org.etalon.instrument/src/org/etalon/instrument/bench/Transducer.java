package org.etalon.instrument.bench;

import java.util.function.DoubleUnaryOperator;
import org.etalon.instrument.Kind;

/**
 * A simulated device that gives a signal for what is on one of the bench's lines, as a transmitter or a switch does.
 *
 * @param transfer from the input's {@link Kind#unit()} to that of the sensor that reads the signal
 * @param flaws the device's errors, referred to its input
 */
public record Transducer(Kind input, DoubleUnaryOperator transfer, Flaws flaws) {

    /** A faultless transmitter whose output goes in a straight line between the limits of two ranges. */
    public static Transducer linear(Kind input, double lower, double upper, double outputLower, double outputUpper) {
        return new Transducer(
                input,
                value -> outputLower + (outputUpper - outputLower) * (value - lower) / (upper - lower),
                Flaws.NONE);
    }

    public Transducer with(Flaws other) {
        return new Transducer(input, transfer, other);
    }
}
