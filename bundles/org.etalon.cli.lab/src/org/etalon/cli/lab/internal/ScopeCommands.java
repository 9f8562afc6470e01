package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.AccreditedScope;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.register.ScopeRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.ScopeListing;
import org.etalon.model.FeatureNames;
import org.etalon.model.evidence.ScopeEntry;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab scope}. */
@CommandLine.Command(
        name = "scope",
        description = "List the accredited scope, or change it.",
        subcommands = {ScopeCommands.Put.class, ScopeCommands.Remove.class, ScopeCommands.Until.class})
final class ScopeCommands implements Command {

    private static final Messages MESSAGES = Messages.of(ScopeCommands.class);

    @Mixin
    private Output output = new Output();

    @Override
    public void run(Invocation invocation) {
        ScopeRegister scope =
                new ScopeRegister(LabService.of(invocation.laboratory()).open());
        JsonObject fields = new JsonObject();
        fields.addProperty(
                "accreditedUntil",
                scope.until().<@Nullable String>map(LocalDate::toString).orElse(null));
        output.list(invocation, fields, "scope", ScopeListing.entries(), scope.all());
        if (output.isTerminal()) {
            scope.until()
                    .ifPresent(day ->
                            invocation.out().println(MESSAGES.get("fact", FeatureNames.of("accreditedUntil"), day)));
        }
    }

    @CommandLine.Command(name = "set", description = "Add an entry, or replace the one of that name.")
    static final class Put implements Command {

        @Parameters(paramLabel = "NAME", description = "What it is for, such as \"Gauge pressure, gas\".")
        private String name = "";

        @Option(
                names = "--range",
                required = true,
                paramLabel = "FROM..TO",
                description = "The range with its unit, such as 0..2.5MPa or 10..700kPa(a).")
        private String range = "";

        @Option(
                names = "--cmc",
                required = true,
                paramLabel = "U",
                description =
                        "The capability: a figure with its unit, a percentage of the value, or their sum, such as \"20 Pa + 0.01 %%\".")
        private String capability = "";

        @Option(names = "--least", paramLabel = "U", description = "The least that the capability is, with its unit.")
        private @Nullable String least;

        @Option(
                names = "--procedure",
                paramLabel = "NAME",
                split = ",",
                description = "The procedures that it covers (default: all).")
        private List<String> procedures = new ArrayList<>();

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            ScopeEntry entry = AccreditedScope.entry(name.strip(), range, capability, Objects.toString(least, ""));
            entry.setProcedures(procedures.isEmpty() ? null : String.join(" ", procedures));
            new ScopeRegister(author.open(invocation)).put(entry);
            Output.print(invocation, ScopeListing.entries(), List.of(entry));
        }
    }

    @CommandLine.Command(name = "remove", description = "Remove an entry.")
    static final class Remove implements Command {

        @Parameters(paramLabel = "NAME", description = "Its name.")
        private String name = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            new ScopeRegister(author.existing(invocation)).remove(name);
        }
    }

    @CommandLine.Command(name = "until", description = "Set the last day of the accreditation.")
    static final class Until implements Command {

        @Parameters(
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "Later calibrations are outside the scope.")
        private @Nullable LocalDate day;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            new ScopeRegister(author.open(invocation)).setUntil(day);
        }
    }
}
