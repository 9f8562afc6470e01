package org.etalon.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Services;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * Runs a command for a laboratory on a server. Commands work on the files of the folder that mirrors it, so one that
 * concerns the laboratory runs between two of {@code lab sync}.
 */
record SharedInvocation(Invocation invocation, ParseResult parsed) {

    /** These may meet a server that has no laboratory yet, or are the synchronization itself. */
    private static final Set<String> UNSYNCHRONIZED = Set.of("lab move", "lab restore", "lab sync");

    void run() throws IOException, InterruptedException {
        List<CommandLine> chain = parsed.asCommandLineList();
        String name = chain.stream().skip(1).map(CommandLine::getCommandName).collect(Collectors.joining(" "));
        List<Path> files = new ArrayList<>();
        chain.getLast().getCommandSpec().args().forEach(argument -> redirect(argument, files));
        boolean own = name.startsWith("lab ");
        boolean concerned = own
                ? !UNSYNCHRONIZED.contains(name)
                : files.stream()
                        .anyMatch(file -> isMirrored(file) || file.toString().endsWith(".calibration"));
        if (concerned) {
            // The commands of the register cannot do without the server; a run can.
            synchronize(files, !own);
        }
        chain.getLast().<Command>getCommand().run(invocation);
        if (concerned && !own) {
            synchronize(List.of(), true);
        }
    }

    private void redirect(ArgSpec argument, List<Path> files) {
        if (argument.originalStringValues().isEmpty()) {
            return;
        }
        Object value = argument.getValue();
        if (value instanceof Path file) {
            files.add(here(file));
            argument.setValue(files.getLast());
        } else if (value instanceof List<?> list && list.stream().allMatch(Path.class::isInstance)) {
            List<Path> redirected =
                    list.stream().map(Path.class::cast).map(this::here).toList();
            files.addAll(redirected);
            argument.setValue(new ArrayList<>(redirected));
        }
    }

    /** A path that another computer printed for a file of this laboratory means this computer's copy. */
    private Path here(Path file) {
        Path folder = invocation.laboratory();
        String mirror = "/servers/" + folder.getFileName() + "/";
        String path = file.toString().replace('\\', '/');
        return path.contains(mirror)
                ? folder.resolve(path.substring(path.lastIndexOf(mirror) + mirror.length()))
                : file;
    }

    private boolean isMirrored(Path file) {
        return file.toAbsolutePath()
                .normalize()
                .startsWith(invocation.laboratory().toAbsolutePath());
    }

    private void synchronize(List<Path> files, boolean lenient) throws IOException, InterruptedException {
        CommandLine lab = new CommandLine(
                        Services.named(Command.class, "lab").orElseThrow().getClass())
                .setExpandAtFiles(false);
        String[] arguments = Stream.concat(
                        Stream.of("sync", "--if-reachable=" + lenient),
                        files.stream()
                                .filter(this::isMirrored)
                                .map(file -> file.toAbsolutePath().toString()))
                .toArray(String[]::new);
        lab.parseArgs(arguments)
                .asCommandLineList()
                .getLast()
                .<Command>getCommand()
                .run(invocation);
    }
}
