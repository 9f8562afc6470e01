package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.Synchronizer;
import org.etalon.lab.register.Transfer;
import org.etalon.lab.service.LabService;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for a laboratory on a server. */
final class ServerCommands {

    private static final Messages MESSAGES = Messages.of(ServerCommands.class);

    private ServerCommands() {}

    @CommandLine.Command(
            name = "move",
            description = "Carry a laboratory folder to an empty database, as that database's owner.")
    static final class Move implements Command {

        @Option(
                names = "--to",
                required = true,
                paramLabel = "ADDRESS",
                description = "postgresql://HOST:PORT/DATABASE")
        private String to = "";

        @Override
        public void run(Invocation invocation) {
            ServerAddress address = ServerAddress.parse(to);
            Lab lab = LabService.of(invocation.laboratory()).existing();
            LabService server = LabService.of(address.workingFolder());
            Transfer.move(lab, address, server.credentials());
            invocation
                    .err()
                    .println(MESSAGES.get("moved", address, server.credentials().login()));
            SafekeepingCommands.verify(invocation, server);
        }
    }

    @CommandLine.Command(
            name = "sync",
            description =
                    "Fetch others' changes from the server, and deliver this computer's. Other commands do so too.")
    static final class Synchronize implements Command {

        @Parameters(
                paramLabel = "FILE",
                description = "A file of the laboratory to get as well, such as an issued record.")
        private List<Path> files = new ArrayList<>();

        @Option(names = "--if-reachable", description = "Only warn if the server does not answer.")
        private boolean lenient;

        @Override
        public void run(Invocation invocation) {
            LabService service = LabService.of(invocation.laboratory());
            try {
                invocation.report(service.synchronize(List.of()).findings());
                Synchronizer.fetch(service.existing(), files);
            } catch (UnreachableException e) {
                if (!lenient) {
                    throw e;
                }
                invocation.report(List.of(Finding.warning(service.outage().orElse(e.text()), null)));
            }
        }
    }
}
