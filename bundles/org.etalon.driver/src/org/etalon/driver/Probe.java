package org.etalon.driver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.Setting;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.Setup;
import org.etalon.instrument.connection.Terminal;

/** Sends one command of a document that is still being written, and need not be a driver yet. */
public final class Probe {

    private final DeclaredDriver line;
    private final String request;

    /** @throws BadInputException if the line settings, the options or the request are not sound */
    public Probe(Command command) {
        line = lineOf((DriverDocument) command.eContainer());
        request = Literals.given(command.getRequest());
        Shape shape = new Protocol(line.document()).shape(request);
        if (shape.isEmpty() || !shape.fields().isEmpty()) {
            throw DriverCheck.MESSAGES.badInput(shape.isEmpty() ? "command.empty" : "probe.target");
        }
    }

    /** The settings that the document's requests and its cable take. */
    public static List<Setting> settings(DriverDocument document) {
        return LinkOptions.withDrivers(lineOf(document));
    }

    /** The first line that comes back, if any does. Settings that the request has no use for are passed over. */
    public Optional<String> send(Address address, Map<String, String> given) throws InstrumentException {
        Map<String, String> settings = new HashMap<>(given);
        settings.keySet()
                .retainAll(
                        LinkOptions.withDrivers(line).stream().map(Setting::key).toList());
        Setup setup = new Setup(line.family(), address, settings);
        try (Terminal terminal = Terminal.open(line, setup, event -> {})) {
            Protocol protocol = new Protocol(line.document(), key -> Optional.ofNullable(settings.get(key)));
            return terminal.ask(protocol.shape(request).fill(field -> "", protocol.options()::text));
        }
    }

    /** The least driver that has the document's line and options. Its one command is never sent. */
    private static DeclaredDriver lineOf(DriverDocument document) {
        DriverDocument least = DriverFactory.eINSTANCE.createDriverDocument();
        least.setFamily("probe");
        least.setLine(document.getLine());
        least.setCommandEnd(document.getCommandEnd());
        least.setTimeout(document.getTimeout());
        least.getOptions().addAll(EcoreUtil.copyAll(document.getOptions()));
        Channel channel = DriverFactory.eINSTANCE.createChannel();
        channel.setName("any");
        channel.setKind(Kind.PRESSURE);
        channel.setUnit(Kind.PRESSURE.unit());
        least.getChannels().add(channel);
        Command reading = DriverFactory.eINSTANCE.createCommand();
        reading.setRequest("?");
        reading.setReply(Field.VALUE.toString());
        least.getCommands().add(reading);
        return new DeclaredDriver(least);
    }
}
