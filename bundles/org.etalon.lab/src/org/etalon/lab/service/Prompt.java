package org.etalon.lab.service;

import java.io.Console;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.base.Messages;
import org.etalon.lab.data.Credentials;

/** Asks who is working, when a laboratory needs to know. It may be called from any thread. */
@FunctionalInterface
public interface Prompt {

    /** Asks in the terminal, if there is one. */
    Prompt TERMINAL = (laboratory, login, check) -> {
        Messages messages = Messages.of(Prompt.class);
        Console console = System.console();
        if (console == null) {
            return Optional.empty();
        }
        String name = login.isEmpty() ? console.readLine("%s ", messages.get("askName", laboratory)) : login;
        char[] password = name == null ? null : console.readPassword("%s ", messages.get("askPassword", name));
        return name == null || password == null
                ? Optional.empty()
                : Optional.of(new Credentials(name.strip(), new String(password)));
    };

    /**
     * Empty if the user will not say, or cannot be asked.
     *
     * @param login who it probably is, or empty
     * @param check refuses wrong credentials, for a prompt that can ask again. It may wait for the database.
     */
    Optional<Credentials> ask(String laboratory, String login, Consumer<Credentials> check);
}
