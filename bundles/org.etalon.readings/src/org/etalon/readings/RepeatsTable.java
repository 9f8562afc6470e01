package org.etalon.readings;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Quantity;
import org.etalon.table.Cell;
import org.etalon.table.Row;

/** A form's table with numbered repeats from left to right, the device's in one row and the standard's in another. */
final class RepeatsTable implements FormTable {
    private static final Pattern SET_POINT = Pattern.compile("(?s)[^-+\\d]*+([-+]?\\d.*?)[)\\s]*");

    private final FormHeading heading;
    private final FormContext context;
    private final List<FormColumn> repeats;
    private final Map<Part, Row> pending = new EnumMap<>(Part.class);
    private final UnreadColumns unread;
    private @Nullable Cell pointCell;

    RepeatsTable(FormHeading heading, FormContext context) {
        this.heading = heading;
        this.context = context;
        this.repeats = heading.repeats();
        this.unread = new UnreadColumns(heading, repeats, context.collector());
        heading.rows().forEach(this::takePoint);
    }

    @Override
    public boolean read(Row row) {
        Optional<Part> part = captions(row).stream()
                .map(Cell::text)
                .filter(FormHeading::isInstrument)
                .flatMap(text -> Words.part(text).stream())
                .findFirst();
        if (part.isEmpty()) {
            return false;
        }
        if (pending.containsKey(part.get())) {
            end();
        }
        takePoint(row);
        unread.see(row);
        pending.put(part.get(), row);
        Row references = pending.get(Part.REFERENCE);
        Row indications = pending.get(Part.INDICATION);
        if (references != null && indications != null) {
            pending.clear();
            if (hasValues(references) || hasValues(indications)) {
                read(references, indications);
            }
        }
        return true;
    }

    @Override
    public void end() {
        for (Row row : pending.values()) {
            if (hasValues(row)) {
                throw Problems.of("form.lonelyRow").at(row.place());
            }
        }
        pending.clear();
        unread.report();
    }

    private void read(Row references, Row indications) {
        List<String> captions = Stream.of(
                        indications, references, heading.rows().getFirst())
                .flatMap(row -> captions(row).stream())
                .map(Cell::text)
                .toList();
        Target target = context.target(List.of(Target.Shape.REPEATS), true, captions, indications);
        BigDecimal point = point(target, indications);
        String ofReferences = unit(references, repeats.getFirst());
        String ofIndications = unit(indications, repeats.getFirst());
        if (ofReferences.isEmpty() != ofIndications.isEmpty()) {
            context.requireSameUnit(
                    ofReferences + ofIndications, target, ofReferences.isEmpty() ? references : indications);
        }
        for (FormColumn column : repeats) {
            Cell reference = references.cell(column.index());
            Cell indication = indications.cell(column.index());
            Reading reading = context.collector().add(target, context.phase(), point, Stroke.NONE, indications);
            boolean struck = reference.isStruck() || indication.isStruck();
            if (!struck && (!Words.isBlank(reference) || !Words.isBlank(indication))) {
                Collector.fill(
                        reading,
                        context.number(reference, Part.REFERENCE, unit(references, column), target),
                        context.number(indication, Part.INDICATION, unit(indications, column), target),
                        indications);
            }
        }
    }

    private String unit(Row row, FormColumn column) {
        return captions(row).stream()
                .map(Cell::text)
                .filter(FormHeading::isInstrument)
                .flatMap(text -> FormColumn.unitOf(text).stream())
                .findFirst()
                .orElse(column.unit());
    }

    private BigDecimal point(Target target, Row row) {
        Cell cell = pointCell;
        if (cell == null) {
            throw Problems.of("point.missing").at(row.place());
        }
        if (cell.isNumber()) {
            return context.number(
                    cell,
                    Part.POINT,
                    heading.columns().get(cell.column()).part() == Part.POINT
                                    && cell.unit().isEmpty()
                            ? heading.columns().get(cell.column()).unit()
                            : "",
                    target);
        }
        String written = SET_POINT
                .matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC))
                .replaceFirst("$1");
        return cell.blame(
                () -> Quantity.parse(written, target.unit()).to(target.unit()).value());
    }

    /** The set point stands alone, or within a heading such as "设定值 45L/min". */
    private void takePoint(Row row) {
        for (Cell cell : captions(row)) {
            boolean headed = Words.part(cell.text()).equals(Optional.of(Part.POINT))
                    && cell.text().chars().anyMatch(Character::isDigit);
            if (headed || cell.isNumber()) {
                pointCell = cell;
            }
        }
    }

    private List<Cell> captions(Row row) {
        return IntStream.range(0, repeats.getFirst().index())
                .mapToObj(row::cell)
                .toList();
    }

    private boolean hasValues(Row row) {
        return repeats.stream().anyMatch(column -> !Words.isBlank(row.cell(column.index())));
    }
}
