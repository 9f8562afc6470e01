package org.etalon.quantity;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What a unit's name is taken to mean, where trades differ. All standard volumes are at 101.325 kPa. */
enum Convention {
    /** As in ISO 13443. */
    STANDARD_CUBIC_METRE("15 °C"),
    STANDARD_CUBIC_FOOT("60 °F"),
    /** The ls of European mass flow meters, beside their ln at 0 °C. */
    STANDARD_LITRE("20 °C"),
    US_GALLON("");

    private final String temperature;

    Convention(String temperature) {
        this.temperature = temperature;
    }

    static @Nullable Convention of(String name) {
        return switch (name) {
            case "Sm3", "sm3" -> STANDARD_CUBIC_METRE;
            case "scf", "SCF", "scfm", "SCFM", "scfh", "SCFH" -> STANDARD_CUBIC_FOOT;
            case "ls", "Ls", "mls", "mLs" -> STANDARD_LITRE;
            case "gal", "gpm", "GPM", "gph", "GPH" -> US_GALLON;
            default -> null;
        };
    }

    /** The unit of the {@link UnitTable} in its customary state. */
    Unit apply(Unit bare) {
        return temperature.isEmpty() ? bare : ReferenceConditions.apply(bare, temperature, bare.symbol());
    }

    Text describe(String symbol) {
        return Messages.of(Unit.class).text(temperature.isEmpty() ? "unit.gallon" : "unit.state", symbol, temperature);
    }
}
