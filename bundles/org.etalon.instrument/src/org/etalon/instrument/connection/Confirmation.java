package org.etalon.instrument.connection;

import java.util.HashMap;
import java.util.Map;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Transport;

/** Notices a byte missing from a reply that has no redundancy of its own: see {@link Transport#confirmed}. */
final class Confirmation {

    /** A line of text, and what the driver made of it. */
    record Reply<T>(String line, T meaning) {}

    /** Commands that carry a value are never the same twice. */
    private static final int MOST_COMMANDS = 256;

    private final Map<String, String> lastReplies = new HashMap<>();

    <T> Reply<T> confirm(String command, InstrumentException.Step<Reply<T>> ask) throws InstrumentException {
        Reply<T> reply = ask.run();
        if (!differsOnlyInDecimals(lastReplies.getOrDefault(command, ""), reply.line())) {
            Reply<T> again = ask.run();
            reply = again.line().length() > reply.line().length() ? again : reply;
        }
        if (lastReplies.size() >= MOST_COMMANDS) {
            lastReplies.clear();
        }
        lastReplies.put(command, reply.line());
        return reply;
    }

    private static boolean differsOnlyInDecimals(String before, String now) {
        if (before.length() != now.length()) {
            return false;
        }
        boolean decimals = false;
        for (int i = 0; i < now.length(); i++) {
            char c = now.charAt(i);
            decimals = c == '.' || (decimals && Character.isDigit(c) && Character.isDigit(before.charAt(i)));
            if (c != before.charAt(i) && (c == '.' || !decimals)) {
                return false;
            }
        }
        return true;
    }
}
