package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Plan.Slot;
import org.etalon.calibration.PointEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.ui.calibration.Sheet.Spot;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/**
 * A section as the specifications' record forms lay it out, with each point's results beside its readings. Strokes, or
 * the series that a procedure lists, stand side by side; a few repeats run from left to right; more run downwards.
 */
final class RecordFormGrid {

    private static final Messages MESSAGES = Messages.of(RecordFormGrid.class);
    private static final int MOST_ACROSS = 10;

    /** @param index of the reading; or, with repeats across, of the entry */
    private record Row(BigDecimal point, int index) {}

    /** All that the columns depend on, besides the units. */
    private record Layout(
            boolean numbered,
            boolean compared,
            int across,
            List<Integer> series,
            List<Entry> entries,
            List<Result> results) {}

    private final CalibrationEditor editor;
    private final Section section;
    private final Grid<Row> grid;
    private final Map<Integer, Function<Row, Spot>> spots = new LinkedHashMap<>();
    private Sheet sheet;
    private List<Row> rows = List.of();
    private Map<BigDecimal, PointEvaluation> results = Map.of();
    private Layout layout = new Layout(false, false, -1, List.of(), List.of(), List.of());

    RecordFormGrid(Composite parent, CalibrationEditor editor, Section section) {
        this.editor = editor;
        this.section = section;
        sheet = new Sheet(section, editor.takenOver);
        Composite holder = Widgets.grow(Widgets.row(parent, 1));
        grid = new Grid<Row>(holder, editor.edits(), () -> rows)
                .whenEmpty(MESSAGES.get("noPoints"))
                .enterMoves(this::next);
        Bound.attach(holder, new Bound() {
            @Override
            public void refresh() {
                arrange();
            }

            @Override
            public boolean reveal(Object place) {
                return show(place);
            }
        });
    }

    int fullHeight() {
        return grid.fullHeight();
    }

    private void arrange() {
        sheet = new Sheet(section, editor.takenOver);
        results = new HashMap<>();
        editor.evaluation(section)
                .ifPresent(item -> item.points().forEach(point -> results.put(Plan.canonical(point.point()), point)));
        int most = sheet.points().stream().mapToInt(sheet::count).max().orElse(1);
        boolean across =
                !section.hasStrokes() && !section.hasSeries() && !section.isTimed() && most > 1 && most <= MOST_ACROSS;
        Layout now = new Layout(
                most > 1,
                section.item().getResults().stream().anyMatch(result -> LastTime.has(section, result)),
                across ? most : 0,
                section.hasSeries() ? sheet.series() : List.of(),
                sheet.entries(),
                Records.results(section.record(), section.item()));
        ToIntFunction<BigDecimal> height = point -> across
                ? now.entries().size()
                : section.hasSeries() ? sheet.plan().repeats() : sheet.count(point);
        rows = sheet.points().stream()
                .flatMap(point -> IntStream.range(0, height.applyAsInt(point)).mapToObj(index -> new Row(point, index)))
                .toList();
        if (!now.equals(layout)) {
            layout = now;
            grid.columns(columns());
        }
    }

    private List<Column<Row>> columns() {
        List<Column<Row>> columns = new ArrayList<>();
        spots.clear();
        columns.add(new Column<Row>(section.pointTitle(), 56, Row::point).right());
        if (layout.across() > 0) {
            addRepeats(columns);
        } else if (section.hasSeries()) {
            layout.series().forEach(number -> addSeries(columns, number));
        } else {
            if (layout.numbered()) {
                columns.add(new Column<Row>(MESSAGES.get("number"), 36, row -> row.index() + 1).centre());
            }
            for (Stroke stroke : sheet.strokes()) {
                String group = stroke == Stroke.NONE ? "" : MESSAGES.get("stroke." + stroke.name());
                layout.entries()
                        .forEach(entry -> add(
                                columns,
                                section.heading(entry),
                                group,
                                row -> new Spot(new Slot(row.point(), stroke, row.index()), entry)));
            }
        }
        layout.results().stream()
                .filter(result -> result.getScope() != ResultScope.ITEM && !result.isAuxiliary())
                .forEach(result -> addResult(columns, result));
        return columns;
    }

    private void addRepeats(List<Column<Row>> columns) {
        List<Entry> entries = layout.entries();
        boolean oneUnit =
                entries.stream().map(entry -> entry.unit(section)).distinct().count() == 1;
        List<String> names = entries.stream()
                .map(entry -> oneUnit ? section.title(entry) : section.heading(entry))
                .toList();
        columns.add(new Column<Row>(MESSAGES.get("readOn"), oneUnit ? 85 : 150, row -> names.get(row.index())));
        String group = Section.titled(MESSAGES.get("readings"), oneUnit ? section.unit() : "");
        IntStream.range(0, layout.across())
                .forEach(index -> add(
                        columns,
                        String.valueOf(index + 1),
                        group,
                        row -> new Spot(new Slot(row.point(), Stroke.NONE, index), entries.get(row.index()))));
    }

    private void addSeries(List<Column<Row>> columns, int number) {
        Stroke stroke = sheet.plan().strokeOf(number);
        boolean oneUnit =
                layout.entries().stream().allMatch(entry -> entry.unit(section).equals(section.unit()));
        String group = "M" + number + (stroke == Stroke.NONE ? "" : " " + MESSAGES.get("stroke." + stroke.name()));
        for (Entry entry : layout.entries()) {
            add(
                    columns,
                    oneUnit ? section.title(entry) : section.heading(entry),
                    group,
                    row -> new Spot(sheet.plan().slot(row.point(), number, row.index()), entry));
        }
    }

