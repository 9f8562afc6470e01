package org.etalon.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ScopeEntry;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * What a laboratory is accredited for. Within the scope, no U is stated below the calibration and measurement
 * capability (CMC); a result outside it is marked.
 */
public final class AccreditedScope {

    private static final Messages MESSAGES = Messages.of(AccreditedScope.class);

    /** A point that was converted from another unit is on a limit if it agrees with it to so many digits. */
    private static final MathContext SAME_POINT = new MathContext(12);

    private final boolean binding;
    private final List<ScopeEntry> entries;

    private AccreditedScope(boolean binding, List<ScopeEntry> entries) {
        this.binding = binding;
        this.entries = entries;
    }

    /**
     * The part of a laboratory's scope that serves a record: by its procedure, and on its day. A verification rests on
     * an authorization, so no scope binds it.
     *
     * @throws BadInputException if an entry is unsound
     */
    public static AccreditedScope of(@Nullable Laboratory laboratory, CalibrationRecord record) {
        if (laboratory == null || laboratory.getScope().isEmpty() || record.getPurpose() == Purpose.VERIFICATION) {
            return new AccreditedScope(false, List.of());
        }
        for (ScopeEntry entry : laboratory.getScope()) {
            try {
                requireSound(entry);
            } catch (BadInputException e) {
                throw e.at(MESSAGES.text("scope.entry", laboratory.getScope().indexOf(entry) + 1));
            }
        }
        LocalDate until = laboratory.getAccreditedUntil();
        boolean lapsed = until != null && record.getCalibrated() != null && until.isBefore(record.getCalibrated());
        return new AccreditedScope(
                true,
                laboratory.getScope().stream()
                        .filter(entry -> !lapsed)
                        .filter(entry -> Records.words(entry.getProcedures()).isEmpty()
                                || Records.words(entry.getProcedures())
                                        .contains(Objects.toString(
                                                record.getProcedure().getName(), "")))
                        .toList());
    }

    /**
     * Checks one entry.
     *
     * @throws BadInputException if it lacks its unit, its range or a CMC above zero
     */
    public static void requireSound(ScopeEntry entry) {
        if (Unit.parse(entry.getUnit()).symbol().isEmpty() || entry.getLower() == null || entry.getUpper() == null) {
            throw MESSAGES.badInput("scope.noRange");
        }
        if (entry.getLower().compareTo(entry.getUpper()) > 0) {
            throw MESSAGES.badInput("emptyRange", entry.getLower(), entry.getUpper());
        }
        List<Integer> signs = Stream.of(entry.getConstant(), entry.getPercentOfValue(), entry.getLeast())
                .filter(Objects::nonNull)
                .map(BigDecimal::signum)
                .toList();
        if (signs.contains(-1) || !signs.contains(1)) {
            throw MESSAGES.badInput("scope.noCapability");
        }
    }

    /**
     * An entry from words, as a scope prints them.
     *
     * @param range such as {@code 0..2.5MPa}
     * @param capability such as {@code 20 Pa + 0.01 %}, or one of the two terms
     * @param least a figure with its unit, or blank
     * @throws BadInputException if the words are none of these
     */
    public static ScopeEntry entry(String name, String range, String capability, String least) {
        RangeWords limits = RangeWords.parse(range);
        Unit step = limits.unit().difference();
        ScopeEntry entry = EvidenceFactory.eINSTANCE.createScopeEntry();
        entry.setName(name);
        entry.setUnit(limits.unit().symbol());
        entry.setLower(limits.lower());
        entry.setUpper(limits.upper());
        for (String words : capability.split("(?<![eE])\\+", -1)) {
            Quantity term = Quantity.parse(words);
            boolean share = !term.unit().symbol().isEmpty() && term.unit().isConvertibleTo(Unit.PERCENT);
            if (share && entry.getPercentOfValue() == null) {
                entry.setPercentOfValue(term.to(Unit.PERCENT).value());
            } else if (!share && entry.getConstant() == null) {
                entry.setConstant(size(words, step));
            } else {
                throw MESSAGES.badInput("scope.capability", capability);
            }
        }
        entry.setLeast(least.isBlank() ? null : size(least, step));
        requireSound(entry);
        return entry;
    }

    /** A bare figure could be a share or a size, so it is refused. */
    private static BigDecimal size(String words, Unit step) {
        Quantity size = Quantity.parse(words);
        if (size.unit().symbol().isEmpty()) {
            throw MESSAGES.badInput("scope.capability", words.strip());
        }
        return size.unit().difference().convert(size.value(), step);
    }

    /** An entry's CMC in words, such as {@code 0.02 kPa + 0.01 %, at least 0.05 kPa}. */
    public static Text describe(ScopeEntry entry) {
        String unit = " " + Unit.parse(entry.getUnit()).difference().symbol();
        String sum = Stream.concat(
                        Stream.ofNullable(entry.getConstant()).map(constant -> constant.toPlainString() + unit),
                        Stream.ofNullable(entry.getPercentOfValue()).map(share -> share.toPlainString() + " %"))
                .collect(Collectors.joining(" + "));
        if (entry.getLeast() == null) {
            return Text.of(sum);
        }
        String least = entry.getLeast().toPlainString() + unit;
        return sum.isEmpty() ? Text.of(least) : MESSAGES.text("scope.least", sum, least);
    }

    /** Whether results at a set point must be marked. With null, whether the quantity is outside the scope altogether. */
    public boolean excludes(Unit unit, @Nullable BigDecimal point) {
        return binding
                && (point == null
                        ? entries(unit).findAny().isEmpty()
                        : capability(unit, point).isEmpty());
    }

    /** The CMC at a set point, in the point's unit. Where entries overlap, the smallest counts. */
    public Optional<Double> capability(Unit unit, BigDecimal point) {
        return entries(unit)
                .flatMap(entry -> capability(entry, unit, point).stream())
                .min(Comparator.naturalOrder());
    }

    /** A pressure that states no mode is a gauge pressure here, so an absolute one needs an entry of its own. */
    private Stream<ScopeEntry> entries(Unit unit) {
        return entries.stream().filter(entry -> {
            Unit own = Unit.parse(entry.getUnit());
            return unit.isConvertibleTo(own) && (own.mode() == Mode.ABSOLUTE) == (unit.mode() == Mode.ABSOLUTE);
        });
    }

    private static Optional<Double> capability(ScopeEntry entry, Unit unit, BigDecimal point) {
        Unit own = Unit.parse(entry.getUnit());
        BigDecimal value = unit.convert(point, own).round(SAME_POINT);
        if (value.compareTo(entry.getLower()) < 0 || value.compareTo(entry.getUpper()) > 0) {
            return Optional.empty();
        }
        double sum = term(entry.getConstant())
                + term(entry.getPercentOfValue()) / 100 * value.abs().doubleValue();
        return Optional.of(own.difference().convert(Math.max(sum, term(entry.getLeast())), unit.difference()));
    }

    private static double term(@Nullable BigDecimal term) {
        return term == null ? 0 : term.doubleValue();
    }
}
