package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;

/**
 * A result as tables print it. What is absent is a dash, a value beyond its limit has an asterisk, one outside the accredited scope a hash, and an uncertainty
 * that a floor has raised a dagger.
 *
 * @param statesUncertainty false for a verification, whose digits follow the device alone
 */
record Cells(boolean statesUncertainty) {

    static final String NONE = "—";

    static Cells of(CalibrationRecord record) {
        return new Cells(record.getPurpose() != Purpose.VERIFICATION);
    }

    String reported(Figure figure) {
        return statesUncertainty ? figure.reported() : telling(figure, figure.reportedAlone());
    }

    /** A value that rounding would put on the other side of its limit gets the further digits that show its side. */
    static String telling(Figure figure, String rounded) {
        BigDecimal shown = Numbers.parse(rounded);
        while (figure.tolerance() instanceof Tolerance limit
                && isWithin(shown.doubleValue(), limit) != isWithin(figure.value(), limit)
                && shown.precision() < 12) {
            shown = Rounding.halfEven(figure.value(), shown.scale() + 1);
        }
        return shown.toPlainString();
    }

    private static boolean isWithin(double value, Tolerance limit) {
        return !(Double.isFinite(limit.upper()) && Rounding.exceeds(value, limit.upper()))
                && !(Double.isFinite(limit.lower()) && Rounding.exceeds(limit.lower(), value));
    }

    Optional<Uncertainty> stated(Figure figure) {
        return Optional.<Uncertainty>ofNullable(figure.uncertainty()).filter(known -> statesUncertainty);
    }

    String value(Figure figure) {
        return reported(figure) + marks(figure);
    }

    String withUnit(Figure figure) {
        return Statements.withUnit(reported(figure), figure.printedUnit())
                + (marks(figure).isEmpty() ? "" : "\u00a0" + marks(figure));
    }

    private static String marks(Figure figure) {
        return (figure.exceedsLimit() ? "*" : "") + (figure.outsideScope() ? "#" : "");
    }

    String uncertainty(Figure figure) {
        return stated(figure).map(Uncertainty::reported).orElse(NONE);
    }

    /** As {@link #uncertainty}, for a table whose notes explain the dagger. */
    String markedUncertainty(Figure figure) {
        return uncertainty(figure)
                + (stated(figure).filter(Uncertainty::isRaised).isPresent() ? "†" : "");
    }

    String coverageFactor(Figure figure) {
        return stated(figure)
                .map(known -> Numbers.text(known.coverageFactor(), 3))
                .orElse(NONE);
    }

    /** The k that all of some figures share; empty if they differ. */
    Optional<String> commonCoverageFactor(List<Figure> figures) {
        List<String> factors =
                figures.stream().map(this::coverageFactor).distinct().toList();
        return factors.size() == 1 ? Optional.of(factors.getFirst()) : Optional.empty();
    }

    static String limit(Figure figure) {
        Tolerance tolerance = figure.tolerance();
        return tolerance == null ? NONE : tolerance.reported();
    }

    /** A cell with the figure's unit, unless it is a dash. */
    static String inUnit(String cell, Figure figure) {
        return cell.equals(NONE) ? cell : Statements.withUnit(cell, figure.printedUnit());
    }

    static String number(@Nullable BigDecimal number) {
        return number == null ? NONE : Numbers.text(number);
    }

    static String number(Optional<BigDecimal> number) {
        return number.map(Numbers::text).orElse(NONE);
    }
}
