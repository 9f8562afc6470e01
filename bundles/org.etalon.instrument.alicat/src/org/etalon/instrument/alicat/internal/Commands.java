package org.etalon.instrument.alicat.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Text;
import org.etalon.instrument.Identity;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;
import org.etalon.instrument.Transport;

/** Commands to the device with one unit letter. */
final class Commands {

    /** The last line of the manufacturer's table, which every firmware has: M09, and on GP M8. */
    static final String SOFTWARE_LINE = " +M\\d+\\W*Software.*";

    private static final Pattern TABLE_LINE = Pattern.compile("\\S +[MD]\\d\\d?\\b.*");
    private static final Duration TABLE_TIME = Duration.ofSeconds(2);

    /** The lines for the flags take this long at 19200 baud, and an RS-485 line has room for one speaker. */
    private static final Duration REST_OF_TABLE = Duration.ofMillis(450);

    private static final int TABLE_ATTEMPTS = 3;

    private final Transport transport;
    private final String id;
    private final Identity identity;
    private Layout layout;

    Commands(Transport transport, String id) throws InstrumentException {
        this.transport = transport;
        this.id = id;
        List<String> lines =
                transport.ifKnown(() -> table("??M*", id + SOFTWARE_LINE)).orElse(List.of());
        String firmware = field(lines, "Software");
        if (firmware.isEmpty()) {
            firmware = askIfKnown("VE", "(\\d+v\\S+).*")
                    .map(reply -> reply.group(1))
                    .orElse("");
        }
        identity = new Identity("Alicat", field(lines, "Model|Mdl"), field(lines, "Serial|Ser"), firmware);
        layout = readLayout();
    }

    Transport transport() {
        return transport;
    }

    Identity identity() {
        return identity;
    }

    Firmware firmware() {
        return new Firmware(identity.firmware());
    }

    Layout layout() {
        return layout;
    }

    /** A match of what follows the unit letter; empty if the firmware does not know the command after all. */
    Optional<Matcher> askIfKnown(String command, String reply) throws InstrumentException {
        Pattern pattern = Pattern.compile(reply);
        return transport.ifKnown(() -> ask(transport.confirmed(), command, text -> {
            Matcher matcher = pattern.matcher(text);
            if (!matcher.matches()) {
                throw new IllegalArgumentException(text);
            }
            return matcher;
        }));
    }

    /** The present frame. One that does not fit the layout may come from columns that were changed meanwhile. */
    Frame poll() throws InstrumentException {
        try {
            return ask(transport.confirmed(), "", text -> Frame.parse(layout, text));
        } catch (InstrumentException e) {
            Layout before = layout;
            if (e.problem() != Problem.GARBLED || renewLayout().equals(before)) {
                throw e;
            }
            return ask(transport.confirmed(), "", text -> Frame.parse(layout, text));
        }
    }

    /** Sends a command that changes something, and is answered with a data frame. */
    Frame order(String command) throws InstrumentException {
        return ask(transport, command, text -> Frame.parse(layout, text));
    }

    Layout renewLayout() throws InstrumentException {
        layout = readLayout();
        return layout;
    }

    InstrumentException refused(String command, Text reason) {
        return InstrumentException.refused(id + command, reason);
    }

    private <T> T ask(Transport line, String command, Function<String, T> parser) throws InstrumentException {
        return line.query(id + command, reply -> {
            requireAccepted(command, reply);
            if (TABLE_LINE.matcher(reply).matches()) {
                return Optional.empty();
            }
            if (!reply.startsWith(id + " ")) {
                throw InstrumentException.garbled(reply);
            }
            return Optional.of(parser.apply(reply.substring(1).strip()));
        });
    }

    private Layout readLayout() throws InstrumentException {
        for (int attempt = 1; ; attempt++) {
            List<String> lines = new ArrayList<>(table("??D*", Layout.FLAG_LINE + "|.* D\\d+ +(?:703 +)?Gas .*"));
            transport.pause(REST_OF_TABLE);
            transport.resynchronise();
            lines.removeIf(line -> line.matches(Layout.FLAG_LINE));
            try {
                return Layout.parse(lines);
            } catch (IllegalArgumentException e) {
                if (attempt == TABLE_ATTEMPTS) {
                    throw InstrumentException.garbled(String.valueOf(e.getMessage()));
                }
            }
        }
    }

    /** Reads a table as far as the line that matches. */
    private List<String> table(String command, String lastLine) throws InstrumentException {
        Map<String, String> byNumber = new TreeMap<>();
        return transport.within(TABLE_TIME).query(id + command, line -> {
            requireAccepted(command, line);
            if (!line.startsWith(id + " ") || !line.substring(1).strip().startsWith(command.substring(2, 3))) {
                return Optional.empty();
            }
            // A second attempt replaces the lines of the first.
            byNumber.put(line.substring(1).strip().replaceFirst("(?<=\\d)\\D.*", ""), line);
            return line.matches(lastLine) ? Optional.of(List.copyOf(byNumber.values())) : Optional.empty();
        });
    }

    private void requireAccepted(String command, String reply) throws InstrumentException {
        if ("?".equals(reply)) {
            throw refused(command, AlicatDriver.MESSAGES.text("rejected"));
        }
    }

    private static String field(List<String> lines, String label) {
        Pattern pattern = Pattern.compile(".*?(?<![A-Za-z])(?:" + label + ")\\b.* (\\S+)");
        return lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .findFirst()
                .orElse("");
    }
}
