package org.etalon.readings;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/** A form's timed series: "0 min", "15 min" and so on in a row, each with its indication beside it or below it. */
final class MinutesTable implements FormTable {
    private static final Pattern MINUTES = Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d{1,6})?) ?(?:min|分钟)");

    private final Row heading;
    private final FormContext context;
    private final Map<Integer, BigDecimal> minutes;
    private boolean done;

    private MinutesTable(Row heading, FormContext context, Map<Integer, BigDecimal> minutes) {
        this.heading = heading;
        this.context = context;
        this.minutes = minutes;
    }

    /** The table that a row starts, if it names two times or more. */
    static Optional<FormTable> at(Row row, FormContext context) {
        Map<Integer, BigDecimal> minutes = new TreeMap<>();
        for (Cell cell : row.cells()) {
            Matcher time = MINUTES.matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC));
            if (time.matches()) {
                minutes.put(cell.column(), new BigDecimal(time.group(1)));
            }
        }
        return minutes.size() > 1 ? Optional.of(new MinutesTable(row, context, minutes)) : Optional.empty();
    }

    /** Is given the heading too, which may hold the indications. */
    @Override
    public boolean read(Row row) {
        boolean beside = row.number() == heading.number();
        Map<Integer, Cell> cells = new TreeMap<>();
        for (int column : minutes.keySet()) {
            Cell cell = row.cell(beside ? column + 1 : column);
            if (!Words.isBlank(cell) && !(beside && minutes.containsKey(cell.column()))) {
                cells.put(column, cell);
            }
        }
        if (done || cells.values().stream().noneMatch(Cell::isNumber)) {
            return beside;
        }
        done = true;
        List<String> captions = Stream.of(row, heading)
                .flatMap(line -> line.cells().stream().limit(Collections.min(minutes.keySet())))
                .map(Cell::text)
                .toList();
        Target target = context.target(List.of(Target.Shape.TIMED), false, captions, row);
        String unit = captions.stream()
                .flatMap(text -> FormColumn.unitOf(text).stream())
                .filter(symbol -> !symbol.equals("min"))
                .findFirst()
                .orElse("");
        minutes.forEach((column, minute) -> {
            Cell cell = cells.get(column);
            if (cell != null) {
                Reading reading = context.collector().add(target, context.phase(), minute, Stroke.NONE, row);
                Collector.fill(reading, null, context.number(cell, Part.INDICATION, unit, target), row);
            }
        });
        return true;
    }
}
