package org.etalon.lab.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.lab.data.Subject;

/** The tables, for the length of one transaction. */
public final class Transaction {

    /** Each after those that it refers to. */
    private static final List<String> TABLES = List.of(
            "setting",
            "trail",
            "standard",
            "document",
            "customer",
            "device",
            "procedure_version",
            "signing_key",
            "signing_secret",
            "saved_record",
            "controlled_file",
            "stored_file",
            "certificate",
            "certificate_search",
            "certificate_standard",
            "certificate_result");

    private final Sql sql;
    private final Logins logins;
    private final TextSearch search;
    private final Supplier<Optional<Instant>> clock;

    public Transaction(Sql sql, Logins logins, Supplier<Optional<Instant>> clock) {
        this(sql, logins, clock, TextSearch.SCAN);
    }

    public Transaction(Sql sql, Logins logins, Supplier<Optional<Instant>> clock, TextSearch search) {
        this.search = search;
        this.sql = sql;
        this.clock = clock;
        this.logins = logins;
    }

    /** The time by a server's clock; empty for a store that has no clock of its own. */
    public Optional<Instant> time() {
        return clock.get();
    }

    public Logins logins() {
        return logins;
    }

    /** Copies the whole laboratory into a database that has nothing yet, but for the hashes of passwords. */
    public void copyTo(Transaction target) {
        TABLES.forEach(table -> sql.copy("SELECT * FROM " + table, target.sql, table));
        sql.copy("SELECT login, name, title, roles, '' FROM account", target.sql, "account");
    }

    public TrailTable trail() {
        return new TrailTable(sql);
    }

    public CertificateTables certificates() {
        return new CertificateTables(sql);
    }

    public CertificateLists certificateLists() {
        return new CertificateLists(sql, search);
    }

    public StandardTable standards() {
        return new StandardTable(sql);
    }

    public DocumentTable documents() {
        return new DocumentTable(sql);
    }

    public ProcedureTable procedures() {
        return new ProcedureTable(sql);
    }

    public AccountTable accounts() {
        return new AccountTable(sql);
    }

    public CustomerTables customers() {
        return new CustomerTables(sql);
    }

    public FileTables files() {
        return new FileTables(sql);
    }

    public KeyTables keys() {
        return new KeyTables(sql);
    }

    public Map<String, String> settings() {
        return sql.pairs("SELECT name, content FROM setting ORDER BY name");
    }

    /** The subjects that a search would miss or mistake, since what is stored to find them does not follow from them. */
    public List<Subject> misindexed() {
        return Stream.of(
                        standards().misindexed(),
                        customers().misindexed(),
                        certificates().misindexed())
                .flatMap(List::stream)
                .toList();
    }

    public Optional<String> setting(String name) {
        return sql.first("SELECT content FROM setting WHERE name = ?", row -> row.getString(1), name);
    }

    public void set(String name, String value) {
        sql.update("DELETE FROM setting WHERE name = ?", name);
        sql.insert("setting", name, value);
    }
}
