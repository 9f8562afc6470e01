package org.etalon.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.Nullable;

/** Reads an Excel 97-2003 workbook's saved values. A worksheet has at most 65,536 rows, so all are loaded at once. */
final class XlsReader {
    private static final int COLUMNS = 256;

    private final HSSFWorkbook workbook;
    private final Map<Short, CellFormat> formats = new HashMap<>();

    private XlsReader(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static void read(byte[] content, Workbook into) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (Stream.of("Workbook", "Book", "EncryptedPackage")
                    .noneMatch(container.getRoot()::hasEntryCaseInsensitive)) {
                throw Problems.of("file.binary").at(into.place());
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
                XlsReader reader = new XlsReader(workbook);
                for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                    HSSFSheet worksheet = workbook.getSheetAt(i);
                    into.next(workbook.getSheetName(i), workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE)
                            .ifPresent(sheet -> reader.read(worksheet, sheet));
                }
            }
        } catch (EncryptedDocumentException e) {
            throw Problems.of("file.password").at(into.place());
        } catch (OldExcelFormatException e) {
            throw Problems.of("file.old").at(into.place());
        }
    }

    private void read(HSSFSheet worksheet, SheetBuilder sheet) {
        Markup markup = sheet.markup();
        IntStream.range(0, COLUMNS)
                .filter(column -> worksheet.isColumnHidden(column))
                .forEach(column -> markup.hideColumns(column, column));
        for (CellRangeAddress range : worksheet.getMergedRegions()) {
            markup.merge(
                    range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1, range.getLastColumn());
        }
        for (int index = 0; index <= worksheet.getLastRowNum(); index++) {
            HSSFRow row = worksheet.getRow(index);
            if (row != null) {
                read(row, index + 1, sheet);
            }
        }
    }

    private void read(HSSFRow row, int number, SheetBuilder sheet) {
        if (row.getZeroHeight()) {
            sheet.markup().hideRow(number);
        }
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
            HSSFCell cell = row.getCell(column);
            cells.add(cell == null ? "" : stored(cell));
            String remaining = cell == null ? null : unstruck(cell);
            if (remaining != null) {
                sheet.markup().strike(number, column, remaining);
            }
        }
        sheet.add(number, cells);
    }

    private String stored(HSSFCell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                format(cell.getCellStyle())
                        .stored(
                                BigDecimal.valueOf(cell.getNumericCellValue()),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> SheetBuilder.clean(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private CellFormat format(HSSFCellStyle style) {
        return formats.computeIfAbsent(style.getDataFormat(), id -> {
            // The library has no code for the built-in formats of East Asian dates.
            String code = style.getDataFormatString();
            return CellFormat.of(
                    id, code == null || code.startsWith("reserved-") || code.startsWith("0x") ? null : code);
        });
    }

    /** What is left of a cell that is struck through, in whole or in part; null for any other. */
    private @Nullable String unstruck(HSSFCell cell) {
        boolean struck = cell.getCellStyle().getFont(workbook).getStrikeout();
        if (cell.getCellType() != CellType.STRING) {
            return struck ? "" : null;
        }
        HSSFRichTextString rich = cell.getRichStringCellValue();
        String text = rich.getString();
        StringBuilder remaining = new StringBuilder();
        int start = 0;
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int end = Math.clamp(rich.getIndexOfFormattingRun(run), start, text.length());
            remaining.append(struck ? "" : text.substring(start, end));
            struck = workbook.getFontAt(rich.getFontOfFormattingRun(run)).getStrikeout();
            start = end;
        }
        remaining.append(struck ? "" : text.substring(start));
        return remaining.length() < text.length() ? remaining.toString() : null;
    }
}
