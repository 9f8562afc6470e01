package org.etalon.readings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.table.Column;
import org.etalon.table.Label;

/**
 * A column of a form's table, as its stacked headings describe it.
 *
 * @param headings from the top down, with a group's heading over each of its columns
 * @param part null for a column that is not read, and for one of extra values
 * @param extra the name of the extra value that it holds, or empty
 * @param unit empty if no heading gives one
 */
record FormColumn(
        int index, List<String> headings, @Nullable Part part, String extra, Variant variant, String unit) {
    /** The parts that say something about each reading of their row. */
    private static final List<Part> OF_ROW = List.of(Part.STROKE, Part.PHASE, Part.SERIES, Part.CYCLE);

    static FormColumn of(int index, List<String> headings, Targets targets) {
        String unit =
                headings.stream().flatMap(heading -> unitOf(heading).stream()).reduce("", (upper, lower) -> lower);
        String extra = headings.stream()
                .flatMap(heading -> targets.extra(heading).stream())
                .reduce("", (upper, lower) -> lower);
        // "Error before tap" is a result, though "previous error" is the name of a value.
        if (targets.likeness(extra) != null && headings.stream().anyMatch(Words::isPassedOver)) {
            extra = "";
        }
        Variant variant = Variant.of(headings);
        return new FormColumn(
                index, headings, extra.isEmpty() ? part(headings, variant, unit, targets) : null, extra, variant, unit);
    }

    /** A column that the user does not want read. */
    static FormColumn ignored(int index) {
        return new FormColumn(index, List.of(), null, "", Variant.ANY, "");
    }

    private static @Nullable Part part(List<String> headings, Variant variant, String unit, Targets targets) {
        for (Part part : OF_ROW) {
            if (headings.size() == 1 && part.field().matches(headings.getFirst()) && variant.equals(Variant.ANY)) {
                return part;
            }
        }
        if (headings.stream()
                .anyMatch(heading -> Words.isPassedOver(heading)
                        || Words.isBeforeTap(heading)
                        || targets.isAmbient(heading)
                        || Words.unitOwner(heading).isPresent())) {
            return null;
        }
        Part part = null;
        for (String heading : headings) {
            Optional<Part> named = Words.part(heading);
            if (named.isPresent() && (part == null || named.get() != Part.INDICATION)) {
                part = named.get();
            }
        }
        if (part == null
                && (!variant.equals(Variant.ANY)
                        || !isNumbered(headings) && Words.isValue(String.join(" | ", headings)))) {
            return Part.INDICATION;
        }
        return part == null && unit.equals("min") ? Part.POINT : part;
    }

    /** Whatever stands where a unit would is taken for one, so that a misspelt unit is refused and not overlooked. */
    static Optional<String> unitOf(String heading) {
        Label bare = Label.of("(" + heading + ")");
        if (bare.hasKnownUnit() && Variant.of(List.of(heading)).equals(Variant.ANY)) {
            return Optional.of(bare.unit());
        }
        // "M1 (up) (kPa)" and "Indication (up, kPa)" have a word before their unit.
        String unit = Label.of(heading).unit();
        String last = unit.replaceFirst("^.*(?:[)\\]] */? *[(\\[]|, *)", "");
        if (!Label.of("(" + unit + ")").hasKnownUnit()
                && Label.of("(" + last + ")").hasKnownUnit()) {
            return Optional.of(last);
        }
        boolean word = !Variant.of(List.of(unit)).equals(Variant.ANY) && !unit.equals("m3")
                || Words.part(unit).isPresent()
                || Words.isOrdinal(unit)
                || Words.isBeforeTap(unit);
        return unit.isEmpty() || word ? Optional.empty() : Optional.of(unit);
    }

    private static boolean isNumbered(List<String> headings) {
        return !headings.isEmpty()
                && headings.stream().noneMatch(Words::isPassedOver)
                && Words.isOrdinal(headings.getLast());
    }

    FormColumn as(Part other) {
        return new FormColumn(index, headings, other, extra, variant, unit);
    }

    /** Whether its lowest heading is the number of a repeat. */
    boolean numbered() {
        return isNumbered(headings);
    }

    /** The number of the repeat or the cycle that its headings name; 0 if they name none. */
    int count() {
        return variant.series() > 0 ? 0 : names().mapToInt(Words::count).max().orElse(0);
    }

    /** Whose values it holds. Two columns are repeats of each other only if this is the same. */
    String subject() {
        return names().map(Words::subject).collect(Collectors.joining());
    }

    String label() {
        return headings.isEmpty()
                ? Column.letters(index)
                : Problems.quoted(String.join(" ", headings).replace('\n', ' '));
    }

    TableUnits.Source source(Targets targets) {
        return new TableUnits.Source(index, extra.isEmpty() ? part : targets.likeness(extra), unit);
    }

    private Stream<String> names() {
        return headings.stream()
                .map(heading -> unitOf(heading)
                        .map(own -> heading.replaceFirst("(?s)(.*)" + Pattern.quote(own), "$1"))
                        .orElse(heading));
    }
}
