package org.etalon.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;

/** Reads an XLSX workbook's values. Formulas are never calculated: their saved results are read. */
final class XlsxReader {
    private final ReadableWorkbook workbook;
    private final boolean textResults;
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    private XlsxReader(ReadableWorkbook workbook, boolean textResults) {
        this.textResults = textResults;
        this.workbook = workbook;
    }

    static boolean recognises(Archive archive) {
        return !archive.names("xl/workbook\\d*\\.xml").isEmpty();
    }

    static void read(Path file, Archive archive, Workbook into) throws IOException, XMLStreamException {
        ReadingOptions styled =
                new ReadingOptions(!archive.names(".*styles\\.xml").isEmpty(), true);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), styled)) {
            XlsxReader reader = new XlsxReader(workbook, archive.hasTextResults());
            XlsxMarkup markup = new XlsxMarkup(archive);
            for (var worksheet : workbook.getSheets().toList()) {
                Optional<SheetBuilder> sheet =
                        into.next(worksheet.getName(), worksheet.getVisibility() != SheetVisibility.VISIBLE);
                if (sheet.isPresent()) {
                    reader.read(worksheet, sheet.get());
                    markup.read(worksheet.getId(), sheet.get().markup());
                }
            }
        }
    }

    private void read(org.dhatim.fastexcel.reader.Sheet worksheet, SheetBuilder sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = worksheet.openStream()) {
            rows.forEach(row ->
                    sheet.add(row.getRowNum(), row.stream().map(this::stored).toList()));
        }
    }

    private String stored(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            return formats.computeIfAbsent(id, key -> CellFormat.of(id, cell.getDataFormatString()))
                    .stored(number, workbook.isDate1904());
        }
        if (cell.getRawValue() == null || value == null && cell.getRawValue().isEmpty()) {
            // A formula without a saved result must not pass for an empty cell. The library reports it like one that
            // gave "", but only a program that calculates saves text results.
            return cell.getFormula() != null && (cell.getRawValue() == null || !textResults)
                    ? "=" + SheetBuilder.clean(cell.getFormula())
                    : "";
        }
        return SheetBuilder.clean(value == null ? cell.getRawValue() : value.toString());
    }
}
