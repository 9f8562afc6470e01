package org.etalon.lab.assurance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.etalon.uncertainty.fit.Curve;
import org.etalon.uncertainty.fit.Fit;

/**
 * How the correction at one certified point has changed, in the standard's present unit.
 *
 * @param corrections the earliest first
 */
public record PointDrift(BigDecimal indication, List<Correction> corrections) {
    /** Two certificates give a line, but nothing that shows whether it holds. */
    static final int FEWEST = 3;

    private static final double DAYS_A_YEAR = 365.25;
    private static final double COVERAGE_FACTOR = 2;

    /** What one certificate says, with the standard uncertainty. */
    public record Correction(LocalDate day, double value, double u) {}

    /**
     * The slope of the corrections, per year.
     *
     * @param expanded its uncertainty, for k = 2
     * @param scattered whether the corrections lie further from the line than their uncertainties allow
     */
    public record Rate(double value, double expanded, boolean scattered) {

        /** The largest change that is to be expected in a time. */
        public double over(double years) {
            return (Math.abs(value) + expanded) * years;
        }
    }

    public PointDrift {
        corrections = List.copyOf(corrections);
    }

    public static double years(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
    }

    /**
     * A line by weighted least squares; empty with too few corrections. Where they scatter more than their
     * uncertainties explain, that of the slope grows by the Birge ratio, √(χ² / ν).
     */
    public Optional<Rate> rate() {
        if (corrections.size() < FEWEST) {
            return Optional.empty();
        }
        LocalDate first = corrections.getFirst().day();
        Fit fit = Fit.weighted(
                Curve.LINE,
                corrections.stream()
                        .mapToDouble(each -> years(first, each.day()))
                        .toArray(),
                corrections.stream().mapToDouble(Correction::value).toArray(),
                corrections.stream().mapToDouble(Correction::u).toArray());
        double birge = Math.sqrt(fit.chiSquared().orElseThrow() / fit.residualDof());
        return Optional.of(new Rate(
                fit.coefficient(1),
                COVERAGE_FACTOR * fit.standardUncertainty(1) * Math.max(1, birge),
                !fit.findings().isEmpty()));
    }
}
