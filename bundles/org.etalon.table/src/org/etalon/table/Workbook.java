package org.etalon.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** Gathers the worksheets that a reader finds, whatever the format, and keeps those that the user wants. */
final class Workbook {
    private record Worksheet(String name, boolean hidden, Optional<SheetBuilder> cells) {}

    private final String file;
    private final ReadOptions options;
    private final List<Worksheet> all = new ArrayList<>();
    private long characters;

    Workbook(String file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    Text place() {
        return Text.of(file);
    }

    /** Announces the next worksheet, and gives the place for its cells if they are to be read. */
    Optional<SheetBuilder> next(String name, boolean hidden) {
        if (!all.isEmpty()) {
            all.getLast().cells().ifPresent(previous -> characters = previous.characters());
        }
        String wanted = options.sheet();
        boolean read = wanted == null
                ? !hidden
                : wanted.equalsIgnoreCase(name) || wanted.equals(String.valueOf(all.size() + 1));
        Optional<SheetBuilder> cells =
                read ? Optional.of(new SheetBuilder(name, placeOf(name), options, characters)) : Optional.empty();
        all.add(new Worksheet(name, hidden, cells));
        return cells;
    }

    /** The worksheets that were read. The first that is not empty says which were hidden. */
    List<Sheet> sheets() {
        List<Worksheet> read =
                all.stream().filter(sheet -> sheet.cells().isPresent()).toList();
        String wanted = options.sheet();
        if (wanted != null) {
            // A worksheet that is called 2 wins over the second.
            return List.of(build(read.stream()
                    .min(Comparator.comparing(sheet -> !sheet.name().equalsIgnoreCase(wanted)))
                    .orElseThrow(() ->
                            Problems.of("xlsx.noSheet", wanted, names(all)).at(place()))));
        }
        List<Sheet> sheets = read.stream()
                .map(this::build)
                .filter(sheet -> !sheet.rows().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        List<Worksheet> hidden = all.stream().filter(Worksheet::hidden).toList();
        if (!hidden.isEmpty() && !sheets.isEmpty()) {
            sheets.set(0, sheets.getFirst().noting(Problems.warning(place(), "sheets.hidden", names(hidden))));
        }
        return sheets;
    }

    /** The libraries report damage by all kinds of exceptions. */
    BadInputException damaged(Exception cause) {
        return cause instanceof BadInputException refusal
                ? refusal
                : Problems.of("xlsx.damaged", Problems.excerpt(String.valueOf(cause.getMessage())))
                        .at(place());
    }

    private Sheet build(Worksheet sheet) {
        return sheet.cells().orElseThrow().build(all.size() == 1 ? place() : placeOf(sheet.name()), false);
    }

    private Text placeOf(String name) {
        return Problems.text("place.sheet", file, name);
    }

    private static String names(List<Worksheet> sheets) {
        return sheets.stream().map(Worksheet::name).collect(Collectors.joining(", "));
    }
}
