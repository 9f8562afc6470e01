package org.etalon.ui.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.UserFolders;
import org.etalon.base.file.FileOperations;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;
import org.etalon.ui.DocumentType;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.StatusLine;

/**
 * Keeps a copy of a document's unsaved state in the user's {@code recovery} folder, with a note beside it that says
 * whose it is and which file it belongs to. Both go when the document is saved or closed.
 */
public final class Recovery {

    private static final Messages MESSAGES = Messages.of(Recovery.class);
    private static final String NOTE = ".properties";
    private static final String FORMAT_VERSION = "1";
    private static final int DELAY_MILLISECONDS = 700;

    /** One thread, so that a copy is never written after its removal. */
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Etalon recovery").daemon().factory());

    private static final List<Recovery> WATCHING = new ArrayList<>();

    private final OpenDocument open;
    private String id = UUID.randomUUID().toString();
    private boolean pending;
    private boolean stopped;
    private boolean kept;
    private long lastCost;

    Recovery(OpenDocument open) {
        this.open = open;
    }

    private static Path folder() {
        return UserFolders.home().resolve("recovery");
    }

    /** Keeps a copy of everything unsaved now, without the usual delay. */
    public static void keepAll() {
        WATCHING.forEach(Recovery::keep);
    }

    void start() {
        WATCHING.add(this);
        open.edits().addListener(this::changed);
        changed();
    }

    private void changed() {
        if (!open.edits().isDirty()) {
            discard();
        } else if (!pending) {
            pending = true;
            // Copying a very large record takes a noticeable time, so it is done more seldom.
            Display.getCurrent().timerExec(DELAY_MILLISECONDS + (int) (20 * lastCost), this::keep);
        }
    }

    private void keep() {
        pending = false;
        if (stopped || !open.edits().isDirty()) {
            return;
        }
        long start = System.nanoTime();
        Document copy = EcoreUtil.copy(open.document());
        lastCost = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Properties note = new Properties();
        note.setProperty("formatVersion", FORMAT_VERSION);
        note.setProperty("owner", identity(ProcessHandle.current()));
        note.setProperty("extension", open.type().extension());
        note.setProperty("name", open.name());
        note.setProperty("file", open.file().map(Path::toString).orElse(""));
        note.setProperty("digest", open.digest());
        Path draft = draft();
        Path noteFile = folder().resolve(id + NOTE);
        kept = true;
        WRITER.execute(() -> {
            try {
                Files.createDirectories(folder());
                Documents.save(copy, draft);
                AtomicFile.write(noteFile, out -> note.store(out, null));
            } catch (IOException | BadInputException e) {
                Background.onUi(() -> StatusLine.error(MESSAGES.get("noRecovery", e.getMessage())));
            }
        });
    }

    private Path draft() {
        return folder().resolve(id + "." + open.type().extension());
    }

    void stop() {
        WATCHING.remove(this);
        stopped = true;
        discard();
    }

    private void discard() {
        if (kept) {
            kept = false;
            List<Path> files = List.of(folder().resolve(id + NOTE), draft());
            WRITER.execute(() -> files.forEach(FileOperations::discard));
        }
    }

    /** Waits for what is being written or removed, before Etalon exits. */
    static void finish() {
        CompletableFuture.runAsync(() -> {}, WRITER).join();
    }

    /** The notes whose Etalon is no longer running. */
    public static List<Path> abandoned() {
        return Stream.ofNullable(folder().toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(NOTE))
                .filter(file -> !isRunning(read(file).getProperty("owner", "")))
                .sorted()
                .toList();
    }

    /** The document of a note. Its copy stays where it is until it is saved or closed, and for good if it is refused. */
    public static OpenDocument restore(Path noteFile, String label) {
        Properties note = read(noteFile);
        String id = DocumentType.nameOf(noteFile);
        Path draftFile = folder().resolve(id + "." + note.getProperty("extension"));
        DocumentType type = DocumentType.of(draftFile)
                .filter(known -> FORMAT_VERSION.equals(note.getProperty("formatVersion")))
                .orElseThrow(() -> MESSAGES.badInput("unknownDraft", noteFile));
        Document draft = OpenDocument.parse(type, OpenDocument.content(draftFile), draftFile);
        OpenDocument open = original(type, note.getProperty("file", ""))
                .orElseGet(() -> OpenDocument.untitled(type, draft, note.getProperty("name", id)));
        open.recovery().id = id;
        open.recovery().kept = true;
        open.recover(label, draft, note.getProperty("digest", ""));
        return open;
    }

    private static Optional<OpenDocument> original(DocumentType type, String file) {
        try {
            return file.isEmpty() ? Optional.empty() : Optional.of(OpenDocument.load(type, Path.of(file)));
        } catch (BadInputException goneOrDamaged) {
            return Optional.empty();
        }
    }

    private static Properties read(Path noteFile) {
        Properties note = new Properties();
        try (InputStream in = Files.newInputStream(noteFile)) {
            note.load(in);
        } catch (IOException | IllegalArgumentException e) {
            note.clear();
        }
        return note;
    }

    private static boolean isRunning(String owner) {
        return owner.matches("\\d{1,18} .*")
                && ProcessHandle.of(Long.parseLong(owner.split(" ")[0]))
                        .map(Recovery::identity)
                        .filter(owner::equals)
                        .isPresent();
    }

    /** A process number alone may be used again after a restart. */
    private static String identity(ProcessHandle process) {
        return process.pid() + " "
                + process.info().startInstant().map(Instant::toString).orElse("");
    }
}
