package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.base.UserFolders;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.common.Document;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** No work is lost: neither the user's to a crash or a closed tab, nor another program's to a save. */
@ExtendWith(InWorkbench.class)
class DocumentSafetyTest {

    private static final String SERIAL = "Serial number";

    private final Path file = Examples.inLaboratory("red-oil");

    @Test
    void anEditorWithoutEditsFollowsItsFile() {
        open();
        changeOnDisk("THEIRS");
        Ui.awaitWords("THEIRS");
        assertThat(Ui.text(SERIAL)).isEqualTo("THEIRS");
    }

    @Test
    void aFileThatChangedIsOverwrittenOnlyWhenTheUserSaysSo() {
        open();
        Ui.type(SERIAL, "MINE");
        changeOnDisk("THEIRS");
        Ui.click("Save");
        Ui.awaitWords("Saving replaces those changes");
        Ui.click("Cancel");
        assertThat(serialOnDisk()).isEqualTo("THEIRS");
        assertThat(Ui.text(SERIAL)).isEqualTo("MINE");

        Ui.click("Save");
        Ui.click("Overwrite");
        assertThat(serialOnDisk()).isEqualTo("MINE");
    }

    @Test
    void loadingFromDiskCanBeUndone() {
        open();
        Ui.type(SERIAL, "MINE");
        changeOnDisk("THEIRS");
        Ui.click("Load from disk");
        assertThat(Ui.text(SERIAL)).isEqualTo("THEIRS");
        Ui.click("Undo");
        assertThat(Ui.text(SERIAL)).isEqualTo("MINE");
    }

    @Test
    void aDeletedFileIsWrittenAgain() throws IOException {
        open();
        Files.delete(file);
        Ui.awaitWords("moved or deleted");
        Ui.click("Save");
        assertThat(serialOnDisk()).isEqualTo("EX-0001");
    }

    @Test
    void anExportedCopyLeavesTheEditorWithItsOwnFile(@TempDir Path folder) {
        open();
        Ui.type(SERIAL, "MINE");
        Ui.chooseFile(folder.resolve("copy"));
        Ui.menu("File", "Export a copy…");
        Ui.awaitJobs();
        assertThat(Examples.load(folder.resolve("copy.calibration")).getDevice().getSerialNumber())
                .isEqualTo("MINE");
        assertThat(serialOnDisk()).isEqualTo("EX-0001");
        assertThat(Ui.call(() -> Editors.editing(file).orElseThrow().isDirty())).isTrue();
    }

    @Test
    void closingAsksAboutUnsavedEdits() {
        open();
        Ui.type(SERIAL, "MINE");
        Ui.menu("File", "Close");
        Ui.click("Cancel");
        assertThat(Ui.text(SERIAL)).isEqualTo("MINE");
        Ui.menu("File", "Close");
        Ui.click("Save");
        Ui.await("the editor to close", () -> Editors.all().isEmpty());
        assertThat(serialOnDisk()).isEqualTo("MINE");
    }

    /** Puts back what the recovery folder held, as if the Etalon that wrote it had been killed. */
    @Test
    void unsavedWorkComesBackAfterACrash() throws IOException {
        open();
        Ui.type(SERIAL, "MINE");
        Path note = awaitNote();
        Path draft = note.resolveSibling(DocumentType.nameOf(note) + ".calibration");
        String noted = Files.readString(note);
        byte[] drafted = Files.readAllBytes(draft);
        Ui.run(() -> Editors.page().closeAllEditors(false));
        Ui.await("the copy to go", () -> !Files.exists(draft));
        Files.write(draft, drafted);
        Files.writeString(note, noted);
        Ui.run(Editors::recover);
        assertThat(Ui.call(Editors::all)).as("its Etalon is still running").isEmpty();

        Files.writeString(note, noted.replaceAll("owner=.*", "owner=1 long ago"));
        Ui.run(Editors::recover);
        Ui.awaitWords("has recovered your unsaved work");
        assertThat(serialOnDisk()).isEqualTo("EX-0001");
        Ui.click("Save");
        assertThat(serialOnDisk()).isEqualTo("MINE");
        Ui.await("the copy to go", () -> !Files.exists(draft) && !Files.exists(note));
    }

    @Test
    void aRecoveryNoteOfFormatOneIsRead() throws IOException {
        Path folder = Files.createDirectories(UserFolders.home().resolve("recovery"));
        Files.copy(file, folder.resolve("old.calibration"));
        Files.writeString(folder.resolve("old.properties"), """
formatVersion=1
owner=1 2026-01-05T08\\:00\\:00Z
extension=calibration
name=\\u672A\\u547D\\u540D
file=
digest=
""");
        Ui.run(Editors::recover);
        CalibrationEditor editor = Ui.editor(CalibrationEditor.class);
        assertThat(Ui.call(editor::name)).isEqualTo("未命名");
        assertThat(Ui.call(editor::isDirty)).isTrue();
        assertThat(Ui.text(SERIAL)).isEqualTo("EX-0001");
    }

    @Test
    void aDamagedFileIsRefusedByNameAndLeftAlone() throws IOException {
        String half = Files.readString(file).substring(0, 3000);
        Files.writeString(file, half);
        Ui.chooseFile(file);
        Ui.menu("File", "Open…");
        assertThat(Ui.words()).contains(file.getFileName().toString(), "line");
        Ui.click("Close");
        assertThat(Files.readString(file)).isEqualTo(half);
    }

