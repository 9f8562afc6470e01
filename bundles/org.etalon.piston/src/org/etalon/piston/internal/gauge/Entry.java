package org.etalon.piston.internal.gauge;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.AccuracyModel;
import org.etalon.calibration.CalculatedReference;
import org.etalon.quantity.Unit;

/** A named figure or choice of a piston gauge, of a set of masses or of one load. Records store it by its key. */
public enum Entry {
    MODE(Part.GAUGE, List.of("gauge", "absolute")),
    BELOW_ATMOSPHERE(Part.GAUGE, "", "no", List.of("no", "bell-jar", "hanging")),
    AREA(Part.GAUGE, "mm²"),
    AREA_UNCERTAINTY(Part.GAUGE, "ppm"),
    REFERENCE_TEMPERATURE(Part.GAUGE, "°C", "20"),
    DISTORTION(Part.GAUGE, "1/MPa"),
    DISTORTION_UNCERTAINTY(Part.GAUGE, "1/MPa", "0"),
    EXPANSION(Part.GAUGE, "1/K"),
    EXPANSION_UNCERTAINTY(Part.GAUGE, "1/K", "0"),
    PISTON_MASS(Part.GAUGE, "kg"),
    PISTON_MASS_UNCERTAINTY(Part.GAUGE, "mg"),
    PISTON_DENSITY(Part.GAUGE, "kg/m³"),
    PISTON_MASS_KIND(Part.GAUGE, List.of("true", "conventional")),
    SUBMERGED_VOLUME(Part.GAUGE, "cm³", "0"),
    MEDIUM(Part.GAUGE, List.of("gas", "liquid")),
    MEDIUM_DENSITY(Part.GAUGE, "kg/m³"),
    SURFACE_TENSION(Part.GAUGE, "N/m"),
    GRAVITY(Part.GAUGE, "m/s²"),
    GRAVITY_UNCERTAINTY(Part.GAUGE, "ppm"),
    LATITUDE(Part.GAUGE, "°"),
    ALTITUDE(Part.GAUGE, "m"),
    REPEATABILITY(Part.GAUGE, "ppm", "0"),
    TEMPERATURE_TOLERANCE(Part.GAUGE, "K", "0.5"),
    AIR_DENSITY_TOLERANCE(Part.GAUGE, "kg/m³", "0.01"),
    HEIGHT_TOLERANCE(Part.GAUGE, "mm", "2"),
    TILT_TOLERANCE(Part.GAUGE, "°", "0"),
    TRIM_TOLERANCE(Part.GAUGE, "mg", "0"),
    RESIDUAL_UNCERTAINTY(Part.GAUGE, "Pa"),

    WEIGHTS(Part.SET, ""),
    KIND(Part.SET, List.of("true", "conventional")),
    DENSITY(Part.SET, "kg/m³"),
    DENSITY_UNCERTAINTY(Part.SET, "kg/m³", "0"),
    DRIFT(Part.SET, "ppm", "0"),

    MASSES(Part.LOAD, ""),
    TRIM(Part.LOAD, "g", "0"),
    LAST_STEP(Part.LOAD, "g", "0"),
    SIGN(Part.LOAD, "", "positive", List.of("positive", "negative")),
    PISTON_TEMPERATURE(Part.LOAD, "°C"),
    AIR_TEMPERATURE(Part.LOAD, "°C"),
    AIR_PRESSURE(Part.LOAD, "hPa"),
    HUMIDITY(Part.LOAD, "%"),
    RESIDUAL(Part.LOAD, "Pa"),
    HEIGHT(Part.LOAD, "m", "0");

    /** What an entry describes. */
    public enum Part {
        GAUGE,
        SET,
        LOAD;

        public List<Entry> entries() {
            return Stream.of(Entry.values()).filter(entry -> entry.part == this).toList();
        }
    }

    public static final Messages MESSAGES = Messages.of(Entry.class);

    private final Part part;
    private final String unit;
    private final String usual;
    private final List<String> choices;

    Entry(Part part, String unit) {
        this(part, unit, "", List.of());
    }

    Entry(Part part, String unit, String usual) {
        this(part, unit, usual, List.of());
    }

    Entry(Part part, List<String> choices) {
        this(part, "", "", choices);
    }

    Entry(Part part, String unit, String usual, List<String> choices) {
        this.part = part;
        this.unit = unit;
        this.usual = usual;
        this.choices = choices;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text label() {
        return MESSAGES.text("entry." + key());
    }

    /** The label, with the unit of a bare number. */
    public Text heading() {
        return unit.isEmpty() ? label() : MESSAGES.text("inUnit", label(), unit);
    }

    /** That of a bare number. */
    public Unit unit() {
        return Unit.parse(unit);
    }

    /** What stands in when nothing is entered; empty if nothing does. */
    public String usual() {
        return usual;
    }

    /** An entry of a load, as a run or a grid asks for it. */
    public CalculatedReference.Field field() {
        CalculatedReference.Field.Kind kind = switch (this) {
            case MASSES -> CalculatedReference.Field.Kind.LOAD;
            case TRIM, LAST_STEP, SIGN -> CalculatedReference.Field.Kind.ADDITION;
            default -> CalculatedReference.Field.Kind.CONDITION;
        };
        Text column = switch (this) {
            case PISTON_TEMPERATURE, AIR_TEMPERATURE, AIR_PRESSURE, HEIGHT ->
                MESSAGES.text("inUnit", MESSAGES.text("short." + key()), unit);
            default -> heading();
        };
        return new CalculatedReference.Field(key(), label(), column, unit, kind);
    }

    public AccuracyModel.Setting setting() {
        return new AccuracyModel.Setting(key(), heading(), usual, choices);
    }
}
