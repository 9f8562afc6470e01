package org.etalon.base.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.etalon.base.Messages;

/**
 * Renames, deletes and locks files. Windows refuses to change a file that another program has open, and virus scanners and
 * indexers open every new file for a moment. So a refusal is tried again for about 2.5 s, and then says what to do.
 */
public final class FileOperations {

    /** Something that has changed nothing if it fails with a {@link FileSystemException}. */
    @FunctionalInterface
    public interface Operation {
        void run() throws IOException;
    }

    private static final Messages MESSAGES = Messages.of(FileOperations.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);
    private static final int RETRIES = 8;
    /** Windows lets nobody else read a locked byte, not even a backup. So the lock is on one beyond any content. */
    private static final long LOCKED_BYTE = 1L << 30;

    private FileOperations() {}

    public static void move(Path file, Path target, CopyOption... options) throws IOException {
        patiently(target, () -> Files.move(file, target, options));
    }

    /** Deletes a file or an empty folder, if it exists. A read-only mark, which only Windows heeds here, does not stop it. */
    public static void delete(Path file) throws IOException {
        patiently(file, () -> {
            try {
                Files.deleteIfExists(file);
            } catch (AccessDeniedException denied) {
                if (!file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setAttribute(file, "dos:readonly", false);
                }
                Files.deleteIfExists(file);
            }
        });
    }

    /** Deletes a temporary file. One that cannot be deleted is left, since the work that used it is done. */
    public static void discard(Path file) {
        try {
            delete(file);
        } catch (IOException left) {
            file.toFile().deleteOnExit();
        }
    }

    /** Takes a file's lock until the channel is closed. Returns false if anyone has it, in this process or another. */
    public static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Waits until no other process has a file's lock, and takes it until the channel is closed. */
    public static void lock(FileChannel channel) throws IOException {
        channel.lock(LOCKED_BYTE, 1, false);
    }

    /** Does something to a file that another program may have open. */
    public static void patiently(Path file, Operation operation) throws IOException {
        patiently(file, operation, pause -> LockSupport.parkNanos(pause.toNanos()));
    }

    static void patiently(Path file, Operation operation, Consumer<Duration> wait) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                operation.run();
                return;
            } catch (FileSystemException refusal) {
                if (!mayBeHeld(file, refusal)) {
                    throw refusal;
                }
                if (retry == RETRIES) {
                    throw withAdvice(file, refusal);
                }
                wait.accept(FIRST_PAUSE.multipliedBy(1L << retry));
            }
        }
    }

    /** Windows reports an open file as "access denied", or as a sharing violation, for which Java has no subclass. */
    private static boolean mayBeHeld(Path file, FileSystemException refusal) {
        return refusal instanceof AccessDeniedException
                ? Files.isWritable(file.toAbsolutePath().getParent()) && (Files.isWritable(file) || !Files.exists(file))
                : refusal.getClass() == FileSystemException.class;
    }

    private static IOException withAdvice(Path file, FileSystemException refusal) {
        String reason = Objects.toString(refusal.getReason(), "").replaceFirst("[.。\\s]+$", "");
        IOException advised = new FileSystemException(
                file.toString(), null, reason.isEmpty() ? MESSAGES.get("held") : MESSAGES.get("refused", reason));
        advised.initCause(refusal);
        return advised;
    }
}
