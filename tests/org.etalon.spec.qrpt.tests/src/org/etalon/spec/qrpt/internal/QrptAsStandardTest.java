package org.etalon.spec.qrpt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.etalon.base.Language;
import org.etalon.calibration.AccuracyModel;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Standards;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QrptAsStandardTest {

    private final CalibrationRecord record = Records.load(Folders.example("red-oil.calibration"));

    /** The gauge's own part is its reading error, a fifth of a division; the PPC4's is 0.003 % of 15 kPa, with k = 2. */
    @ParameterizedTest
    @CsvSource({"10, 2", "50, 10", "400, 20"})
    void aPpc4TakesThePlaceOfTheRedOilExamplesStandard(double point, double division) {
        choose("instrument=PPC4 sensor=G15K class=standard mode=gauge");
        assertThat(expanded(point)).isCloseTo(2 * Math.hypot(division / 5 / Math.sqrt(3), 0.45 / 2), within(1e-9));
    }

    @Test
    void eachReadingHasItsOwnUncertaintyInItsOwnUnit() {
        Standard standard = choose("sensor=A700K class=premium mode=absolute");
        standard.getRange().setUnit("MPa(a)");
        assertThat(Standards.accuracy(standard, Quantity.parse("1 bar")).expandedUncertainty())
                .isCloseTo(16.8e-5, within(1e-15));
        assertThat(Standards.accuracy(standard, Quantity.parse("600 kPa")).expandedUncertainty())
                .isCloseTo(0.048, within(1e-15));
        assertThat(Standards.describe(standard, Unit.PASCAL).in(Language.EN))
                .contains("A700K", "0.008 % of reading and 16.8 Pa");
    }

    @ParameterizedTest
    @CsvSource({
        "sensor=G15K class=premium mode=gauge autorange=500Pa, 600 Pa is past the range",
        "sensor=G15K class=premium mode=gauge autrange=1kPa, autrange",
        "sensor=G15K class=premium, Mode: choose one of"
    })
    void aRecordWithAnUnfitSetupIsRefused(String setup, String cause) {
        choose(setup);
        assertThatThrownBy(() -> Evaluator.evaluate(record).requirePrintable()).hasMessageContaining(cause);
    }

    /** Table 2 calibrates the A700K from 18 kPa absolute, and the example's points end at 600 Pa. */
    @Test
    void aPointBelowTheCalibratedRangeIsToldOnce() {
        choose("sensor=A700K class=premium mode=absolute");
        assertThat(findings()).containsOnlyOnce("calibrated from 18 kPa");
        choose("sensor=A700K class=premium mode=gauge");
        assertThat(findings()).doesNotContain("calibrated from");
    }

    /** The red-oil procedure dwells for 10 s, and the example was calibrated on 2026-12-15. */
    @Test
    void theNotesDwellAndIntervalAreHeldAgainstTheRecord() {
        Standard standard = choose("sensor=G15K class=standard mode=gauge");
        assertThat(findings()).contains("30 s").doesNotContain("12 months");
        Records.steps(record.getProcedure(), Points.class).getFirst().setDwellSeconds(30);
        standard.setCertified(LocalDate.of(2025, 11, 1));
        assertThat(findings()).contains("12 months").doesNotContain("30 s");
    }

    private String findings() {
        return Evaluator.evaluate(record).findings().stream()
                .map(finding -> finding.message().in(Language.EN))
                .toList()
                .toString();
    }

    @Test
    void aFormShowsTheChoicesInTheUsersLanguage() {
        AccuracyModel model = new QrptAccuracy();
        AccuracyModel.Setting mode = model.settings().stream()
                .filter(setting -> setting.name().equals("mode"))
                .findFirst()
                .orElseThrow();
        assertThat(model.choiceLabel(mode, "negative-gauge").in(Language.ZH)).isEqualTo("负表压");
    }

    private Standard choose(String setup) {
        ContributedAccuracy accuracy = CalibrationFactory.eINSTANCE.createContributedAccuracy();
        accuracy.setModel("qrpt");
        for (String pair : setup.split(" ")) {
            Setting setting = CommonFactory.eINSTANCE.createSetting();
            setting.setName(pair.split("=")[0]);
            setting.setValue(pair.split("=")[1]);
            accuracy.getSettings().add(setting);
        }
        Standard standard = record.getStandards().getFirst();
        standard.setAccuracy(accuracy);
        return standard;
    }

    private double expanded(double point) {
        return Evaluator.evaluate(record).requirePrintable().figures().stream()
                .filter(figure -> figure.point() instanceof BigDecimal at && at.doubleValue() == point)
                .map(figure -> Objects.requireNonNull(figure.uncertainty()).expanded())
                .findFirst()
                .orElseThrow();
    }
}
