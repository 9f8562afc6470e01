package org.etalon.ui.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Procedure;
import org.etalon.readings.Mapping;
import org.etalon.readings.Part;
import org.etalon.table.Column;
import org.etalon.table.Sheet;
import org.etalon.table.Table;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Widgets;

/** The column mapping: where each part of a reading is, and which rows count. */
final class MappingPanel {
    private static final Messages MESSAGES = Messages.of(MappingPanel.class);
    private static final List<Part> PARTS = List.of(
            Part.ITEM,
            Part.POINT,
            Part.STROKE,
            Part.SERIES,
            Part.REFERENCE,
            Part.INDICATION,
            Part.PHASE,
            Part.DATE,
            Part.TIME);

    private static final int EXTRAS_ABREAST = 4;

    /** A column by its letters, or else a value for all rows. */
    private record Pick(boolean column, String value) {}

    private final Procedure procedure;
    private final Runnable changed;
    private final Map<Part, Choice<Pick>> picks = new EnumMap<>(Part.class);
    private final Map<Part, Text> values = new EnumMap<>(Part.class);
    private final Map<Part, Text> units = new EnumMap<>(Part.class);
    private final Map<String, Choice<Pick>> extras = new HashMap<>();
    private final Text headingRow;
    private final Text ignored;
    private final Choice<Pick> filterColumn;
    private final Choice<Boolean> filterSense;
    private final Text filterValue;
    private int foundHeading;

    MappingPanel(Composite parent, Procedure procedure, Runnable changed) {
        this.procedure = procedure;
        this.changed = changed;
        Composite numbers = Widgets.columns(parent, 3);
        Composite others = Widgets.columns(parent, PARTS.size() - 3);
        for (Part part : PARTS) {
            Composite cell = Widgets.row(part.isNumber() ? numbers : others, part.isNumber() ? 3 : 1);
            GridLayoutFactory.fillDefaults()
                    .numColumns(part.isNumber() ? 3 : 1)
                    .spacing(2, 2)
                    .applyTo(cell);
            GridDataFactory.fillDefaults().span(part.isNumber() ? 3 : 1, 1).applyTo(Widgets.label(cell, name(part)));
            picks.put(part, new Choice<>(cell, name(part), MESSAGES.get("detect"), changed));
            if (part.isNumber()) {
                values.put(part, text(cell, MESSAGES.get("valueOf", name(part)), MESSAGES.get("value")));
                units.put(part, text(cell, MESSAGES.get("unitOf", name(part)), MESSAGES.get("unit")));
            }
        }
        createExtras(parent);
        Composite rows = Widgets.row(parent, 8);
        Widgets.label(rows, MESSAGES.get("headingRow"));
        headingRow = text(rows, MESSAGES.get("headingRow"), MESSAGES.get("headingHint"));
        Widgets.label(rows, MESSAGES.get("filter"));
        filterColumn = new Choice<>(rows, MESSAGES.get("filter"), MESSAGES.get("filter.none"), changed);
        filterSense = new Choice<>(rows, MESSAGES.get("filter.sense"), MESSAGES.get("filter.equal"), changed);
        filterSense.offer(List.of(false), equal -> MESSAGES.get("filter.unequal"));
        filterValue = text(rows, MESSAGES.get("filter.value"), MESSAGES.get("value"));
        Widgets.label(rows, MESSAGES.get("ignored"));
        ignored = text(rows, MESSAGES.get("ignored"), "D, E");
    }

    private void createExtras(Composite parent) {
        Map<String, String> labels = new LinkedHashMap<>();
        Records.steps(procedure, Item.class).stream()
                .flatMap(item -> Records.extras(item).stream())
                .forEach(extra -> labels.putIfAbsent(
                        Objects.toString(extra.getName()),
                        Labels.text(extra.getLabel(), extra.getName()).get()));
        if (!labels.isEmpty()) {
            Composite row = Widgets.row(parent, 2 * Math.min(labels.size(), EXTRAS_ABREAST));
            labels.forEach((name, label) -> {
                Widgets.label(row, label);
                extras.put(name, new Choice<>(row, label, MESSAGES.get("detect"), changed));
            });
        }
    }

