package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.model.calibration.Reading;
import org.etalon.model.method.ExtraKind;
import org.etalon.quantity.Numbers;

/**
 * Looks for slips in an item's readings. A bad device has large errors, but they go smoothly from point to point, and
 * either the standard or the device was still brought to the set point. A slip is a sign, a power of ten or a lone jump.
 */
final class ReadingsCheck {

    /** More than this many slips in one item have one cause, and are counted. */
    private static final int LISTED = 5;

    /** Shares of a column: what is too small to judge, and the lone jumps that the two columns never make. */
    private static final double NOISE = 0.005;

    private static final double REFERENCE_JUMP = 0.05;
    private static final double INDICATION_JUMP = 0.4;

    /** The share of its span by which a standard still reads beyond its range. */
    private static final double OVER_RANGE = 0.05;

    private final ItemSheet sheet;
    private final Objections objections;
    private final ReadingsColumn references;
    private final ReadingsColumn indications;
    private final boolean setByStandard;

    /** @param ideal what a faultless device shows at each point */
    ReadingsCheck(ItemSheet sheet, Map<Double, Double> ideal, Objections objections) {
        this.sheet = sheet;
        this.objections = objections;
        references = new ReadingsColumn(sheet.readings(), Reading::getReference, ReadingsCheck::point);
        indications = new ReadingsColumn(
                sheet.readings(), Reading::getIndication, reading -> ideal.getOrDefault(point(reading), 0.0));
        setByStandard = sheet.hasOutput() || references.typicalOffset() <= indications.typicalOffset();
    }

    private static double point(Reading reading) {
        return reading.getPoint().doubleValue();
    }

    void run() {
        boolean wrongColumn = isWrong(sheet, references, "column.reference", objections);
        // A method that finds the indications within its limits has its own idea of their unit.
        if (!isWithinLimits() || wrongColumn) {
            wrongColumn |= isWrong(sheet, indications, "column.indication", objections) || isNoOutput();
        }
        if (wrongColumn) {
            return;
        }
        if (!sheet.hasOutput() && SwappedColumns.in(sheet)) {
            objections.object(sheet.measurement(), "column.swapped", sheet.name());
            return;
        }
        if (isOneColumnTwice()) {
            objections.object(sheet.measurement(), "column.copied", sheet.name());
            return;
        }
        int found = 0;
        for (Reading reading : sheet.readings()) {
            Optional<Text> doubt = isOrdinary(reading) ? Optional.empty() : doubt(reading);
            if (doubt.isPresent() && ++found <= LISTED) {
                objections.object(reading, "reading", sheet.name(reading), doubt.get());
            }
        }
        if (found > LISTED) {
            objections.object(sheet.measurement(), "reading.more", sheet.name(), found - LISTED);
        }
    }

    /** A good gauge may show every set point exactly, but it does not follow the standard's last digit off the points. */
    private boolean isOneColumnTwice() {
        return sheet.readings().stream()
                        .allMatch(reading -> reading.getReference().equals(reading.getIndication()))
                && sheet.readings().stream()
                        .filter(reading -> reading.getReference().compareTo(reading.getPoint()) != 0)
                        .filter(reading -> sheet.step(reading.getIndication())
                                .filter(step ->
                                        reading.getIndication().remainder(step).signum() != 0)
                                .isPresent())
                        .skip(2)
                        .findAny()
                        .isPresent();
    }

    private boolean isWithinLimits() {
        List<Figure> limited = sheet.results().figures().stream()
                .filter(figure -> figure.tolerance() != null)
                .toList();
        return !limited.isEmpty() && limited.stream().noneMatch(Figure::exceedsLimit);
    }

    static boolean isWrong(ItemSheet sheet, ReadingsColumn column, String name, Objections objections) {
        Characteristic device = sheet.characteristic();
        OptionalDouble factor = column.wrongFactor();
        factor.ifPresent(found -> objections.object(
                sheet.measurement(),
                found < 0 ? "column.sign" : "column.factor",
                sheet.name(),
                Plausibility.MESSAGES.text(name),
                Numbers.text(found, 2),
                ("column.indication".equals(name) ? device.indicationUnit() : device.unit()).symbol()));
        return factor.isPresent();
    }

