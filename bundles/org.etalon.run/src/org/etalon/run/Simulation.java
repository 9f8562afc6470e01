package org.etalon.run;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.etalon.instrument.Kind;
import org.etalon.instrument.bench.Bench;
import org.etalon.instrument.bench.Faults;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.connection.Timeline;
import org.etalon.model.calibration.Role;

/**
 * The bench of one dry run. Its clock is virtual, its instruments are simulators behind their real drivers, and a
 * simulated operator follows the instructions and reads the device. No port is opened.
 */
public final class Simulation {

    private static final Duration SETTLING = Duration.ofMillis(500);

    private final Bench bench;
    private final boolean realTime;
    private final Map<Integer, Faults> deviceFaults = new HashMap<>();
    private final Map<String, Flaws> errors = new HashMap<>();
    private final Map<Role, Faults> faults = new EnumMap<>(Role.class);

    public Simulation() {
        this(Timeline.virtual(Instant.now()), false);
    }

    private Simulation(Timeline time, boolean realTime) {
        bench = new Bench(time, SETTLING, 1);
        this.realTime = realTime;
    }

    /** A bench for training: it takes its real time, and the operator confirms the instructions and judges the checks. */
    public static Simulation inRealTime() {
        return new Simulation(Timeline.real(), true);
    }

    public boolean isRealTime() {
        return realTime;
    }

    /** Puts an error into the simulated device, in Pa or L/min. An empty name stands for every measurand. */
    public Simulation deviceError(String measurand, Flaws flaws) {
        errors.put(measurand, flaws);
        return this;
    }

    /** Makes the pressure line lose a share of its pressure each minute while it is shut off. */
    public Simulation leak(double sharePerMinute) {
        bench.line(Kind.PRESSURE).leak(sharePerMinute);
        return this;
    }

    /** The faults of the simulated instruments in a role. */
    public synchronized Faults faults(Role role) {
        return role == Role.DEVICE ? deviceFaults(0) : faults.computeIfAbsent(role, key -> new Faults());
    }

    /** The faults of the instruments that read one of the devices, counted from 0. */
    public synchronized Faults deviceFaults(int device) {
        return deviceFaults.computeIfAbsent(device, key -> new Faults());
    }

    public Bench bench() {
        return bench;
    }

    Flaws deviceError(String measurand) {
        return errors.getOrDefault(measurand, errors.getOrDefault("", Flaws.NONE));
    }
}
