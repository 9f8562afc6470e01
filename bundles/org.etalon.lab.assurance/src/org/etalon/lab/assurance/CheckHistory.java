package org.etalon.lab.assurance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.data.StandardEntry;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/**
 * A standard's plan and checks, and what they say about its state on a day. A new certificate starts afresh: it ends
 * a failure, and the interval counts from it.
 *
 * @param checks in the order of their days
 */
public record CheckHistory(StandardEntry standard, CheckPlan plan, List<IntermediateCheck> checks) {
    private static final int WARNING_DAYS = 14;
    /** So many values that rise or fall steadily are Nelson's third test of a control chart. */
    private static final int TREND = 6;

    /** Whether a standard is in control. */
    public enum State {
        IN_CONTROL,
        DRIFTING,
        DUE,
        OVERDUE,
        FAILED;

        public Text label() {
            return CheckRegister.MESSAGES.text("state." + name());
        }
    }

    public CheckHistory {
        checks = List.copyOf(checks);
    }

    public static BigDecimal deviation(IntermediateCheck check) {
        return check.getValue().subtract(check.getReference());
    }

    /** The experimental standard deviation of one reading (GUM 4.2.2) to two digits; null without repeated readings. */
    public static @Nullable BigDecimal repeatability(IntermediateCheck check) {
        List<BigDecimal> readings = check.getReadings();
        if (readings == null) {
            return null;
        }
        BigDecimal mean = mean(readings);
        double squares = readings.stream()
                .mapToDouble(reading -> reading.subtract(mean).pow(2).doubleValue())
                .sum();
        return Rounding.significant(Math.sqrt(squares / (readings.size() - 1)), 2);
    }

    static BigDecimal mean(List<BigDecimal> readings) {
        return readings.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(readings.size()), MathContext.DECIMAL128);
    }

    /** A check on its limit passes. */
    public static boolean passed(IntermediateCheck check) {
        return deviation(check).abs().compareTo(check.getLimit()) <= 0;
    }

    public State state(LocalDate day) {
        if (failureBefore(day).isPresent()) {
            return State.FAILED;
        }
        Optional<LocalDate> due = due(day);
        if (due.filter(day::isAfter).isPresent()) {
            return State.OVERDUE;
        }
        if (isDrifting(day)) {
            return State.DRIFTING;
        }
        return due.filter(last -> !last.isAfter(day.plusDays(WARNING_DAYS))).isPresent() ? State.DUE : State.IN_CONTROL;
    }

    /** The last day for the next check, as it stood on a day; empty if none falls due. */
    public Optional<LocalDate> due(LocalDate day) {
        if (plan.getIntervalDays() == 0 || standard.retired()) {
            return Optional.empty();
        }
        return Stream.of(
                        Stream.of(plan.getSince()),
                        certified(day).stream(),
                        until(day).stream().map(IntermediateCheck::getDate))
                .flatMap(days -> days)
                .max(Comparator.naturalOrder())
                .map(last -> last.plusDays(plan.getIntervalDays()));
    }

    /** The last check up to a day, if it failed. */
    public Optional<IntermediateCheck> failureBefore(LocalDate day) {
        return until(day).reversed().stream().findFirst().filter(check -> !passed(check));
    }

    /** The first check after a day, if it failed: nothing then shows that the standard was still good on that day. */
    public Optional<IntermediateCheck> failureAfter(LocalDate day) {
        return checks.stream()
                .filter(check -> check.getDate().isAfter(day))
                .findFirst()
                .filter(check -> !passed(check) && sameCertificate(check, day));
    }

    /** Each check's deviation in the plan's present unit. */
    public double[] deviations() {
        return checks.stream().mapToDouble(this::inPlansUnit).toArray();
    }

    private boolean isDrifting(LocalDate day) {
        List<IntermediateCheck> taken = until(day);
        if (taken.size() < TREND) {
            return false;
        }
        Set<Double> moves = IntStream.range(taken.size() - TREND + 1, taken.size())
                .mapToObj(i -> Math.signum(inPlansUnit(taken.get(i)) - inPlansUnit(taken.get(i - 1))))
                .collect(Collectors.toSet());
        return moves.equals(Set.of(1.0)) || moves.equals(Set.of(-1.0));
    }

    private double inPlansUnit(IntermediateCheck check) {
        return Unit.parse(check.getUnit())
                .difference()
                .convert(deviation(check), Unit.parse(plan.getUnit()).difference())
                .doubleValue();
    }

    /** The checks up to a day, under the certificate of that day. */
    private List<IntermediateCheck> until(LocalDate day) {
        return checks.stream()
                .filter(check -> !check.getDate().isAfter(day) && sameCertificate(check, day))
                .toList();
    }

    private boolean sameCertificate(IntermediateCheck check, LocalDate day) {
        return certified(check.getDate()).equals(certified(day));
    }

    private Optional<LocalDate> certified(LocalDate day) {
        return Optional.ofNullable(standard.on(day).getCertified()).filter(certified -> !certified.isAfter(day));
    }
}
