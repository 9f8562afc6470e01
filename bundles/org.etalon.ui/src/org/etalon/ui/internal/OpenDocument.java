package org.etalon.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.Documents;
import org.etalon.model.common.Document;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Editors;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.StatusLine;

/** A document while it is open: its edits, its file, and whether another program has touched that. */
public final class OpenDocument {

    /** How the file compares with what was last read or written. */
    public enum DiskState {
        SAME,
        CHANGED,
        GONE
    }

    private static final int WATCH_MILLISECONDS = 1500;

    private final DocumentType type;
    private final Document document;
    private final Edits edits;
    private final Recovery recovery = new Recovery(this);
    private final String untitledName;

    private @Nullable Path file;
    private String digest = "";
    private String stamp = "";
    private DiskState diskState = DiskState.SAME;
    private boolean builtIn;
    private boolean recovered;
    private boolean closed;
    private boolean saving;

    private OpenDocument(DocumentType type, Document document, String name) {
        this.type = type;
        this.document = document;
        untitledName = name;
        edits = new Edits(document);
    }

    /** Reads a file, on any thread. */
    public static OpenDocument load(DocumentType type, Path file) {
        byte[] content = content(file);
        OpenDocument open = new OpenDocument(type, parse(type, content, file), "");
        open.file = file.toAbsolutePath().normalize();
        open.digest = digest(content);
        return open;
    }

    public static OpenDocument untitled(DocumentType type, Document document, String name) {
        return new OpenDocument(type, document, name);
    }

    public static OpenDocument builtIn(DocumentType type, Document document, String name) {
        OpenDocument open = new OpenDocument(type, document, name);
        open.builtIn = true;
        return open;
    }

    public DocumentType type() {
        return type;
    }

    public Document document() {
        return document;
    }

    public Edits edits() {
        return edits;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String name() {
        return file().map(DocumentType::nameOf).orElse(untitledName);
    }

    public boolean isAt(Path other) {
        Path own = file;
        try {
            return own != null && Files.isSameFile(own, other.toAbsolutePath().normalize());
        } catch (IOException missing) {
            return false;
        }
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    public boolean isRecovered() {
        return recovered && edits.isDirty();
    }

    public DiskState diskState() {
        return diskState;
    }

    Recovery recovery() {
        return recovery;
    }

    String digest() {
        return digest;
    }

    /** Reads the file itself: a time stamp can miss a change. */
    public boolean isChangedOnDisk() {
        Path own = file;
        try {
            return own != null && Files.exists(own) && !digest(content(own)).equals(digest);
        } catch (BadInputException unreadable) {
            return true;
        }
    }

    /** Waits until a save that is under way has ended. */
    public void awaitSave() {
        Background.waitUntil(() -> !saving);
    }

    /**
     * Writes the present state on another thread, since the register may be locked for a long while. What is typed
     * meanwhile stays in the editor, unsaved.
     */
    public void save(Path target) {
        awaitSave();
        Document copy = EcoreUtil.copy(document);
        long revision = edits.revision();
        saving = true;
        Background.await(Messages.of(Editors.class).get("saving", target.getFileName()), monitor -> {
            try {
                byte[] content = write(copy, target);
                Background.onUi(() -> saved(target, content, revision));
                return true;
            } finally {
                Background.onUi(() -> saving = false);
            }
        });
        awaitSave();
    }

    private byte[] write(Document copy, Path target) {
        try {
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(target, e);
        }
        type.save(copy, target);
        return content(target);
    }

    private void saved(Path target, byte[] content, long revision) {
        file = target.toAbsolutePath().normalize();
        agreeWithDisk(content);
        if (revision != edits.revision()) {
            edits.markUnsaved();
        }
    }

    public void reload(String label) {
        Path own = Objects.requireNonNull(file);
        byte[] content = content(own);
        boolean nothingToLose = !edits.isDirty();
        if (!nothingToLose || !digest(content).equals(digest)) {
            edits.replace(label, parse(type, content, own));
            if (nothingToLose) {
                // Undoing this would only bring back a version that the file has moved on from.
                edits.forget();
            }
        }
        agreeWithDisk(content);
    }

    /** Follows a file that Etalon itself has renamed. */
    void movedTo(Path target) {
        file = target;
        edits.announce();
    }

    /** Takes recovered work, which began from the file content with the given digest. */
    void recover(String label, Document draft, String baseDigest) {
        if (draft != document) {
            edits.replace(label, draft);
        }
        digest = baseDigest;
        recovered = true;
        edits.markUnsaved();
    }

    private void agreeWithDisk(byte[] content) {
        digest = digest(content);
        diskState = DiskState.SAME;
        recovered = false;
        edits.markSaved();
    }

    /** Starts to keep a recovery copy and to watch the file. One that has no unsaved edits follows the disk. */
    public void watch(BooleanSupplier busy, Runnable reloaded) {
        recovery.start();
        Display display = Display.getCurrent();
        display.timerExec(WATCH_MILLISECONDS, new Runnable() {
            @Override
            public void run() {
                if (!closed) {
                    file().ifPresent(own -> look(own, busy, reloaded));
                    display.timerExec(WATCH_MILLISECONDS, this);
                }
            }
        });
    }

    private void look(Path own, BooleanSupplier busy, Runnable reloaded) {
        String now = own.toFile().lastModified() + " " + own.toFile().length();
        if (now.equals(stamp) || saving || busy.getAsBoolean()) {
            return;
        }
        stamp = now;
        DiskState before = diskState;
        diskState = !Files.exists(own) ? DiskState.GONE : isChangedOnDisk() ? DiskState.CHANGED : DiskState.SAME;
        if (diskState == DiskState.CHANGED && !edits.isDirty()) {
            try {
                reload(Messages.of(Editors.class).get("reload"));
                reloaded.run();
            } catch (BadInputException e) {
                StatusLine.error(e.getMessage());
            }
        }
        if (diskState != DiskState.SAME) {
            edits.markUnsaved();
        } else if (before != diskState) {
            edits.announce();
        }
    }

    public void close() {
        closed = true;
        recovery.stop();
    }

    static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    static Document parse(DocumentType type, byte[] content, Path file) {
        try {
            Document read = Documents.read(
                    new ByteArrayInputStream(content), file.toString(), type.documentClass(), type.packages());
            type.requireEditable(read);
            return read;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
