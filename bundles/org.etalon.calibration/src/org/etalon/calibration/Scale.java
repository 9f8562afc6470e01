package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Segment;
import org.etalon.quantity.Unit;

/** An instrument's range, checked and brought into the measurand's unit. What the record leaves out is empty. */
public final class Scale {

    private static final Messages MESSAGES = Messages.of(Scale.class);

    private final Optional<Range> range;
    private final Unit own;
    private final Unit unit;

    /**
     * Checks a range, which may be absent.
     *
     * @throws org.etalon.base.BadInputException if the range contradicts itself or has a unit that does not convert
     */
    public Scale(@Nullable Range range, Unit unit) {
        this.range = Optional.<Range>ofNullable(range);
        this.unit = unit;
        this.own = Records.unit(range, unit);
        if (range != null) {
            own.to(unit);
            check(range);
        }
    }

    private static void check(Range range) {
        if (range.getLower() != null
                && range.getUpper() != null
                && range.getLower().compareTo(range.getUpper()) >= 0) {
            throw MESSAGES.badInput("emptyRange", range.getLower(), range.getUpper());
        }
        if (range.getResolution() != null && range.getResolution().signum() < 0) {
            throw MESSAGES.badInput("negativeResolution", range.getResolution());
        }
        for (BigDecimal step : Arrays.asList(range.getDivision(), range.getNumberedEvery())) {
            if (step != null && step.signum() <= 0) {
                throw MESSAGES.badInput("badDivision", step);
            }
        }
        BigDecimal previous = null;
        for (Segment segment : range.getSegments()) {
            if (segment.getFrom() == null
                    || segment.getDivision() == null
                    || segment.getDivision().signum() <= 0
                    || (previous != null && segment.getFrom().compareTo(previous) <= 0)) {
                throw MESSAGES.badInput("badSegment", range.getSegments().indexOf(segment) + 1);
            }
            previous = segment.getFrom();
        }
    }

    public Optional<BigDecimal> lower() {
        return range.map(Range::getLower).map(this::value);
    }

    public Optional<BigDecimal> upper() {
        return range.map(Range::getUpper).map(this::value);
    }

    /** The upper limit minus the lower. */
    public Optional<BigDecimal> span() {
        return upper().flatMap(upper -> lower().map(upper::subtract));
    }

    public Optional<BigDecimal> resolution() {
        return range.map(Range::getResolution).map(this::interval);
    }

    /** The division of a dial; the finest, if it has several. Empty for a display. */
    public Optional<BigDecimal> division() {
        return range.map(Range::getDivision)
                .or(() -> segments().stream().map(Segment::getDivision).min(Comparator.naturalOrder()))
                .map(this::interval);
    }

    /** The distance between a dial's numbered marks. */
    public Optional<BigDecimal> numberedEvery() {
        return range.map(Range::getNumberedEvery).map(this::interval);
    }

    /** The only values at which the device works; none for an ordinary one. */
    public List<BigDecimal> fixedPoints() {
        return range.map(Range::getFixedPoints).orElse(List.of()).stream()
                .map(this::value)
                .toList();
    }

    /** The values at which the scale division changes. */
    public List<BigDecimal> divisionChanges() {
        return segments().stream()
                .skip(1)
                .map(segment -> value(segment.getFrom()))
                .toList();
    }

    /** The segment, from 1, in which a value lies. Each includes its lower bound. */
    public int segment(BigDecimal value) {
        return 1
                + (int) divisionChanges().stream()
                        .filter(change -> change.compareTo(value) <= 0)
                        .count();
    }

    /** The scale division at a value; for a scale that states none, the resolution. */
    public Optional<BigDecimal> division(BigDecimal value) {
        return segments().isEmpty()
                ? range.map(Range::getDivision).map(this::interval).or(this::resolution)
                : Optional.of(interval(segments().get(segment(value) - 1).getDivision()));
    }

    /** Whether a value lies within those limits that are known. */
    public boolean covers(BigDecimal value) {
        return lower().filter(lower -> value.compareTo(lower) < 0).isEmpty()
                && upper().filter(upper -> value.compareTo(upper) > 0).isEmpty();
    }

    private List<Segment> segments() {
        return range.<List<Segment>>map(Range::getSegments).orElse(List.of());
    }

    private BigDecimal value(BigDecimal figure) {
        return own.convert(figure, unit);
    }

    private BigDecimal interval(BigDecimal figure) {
        return own.difference().convert(figure, unit.difference());
    }
}
