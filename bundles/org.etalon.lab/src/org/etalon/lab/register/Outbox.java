package org.etalon.lab.register;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.Digest;
import org.etalon.lab.store.FileTables;
import org.etalon.lab.store.Transaction;

/**
 * Writes the files that committed transactions promised. A transaction stores a file's content with its other changes,
 * so after a crash the file is either not due at all, or is written by whoever opens the laboratory next.
 */
final class Outbox {

    private final LabFolder folder;
    private final FileTables files;

    /** The transaction must be one that writes, so that no other process delivers meanwhile. */
    Outbox(LabFolder folder, Transaction transaction) {
        this.folder = folder;
        this.files = transaction.files();
    }

    /** The files that are yet to be written. */
    List<String> due() {
        return files.promised().stream().filter(this::isGenuine).toList();
    }

    /** The promises that no register vouches for. They are never kept: someone put them into the database. */
    List<String> forged() {
        return files.promised().stream().filter(path -> !isGenuine(path)).toList();
    }

    /** Has a file written once the transaction commits. One that evidently cannot be written is refused now. */
    void promise(String path, byte[] content) {
        folder.requireWritable(path);
        files.promise(path, content);
    }

    /** Writes those of the files that are still due. */
    void deliver(Collection<String> paths) {
        files.promised().stream()
                .filter(paths::contains)
                .filter(this::isGenuine)
                .forEach(this::write);
    }

    /** One file that cannot be written must not close the laboratory. It stays due, and verification tells of it. */
    void deliverWhatCan() {
        for (String path : due()) {
            try {
                write(path);
            } catch (BadInputException stillDue) {
                continue;
            }
        }
    }

    private boolean isGenuine(String path) {
        return files.vouchesFor(path, Digest.of(files.promised(path)));
    }

    private void write(String path) {
        Path file = folder.resolve(path).normalize();
        if (!file.startsWith(folder.root())) {
            throw Messages.of(Outbox.class).badInput("draft.outside", file, folder.root());
        }
        byte[] content = files.promised(path);
        if (!Arrays.equals(folder.read(path).orElse(null), content)) {
            LabFolder.create(file.getParent());

            AtomicFile.write(file, out -> out.write(content));
        }
        if (path.startsWith(LabFolder.CERTIFICATES)) {
            file.toFile().setReadOnly();
        }
        files.fulfilled(path);
    }
}
