package org.etalon.readings;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/** Notices which columns of a form's table hold something that is not read. */
final class UnreadColumns {
    private final FormHeading heading;
    private final Collector collector;
    private final Set<Integer> read = new HashSet<>();
    private final int firstValue;
    private final SortedMap<Integer, FormColumn> filled = new TreeMap<>();

    UnreadColumns(FormHeading heading, List<FormColumn> used, Collector collector) {
        this.heading = heading;
        this.collector = collector;
        this.firstValue = heading.values().getFirst().index();
        used.forEach(column -> read.add(column.index()));
        read.addAll(heading.unitColumns().keySet());
    }

    /** Takes in a row of readings. Before the first value stand captions, which name the item or count the rows. */
    void see(Row row) {
        for (Cell cell : row.cells()) {
            int index = cell.column();
            if (Words.isBlank(cell)
                    || read.contains(index)
                    || collector.mapping().ignores(index)) {
                continue;
            }
            FormColumn column =
                    index < heading.columns().size() ? heading.columns().get(index) : FormColumn.ignored(index);
            if (column.headings().isEmpty()) {
                if (index > firstValue && cell.isNumber()) {
                    collector.warn(cell.place(), Problems.text("cell.stray"));
                }
            } else if (index > firstValue || !heading.pairs().isEmpty() && cell.isNumber() && !isDerived(column)) {
                filled.put(index, column);
            }
        }
    }

    /** Results and remarks are to be expected in a form; any other column may be a reading under an unknown name. */
    void report() {
        Text place = heading.rows().getFirst().place();
        Map<Boolean, String> labels = filled.values().stream()
                .collect(Collectors.groupingBy(
                        UnreadColumns::isDerived, Collectors.mapping(FormColumn::label, Collectors.joining(", "))));
        labels.forEach((derived, list) -> {
            Text note =
                    Problems.text("note", place, Problems.text(derived ? "columns.derived" : "columns.unused", list));
            collector.note(derived ? Finding.info(note, null) : Finding.warning(note, null));
        });
        filled.clear();
    }

    private static boolean isDerived(FormColumn column) {
        return column.headings().stream().anyMatch(Words::isPassedOver);
    }
}
