package org.etalon.cli.lab.internal;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Messages;

/** Gets passwords in ways that keep them off the command line, where others could read them. */
final class Passwords {

    private static final Messages MESSAGES = Messages.of(Passwords.class);

    private Passwords() {}

    /** {@code ETALON_KEY_PASSWORD}, or asked for. */
    static String ofKey() {
        return Optional.<String>ofNullable(System.getenv("ETALON_KEY_PASSWORD"))
                .orElseGet(() -> ask("askKeyPassword", "noKeyPassword"));
    }

    /** The same for a key that is yet to be made: a slip would lock it for good. */
    static String ofNewKey() {
        return Optional.<String>ofNullable(System.getenv("ETALON_KEY_PASSWORD"))
                .orElseGet(() -> askTwice("askKeyPassword", "noKeyPassword"));
    }

    /** An account's new password: the first line of standard input, or asked for. */
    static String fresh(boolean fromInput) throws IOException {
        return fromInput
                ? Objects.toString(
                        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "")
                : askTwice("askNewPassword", "noPassword");
    }

    private static String askTwice(String question, String otherwise) {
        String password = ask(question, otherwise);
        if (!password.equals(ask("askAgain", otherwise))) {
            throw MESSAGES.badInput("passwordsDiffer");
        }
        return password;
    }

    private static String ask(String question, String otherwise) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("%s ", MESSAGES.get(question));
        if (typed == null) {
            throw MESSAGES.badInput(otherwise);
        }
        return new String(typed);
    }
}
