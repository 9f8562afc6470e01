package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The laboratory folder that the first release made, whose records are in format 1. */
class ReleasedFolderTest extends LabFixture {

    /** The last entry of its trail, as sqlite3 shows it. */
    private static final String SEAL = "74:8b2e05821b9ca9c08dbaab7b16f4a580b0be59a8a78285898a343e44aa165dec";

    @Override
    @BeforeEach
    void openLaboratory() throws IOException {
        Path archive =
                Folders.repository().resolve("tests/org.etalon.product.tests/fixtures/releases/3266118/folder.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath("laboratory"))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, scratch.resolve(entry.toString()));
            }
        }
        root = scratch.resolve("laboratory");
        lab = LabService.of(root).existing().at(on("2026-12-28"));
    }

    @Test
    void opensAndIsSavedAgainWithoutAnEntryInItsTrail() throws IOException {
        for (String name : List.of("respirator", "qrpt")) {
            Path file = root.resolve("calibrations/" + name + ".calibration");
            byte[] before = Files.readAllBytes(file);
            LabService.of(root).save(Records.load(file), file);
            assertThat(file).hasBinaryContent(before);
        }
        lab.profile().setDetails(lab.profile().details());
        assertThat(lab.standards()
                        .put(
                                lab.standards().all().stream()
                                        .map(StandardEntry::standard)
                                        .toList(),
                                ""))
                .isZero();

        Verification check = Verifier.verify(lab, SEAL, () -> false);
        assertThat(check.findings()).isEmpty();
        assertThat(check.seal()).isEqualTo(SEAL);
    }

    @Test
    void anEditNotesOnlyWhatWasEdited() {
        Path file = root.resolve("calibrations/qrpt.calibration");
        CalibrationRecord record = Records.load(file);
        record.setPlace("Example site");
        LabService.of(root).save(record, file);

        assertThat(lab.revision()).isEqualTo(75);
        assertThat(lab.trail("", 1).getFirst().change()).isEqualTo(new Change("place", "", "Example site"));
    }

    @Test
    void itsReviewedRecordIsIssuedAndItsCertificateCorrectedWithoutAnObjection() {
        assertThat(issue(root.resolve("calibrations/respirator.calibration")).number())
                .isEqualTo("R-0004");
        Path correction = lab.drafts().correct("R-0002", "Wrong address", Language.EN);

        assertThat(lab.drafts().review(correction, "", "Example reviewer").objections())
                .isEmpty();
        assertThat(issue(correction).replaces()).isEqualTo("R-0002");
        assertThat(problems(lab, SEAL)).isEmpty();
    }

    @Test
    void anEditOfOneOfItsTemplatesShows() throws IOException {
        Files.writeString(root.resolve("templates/etalon.js"), "// edited");

        assertThat(problems()).singleElement().asString().startsWith("templates/etalon.js: was added, changed");
    }
}
