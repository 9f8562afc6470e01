package org.etalon.lab.register;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Standards;
import org.etalon.calibration.plausibility.Assessment;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.StandardInstallation;

/** Adds to the plausibility check of a record what only the laboratory knows. */
final class Appraiser {

    private static final Messages MESSAGES = Messages.of(Appraiser.class);

    private final Lab lab;
    private final CalibrationRecord record;
    private final List<Finding> objections = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    Appraiser(Lab lab, CalibrationRecord record) {
        this.lab = lab;
        this.record = record;
    }

    /** Refuses a record from which no certificate can be made at all. No reason overrules this. */
    static void requireIssuable(Evaluation evaluation, Path file) {
        CalibrationRecord record = evaluation.record();
        try {
            evaluation.requirePrintable();
            if (record.getCalibrated() == null) {
                throw MESSAGES.badInput("issue.noDate");
            }
            if (Keys.text(record.getCalibrator()).isEmpty()) {
                throw MESSAGES.badInput("issue.noCalibrator");
            }
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    Appraisal appraise() {
        RegisteredOriginals originals = RegisteredOriginals.of(lab);
        Assessment assessment = Plausibility.check(record, originals.correcting(replaced()));
        objections.addAll(assessment.objections());
        warnings.addAll(assessment.warnings());
        checkLaboratory();
        checkProcedureIsKnown(originals);
        Standards.stated(record).forEach(standard -> check(standard, originals));
        checkInstallation();
        checkLastCertificate(assessment.evaluation());
        lab.procedures()
                .objection(record)
                .ifPresent(text -> objections.add(Finding.warning(text, record.getProcedure())));
        for (IssuingCheck check : lab.contributions().checks()) {
            objections.addAll(check.objections(lab, assessment.evaluation()));
            warnings.addAll(check.warnings(lab, assessment.evaluation()));
        }
        lab.controlledFiles().changed().forEach(path -> warn("warning.controlled", path));
        return new Appraisal(
                assessment.evaluation(),
                List.copyOf(objections),
                List.copyOf(warnings),
                assessment.differences(),
                Issues.kind(assessment.evaluation()));
    }

    private Optional<CalibrationRecord> replaced() {
        String number = Keys.text(record.getReplaces());
        // One that needed a reason may have differed from its originals, and is no measure.
        return lab.certificates()
                .find(number)
                .filter(issue -> issue.reason().isEmpty())
                .map(issue -> lab.certificates().record(number));
    }

    /** ISO/IEC 17025:2017, 7.8.2.1 b). */
    private void checkLaboratory() {
        Laboratory details = lab.profile().detailsFor(record);
        require(Labels.text(details.getName()).get(), "part.laboratory");
        require(Labels.text(details.getAddress()).get(), "part.laboratoryAddress");
        Laboratory named = record.getLaboratory();
        if (named != null
                && !Labels.text(named.getName()).get().isBlank()
                && !EcoreUtil.equals(named.getName(), details.getName())) {
            warn("warning.otherLaboratory", Labels.text(named.getName()), Labels.text(details.getName()));
        }
    }

    private void checkProcedureIsKnown(Originals originals) {
        String name = Objects.toString(record.getProcedure().getName(), "");
        if (originals.procedures(name).isEmpty()
                && originals.specification(name).findAny().isEmpty()) {
            warn("warning.unknownProcedure", name);
        }
    }

    /** The record's copy may be older than what the register has learnt since. */
    private void check(Standard standard, RegisteredOriginals originals) {
        Optional<StandardEntry> entry = originals.entry(standard);
        LocalDate day = record.getCalibrated();
        if (entry.isEmpty()) {
            if (!Keys.text(standard.getId()).isEmpty()) {
                warn("warning.unregistered", standard.getId());
            }
        } else if (entry.get().retired()) {
            object("objection.retired", entry.get().id());
        } else if (day != null && entry.get().validity(day) == StandardEntry.Validity.EXPIRED) {
            LocalDate until = entry.get().on(day).getValidUntil();
            if (!until.equals(standard.getValidUntil())) {
                object("objection.expired", entry.get().id(), until, day);
            }
        }
    }

    private void checkInstallation() {
        StandardInstallation copy = record.getInstallation();
        if (copy == null) {
            // A laboratory that keeps none in its register is only told.
            if (record.getPurpose() == Purpose.VERIFICATION) {
                (lab.installations().all().isEmpty() ? warnings : objections)
                        .add(Finding.warning(
                                MESSAGES.text("objection.lacks", MESSAGES.text("part.installation")), record));
            }
        } else {
            lab.installations()
                    .find(Keys.text(copy.getId()))
                    // One under another certificate is that of before or after a renewal.
                    .filter(original ->
                            Keys.of(original.getCertificateNumber()).equals(Keys.of(copy.getCertificateNumber())))
                    .ifPresent(original -> new Differences()
                            .of(original, copy)
                            .list()
                            .forEach(change -> object(
                                    "objection.installation",
                                    copy.getId(),
                                    change.label(),
                                    change.after(),
                                    change.before())));
        }
    }

    /** A device that is new to the laboratory has no last certificate, and one typed in may be another laboratory's. */
    private void checkLastCertificate(Evaluation evaluation) {
        Optional<PreviousCalibration> found;
        try {
            found = LastCertificate.of(lab, record);
        } catch (BadInputException e) {
            warn("warning.previousUnreadable", e.text());
            return;
        }
        found.filter(last -> changesResults(last, evaluation)).ifPresent(last -> {
            PreviousCalibration copy = record.getPrevious();
            if (copy != null && last.getCertificateNumber().equals(copy.getCertificateNumber())) {
                object("objection.previous", last.getCertificateNumber());
            } else {
                warn("warning.previous", last.getCertificateNumber());
            }
        });
    }

    private boolean changesResults(PreviousCalibration last, Evaluation evaluation) {
        CalibrationRecord copy = EcoreUtil.copy(record);
        copy.setPrevious(EcoreUtil.copy(last));
        return !values(Evaluator.evaluate(copy, lab.profile().detailsFor(record)))
                .equals(values(evaluation));
    }

    private static List<Double> values(Evaluation evaluation) {
        return evaluation.figures().stream().map(Figure::value).toList();
    }

    private void require(String value, String part) {
        if (value.isBlank()) {
            object("objection.lacks", MESSAGES.text(part));
        }
    }

    private void object(String key, Object... arguments) {
        objections.add(Finding.warning(MESSAGES.text(key, arguments), record));
    }

    private void warn(String key, Object... arguments) {
        warnings.add(Finding.warning(MESSAGES.text(key, arguments), record));
    }
}
