package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etalon.calibration.Records;
import org.etalon.lab.assurance.CheckHistory.State;
import org.etalon.lab.assurance.CheckRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.register.Lab;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.Test;

/** Intermediate checks and comparisons, with example data. P-01 was certified on 2026-06-15. */
class AssuranceTest extends InLaboratory {

    private Lab later() {
        return lab().at(Clock.fixed(Instant.parse("2026-12-31T12:00:00Z"), ZoneOffset.UTC));
    }

    private CheckRegister planned() {
        importStandards();
        CheckPlan plan = AssuranceFactory.eINSTANCE.createCheckPlan();
        plan.setUnit("Pa");
        plan.setReference(new BigDecimal("1000"));
        plan.setLimit(new BigDecimal("0.5"));
        plan.setIntervalDays(30);
        plan.setSince(LocalDate.parse("2026-01-01"));
        CheckRegister checks = new CheckRegister(later());
        checks.plan("P-01", plan);
        return checks;
    }

    private List<String> objectionsOn(String day) {
        CalibrationRecord record = Records.load(Folders.example("mask.calibration"));
        record.setCalibrated(LocalDate.parse(day));
        record.getStandards().get(1).setId("P-01");
        return later().drafts().appraise(record).objections().stream()
                .map(finding -> finding.message().get())
                .filter(text -> text.contains("intermediate check"))
                .toList();
    }

    @Test
    void anOverdueOrFailedCheckIsAnObjection() {
        CheckRegister checks = planned();
        checks.record("P-01", LocalDate.parse("2026-03-20"), "1000.6", "", "");
        checks.record("P-01", LocalDate.parse("2026-01-20"), "1.0005 kPa", "", "on its limit");
        checks.record("P-01", LocalDate.parse("2026-02-10"), "999.9", "", "");

        assertThat(objectionsOn("2026-02-01")).isEmpty();
        assertThat(objectionsOn("2026-02-11"))
                .singleElement()
                .asString()
                .contains("after this calibration, on 2026-03-20");
        assertThat(objectionsOn("2026-04-01"))
                .singleElement()
                .asString()
                .contains("failed its intermediate check on 2026-03-20");
        assertThat(objectionsOn("2026-07-15"))
                .as("30 days after a new certificate")
                .isEmpty();
        assertThat(objectionsOn("2026-07-16")).singleElement().asString().contains("was due by 2026-07-15");
        assertThatThrownBy(() -> checks.record("P-01", LocalDate.parse("2027-01-01"), "1000", "", ""))
                .hasMessageContaining("future");
        assertThatThrownBy(() -> checks.record("F-01", LocalDate.parse("2026-01-01"), "1", "", ""))
                .hasMessageContaining("no plan");
    }

    @Test
    void sixChecksThatRiseAreADrift() {
        CheckRegister checks = planned();
        LocalDate first = LocalDate.parse("2026-07-01");
        for (int i = 0; i < 6; i++) {
            checks.record("P-01", first.plusDays(20L * i), "1000." + i, "", "");
        }
        assertThat(IntStream.of(81, 99, 100, 131)
                        .mapToObj(days -> checks.get("P-01").state(first.plusDays(days))))
                .containsExactly(State.IN_CONTROL, State.DUE, State.DRIFTING, State.OVERDUE);
    }

    @Test
    void aPlanIsMadeAndACheckRecordedInTheWorkbench() {
        importStandards();
        Ui.menu("Laboratory", "Intermediate checks");
        settle();
        click("New plan…");
        Ui.choose("Standard", "P-01");
        Ui.type("Unit", "Pa");
        Ui.type("Reference value", "1000");
        click("OK");
        Ui.awaitWords("needs a limit above zero");
        Ui.type("Limit", "0.5");
        click("OK");
        for (String check : List.of("2024-01-10 1000.1", "2024-03-10 999.8", "2024-05-10 1000.7")) {
            Ui.grid("State").click(0, "State");
            click("Record a check…");
            Ui.type("Date", check.split(" ")[0]);
            Ui.type("Value", check.split(" ")[1]);
            click("OK");
        }
        assertThat(Ui.grid("State").texts("Checks")).containsExactly("3");
        assertThat(new CheckRegister(lab()).get("P-01").state(LocalDate.parse("2024-05-11")))
                .isEqualTo(State.FAILED);
    }

    /** 0.03 over the root of 0.04² + 0.03² is 0.6. */
    @Test
    void aComparisonGetsItsEnNumber() {
        Ui.menu("Laboratory", "Comparisons");
        settle();
        click("New…");
        Map.of(
                        "Name",
                        "Example",
                        "Unit",
                        "kPa",
                        "Value",
                        "500.03",
                        "U",
                        "0.04",
                        "Reference value",
                        "500",
                        "U of the reference",
                        "0.03")
                .forEach(Ui::type);
        click("OK");
        assertThat(Ui.grid("En").texts("En")).containsExactly("0.600");
        assertThat(Ui.grid("En").texts("Result")).containsExactly("satisfactory");

        Ui.grid("En").click(0, "En");
        click("Edit…");
        Ui.type("Value", "499.94");
        click("OK");
        assertThat(Ui.grid("En").texts("En")).containsExactly("-1.200");
        assertThat(Ui.grid("En").texts("Result")).containsExactly("unsatisfactory");
    }
}
