package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.etalon.testing.Processes;
import org.etalon.ui.report.Printing;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

class OrdersTest extends InLaboratory {

    @Test
    void devicesAreScannedTypedAndReceivedAsOneOrder() throws IOException {
        importStandards();
        issue(2025, "K-1", "0");
        Ui.menu("Laboratory", "Receive devices…");
        settle();
        Ui.type("Order number", "A-1");
        Ui.type("Customer", "Example customer");
        Ui.grid("Specification").click(0, "Serial number").enter("K-1", "N-1");
        settle();
        click("Receive");
        Ui.awaitWords("row 2, column Specification");

        Ui.grid("Specification").click(1, "Name").paste("Dial gauge\tExample maker\tjjg52\t0..600 kPa\t1.6\t20\tP-03");
        settle();
        Pictures.window("receive-devices");
        click("Receive");
        settle();
        assertThat(Ui.grid("Issued").texts("Devices")).containsExactly("2", "1");
        assertThat(Ui.grid("Result").texts("Serial number")).containsExactly("K-1", "N-1");
        Pictures.window("orders");

        Ui.chooseFile(scratch.resolve("receipt.pdf"));
        click("Save receipt…");
        assertThat(Processes.pdfText(scratch.resolve("receipt.pdf"))).contains("A-1", "K-1", "(0 ~ 600) kPa");

        Path printed = printReceipt();
        assertThat(Processes.run(Processes.builder("pdfinfo", printed)).success())
                .containsPattern("Pages: +1");
        assertThat(Processes.run(Processes.builder("pdfimages", "-list", printed))
                        .success())
                .containsPattern("image +24[78]\\d +350\\d");

        click("Add devices…");
        Ui.chooseFile(
                Files.writeString(scratch.resolve("more.csv"), "serial,specification,range\nN-2,jjg49,0..1 MPa\n"));
        click("Receive a table…");
        Ui.awaitWords("Devices in the table: 1");
        click("Import");
        settle();
        assertThat(Ui.grid("Result").texts("Serial number")).containsExactly("K-1", "N-1", "N-2");
    }

    /** On the system's printer that writes a file. A page reaches it as a picture: A4 is 2480 by 3508 dots. */
    private Path printReceipt() {
        Path printed = scratch.resolve("printed.pdf");
        Printing.choosePrinterWith(dialog -> {
            PrinterData file = Stream.of(Printer.getPrinterList())
                    .filter(printer -> printer.driver.contains("File"))
                    .findFirst()
                    .orElseThrow();
            file.printToFile = true;
            file.fileName = printed.toString();
            return file;
        });
        try {
            click("Print receipt…");
            Ui.await("the printer's file", () -> printed.toFile().length() > 0);
        } finally {
            Printing.choosePrinterWith(PrintDialog::open);
        }
        return printed;
    }
}
