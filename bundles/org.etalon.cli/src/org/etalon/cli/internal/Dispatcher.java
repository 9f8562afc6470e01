package org.etalon.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.UserFolders;
import org.etalon.base.file.FileNames;
import org.etalon.base.server.ServerAddress;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Runs one command line and gives its exit code. */
public final class Dispatcher {

    private static final Messages MESSAGES = Messages.of(Dispatcher.class);

    private final PrintWriter out;
    private final PrintWriter err;
    private final CommonOptions options = new CommonOptions();

    public Dispatcher(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    public int execute(String... arguments) {
        try {
            run(parser(arguments).parseArgs(arguments));
            return out.checkError() ? fail(CommandFailure.BAD_INPUT, MESSAGES.get("outputLost")) : 0;
        } catch (ParameterException e) {
            fail(CommandFailure.BAD_INPUT, UsageErrors.message(e));
            UsageErrors.suggestions(e).forEach(err::println);
            err.println(
                    MESSAGES.get("tryHelp", e.getCommandLine().getCommandSpec().qualifiedName()));
            return CommandFailure.BAD_INPUT;
        } catch (BadInputException e) {
            return fail(CommandFailure.BAD_INPUT, e.getMessage(), e);
        } catch (InvalidPathException e) {
            return fail(CommandFailure.BAD_INPUT, FileNames.refusal(e).getMessage(), e);
        } catch (CommandFailure e) {
            return fail(e.exitCode(), e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return fail(CommandFailure.FAULT, MESSAGES.get("interrupted"), e);
        } catch (OutOfMemoryError e) {
            return fail(CommandFailure.FAULT, MESSAGES.get("outOfMemory"), e);
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
            return fail(CommandFailure.FAULT, MESSAGES.get("fault", e), e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /**
     * Loads only the command that is named, or all when none is and help or a suggestion must list them. A service with
     * a name such as "lab order" is a subcommand that one bundle adds to another's command.
     */
    public CommandLine parser(String... arguments) {
        List<String> names = Services.names(Command.class);
        List<String> named = names.stream().filter(List.of(arguments)::contains).toList();
        CommandLine parser = new CommandLine(options);
        // The names are sorted, so a command comes before its subcommands.
        for (String name : names) {
            List<String> words = List.of(name.split(" "));
            CommandLine parent =
                    words.size() == 1 ? parser : parser.getSubcommands().get(words.getFirst());
            if (parent != null && (named.isEmpty() || named.contains(words.getFirst()))) {
                Services.named(Command.class, name)
                        .ifPresent(specimen ->
                                parent.addSubcommand(words.getLast(), new CommandLine(specimen.getClass())));
            }
        }
        return parser.registerConverter(Path.class, Dispatcher::path)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(FileNames.refusal(e).getMessage());
        }
    }

    private void run(ParseResult parsed) throws IOException, InterruptedException {
        CommandLine last = parsed.asCommandLineList().getLast();
        if (options.version) {
            parsed.commandSpec().commandLine().printVersionHelp(out);
        } else if (options.help) {
            new Help(parsed.originalArgs()).print(last, out);
        } else if (last.getCommand() instanceof Command command) {
            Invocation invocation = new Invocation(out, err, laboratory());
            if (ServerAddress.of(invocation.laboratory()).isPresent()) {
                new SharedInvocation(invocation, parsed).run();
            } else {
                command.run(invocation);
            }
        } else {
            throw new ParameterException(
                    last,
                    MESSAGES.get(
                            "noCommand", String.join(", ", last.getSubcommands().keySet())));
        }
    }

    private Path laboratory() {
        String named = options.laboratory;
        return named == null ? UserFolders.laboratory() : UserFolders.laboratory(named);
    }

    private int fail(int exitCode, String message, Throwable cause) {
        fail(exitCode, message);
        if (options.debug) {
            cause.printStackTrace(err);
        }
        return exitCode;
    }

    private int fail(int exitCode, String message) {
        out.flush();
        err.println("etalon: " + message);
        return exitCode;
    }
}
