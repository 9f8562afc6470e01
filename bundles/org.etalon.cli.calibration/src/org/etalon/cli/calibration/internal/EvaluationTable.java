package org.etalon.cli.calibration.internal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Conclusion;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.cli.TextTable;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;

/** An evaluation as tables for the terminal, rounded as on the certificate. */
final class EvaluationTable {

    private static final Messages MESSAGES = Messages.of(EvaluationTable.class);

    private EvaluationTable() {}

    static void print(Evaluation evaluation, MonteCarloCheck monteCarlo, PrintWriter out) {
        TextTable results = new TextTable(
                MESSAGES.get("item"),
                MESSAGES.get("point"),
                MESSAGES.get("stroke"),
                MESSAGES.get("quantity"),
                MESSAGES.get("value"),
                "U",
                "k",
                MESSAGES.get("unit"),
                MESSAGES.get("limit"),
                MESSAGES.get("remark"));
        evaluation.figures().forEach(figure -> add(figure, results));
        results.print(out);
        printMonteCarlo(evaluation, monteCarlo, out);
        if (!evaluation.checks().isEmpty()) {
            TextTable checks = new TextTable(MESSAGES.get("check"), MESSAGES.get("outcome"));
            evaluation
                    .checks()
                    .forEach(check -> checks.row(
                            check.check().getName(),
                            MESSAGES.get(check.outcome().getLiteral())));
            out.println();
            checks.print(out);
        }
        printVerdict(evaluation, out);
    }

    private static void printVerdict(Evaluation evaluation, PrintWriter out) {
        if (evaluation.record().getProcedure().getDecisionRule() == null) {
            return;
        }
        Conclusion conclusion = evaluation.conclusion();
        Verdict verdict = conclusion.verdict();
        out.println();
        if (verdict == Verdict.FAIL) {
            Stream<Text> failed = Stream.concat(
                    conclusion.failedResults().stream().map(figure -> Text.of(item(figure) + " " + figure.quantity())),
                    conclusion.failedChecks().stream()
                            .map(check -> Text.of(check.check().getName())));
            out.println(MESSAGES.get("device.fail", Text.list(failed.toList())));
        } else if (verdict == Verdict.PASS) {
            out.println(MESSAGES.get("device.pass"));
        } else {
            out.println(MESSAGES.get(conclusion.complete() ? "device.noLimit" : "device.incomplete"));
            conclusion.lacking().forEach(what -> out.println("  " + what.get()));
        }
    }

    private static void printMonteCarlo(Evaluation evaluation, MonteCarloCheck monteCarlo, PrintWriter out) {
        List<Figure> checked = evaluation.figures().stream()
                .filter(figure ->
                        figure.stroke() == Stroke.NONE && monteCarlo.of(figure).isPresent())
                .toList();
        if (checked.isEmpty()) {
            return;
        }
        TextTable table = new TextTable(
                MESSAGES.get("item"),
                MESSAGES.get("point"),
                MESSAGES.get("quantity"),
                "u",
                MESSAGES.get("low"),
                MESSAGES.get("high"),
                MESSAGES.get("unit"),
                MESSAGES.get("verdict"));
        for (Figure figure : checked) {
            MonteCarloCheck.Checked result = monteCarlo.of(figure).orElseThrow();
            BigDecimal u = Rounding.significant(result.standardUncertainty(), 3);
            table.row(
                    item(figure),
                    point(figure),
                    figure.quantity(),
                    u.toPlainString(),
                    Rounding.halfEven(result.low(), u.scale()).toPlainString(),
                    Rounding.halfEven(result.high(), u.scale()).toPlainString(),
                    figure.printedUnit(),
                    MESSAGES.get(result.verdict().name()));
        }
        out.println();
        table.print(out);
    }

    private static String item(Figure figure) {
        String name = figure.item().getName();
        return figure.phase() == Phase.AS_LEFT ? MESSAGES.get("asLeft", name) : name;
    }

    private static String point(Figure figure) {
        BigDecimal point = figure.point();
        return point == null ? "" : point.toPlainString();
    }

    private static void add(Figure figure, TextTable table) {
        Optional<Uncertainty> uncertainty = Optional.ofNullable(figure.uncertainty());
        Optional<Tolerance> tolerance = Optional.ofNullable(figure.tolerance());
        table.row(
                item(figure),
                point(figure),
                figure.stroke() == Stroke.NONE
                        ? ""
                        : MESSAGES.get(figure.stroke().getLiteral()),
                figure.quantity(),
                figure.reported(),
                uncertainty.map(Uncertainty::reported).orElse(""),
                uncertainty
                        .map(found -> Numbers.text(found.coverageFactor(), 3))
                        .orElse(""),
                figure.printedUnit(),
                tolerance.map(Tolerance::reported).orElse(""),
                figure.verdict()
                        .map(verdict -> MESSAGES.get(verdict == Verdict.PASS ? "accepted" : "rejected"))
                        .orElse(figure.exceedsLimit() ? MESSAGES.get("exceeds") : ""));
        Figure also = figure.also();
        if (also != null) {
            add(also, table);
        }
    }
}
