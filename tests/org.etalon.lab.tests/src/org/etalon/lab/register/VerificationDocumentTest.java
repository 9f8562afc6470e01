package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.etalon.base.Language;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Records;
import org.etalon.lab.data.DocumentKind;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Reading;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which document a verification gives, and what the register then knows of the device. */
class VerificationDocumentTest extends LabFixture {

    private Path reviewed(String example, Consumer<CalibrationRecord> change) {
        CalibrationRecord record = Records.load(Folders.example(example + ".calibration"));
        change.accept(record);
        Path file = lab.drafts().add(record, example);
        lab.drafts().review(file, "", "Example reviewer");
        return file;
    }

    /** Class 0.5 of a span of 16 mA allows 0.08 mA. */
    private static void fail(CalibrationRecord record) {
        readings(record)
                .forEach(
                        reading -> reading.setIndication(reading.getIndication().add(new BigDecimal("0.1"))));
    }

    private static List<Reading> readings(CalibrationRecord record) {
        return record.getMeasurements().stream()
                .filter(measurement -> measurement.getItem().equals("pressure"))
                .findFirst()
                .orElseThrow()
                .getReadings();
    }

    @Test
    void eachKindOfDocumentHasItsOwnSeriesAndTheVerdictIsKept() {
        lab.profile().numbering(DocumentKind.VERIFICATION_NOTICE).set(new NumberPattern("通{nn}"), OptionalLong.empty());
        issue(reviewed("jjg882", record -> {}));
        issue(reviewed("jjg882", VerificationDocumentTest::fail));
        new Issuer(lab, new PlainPrinter())
                .issue(
                        reviewed("jjg882", record -> {}),
                        new Issuer.Order("", "", Language.EN, Optional.of(Purpose.CALIBRATION), Optional.empty()));
        issue(reviewed("jjg882", record -> {}));

        assertThat(lab.certificates().search("", 9).reversed())
                .extracting(
                        certificate -> certificate.number() + " " + certificate.kind() + " " + certificate.verdict())
                .containsExactly(
                        "V2026-0001 VERIFICATION_CERTIFICATE PASS",
                        "通01 VERIFICATION_NOTICE FAIL",
                        "2026-0001 CALIBRATION_CERTIFICATE PASS",
                        "V2026-0002 VERIFICATION_CERTIFICATE PASS");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aDeviceThatFailedHasNoDueDateEvenWithAnAgreedInterval() {
        issue(reviewed("jjg882", record -> record.setIntervalMonths(6)));
        assertThat(lab.devices().history(1).due()).contains(LocalDate.of(2027, 6, 15));

        issue(reviewed("jjg882", VerificationDocumentTest::fail));

        assertThat(lab.devices().history(1).due()).isEmpty();
        assertThat(lab.devices().due(LocalDate.of(2030, 1, 1), "", 9)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noReasonGetsAVerificationDocumentForAnIncompleteRecord(boolean failed) {
        Path file = reviewed("jjg882", record -> {
            if (failed) {
                fail(record);
            }
            readings(record).removeLast();
        });

        assertThatThrownBy(() -> issueBecause(file, "The customer is waiting"))
                .hasMessageContaining("gives no verification document");
        assertThat(numbers()).isEmpty();
    }

    @Test
    void theMeasurementStandardIsHeldAgainstTheRegister() {
        lab.installations().put(installation("2027-01-01"), "");
        assertThatThrownBy(() -> issue(reviewed("jjg882", record -> record.setInstallation(null))))
                .hasMessageContaining("Not recorded: the measurement standard");
        assertThatThrownBy(
                        () -> issue(reviewed("jjg882", record -> record.setInstallation(installation("2029-01-01")))))
                .hasMessageContaining("\"2029-01-01\" instead of \"2027-01-01\"");

        issue(reviewed(
                "jjg882",
                record -> InstallationRegister.pick(lab.installations().get("b-1"), record)));
        assertThat(lab.certificates().record("V2026-0001").getInstallation().getCertificateNumber())
                .isEqualTo("EXAMPLE-B1");
    }

    @Test
    void theLastCertificateGivesTheStability() {
        issue(reviewed("jjg875", record -> {}));
        CalibrationRecord next = Records.load(Folders.example("jjg875.calibration"));
        next.setCalibrated(next.getCalibrated().plusDays(3));
        readings(next)
                .forEach(
                        reading -> reading.setIndication(reading.getIndication().add(new BigDecimal("0.3"))));
        assertThat(lab.drafts().appraise(next).warnings())
                .anyMatch(warning -> warning.message().get().contains("last certificate, V2026-0001"));

        next.setPrevious(LastCertificate.of(lab, next).orElseThrow());

        Appraisal appraisal = lab.drafts().appraise(next);
        assertThat(appraisal.objections()).isEmpty();
        // The certificate printed its errors to 0.1 kPa.
        assertThat(appraisal.evaluation().figures().stream()
                        .filter(figure -> figure.quantity().equals("stability"))
                        .map(Figure::value))
                .isNotEmpty()
                .allSatisfy(value -> assertThat(value).isBetween(0.2499, 0.3501));
        next.getPrevious()
                .getResults()
                .forEach(result -> result.setValue(result.getValue().add(new BigDecimal("0.3"))));
        assertThat(lab.drafts().appraise(next).objections())
                .anyMatch(objection -> objection.message().get().contains("pick it again"));
    }
}
