package org.etalon.lab.register;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.etalon.base.BadInputException;
import org.etalon.lab.data.Digest;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.FileTables;
import org.etalon.lab.store.Transaction;

/**
 * Writes the files that committed transactions promised. A transaction stores a file's content with its other changes,
 * so after a crash the file is either not due at all, or is written by whoever opens the laboratory next.
 */
record Outbox(LabFolder folder) implements FileKeeper {

    /** The database's own lock is enough: files are written only within a transaction that holds it. */
    @Override
    public <T> T exclusively(Supplier<T> work) {
        return work.get();
    }

    @Override
    public void prepare(Transaction transaction, String path) {
        FileTables files = transaction.files();
        genuine(files, path).ifPresent(content -> {
            folder.write(path, content);
            files.fulfilled(path);
        });
    }

    @Override
    public boolean isSavedHere(String path) {
        return false;
    }

    @Override
    public void promise(Transaction transaction, String path, byte[] content) {
        folder.requireWritable(path);
        transaction.files().promise(path, content);
    }

    @Override
    public void adopt(Transaction transaction, String path) {
        // The folder is where it is kept.
    }

    @Override
    public void deliver(Database database, List<String> paths) {
        database.change(transaction -> paths.forEach(path -> prepare(transaction, path)));
    }

    /** One file that cannot be written must not close the laboratory. It stays due, and verification tells of it. */
    void recover(Database database) {
        for (String path : database.read(transaction -> promised(transaction, true))) {
            try {
                deliver(database, List.of(path));
            } catch (BadInputException stillDue) {
                continue;
            }
        }
    }

    /** The promises that no register vouches for. They are never kept: someone put them into the database. */
    static List<String> forged(Transaction transaction) {
        return promised(transaction, false);
    }

    private static List<String> promised(Transaction transaction, boolean genuine) {
        return transaction.files().promised().stream()
                .filter(path -> genuine(transaction.files(), path).isPresent() == genuine)
                .toList();
    }

    private static Optional<byte[]> genuine(FileTables files, String path) {
        return files.promised(path).filter(content -> files.vouchesFor(path, Digest.of(content)));
    }
}
