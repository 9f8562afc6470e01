package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.StandardEntry;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backups in format 1, of one small laboratory at each version of the database's schema. They must never be remade. */
class FormatsTest {

    private static final String SEAL = "44:07b2938314a6f8032e4b11dcea5955761994a7d72b87018e0f2dd3d985d4e50a";

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anOldLaboratoryIsRestoredVerifiedAndCarriedOn(int schema, @TempDir Path scratch) {
        Path backup = Folders.repository().resolve("tests/org.etalon.lab.tests/fixtures/schema-" + schema + ".zip");
        Lab lab = Restore.into(scratch.resolve("lab"), backup).at(LabFixture.DAY);

        assertThat(LabFixture.problems(lab, SEAL)).isEmpty();
        assertThat(lab.trail("", 1).getFirst().seal())
                .as("the migration notes nothing")
                .isEqualTo(SEAL);
        assertThat(lab.profile().details().getName().getZh()).isEqualTo("示例校准实验室");
        assertThat(StandardEntry.points(lab.standards().get("P-02").standard()))
                .extracting(point -> point.getCorrection().toString())
                .containsExactly("0.00", "-0.30", "-0.55");
        assertThat(lab.certificates().recall("F-01", null, null))
                .singleElement()
                .extracting(found -> found.certificate().number())
                .isEqualTo("K2026-007");
        assertThat(lab.devices().history(lab.devices().get("EX-0001").id()).due())
                .contains(LocalDate.of(2027, 12, 15));

        Certificate next = new Issuer(lab, new PlainPrinter())
                .issue(lab.folder().resolve("calibrations/K2026-007-correction.calibration"), LabFixture.ORDER);
        assertThat(List.of(next.number(), next.replaces())).containsExactly("K2026-008", "K2026-007");
        assertThat(LabFixture.problems(lab, SEAL)).isEmpty();
    }
}
