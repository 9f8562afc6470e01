package org.etalon.cli.internal;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The Equinox application behind {@code etalon COMMAND}. Equinox would take arguments such as {@code -data} for its
 * own, so the launcher puts a {@code +} before each of the user's.
 */
public final class Application implements IApplication {

    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = arguments[i].startsWith("+") ? arguments[i].substring(1) : arguments[i];
        }
        return new Dispatcher(writer(System.out), writer(System.err)).execute(arguments);
    }

    /** Under the C locale Java would print Chinese and the degree sign as question marks. */
    private static PrintWriter writer(PrintStream stream) {
        boolean ascii = stream.charset().equals(StandardCharsets.US_ASCII);
        return new PrintWriter(stream, true, ascii ? StandardCharsets.UTF_8 : stream.charset());
    }

    @Override
    public void stop() {
        // A command that holds an instrument releases it in a shutdown hook of its own.
    }
}
