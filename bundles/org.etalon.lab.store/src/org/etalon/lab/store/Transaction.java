package org.etalon.lab.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.lab.data.Subject;

/** The tables, for the length of one transaction. */
public final class Transaction {

    private final Sql sql;

    public Transaction(Sql sql) {
        this.sql = sql;
    }

    public TrailTable trail() {
        return new TrailTable(sql);
    }

    public CertificateTables certificates() {
        return new CertificateTables(sql);
    }

    public StandardTable standards() {
        return new StandardTable(sql);
    }

    public CustomerTables customers() {
        return new CustomerTables(sql);
    }

    public FileTables files() {
        return new FileTables(sql);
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
