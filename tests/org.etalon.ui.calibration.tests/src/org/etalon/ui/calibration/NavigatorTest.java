package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Values;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class NavigatorTest {

    private final Path file = Examples.inLaboratory("respirator");
    private final String name = DocumentType.nameOf(file);

    @BeforeEach
    void showTheFile() {
        Ui.run(Editors::refreshNavigator);
        Ui.awaitJobs();
    }

    @Test
    void aSearchFindsARecordByItsSerialNumber() {
        Path other = Examples.inLaboratory("mask");
        CalibrationRecord record = Examples.load(other);
        record.getDevice().setSerialNumber("WANTED-7");
        Documents.save(record, other);
        showTheFile();
        Ui.type("Search", "wanted-7");
        assertThat(Ui.words().lines()).contains(DocumentType.nameOf(other)).doesNotContain(name);
        Ui.type("Search", "");
        assertThat(Ui.words().lines()).contains(name);
    }

    @Test
    void anOpenEditorFollowsARenameAndATakenNameIsRefused() {
        Path taken = Examples.inLaboratory("mask");
        Ui.openNode(name);
        Ui.type("Serial number", "RENAMED");
        Ui.contextMenu(Ui.node(name), "Rename…");
        Ui.type("New name:", DocumentType.nameOf(taken));
        Ui.click("OK");
        Ui.awaitWords("exists already");
        Ui.type("New name:", "呼吸阻力 1");
        Ui.click("OK");
        Ui.click("Save");
        assertThat(file).doesNotExist();
        assertThat(Examples.load(file.resolveSibling("呼吸阻力 1.calibration"))
                        .getDevice()
                        .getSerialNumber())
                .isEqualTo("RENAMED");
    }

    @Test
    void aDuplicateKeepsTheSetUpAndNothingThatWasMeasured() {
        Ui.contextMenu(Ui.node(name), "Duplicate");
        CalibrationRecord copy = Ui.editor(CalibrationEditor.class).document();
        assertThat(Ui.text("Serial number")).isEqualTo("EX-0001");
        assertThat(Ui.text("Certificate number")).isEmpty();
        assertThat(copy.getStandards()).isNotEmpty();
        assertThat(copy.getMeasurements().stream().flatMap(measurement -> measurement.getReadings().stream()))
                .isEmpty();
    }

    @Test
    void aDeletedRecordIsKeptWithTheReadingsThatARunReplaced() throws IOException {
        Files.writeString(Path.of(file + ".superseded.csv"), "replaced");
        Ui.contextMenu(Ui.node(name), "Delete…");
        Ui.click("Delete");
        assertThat(file).doesNotExist();
        assertThat(Settings.laboratory().resolve("deleted").resolve(file.getFileName()))
                .hasSameBinaryContentAs(Folders.example("respirator.calibration"));
        assertThat(Settings.laboratory().resolve("deleted").resolve(file.getFileName() + ".superseded.csv"))
                .hasContent("replaced");
    }

    @Test
    void anExampleIsSavedIntoTheLaboratory() {
        Ui.menu("Help", "Welcome");
        Ui.click(Values.text(Examples.load(Folders.example("mask.calibration"))
                .getProcedure()
                .getLabel()));
        Ui.click("Save");
        Ui.type("Name, in " + file.getParent() + ":", "first");
        Ui.click("OK");
        Ui.node("first");
        assertThat(Examples.load(file.resolveSibling("first.calibration"))
                        .getDevice()
                        .getModel())
                .isEqualTo("EX-M");
    }

    @Test
    void aPinnedNoticeOutlastsPassingMessages() {
        Ui.run(() -> StatusLine.pin(this, Optional.of(Mark.warning("Under pressure"))));
        Ui.run(() -> StatusLine.info("Saved"));
        assertThat(Ui.words()).contains("Under pressure", "Saved");
        Ui.run(() -> StatusLine.pin(this, Optional.empty()));
        assertThat(Ui.words()).doesNotContain("Under pressure");
    }

    @Test
    void aCrowdedFolderListsItsLatestFiles() throws IOException {
        Path folder = Files.createDirectories(Settings.laboratory().resolve("calibrations/crowded"));
        try {
            for (int i = 0; i < 503; i++) {
                Files.setLastModifiedTime(
                        Files.createFile(folder.resolve("old-" + i + ".calibration")), FileTime.from(i, TimeUnit.DAYS));
            }
            Ui.run(Editors::refreshNavigator);

            Ui.awaitWords("3 older ones are not listed");
            assertThat(Ui.words().lines()).contains("old-3", "old-502").doesNotContain("old-2");
        } finally {
            Stream.of(folder.toFile().listFiles()).forEach(File::delete);
            Files.delete(folder);
        }
    }
}
