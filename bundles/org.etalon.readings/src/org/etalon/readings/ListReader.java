package org.etalon.readings;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Row;
import org.etalon.table.Table;

/** Reads a table with one reading a row: the readings table, or any other through a {@link Mapping}. */
final class ListReader {
    /** What a row without an item holds, which may fit only one. */
    private record Content(boolean stroke, boolean series, boolean reference, boolean indication) {}

    private final ListColumns columns;
    private final Collector collector;
    private final Mapping mapping;
    private final Table table;
    private final TableUnits units;
    private final Map<Part, TableUnits.Source> numbers;
    private final Map<String, TableUnits.Source> extras;
    private final boolean seriesAreCycles;
    private final boolean captioned;
    private final Map<String, Boolean> summaries = new HashMap<>();
    private final Map<String, Stroke> strokes = new HashMap<>();
    private final Map<String, Phase> phases = new HashMap<>();
    private final Map<Content, List<Target>> fitting = new HashMap<>();
    private final Map<Passes, Reading> latest = new HashMap<>();
    private boolean timed = true;

    ListReader(ListColumns columns, Collector collector) {
        this.columns = columns;
        this.collector = collector;
        this.mapping = collector.mapping();
        this.table = columns.table();
        this.units = columns.units(collector);
        this.numbers = columns.numbers();
        this.extras = columns.extras(collector.targets());
        this.seriesAreCycles = seriesAreCycles();
        this.captioned =
                Stream.of(Part.ITEM, Part.POINT, Part.STROKE, Part.REFERENCE).anyMatch(columns::isFirst);
    }

    void read() {
        if (collector.targets().all().stream().noneMatch(Target::isSwitch) || !columns.gives(Part.REFERENCE)) {
            columns.require(Part.INDICATION);
        }
        int filtered = 0;
        for (Row row : table.rows()) {
            if (!columns.accepts(row)) {
                filtered++;
            } else if (isRemark(row)) {
                collector.warn(row.place(), Problems.text("row.remark"));
            } else if (isSummary(row)) {
                collector.warn(row.place(), Problems.text("row.summary"));
            } else if (columns.cell(row, Part.REFERENCE).isStruck()
                    || columns.cell(row, Part.INDICATION).isStruck()) {
                collector.warn(row.place(), Problems.text("row.struck"));
            } else {
                read(row);
            }
        }
        Text place = table.sheet().place();
        if (filtered > 0) {
            collector.inform(
                    place, Problems.text("rows.filtered", filtered, table.rows().size()));
        }
        if (seriesAreCycles) {
            collector.inform(place, Problems.text("series.cycles"));
        }
        if (!columns.gives(Part.POINT)) {
            collector.inform(place, Problems.text("point.inferred"));
        }
        columns.notes().forEach(collector::note);
    }

    /** A series has one direction, so a number that goes with both is a cycle's. */
    private boolean seriesAreCycles() {
        if (!columns.has(Part.SERIES) || !columns.has(Part.STROKE)) {
            return false;
        }
        Map<String, Stroke> ways = new HashMap<>();
        return table.rows().stream().filter(columns::accepts).anyMatch(row -> {
            Stroke stroke =
                    strokes.computeIfAbsent(columns.cell(row, Part.STROKE).text(), Words::stroke);
            String series = columns.cell(row, Part.SERIES).text();
            return !series.isEmpty() && stroke != Stroke.NONE && ways.computeIfAbsent(series, key -> stroke) != stroke;
        });
    }

    /** A row of totals or means, which says so where a point, a stroke or an item would stand. */
    private boolean isSummary(Row row) {
        Cell first = row.cell(0);
        return captioned
                && !first.isNumber()
                && summaries.computeIfAbsent(
                        first.text(),
                        text -> Words.isSummary(text)
                                && Targets.mentioned(text, collector.targets().all())
                                        .isEmpty());
    }

