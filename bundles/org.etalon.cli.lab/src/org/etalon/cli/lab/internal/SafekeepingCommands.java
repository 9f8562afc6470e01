package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.UserFolders;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.Backup;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.Verification;
import org.etalon.lab.register.Verifier;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listing;
import org.etalon.lab.tables.Listings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that show that nothing was altered, and see to it that nothing is lost. */
final class SafekeepingCommands {

    private static final Messages MESSAGES = Messages.of(SafekeepingCommands.class);

    private SafekeepingCommands() {}

    /** Verifies a laboratory that has just been made from another. */
    static void verify(Invocation invocation, LabService service) {
        invocation.report(service.synchronize(List.of()).findings());
        conclude(invocation, Verifier.verify(service.existing(), "", () -> false), false);
    }

    /** Reports a check of a laboratory, and fails if it found a problem. */
    private static void conclude(Invocation invocation, Verification result, boolean json) {
        if (json) {
            JsonObject object = new JsonObject();
            object.addProperty("intact", result.problems() == 0);
            object.addProperty("certificates", result.certificates());
            object.addProperty("records", result.records());
            object.addProperty("entries", result.entries());
            object.addProperty("seal", result.seal().isEmpty() ? null : result.seal());
            object.add("findings", Invocation.json(result.findings()));
            invocation.print(object);
        } else {
            invocation.report(result.findings());
        }
        if (result.problems() > 0) {
            throw new BadInputException(result.summary());
        }
        if (!json) {
            invocation.out().println(result.summary().get());
            if (!result.seal().isEmpty()) {
                invocation.out().println(MESSAGES.get("seal", result.seal()));
            }
        }
    }

    @CommandLine.Command(name = "trail", description = "Show the audit trail, the latest entry first.")
    static final class Trail implements Command {

        @Parameters(
                arity = "0..1",
                paramLabel = "TEXT",
                description = "Part of a subject, user, field, value or reason.")
        private String text = "";

        @Mixin
        private Limit limit = new Limit();

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).existing();
            List<TrailEntry> entries = limit.fetch(invocation, most -> lab.trail(text, most));
            if (output.isTerminal() && !entries.isEmpty()) {
                print(invocation, entries);
            } else {
                output.list(invocation, "entries", Listings.trail(), entries);
            }
        }

        /** A table would be too wide, so what the entries of one change share is printed once, above them. */
        private static void print(Invocation invocation, List<TrailEntry> entries) {
            Listing<TrailEntry> shared = Listings.trail().only("time", "user", "kind", "subject", "action", "reason");
            String above = "";
            for (TrailEntry entry : entries) {
                String heading = shared.columns().stream()
                        .map(column -> column.text(entry))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("  "));
                if (!heading.equals(above)) {
                    invocation.out().println(heading);
                    above = heading;
                }
                Change change = entry.change();
                invocation
                        .out()
                        .println(Listing.line(String.format(Locale.ROOT, "%8d  ", entry.number())
                                + MESSAGES.get("change", change.label(), change.before(), change.after())));
            }
        }
    }

    @CommandLine.Command(
            name = "verify",
            description = "Find altered certificates, records and trail entries. Exit 2 if there are any.")
    static final class Verify implements Command {

        @Option(
                names = "--seal",
                paramLabel = "SEAL",
                description = "One that an earlier check printed, which the trail must still hold.")
        private String seal = "";

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Override
        public void run(Invocation invocation) {
            conclude(
                    invocation,
                    Verifier.verify(LabService.of(invocation.laboratory()).existing(), seal, () -> false),
                    json);
        }
    }

    @CommandLine.Command(
            name = "accept",
            description = "Enter edits to laboratory.xml and the templates into the audit trail.")
    static final class Accept implements Command {

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit trail.")
        private String reason = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            List<String> paths = author.existing(invocation).controlledFiles().accept(reason);
            paths.forEach(path -> invocation.err().println(MESSAGES.get("accepted", path)));
            if (paths.isEmpty()) {
                invocation.err().println(MESSAGES.get("nothingToAccept"));
            }
        }
    }

    @CommandLine.Command(name = "backup", description = "Copy the laboratory to one file. Others may go on working.")
    static final class BackUp implements Command {

        @Parameters(paramLabel = "FILE", description = "The .zip file to write, outside the laboratory folder.")
        private Path file = Path.of("");

        @Option(names = "--replace", description = "Write over FILE if it exists.")
        private boolean replace;

        @Override
        public void run(Invocation invocation) {
            if (!replace && Files.exists(file)) {
                throw MESSAGES.badInput("exists", file);
            }
            int files = Backup.write(LabService.of(invocation.laboratory()).existing(), file, () -> false);
            invocation.err().println(MESSAGES.get("backedUp", file, files));
        }
    }

    @CommandLine.Command(name = "restore", description = "Make a laboratory folder from a backup, and verify it.")
    static final class RestoreBackup implements Command {

        @Parameters(index = "0", paramLabel = "FILE", description = "The backup.")
        private Path file = Path.of("");

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "DIR",
                description = "A new or empty folder, or the address of an empty database (default: the laboratory).")
        private @Nullable String target;

        @Override
        public void run(Invocation invocation) {
            LabService service = LabService.of(Optional.<String>ofNullable(target)
                    .<Path>map(UserFolders::laboratory)
                    .orElse(invocation.laboratory()));
            service.restore(file);
            invocation.err().println(MESSAGES.get("restored", service.folder().name()));
            verify(invocation, service);
        }
    }
}
