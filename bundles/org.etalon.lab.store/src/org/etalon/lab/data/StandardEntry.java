package org.etalon.lab.data;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Standard;

/**
 * A standard in the register.
 *
 * @param standard with its present certificate
 * @param earlier the standard as it was under each earlier certificate, the latest first
 * @param retired whether it is out of service
 */
public record StandardEntry(Standard standard, List<Standard> earlier, boolean retired) {

    private static final int WARNING_DAYS = 30;

    /** Whether a standard may be used. */
    public enum Validity {
        VALID,
        EXPIRING,
        EXPIRED,
        UNCERTIFIED,
        RETIRED;

        public Text label() {
            return Messages.of(StandardEntry.class).text("validity." + name());
        }
    }

    /** The points of a standard's certificate; none if its accuracy is stated otherwise. */
    public static List<CertifiedPoint> points(Standard standard) {
        return standard.getAccuracy() instanceof CertifiedPoints certified ? certified.getPoints() : List.of();
    }

    public String id() {
        return standard.getId();
    }

    /** The standard under each of its certificates, the present one first. */
    public List<Standard> certificates() {
        return Stream.concat(Stream.of(standard), earlier.stream()).toList();
    }

    /** The standard under the latest certificate that it had on a day, or else under its present one. */
    public Standard on(@Nullable LocalDate day) {
        return certificates().stream()
                .filter(then -> day == null
                        || then.getCertified() == null
                        || !then.getCertified().isAfter(day))
                .findFirst()
                .orElse(standard);
    }

    public Validity validity(LocalDate day) {
        LocalDate until = on(day).getValidUntil();
        if (retired || until == null) {
            return retired ? Validity.RETIRED : Validity.UNCERTIFIED;
        }
        if (until.isBefore(day)) {
            return Validity.EXPIRED;
        }
        return until.isAfter(day.plusDays(WARNING_DAYS)) ? Validity.VALID : Validity.EXPIRING;
    }
}
