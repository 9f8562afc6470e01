package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.etalon.model.calibration.Reading;

/** Tells by their digits that the standard's readings stand in the device's column, and the device's in the standard's. */
final class SwappedColumns {

    /** How unlikely it must be that a standard's readings fell on the device's steps by chance. */
    private static final double CHANCE = 1e-3;

    private SwappedColumns() {}

    static boolean in(ItemSheet sheet) {
        BigDecimal fine = sheet.standard().resolution().orElse(BigDecimal.ZERO);
        if (fine.signum() <= 0) {
            return false;
        }
        double chance = 1;
        int tooFine = 0;
        int onPoint = 0;
        Set<BigDecimal> seen = new HashSet<>();
        for (Reading reading : sheet.readings()) {
            BigDecimal reference = reading.getReference();
            BigDecimal indication = reading.getIndication();
            Optional<BigDecimal> step = sheet.step(reference);
            if (step.isEmpty() || !isMultiple(reference, step.get())) {
                return false;
            }
            if (reference.compareTo(reading.getPoint()) != 0 && seen.add(reference)) {
                chance *= Math.min(1, fine.doubleValue() / step.get().doubleValue());
            }
            tooFine += isMultiple(indication, step.get()) ? 0 : 1;
            onPoint += indication.compareTo(reading.getPoint()) == 0 && indication.scale() == fine.scale() ? 1 : 0;
        }
        int count = sheet.readings().size();
        // A pointer that is set on its marks gives indications on the points too, but then references with all digits.
        boolean shortReferences = sheet.readings().stream()
                        .filter(reading -> reading.getReference().scale() < fine.scale())
                        .count()
                > count / 3;
        return chance < CHANCE && (tooFine > count / 2 || (onPoint == count && shortReferences));
    }

    private static boolean isMultiple(BigDecimal value, BigDecimal step) {
        return value.remainder(step).signum() == 0;
    }
}
