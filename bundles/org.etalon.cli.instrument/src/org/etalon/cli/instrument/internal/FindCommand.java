package org.etalon.cli.instrument.internal;

import java.util.List;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Finder;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code etalon instrument find}. */
@CommandLine.Command(
        name = "find",
        description = "Find out which family is on a port, with each family's harmless identity request.")
final class FindCommand implements Command {

    private static final Messages MESSAGES = InstrumentOptions.MESSAGES;

    @Mixin
    private PortOptions port = new PortOptions();

    @Override
    public void run(Invocation invocation) {
        InstrumentOptions.useLaboratory(invocation);
        try {
            List<Finder.Match> found = Finder.find(
                    Drivers.all(), port.address(), port.linkOptions(), driver -> true, port.log(invocation));
            if (found.isEmpty()) {
                throw new CommandFailure(CommandFailure.INSTRUMENT, Finder.nothingOn(port.address()), null);
            }
            TextTable table = new TextTable(MESSAGES.get("find.headings").split(","));
            found.forEach(
                    match -> table.row(match.setup().family(), match.setup().toString(), match.reply()));
            table.print(invocation.out());
        } catch (InstrumentException e) {
            throw InstrumentOptions.failure(e);
        }
    }
}
