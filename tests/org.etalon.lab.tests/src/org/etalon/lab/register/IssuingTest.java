package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.RecordFiles;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.service.LabService;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Procedure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From draft to certificate, and on to its correction. */
class IssuingTest extends LabFixture {

    @Test
    void freezesTheRecordAndBothPrintsWithTheirHashes() throws IOException {
        Path file = reviewed();
        Certificate certificate = issue(file);

        assertThat(certificate.number()).isEqualTo("2026-0001");
        CalibrationRecord frozen = lab.certificates().record("2026-0001");
        assertThat(frozen.getStatus()).isEqualTo(Status.ISSUED);
        assertThat(frozen.getIssued()).isEqualTo("2026-12-21");
        assertThat(frozen.getReviewer()).isEqualTo("Example reviewer");
        assertThat(file).hasSameBinaryContentAs(root.resolve("certificates/2026/2026-0001.calibration"));
        for (Part part : Part.values()) {
            assertThat(root.resolve(certificate.path(part)))
                    .hasDigest(
                            "SHA-256",
                            lab.certificates().get("2026-0001").hashes().get(part));
        }
        assertWhole(lab);
    }

    @Test
    void anIssuedRecordCannotBeSavedReviewedOrIssuedAgain() throws IOException {
        Path file = reviewed();
        issue(file);
        assertThatThrownBy(() -> RecordFiles.save(example(), file))
                .hasMessageContaining("was issued as certificate 2026-0001");
        assertThatThrownBy(() -> lab.drafts().reopen(file, "")).hasMessageContaining("frozen");
        assertThatThrownBy(() -> issue(file)).hasMessageContaining("frozen");
        assertThatThrownBy(() -> RecordFiles.save(example(), root.resolve("certificates/2026/2026-0001.calibration")))
                .hasMessageContaining("frozen");
        assertWhole(lab);

        overwrite(file, "status=\"issued\"", "");
        assertThatThrownBy(() -> lab.drafts().review(file, "", "X"))
                .hasMessageContaining("was issued as certificate 2026-0001");
    }

    @Test
    void onlyWhatWasReviewedIsIssued() throws IOException {
        Path draft = draft(record -> {});
        assertThatThrownBy(() -> issue(draft)).hasMessageContaining("is a draft");
        overwrite(draft, " formatVersion=", " status=\"reviewed\" formatVersion=");
        assertThatThrownBy(() -> issue(draft)).hasMessageContaining("reviewed again");

        Path edited = reviewed();
        overwrite(edited, "reference=\"44.86\"", "reference=\"44.96\"");
        assertThatThrownBy(() -> issue(edited)).hasMessageContaining("reviewed again");

        lab.drafts().review(edited, "", "Example reviewer");
        assertThat(issue(edited).number()).isEqualTo("2026-0001");
    }

    @Test
    void aChangeReturnsAReviewedRecordToDraftButAnIdleSaveDoesNot() {
        Path file = reviewed();
        CalibrationRecord record = Records.load(file);
        RecordFiles.save(record, file);
        assertThat(Records.load(file).getStatus()).isEqualTo(Status.REVIEWED);

        firstReading(record).setIndication(new BigDecimal("45.2"));
        RecordFiles.save(record, file);
        assertThat(Records.load(file).getStatus()).isEqualTo(Status.DRAFT);
        assertThatThrownBy(() -> issue(file)).hasMessageContaining("is a draft");
    }

    static Stream<Arguments> objections() {
        return Stream.of(
                objection(
                        "expired on 2026-12-14",
                        record -> record.getStandards().get(0).setValidUntil(LocalDate.parse("2026-12-14"))),
                objection(
                        "validity is not recorded",
                        record -> record.getStandards().get(0).setValidUntil(null)),
                objection(
                        "dates from 2026-12-16",
                        record -> record.getStandards().get(0).setCertified(LocalDate.parse("2026-12-16"))),
                objection(
                        "too few readings",
                        record -> record.getMeasurements()
                                .getFirst()
                                .getReadings()
                                .removeLast()),
                objection(
                        "is missing, so it is left out",
                        record -> firstReading(record).setReference(null)),
                objection(
                        "not calibrated",
                        record -> record.getMeasurements().get(1).getReadings().clear()),
                objection(
                        "Not recorded: the customer's name",
                        record -> record.getCustomer().setName(" ")),
                objection("Not recorded: the laboratory's name", record -> record.setLaboratory(null)),
                objection("serial or asset number", record -> record.getDevice().setSerialNumber(null)),
                objection(": not recorded", record -> record.getConditions().clear()),
                objection(": not recorded", record -> record.getChecks().clear()),
                objection("simulator", record -> firstReading(record).setOrigin(Origin.SIMULATED)),
                objection("those of an example", record -> record.setExampleData(false)),
                objection("in the future", record -> record.setCalibrated(LocalDate.parse("2026-12-22"))),
                objection("both calibrated and reviewed", record -> record.setCalibrator("example  REVIEWER")));
    }

