package org.etalon.report.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.report.Printed;
import org.junit.jupiter.api.Test;

/** The documents of a dial gauge of class 1.6, to 1.6 MPa, whose limit is 0.0256 MPa below 1.44 MPa. */
class VerificationTest extends Bench {

    private final CalibrationRecord record = example("jjg52");

    private Reading falling(String point) {
        return record.getMeasurements().getFirst().getReadings().stream()
                .filter(reading -> reading.getPoint().compareTo(new BigDecimal(point)) == 0)
                .toList()
                .getLast();
    }

    /** Six months from 15 December end on 14 June. */
    @Test
    void aPassGivesACertificateWithItsClassAndExpiry() {
        List<String> pages = print(record, Language.ZH).pages();

        assertThat(pages.getFirst())
                .contains("检定证书", "检定结论 1.6级合格", "有效期至 2027-06-14", "检定类别 后续检定", "授权证书号", "（检定专用章）");
        assertThat(pages.get(1)).contains("计量（基）标准装置", "2028-06-14", "原始记录编号 EXAMPLE-R-0011");
        assertThat(pages.getLast())
                .contains("0.4 0.4 0.39 0.42 0.40 0.41", "以下空白")
                .doesNotContain("U", "不合格");
        assertThat(pages.toString()).doesNotContain("校准证书", "校准结果", "1059");
    }

    /** The division is 0.05 MPa, and a workbook holds 0.40 as 0.4. */
    @Test
    void indicationsHaveTheDigitsOfTheScale() {
        record.getMeasurements().getFirst().getReadings().forEach(reading -> {
            reading.setIndication(reading.getIndication().stripTrailingZeros());
            reading.getValues()
                    .forEach(
                            beforeTap -> beforeTap.setValue(beforeTap.getValue().stripTrailingZeros()));
        });

        assertThat(print(record).text()).contains("0.4 0.4 0.39 0.42 0.40 0.41", "0.8 0.8 0.80 0.82 0.81 0.82");
    }

    @Test
    void aFailGivesANoticeWithTheFailedItemsAndNoExpiry() {
        falling("0.8").setIndication(new BigDecimal("0.83"));
        record.getChecks().getFirst().setOutcome(Outcome.UNSATISFACTORY);

        Printed notice = print(record, Language.ZH);

        assertThat(notice.pages().getFirst()).contains("检定结果通知书", "检定结论 不合格").doesNotContain("有效期至", "检定证书");
        assertThat(notice.text()).contains("检定结果不合格项：外观，示值误差", "不合格（0.8 MPa）");

        record.setPurpose(Purpose.CALIBRATION);
        record.setIntervalMonths(6);
        assertThat(print(record).prose()).contains("Conclusion: Fail").doesNotContain("interval");
    }

    /** An error of 0.0255 is within the limit, and would round to 0.03, beyond it. */
    @Test
    void roundingNeverPutsAValueOnTheOtherSideOfItsLimit() {
        falling("0.8").setIndication(new BigDecimal("0.8255"));

        assertThat(print(record).text()).contains(" 0.0255 ±0.0256").doesNotContain("*");
    }

    @Test
    void theSameRecordGivesACalibrationCertificateWithUncertainties() {
        record.setPurpose(Purpose.CALIBRATION);

        Printed printed = print(record, Language.ZH);

        assertThat(printed.pages().getFirst()).contains("校准证书").doesNotContain("有效期至");
        assertThat(printed.text()).contains("U (k = 2)", "包含概率约为 95 %", "计量标准装置");
    }

    @Test
    void anIncompleteRecordGivesOnlyItsRawRecord() {
        record.getMeasurements().getFirst().getReadings().remove(falling("0.8"));
        falling("0.4").setIndication(new BigDecimal("0.5"));

        assertThatThrownBy(() -> print(record))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("incomplete record");
        assertThat(rawRecord(record, Language.ZH).text()).contains("检定原始记录", "检定员");
    }

    @Test
    void aVerdictNeedsNoBudgetButACalibrationDoes() {
        record.getStandards().getFirst().setAccuracy(null);
        assertThat(print(record).text()).contains("Pass (class 1.6)");

        record.setPurpose(Purpose.CALIBRATION);
        assertThatThrownBy(() -> print(record)).hasMessageContaining("accuracy");
    }

    /** The mean error at 2250 kPa is 1.0 kPa, and the limit 1.25 kPa. */
    @Test
    void aFailByOneReadingNamesThatReadingAndNotTheMean() {
        CalibrationRecord digital = example("jjg875");
        digital.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .filter(reading -> new BigDecimal("2250.8").equals(reading.getIndication()))
                .findFirst()
                .orElseThrow()
                .setIndication(new BigDecimal("2251.3"));

        assertThat(certificate(digital).excesses())
                .singleElement()
                .extracting(text -> text.in(Language.EN))
                .asString()
                .contains("1.3", "1.25");
    }

    @Test
    void anInspectionInServiceGivesNoNewCertificate() {
        record.setVerificationKind(VerificationKind.IN_SERVICE);

        assertThatThrownBy(() -> print(record)).hasMessageContaining("no new certificate");
    }

    @Test
    void aLaboratorysCalibrationFormsAndWordsDoNotReachIt() throws IOException {
        Path templates = Files.createDirectories(LaboratorySettings.templates(folder));
        Files.writeString(templates.resolve("certificate.rptdesign"), "not even a design");
        Files.writeString(
                templates.resolve("messages.properties"), "certificate=Own title\nseal@verification=(Own seal)");

        assertThat(print(record).pages().getFirst())
                .contains("Verification Certificate", "(Own seal)")
                .doesNotContain("Own title");
    }
}
