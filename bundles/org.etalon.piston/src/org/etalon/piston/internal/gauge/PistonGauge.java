package org.etalon.piston.internal.gauge;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.model.budget.Budget;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;

/** A piston-cylinder at its place, with the sets of masses that go on it. Pressures are in Pa. */
public final class PistonGauge {

    /** The name of its accuracy model. */
    public static final String MODEL = "piston-gauge";

    /** As {@link Entry#MASSES}: the piston floats with no weight on it. */
    public static final String PISTON_ALONE = "piston";

    /** As {@link Entry#MASSES}: the line is open to the air, which is zero gauge pressure. */
    public static final String VENTED = "vented";

    /** A load that misses its set point by more than this share, and by more than the lightest weight, is refused. */
    private static final double NEAR_ENOUGH = 0.02;

    private static final Map<String, String> USUAL_ROOM = Map.of(
            Entry.PISTON_TEMPERATURE.key(), "20",
            Entry.AIR_TEMPERATURE.key(), "20",
            Entry.AIR_PRESSURE.key(), "1013.25",
            Entry.HUMIDITY.key(), "50",
            Entry.RESIDUAL.key(), "0");

    private final Entries entries;
    private final List<MassSet> sets;
    private final Weight piston;
    private final boolean absolute;

    /** Whether it can give negative gauge pressure. */
    private final boolean draws;

    /** @throws BadInputException if the settings describe no piston gauge */
    public PistonGauge(Map<String, String> settings, List<MassSet> sets) {
        entries = new Entries(Entry.Part.GAUGE, settings);
        this.sets = List.copyOf(sets);
        absolute = entries.is(Entry.MODE, "absolute");
        double mass = entries.figure(Entry.PISTON_MASS, 1e-4, 100);
        piston = Weight.of(
                PISTON_ALONE,
                mass,
                entries.is(Entry.PISTON_MASS_KIND, "conventional"),
                entries.uncertainty(Entry.PISTON_MASS_UNCERTAINTY, mass, Entry.PISTON_MASS.unit()),
                entries.figure(Entry.PISTON_DENSITY, Weight.LEAST_DENSITY, Weight.GREATEST_DENSITY));
        draws = !entries.is(Entry.BELOW_ATMOSPHERE, "no");
        if (draws && (absolute || !entries.is(Entry.MEDIUM, "gas"))) {
            throw Entries.refusal(Entry.BELOW_ATMOSPHERE, MESSAGES.text("belowNeedsGas"));
        }
    }

    /** With the sets of masses of the record that holds the standard, if one does. */
    public static PistonGauge of(Standard standard) {
        return new PistonGauge(
                Entries.of(standard, MODEL).orElseThrow(() -> MESSAGES.badInput("noGauge")),
                standard.eContainer() instanceof CalibrationRecord record ? MassSet.in(record) : List.of());
    }

    public static boolean is(Standard standard) {
        return Entries.of(standard, MODEL).isPresent();
    }

    public boolean isAbsolute() {
        return absolute;
    }

    /** The pascal, in the gauge's mode. */
    public Unit pascal() {
        return Unit.PASCAL.inMode(absolute ? Mode.ABSOLUTE : Mode.GAUGE);
    }

    /** A pressure in Pa. A differential pressure is a gauge pressure here, with the low side open to the air. */
    public double inPascals(Quantity pressure) {
        return pressure.in(pascalFor(pressure.unit()));
    }

    /** What is read at the bench for each load. Under a vacuum the air does not matter. */
    public List<Entry> readings() {
        return absolute
                ? List.of(Entry.PISTON_TEMPERATURE, Entry.RESIDUAL, Entry.HEIGHT)
                : List.of(
                        Entry.PISTON_TEMPERATURE,
                        Entry.AIR_TEMPERATURE,
                        Entry.AIR_PRESSURE,
                        Entry.HUMIDITY,
                        Entry.HEIGHT);
    }

    /** All that is noted for a load. A switching value also has the step by which the load last changed. */
    public List<Entry> noted(boolean switching) {
        return Stream.concat(
                        switching
                                ? Stream.of(Entry.MASSES, Entry.TRIM, Entry.LAST_STEP)
                                : Stream.of(Entry.MASSES, Entry.TRIM),
                        readings().stream())
                .toList();
    }

