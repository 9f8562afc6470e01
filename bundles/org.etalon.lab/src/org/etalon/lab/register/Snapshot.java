package org.etalon.lab.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.base.BadInputException;
import org.etalon.base.file.FileOperations;
import org.etalon.lab.store.Database;

/** A laboratory's database as it was at one moment, in a temporary file. */
final class Snapshot implements AutoCloseable {

    private final Path file;
    private final Database database;

    Snapshot(Lab lab) {
        try {
            file = Files.createTempFile("etalon-snapshot", ".db");
        } catch (IOException e) {
            throw BadInputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        try {
            database = lab.database().snapshot(file);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    Path file() {
        return file;
    }

    Database database() {
        return database;
    }

    @Override
    public void close() {
        FileOperations.discard(file);
    }
}
