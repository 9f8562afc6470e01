package org.etalon.calibration.plausibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Equipment;
import org.etalon.model.calibration.Role;
import org.etalon.model.procedure.Measurand;

/** Holds the serial number that an instrument tells against the nameplates in a record. */
public final class Nameplates {

    private Nameplates() {}

    /**
     * The serial numbers that an instrument in a role may have; none if the record says nothing of it. An output is
     * read by its standard, or told by the device itself.
     */
    public static List<String> serialNumbers(CalibrationRecord record, Role role, @Nullable String measurand) {
        Optional<Measurand> measured = record.getProcedure().getMeasurands().stream()
                .filter(one -> Objects.equals(one.getName(), measurand))
                .findFirst();
        boolean output = measured.map(Measurand::getOutputOf).isPresent();
        List<Equipment> candidates = new ArrayList<>();
        if (role == Role.REFERENCE || output) {
            measured.flatMap(one -> Records.standard(record, one)).ifPresent(candidates::add);
        }
        if (role == Role.DEVICE && measured.isPresent() && record.getDevice() != null) {
            candidates.add(record.getDevice());
        }
        return candidates.stream()
                .map(Equipment::getSerialNumber)
                .filter(number -> !CompletenessCheck.isBlank(number))
                .toList();
    }

    /** True also where either side has no number. Instruments pad theirs with zeros, and leave out punctuation. */
    public static boolean agree(@Nullable String told, List<String> recorded) {
        return essence(told).isEmpty()
                || recorded.isEmpty()
                || recorded.stream().map(Nameplates::essence).anyMatch(essence(told)::equals);
    }

    private static String essence(@Nullable String number) {
        return CompletenessCheck.key(number).replaceAll("\\p{Punct}", "").replaceFirst("^0+", "");
    }
}
