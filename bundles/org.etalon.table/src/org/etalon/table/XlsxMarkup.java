package org.etalon.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the {@link Markup} of worksheets (ECMA-376, part 1), which the library that reads their values passes over. */
final class XlsxMarkup {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    private static final int LETTERS = 26;

    private final Archive archive;
    private final Map<String, String> parts = new HashMap<>();
    private final BitSet struckStyles = new BitSet();
    /** What is left of the shared strings that are struck through in part, by their index. */
    private final Map<String, String> corrected = new HashMap<>();

    XlsxMarkup(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        for (String name : archive.names("xl/_rels/workbook\\d*\\.xml\\.rels")) {
            try (Xml xml = archive.open(name)) {
                while (xml.nextWithin(0)) {
                    String target = xml.attribute("Target");
                    parts.put(xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
            }
        }
        for (String name : archive.names("xl/styles\\d*\\.xml")) {
            readStyles(name);
        }
        for (String name : archive.names("xl/sharedstrings\\d*\\.xml")) {
            readStrings(name);
        }
    }

    /** @param relation the identifier by which the workbook refers to the worksheet */
    void read(String relation, Markup markup) throws IOException, XMLStreamException {
        try (Xml xml = archive.open(parts.getOrDefault(relation, relation))) {
            int row = 0;
            int column = -1;
            while (xml.nextWithin(0)) {
                switch (xml.name()) {
                    case "col" -> {
                        if (isHidden(xml, "width")) {
                            markup.hideColumns(xml.number("min", 1) - 1, xml.number("max", 1) - 1);
                        }
                    }
                    case "row" -> {
                        row = xml.number("r", row + 1);
                        column = -1;
                        if (isHidden(xml, "ht")) {
                            markup.hideRow(row);
                        }
                    }
                    case "c" -> {
                        String address = xml.attribute("r");
                        column = address.isEmpty() ? column + 1 : column(address);
                        String remaining = unstruck(xml);
                        if (remaining != null) {
                            markup.strike(row, column, remaining);
                        }
                    }
                    case "mergeCell" -> merge(xml.attribute("ref"), markup);
                    default -> {}
                }
            }
        }
    }

    private static boolean isHidden(Xml xml, String extent) {
        return xml.flag("hidden", false) || xml.attribute(extent).equals("0");
    }

    /** What is left of a cell that is struck through, in whole or in part; null for any other. */
    private @Nullable String unstruck(Xml cell) throws XMLStreamException {
        boolean struck = !struckStyles.isEmpty() && struckStyles.get(cell.number("s", 0));
        String type = cell.attribute("t");
        String remaining = null;
        if (type.equals("inlineStr")) {
            remaining = unstruckRuns(cell);
        } else if (type.equals("s") && !corrected.isEmpty()) {
            remaining = corrected.get(cell.text().strip());
        }
        return remaining == null && struck ? "" : remaining;
    }

    private static @Nullable String unstruckRuns(Xml string) throws XMLStreamException {
        StringBuilder remaining = new StringBuilder();
        boolean any = false;
        boolean struck = false;
        for (int outer = string.depth(); string.nextWithin(outer); ) {
            switch (string.name()) {
                case "r" -> struck = false;
                case "strike" -> struck = string.flag("val", true);
                case "rPh" -> string.skip();
                case "t" -> {
                    any |= struck;
                    remaining.append(struck ? "" : string.text());
                }
                default -> {}
            }
        }
        return any ? remaining.toString() : null;
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        BitSet struckFonts = new BitSet();
        try (Xml xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                String list = xml.name();
                int index = -1;
                int outer = xml.depth();
                while ((list.equals("fonts") || list.equals("cellXfs")) && xml.nextWithin(outer)) {
                    switch (xml.name()) {
                        case "font" -> index++;
                        case "strike" -> struckFonts.set(index, xml.flag("val", true));
                        case "xf" -> struckStyles.set(++index, struckFonts.get(xml.number("fontId", 0)));
                        default -> {}
                    }
                }
            }
        }
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (Xml xml = archive.open(part)) {
            for (int index = 0; xml.nextWithin(0); ) {
                if (xml.name().equals("si")) {
                    String remaining = unstruckRuns(xml);
                    if (remaining != null) {
                        corrected.put(String.valueOf(index), remaining);
                    }
                    index++;
                }
            }
        }
    }

    private static void merge(String range, Markup markup) {
        List<MatchResult> corners = ADDRESS.matcher(range).results().toList();
        if (corners.size() == 2) {
            markup.merge(
                    Integer.parseInt(corners.get(0).group(2)),
                    column(corners.get(0).group(1)),
                    Integer.parseInt(corners.get(1).group(2)),
                    column(corners.get(1).group(1)));
        }
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = column * LETTERS + address.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
