package org.etalon.lab.data;

/** What a person signs in with. It is only ever held in memory. */
public record Credentials(String login, String password) {

    /** Without the password, so that no log can have it. */
    @Override
    public String toString() {
        return login;
    }
}
