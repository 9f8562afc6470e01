package org.etalon.report.certificate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Verdict;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.quantity.Unit;
import org.etalon.report.Report;
import org.etalon.report.register.Register.Frozen;
import org.etalon.report.stationery.Stationery;
import org.etalon.uncertainty.decision.AcceptanceRule;

/**
 * A record that is fit to print. The certificate of one that the register froze is the frozen file; all else that is
 * printed bears a watermark. The record must not change until the reports have been rendered; hand over a copy of one that
 * is being edited.
 */
public final class Certificate {

    private static final Messages MESSAGES = Messages.of(Certificate.class);
    private static final String CERTIFICATE = "certificate";

    private final Standing standing;
    private final Evaluation evaluation;
    private final Laboratory laboratory;
    private final TemplateChoice templates;
    private final StationeryFields stationery;

    private Certificate(Standing standing, Path folder) {
        CalibrationRecord record = standing.record();
        Laboratory own = record.getLaboratory();
        this.standing = standing;
        this.laboratory = own == null ? LaboratorySettings.load(folder) : own;
        this.evaluation = Plausibility.check(Evaluator.evaluate(record, laboratory), standing.originals(folder))
                .evaluation();
        this.templates = new TemplateChoice(record.getProcedure(), LaboratorySettings.templates(folder));
        this.stationery = new StationeryFields(
                new Stationery(folder), record, standing.watermark().isEmpty(), evaluation.isAccredited());
        // What was issued stays at hand, whatever a later release makes of its record.
        if (standing.frozen().isPresent()) {
            return;
        }
        // A verification states no uncertainty, so it can do without what only a budget needs.
        if (isVerification()
                && evaluation.verdict().isPresent()
                && evaluation.conclusion().complete()) {
            evaluation.requireSound();
        } else {
            evaluation.requirePrintable();
        }
    }

    /**
     * Evaluates a record. One that claims to be issued, and is not what the register froze, becomes a draft without a
     * number.
     *
     * @param laboratoryFolder supplies the register, templates, and the laboratory of a record that names none; it need
     *     not exist
     * @throws org.etalon.base.BadInputException if there is no result, or one lacks a figure
     */
    public static Certificate of(CalibrationRecord record, Path laboratoryFolder) {
        return new Certificate(Standing.of(record, laboratoryFolder), laboratoryFolder);
    }

    /**
     * As {@link #of}, for the register alone: what it is about to freeze is printed with no watermark.
     *
     * @noreference This method is not for plug-ins to call.
     */
    public static Certificate toFreeze(CalibrationRecord record, Path laboratoryFolder) {
        return new Certificate(Standing.asStated(record), laboratoryFolder);
    }