    /** A signature or a comment below the readings. */
    private static boolean isRemark(Row row) {
        Cell last = row.cell(row.size() - 1);
        return row.size() == 1 && !last.isNumber() && last.text().matches("(?s)#.*|.*[:：\\s].*");
    }

    private void read(Row row) {
        Target target = target(row);
        Cell when = columns.cell(row, Part.PHASE);
        Phase phase = when.blame(() -> phases.computeIfAbsent(when.text(), collector::phase));
        Passes passes = collector.passes(target, phase);
        boolean oneFigure = target.isSwitch() && (holds(row, Part.REFERENCE) || holds(row, Part.INDICATION));
        // Totals are compared with each other, and the flow only says at which point.
        boolean atPoint = target.total() && !columns.gives(Part.REFERENCE);
        BigDecimal reference =
                (oneFigure || atPoint || target.shape() == Target.Shape.TIMED) && !holds(row, Part.REFERENCE)
                        ? null
                        : number(row, Part.REFERENCE, target);
        BigDecimal indication = oneFigure && !holds(row, Part.INDICATION) ? null : number(row, Part.INDICATION, target);
        BigDecimal point = point(row, target, passes, reference, indication);
        Reading previous = latest.get(passes);
        if (previous != null && previous.getPoint().equals(point)) {
            // One object for a run of equal points saves a sixth of a long table's memory.
            point = previous.getPoint();
        }
        int series = seriesAreCycles ? 0 : ordinal(row, Part.SERIES);
        int cycle = ordinal(row, seriesAreCycles ? Part.SERIES : Part.CYCLE);
        Stroke stroke = stroke(row, target, passes, series, point);
        Reading reading = collector.add(target, phase, point, stroke, row);
        latest.put(passes, reading);
        reading.setSeries(series > 0 || cycle == 0 ? series : passes.series(cycle, stroke));
        Collector.fill(reading, atPoint ? point : reference, indication, row);
        if (atPoint) {
            target.checkReference(point, columns.cell(row, Part.POINT));
            reading.setReferenceTakenOver(true);
            collector.inform(Problems.text("reference.takenOver"));
        }
        extras.forEach((name, source) -> units.extra(row, source, name, target, reading));
        reading.setTime(time(row));
    }

    private Target target(Row row) {
        Targets targets = collector.targets();
        Cell cell = columns.cell(row, Part.ITEM);
        String stated = mapping.value(Part.ITEM);
        if (cell.isEmpty() && stated.isEmpty()) {
            List<Target> found = targets.all().size() == 1
                    ? targets.all()
                    : fitting.computeIfAbsent(
                            new Content(
                                    holds(row, Part.STROKE),
                                    holds(row, Part.SERIES),
                                    holds(row, Part.REFERENCE),
                                    holds(row, Part.INDICATION)),
                            this::fitting);
            if (found.size() != 1) {
                columns.require(Part.ITEM);
                throw cell.error(Problems.text("item.missing", Targets.names(targets.all())));
            }
            return found.getFirst();
        }
        Target target = cell.isEmpty() ? targets.named(stated) : cell.blame(() -> targets.named(cell.text()));
        if (!stated.isEmpty() && target != targets.named(stated)) {
            throw cell.error(Problems.text("item.other", target.name(), stated));
        }
        return target;
    }

    /** Readings that lack their stroke still fit the one item that compares, whose refusal then names what is missing. */
    private List<Target> fitting(Content content) {
        Targets targets = collector.targets();
        List<Target> found = new ArrayList<>();
        if (!content.stroke()) {
            found.addAll(targets.shaped(content.reference() ? Target.Shape.REPEATS : Target.Shape.TIMED));
            targets.all().stream()
                    .filter(target -> target.total() && target.due() && !found.contains(target))
                    .forEach(found::add);
        }
        if (content.stroke() || content.series() || found.isEmpty()) {
            found.addAll(targets.shaped(Target.Shape.STROKES));
        }
        return Targets.likeliest(found, content.reference() && content.indication());
    }

