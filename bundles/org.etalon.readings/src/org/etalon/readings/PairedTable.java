package org.etalon.readings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/** A form's table whose rows each hold the readings of one point: strokes, series, phases or repeats side by side. */
final class PairedTable implements FormTable {
    private record Values(
            Pair pair,
            @Nullable BigDecimal reference,
            @Nullable BigDecimal indication) {
        boolean isTaken() {
            return reference != null || indication != null;
        }
    }

    private final FormHeading heading;
    private final FormContext context;
    private final Collector collector;
    private final Supplier<Stream<Row>> rows;
    private final List<FormColumn> values;
    private final Set<FormColumn> shared;
    private final int firstValue;
    private final UnreadColumns unread;
    private final List<String> captions = new ArrayList<>();
    /** The last cell that was filled in each column that says something about its row, and is merged over several. */
    private final Map<Part, Cell> held = new EnumMap<>(Part.class);

    private @Nullable TableUnits units;

    /** @param rows those under the heading */
    PairedTable(FormHeading heading, FormContext context, Supplier<Stream<Row>> rows) {
        this.heading = heading;
        this.context = context;
        this.collector = context.collector();
        this.rows = rows;
        this.values = heading.values();
        this.shared = values.stream().filter(heading::isShared).collect(Collectors.toSet());
        this.firstValue = values.getFirst().index();
        List<FormColumn> used = Stream.concat(
                        heading.pairs().stream().flatMap(Pair::columns),
                        Stream.of(Part.values()).flatMap(part -> heading.column(part).stream()))
                .toList();
        this.unread = new UnreadColumns(heading, used, collector);
        for (int column = 0; column < firstValue; column++) {
            captions.add(heading.rows().getFirst().cell(column).text());
        }
    }

    @Override
    public boolean read(Row row) {
        if (row.cells().stream().limit(firstValue + 1).map(Cell::text).anyMatch(this::isSummary)) {
            return false;
        }
        boolean empty = values.stream().allMatch(column -> Words.isBlank(row.cell(column.index())));
        if (FormTable.isText(row, values)) {
            // An unused row of a table with merged captions still sets them for the rows below.
            if (empty && row.cell(0).isEmpty()) {
                takeCaptions(row);
                return true;
            }
            return false;
        }
        takeCaptions(row);
        if (empty && !held.containsKey(Part.POINT)) {
            return true;
        }
        Target target = context.target(heading.shapes(), heading.compares(), captions.reversed(), row);
        List<Values> readings =
                heading.pairs().stream().map(pair -> values(row, pair, target)).toList();
        point(row, target, readings).ifPresent(point -> readings.forEach(one -> add(row, target, point, one)));
        unread.see(row);
        return true;
    }

    @Override
    public void end() {
        unread.report();
    }

    private boolean isSummary(String caption) {
        return Words.isSummary(caption)
                && Targets.mentioned(caption, collector.targets().all()).isEmpty();
    }

    /** Captions and set points are merged over several rows, so an empty cell continues the one above. */
    private void takeCaptions(Row row) {
        for (int column = 0; column < firstValue; column++) {
            if (!row.cell(column).isEmpty()) {
                captions.set(column, row.cell(column).text());
            }
        }
        for (Part part : List.of(Part.POINT, Part.STROKE, Part.PHASE, Part.SERIES, Part.CYCLE)) {
            heading.column(part)
                    .map(column -> row.cell(column.index()))
                    .filter(cell -> !cell.isEmpty())
                    .ifPresent(cell -> held.compute(
                            part,
                            (key, earlier) -> part == Part.POINT
                                            && Words.part(cell.text()).isPresent()
                                    ? null
                                    : cell));
        }
    }

    /** A reading is left blank by its own cells; a column that it shares with others says nothing about that. */
    private Values values(Row row, Pair pair, Target target) {
        List<FormColumn> figures = Stream.concat(pair.reference().stream(), pair.indication().stream())
                .toList();
        List<FormColumn> own =
                figures.stream().filter(column -> !shared.contains(column)).toList();
        boolean blank = (own.isEmpty() ? figures : own)
                        .stream().allMatch(column -> Words.isBlank(row.cell(column.index())))
                && pair.extras().stream()
                        .allMatch(column -> heading.isShared(column) || Words.isBlank(row.cell(column.index())));
        if (blank
                || figures.stream().anyMatch(column -> row.cell(column.index()).isStruck())) {
            return new Values(pair, null, null);
        }
        return new Values(
                pair,
                number(row, pair.reference(), Part.REFERENCE, target),
                number(row, pair.indication(), Part.INDICATION, target));
    }

    private @Nullable BigDecimal number(Row row, Optional<FormColumn> column, Part part, Target target) {
        return column.isEmpty() ? null : units().number(row, column.get().source(collector.targets()), part, target);
    }

    private TableUnits units() {
        TableUnits known = units;
        if (known == null) {
            List<TableUnits.Source> sources = Stream.concat(values.stream(), heading.column(Part.POINT).stream())
                    .map(column -> column.source(collector.targets()))
                    .toList();
            known = context.units(sources, heading.unitColumns(), rows);
            units = known;
        }
        return known;
    }

