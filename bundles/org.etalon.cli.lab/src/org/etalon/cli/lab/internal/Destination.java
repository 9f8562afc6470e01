package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.etalon.base.Messages;
import org.etalon.cli.Invocation;
import picocli.CommandLine.Option;

/** A picocli mixin: where a command puts the document or the files that are its result. A list has {@link Output}. */
final class Destination {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description = "Where to write.")
    private Path path = Path.of("");

    Path path() {
        return path;
    }

    /** Has one file written, and says so. */
    void write(Invocation invocation, Consumer<Path> writer) {
        writer.accept(path);
        invocation.err().println(Messages.of(Destination.class).get("wrote", path));
    }
}
