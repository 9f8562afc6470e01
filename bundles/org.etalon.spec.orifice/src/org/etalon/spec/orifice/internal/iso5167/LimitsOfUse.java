package org.etalon.spec.orifice.internal.iso5167;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.model.Tappings;

/** The limits within which the standard vouches for C and ε (5.3.1 and 5.3.2.2), but for that on {@link Roughness}. */
public final class LimitsOfUse {

    private static final Messages MESSAGES = Messages.of(LimitsOfUse.class);
    private static final double LEAST_REYNOLDS = 5000;

    private LimitsOfUse() {}

    /** The limits that the sizes pass. */
    public static List<Text> passedBy(Meter meter) {
        return Stream.of(
                        below("limit.bore", meter.bore() * 1e3, 12.5),
                        below("limit.smallPipe", meter.pipe() * 1e3, 50),
                        above("limit.largePipe", meter.pipe() * 1e3, 1000),
                        below("limit.smallBeta", meter.beta(), 0.1),
                        above("limit.largeBeta", meter.beta(), 0.75))
                .<Text>flatMap(Optional::stream)
                .toList();
    }

    /** The limits that a flow passes. */
    public static List<Text> passedBy(OperatingPoint point) {
        double ratio = point.fluid().isGas()
                ? 1 - point.differentialPressure() / point.fluid().pressure()
                : 1;
        return Stream.of(
                        below("limit.reynolds", point.reynolds(), leastReynolds(point.meter())),
                        below("limit.ratio", ratio, 0.75))
                .<Text>flatMap(Optional::stream)
                .toList();
    }

    public static double leastReynolds(Meter meter) {
        double beta2 = meter.beta() * meter.beta();
        if (meter.tappings() == Tappings.FLANGE) {
            return Math.max(LEAST_REYNOLDS, 170 * beta2 * meter.pipe() * 1e3);
        }
        return Rounding.exceeds(meter.beta(), 0.56) ? 16_000 * beta2 : LEAST_REYNOLDS;
    }

    private static Optional<Text> below(String key, double value, double limit) {
        return Rounding.exceeds(limit, value) ? passed(key, value, limit) : Optional.empty();
    }

    private static Optional<Text> above(String key, double value, double limit) {
        return Rounding.exceeds(value, limit) ? passed(key, value, limit) : Optional.empty();
    }

    private static Optional<Text> passed(String key, double value, double limit) {
        return Optional.of(MESSAGES.text(key, Numbers.text(value, 6), Numbers.text(limit, 6)));
    }
}
