package org.etalon.report.dcc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/**
 * Finds a DCC's tables. PTB puts the results from before an adjustment into a condition of that status. Where such a
 * condition holds no table, it speaks of the results beside it.
 */
final class Tables {

    private static final String CONDITIONS = "influenceConditions/influenceCondition";

    private Tables() {}

    static List<DccTable> of(Branch root) {
        List<DccTable> tables = new ArrayList<>();
        for (Branch all : root.all("measurementResults")) {
            boolean before = conditions(all, List.of(), tables);
            all.all("measurementResult").forEach(measurement -> measurement(measurement, before, tables));
        }
        return List.copyOf(tables);
    }

    private static void measurement(Branch measurement, boolean adjustedSince, List<DccTable> tables) {
        Text own = measurement.words("name");
        boolean before = conditions(measurement, List.of(own), tables) || adjustedSince;
        for (Branch result : measurement.all("results/result")) {
            Stream<Text> states = measurement.all(CONDITIONS).stream()
                    .filter(condition -> !condition.text("status").isEmpty() && !holdsTable(condition))
                    .map(condition -> condition.words("name"));
            read(
                    result,
                    Stream.concat(Stream.of(own, result.words("name")), states).toList(),
                    before,
                    tables);
        }
    }

    /** Adds the tables in an element's conditions, and says whether its own results are from before an adjustment. */
    private static boolean conditions(Branch holder, List<Text> names, List<DccTable> tables) {
        boolean before = false;
        for (Branch condition : holder.all(CONDITIONS)) {
            String status = condition.text("status");
            if (!status.isEmpty() && holdsTable(condition)) {
                read(
                        condition,
                        Stream.concat(names.stream(), Stream.of(condition.words("name")))
                                .toList(),
                        status.startsWith("before"),
                        tables);
                before |= status.startsWith("after");
            } else {
                before |= status.startsWith("before");
            }
        }
        return before;
    }

    private static boolean holdsTable(Branch condition) {
        List<DccTable> inside = new ArrayList<>();
        read(condition, List.of(condition.words("name")), false, inside);
        return inside.stream().anyMatch(DccTable::hasCorrections);
    }

    private static void read(Branch holder, List<Text> names, boolean before, List<DccTable> tables) {
        Text name = language -> Text.list(names.stream()
                        .map(part -> part.in(language))
                        .filter(part -> !part.isEmpty())
                        .distinct()
                        .map(Text::of)
                        .toList())
                .in(language);
        try {
            holder.all("data").forEach(data -> table(data, name, before, tables));
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    private static void table(Branch holder, Text name, boolean adjustedSince, List<DccTable> tables) {
        boolean before = conditions(holder, List.of(name), tables) || adjustedSince;
        for (Branch quantity : holder.all("quantity")) {
            before |= conditions(quantity, List.of(name), tables);
        }
        List<DccColumn> columns = new ArrayList<>();
        for (Branch child : holder.children()) {
            if (child.name().equals("quantity") || child.name().equals("list") && isColumn(child)) {
                QuantityReader.read(child).ifPresent(columns::add);
            } else if (child.name().equals("list")) {
                table(child, name, before, tables);
            }
        }
        if (!columns.isEmpty()) {
            tables.add(new DccTable(name, before, List.copyOf(columns)));
        }
    }

    /** A list is a column if its quantities have no names and types of their own, and otherwise a table. */
    private static boolean isColumn(Branch list) {
        return list.all("list").isEmpty()
                && list.all("quantity").stream()
                        .allMatch(
                                quantity -> QuantityReader.name(quantity).get().isEmpty()
                                        && !quantity.element().hasAttribute("refType"));
    }
}
