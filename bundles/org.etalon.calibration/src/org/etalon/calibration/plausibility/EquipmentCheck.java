package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;

/** Whether the device and the standards, as the record describes them, can exist. */
record EquipmentCheck(CalibrationRecord record, Objections objections) {

    /** No standard is worse than this, and none is better than the best primary ones, at some parts in ten million. */
    private static final double WORST_PERCENT = 10;

    private static final double BEST_PERCENT = 1e-5;
    private static final double LARGEST_COVERAGE_FACTOR = 15;

    void run() {
        Device device = record.getDevice();
        if (device != null) {
            device.getRanges().forEach(range -> checkResolution(range, Plausibility.MESSAGES.text("name.device")));
        }
        for (Standard standard : record.getStandards()) {
            Text name = Plausibility.MESSAGES.text("name.standard", PartNames.of(standard));
            if (standard.getRange() != null) {
                checkResolution(standard.getRange(), name);
            }
            if (!isPossible(standard)) {
                objections.object(standard, "standard.accuracy", PartNames.of(standard));
            }
            if (device != null && isSame(device, standard)) {
                objections.object(standard, "standard.isDevice", PartNames.of(standard));
            }
        }
    }

    private void checkResolution(Range range, Text whose) {
        BigDecimal resolution = range.getResolution();
        if (resolution != null
                && span(range)
                        .filter(span -> resolution.doubleValue() > span / 4)
                        .isPresent()) {
            objections.object(range, "range.resolution", whose, resolution, range.getLower(), range.getUpper());
        }
    }

    private static boolean isPossible(Standard standard) {
        Optional<Double> span = span(standard.getRange());
        return switch (standard.getAccuracy()) {
            case AccuracyClass grade
            when grade.getPercent() != null -> isPossible(grade.getPercent().doubleValue());
            case ErrorBound bound -> {
                List<BigDecimal> terms = Stream.of(
                                bound.getPercentOfReading(), bound.getPercentOfSpan(), bound.getAbsolute())
                        .filter(Objects::nonNull)
                        .toList();
                double percent = number(bound.getPercentOfReading())
                        + number(bound.getPercentOfSpan())
                        + span.map(whole -> 100 * number(bound.getAbsolute()) / whole)
                                .orElse(0.0);
                yield terms.isEmpty()
                        || (terms.stream().anyMatch(term -> term.signum() > 0) && percent <= WORST_PERCENT);
            }
            case CertifiedPoints certificate -> isPossible(certificate, span.orElse(Double.POSITIVE_INFINITY));
            case null, default -> true;
        };
    }

    private static boolean isPossible(double percent) {
        return percent >= BEST_PERCENT && percent <= WORST_PERCENT;
    }

    /** Only at zero can a certificate have no uncertainty. */
    private static boolean isPossible(CertifiedPoints certificate, double span) {
        double largest = WORST_PERCENT / 100 * span;
        double factor = number(certificate.getCoverageFactor());
        return factor >= 1
                && factor <= LARGEST_COVERAGE_FACTOR
                && number(certificate.getDrift()) <= largest
                && certificate.getPoints().stream()
                        .allMatch(point -> Math.abs(number(point.getCorrection())) <= largest
                                && number(point.getUncertainty()) <= largest
                                && (point.getUncertainty() == null
                                        || point.getUncertainty().signum() != 0
                                        || number(point.getIndication()) == 0));
    }

    private static boolean isSame(Device device, Standard standard) {
        return !CompletenessCheck.isBlank(device.getSerialNumber())
                && !CompletenessCheck.isBlank(device.getModel())
                && CompletenessCheck.key(device.getSerialNumber())
                        .equals(CompletenessCheck.key(standard.getSerialNumber()))
                && CompletenessCheck.key(device.getModel()).equals(CompletenessCheck.key(standard.getModel()));
    }

    private static Optional<Double> span(@Nullable Range range) {
        return range == null || range.getLower() == null || range.getUpper() == null
                ? Optional.empty()
                : Optional.of(range.getUpper().subtract(range.getLower()).doubleValue())
                        .filter(span -> span > 0);
    }

    private static double number(@Nullable BigDecimal figure) {
        return figure == null ? 0 : figure.doubleValue();
    }
}