    /** Without a column of its own, the point is the value that was set: the reference, or else the indication. */
    private BigDecimal point(
            Row row, Target target, Passes passes, @Nullable BigDecimal reference, @Nullable BigDecimal indication) {
        if (columns.gives(Part.POINT)
                || reference == null
                || indication == null
                || target.isSwitch()
                || target.shape() == Target.Shape.TIMED) {
            return number(row, Part.POINT, target);
        }
        return passes.plannedNear(reference)
                .or(() -> passes.plannedNear(indication)
                        .filter(mark ->
                                target.unit().equals(target.indicationUnit()) && mark.compareTo(indication) == 0))
                .orElseGet(() -> passes.pointOf(reference));
    }

    private Stroke stroke(Row row, Target target, Passes passes, int series, BigDecimal point) {
        Cell cell = columns.cell(row, Part.STROKE);
        String text = text(row, Part.STROKE);
        boolean wanted = target.shape() == Target.Shape.STROKES;
        if (text.isEmpty() || text.equalsIgnoreCase("none")) {
            if (wanted && series == 0) {
                columns.require(Part.STROKE);
                throw cell.error(Problems.text("stroke.missing", target.name()));
            }
            return wanted ? passes.strokeOf(series) : Stroke.NONE;
        }
        if (!wanted) {
            throw cell.error(Problems.text("stroke.unwanted", target.name(), Problems.quoted(text)));
        }
        if (text.equals(Mapping.BY_ORDER)) {
            Reading previous = latest.get(passes);
            int move = previous == null ? 0 : point.compareTo(previous.getPoint());
            if (move == 0) {
                return previous == null ? Stroke.UP : previous.getStroke();
            }
            return move > 0 != passes.risesDownwards() ? Stroke.UP : Stroke.DOWN;
        }
        Stroke stroke = strokes.computeIfAbsent(text, Words::stroke);
        if (stroke == Stroke.NONE) {
            throw cell.error(Problems.text("stroke.unknown", Problems.quoted(text)));
        }
        if (series > 0 && stroke != passes.strokeOf(series)) {
            collector.warn(cell.place(), Problems.text("series.stroke", series));
        }
        return stroke;
    }

    /** 0 if the row has none. */
    private int ordinal(Row row, Part part) {
        String text = text(row, part);
        return text.isEmpty() ? 0 : columns.cell(row, part).blame(() -> Passes.number(text));
    }

    private boolean holds(Row row, Part part) {
        return !text(row, part).isEmpty();
    }

    private String text(Row row, Part part) {
        Cell cell = columns.cell(row, part);
        return Words.isBlank(cell) ? mapping.value(part) : cell.text();
    }

    private BigDecimal number(Row row, Part part, Target target) {
        TableUnits.Source source = numbers.get(part);
        if (source != null) {
            return units.number(row, source, part, target);
        }
        columns.require(part);
        BigDecimal number;
        try {
            Unit unit = target.unit(part);
            String stated = mapping.unit(part);
            number = Quantity.parse(mapping.value(part), stated.isEmpty() ? unit : Unit.parse(stated))
                    .to(unit)
                    .value();
        } catch (BadInputException e) {
            throw e.at(part.key());
        }
        if (part == Part.REFERENCE) {
            target.checkReference(number, row.cell(-1));
        }
        return number;
    }

    /** Results do not depend on times, so only a column that the user named is worth a refusal. */
    private @Nullable Instant time(Row row) {
        Cell time = columns.cell(row, Part.TIME);
        Cell date = columns.cell(row, Part.DATE);
        if (!timed || time.isEmpty()) {
            return null;
        }
        try {
            ZoneId zone = ZoneId.systemDefault();
            return (date.isEmpty() ? time.time(zone) : date.time(time, zone)).toInstant();
        } catch (BadInputException e) {
            if (mapping.columns().containsKey(Part.TIME)) {
                throw e;
            }
            timed = false;
            collector.warn(e.text(), Problems.text("time.dropped"));
            return null;
        }
    }
}
