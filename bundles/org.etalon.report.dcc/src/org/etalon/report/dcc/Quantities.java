package org.etalon.report.dcc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.model.budget.UnitSource;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.report.certificate.Certificate;

/**
 * Writes results with their uncertainties, limits and verdicts.
 *
 * @param writer writes values as a single one, or as a list
 */
record Quantities(Certificate certificate, BiConsumer<Series, Tag> writer) {

    private static final Messages MESSAGES = Messages.of(Quantities.class);

    static String refType(String name) {
        return "etalon_" + name.strip().replaceAll("\\s+", "_");
    }

    /** @param judged for each figure, the one that is compared with the limit */
    void add(Tag parent, List<Figure> figures, List<Figure> judged) {
        Figure first = figures.getFirst();
        Tag quantity =
                quantity(parent, first.quantity().equals("error") ? Results.ERROR : refType(first.quantity()), figures);
        List<Tolerance> limits = judged.stream()
                .flatMap(figure -> Stream.ofNullable(figure.tolerance()))
                .toList();
        boolean limited = limits.size() == figures.size();
        boolean outside = figures.stream().anyMatch(Figure::outsideScope);
        if (limited || outside) {
            Tag meta = quantity.add("measurementMetaData");
            if (limited) {
                limits(meta.add("metaData"), first, judged, limits);
            }
            if (outside) {
                meta.add("metaData")
                        .refType("etalon_accreditedScope")
                        .words("declaration", MESSAGES.text("inScope"))
                        .with(
                                "validXMLList",
                                figures.stream()
                                        .map(figure -> String.valueOf(!figure.outsideScope()))
                                        .collect(Collectors.joining(" ")));
            }
        }
        List<Figure> restated = figures.stream()
                .flatMap(figure -> Stream.ofNullable(figure.also()))
                .toList();
        if (restated.size() == figures.size()) {
            quantity(parent, refType(first.quantity()) + "_restated", restated);
        }
    }

    private Tag quantity(Tag parent, String refType, List<Figure> figures) {
        Figure first = figures.getFirst();
        List<Uncertainty> stated = figures.stream()
                .filter(figure -> !certificate.isVerification())
                .flatMap(figure -> Stream.ofNullable(figure.uncertainty()))
                .toList();
        List<Text> notes = new ArrayList<>();
        if (!first.printedUnit().equals(first.unit())) {
            notes.add(MESSAGES.text("printedUnit", first.printedUnit()));
        }
        if (stated.stream().anyMatch(Uncertainty::isRaised)) {
            notes.add(MESSAGES.text("raised"));
        }
        Tag quantity = parent.add("quantity")
                .refType(refType)
                .words("name", first.label())
                .anyWords("description", Text.list(notes));
        writer.accept(
                new Series(
                        unitOf(first),
                        figures.stream()
                                .map(certificate::reported)
                                .map(Numbers::parse)
                                .toList(),
                        stated.size() == figures.size() ? stated : List.of()),
                quantity);
        return quantity;
    }

    /** A temperature among these results is a difference. */
    private static Unit unitOf(Figure figure) {
        Unit unit = Unit.parse(figure.unit());
        return figure.result().getUnitOf() != UnitSource.FIXED
                        || List.of("error", "hysteresis", "repeatability", "drift")
                                .contains(figure.quantity())
                ? unit.difference()
                : unit;
    }

    /** Without a decision rule the limits stand alone, with no verdict. */
    private void limits(Tag meta, Figure first, List<Figure> judged, List<Tolerance> limits) {
        List<Verdict> verdicts =
                judged.stream().flatMap(figure -> figure.verdict().stream()).toList();
        boolean decided = verdicts.size() == limits.size();
        meta.refType(decided ? "basic_conformity" : "etalon_limits");
        if (decided) {
            meta.with(
                    first.point() == null ? "conformity" : "conformityXMLList",
                    verdicts.stream().map(Quantities::word).collect(Collectors.joining(" ")));
        }
        Tag data = meta.add("data");
        bounds(data, "tolerance", first, limits, limit -> 0);
        if (decided && limits.stream().allMatch(limit -> limit.decision() != null)) {
            bounds(data, "acceptance", first, limits, Quantities::guardBand);
        }
    }

    static String word(Verdict verdict) {
        return verdict == Verdict.PASS ? "pass" : "fail";
    }

    private static double guardBand(Tolerance limit) {
        return limit.limit() - Objects.requireNonNull(limit.decision()).acceptanceLimit();
    }

    /** A result without a sign has no lower limit below zero. */
    private void bounds(Tag data, String kind, Figure first, List<Tolerance> limits, ToDoubleFunction<Tolerance> band) {
        if (first.result().isSigned() || limits.stream().allMatch(limit -> limit.lower() > 0)) {
            bound(
                    data,
                    kind,
                    "Lower",
                    first,
                    limits.stream()
                            .map(limit -> limit.lower() + band.applyAsDouble(limit))
                            .toList());
        }
        bound(
                data,
                kind,
                "Upper",
                first,
                limits.stream()
                        .map(limit -> limit.upper() - band.applyAsDouble(limit))
                        .toList());
    }

    private void bound(Tag data, String kind, String side, Figure first, List<Double> values) {
        if (values.stream().allMatch(Double::isFinite)) {
            writer.accept(
                    Series.of(
                            unitOf(first),
                            values.stream()
                                    .map(value -> Numbers.parse(Numbers.text(value, 6)))
                                    .toList()),
                    data.add("quantity")
                            .refType("basic_" + kind + "Limit" + side)
                            .words("name", MESSAGES.text(kind + side)));
        }
    }
}
