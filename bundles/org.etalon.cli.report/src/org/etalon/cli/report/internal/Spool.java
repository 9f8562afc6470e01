package org.etalon.cli.report.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.file.FileOperations;
import org.etalon.report.register.Registers;

/** Files that appear only once all of them have been made. They wait on disk, so that a batch may be of any size. */
final class Spool implements AutoCloseable {

    private final Map<Path, Path> waiting = new LinkedHashMap<>();

    void add(Path file, byte[] content) {
        Registers.requireUnguarded(file);
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            throw Messages.of(Spool.class).badInput("cannotReplace", file);
        }
        try {
            Path spool = Files.createTempFile("etalon", ".part");
            waiting.put(file, spool);
            Files.write(spool, content);
        } catch (IOException e) {
            throw BadInputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    void deliver() {
        waiting.forEach((file, spool) -> {
            try {
                Path folder = file.toAbsolutePath().getParent();
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
            } catch (IOException e) {
                throw BadInputException.unwritable(file, e);
            }
            AtomicFile.write(file, out -> Files.copy(spool, out));
        });
    }

    @Override
    public void close() {
        waiting.values().forEach(FileOperations::discard);
    }
}
