package org.etalon.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Column;
import org.etalon.table.Row;

/**
 * The columns of one of the readings in a form's row. Where a form has only one of the two, its point stands for the
 * other, except in a timed series and for a switch.
 *
 * @param repeat its number, from 1, among the readings of the row that have the same variant; 0 if it is alone
 */
record Pair(
        Optional<FormColumn> reference,
        Optional<FormColumn> indication,
        List<FormColumn> extras,
        Variant variant,
        int repeat) {

    /**
     * The readings that columns make. None if they are no table of readings.
     *
     * @param top the heading's first row, for refusals
     */
    static List<Pair> of(List<FormColumn> columns, Row top) {
        List<FormColumn> references = having(columns, Part.REFERENCE);
        List<FormColumn> indications = having(columns, Part.INDICATION);
        List<Variant> variants = variants(references, indications);
        if ((references.isEmpty() || indications.isEmpty()) && !standsAlone(columns, variants)) {
            return List.of();
        }
        Map<String, List<FormColumn>> extras = columns.stream()
                .filter(column -> !column.extra().isEmpty())
                .collect(Collectors.groupingBy(FormColumn::extra, LinkedHashMap::new, Collectors.toList()));
        List<Pair> pairs = new ArrayList<>();
        for (Variant variant : variants) {
            List<FormColumn> left = serving(references, variant, top);
            List<FormColumn> right = serving(indications, variant, top);
            int count = Math.max(left.size(), right.size());
            List<List<FormColumn>> further = extras.values().stream()
                    .map(same -> serving(same, variant, top))
                    .toList();
            Stream.concat(Stream.of(left, right), further.stream()).forEach(serving -> {
                if (serving.size() > 1 && serving.size() != count) {
                    throw Problems.of("form.unpaired", serving.size(), count).at(top.place());
                }
            });
            for (int i = 0; i < count; i++) {
                int at = i;
                pairs.add(new Pair(
                        nth(left, at),
                        nth(right, at),
                        further.stream()
                                .flatMap(serving -> nth(serving, at).stream())
                                .toList(),
                        variant,
                        count > 1 ? at + 1 : 0));
            }
        }
        for (FormColumn column : columns) {
            boolean value = references.contains(column)
                    || indications.contains(column)
                    || !column.extra().isEmpty();
            if (value && pairs.stream().noneMatch(pair -> pair.uses(column))) {
                throw top.cell(column.index()).error(Problems.text("form.noStroke"));
            }
        }
        return pairs;
    }

    boolean uses(FormColumn column) {
        return columns().anyMatch(own -> own == column);
    }

    Stream<FormColumn> columns() {
        return Stream.concat(Stream.concat(reference.stream(), indication.stream()), extras.stream());
    }

    /** Whether references alone, or indications alone, make a table: by their minutes, strokes or series. */
    private static boolean standsAlone(List<FormColumn> columns, List<Variant> variants) {
        List<FormColumn> points = having(columns, Part.POINT);
        if (points.isEmpty() || variants.isEmpty()) {
            return false;
        }
        return variants.stream().allMatch(variant -> variant.stroke() != Stroke.NONE || variant.series() > 0)
                || !having(columns, Part.STROKE).isEmpty()
                || points.getFirst().unit().equals("min")
                        && having(columns, Part.INDICATION).size() == 1;
    }

    /** The most detailed variants that a reference and an indication can share. */
    private static List<Variant> variants(List<FormColumn> references, List<FormColumn> indications) {
        List<Variant> left =
                references.stream().map(FormColumn::variant).distinct().toList();
        List<Variant> right =
                indications.stream().map(FormColumn::variant).distinct().toList();
        List<Variant> all = left.isEmpty() || right.isEmpty()
                ? Stream.concat(left.stream(), right.stream()).toList()
                : right.stream()
                        .flatMap(one -> left.stream().flatMap(other -> one.and(other).stream()))
                        .distinct()
                        .toList();
        return all.stream()
                .filter(variant -> all.stream().noneMatch(other -> !other.equals(variant) && variant.covers(other)))
                .toList();
    }

    /** The columns that fit a variant best, in the order of their numbers. Several must be repeats of one thing. */
    private static List<FormColumn> serving(List<FormColumn> columns, Variant variant, Row top) {
        List<FormColumn> covering = columns.stream()
                .filter(column -> column.variant().covers(variant))
                .toList();
        int detail = covering.stream()
                .mapToInt(column -> column.variant().detail())
                .max()
                .orElse(0);
        List<FormColumn> best = covering.stream()
                .filter(column -> column.variant().detail() == detail)
                .sorted(Comparator.comparingInt(FormColumn::count))
                .toList();
        for (FormColumn column : best) {
            FormColumn first = best.getFirst();
            if (!column.subject().equals(first.subject())) {
                throw Problems.of(
                                "form.different",
                                Column.letters(first.index()),
                                first.label(),
                                Column.letters(column.index()),
                                column.label())
                        .at(top.place());
            }
        }
        return best;
    }

    private static Optional<FormColumn> nth(List<FormColumn> columns, int index) {
        return columns.isEmpty() ? Optional.empty() : Optional.of(columns.get(index % columns.size()));
    }

    static List<FormColumn> having(List<FormColumn> columns, Part part) {
        return columns.stream().filter(column -> column.part() == part).toList();
    }
}
