package org.etalon.cli;

import java.io.IOException;

/**
 * A command of {@code etalon}. Annotate the class with picocli's {@code @Command}, {@code @Option} and
 * {@code @Parameters}, and register it as a service whose property {@code name} is the command's name. It gets
 * {@code --help}, {@code --version}, {@code --debug} and {@code --lab} for nothing. Subcommands implement this
 * interface too, and are listed in their parent's annotation.
 *
 * <p>The annotations hold the English help. The Chinese is in a UTF-8 {@code help_zh.properties} beside the annotated
 * class, under keys such as {@code MyCommand}, {@code MyCommand.--json} and {@code MyCommand.FILE}.
 *
 * <p>The service is only a specimen: each invocation makes a new instance with the no-argument constructor.
 */
public interface Command {

    /**
     * Does the work. Returning means exit 0; a {@link org.etalon.base.BadInputException} means 2, a
     * {@link CommandFailure} its own code, and any other exception 1.
     */
    void run(Invocation invocation) throws IOException, InterruptedException;
}
