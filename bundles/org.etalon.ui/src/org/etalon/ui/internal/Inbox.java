package org.etalon.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.file.FileOperations;

/**
 * Brings a file that was double-clicked to the workbench that is already open, since a second one could not share its
 * instruments or its unsaved work. The workbench that holds the folder's lock takes the requests that others leave there.
 */
final class Inbox implements AutoCloseable {

    private static final String REQUEST = ".open";

    private final Path folder;
    private @Nullable FileChannel lock;
    private boolean failed;

    Inbox(Path folder) {
        this.folder = folder;
        claim();
    }

    /** True if this workbench is the one that takes requests. Another takes over when that one is closed. */
    private boolean claim() {
        if (lock == null && !failed) {
            try {
                FileChannel channel = FileChannel.open(
                        Files.createDirectories(folder).resolve("lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                if (FileOperations.tryLock(channel)) {
                    lock = channel;
                } else {
                    channel.close();
                }
            } catch (IOException e) {
                giveUp(e);
            }
        }
        return lock != null;
    }

    /** False if no other workbench is there to open the files. */
    boolean handOver(List<Path> files) {
        if (claim() || failed) {
            return false;
        }
        String lines = String.join(
                "\n", files.stream().map(file -> file.toUri().toString()).toList());
        try {
            AtomicFile.write(
                    folder.resolve(UUID.randomUUID() + REQUEST),
                    out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
        } catch (BadInputException e) {
            giveUp(e);
        }
        return !failed;
    }

    /** The files that others have asked for since the last call. */
    List<Path> take() {
        List<Path> files = new ArrayList<>();
        File[] requests = claim() && !failed ? folder.toFile().listFiles((in, name) -> name.endsWith(REQUEST)) : null;
        for (File request : requests == null ? new File[0] : requests) {
            try {
                List<String> lines = Files.readAllLines(request.toPath());
                FileOperations.delete(request.toPath());
                lines.forEach(line -> files.add(Path.of(URI.create(line))));
            } catch (IOException | IllegalArgumentException e) {
                giveUp(e);
            }
        }
        return files;
    }

    private void giveUp(Exception cause) {
        failed = true;
        close();
        ILog.of(Inbox.class).warn("A file that is double-clicked opens in a workbench of its own", cause);
    }

    @Override
    public void close() {
        FileChannel held = lock;
        lock = null;
        try {
            if (held != null) {
                held.close();
            }
        } catch (IOException e) {
            ILog.of(Inbox.class).warn("The inbox stays locked until Etalon ends", e);
        }
    }
}
