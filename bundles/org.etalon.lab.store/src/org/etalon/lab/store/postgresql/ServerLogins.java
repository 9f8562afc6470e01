package org.etalon.lab.store.postgresql;

import org.etalon.lab.data.Credentials;
import org.etalon.lab.store.Logins;
import org.etalon.lab.store.Sql;
import org.postgresql.util.PasswordUtil;

/** Accounts as the server's own logins. A password leaves this computer only as a SCRAM verifier. */
record ServerLogins(Sql sql, Connector connector) implements Logins {

    @Override
    public boolean areRequired() {
        return true;
    }

    @Override
    public boolean has(String login) {
        return sql.number(
                        "SELECT has_schema_privilege(oid, 'etalon', 'USAGE')::int FROM pg_roles WHERE rolname = ?",
                        login)
                > 0;
    }

    @Override
    public boolean accepts(Credentials credentials) {
        return connector.accepts(credentials);
    }

    @Override
    public boolean setPassword(Credentials credentials) {
        String verifier = PasswordUtil.encodeScramSha256(credentials.password().toCharArray());
        return sql.number("SELECT set_password(?, ?)::int", credentials.login(), verifier) > 0;
    }

    @Override
    public void setActive(String login, boolean active) {
        sql.update("SELECT set_active(?, ? > 0)", login, active);
    }
}
