package org.etalon.instrument;

import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/** The kinds of quantity that instruments measure on a bench. */
public enum Kind {
    PRESSURE("Pa"),
    FLOW("L/min"),
    TEMPERATURE("°C"),
    HUMIDITY("%RH"),
    CURRENT("mA"),
    VOLTAGE("V"),
    FREQUENCY("Hz"),
    /** A switch's contact: 1 when it is closed, and 0 when it is open. */
    CONTACT("contact");

    private final String unit;

    Kind(String unit) {
        this.unit = unit;
    }

    /** The kind that a unit measures, if it is one of these. */
    public static Optional<Kind> of(String unit) {
        return Stream.of(values())
                .filter(kind ->
                        kind == HUMIDITY || kind == CONTACT ? kind.unit.equals(unit) : Amount.converts(unit, kind.unit))
                .findFirst();
    }

    /** The customary unit. */
    public String unit() {
        return unit;
    }

    public Text text() {
        return Messages.of(Kind.class).text("kind." + name());
    }
}
