package org.etalon.report.certificate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Uncertainty;
import org.etalon.model.Labels;
import org.etalon.report.Markup;
import org.etalon.report.Outline;
import org.etalon.report.values.PointValues;

/** Tables for any procedure, whose columns follow from its items and results. */
record GenericLayout(Evaluation evaluation) {

    private static final Messages MESSAGES = Messages.of(GenericLayout.class);
    private static final Text EMPTY = Text.of("");

    private record Line(ItemEvaluation item, Figure figure) {}

    /** The checks, each item's points, and a summary. An item with named series has those too, and a chart. */
    Outline results() {
        Outline outline = checks();
        for (ItemEvaluation item : measured()) {
            outline.heading(Statements.name(evaluation, item));
            PointTables tables = new PointTables(evaluation.record(), item);
            if (PointValues.hasNamedSeries(item)) {
                tables.addSeries(outline);
            }
            tables.addResults(outline);
            if (PointValues.hasNamedSeries(item)) {
                ErrorChart.of(evaluation.record(), item).ifPresent(outline::chart);
            }
        }
        return summary(outline);
    }

    /** The same, with every reading before an item's results and a chart after them. */
    Outline readings() {
        Outline outline = checks();
        for (ItemEvaluation item : measured()) {
            outline.heading(Statements.name(evaluation, item));
            new ReadingTable(evaluation.record(), item).addTo(outline);
            if (item.points().stream().anyMatch(point -> !point.figures().isEmpty())) {
                new PointTables(evaluation.record(), item).addResults(outline);
            }
            ErrorChart.of(evaluation.record(), item).ifPresent(outline::chart);
        }
        return summary(outline);
    }

    /** The decision rule, what it says of each result and of the device; nothing without a rule. */
    Outline conformity(Optional<Text> rule) {
        Outline outline = new Outline(EMPTY);
        if (rule.isEmpty()) {
            return outline;
        }
        Wording wording = Wording.of(evaluation.record());
        outline.heading(wording.text("conformity"))
                .paragraph(MESSAGES.text("decisionRule", rule.get()))
                .paragraph(new Verdicts(evaluation).sentence());
        if (wording.isVerification()) {
            Text kind = MESSAGES.text(
                    "kind." + evaluation.record().getVerificationKind().getLiteral());
            outline.paragraph(evaluation
                    .validUntil()
                    .map(day -> MESSAGES.text("kindAndExpiry", kind, day))
                    .orElse(kind));
        }
        return outline.table(
                List.of(
                        wording.text("item"),
                        MESSAGES.text("result"),
                        MESSAGES.text("limit"),
                        MESSAGES.text("decision")),
                lines().stream()
                        .filter(line -> line.figure.tolerance() != null)
                        .map(line -> List.of(
                                Statements.name(evaluation, line.item),
                                line.figure.label(),
                                Text.of(Cells.inUnit(Cells.limit(line.figure), line.figure)),
                                Verdicts.of(line.item, line.figure)))
                        .toList());
    }

    private List<ItemEvaluation> measured() {
        return evaluation.items().stream()
                .filter(item -> !item.points().isEmpty())
                .toList();
    }

    private List<Line> lines() {
        return measured().stream()
                .flatMap(item -> item.figures().stream().map(figure -> new Line(item, figure)))
                .toList();
    }

    private Outline checks() {
        List<List<Text>> rows = evaluation.checks().stream()
                .filter(check -> !check.check().isPrecondition())
                .map(check -> List.of(
                        Labels.text(check.check().getLabel(), check.check().getName()),
                        Labels.text(check.check().getRequirement(), Cells.NONE),
                        RecordFields.outcome(evaluation.record(), check)))
                .toList();
        Outline outline = new Outline(EMPTY);
        return rows.isEmpty()
                ? outline
                : outline.heading(MESSAGES.text("checks"))
                        .table(
                                Stream.of("check", "requirement", "result")
                                        .map(key -> MESSAGES.text(key))
                                        .toList(),
                                rows);
    }

    private Outline summary(Outline outline) {
        Cells cells = Cells.of(evaluation.record());
        Wording wording = Wording.of(evaluation.record());
        List<Line> lines = lines().stream()
                .flatMap(line -> line.figure.also() instanceof Figure also
                        ? Stream.of(line, new Line(line.item, also))
                        : Stream.of(line))
                .toList();
        Table<Line> table = Table.ofWords(lines, wording.text("item"), line -> Statements.name(evaluation, line.item));
        table.words(MESSAGES.text("result"), line -> line.figure.label());
        table.column(MESSAGES.text("value"), line -> cells.value(line.figure));
        table.column(Markup.symbol("U"), line -> cells.markedUncertainty(line.figure));
        table.column(Markup.symbol("k"), line -> cells.coverageFactor(line.figure));
        table.column(MESSAGES.text("limit"), line -> Cells.limit(line.figure));
        table.column(MESSAGES.text("unit"), line -> line.figure.printedUnit());
        if (wording.isVerification()) {
            table.words(MESSAGES.text("decision"), line -> Verdicts.of(line.item, line.figure));
        }
        List<Uncertainty> stated = evaluation.figures().stream()
                .flatMap(figure -> cells.stated(figure).stream())
                .toList();
        outline.heading(MESSAGES.text("summary"))
                .paragraph(Markup.withSymbols(MESSAGES.text(stated.isEmpty() ? "summary.plain" : "summary.note")));
        if (stated.stream().anyMatch(Uncertainty::isRaised)) {
            outline.paragraph(Markup.withSymbols(MESSAGES.text("raised")));
        }
        if (measured().stream().flatMap(item -> item.points().stream()).anyMatch(point -> point.correction() != 0)) {
            outline.paragraph(MESSAGES.text("correction.note"));
        }
        table.addTo(outline);
        return outline;
    }
}
