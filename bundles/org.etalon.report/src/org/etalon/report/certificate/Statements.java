package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Tolerance;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** The sentences that a certificate owes its reader, in whatever form it is printed. */
final class Statements {

    private static final Messages MESSAGES = Messages.of(Statements.class);

    private Statements() {}

    static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    static List<Text> notices(CalibrationRecord record) {
        List<Text> notices = new ArrayList<>();
        if (record.isExampleData()) {
            notices.add(Wording.of(record).text("notice.example"));
        }
        if (!isBlank(record.getReplaces())) {
            notices.add(MESSAGES.text("notice.replaces", record.getReplaces()));
        }
        if (!isBlank(record.getIssuingReason())) {
            notices.add(MESSAGES.text("notice.reason", record.getIssuingReason()));
        }
        return notices;
    }

    /** What a reader must know of results outside the accredited scope. */
    static Optional<Text> scope(Evaluation evaluation) {
        return evaluation.figures().stream().anyMatch(Figure::outsideScope)
                ? Optional.of(MESSAGES.text("notice.outsideScope"))
                : Optional.empty();
    }

    static List<Text> deviations(Evaluation evaluation) {
        String own = evaluation.record().getDeviations();
        return Stream.concat(
                        evaluation.deviations().stream().map(Finding::message),
                        isBlank(own) ? Stream.<Text>empty() : Stream.of(Text.of(own)))
                .toList();
    }

    static List<Text> excesses(Evaluation evaluation) {
        List<Text> excesses = new ArrayList<>();
        for (CheckEvaluation check : evaluation.checks()) {
            if (!check.check().isPrecondition() && check.outcome() == Outcome.UNSATISFACTORY) {
                excesses.add(MESSAGES.text(
                        "excess.check",
                        Labels.text(check.check().getLabel(), check.check().getName())));
            }
        }
        for (ItemEvaluation item : evaluation.items()) {
            for (Figure figure : judged(item)) {
                Tolerance limit = figure.tolerance();
                if (limit != null && figure.exceedsLimitItself()) {
                    excesses.add(MESSAGES.text(
                            "excess",
                            place(evaluation, item, figure),
                            withUnit(
                                    Cells.telling(
                                            figure,
                                            Cells.of(evaluation.record()).reported(figure)),
                                    figure.printedUnit()),
                            withUnit(limit.reported(), figure.printedUnit())));
                }
            }
        }
        evaluation.conclusion().strayReadings().forEach(stray -> excesses.add(stray.message()));
        return excesses;
    }

    /** The results that are compared with a limit themselves: each point's, and those that only the whole item has. */
    static List<Figure> judged(ItemEvaluation item) {
        return Stream.concat(
                        item.points().stream()
                                .flatMap(point -> point.figures().stream())
                                .filter(figure -> figure.stroke() == Stroke.NONE),
                        item.figures().stream().filter(figure -> figure.result().getScope() == ResultScope.ITEM))
                .toList();
    }

    static List<Figure> judged(ItemEvaluation item, Result result) {
        return judged(item).stream().filter(figure -> figure.result() == result).toList();
    }

    static Text place(Evaluation evaluation, ItemEvaluation item, Figure figure) {
        BigDecimal point = figure.point();
        Text name = name(evaluation, item);
        if (point == null && name.get().equals(figure.label().get())) {
            return name;
        }
        return point == null
                ? MESSAGES.text("place", name, figure.label())
                : MESSAGES.text("place.point", name, figure.label(), withUnit(Numbers.text(point), pointUnit(item)));
    }

    static Text name(Evaluation evaluation, ItemEvaluation item) {
        return evaluation.items().stream()
                        .anyMatch(each ->
                                each.phase() == Phase.AS_LEFT && !each.points().isEmpty())
                ? MESSAGES.text(item.phase().getLiteral(), item.label())
                : item.label();
    }

    /** Whether corrections change the reference values as they are printed. */
    static boolean isCorrected(PointEvaluation point) {
        return Stream.of(Stroke.values())
                .anyMatch(stroke -> !point.correctedReference(stroke).equals(point.meanReference(stroke)));
    }

