package org.etalon.report.label;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Messages;

/**
 * What labels are printed on: a label printer's roll, with one to a page, or A4 sheets, with as many as fit, centred and
 * without gaps. Lengths are in millimetres.
 *
 * @param skipped the labels that are already gone from the first sheet
 */
public record LabelStock(double width, double height, boolean isRoll, int skipped) {

    /** 24 to a sheet. */
    public static final String USUAL_SHEET = "70x37";

    public static final String USUAL_ROLL = "60x40";

    private static final Messages MESSAGES = Messages.of(LabelStock.class);
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)\\s*[xX×*]\\s*(\\d{1,3}(?:\\.\\d+)?)\\s*(?:mm)?");
    private static final double A4_WIDTH = 210;
    private static final double A4_HEIGHT = 297;

    /**
     * @param size such as 70x37; blank for the usual one
     * @throws BadInputException if no label of that size can be printed, or the sheet has fewer than are skipped
     */
    public static LabelStock of(String size, boolean isRoll, int skipped) {
        Matcher figures = SIZE.matcher(size.isBlank() ? isRoll ? USUAL_ROLL : USUAL_SHEET : size.strip());
        if (!figures.matches()) {
            throw MESSAGES.badInput("size", size);
        }
        LabelStock stock = new LabelStock(
                Double.parseDouble(figures.group(1)), Double.parseDouble(figures.group(2)), isRoll, skipped);
        if (stock.width < 40 || stock.height < 20 || stock.width > A4_WIDTH || stock.height > stock.width) {
            throw MESSAGES.badInput("size", size);
        }
        if (skipped < 0 || skipped >= stock.perPage()) {
            throw MESSAGES.badInput("skipped", skipped, stock.perPage());
        }
        return stock;
    }

    double pageWidth() {
        return isRoll ? width : A4_WIDTH;
    }

    double pageHeight() {
        return isRoll ? height : A4_HEIGHT;
    }

    int perPage() {
        return columns() * rows();
    }

    /** Office printers cannot reach a sheet's edge. */
    double margin() {
        return isRoll ? 1.5 : Math.min(4, height / 8);
    }

    /** From the page's left edge, for a place counted row by row. */
    double left(int place) {
        return (pageWidth() - columns() * width) / 2 + place % columns() * width;
    }

    /** From the page's bottom edge. */
    double bottom(int place) {
        int row = place / columns();
        return (pageHeight() + rows() * height) / 2 - (row + 1) * height;
    }

    private int columns() {
        return (int) (pageWidth() / width);
    }

    private int rows() {
        return (int) (pageHeight() / height);
    }
}