    /** Most forms have no column for the point, which then is the value that was set. */
    private Optional<BigDecimal> point(Row row, Target target, List<Values> readings) {
        Cell stated = held.get(Part.POINT);
        if (stated != null) {
            return Optional.ofNullable(number(stated.row(), heading.column(Part.POINT), Part.POINT, target));
        }
        List<Values> taken = readings.stream().filter(Values::isTaken).toList();
        if (taken.isEmpty()) {
            return Optional.empty();
        }
        if (!heading.compares()) {
            throw Problems.of("point.missing").at(row.place());
        }
        Values first = taken.getFirst();
        boolean deviceWasSet = target.unit().equals(target.indicationUnit())
                && (shared.contains(first.pair().indication().orElseThrow())
                        || target.shape() == Target.Shape.REPEATS
                                && !shared.contains(first.pair().reference().orElseThrow())
                                && taken.size() > 1
                                && taken.stream()
                                        .allMatch(one -> Objects.equals(one.indication(), first.indication())));
        BigDecimal set = Objects.requireNonNull(deviceWasSet ? first.indication() : first.reference());
        Passes passes = collector.passes(target, phase(first.pair()));
        return Optional.of(
                heading.column(Part.STROKE).isPresent()
                                || heading.column(Part.SERIES).isPresent()
                                || heading.column(Part.CYCLE).isPresent()
                        ? passes.pointOf(set)
                        : passes.plannedNear(set).orElse(set));
    }

    private void add(Row row, Target target, BigDecimal point, Values values) {
        Pair pair = values.pair();
        Phase phase = phase(pair);
        Passes passes = collector.passes(target, phase);
        int series = pair.variant().series() > 0 ? pair.variant().series() : ordinal(Part.SERIES);
        Stroke stroke = stroke(row, target, pair, series > 0 ? passes.strokeOf(series) : Stroke.NONE);
        boolean listed = heading.column(Part.STROKE).isPresent();
        int cycle = listed && pair.repeat() > 0 ? pair.repeat() : pair.repeat() == 0 ? ordinal(Part.CYCLE) : 0;
        if (series > 0 && stroke != passes.strokeOf(series) && values.isTaken()) {
            collector.warn(row.place(), Problems.text("series.stroke", series));
        } else if (series == 0 && cycle > 0) {
            series = passes.series(cycle, stroke);
        } else if (series == 0 && listed) {
            collector.keepOrder(target, phase);
        }
        Reading reading = collector.add(target, phase, point, stroke, row);
        reading.setSeries(series);
        if (values.isTaken()) {
            fill(reading, row, target, values);
        }
    }

    private void fill(Reading reading, Row row, Target target, Values values) {
        BigDecimal reference = values.reference();
        BigDecimal indication = values.indication();
        if (heading.compares() || target.shape() == Target.Shape.TIMED) {
            Collector.fill(reading, reference, indication, row);
        } else if (target.isSwitch()) {
            Collector.fill(reading, reference != null ? reference : indication, null, row);
        } else if (reference == null || target.unit().equals(target.indicationUnit())) {
            Text doubt = Problems.text(reference == null ? "form.pointAsReference" : "form.pointAsIndication");
            collector.note(Finding.warning(
                    Problems.text("note", heading.rows().getFirst().place(), doubt), null));
            Collector.fill(
                    reading,
                    reference == null ? reading.getPoint() : reference,
                    indication == null ? reading.getPoint() : indication,
                    row);
        } else {
            throw Problems.of("form.needs.indication", target.name()).at(row.place());
        }
        for (FormColumn column : values.pair().extras()) {
            units().extra(row, column.source(collector.targets()), column.extra(), target, reading);
        }
    }

    private Phase phase(Pair pair) {
        Cell cell = held.get(Part.PHASE);
        return pair.variant()
                .phase()
                .orElseGet(() -> cell == null ? context.phase() : cell.blame(() -> collector.phase(cell.text())));
    }

    /** By the column's heading, by the row, or else by the series. */
    private Stroke stroke(Row row, Target target, Pair pair, Stroke ofSeries) {
        Cell cell = held.get(Part.STROKE);
        Stroke stroke = pair.variant().stroke();
        if (stroke == Stroke.NONE && cell != null) {
            stroke = Words.stroke(cell.text());
            if (stroke == Stroke.NONE) {
                throw cell.error(Problems.text("stroke.unknown", Problems.quoted(cell.text())));
            }
        }
        stroke = stroke == Stroke.NONE ? ofSeries : stroke;
        if (stroke == Stroke.NONE && target.shape() == Target.Shape.STROKES) {
            throw Problems.of("stroke.missing", target.name()).at(row.place());
        }
        return stroke;
    }

    /** The number of the row's series or cycle; 0 if it has none. */
    private int ordinal(Part part) {
        Cell cell = held.get(part);
        return cell == null ? 0 : cell.blame(() -> Passes.number(cell.text()));
    }
}
