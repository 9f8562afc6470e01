package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.RecordFiles;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the audit trail, and what verification finds. */
class TrailTest extends LabFixture {

    private List<Change> changes(Action action) {
        return lab.trail("", 1000).reversed().stream()
                .filter(entry -> entry.action() == action)
                .map(TrailEntry::change)
                .toList();
    }

    @Test
    void aSaveNotesWhoChangedWhichReadingWhenFromWhatToWhat() {
        Path file = draft(record -> {});
        CalibrationRecord record = Records.load(file);
        record.getMeasurements().get(2).getReadings().get(1).setIndication(new BigDecimal("250.0"));
        record.getMeasurements().get(2).getReadings().removeFirst();
        lab.by("Example technician").drafts().save(record, file);

        assertThat(changes(Action.CHANGED))
                .containsExactly(
                        new Change(
                                "measurements[pressure-inhale]/readings[0 up #1]",
                                "point=0; stroke=up; reference=0.0; indication=0; origin=example",
                                ""),
                        new Change("measurements[pressure-inhale]/readings[250 up #1]/indication", "250", "250.0"));
        TrailEntry last = lab.trail("", 1).getFirst();
        assertThat(last.user()).isEqualTo("Example technician (" + System.getProperty("user.name") + ")");
        assertThat(last.time()).isEqualTo(DAY.instant());
        assertThat(last.subject().name()).isEqualTo("calibrations/R1.calibration");
        assertThat(last.change().label().in(Language.ZH)).isEqualTo("项目 pressure-inhale › 读数 250 up #1 › 示值");
    }

    @Test
    void theFirstSaveOfAFileThatWasCopiedInKeepsItsOldValues() throws IOException {
        Path file = Files.copy(Folders.example("mask.calibration"), root.resolve("copied.calibration"));
        CalibrationRecord record = Records.load(file);
        firstReading(record).setReference(new BigDecimal("44.68"));
        RecordFiles.save(record, file);
        assertThat(changes(Action.CHANGED))
                .containsExactly(new Change("measurements[flow-inhale]/readings[45 #1]/reference", "44.86", "44.68"));
    }

    @Test
    void aSaveOutsideAnyLaboratoryMakesNoDatabase() {
        RecordFiles.save(example(), scratch.resolve("loose.calibration"));
        assertThat(scratch.resolve("loose.calibration")).exists();
        assertThat(scratch.resolve("laboratory.db")).doesNotExist();
        assertThatThrownBy(() -> lab.drafts().review(scratch.resolve("loose.calibration"), "", "X"))
                .hasMessageContaining("etalon lab add");
    }

    @Test
    void aSaveThatFailsLeavesNoEntry() {
        assertThatThrownBy(() -> RecordFiles.save(example(), root.resolve("no/such/folder.calibration")))
                .hasMessageContaining("cannot be written");
        assertThat(lab.trail("", 10)).isEmpty();
    }

    @Test
    void aRenamedRecordKeepsItsReviewAndItsHistory() {
        Path file = reviewed();
        Path target = file.resolveSibling("renamed.calibration");
        RecordFiles.move(file, target);

        assertThat(lab.trail("", 1).getFirst().change())
                .isEqualTo(new Change("file", "calibrations/R1.calibration", "calibrations/renamed.calibration"));
        assertThat(Verifier.verify(lab, "", () -> false).findings()).isEmpty();
        assertThat(issue(target).number()).isEqualTo("2026-0001");
        RecordFiles.move(target, file);
        assertThat(problems()).isEmpty();

        Path other = draft(record -> {});
        TrailEntry last = lab.trail("", 1).getFirst();
        assertThatThrownBy(() -> RecordFiles.move(other, file)).isInstanceOf(BadInputException.class);
        assertThat(lab.trail("", 1)).containsExactly(last);
    }

    @Test
    void eachStatusIsNoted() {
        Path file = reviewed();
        lab.drafts().reopen(file, "A reading is doubtful");
        lab.drafts().review(file, "", "Example reviewer");
        issue(file);
        assertThat(lab.trail("status", 10).reversed())
                .extracting(
                        entry -> entry.change().before() + ">" + entry.change().after() + " " + entry.reason())
                .containsExactly(
                        "draft>reviewed ",
                        "reviewed>draft A reading is doubtful",
                        "draft>reviewed ",
                        "reviewed>issued ");
    }

    @Test
    void anEditInAnotherProgramIsFoundAndThenNotedAsSuch() throws IOException {
        Path file = draft(record -> {});
        overwrite(file, "reference=\"44.86\"", "reference=\"45.00\"");
        assertThat(problems()).singleElement().asString().contains("R1.calibration: was changed outside Etalon");

        RecordFiles.save(Records.load(file), file);
        assertThat(changes(Action.FOUND_CHANGED))
                .containsExactly(new Change("measurements[flow-inhale]/readings[45 #1]/reference", "44.86", "45.00"));
        assertThat(problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "certificates/2026/2026-0001.pdf",
                "certificates/2026/2026-0001.xml",
                "certificates/2026/2026-0001.calibration",
                "calibrations/R1.calibration"
            })
    void findsAnAlteredFile(String path) throws IOException {
        issue(reviewed());
        overwrite(root.resolve(path), "R1", "R2");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith(path + ": was altered after certificate 2026-0001");
    }

