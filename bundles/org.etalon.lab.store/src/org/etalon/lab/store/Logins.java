package org.etalon.lab.store;

import org.etalon.lab.data.Credentials;

/** How a store knows who someone is: by hashes of its own, or as a server's logins. */
public interface Logins {

    /** Whether a change needs a person who has signed in. */
    boolean areRequired();

    /** Whether an account has a password here. One that came from the other kind of store has none yet. */
    boolean has(String login);

    boolean accepts(Credentials credentials);

    /**
     * Gives an account a password.
     *
     * @return false if the server already had that login for other purposes, which then keeps its own password
     */
    boolean setPassword(Credentials credentials);

    /** Opens the laboratory to an account, or closes it. */
    void setActive(String login, boolean active);
}
