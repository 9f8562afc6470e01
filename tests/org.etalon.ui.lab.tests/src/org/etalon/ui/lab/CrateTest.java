package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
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
import org.etalon.ui.Settings;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Twelve dial gauges of a known model, on three manifolds, from their receipt to twelve documents and a sheet of labels.
 * Every key and click is counted, except those of a serial number or a reading and the Enter that ends it.
 */
class CrateTest extends InLaboratory {

    private static final int MOST_STROKES = 300;
    private static final int GAUGES = 12;
    private static final int ON_MANIFOLD = 4;
    private static final String SERIAL = "Serial number";
    private static final String FAULTY = "SN-07";

    private int strokes;

    @AfterEach
    void forgetTheChoices() {
        Settings.set("worksheet.taps", "");
    }

    @Test
    void aCrateTakesAtMost300KeysAndClicks() {
        String model = knownModel();
        List<String> serials =
                IntStream.rangeClosed(1, GAUGES).mapToObj("SN-%02d"::formatted).toList();

        receive(serials, model);
        for (int first = 0; first < GAUGES; first += ON_MANIFOLD) {
            measure(first, serials.subList(first, first + ON_MANIFOLD));
        }
        sign("Review…", "Reviewer", "Reviewer", "Mark as reviewed");
        sign("Issue…", "Approver", "Approver", "Issue the documents");
        Path labels = labels();

        List<Certificate> issued = lab().certificates().search("A-100", 99).reversed();
        assertThat(issued.stream().map(Certificate::serialNumber)).containsExactlyElementsOf(serials);
        assertThat(issued.stream()
                        .filter(document -> document.verdict() == Judgement.FAIL)
                        .map(Certificate::serialNumber))
                .containsExactly(FAULTY);
        assertThat(Processes.pdfText(labels)).contains(serials);
        assertThat(strokes).isLessThanOrEqualTo(MOST_STROKES);
        System.out.println("A crate of " + GAUGES + " gauges took " + strokes + " keys and clicks.");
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
        strokes += 2;
        Ui.menu("Laboratory", "Receive devices…");
        settle();
        type("Order number", "A-100");
        strokes += 2;
        Ui.choose("Customer", lab().customers().all().getFirst().name());
        GridDriver grid = Ui.grid("Specification");
        strokes += 2 + GAUGES * (model.length() + 1);
        grid.click(0, SERIAL).enter(serials.toArray(String[]::new));
        grid.click(0, "Model").enter(Collections.nCopies(GAUGES, model).toArray(String[]::new));
        settle();
        press("Receive");
    }

    /** The faulty gauge reads 0.04 MPa high at 0.8 MPa, where 0.0256 MPa are allowed. */
    private void measure(int first, List<String> serials) {
        select(first, ON_MANIFOLD);
        press("Type together");
        type("Calibrated by", "Calibrator");
        type("Temperature (°C)", "20.5");
        type("Relative humidity (%RH)", "50");
        type("Settling time (h)", "2");
        if (first == 0) {
            press("Read before the tap");
        }
        press("All checks satisfactory");
        GridDriver grid = Ui.grid("Set point");
        for (String point : List.of("0", "0.4", "0.8", "1.2", "1.6", "1.6", "1.2", "0.8", "0.4", "0")) {
            serials.forEach(serial -> grid.enter(serial.equals(FAULTY) && point.equals("0.8") ? "0.84" : point));
        }
        Ui.await("the saves", () -> !Ui.words().contains("Saving"));
        strokes += 2;
        Ui.menu("File", "Close");
        settle();
    }

    private void sign(String action, String field, String name, String button) {
        select(0, GAUGES);
        press(action);
        assertThat(Ui.grid("Amiss").texts("Amiss"))
                .allMatch(amiss -> amiss.equals("Nothing") || amiss.startsWith("Objections: 0"));
        type(field, name);
        press(button);
    }

    private Path labels() {
        Path file = scratch.resolve("labels.pdf");
        select(0, GAUGES);
        press("Labels…");
        press("Save as a PDF instead of printing");
        strokes++;
        Ui.chooseFile(file);
        press("OK");
        Ui.await("the labels", () -> Files.exists(file));
        return file;
    }

    /** A click on the first line, and then Shift+Down for each further one. */
    private void select(int first, int count) {
        strokes += 1 + count;
        GridDriver devices = Ui.grid("Result").click(first, SERIAL);
        IntStream.range(1, count).forEach(further -> devices.key(SWT.ARROW_DOWN, SWT.SHIFT));
    }

    /** A click or Tab into the field, and its characters. */
    private void type(String field, String text) {
        strokes += 1 + text.length();
        Ui.type(field, text);
    }

    private void press(String button) {
        strokes++;
        click(button);
    }
}
