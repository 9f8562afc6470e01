package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.report.ReportPrinter;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.Keyboard;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Twelve dial gauges of a known model, on three manifolds, from their receipt to twelve documents and a sheet of labels.
 * The mouse is not touched. Every key goes through the window system and is counted, except those of a serial number or
 * a reading and the Enter that ends it, which are given to the grid that has the keyboard.
 */
class CrateTest extends InLaboratory {

    private static final int MOST_STROKES = 300;
    private static final int GAUGES = 12;
    private static final int ON_MANIFOLD = 4;

    private static final String FAULTY = "SN-07";

    private final Keyboard keys = new Keyboard();

    @AfterEach
    void forgetTheChoices() {
        Settings.set("worksheet.taps", "");
        keys.close();
    }

    @Test
    void aCrateTakesAtMost300KeysAndClicks() {
        String model = knownModel();
        List<String> serials =
                IntStream.rangeClosed(1, GAUGES).mapToObj("SN-%02d"::formatted).toList();

        receive(serials, model);
        for (int first = 0; first < GAUGES; first += ON_MANIFOLD) {
            measure(first == 0, serials.subList(first, first + ON_MANIFOLD));
        }
        review();
        issue();
        Path labels = labels();

        List<Certificate> issued = lab().certificates().search("20260100", 99).reversed();
        assertThat(issued.stream().map(Certificate::serialNumber)).containsExactlyElementsOf(serials);
        assertThat(issued.stream()
                        .filter(document -> document.verdict() == Judgement.FAIL)
                        .map(Certificate::serialNumber))
                .containsExactly(FAULTY);
        assertThat(Processes.pdfText(labels)).contains(serials);
        assertThat(keys.presses()).isLessThanOrEqualTo(MOST_STROKES);
        System.out.println("A crate of " + GAUGES + " gauges took " + keys.presses() + " key presses.");
    }

    /** Last year's verification of another gauge of the model, with a standard of the register. */
    private String knownModel() {
        CalibrationRecord record = Records.load(Folders.example("jjg52.calibration"));
        lab().profile().setDetails(record.getLaboratory());
        record.setCertificateNumber(null);
        record.getStandards().getFirst().setId("P-04");
        lab().standards().put(List.copyOf(EcoreUtil.copyAll(record.getStandards())), "");
        record.getInstallation().setId("B-1");
        lab().installations().put(EcoreUtil.copy(record.getInstallation()), "");
        Path file = lab().drafts().add(record, "earlier");
        lab().drafts().review(file, "", "Example reviewer");
        new Issuer(lab(), new ReportPrinter(lab().folder()))
                .issue(file, new Issuer.Order("", "Example data", Language.EN));
        return record.getDevice().getModel();
    }

    private void receive(List<String> serials, String model) {
        Ui.run(() -> Ui.front().forceActive());
        Ui.run(Editors::openHome);
        keys.in(Ui.field("Search this list")).press(SWT.ALT, 'l').press(SWT.CR);
        keys.in(Ui.field("Order number"))
                .type("20260100\t")
                .press(SWT.ARROW_DOWN)
                .type("\t\t");
        GridDriver grid = Ui.grid("Specification");
        keys.in(grid.control());
        grid.enter(serials.toArray(String[]::new));
        keys.press(SWT.MOD1, SWT.HOME)
                .type("\t" + model.toLowerCase(Locale.ROOT) + "\r")
                .press(SWT.ARROW_UP);
        extend(GAUGES);
        keys.press(SWT.MOD1, 'd');
        accept();
        keys.in(Ui.field("Search this list")).type("\t\t\t");
    }

    /** The faulty gauge reads 0.04 MPa high at 0.8 MPa, where 0.0256 MPa are allowed. */
    private void measure(boolean first, List<String> serials) {
        inTheOrder();
        if (!first) {
            IntStream.range(0, ON_MANIFOLD).forEach(line -> keys.press(SWT.ARROW_DOWN));
        }
        extend(ON_MANIFOLD);
        tool(1);
        // The choice not to read before the tap is remembered. The last key passes all checks.
        keys.in(Ui.field("Calibrated by")).type("calibrator\t20.5\t50\t2\t\t" + (first ? " " : "") + "\t\t ");
        GridDriver grid = Ui.grid("Set point");
        keys.in(grid.control());
        for (String point : List.of("0", "0.4", "0.8", "1.2", "1.6", "1.6", "1.2", "0.8", "0.4", "0")) {
            serials.forEach(serial -> grid.enter(serial.equals(FAULTY) && point.equals("0.8") ? "0.84" : point));
        }
        keys.press(SWT.MOD1, 'w');
    }

    private void review() {
        inTheOrder().press(SWT.MOD1, 'a');
        tool(4);
        sign("Reviewer");
    }

    private void issue() {
        inTheOrder().press(SWT.MOD1, 'a');
        tool(1);
        sign("Approver");
    }

    private void sign(String field) {
        assertThat(Ui.grid("Amiss").texts("Amiss"))
                .hasSize(GAUGES)
                .allMatch(amiss -> amiss.equals("Nothing") || amiss.startsWith("Objections: 0"));
        keys.in(Ui.field(field)).type(field.toLowerCase(Locale.ROOT));
        accept();
    }

    /** The system's file dialog, which tests cannot drive, takes one more Enter. */
    private Path labels() {
        Path file = scratch.resolve("labels.pdf");
        inTheOrder().press(SWT.MOD1, 'a');
        tool(3);
        keys.in(Ui.field("Size (mm)")).type("\t\t\t ");
        Ui.chooseFile(file);
        accept();
        Ui.await("the labels", () -> Files.exists(file));
        return file;
    }

    private Keyboard inTheOrder() {
        keys.in(Ui.grid("Result").control());
        settle();
        return keys;
    }

    /** Selects so many lines from the cursor on. */
    private void extend(int lines) {
        IntStream.range(1, lines).forEach(further -> keys.press(SWT.SHIFT, SWT.ARROW_DOWN));
    }

    /** Presses a tool above the list, by its place from 0. */
    private void tool(int place) {
        keys.press(SWT.SHIFT, SWT.TAB).press(SWT.HOME);
        IntStream.range(0, place).forEach(step -> keys.press(SWT.ARROW_RIGHT));
        keys.press(SWT.SPACE);
    }

    private void accept() {
        keys.press(SWT.MOD1, SWT.CR);
        Ui.await("the dialog to close", () -> !Ui.isDialogOpen());
        settle();
    }
}
