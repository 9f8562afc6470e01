package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.etalon.lab.assurance.CheckRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.data.StandardEntry;
import org.etalon.model.calibration.Standard;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** The pages for drift and equipment records, and the printing of checks, with example data. */
class EquipmentTest extends InLaboratory {

    /** An earlier certificate in kPa, whose corrections are 0.5 Pa lower each year back. */
    private void certifyEarlier(int years) {
        Standard earlier = lab().standards().get("P-02").standard();
        earlier.setCertificateNumber("EXAMPLE-" + years);
        earlier.setCertified(earlier.getCertified().minusYears(years));
        earlier.setValidUntil(earlier.getValidUntil().minusYears(years));
        earlier.getRange().setUnit("kPa");
        earlier.getRange().setUpper(new BigDecimal("2.5"));
        BigDecimal change = new BigDecimal("0.5").multiply(BigDecimal.valueOf(years));
        StandardEntry.points(earlier).forEach(point -> {
            point.setIndication(point.getIndication().movePointLeft(3));
            point.setCorrection(point.getCorrection().subtract(change).movePointLeft(3));
            point.setUncertainty(point.getUncertainty().movePointLeft(3));
        });
        lab().standards().put(List.of(earlier), "");
    }

    /** Over three even years U of the slope is U / √2: 0.32 Pa at 2500 Pa, and (0.5 + 0.318) × 364 / 365.25 is 0.816. */
    @Test
    void anAllowanceIsAccepted() {
        importStandards();
        certifyEarlier(1);
        certifyEarlier(2);
        Ui.menu("Laboratory", "Drift of standards");
        settle();
        assertThat(Ui.grid("Drift a year").texts("Drift a year")).containsExactly("0.50", "0.50", "0.50");
        Ui.type("Certificates from", "2025-01-01");
        Ui.awaitWords("too few certificates");
        Ui.type("Certificates from", "");
        Ui.awaitWords("±0.82 Pa");
        click("Accept the allowance…");
        click("Accept the allowance");
        assertThat(Ui.grid("Present drift").texts("Present drift")).containsExactly("0.82");
    }

    @Test
    void aRecordIsKept() throws IOException {
        importStandards();
        Ui.menu("Laboratory", "Equipment records");
        settle();
        Ui.grid("Firmware").click(1, "Firmware");
        click("Location and firmware…");
        Ui.type("Location", "Room 2");
        Ui.type("Firmware", "2.10");
        click("OK");
        assertThat(Ui.grid("Firmware").texts("Location")).containsExactly("", "Room 2", "", "");
        click("Record maintenance…");
        Ui.type("Work", "New battery");
        click("OK");
        assertThat(Ui.grid("Done by").texts("Work")).containsExactly("New battery");
        Ui.chooseFile(Files.writeString(scratch.resolve("scan.pdf"), "Example scan"));
        click("Attach a file…");
        click("OK");
        assertThat(Ui.grid("Attached").texts("Certificate")).containsExactly("EXAMPLE-P01");
        Path copy = scratch.resolve("copy.pdf");
        Ui.chooseFile(copy);
        click("Save a copy…");
        assertThat(copy).hasContent("Example scan");
    }

    @Test
    void repeatedReadingsArePrinted() {
        importStandards();
        CheckPlan plan = AssuranceFactory.eINSTANCE.createCheckPlan();
        plan.setUnit("Pa");
        plan.setReference(BigDecimal.TEN);
        plan.setLimit(BigDecimal.ONE);
        plan.setSince(LocalDate.parse("2026-01-01"));
        new CheckRegister(lab()).plan("P-01", plan);
        open(ChecksScreen.screen());
        click("Record a check…");
        Ui.type("Repeated readings", "10.1 10.2 10.6");
        click("OK");
        assertThat(new CheckRegister(lab()).get("P-01").checks().getFirst().getValue())
                .isEqualByComparingTo("10.3");
        click("Print a record…");
        click("OK");
        Ui.awaitWords("at least 2 checks");
        Ui.choose("Record", "Repeatability test record");
        Path pdf = scratch.resolve("record.pdf");
        Ui.chooseFile(pdf);
        click("OK");
        assertThat(pdf).isNotEmptyFile();
    }
}
