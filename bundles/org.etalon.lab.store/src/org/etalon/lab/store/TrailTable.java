package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;

/** The audit trail. Entries can be added and read, and nothing else. */
public final class TrailTable {

    private static final String SELECT = "SELECT number, moment, author, kind, subject, action, field, old_value,"
            + " new_value, reason, digest, hash FROM trail ";

    private final Sql sql;

    TrailTable(Sql sql) {
        this.sql = sql;
    }

    public void append(TrailEntry entry) {
        sql.insert(
                "trail",
                entry.number(),
                entry.time(),
                entry.user(),
                entry.subject().kind(),
                entry.subject().name(),
                entry.action(),
                entry.change().field(),
                entry.change().before(),
                entry.change().after(),
                entry.reason(),
                entry.digest(),
                entry.hash());
    }

    public Optional<TrailEntry> last() {
        return sql.first(SELECT + "ORDER BY number DESC LIMIT 1", TrailTable::entry);
    }

    public Optional<TrailEntry> last(Subject subject) {
        return sql.first(
                SELECT + "WHERE kind = ? AND subject = ? ORDER BY number DESC LIMIT 1",
                TrailTable::entry,
                subject.kind(),
                subject.name());
    }

    /** The last entry about each record that has not been issued. */
    public Map<Subject, TrailEntry> lastOfUnissued() {
        Map<Subject, TrailEntry> last = new HashMap<>();
        sql.each(
                SELECT
                        + "WHERE number IN (SELECT (SELECT MAX(number) FROM trail WHERE kind = 'RECORD' AND subject = path)"
                        + " FROM saved_record WHERE status <> 'ISSUED')",
                TrailTable::entry,
                entry -> last.put(entry.subject(), entry));
        return last;
    }

    /** All entries about one subject, from the first. */
    public List<TrailEntry> about(Subject subject) {
        return sql.list(
                SELECT + "WHERE kind = ? AND subject = ? ORDER BY number",
                TrailTable::entry,
                subject.kind(),
                subject.name());
    }

    /** What the entries after a number are about. */
    public List<Subject> subjectsAfter(long number) {
        return sql.list(
                "SELECT DISTINCT kind, subject FROM trail WHERE number > ?",
                row -> new Subject(Subject.Kind.valueOf(row.getString(1)), row.getString(2)),
                number);
    }

    public Optional<TrailEntry> find(long number) {
        return sql.first(SELECT + "WHERE number = ?", TrailTable::entry, number);
    }

    public boolean mentions(Subject.Kind kind) {
        return sql.number("SELECT 1 FROM trail WHERE kind = ? LIMIT 1", kind) > 0;
    }

    /** The latest entries whose subject, user, field, values or reason contain a text, the latest first. */
    public List<TrailEntry> latest(String text, int limit) {
        return sql.list(
                SELECT + "WHERE LOWER(subject || ' ' || author || ' ' || field || ' ' || old_value || ' ' || new_value"
                        + " || ' ' || reason) LIKE LOWER(?) ESCAPE '!' ORDER BY number DESC LIMIT ?",
                TrailTable::entry,
                Sql.containing(text),
                limit);
    }

    /** Goes through the whole trail, from its start. */
    public void each(Consumer<TrailEntry> consumer) {
        sql.each(SELECT + "ORDER BY number", TrailTable::entry, consumer);
    }

    private static TrailEntry entry(ResultSet row) throws SQLException {
        return new TrailEntry(
                row.getLong(1),
                Instant.parse(row.getString(2)),
                row.getString(3),
                new Subject(Subject.Kind.valueOf(row.getString(4)), row.getString(5)),
                Action.valueOf(row.getString(6)),
                new Change(row.getString(7), row.getString(8), row.getString(9)),
                row.getString(10),
                row.getString(11),
                row.getString(12));
    }
}
