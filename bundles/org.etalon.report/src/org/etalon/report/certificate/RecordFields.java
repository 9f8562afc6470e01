package org.etalon.report.certificate;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Bounds;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.LeakTest;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Numbers;
import org.etalon.report.internal.Fields;
import org.etalon.report.internal.Letterhead;

/** What the templates of certificates and raw records see as {@code doc}. The manual lists these names. */
final class RecordFields {

    private static final Messages MESSAGES = Messages.of(RecordFields.class);

    private final Certificate certificate;
    private final Evaluation evaluation;
    private final CalibrationRecord record;
    private final Procedure procedure;
    private final Language language;

    RecordFields(Certificate certificate, Language language) {
        this.certificate = certificate;
        this.evaluation = certificate.evaluation();
        this.record = evaluation.record();
        this.procedure = record.getProcedure();
        this.language = language;
    }

    /** @param withUsualSettings whether the settings include the parameters that the record leaves as they usually are */
    Fields all(boolean withUsualSettings) {
        EquipmentFields equipment = new EquipmentFields(evaluation);
        GenericLayout generic = new GenericLayout(evaluation);
        Customer customer =
                Objects.requireNonNullElseGet(record.getCustomer(), CalibrationFactory.eINSTANCE::createCustomer);
        Fields data = administration()
                .with(
                        "laboratory",
                        Letterhead.of(certificate.laboratory()).with("authorization", certificate.authorization()))
                .with(
                        "customer",
                        new Fields()
                                .with("name", customer.getName())
                                .with("address", customer.getAddress())
                                .with("order", customer.getOrder()))
                .with("device", equipment.device().with("calibratedRanges", certificate.calibratedRanges()))
                .with("standards", equipment.standards())
                .with("installations", equipment.installations())
                .with("measurand", equipment.measurands())
                .with("settings", equipment.settings(withUsualSettings))
                .lazily("studies", equipment::studies)
                .with(
                        "conditions",
                        procedure.getConditions().stream().map(this::condition).toList())
                .with("notices", certificate.notices())
                .with("deviations", certificate.deviations())
                .with(
                        "corrected",
                        evaluation.items().stream()
                                .flatMap(item -> item.points().stream())
                                .flatMap(point -> point.rows(Stroke.NONE).stream())
                                .anyMatch(row -> row.standardCorrection() != 0))
                .with("excesses", certificate.excesses())
                .with("decisionRule", certificate.decisionRule())
                .with(
                        "findings",
                        evaluation.findings().stream()
                                .filter(finding -> !evaluation.deviations().contains(finding))
                                .map(Finding::message)
                                .toList())
                .lazily("origins", this::origins)
                .lazily("budgets", () -> new RecordBudgets(evaluation).all())
                .lazily("resultSections", () -> generic.results().sections(language))
                .lazily("readingSections", () -> generic.readings().sections(language))
                .lazily(
                        "conformitySections",
                        () -> generic.conformity(certificate.decisionRule()).sections(language));
        return items(checks(data))
                .with("verdict", evaluation.verdict().map(Verdicts::word))
                .with(
                        "verification",
                        certificate.isVerification() ? new VerificationFields(certificate, data, language).all() : "");
    }

    private Fields administration() {
        return new Fields()
                .with("number", record.getCertificateNumber())
                .with("recordNumber", record.getRecordNumber())
                .with("draft", certificate.isDraft())
                .with("exampleData", record.isExampleData())
                .with("received", record.getReceived())
                .with("calibrated", record.getCalibrated())
                .with("issued", record.getIssued())
                .with(
                        "place",
                        Statements.isBlank(record.getPlace())
                                ? Labels.text(certificate.laboratory().getAddress())
                                : record.getPlace())
                .with("calibrator", record.getCalibrator())
                .with("reviewer", record.getReviewer())
                .with("approver", record.getApprover())
                .with("approverTitle", record.getApproverTitle())
                .with(
                        "intervalMonths",
                        record.getIntervalMonths() > 0 ? record.getIntervalMonths() : procedure.getIntervalMonths())
                .with("recommendedMonths", certificate.intervalMonths())
                .with("chinese", certificate.isChinese(language))
                .with("coverage", Statements.coverage(evaluation))
                .with("sampling", record.getSampling())
                .with("remarks", record.getRemarks())
                .with(
                        "specification",
                        (Objects.toString(procedure.getCode(), "") + " "
                                        + Labels.text(procedure.getLabel(), procedure.getName())
                                                .in(language))
                                .strip());
    }

