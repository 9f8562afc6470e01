package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.calibration.internal.CertificateCurve;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.method.ConditionsOfUse;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** The accuracy of measurement standards, in figures and in words. */
public final class Standards {

    private static final Messages MESSAGES = Messages.of(Standards.class);

    private Standards() {}

    /**
     * The standard's accuracy at a reading, in the reading's unit.
     *
     * @throws org.etalon.base.BadInputException if the standard's data do not give one
     */
    public static StandardAccuracy accuracy(Standard standard, Quantity reading) {
        Unit own = unit(standard, reading.unit());
        StandardAccuracy accuracy = inOwnUnit(standard, reading.to(own));
        double factor = own.to(reading.unit()).factor();
        return new StandardAccuracy(
                accuracy.correction() * factor,
                accuracy.permissibleError() * factor,
                accuracy.expandedUncertainty() * factor,
                accuracy.coverageFactor());
    }

    /** What a contributed model has against using the standard at a reading. */
    public static Optional<Text> reservation(Standard standard, Quantity reading) {
        if (!(standard.getAccuracy() instanceof ContributedAccuracy contributed)) {
            return Optional.empty();
        }
        Quantity own = reading.to(unit(standard, reading.unit()));
        return modelOf(contributed).flatMap(model -> model.reservation(own, settings(model, contributed)));
    }

    /** A record's standards, less the empty places that a new record has for each one that it might use. */
    public static List<Standard> stated(CalibrationRecord record) {
        return record.getStandards().stream().filter(Standards::isStated).toList();
    }

    /** Whether anything says which standard this is, or how accurate. */
    public static boolean isStated(Standard standard) {
        return standard.getAccuracy() != null
                || Stream.of(
                                standard.getId(),
                                standard.getName(),
                                standard.getModel(),
                                standard.getSerialNumber(),
                                standard.getCertificateNumber())
                        .anyMatch(text -> text != null && !text.isBlank());
    }

    /** The conditions of use that the standard states, and those of its accuracy model. */
    public static List<ConditionsOfUse> conditionsOfUse(Standard standard) {
        Optional<ConditionsOfUse> ofModel = standard.getAccuracy() instanceof ContributedAccuracy contributed
                ? modelOf(contributed).flatMap(model -> model.conditionsOfUse(settings(model, contributed)))
                : Optional.empty();
        return Stream.concat(Stream.ofNullable(standard.getConditionsOfUse()), ofModel.stream())
                .toList();
    }

    /** The accuracy as a certificate's table of standards gives it; {@code measurandUnit} serves a range with none. */
    public static Text describe(Standard standard, Unit measurandUnit) {
        Unit own = unit(standard, measurandUnit);
        String unit = (own.hasOffset() ? own : own.difference()).symbol();
        return switch (standard.getAccuracy()) {
            case AccuracyClass grade
            when grade.getPercent() != null ->
                MESSAGES.text(grade.isOfReading() ? "classOfReading" : "class", grade.getPercent());
            case ErrorBound bound -> describe(bound, unit);
            case CertifiedPoints certificate -> describe(certificate, unit);
            case ContributedAccuracy contributed ->
                modelOf(contributed)
                        .map(model -> model.describe(settings(model, contributed)))
                        .orElse(Text.of(Objects.toString(contributed.getModel(), "")));
            case null, default -> Text.of("");
        };
    }

    private static StandardAccuracy inOwnUnit(Standard standard, Quantity reading) {
        double magnitude = Math.abs(reading.value().doubleValue());
        return switch (standard.getAccuracy()) {
            case AccuracyClass grade
            when grade.getPercent() != null ->
                StandardAccuracy.permissibleError(
                        term(grade.getPercent()) / 100 * (grade.isOfReading() ? magnitude : span(standard)));
            case ErrorBound bound
            when !terms(bound, "").isEmpty() ->
                StandardAccuracy.permissibleError(term(bound.getPercentOfReading()) / 100 * magnitude
                        + (bound.getPercentOfSpan() == null ? 0 : term(bound.getPercentOfSpan()) / 100 * span(standard))
                        + term(bound.getAbsolute()));
            case CertifiedPoints certificate -> new CertificateCurve(certificate).at(reading.value());
            case ContributedAccuracy contributed -> {
                AccuracyModel model = modelOf(contributed)
                        .orElseThrow(() -> MESSAGES.badInput("unknownAccuracyModel", contributed.getModel()));
                yield model instanceof CalculatedReference calculated
                        ? calculated.at(standard, reading)
                        : model.at(reading, settings(model, contributed));
            }
            case null, default -> throw MESSAGES.badInput("noAccuracy");
        };
    }

    private static double term(@Nullable BigDecimal term) {
        if (term != null && term.signum() < 0) {
            throw MESSAGES.badInput("impossibleAccuracy");
        }
        return term == null ? 0 : term.doubleValue();
    }

    private static double span(Standard standard) {
        Range range = standard.getRange();
        if (range == null || range.getLower() == null || range.getUpper() == null) {
            throw MESSAGES.badInput("noSpan");
        }
        return range.getUpper().subtract(range.getLower()).doubleValue();
    }

    private static Unit unit(Standard standard, Unit otherwise) {
        return Records.unit(standard.getRange(), otherwise);
    }

    private static Optional<AccuracyModel> modelOf(ContributedAccuracy accuracy) {
        return Services.named(AccuracyModel.class, Objects.toString(accuracy.getModel(), ""));
    }

    private static Map<String, String> settings(AccuracyModel model, ContributedAccuracy accuracy) {
        Map<String, String> settings = new LinkedHashMap<>();
        model.settings().forEach(setting -> settings.put(setting.name(), setting.defaultValue()));
        accuracy.getSettings().stream()
                .filter(setting -> setting.getValue() != null)
                .forEach(setting -> settings.put(setting.getName(), setting.getValue()));
        return settings;
    }

    private static List<Text> terms(ErrorBound bound, String unit) {
        List<Text> terms = new ArrayList<>();
        if (bound.getPercentOfReading() != null) {
            terms.add(MESSAGES.text("ofReading", bound.getPercentOfReading()));
        }
        if (bound.getPercentOfSpan() != null) {
            terms.add(Text.of(bound.getPercentOfSpan().toPlainString() + " %FS"));
        }
        if (bound.getAbsolute() != null) {
            terms.add(Text.of(bound.getAbsolute().toPlainString() + " " + unit));
        }
        return terms;
    }

    private static Text describe(ErrorBound bound, String unit) {
        List<Text> terms = terms(bound, unit);
        return language -> {
            String sum = String.join(
                    " + ", terms.stream().map(term -> term.in(language)).toList());
            return terms.isEmpty() ? "" : terms.size() == 1 ? "±" + sum : "±(" + sum + ")";
        };
    }

    private static Text describe(CertifiedPoints certificate, String unit) {
        return certificate.getPoints().stream()
                .map(CertifiedPoint::getUncertainty)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .map(largest -> MESSAGES.text("certified", largest, unit, certificate.getCoverageFactor()))
                .orElse(Text.of(""));
    }
}
