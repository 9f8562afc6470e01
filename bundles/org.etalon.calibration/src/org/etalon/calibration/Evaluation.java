package org.etalon.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.VerificationKind;

/**
 * All that follows from a record.
 *
 * @param checks the checks that are due, in the procedure's order
 * @param items every item in the procedure's order, as found and then as left
 * @param findings all findings, among them the deviations and the refusals
 * @param deviations departures from the specification, which a certificate must print
 * @param refusals errors that come of wrong input, as against input that is still missing
 */
public record Evaluation(
        CalibrationRecord record,
        List<CheckEvaluation> checks,
        List<ItemEvaluation> items,
        List<Finding> findings,
        List<Finding> deviations,
        List<Finding> refusals,
        Conclusion conclusion) {

    /** An evaluation that concludes nothing. */
    public Evaluation(
            CalibrationRecord record,
            List<CheckEvaluation> checks,
            List<ItemEvaluation> items,
            List<Finding> findings,
            List<Finding> deviations,
            List<Finding> refusals) {
        this(record, checks, items, findings, deviations, refusals, Conclusion.NONE);
    }

    /** The same results with other findings. */
    public Evaluation with(List<Finding> newFindings, List<Finding> newDeviations) {
        return new Evaluation(
                record, checks, items, List.copyOf(newFindings), List.copyOf(newDeviations), refusals, conclusion);
    }

    /** Whether a document may bear the accreditation mark: it may not if every result is outside the scope. */
    public boolean isAccredited() {
        return figures().isEmpty() || !figures().stream().allMatch(Figure::outsideScope);
    }

    /** The device's verdict; see {@link Conclusion}. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(conclusion.verdict());
    }

    /**
     * The last day on which a verification is valid: its date plus the interval, less a day. A device that has not
     * passed has none, and an inspection in service gives none.
     */
    public Optional<LocalDate> validUntil() {
        if (conclusion.verdict() != Verdict.PASS
                || record.getCalibrated() == null
                || record.getVerificationKind() == VerificationKind.IN_SERVICE) {
            return Optional.empty();
        }
        int months = record.getIntervalMonths() > 0
                ? record.getIntervalMonths()
                : record.getProcedure().getIntervalMonths();
        return months > 0
                ? Optional.of(record.getCalibrated().plusMonths(months).minusDays(1))
                : Optional.empty();
    }

    /** Every result: for each item, its points and then the whole. */
    public List<Figure> figures() {
        return items.stream()
                .flatMap(item -> Stream.concat(
                        item.points().stream().flatMap(point -> point.figures().stream()), item.figures().stream()))
                .toList();
    }

    /**
     * This evaluation, if the input was sound, though perhaps incomplete.
     *
     * @throws BadInputException with the first refusal
     */
    public Evaluation requireSound() {
        return requireNone(refusals);
    }

    /**
     * This evaluation, if it has results and none lacks a figure.
     *
     * @throws BadInputException with the first error
     */
    public Evaluation requirePrintable() {
        requireSound();
        requireNone(findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList());
        if (figures().isEmpty()) {
            throw Messages.of(Evaluation.class).badInput("noResults");
        }
        return this;
    }

    private Evaluation requireNone(List<Finding> errors) {
        if (errors.size() > 1) {
            throw Messages.of(Evaluation.class)
                    .badInput("andMore", errors.getFirst().message(), errors.size() - 1);
        }
        if (!errors.isEmpty()) {
            throw new BadInputException(errors.getFirst().message());
        }
        return this;
    }
}
