package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.register.ProcedureRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listings;
import org.etalon.model.Documents;
import org.etalon.model.procedure.Procedure;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab procedure}. */
@CommandLine.Command(
        name = "procedure",
        description = "Control the versions of procedures.",
        subcommands = {
            ProcedureCommands.Show.class,
            ProcedureCommands.Submit.class,
            ProcedureCommands.Approve.class,
            ProcedureCommands.Withdraw.class,
            ProcedureCommands.Compare.class
        })
final class ProcedureCommands implements Command {

    private static final Messages MESSAGES = Messages.of(ProcedureCommands.class);

    @Override
    public void run(Invocation invocation) {
        throw MESSAGES.badInput("noSubcommand", "procedure");
    }

    /** Reads NAME or NAME@VERSION. Without a version, that is 0. */
    static Issue.Method named(String text) {
        Matcher parts = Pattern.compile("(.*)@([1-9]\\d{0,8})").matcher(text);
        return parts.matches()
                ? new Issue.Method(parts.group(1), Integer.parseInt(parts.group(2)))
                : new Issue.Method(text, 0);
    }

    private static void print(Invocation invocation, ProcedureVersion version) {
        Output.print(invocation, Listings.procedures(), List.of(version));
    }

    /** A picocli mixin: which version is decided on, by whom and why. */
    static final class Decision {

        @Parameters(paramLabel = "NAME[@VERSION]", description = "A procedure; without a version, its latest.")
        private String version = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit trail.")
        private String reason = "";

        @Mixin
        private Author author = new Author();
    }

    @CommandLine.Command(name = "list", description = "List the versions, with who gave each its state, and when.")
    static final class Show implements Command {

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            output.list(
                    invocation,
                    "procedures",
                    Listings.procedures(),
                    LabService.of(invocation.laboratory())
                            .existing()
                            .procedures()
                            .all());
        }
    }

    @CommandLine.Command(name = "submit", description = "Register a procedure as the next draft version of its name.")
    static final class Submit implements Command {

        @Parameters(paramLabel = "PROCEDURE", description = "A .procedure file, or the name of a specification.")
        private String source = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "What is new, for the audit trail.")
        private String reason = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Procedure procedure = source.endsWith(".procedure")
                    ? Documents.load(Path.of(source), Procedure.class)
                    : Specification.named(source).procedure();
            print(invocation, author.open(invocation).procedures().submit(procedure, reason));
        }
    }

    @CommandLine.Command(name = "approve", description = "Approve a version, in place of the one that was approved.")
    static final class Approve implements Command {

        @Mixin
        private Decision decision = new Decision();

        @Override
        public void run(Invocation invocation) {
            Issue.Method version = named(decision.version);
            print(
                    invocation,
                    decision.author
                            .existing(invocation)
                            .procedures()
                            .approve(version.name(), version.version(), decision.reason));
        }
    }

    @CommandLine.Command(name = "withdraw", description = "Withdraw a version. It needs --reason.")
    static final class Withdraw implements Command {

        @Mixin
        private Decision decision = new Decision();

        @Override
        public void run(Invocation invocation) {
            Issue.Method version = named(decision.version);
            print(
                    invocation,
                    decision.author
                            .existing(invocation)
                            .procedures()
                            .withdraw(version.name(), version.version(), decision.reason));
        }
    }

    @CommandLine.Command(name = "compare", description = "Show each value in which two versions differ.")
    static final class Compare implements Command {

        @Parameters(index = "0", paramLabel = "NAME@VERSION", description = "The earlier version.")
        private String before = "";

        @Parameters(
                index = "1",
                paramLabel = "NAME[@VERSION]",
                description = "The later one; without a version, the latest.")
        private String after = "";

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            ProcedureRegister register =
                    LabService.of(invocation.laboratory()).existing().procedures();
            List<ProcedureVersion> versions = Stream.of(before, after)
                    .map(ProcedureCommands::named)
                    .map(name -> register.get(name.name(), name.version()))
                    .toList();
            output.list(
                    invocation,
                    "changes",
                    Listings.changes(),
                    ProcedureRegister.compare(versions.getFirst(), versions.getLast()));
        }
    }
}
