package org.etalon.lab.register;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Standards;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.VerificationKind;

/** Takes from an evaluated record what the register keeps for search, recall and history. */
final class Issues {

    private static final Messages MESSAGES = Messages.of(Issues.class);

    private Issues() {}

    static Issue of(
            Transaction transaction,
            CalibrationRecord record,
            Evaluation evaluation,
            Numbering.Next next,
            String stem,
            long deviceId,
            Map<Part, byte[]> files) {

        Device device = Objects.requireNonNullElseGet(record.getDevice(), CalibrationFactory.eINSTANCE::createDevice);
        Map<Part, String> hashes = new EnumMap<>(Part.class);
        files.forEach((part, content) -> hashes.put(part, Digest.of(content)));
        return new Issue(
                new Certificate(
                        transaction.certificates().count() + 1,
                        next.number(),
                        record.getIssued(),
                        record.getCalibrated(),
                        record.getCustomer() == null
                                ? ""
                                : Keys.text(record.getCustomer().getName()),
                        (Keys.text(device.getName()) + " " + Keys.text(device.getModel())).strip(),
                        DeviceRegister.number(device),
                        Keys.text(record.getReplaces()),
                        "",
                        stem,
                        next.kind(),
                        verdict(evaluation),
                        record.getCustomer() == null
                                ? ""
                                : Keys.text(record.getCustomer().getOrder())),
                next.series(),
                next.counter(),
                deviceId,
                record.getIntervalMonths() > 0
                        ? record.getIntervalMonths()
                        : record.getProcedure().getIntervalMonths(),
                new Issue.Signatures(record.getCalibrator(), record.getReviewer(), record.getApprover()),
                Keys.text(record.getIssuingReason()),
                hashes,
                record.getStandards().stream()
                        .filter(Standards::isStated)
                        .map(standard -> reliance(transaction, standard))
                        .toList(),
                evaluation.items().stream()
                        .flatMap(item -> item.figures().stream().map(figure -> result(item, figure)))
                        .toList(),
                ProcedureRegister.method(transaction, record.getProcedure()));
    }

    /** The document that a record gives. An incomplete verification gives none, even if the device has already failed. */
    static Optional<DocumentKind> kind(Evaluation evaluation) {
        if (evaluation.record().getPurpose() == Purpose.CALIBRATION) {
            return Optional.of(DocumentKind.CALIBRATION_CERTIFICATE);
        }
        return lacking(evaluation).isEmpty()
                ? evaluation
                        .verdict()
                        .map(verdict -> verdict == Verdict.PASS
                                ? DocumentKind.VERIFICATION_CERTIFICATE
                                : DocumentKind.VERIFICATION_NOTICE)
                : Optional.empty();
    }

    /** Why a verification gives no document. */
    static List<Text> lacking(Evaluation evaluation) {
        if (evaluation.record().getProcedure().getDecisionRule() == null) {
            return List.of(MESSAGES.text("issue.noDecisionRule"));
        }
        if (evaluation.record().getVerificationKind() == VerificationKind.IN_SERVICE) {
            return List.of(MESSAGES.text("issue.inService"));
        }
        return evaluation.conclusion().lacking();
    }

    private static Judgement verdict(Evaluation evaluation) {
        return evaluation
                .verdict()
                .map(verdict -> verdict == Verdict.PASS ? Judgement.PASS : Judgement.FAIL)
                .orElse(Judgement.NONE);
    }

    private static Issue.Reliance reliance(Transaction transaction, Standard standard) {
        String own = transaction
                .certificates()
                .find(Keys.text(standard.getCertificateNumber()))
                // Another laboratory's number may look like one of ours.
                .filter(certificate -> Keys.of(certificate.serialNumber()).equals(Keys.of(standard.getSerialNumber())))
                .map(Certificate::number)
                .orElse("");
        return new Issue.Reliance(Keys.of(standard.getId()), Keys.of(standard.getSerialNumber()), own);
    }

    private static Issue.Result result(ItemEvaluation item, Figure figure) {
        Text label = Text.list(List.of(item.label(), figure.label()));
        Uncertainty uncertainty = figure.uncertainty();
        Tolerance tolerance = figure.tolerance();
        return new Issue.Result(
                item.item().getName() + " " + figure.quantity(),
                label.in(Language.EN),
                label.in(Language.ZH),
                item.phase() == Phase.AS_LEFT,
                figure.reported(),
                figure.printedUnit(),
                uncertainty == null ? "" : uncertainty.reported(),
                tolerance == null ? "" : tolerance.reported(),
                figure.exceedsLimit());
    }
}
