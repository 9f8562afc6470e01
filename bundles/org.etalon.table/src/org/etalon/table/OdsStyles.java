package org.etalon.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;

/** What the styles of an OpenDocument spreadsheet say about its content: digits, units, striking and hiding. */
final class OdsStyles {
    private static final CellFormat GENERAL = new CellFormat(false, false, 0, "");
    private static final int ANCESTORS = 20;

    /** Whatever is empty is inherited. */
    private record Style(String parent, String numberStyle, String lineThrough) {}

    private final Map<String, Style> styles = new HashMap<>();
    private final Map<String, CellFormat> numberStyles = new HashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();

    /** Takes in the element that starts here, if it is a style. */
    void offer(Xml xml) throws XMLStreamException {
        switch (xml.name()) {
            case "style" -> readStyle(xml);
            case "number-style", "percentage-style", "currency-style" -> readNumberStyle(xml);
            default -> {}
        }
    }

    CellFormat format(String style) {
        return numberStyles.getOrDefault(inherited(style, Style::numberStyle), GENERAL);
    }

    /** Whether a style strikes its text through; empty if it does not say. */
    Optional<Boolean> strikes(String style) {
        String line = inherited(style, Style::lineThrough);
        return line.isEmpty() ? Optional.empty() : Optional.of(!line.equals("none"));
    }

    boolean hidesSheet(String style) {
        return hiddenSheets.contains(style);
    }

    private String inherited(String name, Function<Style, String> property) {
        Style style = styles.get(name);
        for (int i = 0; style != null && i < ANCESTORS; i++) {
            if (!property.apply(style).isEmpty()) {
                return property.apply(style);
            }
            style = styles.get(style.parent());
        }
        return "";
    }

    private void readStyle(Xml xml) throws XMLStreamException {
        String name = xml.attribute("name");
        String family = xml.attribute("family");
        String parent = xml.attribute("parent-style-name");
        String numberStyle = xml.attribute("data-style-name");
        String lineThrough = "";
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("text-properties")) {
                // Either attribute may stand alone, and either may say that there is no line.
                String kind = xml.attribute("text-line-through-type");
                String line = xml.attribute("text-line-through-style");
                lineThrough = line.isEmpty() || kind.equals("none") ? kind : line;
            } else if (xml.name().equals("table-properties") && !xml.flag("display", true)) {
                hiddenSheets.add(name);
            }
        }
        if (family.equals("table-cell") || family.equals("text")) {
            styles.put(name, new Style(parent, numberStyle, lineThrough));
        }
    }

    private void readNumberStyle(Xml xml) throws XMLStreamException {
        String name = xml.attribute("name");
        int decimals = 0;
        StringBuilder literals = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("number")) {
                decimals = xml.number("min-decimal-places", xml.number("decimal-places", 0));
            } else if (xml.name().equals("text")) {
                literals.append(xml.text());
            }
        }
        // A style with a part for negative numbers holds that part, sign and all.
        String unit = SheetBuilder.clean(literals.toString().replaceFirst("^-", ""));
        numberStyles.put(
                name, new CellFormat(false, false, Math.clamp(decimals, 0, 30), KnownUnits.contains(unit) ? unit : ""));
    }
}
