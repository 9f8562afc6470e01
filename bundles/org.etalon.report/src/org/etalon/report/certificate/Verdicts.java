package org.etalon.report.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Conclusion;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.model.Labels;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.quantity.Numbers;

/** An evaluation's verdicts in words. */
record Verdicts(Evaluation evaluation) {

    private static final Messages MESSAGES = Messages.of(Verdicts.class);

    /** What is said of a whole item's result, with the points at which it fails. */
    static Text of(ItemEvaluation item, Figure whole) {
        if (whole.tolerance() == null) {
            return Text.of(Cells.NONE);
        }
        if (whole.verdict().isEmpty()) {
            return MESSAGES.text(whole.exceedsLimit() ? "undecided.beyond" : "undecided.within");
        }
        List<Text> points = Statements.judged(item, whole.result()).stream()
                .filter(figure -> figure.point() != null && figure.verdict().equals(Optional.of(Verdict.FAIL)))
                .map(figure -> Text.of(Statements.withUnit(Cells.number(figure.point()), Statements.pointUnit(item))))
                .toList();
        return MESSAGES.text(
                whole.verdict().get() == Verdict.PASS ? "pass" : points.isEmpty() ? "fail" : "failAt",
                Text.list(points));
    }

    /** For a template's conditions. */
    static String word(Verdict verdict) {
        return verdict == Verdict.PASS ? "pass" : "fail";
    }

    /** As a verification states it: a pass names the class. Empty without a verdict. */
    Optional<Text> conclusion() {
        Optional<String> accuracyClass = Records.accuracyClass(evaluation.record())
                .map(stated -> stated.replaceFirst("\\s*(级|%|％)\\s*$", "").strip())
                .filter(figure -> Numbers.tryParse(figure).isPresent());
        return evaluation
                .verdict()
                .map(verdict -> verdict == Verdict.FAIL
                        ? MESSAGES.text("fail")
                        : accuracyClass
                                .map(figure -> MESSAGES.text("passInClass", figure))
                                .orElse(MESSAGES.text("pass")));
    }

    /** The checks and the results that failed; empty text if none did. */
    Text failedItems() {
        Conclusion conclusion = evaluation.conclusion();
        boolean several = evaluation.items().stream()
                        .filter(item -> !item.points().isEmpty())
                        .count()
                > 1;
        List<Text> names = new ArrayList<>();
        conclusion
                .failedChecks()
                .forEach(check -> names.add(
                        Labels.text(check.check().getLabel(), check.check().getName())));
        for (Figure figure : conclusion.failedResults()) {
            Text item = Labels.text(figure.item().getLabel(), figure.item().getName());
            names.add(
                    several && !item.get().equals(figure.label().get())
                            ? MESSAGES.text("failedResult", figure.label(), item)
                            : figure.label());
        }
        return Text.list(names);
    }

    /** The device's verdict, or why it has none. */
    Text sentence() {
        if (evaluation.verdict().isEmpty()) {
            return MESSAGES.text(
                    "device.undecided", Text.list(evaluation.conclusion().lacking()));
        }
        return evaluation.verdict().get() == Verdict.PASS
                ? MESSAGES.text("device.pass", conclusion().orElseThrow())
                : MESSAGES.text("device.fail", failedItems());
    }

    /** @throws org.etalon.base.BadInputException unless the record gives a verification certificate, or a notice of failure */
    void requireDocument() {
        if (evaluation.record().getProcedure().getDecisionRule() == null) {
            throw MESSAGES.badInput("verification.noRule");
        }
        if (evaluation.verdict().isEmpty() || !evaluation.conclusion().complete()) {
            throw MESSAGES.badInput(
                    "verification.incomplete", Text.list(evaluation.conclusion().lacking()));
        }
        if (evaluation.record().getVerificationKind() == VerificationKind.IN_SERVICE
                && evaluation.verdict().get() == Verdict.PASS) {
            throw MESSAGES.badInput("verification.inService");
        }
    }
}
