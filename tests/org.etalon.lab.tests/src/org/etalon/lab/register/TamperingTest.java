package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.OptionalLong;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Alterations beside the trail: of settings, indexes, triggers, promised files, the details and the templates. */
class TamperingTest extends LabFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UPDATE setting SET content = 'X-{n}' WHERE name = 'numberPattern'  | setting "numberPattern"
            DELETE FROM setting WHERE name = 'numberPattern'                   | setting "numberPattern"
            UPDATE setting SET content = '9' WHERE name LIKE 'nextNumber%'     | setting "nextNumber P-{n}"
            INSERT INTO setting VALUES ('language', 'zh')                      | setting "language"
            DELETE FROM certificate_search                                     | Certificate P-007: a search would not find it
            UPDATE certificate_search SET search_key = 'p-007'                 | Certificate P-007: a search would not find it
            UPDATE device SET identity_key = 'x'                               | Device 1: a search would not find it
            UPDATE customer SET name_key = 'x'                                 | Customer 1: a search would not find it
            UPDATE standard SET id_key = 'x'                                   | Standard P-1: a search would not find it
            DROP TRIGGER certificate_delete                                    | certificate_delete was removed
            DROP INDEX trail_by_subject                                        | trail_by_subject was removed
            CREATE TRIGGER mute BEFORE INSERT ON trail BEGIN SELECT RAISE(IGNORE); END | mute that Etalon did not make
            UPDATE controlled_file SET hash = 'x'                              | Laboratory: the database's entry
            """)
    void findsAnAlteredDatabase(String statement, String found) throws SQLException {
        lab.profile().setDetails(example().getLaboratory());
        lab.profile()
                .numbering(DocumentKind.CALIBRATION_CERTIFICATE)
                .set(new NumberPattern("P-{nnn}"), OptionalLong.of(7));
        lab.standards().put(List.of(gauge("P-1", "1")), "");
        issue(reviewed());
        assertThat(problems()).isEmpty();

        sql(statement);

        assertThat(String.join("\n", problems())).contains(found);
    }

    @Test
    void noNumberIsGivenByAnAlteredPattern() throws SQLException {
        Path file = reviewed();
        sql("INSERT INTO setting VALUES ('numberPattern', 'X-{n}')");

        assertThatThrownBy(() -> issue(file)).hasMessageContaining("numberPattern");
    }

    @ParameterizedTest
    @ValueSource(strings = {"certificates/2026/2026-0001.pdf", "calibrations/R1.calibration", "laboratory.xml"})
    void aPromiseThatNoRegisterVouchesForIsReportedAndNeverKept(String path) throws Exception {
        lab.profile().setDetails(example().getLaboratory());
        issue(reviewed());
        byte[] before = Files.readAllBytes(root.resolve(path));
        root.resolve(path).toFile().setWritable(true);
        sql("INSERT INTO pending_file VALUES ('" + path + "', 'eA==')");

        assertThat(problems(LabService.of(root).open(), ""))
                .singleElement()
                .asString()
                .startsWith(path + ": the database holds");
        assertThat(root.resolve(path)).hasBinaryContent(before);
    }

    @Test
    void anEditOfTheDetailsShowsUntilItIsInTheTrail() throws IOException {
        lab.profile().setDetails(example().getLaboratory());
        overwrite(root.resolve("laboratory.xml"), "示例校准实验室", "另一实验室");
        assertThat(problems()).singleElement().asString().startsWith("laboratory.xml: was added, changed");

        assertThat(lab.controlledFiles().accept("Renamed")).containsExactly("laboratory.xml");

        assertThat(problems()).isEmpty();
        assertThat(lab.trail("Renamed", 9))
                .extracting(TrailEntry::change)
                .contains(new Change("name/zh", "示例校准实验室", "另一实验室"));
    }

    @Test
    void aTemplateShowsWhenItComesChangesAndGoes() throws IOException {
        Path template = Files.createDirectory(root.resolve("templates")).resolve("certificate.rptdesign");
        Files.writeString(template, "first");
        assertThat(problems()).singleElement().asString().startsWith("templates/certificate.rptdesign: was added");
        lab.controlledFiles().created(List.of(template));
        assertThat(problems()).isEmpty();

        Files.writeString(template, "second");
        assertThat(problems()).hasSize(1);
        issue(reviewed());
        assertThat(problems()).as("issuing notes what it printed with").isEmpty();

        Files.delete(template);
        assertThat(problems()).hasSize(1);
        lab.controlledFiles().accept("");
        assertThat(problems()).isEmpty();
        assertThat(lab.trail("templates/", 9).reversed())
                .extracting(TrailEntry::action)
                .containsExactly(Action.CREATED, Action.FOUND_CHANGED, Action.FOUND_CHANGED);
    }

    @Test
    void aSaveThatWasKilledAfterItsCommitIsFinishedByTheNextToOpen() throws IOException {
        Path file = draft(record -> {});
        CalibrationRecord record = Records.load(file);
        record.setRemarks("saved");
        lab.database()
                .change(transaction -> new RecordLedger(lab, transaction, "calibrations/R1.calibration").save(record));
        assertThat(Records.load(file).getRemarks()).isNull();

        assertThat(problems(LabService.of(root).open(), "")).isEmpty();
        assertThat(Records.load(file).getRemarks()).isEqualTo("saved");
    }
}
