package org.etalon.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.base.Text;

/** A table's columns, and which of them holds each field. */
record Columns(List<Column> all, Map<Field, Integer> indexes) {
    static final Columns NONE = new Columns(List.of(), Map.of());
    private static final int LISTED = 20;

    static Columns of(Heading heading, List<Field> fields) {
        List<Label> labels = heading.labels();
        List<String> outerUnits = heading.outerUnits();
        List<Column> all = new ArrayList<>();
        for (Label label : labels) {
            boolean hasUnit = !label.unit().isEmpty() && fields.stream().noneMatch(field -> field.matchesWhole(label));
            all.add(new Column(
                    all.size(),
                    label.text(),
                    hasUnit ? label.name() : label.text(),
                    hasUnit ? label.unit() : outerUnits.get(all.size())));
        }
        Map<Field, Integer> indexes = new HashMap<>();
        for (Field field : fields) {
            List<Column> found = IntStream.range(0, labels.size())
                    .filter(i -> holds(labels.get(i), field, fields))
                    .mapToObj(all::get)
                    .toList();
            if (found.isEmpty() && field.isRequired()) {
                throw Problems.of("column.missing", field.name(), headings(all)).at(heading.place());
            }
            if (!found.isEmpty()) {
                indexes.put(field, only(found, field.name(), heading.place()).index());
            }
        }
        return new Columns(List.copyOf(all), indexes);
    }

    private static boolean holds(Label label, Field field, List<Field> fields) {
        return field.matchesWhole(label)
                || field.matches(label) && fields.stream().noneMatch(f -> f.matchesWhole(label));
    }

    /** Of several columns, one that bears the very name wins over aliases and other letter cases: u beside U. */
    private static Column only(List<Column> found, String name, Text place) {
        List<Column> exact =
                found.stream().filter(column -> column.name().equals(name)).toList();
        if (found.size() > 1 && exact.size() != 1) {
            throw Problems.of(
                            "column.twice",
                            name,
                            Column.letters(found.get(0).index()),
                            Column.letters(found.get(1).index()))
                    .at(place);
        }
        return found.size() > 1 ? exact.getFirst() : found.getFirst();
    }

    private static String headings(List<Column> columns) {
        return columns.stream()
                .filter(column -> !column.heading().isEmpty())
                .limit(LISTED)
                .map(column -> Problems.excerpt(column.heading()))
                .collect(Collectors.joining(", "));
    }

    /** The first few columns by their labels. */
    static String list(List<Column> columns) {
        return columns.stream()
                .limit(LISTED)
                .map(column -> Problems.excerpt(column.label()))
                .collect(Collectors.joining(", ", "", columns.size() > LISTED ? ", …" : ""));
    }

    int indexOf(Field field) {
        return indexes.getOrDefault(field, -1);
    }

    Optional<Column> at(int index) {
        return index >= 0 && index < all.size() ? Optional.of(all.get(index)) : Optional.empty();
    }

    Column named(String reference, Text place) {
        String key = Label.key(reference);
        List<Predicate<Column>> ways = List.of(
                column -> Column.reference(column.index()).equals(reference),
                column -> Label.key(column.heading()).equals(key),
                column -> Label.key(column.name()).equals(key),
                column -> Label.key(Column.letters(column.index())).equals(key),
                column -> String.valueOf(column.index() + 1).equals(key));
        for (Predicate<Column> way : ways) {
            List<Column> found = all.stream().filter(way).toList();
            if (!found.isEmpty() && !key.isEmpty()) {
                return only(found, reference, place);
            }
        }
        throw Problems.of("column.missing", reference, headings(all)).at(place);
    }
}
