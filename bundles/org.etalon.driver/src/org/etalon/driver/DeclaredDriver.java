package org.etalon.driver;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.LineEnd;
import org.etalon.driver.model.Purpose;
import org.etalon.instrument.Dialect;
import org.etalon.instrument.Framing;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;
import org.etalon.instrument.Transport;
import org.etalon.instrument.connection.DriverFiles;
import org.etalon.instrument.contract.DriverContract;
import org.etalon.instrument.simulation.SimulatedBench;
import org.etalon.instrument.simulation.Simulator;
import org.etalon.model.Labels;

/** The one interpreter: makes a family of a {@link DriverDocument}. */
public class DeclaredDriver implements DriverFiles.Declared {

    private final DriverDocument document;

    /**
     * Works on a copy, so the document may go on being edited.
     *
     * @throws BadInputException with the first error that {@link DriverCheck} finds
     */
    public DeclaredDriver(DriverDocument original) {
        document = EcoreUtil.copy(original);
        DriverCheck.require(document);
    }

    /** A copy of the document. */
    public final DriverDocument document() {
        return EcoreUtil.copy(document);
    }

    /** The contract for each channel, by the channel's name. */
    public final Map<String, DriverContract> contracts() {
        Map<String, DriverContract> contracts = new LinkedHashMap<>();
        for (String name : channelNames()) {
            contracts.put(
                    name,
                    new DriverContract(this, channelNames().size() > 1 ? Map.of(channelSetting(), name) : Map.of()));
        }
        return contracts;
    }

    @Override
    public final String family() {
        return Literals.given(document.getFamily());
    }

    @Override
    public final Text name() {
        return Labels.text(document.getName(), family());
    }

    @Override
    public final List<Kind> kinds() {
        return document.getChannels().stream().map(Channel::getKind).distinct().toList();
    }

    @Override
    public final Kind kind(Settings settings) {
        return channel(settings).getKind();
    }

    @Override
    public final boolean controls() {
        return has(Purpose.SET_POINT, document.getChannels().getFirst());
    }

    @Override
    public final SerialLine line() {
        return SerialLine.parse(document.getLine());
    }

    @Override
    public final List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        if (channelNames().size() > 1) {
            settings.add(Setting.choice(
                    channelSetting(),
                    DriverCheck.MESSAGES.text("channel.setting"),
                    channelNames().toArray(String[]::new)));
        }
        document.getOptions().forEach(option -> settings.add(Options.setting(option)));
        return settings;
    }

    @Override
    public final Dialect dialect(Settings settings, boolean serial) {
        Dialect dialect = Dialect.text(characters(document.getCommandEnd()), Duration.ofMillis(document.getTimeout()))
                .withReplies(Framing.endingWith("\r\n\0"));
        Protocol protocol = protocol(settings);
        return IdentityMarker.of(protocol, channel(settings))
                .map(marker -> dialect.withMarker(
                        (marker.request() + dialect.terminator()).getBytes(StandardCharsets.US_ASCII),
                        frame -> marker.isAnsweredBy(new String(frame, StandardCharsets.ISO_8859_1).trim())))
                .orElse(dialect);
    }

    @Override
    public final Instrument connect(Transport transport, Settings settings) throws InstrumentException {
        Protocol protocol = protocol(settings);
        Channel channel = channel(settings);
        boolean zeroes = has(Purpose.ZERO, channel);
        if (has(Purpose.SET_POINT, channel)) {
            return zeroes
                    ? new DeclaredController.WithZero(transport, protocol, channel)
                    : new DeclaredController(transport, protocol, channel);
        }
        return zeroes
                ? new DeclaredMeter.WithZero(transport, protocol, channel)
                : new DeclaredMeter(transport, protocol, channel);
    }

    @Override
    public final Simulator simulator(SimulatedBench bench, Settings settings) {
        return new DeclaredSimulator(bench, protocol(settings), channel(settings));
    }

    @Override
    public final List<String> ventCommands(Settings settings) {
        return DeclaredController.ventCommands(protocol(settings), channel(settings));
    }

    @Override
    public final boolean recognises(String markerReply) {
        String reply = markerReply.toLowerCase(Locale.ROOT);
        return Stream.of(Literals.given(document.getSigns())
                        .toLowerCase(Locale.ROOT)
                        .split(","))
                .map(String::strip)
                .anyMatch(sign -> !sign.isEmpty() && reply.contains(sign));
    }

    @Override
    public final int contractEdition() {
        return 2;
    }

    static String characters(LineEnd end) {
        return switch (end) {
            case CR_LF -> "\r\n";
            case CR -> "\r";
            case LF -> "\n";
            case NUL -> "\0";
        };
    }

    private Protocol protocol(Settings settings) {
        return new Protocol(document, settings::find);
    }

    private boolean has(Purpose purpose, Channel channel) {
        return document.getCommands().stream()
                .anyMatch(command -> command.getPurpose() == purpose && Protocol.isFor(command, channel));
    }

    private Channel channel(Settings settings) {
        return document.getChannels()
                .get(channelNames().size() > 1 ? channelNames().indexOf(settings.text(channelSetting())) : 0);
    }

    private List<String> channelNames() {
        return document.getChannels().stream()
                .map(channel -> Literals.given(channel.getName()))
                .toList();
    }

    private String channelSetting() {
        return Literals.given(document.getChannelSetting());
    }
}
