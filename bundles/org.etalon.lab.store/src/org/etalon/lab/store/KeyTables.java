package org.etalon.lab.store;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.etalon.lab.data.KeyEntry;

/** The keys that sign certificates. They can be added and read, and nothing else. */
public final class KeyTables {

    private final Sql sql;

    KeyTables(Sql sql) {
        this.sql = sql;
    }

    /** The present one first. */
    public List<KeyEntry> all() {
        return sql.list(
                "SELECT ordinal, pem FROM signing_key ORDER BY ordinal DESC",
                row -> new KeyEntry(row.getInt(1), row.getString(2)));
    }

    /** The whole key, encrypted; empty if a server keeps it from this user. */
    public Optional<byte[]> pkcs12(KeyEntry key) {
        return sql.first(
                "SELECT pkcs12 FROM signing_secret WHERE ordinal = ?",
                row -> Base64.getDecoder().decode(row.getString(1)),
                key.ordinal());
    }

    public void add(KeyEntry key, byte[] pkcs12) {
        sql.insert("signing_key", key.ordinal(), key.pem());
        sql.insert("signing_secret", key.ordinal(), Base64.getEncoder().encodeToString(pkcs12));
    }
}
