package org.etalon.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A cell of an OpenDocument spreadsheet.
 *
 * @param type its {@code office:value-type}
 * @param value the value of that type, as it is saved
 * @param runs the text that it shows
 */
record OdsCell(String type, String value, String formula, List<Run> runs) {

    /** A piece of text, and the style of its span if it is in one. */
    record Run(String text, String style) {}

    static OdsCell read(Xml xml) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        String formula = xml.attribute("formula");
        List<Run> runs = new ArrayList<>();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("p")) {
                if (!runs.isEmpty()) {
                    runs.add(new Run("\n", ""));
                }
                readRuns(xml, "", runs);
            } else {
                // Comments and drawings have paragraphs too.
                xml.skip();
            }
        }
        return new OdsCell(type, value, formula, runs);
    }

    private static void readRuns(Xml xml, String style, List<Run> runs) throws XMLStreamException {
        for (int outer = xml.depth(); xml.advanceWithin(outer); ) {
            String text = switch (xml.name()) {
                case "s", "tab" -> " ";
                case "line-break" -> "\n";
                default -> xml.characters();
            };
            if (xml.name().equals("span")) {
                readRuns(xml, xml.attribute("style-name"), runs);
            } else if (!text.isEmpty() && runs.size() <= Limits.CELL_CHARACTERS) {
                runs.add(new Run(text, style));
            }
        }
    }

    boolean isEmpty() {
        return value.isEmpty() && formula.isEmpty() && runs.isEmpty();
    }

    /** The cell as a {@link SheetBuilder} stores it. */
    String stored(CellFormat format) {
        String shown = SheetBuilder.clean(text(run -> true));
        // Some programs save a formula's error as the number 0.
        if (value.isEmpty() || !formula.isEmpty() && shown.matches("#.*[!?A]|Err:\\d+")) {
            boolean calculated = formula.isEmpty() || !type.isEmpty() || !shown.isEmpty();
            return calculated ? shown : SheetBuilder.clean(formula.replaceFirst("^\\w*:?=?", "="));
        }
        return switch (type) {
            case "float", "currency" -> format.stored(new BigDecimal(value), false);
            case "percentage" ->
                new CellFormat(false, true, format.decimals(), "").stored(new BigDecimal(value), false);
            case "date" -> SheetBuilder.clean(value.replace("T00:00:00", "").replace('T', ' '));
            case "time" -> DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(Duration.parse(value)));
            default -> SheetBuilder.clean(value);
        };
    }

    /** What is left if the cell is struck through, in whole or in part; null otherwise. */
    @Nullable
    String unstruck(String cellStyle, OdsStyles styles) {
        boolean whole = styles.strikes(cellStyle).orElse(false);
        Predicate<Run> struck = run -> styles.strikes(run.style()).orElse(whole);
        return whole || runs.stream().anyMatch(struck) ? text(struck.negate()) : null;
    }

    private String text(Predicate<Run> wanted) {
        return runs.stream().filter(wanted).map(Run::text).collect(Collectors.joining());
    }
}
