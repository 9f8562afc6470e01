package org.etalon.lab.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Subject;

/** Documents that need no table of their own, as XML under their subjects in the trail. */
public final class DocumentTable {

    private final Sql sql;

    DocumentTable(Sql sql) {
        this.sql = sql;
    }

    public Optional<String> find(Subject subject) {
        return sql.first(
                "SELECT content FROM document WHERE kind = ? AND name = ?",
                row -> row.getString(1),
                subject.kind(),
                subject.name());
    }

    /** The documents of a kind whose names begin with a subject's, by name. */
    public SortedMap<String, String> under(Subject prefix) {
        return new TreeMap<>(sql.pairs(
                "SELECT name, content FROM document WHERE kind = ? AND SUBSTR(name, 1, LENGTH(?)) = ?",
                prefix.kind(),
                prefix.name(),
                prefix.name()));
    }

    /** Adds or replaces one. */
    public void put(Subject subject, String xml) {
        sql.update("DELETE FROM document WHERE kind = ? AND name = ?", subject.kind(), subject.name());
        sql.insert("document", subject.kind(), subject.name(), xml);
    }

    /** The digest of each as it is stored. */
    public Map<Subject, String> digests() {
        Map<Subject, String> digests = new LinkedHashMap<>();
        sql.each(
                "SELECT kind, name, content FROM document",
                row -> Map.entry(
                        new Subject(Subject.Kind.valueOf(row.getString(1)), row.getString(2)),
                        Digest.ofFields(row.getString(3))),
                entry -> digests.put(entry.getKey(), entry.getValue()));
        return digests;
    }
}