    /** A pressure or a percentage that stands in place of the signal. No transmitter goes so far beyond its output range. */
    private boolean isNoOutput() {
        Scale output = sheet.characteristic().indicationScale();
        if (!sheet.hasOutput() || output.span().isEmpty()) {
            return false;
        }
        double most = output.upper()
                .orElseThrow()
                .add(output.span().get().multiply(BigDecimal.TWO))
                .doubleValue();
        long beyond = sheet.readings().stream()
                .filter(reading -> indications.value(reading) > most)
                .count();
        long likeInput = sheet.readings().stream()
                .filter(reading -> references.share(indications.value(reading) - references.value(reading)) < 0.03)
                .filter(reading -> indications.share(indications.value(reading) - indications.ideal(reading)) > 0.1)
                .count();
        boolean wrong = Math.max(beyond, likeInput) * 3 > sheet.readings().size();
        if (wrong) {
            objections.object(
                    sheet.measurement(),
                    "column.noOutput",
                    sheet.name(),
                    sheet.characteristic().indicationUnit().symbol());
        }
        return wrong;
    }

    /** Spares most readings of a long table the search: no slip leaves a figure within a few percent of its ideal. */
    private boolean isOrdinary(Reading reading) {
        return sheet.step().getExtras().isEmpty()
                && references.isNearIdeal(reading)
                && indications.isNearIdeal(reading);
    }

    private Optional<Text> doubt(Reading reading) {
        return slip(reading, references, "column.reference", 0)
                .or(() -> slip(reading, indications, "column.indication", step(reading)))
                .or(() -> beyondStandard(sheet, reading, reading.getReference()))
                .or(() -> offPoint(reading))
                .or(() -> jump(reading))
                .or(() -> beforeTap(reading));
    }

    private double step(Reading reading) {
        return sheet.step(reading.getIndication()).map(BigDecimal::doubleValue).orElse(0.0);
    }

    static Optional<Text> slip(Reading reading, ReadingsColumn column, String name, double step) {
        double expected = column.expected(reading);
        double noise = Math.max(NOISE * column.reach(), 3 * step) + column.vagueness(reading);
        return Slip.between(expected, column.typed(reading), noise)
                // A wrong habit repeats a sign or a decimal point, but nobody swaps the same digits twice.
                .filter(slip -> slip != Slip.TRANSPOSED_DIGITS || !column.isConfirmed(reading))
                .map(slip -> unexpected(reading, column, name, slip.text()));
    }

    static Optional<Text> beyondStandard(ItemSheet sheet, Reading reading, BigDecimal reference) {
        Scale scale = sheet.standard();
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
        double reference = references.share(references.value(reading) - references.expected(reading));
        double indication = indications.share(indications.value(reading) - indications.expected(reading));
        Text check = Plausibility.MESSAGES.text("slip.other");
        if (sheet.reach() == 0) {
            return Optional.empty();
        }
        if (setByStandard && reference > REFERENCE_JUMP && indication < reference / 5) {
            return Optional.of(unexpected(reading, references, "column.reference", check));
        }
        if (indications.isAloneAtItsPoint(reading) && indication > INDICATION_JUMP && reference < indication / 5) {
            return Optional.of(unexpected(reading, indications, "column.indication", check));
        }
        return Optional.empty();
    }

    /** A pointer may stick, but a tap does not change its sign or its decade. */
    private Optional<Text> beforeTap(Reading reading) {
        double after = indications.value(reading);
        double noise = Math.max(NOISE * indications.reach(), 3 * step(reading));
        return sheet.step().getExtras().stream()
                .filter(extra -> extra.getKind() == ExtraKind.BEFORE_TAP)
                .flatMap(extra -> Records.value(reading, extra.getName()).stream())
                .flatMap(before -> Slip.between(after, before, noise)
                        .filter(slip -> slip != Slip.TRANSPOSED_DIGITS)
                        .map(Slip::text)
                        .or(() -> Optional.of(Plausibility.MESSAGES.text("slip.other"))
                                .filter(any -> Math.abs(before.doubleValue()) > 2 * indications.reach()))
                        .map(cause ->
                                Plausibility.MESSAGES.text("reading.beforeTap", before, reading.getIndication(), cause))
                        .stream())
                .findFirst();
    }

    private static Text unexpected(Reading reading, ReadingsColumn column, String name, Text cause) {
        BigDecimal typed = column.typed(reading);
        BigDecimal expected = new BigDecimal(column.expected(reading), new MathContext(3));
        return Plausibility.MESSAGES.text(
                "reading.unexpected", Plausibility.MESSAGES.text(name), typed, Plan.canonical(expected), cause);
    }
}
