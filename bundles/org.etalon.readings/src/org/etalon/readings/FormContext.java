package org.etalon.readings;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.model.calibration.Phase;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Label;
import org.etalon.table.Row;
import org.etalon.table.Sheet;

/** What the titles and captions that a form has shown so far say about the next readings. */
final class FormContext {
    private final Collector collector;
    private final String sheetName;
    private final Map<Target, String> titles = new HashMap<>();
    private String title = "";
    private String phase;
    private String unit = "";

    FormContext(Sheet sheet, Collector collector) {
        this.collector = collector;
        this.sheetName = sheet.name();
        this.phase = Words.phase(sheetName).isPresent() ? sheetName : "";
    }

    Collector collector() {
        return collector;
    }

    /** Takes in a row that is neither a heading nor readings. */
    void see(Row row) {
        List<String> texts = row.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
        String line = String.join(" ", texts);
        if (!row.statedUnit().isEmpty()) {
            unit = row.statedUnit();
        }
        if (Words.phase(line).isPresent()) {
            phase = line;
        }
        boolean caption = line.matches("(?s).*[:：].*") || texts.size() > 2;
        if (Targets.mentioned(line, collector.targets().all()).isPresent()
                || !caption && Words.phase(line).isEmpty()) {
            title = line;
            Label label = Label.of(line);
            unit = label.hasKnownUnit() ? label.unit() : unit;
        }
    }

    Phase phase() {
        return collector.phase(phase);
    }

    /**
     * The item that readings of one of these shapes belong to.
     *
     * @param compared whether they have both a reference and an indication
     * @param captions the texts beside the readings, which count before the title; the nearest first
     */
    Target target(List<Target.Shape> shapes, boolean compared, List<String> captions, Row row) {
        Targets targets = collector.targets();
        Target.Shape shape = shapes.getFirst();
        List<Target> candidates =
                shapes.stream().flatMap(one -> targets.shaped(one).stream()).toList();
        String stated = collector.mapping().value(Part.ITEM);
        Optional<Target> named = Stream.concat(captions.stream(), Stream.of(title, sheetName))
                .flatMap(text -> Targets.mentioned(text, candidates).stream())
                .findFirst();
        if (!stated.isEmpty()) {
            Target target = targets.named(stated);
            if (named.isPresent() && named.get() != target) {
                throw Problems.of("item.other", named.get().name(), stated).at(row.place());
            }
            if (!shapes.contains(target.shape())) {
                throw Problems.of("form.needs." + target.shape(), stated).at(row.place());
            }
            return target;
        }
        if (candidates.isEmpty()) {
            throw Problems.of("form.unfit." + shape, Targets.names(targets.all()))
                    .at(row.place());
        }
        List<Target> likeliest = Targets.likeliest(candidates, compared);
        if (named.isEmpty() && likeliest.size() > 1) {
            throw Problems.of("form.noItem", Targets.names(likeliest)).at(row.place());
        }
        Target target = named.orElse(likeliest.getFirst());
        String earlier = titles.put(target, title);
        if (earlier != null && !earlier.equals(title) && Words.phase(phase).isEmpty()) {
            collector.warn(
                    row.place(),
                    Problems.text("form.joined", Problems.quoted(title), Problems.quoted(earlier), target.name()));
        }
        return target;
    }

    /** How to read a table's numbers, under the unit that the form has stated so far. */
    TableUnits units(List<TableUnits.Source> sources, Map<Integer, String> unitColumns, Supplier<Stream<Row>> rows) {
        return new TableUnits(sources, unitColumns, unit, rows, collector);
    }

    /** Refuses a row without a unit, beside one in another unit than the record's, unless the form states one for all. */
    void requireSameUnit(String beside, Target target, Row row) {
        Unit other = Unit.parseLike(beside, target.unit());
        if (unit.isEmpty()
                && collector.mapping().units().isEmpty()
                && target.unit().equals(target.indicationUnit())
                && !other.equals(target.unit())) {
            throw Problems.of("unit.either", other.label(), target.unit().label())
                    .at(row.place());
        }
    }

    /** A number of a table whose rows each have their own unit. */
    BigDecimal number(Cell cell, Part part, String headingUnit, Target target) {
        return units(List.of(), Map.of(), Stream::empty)
                .number(cell.row(), new TableUnits.Source(cell.column(), part, headingUnit), part, target);
    }
}