    /** The {@link Entry#SIGN} of a load for this pressure, where that is not the usual one. */
    public Map<String, String> sign(Quantity setPoint) {
        requireSide(setPoint);
        return sign(inPascals(setPoint));
    }

    /**
     * The masses to load for a set point, as {@link Entry#MASSES} names them.
     *
     * @throws BadInputException if no load comes near it
     */
    public String massesFor(Quantity setPoint) {
        double pressure = inPascals(setPoint);
        if (pressure == 0 && !absolute) {
            return VENTED;
        }
        requireSide(setPoint);
        double bare = bare(pressure);
        double mass = piston.mass() * pressure / bare;
        List<Weight> chosen = nearest(pressure);
        double loaded = piston.mass() + Loader.sum(chosen);
        double lightest = weights().stream().mapToDouble(Weight::mass).min().orElse(0);
        if (Math.abs(loaded - mass) > Math.max(NEAR_ENOUGH * mass, mass > piston.mass() ? lightest : 0)) {
            throw sets.isEmpty() && mass > loaded
                    ? MESSAGES.badInput("noSet")
                    : MESSAGES.badInput(
                            "outOfReach",
                            setPoint,
                            Numbers.text(convert(bare * loaded / piston.mass(), setPoint.unit()), 4),
                            setPoint.unit().symbol());
        }
        return names(chosen);
    }

    /**
     * As {@link #massesFor}, for a switch's set value.
     *
     * @throws BadInputException unless the load can also be made less
     */
    public String massesAround(Quantity setValue) {
        String masses = massesFor(setValue);
        double pressure = inPascals(setValue);
        if (pressure / bare(pressure) < 1 + NEAR_ENOUGH) {
            throw MESSAGES.badInput(
                    "noRoom",
                    setValue,
                    Numbers.text(convert(bare(pressure), setValue.unit()), 4),
                    setValue.unit().symbol());
        }
        return masses;
    }

    /**
     * A whole load for a dry run, in a usual room where no readings are given.
     *
     * @param trimmed whether small masses are added until the pressure is met
     */
    public Map<String, String> rehearse(Quantity value, Map<String, String> readings, boolean trimmed) {
        double pressure = inPascals(value);
        Map<String, String> load = new LinkedHashMap<>(Map.of(Entry.MASSES.key(), massesFor(value)));
        readings()
                .forEach(entry -> load.put(
                        entry.key(),
                        readings.getOrDefault(entry.key(), USUAL_ROOM.getOrDefault(entry.key(), entry.usual()))));
        load.putAll(sign(pressure));
        if (trimmed && pressure != 0) {
            double perGram = bare(pressure) / piston.mass() / 1000;
            List<Weight> stack = new ArrayList<>(nearest(pressure));
            DoubleSupplier missing = () -> {
                load.put(Entry.MASSES.key(), names(stack));
                return (pressure - pressure(load).orElseThrow().value()) / perGram;
            };
            while (missing.getAsDouble() < 0 && !stack.isEmpty()) {
                stack.removeLast();
            }
            load.put(
                    Entry.TRIM.key(),
                    Rounding.halfEven(Math.max(0, missing.getAsDouble()), 2).toPlainString());
            load.put(Entry.LAST_STEP.key(), "0.01");
        }
        return load;
    }

    /** The budget of one load, by {@link Entry.Part#LOAD}'s keys. Its one output is the pressure at the device. */
    public Budget budget(Map<String, String> load) {
        Entries read = new Entries(Entry.Part.LOAD, load);
        String masses = read.text(Entry.MASSES);
        if (masses.isEmpty() || masses.equals(VENTED)) {
            throw Entries.refusal(Entry.MASSES, MESSAGES.text(masses.isEmpty() ? "missing" : "noBudget"));
        }
        List<String> names = masses.equals(PISTON_ALONE) ? List.of() : List.of(masses.split("[\\s,+，]+"));
        List<String> known = weights().stream().map(Weight::name).toList();
        for (String name : names) {
            if (!known.contains(name) || names.indexOf(name) != names.lastIndexOf(name)) {
                throw Entries.refusal(
                        Entry.MASSES,
                        MESSAGES.text(
                                known.contains(name) ? "loadedTwice" : "noSuchWeight", name, String.join(" ", known)));
            }
        }
        List<MassSet> loaded = sets.stream()
                .map(set -> new MassSet(
                        set.name(),
                        set.weights().stream()
                                .filter(weight -> names.contains(weight.name()))
                                .toList(),
                        set.densityUncertainty(),
                        set.drift()))
                .filter(set -> !set.weights().isEmpty())
                .toList();
        return new PistonBudget(entries, read, absolute).of(piston, loaded);
    }

