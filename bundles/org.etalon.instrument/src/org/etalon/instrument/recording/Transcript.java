package org.etalon.instrument.recording;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/**
 * A conversation as a text file: every byte both ways, and what the driver made of them. It names no port and no host.
 *
 * @param serial whether the driver took the link for a serial port
 */
public record Transcript(String family, Map<String, String> settings, boolean serial, List<Entry> entries) {

    /** The kinds of line, each with the sign that starts it. */
    public enum Sign {
        SENT('>'),
        RECEIVED('<'),
        CALL('!'),
        RESULT('=');

        private final char symbol;

        Sign(char symbol) {
            this.symbol = symbol;
        }
    }

    /** @param text for bytes, one character each */
    public record Entry(Sign sign, String text) {}

    public static final String EXTENSION = "conversation";

    static final Messages MESSAGES = Messages.of(Transcript.class);

    private static final String HEADER = "# Etalon conversation, format ";
    private static final String FORMAT = "1";
    private static final int MOST_MEGABYTES = 16;
    private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|[rn]|)");

    /** @throws BadInputException naming the file, the line and the cause */
    public static Transcript read(Path file) {
        List<String> lines = lines(file);
        String first =
                lines.isEmpty() ? "" : lines.getFirst().replace("\uFEFF", "").strip();
        if (!first.equals(HEADER + FORMAT)) {
            throw MESSAGES.badInput(first.startsWith(HEADER) ? "newer" : "none", file);
        }
        Map<String, String> head = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            try {
                take(lines.get(i).strip(), head, entries);
            } catch (BadInputException e) {
                throw e.at(file + ":" + (i + 1));
            }
        }
        String family = head.remove("family");
        boolean serial = "serial".equals(head.remove("link"));
        if (family == null
                || !entries.contains(new Entry(Sign.CALL, Call.CONNECT))
                || entries.stream().noneMatch(entry -> entry.sign() == Sign.RESULT)) {
            throw MESSAGES.badInput("incomplete", file);
        }
        Map<String, String> settings = new HashMap<>();
        head.forEach((key, value) -> settings.put(key.replaceFirst("^set ", ""), value));
        return new Transcript(family, settings, serial, entries);
    }

    public void write(Path file) {
        StringBuilder text = new StringBuilder(HEADER + FORMAT + "\n");
        text.append("family = ")
                .append(family)
                .append("\nlink = ")
                .append(serial ? "serial" : "network")
                .append('\n');
        new TreeMap<>(settings).forEach((key, value) -> text.append("set " + key + " = " + value + "\n"));
        for (Entry entry : entries) {
            boolean bytes = entry.sign() == Sign.SENT || entry.sign() == Sign.RECEIVED;
            text.append(entry.sign() == Sign.CALL ? "\n" : "")
                    .append(entry.sign().symbol)
                    .append(' ');
            text.append(bytes ? escape(entry.text()) : entry.text()).append('\n');
        }
        AtomicFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> lines(Path file) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw MESSAGES.badInput("large", file, MOST_MEGABYTES);
            }
            return Files.readAllLines(file);
        } catch (CharacterCodingException e) {
            throw MESSAGES.badInput("none", file);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static void take(String line, Map<String, String> head, List<Entry> entries) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        String rest = line.substring(1).strip();
        Optional<Sign> sign = Stream.of(Sign.values())
                .filter(one -> one.symbol == line.charAt(0))
                .findFirst();
        if (sign.isPresent()) {
            entries.add(new Entry(
                    sign.get(),
                    switch (sign.get()) {
                        case SENT, RECEIVED -> unescape(rest);
                        case CALL -> Playback.requireCall(rest);
                        case RESULT -> rest;
                    }));
            return;
        }
        String[] pair = line.split("=", 2);
        if (pair.length < 2
                || !pair[0].strip().matches("family|link|set [\\w-]+")
                || head.put(pair[0].strip(), pair[1].strip()) != null) {
            throw MESSAGES.badInput("line");
        }
    }

    /** A space at either end is escaped too, since editors and mail programs trim lines. */
    private static String escape(String bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            if (c == '\r' || c == '\n') {
                text.append(c == '\r' ? "\\r" : "\\n");
            } else if (c < ' ' || c > '~' || c == '\\' || (c == ' ' && (i == 0 || i == bytes.length() - 1))) {
                text.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private static String unescape(String text) {
        if (text.chars().anyMatch(c -> c > '~')) {
            throw MESSAGES.badInput("escape");
        }
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "" -> throw MESSAGES.badInput("escape");
                            case "r" -> "\r";
                            case "n" -> "\n";
                            default ->
                                Character.toString(
                                        HexFormat.fromHexDigits(escape.group(1).substring(1)));
                        }));
    }
}
