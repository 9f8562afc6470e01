package org.etalon.instrument.bench;

import java.util.Optional;
import org.etalon.instrument.Kind;

/**
 * How a simulated sensor behaves. Values are in the {@link Kind#unit()}.
 *
 * @param transducer the device whose signal it reads; with none it reads the bench's line of its own kind
 */
public record SensorModel(
        Kind kind, double lower, double upper, double resolution, Flaws flaws, Optional<Transducer> transducer) {

    public SensorModel(Kind kind, double lower, double upper, double resolution, Flaws flaws) {
        this(kind, lower, upper, resolution, flaws, Optional.empty());
    }

    /** A flawless sensor with a wide range. */
    public static SensorModel ideal(Kind kind) {
        return switch (kind) {
            case PRESSURE -> new SensorModel(kind, -100_000, 700_000, 0.01, Flaws.NONE);
            case FLOW -> new SensorModel(kind, 0, 300, 0.001, Flaws.NONE);
            case TEMPERATURE -> new SensorModel(kind, -40, 125, 0.01, Flaws.NONE);
            case HUMIDITY -> new SensorModel(kind, 0, 100, 0.1, Flaws.NONE);
            case CURRENT -> new SensorModel(kind, -100, 100, 0.000_01, Flaws.NONE);
            case VOLTAGE -> new SensorModel(kind, -100, 100, 0.000_001, Flaws.NONE);
            case FREQUENCY -> new SensorModel(kind, 0, 300_000, 0.001, Flaws.NONE);
            case CONTACT -> new SensorModel(kind, 0, 1, 1, Flaws.NONE);
        };
    }

    public SensorModel with(Flaws other) {
        return new SensorModel(kind, lower, upper, resolution, other, transducer);
    }

    public SensorModel withTransducer(Transducer device) {
        return new SensorModel(kind, lower, upper, resolution, flaws, Optional.of(device));
    }
}
