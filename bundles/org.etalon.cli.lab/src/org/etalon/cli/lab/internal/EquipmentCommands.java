package org.etalon.cli.lab.internal;

import static org.etalon.lab.assurance.AssuranceListings.word;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.assurance.EquipmentListings;
import org.etalon.lab.assurance.EquipmentRegister;
import org.etalon.lab.assurance.model.EquipmentRecord;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab equipment}. */
@CommandLine.Command(
        name = "equipment",
        description = "Keep the standards' locations, firmware, maintenance and certificate files.",
        subcommands = {
            EquipmentCommands.Show.class,
            EquipmentCommands.Put.class,
            EquipmentCommands.Maintain.class,
            EquipmentCommands.Attach.class,
            EquipmentCommands.Fetch.class
        })
final class EquipmentCommands implements Command {

    private static final String STANDARD = "The standard.";

    @Mixin
    private Output output = new Output();

    @Override
    public void run(Invocation invocation) {
        output.list(
                invocation,
                "standards",
                EquipmentListings.equipment(),
                register(invocation).all());
    }

    private static EquipmentRegister register(Invocation invocation) {
        return new EquipmentRegister(LabService.of(invocation.laboratory()).existing());
    }

    @CommandLine.Command(name = "show", description = "Show one standard's record; -o writes its maintenance log.")
    static final class Show implements Command {

        @Parameters(paramLabel = "ID", description = STANDARD)
        private String id = "";

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            EquipmentRegister.Item item = register(invocation).get(id);
            EquipmentRecord record = item.record();
            if (!output.isTerminal()) {
                JsonObject fields = Output.object(EquipmentListings.equipment(), item);
                fields.add("attachments", Output.json(EquipmentListings.attachments(), record.getAttachments()));
                output.list(invocation, fields, "maintenance", EquipmentListings.maintenance(), item.maintenance());
                return;
            }
            Output.describe(invocation, EquipmentListings.equipment(), item);
            if (!item.maintenance().isEmpty()) {
                invocation.out().println();
                Output.print(invocation, EquipmentListings.maintenance(), item.maintenance());
            }
            if (!record.getAttachments().isEmpty()) {
                invocation.out().println();
                Output.print(invocation, EquipmentListings.attachments(), record.getAttachments());
            }
        }
    }

    @CommandLine.Command(name = "set", description = "Enter a standard's location or firmware.")
    static final class Put implements Command {

        @Parameters(paramLabel = "ID", description = STANDARD)
        private String id = "";

        @Option(names = "--location", paramLabel = "TEXT", description = "Where it is.")
        private @Nullable String location;

        @Option(names = "--firmware", paramLabel = "TEXT", description = "The version of its firmware or software.")
        private @Nullable String firmware;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            if (location == null && firmware == null) {
                throw new BadInputException(word("equipment.nothing"));
            }
            EquipmentRegister register = new EquipmentRegister(author.existing(invocation));
            register.describe(id, location, firmware);
            Output.print(invocation, EquipmentListings.equipment(), List.of(register.get(id)));
        }
    }

    @CommandLine.Command(name = "maintain", description = "Add to a standard's maintenance log.")
    static final class Maintain implements Command {

        @Parameters(paramLabel = "ID", description = STANDARD)
        private String id = "";

        @Option(names = "--work", required = true, paramLabel = "TEXT", description = "What was done.")
        private String work = "";

        @Option(names = "--done-by", paramLabel = "NAME", description = "The person or firm that did it.")
        private String doneBy = "";

        @Option(
                names = "--date",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The day of the work (default: today).")
        private @Nullable LocalDate day;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.existing(invocation);
            LocalDate stated = day;
            EquipmentRegister register = new EquipmentRegister(lab);
            register.maintain(id, stated == null ? lab.today() : stated, work, doneBy);
            Output.print(
                    invocation,
                    EquipmentListings.maintenance(),
                    register.get(id).maintenance());
        }
    }

    @CommandLine.Command(name = "attach", description = "Keep a file, such as a certificate, with a standard.")
    static final class Attach implements Command {

        @Parameters(index = "0", paramLabel = "ID", description = STANDARD)
        private String id = "";

        @Parameters(index = "1", paramLabel = "FILE", description = "A file of any kind.")
        private Path file = Path.of("");

        @Option(names = "--certificate", paramLabel = "NUMBER", description = "The certificate that it shows.")
        private String certificate = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            EquipmentRegister register = new EquipmentRegister(author.existing(invocation));
            register.attach(id, file, certificate);
            Output.print(
                    invocation,
                    EquipmentListings.attachments(),
                    register.get(id).record().getAttachments());
        }
    }

    @CommandLine.Command(name = "fetch", description = "Write a copy of an attached file.")
    static final class Fetch implements Command {

        @Parameters(index = "0", paramLabel = "ID", description = STANDARD)
        private String id = "";

        @Parameters(index = "1", paramLabel = "N", description = "The file's number, as show lists it.")
        private int number;

        @Mixin
        private Destination destination = new Destination();

        @Override
        public void run(Invocation invocation) {
            EquipmentRegister register = register(invocation);
            destination.write(invocation, file -> register.fetch(register.attachment(id, number), file));
        }
    }
}
