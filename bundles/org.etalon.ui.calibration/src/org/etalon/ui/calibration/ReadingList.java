package org.etalon.ui.calibration;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Values;

/** A section's readings in the order measured, each with its time and its origin. */
final class ReadingList {

    private static final Messages MESSAGES = Messages.of(ReadingList.class);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

    private ReadingList() {}

    static void create(Composite parent, CalibrationEditor editor, Section section) {
        List<Column<Reading>> columns = new ArrayList<>(List.of(
                typed(
                                section.pointTitle(),
                                Reading::getPoint,
                                (reading, text) -> reading.setPoint(Values.decimal(text)))
                        .mark(editor::markAt),
                Column.<Reading, Stroke>choice(
                        MESSAGES.get("stroke"),
                        80,
                        Stroke.VALUES,
                        stroke -> MESSAGES.get("stroke." + stroke.name()),
                        Reading::getStroke,
                        (reading, stroke) -> Sheet.type(reading, () -> reading.setStroke(stroke))),
                typed(
                        MESSAGES.get("series"),
                        reading -> reading.getSeries() == 0 ? "" : reading.getSeries(),
                        (reading, text) -> reading.setSeries(Values.count(text)))));
        for (Entry entry : section.entries()) {
            columns.add(typed(
                            section.heading(entry),
                            entry::of,
                            (reading, text) -> entry.set(reading, Values.decimal(text), false))
                    .muted(entry::isTakenOver));
        }
        columns.add(new Column<Reading>(MESSAGES.get("time"), 150, ReadingList::time));
        columns.add(new Column<Reading>(MESSAGES.get("origin"), 100, ReadingList::origin));
        columns.add(new Column<Reading>(MESSAGES.get("source"), 180, Reading::getSource));
        Grid<Reading> grid = new Grid<Reading>(parent, editor.edits(), section::readings)
                .columns(columns)
                .whenEmpty(MESSAGES.get("noReadings"))
                .growsBy(() ->
                        section.madeMeasurement().getReadings().add(CalibrationFactory.eINSTANCE.createReading()));
        grid.menu(() -> List.of(editor.editing(
                        MESSAGES.get("removeReadings"),
                        Icon.REMOVE,
                        () -> section.readings().removeAll(new HashSet<>(grid.selectedRows())))
                .when(() -> grid.selected().isPresent())));
    }

    private static Column<Reading> typed(
            String title, Function<Reading, ?> getter, BiConsumer<Reading, String> setter) {
        return new Column<Reading>(title, 70, getter)
                .right()
                .edit((reading, text) -> Sheet.type(reading, () -> setter.accept(reading, text)));
    }

    private static String time(Reading reading) {
        return reading.getTime() == null ? "" : TIME.format(reading.getTime());
    }

    private static String origin(Reading reading) {
        return MESSAGES.get("origin." + reading.getOrigin().name());
    }

    static String provenance(Reading reading) {
        return Stream.of(origin(reading), time(reading), Values.text(reading.getSource()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