    /** The pressure of one load, with its uncertainty; empty for a vented line. */
    public Optional<Estimate> pressure(Map<String, String> load) {
        boolean vented = !absolute
                && VENTED.equals(load.getOrDefault(Entry.MASSES.key(), "").strip());
        if (vented) {
            return Optional.empty();
        }
        Estimate pressure = Gum.evaluate(budget(load)).requireValid().outputs().getFirst();
        if (!absolute) {
            double air = new Entries(Entry.Part.LOAD, load).figure(Entry.AIR_PRESSURE, 500, 1200);
            if (pressure.value() <= -100 * air) {
                throw MESSAGES.badInput("beyondVacuum", Numbers.text(air));
            }
        }
        return Optional.of(pressure);
    }

    /** The pressure of one load as a reading has it: to seven digits, which is finer than any piston gauge. */
    public BigDecimal reference(Map<String, String> load, Unit unit) {
        return reference(pressure(load), unit);
    }

    /** As {@link #reference(Map, Unit)}, for a pressure that has been calculated. */
    public BigDecimal reference(Optional<Estimate> pressure, Unit unit) {
        double value = convert(pressure.map(Estimate::value).orElse(0.0), unit);
        return value == 0 ? BigDecimal.ZERO : Rounding.significant(value, 7);
    }

    /** U with k = 2 near a pressure, under the load that would be chosen for it and in a usual room. */
    public double uncertaintyNear(double pressure) {
        if (pressure == 0 && !absolute) {
            return 0;
        }
        Estimate estimate = inUsualRoom(names(nearest(pressure)), pressure);
        return estimate.expandedUncertainty() * Math.max(1, pressure / estimate.value());
    }

    /** The effective area and its uncertainty, in words. */
    public Text describe() {
        double area = entries.figure(Entry.AREA, 1e-3, 1e5);
        double relative = entries.uncertainty(Entry.AREA_UNCERTAINTY, area, Entry.AREA.unit()) / area;
        return MESSAGES.text("described", Numbers.text(area), Numbers.text(100 * relative, 2));
    }

    private void requireSide(Quantity setPoint) {
        if (inPascals(setPoint) < 0 && !absolute && !draws) {
            throw MESSAGES.badInput("notBelow", setPoint);
        }
    }

    private double convert(double pascals, Unit unit) {
        return pascalFor(unit).convert(pascals, unit);
    }

    private Unit pascalFor(Unit unit) {
        if (unit.mode() == (absolute ? Mode.GAUGE : Mode.ABSOLUTE)) {
            throw MESSAGES.badInput(
                    "otherMode", MESSAGES.text(absolute ? "choice.absolute" : "choice.gauge"), unit.label());
        }
        return unit.mode() == Mode.DIFFERENTIAL && !absolute ? Unit.PASCAL : pascal();
    }

    private List<Weight> nearest(double pressure) {
        double mass = piston.mass() * (pressure / bare(pressure) - 1);
        return sets.isEmpty() || mass <= 0 ? List.of() : Loader.choose(weights(), mass);
    }

    /** What the piston alone gives, on a pressure's side of the atmosphere. */
    private double bare(double pressure) {
        return inUsualRoom(PISTON_ALONE, pressure).value();
    }

    private Map<String, String> sign(double pressure) {
        return pressure < 0 && draws ? Map.of(Entry.SIGN.key(), "negative") : Map.of();
    }

    private Estimate inUsualRoom(String masses, double pressure) {
        Map<String, String> load = new HashMap<>(USUAL_ROOM);
        load.putAll(sign(pressure));
        load.put(Entry.MASSES.key(), masses);
        return pressure(load).orElseThrow();
    }

    private List<Weight> weights() {
        return sets.stream().flatMap(set -> set.weights().stream()).toList();
    }

    private static String names(List<Weight> weights) {
        return weights.isEmpty()
                ? PISTON_ALONE
                : String.join(" ", weights.stream().map(Weight::name).toList());
    }
}
