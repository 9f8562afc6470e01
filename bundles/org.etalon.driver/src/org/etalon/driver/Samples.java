package org.etalon.driver;

import static org.etalon.driver.Literals.given;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverFactory;
import org.etalon.driver.model.Purpose;
import org.etalon.driver.model.Sample;
import org.etalon.driver.model.UnitWord;
import org.etalon.driver.model.Word;
import org.etalon.instrument.Amount;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Kind;
import org.etalon.quantity.Unit;

/** Sample replies: what a document makes of them, and how a reply's shape is made by marking one. */
public final class Samples {

    /** The meaning of a sample that is an error reply. */
    private static final String REFUSED = "refused";

    private static final Messages MESSAGES = DriverCheck.MESSAGES;

    private Samples() {}

    /** The fields that can be marked in a reply of a purpose. */
    public static Set<Field> fieldsOf(Purpose purpose) {
        return CommandCheck.fieldsOf(purpose);
    }

    /**
     * What the document makes of a reply to a command, as a sample's meaning is written.
     *
     * @throws BadInputException saying why it makes nothing of it
     */
    public static String meaning(Command command, String reply) {
        Protocol protocol = protocol(command);
        return meaning(protocol, protocol.shape(command.getReply()), reply);
    }

    /** Where the fields are in a reply; none if it does not fit. */
    public static List<Span> spans(Command command, String reply) {
        try {
            Protocol protocol = protocol(command);
            return protocol.scan(protocol.shape(command.getReply()), reply).orElse(List.of());
        } catch (BadInputException malformed) {
            return List.of();
        }
    }

    /**
     * Makes a part of a reply a field of the command's shape. The other fields stay where they do not overlap it, and
     * the rest of the reply becomes fixed text. A new word is listed, with its meaning where that is certain.
     *
     * @throws BadInputException if the part cannot be that field
     */
    public static void mark(Command command, String reply, int from, int to, Field field) {
        String text = reply.substring(from, to).strip();
        if (text.isEmpty()) {
            throw MESSAGES.badInput("mark.nothing");
        }
        int start = reply.indexOf(text, from);
        Span marked = new Span(field.key(), start, start + text.length());
        List<Span> spans = new ArrayList<>(spans(command, reply));
        spans.removeIf(span -> (span.start() < marked.end() && marked.start() < span.end())
                || (span.name().equals(marked.name()) && !field.isIgnored()));
        spans.add(marked);
        spans.sort(Comparator.comparingInt(Span::start));
        command.setReply(shape(reply, spans));
        list((DriverDocument) command.eContainer(), field, text);
        // Left as fixed text, a sign or a first digit would be missing from every value.
        boolean cut = field.isNumber()
                && start > 0
                && "+-.0123456789".indexOf(reply.charAt(start - 1)) >= 0
                && !text.matches("[-+].*");
        if (cut || !spans(command, reply).contains(marked)) {
            throw MESSAGES.badInput(field.isNumber() ? "mark.number" : "mark.apart", text);
        }
    }

    /** The units that instruments of a kind mostly read in, as Etalon spells them. */
    public static List<String> usualUnits(Kind kind) {
        return switch (kind) {
            case PRESSURE -> List.of("Pa", "hPa", "kPa", "MPa", "mbar", "bar", "psi", "mmHg", "inHg", "kgf/cm2");
            case FLOW -> List.of("mL/min", "L/min", "L/h", "m3/h");
            case TEMPERATURE -> List.of("°C", "K");
            case CURRENT -> List.of("mA", "A");
            case VOLTAGE -> List.of("mV", "V");
            case FREQUENCY -> List.of("Hz", "kHz");
            case HUMIDITY, CONTACT -> List.of(kind.unit());
        };
    }

    /** The shape that takes just this reply. */
    private static String literally(String reply) {
        return shape(reply, List.of());
    }

    /** Why a sample fails as a test. */
    static Optional<Text> failure(Protocol protocol, Protocol.Step step, Sample sample) {
        String reply = given(sample.getReply());
        String expected = given(sample.getMeaning());
        try {
            String meaning = meaning(protocol, step.reply(), reply);
            return expected.isEmpty() || expected.equals(meaning)
                    ? Optional.empty()
                    : Optional.of(MESSAGES.text("sample.differs", reply, meaning, expected));
        } catch (BadInputException e) {
            return Optional.of(e.text());
        }
    }