    private Fields checks(Fields data) {
        Fields byName = new Fields();
        List<Fields> results = new ArrayList<>();
        List<Fields> preconditions = new ArrayList<>();
        for (CheckEvaluation check : evaluation.checks()) {
            Fields fields = new Fields()
                    .with(
                            "label",
                            Labels.text(check.check().getLabel(), check.check().getName()))
                    .with("clause", check.check().getClause())
                    .with("requirement", Labels.text(check.check().getRequirement()))
                    .with("text", outcome(record, check));
            byName.with(check.check().getName(), fields);
            (check.check().isPrecondition() ? preconditions : results).add(fields);
        }
        return data.with("check", byName).with("checks", results).with("preconditions", preconditions);
    }

    /** The judgement, a leak test's indications, and the operator's remark. */
    static Text outcome(CalibrationRecord record, CheckEvaluation check) {
        List<Text> parts = new ArrayList<>(List.of(MESSAGES.text(check.outcome().getLiteral())));
        Records.result(record, check.check())
                .filter(result ->
                        result.getBefore() != null && result.getAfter() != null && check.check() instanceof LeakTest)
                .ifPresent(result -> {
                    String unit = Records.unit(
                                    record,
                                    Records.measurand(
                                            record.getProcedure(), check.check().getMeasurand()))
                            .symbol();
                    parts.add(MESSAGES.text(
                            "leak",
                            Statements.withUnit(Numbers.text(result.getBefore()), unit),
                            Statements.withUnit(Numbers.text(result.getAfter()), unit),
                            ((LeakTest) check.check()).getSeconds()));
                });
        if (!check.remark().isBlank()) {
            parts.add(Text.of(check.remark()));
        }
        return Text.list(parts);
    }

    private Fields items(Fields data) {
        Fields asFound = new Fields();
        Fields asLeft = new Fields();
        List<Fields> all = new ArrayList<>();
        for (ItemEvaluation item : evaluation.items()) {
            Fields fields = new ItemFields(record, item).all().with("label", Statements.name(evaluation, item));
            (item.phase() == Phase.AS_LEFT ? asLeft : asFound).with(item.item().getName(), fields);
            all.add(fields);
        }
        return data.with("items", all).with("item", asFound).with("asLeft", asLeft);
    }

    private Fields condition(Condition condition) {
        String value = record.getConditions().stream()
                .filter(entry -> Objects.equals(entry.getName(), condition.getName()) && entry.getValue() != null)
                .findFirst()
                .map(entry -> Statements.withUnit(Numbers.text(entry.getValue()), condition.getUnit()))
                .orElse("");
        Bounds bounds = Evaluator.bounds(record, condition);
        return new Fields()
                .with("name", condition.getName())
                .with("label", Labels.text(condition.getLabel(), condition.getName()))
                .with("text", value)
                .with("required", Statements.range(bounds.minimum(), bounds.maximum(), condition.getUnit()));
    }

    /** How many readings came from where, and when the first and the last were taken. */
    private Text origins() {
        List<Reading> readings = evaluation.items().stream()
                .flatMap(item -> item.points().stream())
                .flatMap(point -> point.readings(Stroke.NONE).stream())
                .toList();
        List<Text> parts = new ArrayList<>();
        readings.stream()
                .collect(Collectors.groupingBy(Reading::getOrigin, TreeMap::new, Collectors.counting()))
                .forEach((origin, count) -> parts.add(MESSAGES.text("origin." + origin.getLiteral(), count)));
        List<Instant> times = readings.stream()
                .map(Reading::getTime)
                .filter(Objects::nonNull)
                .map(time -> time.truncatedTo(ChronoUnit.SECONDS))
                .sorted()
                .toList();
        if (!times.isEmpty()) {
            parts.add(MESSAGES.text("period", times.getFirst(), times.getLast()));
        }
        record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getInstruments().stream())
                .map(used -> (Objects.toString(used.getModel(), used.getFamily()) + " "
                                + Objects.toString(used.getSerialNumber(), ""))
                        .strip())
                .distinct()
                .forEach(name -> parts.add(MESSAGES.text("instrument", name)));
        return Text.list(parts);
    }
}
