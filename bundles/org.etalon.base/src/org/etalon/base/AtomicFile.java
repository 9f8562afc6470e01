package org.etalon.base;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.etalon.base.file.FileNames;
import org.etalon.base.file.FileOperations;

/** Writes a file so that a crash, a full disk or an exception leaves either the old content or the new, whole. */
public final class AtomicFile {

    /** Produces a file's content. It may close the stream, and need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Replaces or creates {@code file}. A symbolic link is followed, and an existing file's permissions are kept.
     *
     * @throws BadInputException if it cannot be written
     */
    public static void write(Path file, Content content) {
        if (File.separatorChar == '\\') {
            // Windows would take NUL.pdf for a device, and the content would be gone.
            FileNames.requirePortable(String.valueOf(file.getFileName()));
        }
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists) {
                requireReplaceable(target);
            }
            Path draft = target.resolveSibling(draftPrefix(target)
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            try {
                fill(draft, content);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                FileOperations.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                FileOperations.discard(draft);
            }
            flushFolder(target.getParent());
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    /** Removes what killed writes of a file left beside it. The caller must know that none is under way. */
    public static void removeLeftovers(Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            try (DirectoryStream<Path> drafts =
                    Files.newDirectoryStream(target.getParent(), draftPrefix(target) + "*.tmp")) {
                for (Path draft : drafts) {
                    FileOperations.delete(draft);
                }
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(file, e);
        }
    }

    /** The target's own name could make the draft's too long. */
    private static String draftPrefix(Path target) {
        return ".etalon-" + Integer.toHexString(target.getFileName().toString().hashCode()) + "-";
    }

    /** A rename would replace a write-protected file, or a device, without complaint. */
    private static void requireReplaceable(Path target) throws IOException {
        if (!Files.isRegularFile(target)) {
            throw new FileSystemException(
                    target.toString(), null, Messages.of(AtomicFile.class).get("notAFile"));
        }
        if (!Files.isWritable(target) || isMarkedReadOnly(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    /** The system lets an administrator write to such a file all the same. */
    private static boolean isMarkedReadOnly(Path target) throws IOException {
        if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            return !PosixFilePermissions.toString(Files.getPosixFilePermissions(target))
                    .contains("w");
        }
        DosFileAttributeView dos = Files.getFileAttributeView(target, DosFileAttributeView.class);
        return dos != null && dos.readAttributes().isReadOnly();
    }

    private static void fill(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                }) {
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    private static void flushFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder; its file system journals the rename.
        }
    }
}