    private void add(List<Column<Row>> columns, String title, String group, Function<Row, Spot> spot) {
        spots.put(columns.size(), spot);
        columns.add(new Column<Row>(title, 60, row -> sheet.get(spot.apply(row)))
                .group(group)
                .right()
                .edit((row, text) -> sheet.set(spot.apply(row), Values.decimal(text)))
                .hint(row -> sheet.has(spot.apply(row).slot()) ? "" : "–")
                .muted(row -> isTakenOver(spot.apply(row)))
                .mark(row -> mark(spot.apply(row)))
                .tip(row -> tip(spot.apply(row))));
    }

    private boolean isTakenOver(Spot spot) {
        Reading reading = sheet.reading(spot.slot());
        return reading != null && spot.entry().isTakenOver(reading);
    }

    private String tip(Spot spot) {
        Reading reading = sheet.reading(spot.slot());
        return reading == null ? "" : isTakenOver(spot) ? MESSAGES.get("takenOver") : ReadingList.provenance(reading);
    }

    /** Of a reading that lacks a figure, only the empty cell is marked. Each stroke that is beyond its limit is. */
    private @Nullable Mark mark(Spot spot) {
        Reading reading = sheet.reading(spot.slot());
        if (reading == null) {
            return null;
        }
        Mark found = editor.markAt(reading);
        if (found != null) {
            return isMissing(reading, spot.entry())
                            || layout.entries().stream().noneMatch(entry -> isMissing(reading, entry))
                    ? found
                    : null;
        }
        return Stream.<PointEvaluation>ofNullable(results.get(spot.slot().point()))
                .flatMap(point -> point.figures().stream())
                .filter(figure -> figure.stroke() != Stroke.NONE
                        && figure.stroke() == spot.slot().stroke()
                        && figure.exceedsLimit())
                .findFirst()
                .<@Nullable Mark>map(figure -> Mark.warning(figure.label().get() + ": " + FigureText.excess(figure)))
                .orElse(null);
    }

    private static boolean isMissing(Reading reading, Entry entry) {
        return entry.of(reading) == null && !entry.isOptional();
    }

    private void addResult(List<Column<Row>> columns, Result result) {
        String title = Section.titled(
                Labels.text(result.getLabel(), result.getQuantity()).get(), section.unit(result));
        boolean byStroke = result.getScope() == ResultScope.STROKE && section.hasStrokes();
        for (Stroke stroke : byStroke ? sheet.strokes() : List.of(Stroke.NONE)) {
            Function<Row, Optional<Figure>> figure = row -> figure(row, result, stroke);
            columns.add(new Column<Row>(
                            byStroke ? MESSAGES.get("stroke." + stroke.name()) : title,
                            66,
                            row -> figure.apply(row).map(Figure::reported).orElse(""))
                    .group(byStroke ? title : "")
                    .right()
                    .mark(row -> figure.apply(row).map(FigureText::mark).orElse(null)));
        }
        if (LastTime.has(section, result)) {
            columns.add(new Column<Row>(
                            Section.titled(MESSAGES.get("lastTime"), section.unit(result)),
                            60,
                            row -> row.index() == 0 ? LastTime.at(section, result, row.point()) : "")
                    .right()
                    .muted(row -> true)
                    .tip(row -> Values.text(
                            section.record().getPrevious() == null
                                    ? null
                                    : section.record().getPrevious().getCertificateNumber())));
        }
        if (result.getBudget() != null) {
            columns.add(new Column<Row>(
                            Section.titled("U", section.unit(result)),
                            56,
                            row -> figure(row, result, Stroke.NONE)
                                    .map(FigureText::uncertainty)
                                    .orElse(""))
                    .right());
        }
    }

    private Optional<Figure> figure(Row row, Result result, Stroke stroke) {
        return Optional.ofNullable(row.index() == 0 ? results.get(row.point()) : null)
                .flatMap(point -> point.figure(Values.text(result.getQuantity()), stroke));
    }

    private Cell next(Cell cell) {
        Function<Row, Spot> spot = spots.get(cell.column());
        if (spot == null || cell.row() >= rows.size()) {
            return new Cell(cell.row() + 1, cell.column());
        }
        return sheet.next(spot.apply(rows.get(cell.row())))
                .flatMap(this::cellOf)
                .orElse(cell);
    }

    private Optional<Cell> cellOf(Spot spot) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).point().equals(spot.slot().point()))
                .boxed()
                .flatMap(row -> spots.keySet().stream().map(column -> new Cell(row, column)))
                .filter(cell ->
                        spots.get(cell.column()).apply(rows.get(cell.row())).equals(spot))
                .findFirst();
    }

    /** Goes to a reading, or for any other place to the section: there, to the first figure that is still to be read. */
    private boolean show(Object place) {
        Supplier<Stream<Spot>> candidates =
                () -> sheet.spots().filter(spot -> !(place instanceof Reading) || sheet.reading(spot.slot()) == place);
        Optional<Cell> cell = candidates
                .get()
                .filter(spot -> sheet.get(spot) == null)
                .findFirst()
                .or(() -> candidates.get().findFirst())
                .flatMap(this::cellOf);
        cell.ifPresent(grid::select);
        grid.table().setFocus();
        return cell.isPresent();
    }
}
