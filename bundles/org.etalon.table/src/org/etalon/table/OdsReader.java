package org.etalon.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an OpenDocument spreadsheet's saved values, a row at a time. The Java libraries for the format load the whole
 * document, which a table of the permitted length does not allow.
 */
final class OdsReader {
    private final OdsStyles styles;
    private final SheetBuilder sheet;
    private final List<String> columnStyles = new ArrayList<>();
    private int row = 1;

    private OdsReader(OdsStyles styles, SheetBuilder sheet) {
        this.styles = styles;
        this.sheet = sheet;
    }

    static boolean recognises(Archive archive) {
        return !archive.names("content\\.xml").isEmpty();
    }

    /** A password hides all but the manifest, which says how the rest is encrypted. */
    static boolean isEncrypted(Archive archive) throws IOException, XMLStreamException {
        for (String name : archive.names("meta-inf/manifest\\.xml")) {
            try (Xml xml = archive.open(name)) {
                while (xml.nextWithin(0)) {
                    if (xml.name().equals("encryption-data")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    static void read(Archive archive, Workbook into) throws IOException, XMLStreamException {
        OdsStyles styles = new OdsStyles();
        for (String name : archive.names("styles\\.xml")) {
            try (Xml xml = archive.open(name)) {
                while (xml.nextWithin(0)) {
                    styles.offer(xml);
                }
            }
        }
        try (Xml xml = archive.open("content.xml")) {
            while (xml.nextWithin(0) && !xml.name().equals("spreadsheet")) {
                styles.offer(xml);
            }
            if (xml.name().isEmpty()) {
                throw Problems.of("xlsx.other").at(into.place());
            }
            for (int outer = xml.depth(); xml.nextWithin(outer); ) {
                Optional<SheetBuilder> sheet = xml.name().equals("table")
                        ? into.next(xml.attribute("name"), styles.hidesSheet(xml.attribute("style-name")))
                        : Optional.empty();
                if (sheet.isPresent()) {
                    new OdsReader(styles, sheet.get()).readSheet(xml);
                } else {
                    xml.skip();
                }
            }
        }
    }

    private void readSheet(Xml xml) throws XMLStreamException {
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            switch (xml.name()) {
                case "table-column" -> readColumn(xml);
                case "table-row" -> readRow(xml);
                case "shapes" -> xml.skip();
                default -> {}
            }
        }
    }

    private void readColumn(Xml xml) {
        int first = columnStyles.size();
        int count = Math.clamp(xml.number("number-columns-repeated", 1), 0, Limits.COLUMNS - first);
        columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name")));
        if (isHidden(xml)) {
            sheet.markup().hideColumns(first, first + count - 1);
        }
    }

    private void readRow(Xml xml) throws XMLStreamException {
        int count = xml.number("number-rows-repeated", 1);
        boolean hidden = isHidden(xml);
        String rowStyle = xml.attribute("default-cell-style-name");
        List<String> cells = new ArrayList<>();
        Map<Integer, String> strikes = new HashMap<>();
        int column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            int end = Math.clamp((long) column + xml.number("number-columns-repeated", 1), column, Limits.COLUMNS + 1);
            if (xml.name().equals("table-cell")) {
                int down = xml.number("number-rows-spanned", 1) - 1;
                int across = xml.number("number-columns-spanned", 1) - 1;
                if (down > 0 || across > 0) {
                    sheet.markup().merge(row, column, row + down, column + across);
                }
                String own = xml.attribute("style-name");
                OdsCell cell = OdsCell.read(xml);
                for (int at = column; at < end && !cell.isEmpty(); at++) {
                    String style = !own.isEmpty() ? own : !rowStyle.isEmpty() ? rowStyle : columnStyle(at);
                    cells.addAll(Collections.nCopies(at - cells.size(), ""));
                    cells.add(cell.stored(styles.format(style)));
                    String remaining = cell.unstruck(style, styles);
                    if (remaining != null) {
                        strikes.put(at, remaining);
                    }
                }
            } else {
                xml.skip();
            }
            column = end;
        }
        for (int i = 0; i < count && !cells.isEmpty(); i++) {
            int number = row + i;
            sheet.add(number, cells);
            strikes.forEach((at, remaining) -> sheet.markup().strike(number, at, remaining));
            if (hidden) {
                sheet.markup().hideRow(number);
            }
        }
        row = Math.addExact(row, Math.max(count, 1));
    }

    private String columnStyle(int column) {
        return column < columnStyles.size() ? columnStyles.get(column) : "";
    }

    private static boolean isHidden(Xml xml) {
        return List.of("collapse", "filter").contains(xml.attribute("visibility"));
    }
}
