package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.quantity.Unit;

/**
 * The values of one quantity in a DCC that was read, with the digits that it gives.
 *
 * @param forms the same values in each unit that the certificate gives them in, the SI's first
 */
public record DccColumn(Text name, Meaning meaning, List<Form> forms) {

    /** What a column is, as far as corrections are concerned. */
    public enum Meaning {
        POINT,
        REFERENCE,
        INDICATION,
        ERROR,
        CORRECTION,
        SPAN,
        OTHER
    }

    /**
     * The values in one unit.
     *
     * @param unitName as the certificate writes it, such as {@code \kilo\pascal}
     * @param uncertainties expanded; one for each value, or none
     * @param coverageFactors one for each uncertainty
     */
    public record Form(
            String unitName,
            List<BigDecimal> values,
            List<BigDecimal> uncertainties,
            List<BigDecimal> coverageFactors) {

        /** Empty if Etalon does not know the unit. */
        public Optional<Unit> unit() {
            return DsiUnits.parse(unitName);
        }
    }

    public int size() {
        return forms.getFirst().values().size();
    }

    boolean hasUncertainties() {
        return !form().uncertainties().isEmpty();
    }

    /** The form that says most: of those with uncertainties, if any has them, the one in the laboratory's own unit. */
    public Form form() {
        return forms.stream()
                .max(Comparator.comparing((Form form) -> form.unit().isPresent())
                        .thenComparing(form -> !form.uncertainties().isEmpty())
                        .thenComparing(form -> form.unitName().startsWith(DsiUnits.OTHER)))
                .orElseThrow();
    }
}
