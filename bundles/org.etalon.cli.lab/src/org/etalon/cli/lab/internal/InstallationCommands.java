package org.etalon.cli.lab.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.register.InstallationRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listings;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.StandardInstallation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the register of measurement standards as they are approved for verification. */
final class InstallationCommands {

    private InstallationCommands() {}

    @CommandLine.Command(
            name = "installations",
            description = "List the measurement standards that are approved for verification.")
    static final class Show implements Command {

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            output.list(
                    invocation,
                    "installations",
                    Listings.installations(),
                    LabService.of(invocation.laboratory())
                            .open()
                            .installations()
                            .all());
        }
    }

    @CommandLine.Command(
            name = "installation",
            description = "Register such a measurement standard with its certificate, or change one.")
    static final class Put implements Command {

        @Parameters(paramLabel = "ID", description = "Its id in the register.")
        private String id = "";

        @Option(names = "--name", paramLabel = "TEXT", description = "Its name, as on its certificate.")
        private @Nullable String name;

        @Option(names = "--range", paramLabel = "TEXT", description = "Its measuring range.")
        private @Nullable String range;

        @Option(names = "--accuracy", paramLabel = "TEXT", description = "Its uncertainty, class or permissible error.")
        private @Nullable String accuracy;

        @Option(names = "--certificate", paramLabel = "NUMBER", description = "Its certificate's number.")
        private @Nullable String certificate;

        @Option(
                names = "--valid-until",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The last day of that certificate's validity.")
        private @Nullable LocalDate validUntil;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit trail.")
        private String reason = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            InstallationRegister register = author.open(invocation).installations();
            StandardInstallation entry =
                    register.find(id).orElseGet(EvidenceFactory.eINSTANCE::createStandardInstallation);
            entry.setId(id);
            Given.text(name, entry::setName);
            Given.text(range, entry::setRange);
            Given.text(accuracy, entry::setAccuracy);
            Given.text(certificate, entry::setCertificateNumber);
            Optional.<LocalDate>ofNullable(validUntil).ifPresent(entry::setValidUntil);
            register.put(entry, reason);
            Output.print(invocation, Listings.installations(), List.of(register.get(id)));
        }
    }
}
