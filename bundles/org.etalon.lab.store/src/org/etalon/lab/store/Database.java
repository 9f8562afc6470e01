package org.etalon.lab.store;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etalon.base.Text;

/** A laboratory's database. Any number of threads and processes may use it at once. */
public interface Database {

    /** Reads from one consistent state. */
    <T> T read(Function<Transaction, T> work);

    /** Makes all of the changes, durably, or none if the work throws. Writers take turns. */
    <T> T write(Function<Transaction, T> work);

    /** As {@link #write}, for work without a result. */
    default void change(Consumer<Transaction> work) {
        write(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    /**
     * Runs long work while no other client runs such work, as far as the store can see to that. It only spares them from
     * spoiling each other's effort: the work must be right without it.
     */
    default <T> T inTurn(Supplier<T> work) {
        return work.get();
    }

    /** Copies the present state to a new file, and opens the copy. */
    Database snapshot(Path file);

    /** What is wrong with the storage itself, or with its tables and the triggers that guard them. */
    List<Text> damage();
}
