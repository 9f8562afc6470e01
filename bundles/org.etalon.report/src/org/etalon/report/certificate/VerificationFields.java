package org.etalon.report.certificate;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.report.Markup;
import org.etalon.report.Outline;
import org.etalon.report.internal.Fields;

/**
 * What a template sees as {@code doc.verification}. The second page is laid out here, and not in the library, since a
 * laboratory's copy of that may know only calibrations.
 *
 * @param data the other fields
 */
record VerificationFields(Certificate certificate, Fields data, Language language) {

    private static final Messages MESSAGES = Messages.of(VerificationFields.class);

    Fields all() {
        Evaluation evaluation = certificate.evaluation();
        Verdicts verdicts = new Verdicts(evaluation);
        return new Fields()
                .with("kind", certificate.verificationKind())
                .with("conclusion", verdicts.conclusion())
                .with("failedItems", verdicts.failedItems())
                .with("validUntil", evaluation.validUntil())
                .lazily("basisSections", () -> basis().sections(language));
    }

    private Outline basis() {
        Outline outline = new Outline(Text.of(""));
        Text authorization = certificate.authorization();
        if (!authorization.in(language).isEmpty()) {
            outline.paragraph(authorization);
        }
        fact(outline, "basis.regulation", data, "specification");
        fact(outline, "basis.record", data, "recordNumber");
        fact(outline, "basis.received", data, "received");
        certificate.decisionRule().ifPresent(rule -> outline.fact(MESSAGES.text("basis.rule"), rule));
        outline.heading(MESSAGES.text("basis.conditions"));
        list("conditions").forEach(condition -> outline.fact(text(condition, "label"), text(condition, "text")));
        fact(outline, "basis.place", data, "place");
        fact(outline, "basis.sampling", data, "sampling");
        outline.heading(MESSAGES.text("basis.device"));
        for (String name : List.of("ranges", "calibratedRanges", "resolutions", "accuracyClass")) {
            fact(outline, "basis." + name, (Fields) Objects.requireNonNull(data.get("device")), name);
        }
        list("settings").forEach(setting -> outline.fact(text(setting, "label"), text(setting, "text")));
        table(outline, "installations", "name", "range", "accuracy", "certificateNumber", "validUntil");
        table(outline, "standards", "name", "identity", "range", "accuracy", "certificate", "validUntil");
        outline.heading(MESSAGES.text("basis.deviations"));
        certificate.deviations().forEach(deviation -> outline.paragraph(Markup.join(Text.of("• "), deviation)));
        return certificate.deviations().isEmpty() ? outline.paragraph(MESSAGES.text("basis.none")) : outline;
    }

    private void fact(Outline outline, String key, Fields holder, String name) {
        Text value = text(holder, name);
        if (!value.in(language).equals(Cells.NONE)) {
            outline.fact(MESSAGES.text(key), value);
        }
    }

    private void table(Outline outline, String name, String... columns) {
        List<Fields> rows = list(name).isEmpty() ? List.of(new Fields()) : list(name);
        outline.heading(MESSAGES.text("basis." + name))
                .table(
                        Stream.of(columns)
                                .map(column -> MESSAGES.text("basis.column." + column))
                                .toList(),
                        rows.stream()
                                .map(row -> Stream.of(columns)
                                        .map(column -> text(row, column))
                                        .toList())
                                .toList());
    }

    private List<Fields> list(String name) {
        return ((List<?>) Objects.requireNonNull(data.get(name)))
                .stream().map(Fields.class::cast).toList();
    }

    private Text text(Fields holder, String name) {
        Object value = holder.get(name);
        String words = value instanceof Text text ? text.in(language) : Objects.toString(value, "");
        return Text.of(words.isBlank() ? Cells.NONE : words);
    }
}