    static String name(Part part) {
        return MESSAGES.get("part." + part.key());
    }

    /** Lists the columns of a sheet. */
    void offer(Sheet sheet) {
        Map<Pick, String> columns = new LinkedHashMap<>();
        try {
            Integer stated = statedHeading();
            Table table = stated == null ? sheet.table() : sheet.table(stated, List.of());
            foundHeading = table.headingRow();
            for (Column column : table.columns().stream().limit(Preview.COLUMNS).toList()) {
                columns.put(
                        new Pick(true, Column.reference(column.index())),
                        (Column.letters(column.index()) + "  "
                                        + column.heading().replace('\n', ' '))
                                .strip());
            }
        } catch (BadInputException shownByTheDialog) {
            return;
        }
        Stream.concat(Stream.of(filterColumn), extras.values().stream())
                .forEach(choice -> choice.offer(List.copyOf(columns.keySet()), pick -> columns.getOrDefault(pick, "")));
        picks.forEach((part, choice) -> {
            Map<Pick, String> all = fixed(part);
            all.putAll(columns);
            choice.offer(List.copyOf(all.keySet()), pick -> all.getOrDefault(pick, ""));
        });
    }

    /** @throws BadInputException if the fields contradict each other, or one does not hold what it should */
    Mapping mapping() {
        Map<Part, String> columns = new EnumMap<>(Part.class);
        Map<Part, String> fixed = typed(values);
        picks.forEach((part, choice) ->
                choice.value().ifPresent(pick -> (pick.column() ? columns : fixed).put(part, pick.value())));
        List<Mapping.Filter> filters = filterColumn
                .value()
                .map(pick -> new Mapping.Filter(
                        pick.value(),
                        filterValue.getText().strip(),
                        filterSense.value().isEmpty()))
                .stream()
                .toList();
        Map<String, String> further = new HashMap<>();
        extras.forEach((name, choice) -> choice.value().ifPresent(pick -> further.put(name, pick.value())));
        List<String> letters = Stream.of(ignored.getText().split("[,，、;\\s]+"))
                .filter(text -> !text.isEmpty())
                .toList();
        Integer heading = statedHeading();
        if (heading == null && !columns.isEmpty()) {
            heading = foundHeading;
        }
        return new Mapping(heading, columns, fixed, typed(units), filters, further, letters);
    }

    private Map<Pick, String> fixed(Part part) {
        Map<Pick, String> fixed = new LinkedHashMap<>();
        if (part == Part.ITEM) {
            Records.steps(procedure, Item.class)
                    .forEach(item -> fixed.put(
                            new Pick(false, item.getName()),
                            Labels.text(item.getLabel(), item.getName()).get()));
        }
        List<String> words = switch (part) {
            case STROKE -> List.of("up", "down", Mapping.BY_ORDER);
            case PHASE -> List.of("as-found", "as-left");
            default -> List.of();
        };
        words.forEach(word -> fixed.put(new Pick(false, word), MESSAGES.get(word)));
        return fixed;
    }

    private @Nullable Integer statedHeading() {
        String text = headingRow.getText().strip();
        if (!text.matches("\\d{0,7}")) {
            throw MESSAGES.badInput("headingInvalid", text);
        }
        return text.isEmpty() ? null : Integer.valueOf(text);
    }

    private static Map<Part, String> typed(Map<Part, Text> fields) {
        Map<Part, String> typed = new EnumMap<>(Part.class);
        fields.forEach((part, field) -> typed.put(part, field.getText().strip()));
        typed.values().removeIf(String::isEmpty);
        return typed;
    }

    private Text text(Composite parent, String name, String hint) {
        Text text = Form.fill(new Text(parent, SWT.BORDER), name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(30, SWT.DEFAULT)
                .applyTo(text);
        text.setMessage(hint);
        text.addModifyListener(event -> changed.run());
        return text;
    }
}