    private static Arguments objection(String words, Consumer<CalibrationRecord> change) {
        return Arguments.of(words, change);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("objections")
    void anObjectionBlocksIssuingUnlessAReasonIsGiven(String words, Consumer<CalibrationRecord> change) {
        Path file = reviewed(change);
        assertThatThrownBy(() -> issue(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
        assertThat(issueBecause(file, "Agreed with the customer").number()).isEqualTo("2026-0001");
        assertThat(lab.certificates().record("2026-0001").getIssuingReason()).isEqualTo("Agreed with the customer");
    }

    @Test
    void aStandardOnItsLastDayAndADeviceOutOfLimitsAreNoObjection() {
        issue(reviewed(record -> {
            record.getStandards().get(0).setValidUntil(record.getCalibrated());
            firstReading(record).setIndication(new BigDecimal("60.0"));
        }));
        assertThat(lab.certificates().get("2026-0001").foundWithinLimits()).contains(false);
    }

    @Test
    void whatTheRegisterLearntAfterPickingCounts() {
        Standard gauge = gauge("P-1", "EX-P01");
        Path file = reviewed(record -> record.getStandards().get(1).setId("P-1"));
        gauge.setValidUntil(LocalDate.parse("2026-11-30"));
        lab.standards().put(List.of(gauge), "");
        assertThatThrownBy(() -> issue(file))
                .hasMessageContaining("By the register")
                .hasMessageContaining("2026-11-30");
        lab.standards().setRetired("p-1", true, "dropped");
        assertThatThrownBy(() -> issue(file)).hasMessageContaining("P-1 is out of service");
    }

    @Test
    void aRecordWithoutItsFiguresIsNotEvenReviewed() {
        Path file = draft(record -> record.getStandards().get(1).setAccuracy(null));
        assertThatThrownBy(() -> lab.drafts().review(file, "", "X")).hasMessageContaining("enter the accuracy");
    }

    @Test
    void aFailureToPrintUsesNoNumber() throws IOException {
        Path file = reviewed();
        Issuer jammed = new Issuer(lab, new PlainPrinter() {
            @Override
            public byte[] dcc(CalibrationRecord record, Language language) {
                throw new IllegalStateException("jammed");
            }
        });
        assertThatThrownBy(() -> jammed.issue(file, ORDER)).hasMessage("jammed");
        issue(file);
        assertWhole(lab);
    }

    @Test
    void aNumberTakenDuringPrintingIsNotUsedTwice() throws IOException {
        Path slow = reviewed();
        Path quick = reviewed();
        assertThat(whilePrinting(() -> issue(quick)).issue(slow, ORDER).number())
                .isEqualTo("2026-0002");
        assertWhole(lab);
    }

    @Test
    void aRecordIssuedOrChangedDuringPrintingIsRefused() throws IOException {
        Path twice = reviewed();
        assertThatThrownBy(() -> whilePrinting(() -> issue(twice)).issue(twice, ORDER))
                .hasMessageContaining("was issued as certificate 2026-0001");
        Path changed = reviewed();
        assertThatThrownBy(() -> whilePrinting(() -> RecordFiles.save(example(), changed))
                        .issue(changed, ORDER))
                .hasMessageContaining("reviewed again");
        assertWhole(lab);
    }

    private Issuer whilePrinting(Runnable once) {
        List<Runnable> due = new ArrayList<>(List.of(once));
        return new Issuer(lab, new PlainPrinter() {
            @Override
            public byte[] pdf(CalibrationRecord record, Language language) {
                due.forEach(Runnable::run);
                due.clear();
                return super.pdf(record, language);
            }
        });
    }

    @Test
    void numbersFollowThePatternAndStartAgainWithEachSeries() {
        lab.profile()
                .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                .set(new NumberPattern("力字/{yy}{mm}-{nnn}$1"), OptionalLong.of(999));
        assertThat(issue(reviewed()).stem()).isEqualTo("certificates/2026/力字_2612-999_1");
        issue(reviewed());
        assertThatThrownBy(() -> lab.profile()
                        .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                        .set(
                                lab.profile()
                                        .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                                        .pattern(),
                                OptionalLong.of(2000)))
                .hasMessageContaining("leave a gap");
        lab = lab.at(on("2027-01-04"));
        issue(reviewed());
        assertThat(numbers()).containsExactly("力字/2612-999$1", "力字/2612-1000$1", "力字/2701-001$1");
    }

    @Test
    void numbersThatMakeTheSameFileNameGetDifferentFiles() {
        for (String pattern : List.of("../a/{n}", "..:A:{n}")) {
            lab.profile()
                    .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                    .set(new NumberPattern(pattern), OptionalLong.empty());
            issue(reviewed());
        }
        assertThat(lab.folder().files("certificates/2026")).hasSize(6);
        assertThat(problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{yyyy}", "{n}-{nn}", "{year}-{nnn}", "{nnn", "a\nb{n}"})
    void refusesAPatternThatCannotNumber(String pattern) {
        assertThatThrownBy(() -> new NumberPattern(pattern)).hasMessageContaining("is no number pattern");
    }

    @Test
    void aCorrectionIsANewCertificateThatNamesTheOldOne() throws IOException {
        issue(reviewed());
        Path correction = lab.drafts().correct("2026-0001", "Wrong address", Language.EN);
        Path rival = lab.drafts().correct("2026-0001", "Another slip", Language.EN);
        lab.drafts().review(correction, "", "Example reviewer");
        lab.drafts().review(rival, "", "Example reviewer");

        assertThat(issue(correction).replaces()).isEqualTo("2026-0001");
        assertThat(lab.certificates().record("2026-0002").getRemarks())
                .isEqualTo("Correction of certificate 2026-0001: Wrong address");
        assertThat(lab.certificates().get("2026-0001").certificate().replacedBy())
                .isEqualTo("2026-0002");
        assertThatThrownBy(() -> issue(rival)).hasMessageContaining("already replaced by 2026-0002");
        assertThat(lab.devices().history(1).calibrations())
                .extracting(issue -> issue.certificate().number())
                .containsExactly("2026-0002");
        assertWhole(lab);
    }

    @Test
    void aLostDatabaseDoesNotLeadToANumberBeingGivenTwice() throws IOException {
        issue(reviewed());
        Files.delete(root.resolve("laboratory.db"));
        assertThatThrownBy(() -> LabService.of(root).open()).hasMessageContaining("laboratory.db, is missing");
        assertThatThrownBy(() -> RecordFiles.claim(root, root.resolve("new.calibration")))
                .hasMessageContaining("is missing");
        assertThat(root.resolve("laboratory.db")).doesNotExist();

        Files.createFile(root.resolve("laboratory.db"));
        assertThatThrownBy(() -> LabService.of(root).existing()).hasMessageContaining("is missing or empty");
    }

    @Test
    void aCertificateBearsThisLaboratorysDetailsWhateverTheRecordSays() {
        lab.profile().setDetails(example().getLaboratory());
        Path file = draft(record -> record.getLaboratory().getName().setZh("另一实验室"));

        assertThat(lab.drafts().review(file, "", "Example reviewer").warnings())
                .anyMatch(warning -> warning.message().in(Language.ZH).contains("另一实验室"));
        issue(file);

        assertThat(lab.certificates()
                        .record("2026-0001")
                        .getLaboratory()
                        .getName()
                        .getZh())
                .isEqualTo("示例校准实验室");
    }

    @Test
    void aCopyOfTheLaboratorysOwnProcedureIsHeldAgainstItsFile() {
        Procedure own = example().getProcedure();
        own.setName("own");
        LabFolder.create(root.resolve("procedures"));
        Documents.save(own, root.resolve("procedures/any name.procedure"));
        issue(reviewed(record -> record.setProcedure(EcoreUtil.copy(own))));
        own.getConditions().getFirst().setMaximum(new BigDecimal("99"));
        Path altered = reviewed(record -> record.setProcedure(own));

        assertThatThrownBy(() -> issue(altered)).hasMessageContaining("maximum is 99");
        issueBecause(altered, "Agreed");
        Path correction = lab.drafts().correct("2026-0002", "Wrong address", Language.EN);
        assertThat(lab.drafts().review(correction, "", "Example reviewer").differences())
                .hasSize(1);
        assertThat(lab.certificates()
                        .record(issueBecause(correction, "Agreed").number())
                        .getDeviations())
                .containsOnlyOnce("maximum is 99");
    }

    @Test
    void theFolderGivesItsDetailsToARecordThatHasNone() {
        lab.profile().setDetails(example().getLaboratory());
        issue(reviewed(record -> record.setLaboratory(null)));
        assertThat(lab.certificates()
                        .record("2026-0001")
                        .getLaboratory()
                        .getName()
                        .getZh())
                .isEqualTo("示例校准实验室");
    }
}