    /** The Digital Calibration Certificate that the register froze of this very record. */
    public Optional<byte[]> frozenDcc() {
        return standing.frozen().map(Frozen::dcc);
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public CalibrationRecord record() {
        return evaluation.record();
    }

    public Laboratory laboratory() {
        return laboratory;
    }

    public boolean isDraft() {
        return standing.isDraft();
    }

    /** How the record stands with the register, the evaluation's findings, and a warning of what is left blank. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(standing.finding().stream().toList());
        if (standing.frozen().isEmpty()) {
            evaluation.findings().stream()
                    .map(found -> found.severity() == Finding.Severity.ERROR
                            ? Finding.warning(found.message(), found.place())
                            : found)
                    .forEach(findings::add);
            List<Text> blank = Statements.blanks(record(), laboratory);
            if (!blank.isEmpty()) {
                findings.add(Finding.warning(MESSAGES.text("blank", Text.list(blank)), record()));
            }
        }
        return findings;
    }

    /** What a reader must know before all else: that it is a draft, an example or a correction, or was issued for a reason. */
    public List<Text> notices() {
        return Stream.of(
                        standing.notice().stream(),
                        Statements.notices(record()).stream(),
                        Statements.scope(evaluation).stream())
                .flatMap(notices -> notices)
                .toList();
    }

    /** The laboratory's sentence about its authorization; empty text if no result lies within its accredited scope. */
    public Text authorization() {
        return evaluation.isAccredited() ? Labels.text(laboratory.getAuthorization()) : Text.of("");
    }

    /** The departures from the specification: those that were found, then the laboratory's own words. */
    public List<Text> deviations() {
        return Statements.deviations(evaluation);
    }

    /** A sentence for each result beyond its limit, and for each such single reading, and for each check that the device failed. */
    public List<Text> excesses() {
        return Statements.excesses(evaluation);
    }

    /** The procedure's decision rule in a sentence; empty if its limits are for reference only, or if nothing is judged by it. */
    public Optional<Text> decisionRule() {
        return Optional.<DecisionRule>ofNullable(record().getProcedure().getDecisionRule())
                .filter(rule -> isVerification()
                        || evaluation.verdict().isPresent()
                        || evaluation.figures().stream().anyMatch(figure -> figure.tolerance() != null))
                .map(rule -> AcceptanceRule.of(rule).statement());
    }

    /** Where the device was measured, which may be less than its range; empty if it was at no point. */
    public Text calibratedRanges() {
        return Text.list(record().getProcedure().getMeasurands().stream()
                .map(measurand -> Statements.calibratedRange(evaluation, measurand))
                .filter(range -> !range.get().isEmpty())
                .toList());
    }

    /**
     * The interval that the certificate recommends, or 0. ISO/IEC 17025:2017, 7.8.4.3, allows that only by agreement with
     * the customer, so it is the record's own, unless the specification's form prescribes the sentence. A verification has an
     * expiry instead, and a device that failed has neither.
     */
    public int intervalMonths() {
        if (isVerification() || evaluation.verdict().equals(Optional.of(Verdict.FAIL))) {
            return 0;
        }
        if (record().getIntervalMonths() > 0) {
            return record().getIntervalMonths();
        }
        return templates.hasPrescribed(CERTIFICATE + ".rptdesign")
                ? record().getProcedure().getIntervalMonths()
                : 0;
    }

    public boolean statesUncertainty() {
        return evaluation.figures().stream()
                .anyMatch(figure -> Cells.of(record()).stated(figure).isPresent());
    }

    /** Whether China's rules apply: by the laboratory's country, or by the language where that is not set. */
    public boolean isChinese(Language language) {
        return Statements.isBlank(laboratory.getCountry())
                ? language == Language.ZH
                : laboratory.getCountry().strip().equalsIgnoreCase("CN");
    }

    /** The unit of an item's readings, with the device's pressure mode if only its range states that. */
    public Unit unitOf(ItemEvaluation item) {
        return Statements.readingUnit(record(), item);
    }

    /** The unit of an item's indications: its output's, or else that of its readings. */
    public Unit indicationUnitOf(ItemEvaluation item) {
        return Statements.indicationUnit(record(), item);
    }

    /** A result's value as this document rounds it. */
    public String reported(Figure figure) {
        return Cells.of(record()).reported(figure);
    }

    /** Whether it is a verification document, with a verdict and an expiry in place of uncertainties. */
    public boolean isVerification() {
        return record().getPurpose() == Purpose.VERIFICATION;
    }

    public Text verificationKind() {
        return MESSAGES.text("kind." + record().getVerificationKind().getLiteral());
    }

    /** The device's verdict in a sentence, or why it has none. It means something only under a decision rule. */
    public Text conclusion() {
        return new Verdicts(evaluation).sentence();
    }

    /**
     * This certificate, if its record gives a document for the customer.
     *
     * @throws org.etalon.base.BadInputException for a verification that is incomplete, or an inspection in service that passed
     */
    public Certificate requireDocument() {
        if (isVerification() && standing.frozen().isEmpty()) {
            new Verdicts(evaluation).requireDocument();
        }
        return this;
    }

    /**
     * The document for the customer: a calibration certificate, a verification certificate, or the notice that a device
     * has failed its verification.
     *
     * @throws org.etalon.base.BadInputException if the record gives {@link #requireDocument none}
     */
    public Report report(Language language) {
        requireDocument();
        boolean failed = isVerification() && evaluation.verdict().equals(Optional.of(Verdict.FAIL));
        String design = (isVerification() ? "verification" : CERTIFICATE) + ".rptdesign";
        Text title = failed
                ? MESSAGES.text("title.notice", number())
                : Wording.of(record()).text("title.certificate", number());
        Report printed = print(design, title, templates.hasPrescribed(design), language);
        Report report = failed ? printed.worded("failure") : printed;
        return standing.frozen().map(files -> report.frozenAs(files.pdf())).orElse(report);
    }

    /** Every reading, with the results and the budgets, for the laboratory's files. */
    public Report rawRecord(Language language) {
        return print("raw-record.rptdesign", Wording.of(record()).text("title.raw-record", number()), true, language);
    }

    private String number() {
        return Objects.toString(record().getCertificateNumber(), "");
    }

    private Report print(String design, Text title, boolean withUsualSettings, Language language) {
        Map<String, ?> data = stationery
                .addTo(new RecordFields(this, language).all(withUsualSettings))
                .with("title", title.in(language).strip());
        Report plain = templates.report(design, data, language);
        Report report = isVerification() ? plain.worded("verification") : plain;
        return standing.watermark().map(report::watermarked).orElse(report);
    }
}
