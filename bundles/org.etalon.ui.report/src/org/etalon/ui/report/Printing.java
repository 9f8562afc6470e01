package org.etalon.ui.report;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.etalon.base.Messages;
import org.etalon.report.Preview;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.StatusLine;

/** Prints PDFs through the system's dialog. The pages go as pictures, so that no PDF viewer is needed. */
public final class Printing {

    private static final Messages MESSAGES = Messages.of(Printing.class);
    private static final int DOTS_PER_INCH = 300;

    private static volatile Function<PrintDialog, @Nullable PrinterData> chooser = PrintDialog::open;

    private Printing() {}

    /** Puts something else in the place of the system's print dialog, which tests cannot drive. */
    public static void choosePrinterWith(Function<PrintDialog, @Nullable PrinterData> other) {
        chooser = other;
    }

    /** From the UI thread: asks for a printer, and prints on it. */
    public static void ask(List<byte[]> pdfs) {
        PrinterData chosen = chooser.apply(new PrintDialog(Dialogs.shell()));
        if (chosen != null) {
            StatusLine.info(MESSAGES.get("printed", print(pdfs, chosen)));
        }
    }

    /** Gives the number of pages that were sent. A range of pages counts through all the files. */
    static int print(List<byte[]> pdfs, PrinterData chosen) {
        Printer printer = new Printer(chosen);
        try {
            if (!printer.startJob("Etalon")) {
                throw MESSAGES.badInput("print.refused", chosen.name);
            }
            GC paper = new GC(printer);
            try {
                int sent = pages(pdfs, chosen, printer, paper);
                printer.endJob();
                return sent;
            } catch (RuntimeException e) {
                printer.cancelJob();
                throw e;
            } finally {
                paper.dispose();
            }
        } finally {
            printer.dispose();
        }
    }

    private static int pages(List<byte[]> pdfs, PrinterData chosen, Printer printer, GC paper) {
        int number = 0;
        int sent = 0;
        for (byte[] pdf : pdfs) {
            try (Preview preview = Preview.of(pdf)) {
                for (int page = 0; page < preview.pageCount(); page++) {
                    int index = page;
                    number++;
                    if (chosen.scope != PrinterData.PAGE_RANGE
                            || number >= chosen.startPage && number <= chosen.endPage) {
                        draw(
                                printer,
                                paper,
                                Background.await(
                                        MESSAGES.get("preparing"),
                                        monitor -> new ImageData(
                                                new ByteArrayInputStream(preview.png(index, DOTS_PER_INCH)))));
                        sent++;
                    }
                }
            }
        }
        return sent;
    }

    /** At its true size from the paper's corner, so that labels meet their stock; smaller only on smaller paper. */
    private static void draw(Printer printer, GC paper, ImageData page) {
        Rectangle area = printer.getClientArea();
        Rectangle sheet = printer.computeTrim(0, 0, area.width, area.height);
        double width = (double) page.width * printer.getDPI().x / DOTS_PER_INCH;
        double height = (double) page.height * printer.getDPI().y / DOTS_PER_INCH;
        double scale = Math.min(1, Math.min(sheet.width / width, sheet.height / height));
        Image image = new Image(printer, page);
        try {
            printer.startPage();
            paper.drawImage(
                    image, 0, 0, page.width, page.height, sheet.x, sheet.y, (int) Math.round(scale * width), (int)
                            Math.round(scale * height));
            printer.endPage();
        } finally {
            image.dispose();
        }
    }
}