    private static String meaning(Protocol protocol, Shape shape, String reply) {
        try {
            return protocol.read("", shape, reply).toString();
        } catch (InstrumentException e) {
            return switch (e.problem()) {
                case REFUSED -> REFUSED;
                case UNUSABLE -> throw new BadInputException(e.text(), e);
                default -> throw MESSAGES.badInput("sample.unfit", reply);
            };
        }
    }

    private static Protocol protocol(Command command) {
        DriverDocument document = (DriverDocument) command.eContainer();
        if (!DriverCheck.isReadable(document)) {
            DriverCheck.require(document);
        }
        return new Protocol(document);
    }

    private static String shape(String reply, List<Span> spans) {
        StringBuilder shape = new StringBuilder();
        int at = 0;
        for (Span span : spans) {
            shape.append(Shape.quote(reply.substring(at, span.start())))
                    .append('{')
                    .append(span.name())
                    .append('}');
            at = span.end();
        }
        return shape.append(Shape.quote(reply.substring(at)))
                .toString()
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static void list(DriverDocument document, Field field, String text) {
        if (Protocol.listed(document, field).stream().anyMatch(word -> text.equals(given(word.getText())))) {
            return;
        }
        DriverFactory factory = DriverFactory.eINSTANCE;
        switch (field) {
            case UNIT -> add(document.getUnits(), unit(document, text), text);
            case BASIS -> add(document.getBases(), factory.createBasisWord(), text);
            case MODE -> add(document.getModes(), factory.createModeWord(), text);
            case STATUS -> add(document.getStatuses(), factory.createStatusWord(), text);
            default -> {
                // The other fields have no list of words.
            }
        }
    }

    /** A spelling that could mean two units is left for the user to say. */
    private static UnitWord unit(DriverDocument document, String text) {
        UnitWord word = DriverFactory.eINSTANCE.createUnitWord();
        document.getChannels().stream()
                .flatMap(channel -> Stream.ofNullable(channel.getKind()))
                .flatMap(kind -> spelled(text, kind).stream())
                .findFirst()
                .ifPresent(word::setUnit);
        return word;
    }

    private static Optional<String> spelled(String text, Kind kind) {
        try {
            return Optional.of(Unit.parseLike(text, Unit.parse(kind.unit())).symbol())
                    .filter(unit -> DriverCheck.measures(unit, kind) && CommandCheck.isPlain(unit))
                    .map(unit -> usualUnits(kind).stream()
                            .filter(usual -> usual.equalsIgnoreCase(unit)
                                    && Amount.of("1", unit).doubleIn(usual) == 1)
                            .findFirst()
                            .orElse(unit));
        } catch (BadInputException unknown) {
            return Optional.empty();
        }
    }

    private static <W extends Word> void add(List<W> words, W word, String text) {
        word.setText(text);
        words.add(word);
    }

    /** Keeps a reply as a test of its command. A command that had no reply takes just this one from now on. */
    public static void keep(Command command, String reply) {
        if (given(command.getReply()).isEmpty()) {
            command.setReply(literally(reply));
        }
        if (command.getSamples().stream().noneMatch(sample -> reply.equals(sample.getReply()))) {
            Sample sample = DriverFactory.eINSTANCE.createSample();
            sample.setReply(reply);
            command.getSamples().add(sample);
        }
    }

    /** Writes down what each sample means that does not say yet, once every word has its meaning. */
    public static void pinMeanings(DriverDocument document) {
        if (DriverCheck.of(document).stream().anyMatch(finding -> finding.place() instanceof Word)) {
            return;
        }
        for (Command command : document.getCommands()) {
            for (Sample sample : command.getSamples()) {
                try {
                    String meaning =
                            given(sample.getMeaning()).isEmpty() ? meaning(command, given(sample.getReply())) : "";
                    if (!meaning.isEmpty()) {
                        sample.setMeaning(meaning);
                    }
                } catch (BadInputException unfit) {
                    // The check reports it.
                }
            }
        }
    }
}
