package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Parameter;

/** A record's one accuracy class, in words and as a figure. */
public final class AccuracyClasses {

    private static final Pattern FIGURE =
            Pattern.compile("(?i)(?:class|cl\\.?|kl\\.?)?\\s*±?(\\d{1,3}(?:\\.\\d{1,9})?)\\s*(?:级|%\\s*(?:FS)?)?");

    private AccuracyClasses() {}

    /** The figure of a class that is written as 1.6, 1.6级 or Class 1.6. */
    public static Optional<BigDecimal> figure(String words) {
        Matcher matcher = FIGURE.matcher(words.strip());
        return matcher.matches()
                ? Optional.of(new BigDecimal(matcher.group(1))).filter(figure -> figure.signum() > 0)
                : Optional.empty();
    }

    public static Optional<String> stated(CalibrationRecord record) {
        return ofDevice(record)
                .or(() -> ofParameter(record))
                .or(() -> alias(record).map(Parameter::getValue).map(BigDecimal::toPlainString));
    }

    /** The class in percent, which a formula needs. */
    static BigDecimal percent(CalibrationRecord record) {
        String words = stated(record)
                .orElseThrow(() -> RecordFault.missing(MESSAGES.text("missing.class"), record.getDevice()));
        return figure(words)
                .or(() -> ofParameter(record).flatMap(AccuracyClasses::figure))
                .orElseThrow(() -> RecordFault.wrong(MESSAGES.text("class.noFigure", words), record.getDevice()));
    }

    /** What is wrong with the class, if anything. */
    public static Optional<Text> fault(CalibrationRecord record) {
        Optional<BigDecimal> figure = stated(record).flatMap(AccuracyClasses::figure);
        Optional<BigDecimal> second = ofParameter(record).flatMap(AccuracyClasses::figure);
        if (figure.isPresent() && second.isPresent() && figure.get().compareTo(second.get()) != 0) {
            return Optional.of(MESSAGES.text("class.two", figure.get(), second.get()));
        }
        List<BigDecimal> known = SetPoints.given(record.getProcedure().getAccuracyClasses());
        return stated(record)
                .filter(words -> !known.isEmpty()
                        && figure.filter(new TreeSet<>(known)::contains).isEmpty())
                .map(words -> MESSAGES.text(
                        "class.unknown",
                        words,
                        Text.list(known.stream()
                                .map(one -> Text.of(one.toPlainString()))
                                .toList())));
    }

    private static Optional<String> ofDevice(CalibrationRecord record) {
        return Optional.ofNullable(record.getDevice())
                .map(Device::getAccuracyClass)
                .filter(FormulaScope::given);
    }

    /** A record of format 1 may state the class a second time. */
    private static Optional<String> ofParameter(CalibrationRecord record) {
        return alias(record)
                .flatMap(parameter -> RecordValues.setting(record, parameter))
                .map(Setting::getValue);
    }

    private static Optional<Parameter> alias(CalibrationRecord record) {
        return Stream.ofNullable(record.getProcedure())
                .flatMap(procedure -> procedure.getParameters().stream())
                .filter(Parameter::isAccuracyClass)
                .findFirst();
    }
}