    @Test
    void findsAMissingFileAndAStranger() throws IOException {
        issue(reviewed());
        Files.move(root.resolve("certificates/2026/2026-0001.pdf"), root.resolve("certificates/2026/2026-0009.pdf"));
        assertThat(String.join("\n", problems()))
                .contains("2026-0001.pdf: is missing", "2026-0009.pdf: belongs to no certificate");
        assertThatThrownBy(() -> lab.certificates().file("2026-0001", Certificate.Part.PDF))
                .hasMessageContaining("is missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE trail SET new_value = 'x' WHERE number = 2                    | Trail entry 2
            UPDATE trail SET author = 'x' WHERE number = 1                       | Trail entry 1
            UPDATE trail SET moment = '2020-01-01T00:00:00Z' WHERE number = 3    | Trail entry 3
            UPDATE trail SET moment = 'yesterday' WHERE number = 3               | is damaged or was altered
            DELETE FROM trail WHERE number IN (2, 3)                             | lacks its entries 2 to 3
            DELETE FROM trail WHERE kind = 'CERTIFICATE'                         | Certificate 2026-0001: the database's entry
            UPDATE certificate SET customer = 'x'                                | Certificate 2026-0001: the database's entry
            UPDATE certificate SET pdf_hash = dcc_hash                           | Certificate 2026-0001: the database's entry
            UPDATE certificate_result SET figure = '0.0'                         | Certificate 2026-0001: the database's entry
            DELETE FROM certificate_standard WHERE line = 2                      | Certificate 2026-0001: the database's entry
            DELETE FROM certificate                                              | Certificate 2026-0001: is in the audit trail, but was removed
            UPDATE standard SET document = REPLACE(document, '2027', '2028')     | Standard P-1: the database's entry
            DELETE FROM standard                                                 | Standard P-1: is in the audit trail, but was removed
            UPDATE customer SET address = 'x'                                    | Customer 1: the database's entry
            UPDATE device SET interval_months = 36                               | Device 1: the database's entry
            UPDATE saved_record SET status = 'REVIEWED' WHERE status = 'DRAFT'   | R1.calibration: the database's entry
            UPDATE saved_record SET content = 'eA==' WHERE status = 'DRAFT'      | R1.calibration: the database's entry
            """)
    void findsAnAlteredDatabase(String statement, String found) throws SQLException {
        lab.standards().put(List.of(gauge("P-1", "1")), "");
        draft(record -> {});
        issue(reviewed());
        assertThat(problems()).isEmpty();
        dropTriggers();
        sql(statement);
        assertThat(String.join("\n", problems())).contains(found);
    }

    @Test
    void aChangeInGoodFaithDoesNotHideAnAlteration() throws SQLException {
        lab.standards().put(List.of(gauge("P-1", "1")), "");
        sql("UPDATE standard SET document = REPLACE(document, '2027', '2028')");
        assertThatThrownBy(() -> lab.standards().setRetired("P-1", true, ""))
                .hasMessageContaining("not as the audit trail left it");
    }

    @Test
    void theDatabaseRefusesToChangeTheTrail() {
        draft(record -> {});
        assertThatThrownBy(() -> sql("UPDATE trail SET author = 'x'")).hasMessageContaining("append-only");
        assertThatThrownBy(() -> sql("DELETE FROM trail")).hasMessageContaining("append-only");
    }

    @Test
    void onlyASealShowsThatTheWholeFolderWasPutBack() throws IOException {
        draft(record -> {});
        String early = Verifier.verify(lab, "", () -> false).seal();
        Backup.write(lab, scratch.resolve("old.zip"), () -> false);
        issue(reviewed());
        String late = Verifier.verify(lab, "", () -> false).seal();
        assertThat(problems(lab, early)).isEmpty();

        Lab old = Restore.into(scratch.resolve("old"), scratch.resolve("old.zip"));
        assertThat(problems(old, "")).isEmpty();
        assertThat(problems(old, late)).singleElement().asString().contains("does not hold the seal");
    }

    @Test
    void fieldsAreHashedWithTheirLengths() {
        // printf '1:a3:中' | sha256sum
        assertThat(Digest.ofFields("a", "中"))
                .isEqualTo("494ac4b3e4b2cb81eba214b0b5298095888e42b569bab2ac1cc7a38e5d7f82b2");
    }

    @Test
    void aNewerOrForeignDatabaseIsRefusedUntouched() throws Exception {
        sql("INSERT INTO schema_version VALUES (99, '')");
        byte[] before = Files.readAllBytes(root.resolve("laboratory.db"));
        assertThatThrownBy(() -> LabService.of(root).open()).hasMessageContaining("newer Etalon (schema 99");
        assertThat(root.resolve("laboratory.db")).hasBinaryContent(before);

        sql("DROP TABLE schema_version");
        assertThatThrownBy(() -> LabService.of(root).open())
                .hasMessageContaining("is not the database of an Etalon laboratory");
        Files.writeString(root.resolve("laboratory.db"), "no database at all, but long enough to have had a header");
        assertThatThrownBy(() -> LabService.of(root).open())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is damaged");
    }
}