    /** The output's unit, or else that of the readings. */
    static Unit indicationUnit(CalibrationRecord record, ItemEvaluation item) {
        return Records.output(record, item.measurand()).isPresent() ? item.indicationUnit() : readingUnit(record, item);
    }

    static Unit readingUnit(CalibrationRecord record, ItemEvaluation item) {
        Unit unit = item.unit();
        Mode mode = Records.unit(Records.range(record, item.measurand()).orElse(null), unit)
                .mode();
        return unit.dimension().equals(Dimension.PRESSURE) && unit.mode() == Mode.UNSTATED ? unit.inMode(mode) : unit;
    }

    static String pointUnit(ItemEvaluation item) {
        return item.item() instanceof TimedSeries ? "min" : item.unit().symbol();
    }

    static String withUnit(String number, @Nullable String unit) {
        return number.isEmpty() || isBlank(unit) ? number : number + "\u00a0" + unit;
    }

    /** As in (15 to 25) °C, ≥ 1 h or ≤ 75 %RH; empty without bounds. */
    static Text range(@Nullable BigDecimal lower, @Nullable BigDecimal upper, @Nullable String unit) {
        if (lower != null && upper != null) {
            return language -> MESSAGES.text("range", lower, upper, Objects.toString(unit, ""))
                    .in(language)
                    .strip();
        }
        return Text.of(withUnit(
                lower != null ? "≥" + Numbers.text(lower) : upper != null ? "≤" + Numbers.text(upper) : "", unit));
    }

    /** From the lowest to the highest point at which a measurand was measured; empty if it was not. */
    static Text calibratedRange(Evaluation evaluation, Measurand measurand) {
        List<ItemEvaluation> items = evaluation.items().stream()
                .filter(item -> item.measurand() == measurand && !(item.item() instanceof TimedSeries))
                .toList();
        TreeSet<BigDecimal> points = items.stream()
                .flatMap(item -> item.points().stream())
                .map(PointEvaluation::point)
                .collect(Collectors.toCollection(TreeSet::new));
        if (points.isEmpty()) {
            return Text.of("");
        }
        String unit = readingUnit(evaluation.record(), items.getFirst()).symbol();
        return points.size() == 1
                ? Text.of(withUnit(Numbers.text(points.first()), unit))
                : range(points.first(), points.last(), unit);
    }

    /** The coverage probability of the stated uncertainties in a sentence; empty if there are none. */
    static Optional<Text> coverage(Evaluation evaluation) {
        List<Text> percentages = evaluation.figures().stream()
                .flatMap(figure -> Cells.of(evaluation.record()).stated(figure).stream())
                .map(known -> 100 * known.gum().coverageProbability())
                .sorted()
                .map(percent -> withUnit(
                        Rounding.halfEven(percent, percent > 99.4 ? 2 : 0).toPlainString(), "%"))
                .distinct()
                .map(Text::of)
                .toList();
        return percentages.isEmpty()
                ? Optional.empty()
                : Optional.of(MESSAGES.text("coverage", Text.list(percentages)));
    }

    static List<Text> blanks(CalibrationRecord record, Laboratory laboratory) {
        Customer customer = record.getCustomer();
        Device device = record.getDevice();
        Map<String, Boolean> blank = new LinkedHashMap<>();
        blank.put("laboratory", Labels.text(laboratory.getName()).get().isEmpty());
        blank.put(
                "laboratoryAddress", Labels.text(laboratory.getAddress()).get().isEmpty());
        blank.put("number", isBlank(record.getCertificateNumber()));
        blank.put("customer", customer == null || isBlank(customer.getName()));
        blank.put("customerAddress", customer == null || isBlank(customer.getAddress()));
        blank.put("device", device == null || isBlank(device.getName()));
        blank.put("serialNumber", device == null || isBlank(device.getSerialNumber()));
        blank.put("installation", record.getPurpose() == Purpose.VERIFICATION && record.getInstallation() == null);
        blank.put("approver", isBlank(record.getApprover()));
        return blank.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(entry -> MESSAGES.text("blank." + entry.getKey()))
                .toList();
    }
}
