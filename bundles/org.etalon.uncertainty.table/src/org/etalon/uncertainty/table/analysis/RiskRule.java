package org.etalon.uncertainty.table.analysis;

import java.util.Locale;
import java.util.function.Supplier;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Population;

/** The decision rules that a study of risk offers. */
public enum RiskRule {
    NONE,
    EXPANDED_UNCERTAINTY,
    RSS,
    DOBBERT,
    RP10,
    TARGET_RISK,
    REJECTION_RISK,
    GLOBAL_RISK;

    /** Its name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether its figure is a probability. That of {@link #EXPANDED_UNCERTAINTY} is a multiple of U. */
    public boolean takesRisk() {
        return this == TARGET_RISK || this == REJECTION_RISK || this == GLOBAL_RISK;
    }

    /** @param population asked for by the one rule that needs it */
    public AcceptanceRule rule(double figure, Supplier<Population> population) {
        return switch (this) {
            case NONE -> AcceptanceRule.simple();
            case EXPANDED_UNCERTAINTY -> AcceptanceRule.expandedUncertainty(figure);
            case RSS -> AcceptanceRule.rss();
            case DOBBERT -> AcceptanceRule.dobbert();
            case RP10 -> AcceptanceRule.rp10();
            case TARGET_RISK -> AcceptanceRule.specificRisk(figure);
            case REJECTION_RISK -> AcceptanceRule.specificRejectionRisk(figure);
            case GLOBAL_RISK -> AcceptanceRule.globalRisk(figure, population.get());
        };
    }
}