    private Path awaitNote() {
        File folder = UserFolders.home().resolve("recovery").toFile();
        Supplier<Optional<Path>> note = () -> Stream.ofNullable(folder.listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(this::isNoteOfFile)
                .findFirst();
        Ui.await("a recovery copy", () -> note.get().isPresent());
        return note.get().orElseThrow();
    }

    private boolean isNoteOfFile(Path note) {
        try {
            return note.toString().endsWith(".properties")
                    && Files.readString(note).contains(file.getFileName().toString());
        } catch (IOException gone) {
            return false;
        }
    }

    private void open() {
        Ui.open(file, CalibrationEditor.class);
    }

    private void changeOnDisk(String serialNumber) {
        CalibrationRecord record = Examples.load(file);
        record.getDevice().setSerialNumber(serialNumber);
        Documents.save(record, file);
    }

    private String serialOnDisk() {
        Ui.awaitJobs();
        return Examples.load(file).getDevice().getSerialNumber();
    }

    /** A kind of file whose save waits as it does for a register that another program has locked. */
    private static final class Locked extends DocumentType implements org.etalon.ui.Contribution {
        final CompletableFuture<Boolean> entered = new CompletableFuture<>();
        final CompletableFuture<Boolean> released = new CompletableFuture<>();

        Locked() {
            super(CalibrationRecord.class, "locked", "locked", CalibrationEditor.ID, Icon.LOCK, 99);
        }

        @Override
        public List<DocumentType> documentTypes() {
            return List.of(this);
        }

        @Override
        public String plural() {
            return "Locked";
        }

        @Override
        public String newLabel() {
            return plural();
        }

        @Override
        public String purpose() {
            return plural();
        }

        @Override
        public Optional<CalibrationRecord> create() {
            return Optional.empty();
        }

        @Override
        public void save(Document document, Path target) {
            entered.complete(true);
            released.orTimeout(1, TimeUnit.MINUTES).join();
            super.save(document, target);
        }
    }

    @Test
    void whatIsTypedWhileASaveWaitsIsKeptAndStaysUnsaved(@TempDir Path folder) throws IOException {
        Locked type = new Locked();
        ServiceRegistration<?> service = FrameworkUtil.getBundle(Editors.class)
                .getBundleContext()
                .registerService(org.etalon.ui.Contribution.class, type, null);
        try {
            Path slow = Files.copy(file, folder.resolve("slow.locked"));
            CalibrationEditor editor = Ui.open(slow, CalibrationEditor.class);
            Ui.type(SERIAL, "FIRST");
            Background.onUi(editor::save);
            Ui.await("the save to start", type.entered::isDone);

            Ui.type(SERIAL, "SECOND");
            type.released.complete(true);

            Ui.awaitWords("Saved " + slow);
            assertThat(Examples.load(slow).getDevice().getSerialNumber()).isEqualTo("FIRST");
            assertThat(Ui.text(SERIAL)).isEqualTo("SECOND");
            assertThat(Ui.call(editor::isDirty)).isTrue();
        } finally {
            type.released.complete(true);
            service.unregister();
        }
    }

    /** Marking a record as reviewed loads it anew, which announces several changes in a row. */
    @Test
    void theTabOfTheProcedureClosesOnceWhenItsRecordIsLoadedAnew() {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.click("Procedure");
        changeOnDisk("THEIRS");

        Ui.run(editor::reload);

        Ui.await("the procedure's tab to close", () -> Editors.all().size() == 1);
        assertThat(Ui.text(SERIAL)).isEqualTo("THEIRS");
    }

    @Test
    void aFaultKeepsTheWorkAndItsReportTellsNothingOfTheCustomer(@TempDir Path folder) throws IOException {
        open();
        Ui.type(SERIAL, "MINE");
        Path report = folder.resolve("report.txt");
        Ui.chooseFile(report);

        Ui.run(new UserAction("Fail", Icon.RUN, () -> {
            throw new IllegalStateException(
                    "Secret Customer\npassword=hunter2", new IOException("/home/Secret/1.calibration"));
        })::run);

        assertThat(Ui.words()).contains("Your unsaved work is still open").doesNotContain("Exception");
        Ui.click("Save a fault report…");
        Ui.awaitWords("Exported " + report);
        assertThat(InWorkbench.takeErrors()).hasSize(1);
        assertThat(Files.readString(report))
                .contains(
                        "java.lang.IllegalStateException",
                        "Caused by: java.io.IOException",
                        "DocumentSafetyTest.java:",
                        "org.etalon.ui 0.",
                        "os.name = ")
                .doesNotContain("Secret", "hunter2", "MINE", folder.toString());
        assertThat(awaitNote()).exists();
        assertThat(Ui.text(SERIAL)).isEqualTo("MINE");
    }

    @Test
    void theTabStartsWithTheSerialNumber() {
        CalibrationEditor editor = Ui.open(file, CalibrationEditor.class);
        Ui.type(SERIAL, "0042");
        assertThat(Ui.call(editor::getPartName)).isEqualTo("0042 · " + DocumentType.nameOf(file));
    }
}
