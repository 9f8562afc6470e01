package org.etalon.lab.register;

import java.util.List;
import java.util.function.Supplier;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Transaction;

/** Keeps the files of a laboratory's folder in step with its database. */
interface FileKeeper {

    /** Runs work on the files and the database while no other process does so in this folder. */
    <T> T exclusively(Supplier<T> work);

    /**
     * Sees to it that a file may be read and built upon, within a transaction that writes.
     *
     * @throws OutdatedException if someone else has changed it since this folder got it
     */
    void prepare(Transaction transaction, String path);

    /** Whether Etalon itself wrote a file that the database has yet to hear of. */
    boolean isSavedHere(String path);

    /** Has a file written if the transaction commits. One that evidently cannot be written is refused now. */
    void promise(Transaction transaction, String path, byte[] content);

    /** Has the database keep a file as it is in the folder, or forget one that is gone. */
    void adopt(Transaction transaction, String path);

    /** Writes files that a committed transaction promised. */
    void deliver(Database database, List<String> paths);
}
