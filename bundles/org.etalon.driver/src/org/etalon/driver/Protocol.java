package org.etalon.driver;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.Command;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.ErrorReply;
import org.etalon.driver.model.Purpose;
import org.etalon.driver.model.Word;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Transport;
import org.etalon.model.Labels;

/** A document with values for its options: makes its requests, and makes sense of its replies. */
final class Protocol implements Scanner.Context {

    /**
     * A command with its shapes.
     *
     * @param fixedRequest the request with its options filled in, for one that carries no target
     */
    record Step(Command command, Shape request, Shape reply, String fixedRequest) {

        /** Whether it only asks what the commands before it have done. */
        boolean isReadBack() {
            return !request.has(Field.TARGET) && (reply.has(Field.TARGET) || reply.has(Field.MODE));
        }
    }

    private final DriverDocument document;
    private final Options options;
    private final String prefixes;
    private final Map<Field, Map<String, Word>> words = new EnumMap<>(Field.class);
    private final Map<Field, List<String>> longestFirst = new EnumMap<>(Field.class);
    private final Map<ErrorReply, Shape> errors = new LinkedHashMap<>();

    /** @throws BadInputException if the shape of an error reply is malformed */
    Protocol(DriverDocument document, Function<String, Optional<String>> given) {
        this.document = document;
        options = new Options(document.getOptions(), given);
        prefixes = Literals.given(document.getPrefixes());
        for (Field field : Field.values()) {
            Map<String, Word> listed = new HashMap<>();
            listed(document, field).forEach(word -> listed.putIfAbsent(Literals.given(word.getText()), word));
            listed.remove("");
            words.put(field, listed);
            longestFirst.put(
                    field,
                    listed.keySet().stream()
                            .sorted(Comparator.comparing(String::length).reversed())
                            .toList());
        }
        document.getErrors().forEach(error -> errors.put(error, shape(error.getReply())));
    }

    /** With no values for the options, as samples are read. */
    Protocol(DriverDocument document) {
        this(document, key -> Optional.empty());
    }

    static List<? extends Word> listed(DriverDocument document, Field field) {
        return switch (field) {
            case UNIT -> document.getUnits();
            case STATUS -> document.getStatuses();
            case BASIS -> document.getBases();
            case MODE -> document.getModes();
            default -> List.of();
        };
    }

    DriverDocument document() {
        return document;
    }

    Options options() {
        return options;
    }

    Shape shape(@Nullable String text) {
        return Shape.parse(Literals.given(text), options.keys());
    }

    Step step(Command command) {
        Shape request = shape(command.getRequest());
        return new Step(command, request, shape(command.getReply()), request.fill(field -> "", options::text));
    }

    /** The commands of a purpose that are for a channel, or for all. */
    List<Step> steps(Purpose purpose, Channel channel) {
        return document.getCommands().stream()
                .filter(command -> command.getPurpose() == purpose && isFor(command, channel))
                .map(this::step)
                .toList();
    }

    /** The commands of a purpose without those that only read back, unless there are no others. */
    List<Step> orders(Purpose purpose, Channel channel) {
        List<Step> all = steps(purpose, channel);
        List<Step> orders = all.stream().filter(step -> !step.isReadBack()).toList();
        return orders.isEmpty() ? all : orders;
    }

    static boolean isFor(Command command, Channel channel) {
        String name = Literals.given(command.getChannel());
        return name.isEmpty() || name.equals(Literals.given(channel.getName()));
    }

    /** @param target a plain number, for a request that carries one */
    String request(Step step, String target) {
        return target.isEmpty() ? step.fixedRequest() : step.request().fill(field -> target, options::text);
    }

    /** Where the fields are, after any prefix. */
    Optional<List<Span>> scan(Shape shape, String line) {
        Optional<List<Span>> spans = Optional.empty();
        if (!line.isEmpty() && prefixes.indexOf(line.charAt(0)) >= 0) {
            spans = Scanner.scan(shape, this, line, 1);
        }
        return spans.isPresent() ? spans : Scanner.scan(shape, this, line, 0);
    }

    Optional<ErrorReply> error(String line) {
        for (Map.Entry<ErrorReply, Shape> error : errors.entrySet()) {
            if (scan(error.getValue(), line).isPresent()) {
                return Optional.of(error.getKey());
            }
        }
        return Optional.empty();
    }

    /** @throws InstrumentException if the line is an error reply, does not fit, or holds a word that is not listed */
    Reply read(String request, Shape shape, String line) throws InstrumentException {
        Optional<ErrorReply> error = error(line);
        if (error.isPresent()) {
            Text meaning = Labels.text(error.get().getMeaning());
            throw InstrumentException.refused(request, language -> (line + " " + meaning.in(language)).strip());
        }
        List<Span> spans = scan(shape, line).orElseThrow(() -> InstrumentException.garbled(line));
        Reply reply = new Reply();
        int index = 0;
        for (Shape.Part part : shape.parts()) {
            if (part instanceof Shape.Slot slot) {
                String text = spans.get(index++).in(line);
                Word word = words.get(slot.field()).get(text);
                if (word == null && slot.field().isWord()) {
                    throw new InstrumentException(
                            Problem.UNUSABLE,
                            DriverCheck.MESSAGES.text(
                                    "word.unknown", text.substring(0, Math.min(80, text.length())), slot.field()));
                }
                reply.put(slot.field(), text, word);
            } else if (part instanceof Shape.Given) {
                index++;
            }
        }
        return reply;
    }

    /** Whether a line makes sense as a reply of this shape. */
    boolean fits(Shape shape, String line) {
        try {
            read("", shape, line);
            return true;
        } catch (InstrumentException e) {
            return false;
        }
    }

    /** Sends the steps in turn, and gathers their replies. */
    Reply run(Transport transport, List<Step> steps, String target) throws InstrumentException {
        Reply all = null;
        for (Step step : steps) {
            String request = request(step, target);
            if (step.reply().isEmpty()) {
                transport.send(request);
            } else {
                Reply reply = transport.query(request, line -> Optional.of(read(request, step.reply(), line)));
                all = all == null ? reply : all.and(reply);
            }
        }
        return all == null ? new Reply() : all;
    }

    @Override
    public List<String> words(Field field) {
        return longestFirst.get(field);
    }

    @Override
    public int endOfOption(String key, String line, int from) {
        return options.end(key, line, from);
    }
}
