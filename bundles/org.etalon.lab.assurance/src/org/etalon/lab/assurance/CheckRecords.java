package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.Lab;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.quantity.Unit;
import org.etalon.report.Axis;
import org.etalon.report.Markup;
import org.etalon.report.Outline;
import org.etalon.report.Plot;
import org.etalon.report.Report;

/** Prints the repeatability test record and the stability record of a measurement standard (计量标准) from its checks. */
public final class CheckRecords {
    /** So many tests fit beside each other on a page. */
    private static final int ACROSS = 4;

    /** Which record is printed. */
    public enum Kind {
        REPEATABILITY,
        STABILITY;

        public Text label() {
            return MESSAGES.text("print." + name());
        }
    }

    private final Lab lab;
    private final CheckHistory history;
    private final List<IntermediateCheck> checks;
    private final Unit unit;

    /** The checks of a standard from one day to another, both included; null leaves that end open. */
    public CheckRecords(Lab lab, String id, @Nullable LocalDate from, @Nullable LocalDate to) {
        this.lab = lab;
        history = new CheckRegister(lab).get(id);
        unit = Unit.parse(history.plan().getUnit());
        checks = history.checks().stream()
                .filter(check -> (from == null || !check.getDate().isBefore(from))
                        && (to == null || !check.getDate().isAfter(to)))
                .toList();
    }

    /** @param installation the id of the approved measurement standard that the standard belongs to, or empty */
    public Report report(Kind kind, String installation, Language language) {
        Outline outline = new Outline(kind.label()).laboratory(lab.profile().details());
        if (!installation.isBlank()) {
            StandardInstallation whole = lab.installations().get(installation);
            fact(outline, "installation", whole.getId(), whole.getName());
            fact(outline, "installation.certificate", whole.getCertificateNumber());
        }
        Standard standard = history.standard().standard();
        fact(outline, "standard", standard.getId(), standard.getName());
        fact(outline, "nameplate", standard.getModel(), standard.getSerialNumber());
        fact(outline, "print.method", history.plan().getMethod());
        switch (kind) {
            case REPEATABILITY -> repeatability(outline);
            case STABILITY -> stability(outline);
        }
        return outline.signatures(MESSAGES.text("print.doneBy"), MESSAGES.text("print.checkedBy"))
                .report(language);
    }

    private void repeatability(Outline outline) {
        List<IntermediateCheck> tests =
                checks.stream().filter(check -> check.getReadings() != null).toList();
        if (tests.isEmpty()) {
            throw MESSAGES.badInput("print.noReadings", history.standard().id());
        }
        outline.paragraph(Markup.withSymbols(MESSAGES.text("print.repeatability.note")));
        for (int first = 0; first < tests.size(); first += ACROSS) {
            List<IntermediateCheck> part = tests.subList(first, Math.min(tests.size(), first + ACROSS));
            List<List<Text>> rows = new ArrayList<>();
            rows.add(row(MESSAGES.text("unit"), part, IntermediateCheck::getUnit));
            int most = part.stream()
                    .mapToInt(check -> check.getReadings().size())
                    .max()
                    .orElseThrow();
            IntStream.range(0, most)
                    .forEach(i -> rows.add(row(
                            MESSAGES.text("print.reading", i + 1),
                            part,
                            check -> i < check.getReadings().size()
                                    ? check.getReadings().get(i)
                                    : null)));
            rows.add(row(MESSAGES.text("mean"), part, IntermediateCheck::getValue));
            rows.add(row(MESSAGES.text("print.s"), part, CheckHistory::repeatability));
            outline.table(row(MESSAGES.text("date"), part, IntermediateCheck::getDate), rows);
        }
        remarks(outline, tests);
    }

    private void stability(Outline outline) {
        if (checks.size() < 2) {
            throw MESSAGES.badInput("print.fewChecks", history.standard().id(), checks.size());
        }
        List<BigDecimal> deviations = checks.stream()
                .map(check -> difference(check, CheckHistory.deviation(check)))
                .toList();
        fact(outline, "unit", history.plan().getUnit());
        outline.table(
                Stream.of("date", "value", "reference", "deviation", "print.change", "limit", "result")
                        .map(MESSAGES::text)
                        .toList(),
                IntStream.range(0, checks.size())
                        .mapToObj(i -> line(
                                checks.get(i),
                                deviations.get(i),
                                i == 0 ? null : deviations.get(i).subtract(deviations.get(i - 1))))
                        .toList());
        List<BigDecimal> sorted = deviations.stream().sorted().toList();
        fact(
                outline,
                "print.range",
                sorted.getLast().subtract(sorted.getFirst()),
                unit.difference().symbol());
        long failed =
                checks.stream().filter(check -> !CheckHistory.passed(check)).count();
        outline.fact(
                MESSAGES.text("result"),
                MESSAGES.text(failed == 0 ? "print.stable" : "print.unstable", checks.size(), failed));
        outline.chart(chart(deviations));
        remarks(outline, checks);
    }

    private List<Text> line(IntermediateCheck check, BigDecimal deviation, @Nullable BigDecimal change) {
        Unit own = Unit.parse(check.getUnit());
        return List.of(
                text(check.getDate()),
                text(own.convert(check.getValue(), unit)),
                text(own.convert(check.getReference(), unit)),
                text(deviation),
                text(change),
                text(difference(check, check.getLimit())),
                MESSAGES.text(CheckHistory.passed(check) ? "pass" : "fail"));
    }

    private Plot chart(List<BigDecimal> deviations) {
        LocalDate first = checks.getFirst().getDate();
        double[] days = checks.stream()
                .mapToDouble(check -> ChronoUnit.DAYS.between(first, check.getDate()))
                .toArray();
        Text deviation = MESSAGES.text("deviation");
        String symbol = unit.difference().symbol();
        Plot plot = new Plot(
                        Axis.linear(MESSAGES.text("days", first)),
                        Axis.linear(language -> deviation.in(language) + (symbol.isEmpty() ? "" : " / " + symbol)))
                .points(
                        deviation,
                        days,
                        deviations.stream().mapToDouble(BigDecimal::doubleValue).toArray());
        for (int sign : new int[] {1, -1}) {
            plot.dashed(
                    MESSAGES.text(sign > 0 ? "limit.upper" : "limit.lower"),
                    days,
                    checks.stream()
                            .mapToDouble(check ->
                                    sign * difference(check, check.getLimit()).doubleValue())
                            .toArray());
        }
        return plot;
    }

    private BigDecimal difference(IntermediateCheck check, BigDecimal size) {
        return Unit.parse(check.getUnit()).difference().convert(size, unit.difference());
    }

    private static void remarks(Outline outline, List<IntermediateCheck> printed) {
        printed.stream()
                .filter(check -> check.getRemark() != null)
                .forEach(
                        check -> outline.fact(MESSAGES.text("print.remark", check.getDate()), text(check.getRemark())));
    }

    private static List<Text> row(
            Text label, List<IntermediateCheck> tests, Function<IntermediateCheck, @Nullable Object> value) {
        return Stream.concat(Stream.of(label), tests.stream().map(check -> text(value.apply(check))))
                .toList();
    }

    /** Leaves out a fact that has no value. */
    private static void fact(Outline outline, String key, @Nullable Object... parts) {
        String value = Stream.of(parts)
                .filter(Objects::nonNull)
                .map(Keys::text)
                .collect(Collectors.joining(" "))
                .strip();
        if (!value.isEmpty()) {
            outline.fact(MESSAGES.text(key), Text.of(value));
        }
    }

    private static Text text(@Nullable Object value) {
        return Text.of(Keys.text(value));
    }
}
