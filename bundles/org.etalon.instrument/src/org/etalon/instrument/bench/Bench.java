package org.etalon.instrument.bench;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.etalon.instrument.Kind;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.SimulatedSensor;

/** A pressure line, a flow line and a room, shared by simulated instruments. Safe to use from several threads. */
public final class Bench {

    private final Timeline time;
    private final Random random;
    private final Map<Kind, Line> lines = new EnumMap<>(Kind.class);

    /**
     * Starts vented, in a room at 20.4 °C and 45 %RH.
     *
     * @param settling the time constant with which the lines approach a target
     * @param seed makes the noise repeatable
     */
    public Bench(Timeline time, Duration settling, long seed) {
        this.time = time;
        random = new Random(seed);
        for (Kind kind : Kind.values()) {
            lines.put(kind, new Line(time, settling, 0));
        }
        lines.put(Kind.TEMPERATURE, new Line(time, settling, 20.4));
        lines.put(Kind.HUMIDITY, new Line(time, settling, 45));
    }

    public Timeline time() {
        return time;
    }

    public Line line(Kind kind) {
        return Objects.requireNonNull(lines.get(kind));
    }

    /** Connects an instrument: the given sensor, and ideal ones for whatever else it measures. */
    public SimulatedBench connect(SensorModel model, Faults faults) {
        Map<Kind, SimulatedSensor> sensors = new ConcurrentHashMap<>();
        return kind -> sensors.computeIfAbsent(kind, key -> {
            SensorModel own = key == model.kind() ? model : SensorModel.ideal(key);
            return new BenchSensor(
                    own, line(own.transducer().map(Transducer::input).orElse(key)), time, random, faults);
        });
    }
}
