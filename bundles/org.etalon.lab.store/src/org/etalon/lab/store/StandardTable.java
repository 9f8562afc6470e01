package org.etalon.lab.store;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.data.Subject;
import org.etalon.model.calibration.Standard;

/** The register of standards. */
public final class StandardTable {

    private static final String SELECT = "SELECT id, retired, document FROM standard ";

    private final Sql sql;

    StandardTable(Sql sql) {
        this.sql = sql;
    }

    public List<StandardEntry> all() {
        return sql.list(SELECT + "ORDER BY id_key", StandardTable::entry);
    }

    public Optional<StandardEntry> find(String id) {
        return sql.first(SELECT + "WHERE id_key = ?", StandardTable::entry, Keys.of(id));
    }

    /** Adds or replaces a standard. */
    public void put(StandardEntry entry) {
        String document = Parts.xml(entry.certificates());
        sql.update("DELETE FROM standard WHERE id_key = ?", Keys.of(entry.id()));
        sql.insert("standard", Keys.of(entry.id()), entry.id(), entry.retired(), document);
    }

    /** The digest of a standard as it is stored. */
    public String digest(String id) {
        return sql.first(SELECT + "WHERE id_key = ?", StandardTable::digest, Keys.of(id))
                .orElseThrow();
    }

    /** The digest of each standard as it is stored. */
    public Map<Subject, String> digests() {
        Map<Subject, String> digests = new LinkedHashMap<>();
        sql.each(
                SELECT,
                row -> Map.entry(row.getString(1), digest(row)),
                entry -> digests.put(new Subject(Subject.Kind.STANDARD, entry.getKey()), entry.getValue()));
        return digests;
    }

    List<Subject> misindexed() {
        return sql.pairs("SELECT id_key, id FROM standard").entrySet().stream()
                .filter(row -> !row.getKey().equals(Keys.of(row.getValue())))
                .map(row -> new Subject(Subject.Kind.STANDARD, row.getValue()))
                .toList();
    }

    private static String digest(ResultSet row) throws SQLException {
        return Digest.ofFields(row.getInt(2), row.getString(3));
    }

    private static StandardEntry entry(ResultSet row) throws SQLException {
        List<Standard> all = Parts.record(row.getString(3).getBytes(StandardCharsets.UTF_8), row.getString(1))
                .getStandards();
        return new StandardEntry(all.getFirst(), List.copyOf(all.subList(1, all.size())), row.getInt(2) != 0);
    }
}
