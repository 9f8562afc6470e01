package org.etalon.table;

import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/** This package's messages. */
final class Problems {
    private static final Messages MESSAGES = Messages.of(Problems.class);
    private static final int QUOTED_LENGTH = 60;

    private Problems() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }

    static BadInputException of(String key, Object... arguments) {
        return new BadInputException(text(key, arguments));
    }

    static Finding warning(Text place, String key, Object... arguments) {
        return Finding.warning(text("note", place, text(key, arguments)), null);
    }

    /** Shortens a user's text for quoting in a message. */
    static String excerpt(String text) {
        String line = text.replace('\n', ' ');
        return line.length() <= QUOTED_LENGTH ? line : line.substring(0, QUOTED_LENGTH) + "…";
    }
}
