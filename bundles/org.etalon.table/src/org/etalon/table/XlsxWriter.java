package org.etalon.table;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.Nullable;

/** Writes one worksheet. It has no formulas: text is stored as text, whatever it starts with. */
final class XlsxWriter {
    /** Rows are streamed out in batches; the first batch settles the columns' widths. */
    private static final int BATCH = 2000;

    private static final int SPREADSHEET_DIGITS = 15;
    private static final int MOST_DECIMALS = 30;
    private static final int FORM_COLUMN_WIDTH = 13;
    private static final String SHADE = "E7ECF2";

    private static final int HEADING_HEIGHT = 32;

    private final Worksheet sheet;

    private XlsxWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    static void write(OutputStream out, String name, Iterable<? extends List<?>> rows) throws IOException {
        try (Workbook workbook = new Workbook(out, "Etalon", null)) {
            fill(workbook.newWorksheet(name.isBlank() ? "Sheet1" : name), rows);
        }
    }

    private static void fill(Worksheet sheet, Iterable<? extends List<?>> rows) throws IOException {
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        XlsxWriter writer = new XlsxWriter(sheet);
        int row = 0;
        int merging = 0;
        for (List<?> values : rows) {
            for (int column = 0; column < values.size(); column++) {
                Object value = values.get(column);
                if (value instanceof Styled styled) {
                    writer.styled(row, column, styled);
                    merging = Math.max(merging, row + styled.rows());
                } else {
                    writer.value(row, column, value);
                }
            }
            if (++row % BATCH == 0 && row >= merging) {
                sheet.flush();
            }
        }
    }

    private void value(int row, int column, @Nullable Object value) {
        switch (value) {
            case null -> {
                // An empty cell needs no entry.
            }
            case BigDecimal number
            when number.precision() <= SPREADSHEET_DIGITS && number.scale() <= MOST_DECIMALS -> {
                sheet.value(row, column, number);
                if (number.scale() > 0) {
                    sheet.style(row, column)
                            .format("0." + "0".repeat(number.scale()))
                            .set();
                }
            }
            case Number number
            when !(number instanceof BigDecimal) && Double.isFinite(number.doubleValue()) ->
                sheet.value(row, column, number);
            default -> text(row, column, TableWriter.plain(value));
        }
    }

    private void text(int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, text);
        }
    }

    private void styled(int row, int column, Styled cell) {
        Range range = sheet.range(row, column, row + cell.rows() - 1, column + cell.columns() - 1);
        StyleSetter style = range.style().verticalAlignment("center");
        switch (cell.style()) {
            case TITLE -> style.bold().fontSize(14);
            case SECTION -> style.bold();
            case NOTE -> style.fontSize(9).fontColor("595959");
            case HEADING -> framed(style).bold().fillColor(SHADE).wrapText(true);
            case LABEL -> framed(style);
            case ENTRY -> framed(style).format("@");
        }
        if (cell.columns() > 1 || cell.rows() > 1) {
            style.merge();
        }
        style.set();
        if (cell.style() == Styled.Style.ENTRY) {
            text(row, column, TableWriter.plain(cell.value()));
        } else {
            value(row, column, cell.value());
        }
        if (cell.style() == Styled.Style.HEADING && cell.columns() == 1) {
            // A spreadsheet does not fit the height of a row that has merged cells, and headings wrap.
            sheet.rowHeight(row + cell.rows() - 1, HEADING_HEIGHT);
        }
        if (row < BATCH) {
            sheet.width(column, FORM_COLUMN_WIDTH);
        }
    }

    private static StyleSetter framed(StyleSetter style) {
        return style.borderStyle(BorderStyle.THIN).horizontalAlignment("center");
    }
}
