package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Text;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Scale;
import org.etalon.model.calibration.Reading;
import org.etalon.quantity.Numbers;

/**
 * Looks for slips in an item's readings. A bad device has large errors, but they go smoothly from point to point, and
 * either the standard or the device was still brought to the set point. A slip is a sign, a power of ten or a lone jump.
 */
final class ReadingsCheck {

    /** More than this many slips in one item have one cause, and are counted. */
    private static final int LISTED = 5;

    /** Shares of the largest value: what is too small to judge, and the lone jumps that the two columns never make. */
    private static final double NOISE = 0.005;

    private static final double REFERENCE_JUMP = 0.05;
    private static final double INDICATION_JUMP = 0.4;

    /** The share of its span by which a standard still reads beyond its range. */
    private static final double OVER_RANGE = 0.05;

    private final ItemSheet sheet;
    private final Objections objections;
    private final Column references;
    private final Column indications;
    private final boolean setByStandard;

    ReadingsCheck(ItemSheet sheet, Objections objections) {
        this.sheet = sheet;
        this.objections = objections;
        references = new Column(sheet.readings(), Reading::getReference, ReadingsCheck::point);
        indications = new Column(sheet.readings(), Reading::getIndication, ReadingsCheck::point);
        setByStandard = references.typicalOffset() <= indications.typicalOffset();
    }

    private static double point(Reading reading) {
        return reading.getPoint().doubleValue();
    }

    void run() {
        boolean wrongColumn = isWrong(references, "column.reference");
        // A method that finds the indications within its limits has its own idea of their unit.
        if (!isWithinLimits() || wrongColumn) {
            wrongColumn |= isWrong(indications, "column.indication");
        }
        if (wrongColumn) {
            return;
        }
        if (SwappedColumns.in(sheet)) {
            objections.object(sheet.measurement(), "column.swapped", sheet.name());
            return;
        }
        int found = 0;
        for (Reading reading : sheet.readings()) {
            Optional<Text> doubt = doubt(reading);
            if (doubt.isPresent() && ++found <= LISTED) {
                objections.object(reading, "reading", sheet.name(reading), doubt.get());
            }
        }
        if (found > LISTED) {
            objections.object(sheet.measurement(), "reading.more", sheet.name(), found - LISTED);
        }
    }

    private boolean isWithinLimits() {
        List<Figure> limited = sheet.results().figures().stream()
                .filter(figure -> figure.tolerance() != null)
                .toList();
        return !limited.isEmpty() && limited.stream().noneMatch(Figure::exceedsLimit);
    }

    private boolean isWrong(Column column, String name) {
        OptionalDouble factor = column.wrongFactor();
        factor.ifPresent(found -> objections.object(
                sheet.measurement(),
                found < 0 ? "column.sign" : "column.factor",
                sheet.name(),
                Plausibility.MESSAGES.text(name),
                Numbers.text(found, 2),
                Objects.toString(sheet.results().measurand().getUnit(), "")));
        return factor.isPresent();
    }

    private Optional<Text> doubt(Reading reading) {
        return slip(reading, references, "column.reference", 0)
                .or(() -> slip(reading, indications, "column.indication", step(reading)))
                .or(() -> beyondStandard(reading))
                .or(() -> offPoint(reading))
                .or(() -> jump(reading));
    }

    private double step(Reading reading) {
        return sheet.step(reading.getIndication()).map(BigDecimal::doubleValue).orElse(0.0);
    }

    private static Optional<Text> slip(Reading reading, Column column, String name, double step) {
        double expected = column.expected(reading);
        return Slip.between(expected, column.typed(reading), Math.max(NOISE * column.reach(), 3 * step))
                .map(slip -> unexpected(reading, column, name, slip.text()));
    }

    private Optional<Text> beyondStandard(Reading reading) {
        Scale scale = sheet.standard();
        BigDecimal reference = reading.getReference();
        // Where the point itself is beyond the range, the evaluator has said so.
        return scale.span()
                .filter(any -> scale.covers(reading.getPoint()))
                .map(span -> span.multiply(BigDecimal.valueOf(OVER_RANGE)))
                .filter(margin -> reference.compareTo(
                                        scale.upper().orElseThrow().add(margin))
                                > 0
                        || reference.compareTo(scale.lower().orElseThrow().subtract(margin)) < 0)
                .map(any -> Plausibility.MESSAGES.text("reading.beyond", sheet.amount(reference)));
    }

    private Optional<Text> offPoint(Reading reading) {
        boolean off = sheet.misses(point(reading), references.value(reading))
                && (setByStandard || sheet.misses(point(reading), indications.value(reading)));
        return off
                ? Optional.of(Plausibility.MESSAGES.text("reading.offPoint", sheet.amount(reading.getReference())))
                : Optional.empty();
    }

    /** One column leaves the other readings of its point, and the other column does not follow. */
    private Optional<Text> jump(Reading reading) {
        double reference = Math.abs(references.value(reading) - references.expected(reading));
        double indication = Math.abs(indications.value(reading) - indications.expected(reading));
        Text check = Plausibility.MESSAGES.text("slip.other");
        if (setByStandard && reference > REFERENCE_JUMP * references.reach() && indication < reference / 5) {
            return Optional.of(unexpected(reading, references, "column.reference", check));
        }
        if (indications.isAloneAtItsPoint(reading)
                && indications.reach() > 0
                && indication > INDICATION_JUMP * indications.reach()
                && reference < indication / 5) {
            return Optional.of(unexpected(reading, indications, "column.indication", check));
        }
        return Optional.empty();
    }

    private static Text unexpected(Reading reading, Column column, String name, Text cause) {
        BigDecimal typed = column.typed(reading);
        BigDecimal expected = new BigDecimal(column.expected(reading), new MathContext(3));
        return Plausibility.MESSAGES.text(
                "reading.unexpected", Plausibility.MESSAGES.text(name), typed, Plan.canonical(expected), cause);
    }
}
