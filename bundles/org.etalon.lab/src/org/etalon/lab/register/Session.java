package org.etalon.lab.register;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.lab.data.Credentials;

/** Who is working in a laboratory. Nobody is asked until the laboratory needs to know. */
public final class Session {

    private final Supplier<Credentials> asker;
    private volatile @Nullable String login;

    /** @param asker throws {@link BadInputException} if it cannot tell */
    public Session(Supplier<Credentials> asker) {
        this.asker = asker;
    }

    /** Empty until someone has signed in. */
    public Optional<String> login() {
        return Optional.ofNullable(login);
    }

    Credentials ask() {
        return asker.get();
    }

    void signedIn(String name) {
        login = name;
    }
}
