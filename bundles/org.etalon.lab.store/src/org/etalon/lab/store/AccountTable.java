package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Role;

/** The laboratory's staff. */
public final class AccountTable {

    private static final String SELECT = "SELECT login, name, title, roles FROM account ";

    private final Sql sql;

    AccountTable(Sql sql) {
        this.sql = sql;
    }

    public List<Account> all() {
        return sql.list(SELECT + "ORDER BY login", AccountTable::account);
    }

    public Optional<Account> find(String login) {
        return sql.first(SELECT + "WHERE login = ?", AccountTable::account, login);
    }

    /** Adds or changes an account, which keeps its password. */
    public void put(Account account) {
        sql.update(
                "INSERT INTO account VALUES (?, ?, ?, ?, '') ON CONFLICT (login)"
                        + " DO UPDATE SET name = excluded.name, title = excluded.title, roles = excluded.roles",
                account.login(),
                account.name(),
                account.title(),
                account.roleCodes());
    }

    private static Account account(ResultSet row) throws SQLException {
        Set<Role> roles = Stream.of(row.getString(4).split(","))
                .filter(code -> !code.isEmpty())
                .map(code -> Role.valueOf(code.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        return new Account(row.getString(1), row.getString(2), row.getString(3), roles);
    }
}
