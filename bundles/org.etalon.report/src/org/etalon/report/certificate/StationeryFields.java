package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.quantity.Rounding;
import org.etalon.report.internal.Fields;
import org.etalon.report.internal.Logo;
import org.etalon.report.stationery.Stationery;

/**
 * What templates see of the laboratory's pictures. Each has {@code picture}, which is empty if there is none, and the
 * {@code width} and {@code height} at which it fits its place.
 *
 * @param sealed whether this is the file that the register freezes; no draft or copy bears the seal or a signature
 * @param accredited whether any result lies within the accredited scope; the marks need that
 */
record StationeryFields(Stationery stationery, CalibrationRecord record, boolean sealed, boolean accredited) {

    Fields addTo(Fields data) {
        return data.lazily(
                        "seal", () -> fitted(sealed ? stationery.picture(Stationery.SEAL) : Optional.empty(), 40, 40))
                .lazily(
                        "marks",
                        () -> Stationery.MARKS.stream()
                                .map(name -> fitted(accredited ? stationery.picture(name) : Optional.empty(), 34, 14))
                                .toList())
                .with(
                        "signature",
                        new Fields()
                                .lazily("approver", () -> signature(record.getApprover()))
                                .lazily("reviewer", () -> signature(record.getReviewer()))
                                .lazily("calibrator", () -> signature(record.getCalibrator())));
    }

    private Fields signature(@Nullable String person) {
        return fitted(
                sealed && !Statements.isBlank(person)
                        ? stationery.picture(Stationery.signatureOf(Objects.requireNonNull(person)))
                        : Optional.empty(),
                30,
                8);
    }

    private static Fields fitted(Optional<byte[]> picture, double width, double height) {
        double aspect = picture.map(Logo::aspect).map(BigDecimal::doubleValue).orElse(1.0);
        double fitted = Math.min(height, width / aspect);
        return new Fields()
                .with("picture", picture)
                .with("width", Rounding.halfEven(fitted * aspect, 2) + "mm")
                .with("height", Rounding.halfEven(fitted, 2) + "mm");
    }
}
