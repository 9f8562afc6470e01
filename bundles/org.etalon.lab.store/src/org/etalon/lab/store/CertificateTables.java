package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Subject;

/** The register of issued certificates. They can be added and read, and nothing else. */
public final class CertificateTables {

    static final String COLUMNS = "SELECT c.ordinal, c.number, c.issued, c.calibrated, c.customer,"
            + " c.device_name, c.serial_number, c.replaces,"
            + " (SELECT MIN(r.number) FROM certificate r WHERE r.replaces = c.number), c.stem, c.kind, c.verdict, c.customer_order";
    private static final String SELECT = COLUMNS + " FROM certificate c ";
    private static final String RELYING = "WHERE c.ordinal IN (SELECT certificate FROM certificate_standard WHERE ";
    private static final String IN_FORCE = "NOT EXISTS (SELECT 1 FROM certificate r WHERE r.replaces = c.number)";

    /** A device's due date as months since the year 0, times 32, and the day. SQL has no portable sum of dates. */
    private static final String DUE =
            "SELECT d.id, (SELECT CASE WHEN c.verdict <> 'FAIL' AND d.interval_months + c.interval_months > 0"
                    + " THEN (CAST(substr(c.calibrated, 1, 4) AS INTEGER) * 12 + CAST(substr(c.calibrated, 6, 2) AS INTEGER) - 1"
                    + " + CASE WHEN d.interval_months > 0 THEN d.interval_months ELSE c.interval_months END) * 32"
                    + " + CAST(substr(c.calibrated, 9, 2) AS INTEGER) END"
                    + " FROM certificate c WHERE c.device = d.id AND " + IN_FORCE
                    + " ORDER BY c.calibrated DESC, c.ordinal DESC LIMIT 1) AS due FROM device d WHERE d.retired = 0";

    private final Sql sql;

    CertificateTables(Sql sql) {
        this.sql = sql;
    }

    public void add(Issue issue) {
        Certificate c = issue.certificate();
        sql.insert(
                "certificate",
                c.position(),
                c.number(),
                c.issued(),
                c.calibrated(),
                c.customer(),
                c.device(),
                c.serialNumber(),
                c.replaces(),
                c.stem(),
                issue.series(),
                issue.counter(),
                issue.device(),
                issue.intervalMonths(),
                issue.signatures().calibrator(),
                issue.signatures().reviewer(),
                issue.signatures().approver(),
                issue.reason(),
                issue.hashes().get(Part.RECORD),
                issue.hashes().get(Part.PDF),
                issue.hashes().get(Part.DCC),
                c.kind(),
                c.verdict(),
                issue.method().name(),
                issue.method().version(),
                c.order());
        sql.insert("certificate_search", c.position(), searchKey(c));
        int line = 0;
        for (Issue.Reliance s : issue.standards()) {
            sql.insert("certificate_standard", c.position(), ++line, s.id(), s.serialNumber(), s.tracedTo());
        }
        for (Issue.Result r : issue.results()) {
            sql.insert(
                    "certificate_result",
                    c.position(),
                    ++line,
                    r.key(),
                    r.labelEn(),
                    r.labelZh(),
                    r.asLeft(),
                    r.value(),
                    r.unit(),
                    r.uncertainty(),
                    r.limit(),
                    r.exceeds());
        }
    }

    /** The position of the latest certificate, which is how many there are. */
    public long count() {
        return sql.number("SELECT MAX(ordinal) FROM certificate");
    }

    /** The highest counter of a series; 0 if it has none yet. */
    public long lastCounter(String series) {
        return sql.number("SELECT MAX(counter) FROM certificate WHERE series = ?", series);
    }

    public Optional<Certificate> find(String number) {
        return sql.first(SELECT + "WHERE c.number = ?", CertificateTables::certificate, number);
    }

    public boolean hasStem(String stem) {
        return sql.number("SELECT COUNT(*) FROM certificate WHERE stem = ?", stem) > 0;
    }

    /** The certificates after a position, in the order issued. */
    public List<Certificate> after(long position) {
        return sql.list(SELECT + "WHERE c.ordinal > ? ORDER BY c.ordinal", CertificateTables::certificate, position);
    }

    /**
     * The certificates of calibrations in a period that used a standard: those that name its id, and those that name
     * its serial number and no other registered standard.
     */
    public List<Certificate> relyingOn(String idKey, String serialKey, LocalDate from, LocalDate to) {
        // Certificates are issued roughly in the order of calibration, so the period's positions spare most of an
        // index.
        long[] span = sql.list(
                        "SELECT MIN(ordinal), MAX(ordinal) FROM certificate WHERE calibrated BETWEEN ? AND ?",
                        row -> new long[] {row.getLong(1), row.getLong(2)},
                        from,
                        to)
                .getFirst();
        long first = span[0];
        long last = span[1];
        return sql.list(
                SELECT + RELYING + "id_key = ? AND certificate BETWEEN ? AND ? UNION ALL SELECT certificate"
                        + " FROM certificate_standard WHERE serial_key = ? AND certificate BETWEEN ? AND ? AND serial_key <> ''"
                        + " AND id_key <> ? AND id_key NOT IN (SELECT id_key FROM standard))"
                        + " AND c.calibrated BETWEEN ? AND ? ORDER BY c.ordinal",
                CertificateTables::certificate,
                idKey,
                first,
                last,
                serialKey,
                first,
                last,
                idKey,
                from,
                to);
    }

    /** The latest certificates that followed a procedure: one version of it, or with 0 any. */
    public List<Certificate> following(Issue.Method method, int limit) {
        return sql.list(
                SELECT + "WHERE c.procedure_name = ? AND ? IN (0, c.procedure_version) ORDER BY c.ordinal DESC LIMIT ?",
                CertificateTables::certificate,
                method.name(),
                method.version(),
                limit);
    }

    /** Whether any certificate names a standard by this id or serial number. */
    public boolean names(String key) {
        String query = "SELECT 1 FROM certificate_standard WHERE id_key = ? OR serial_key = ? LIMIT 1";
        return sql.number(query, key, key) > 0;
    }

    /** The numbers of the laboratory's certificates for standards that it then used itself. */
    public Set<String> ofOwnStandards() {
        return Set.copyOf(sql.list(
                "SELECT DISTINCT traced_to FROM certificate_standard WHERE traced_to > ''", row -> row.getString(1)));
    }

    /** The certificates that used a standard under one of the laboratory's own certificates. */
    public List<Certificate> tracedTo(String number) {
        return sql.list(SELECT + RELYING + "traced_to = ?) ORDER BY c.ordinal", CertificateTables::certificate, number);
    }

    /** A device's certificates that no correction replaced, by date of calibration. */
    public List<Issue> ofDevice(long device) {
        return issues("WHERE c.device = ? AND " + IN_FORCE + " ORDER BY c.calibrated, c.ordinal", device);
    }

    /** The earliest of the {@link #dueDates} of all devices. */
    public Map<Long, LocalDate> firstDueDates(int limit) {
        Map<Long, LocalDate> due = new HashMap<>();
        sql.each(
                "WITH dates AS MATERIALIZED (" + DUE
                        + ") SELECT id, due FROM dates WHERE due IS NOT NULL ORDER BY due, id LIMIT ?",
                CertificateTables::due,
                due::putAll,
                limit);
        return due;
    }

    /** For each of some devices that is in service, by its id, the day that its latest calibration makes it due. */
    public Map<Long, LocalDate> dueDates(List<Long> devices) {
        Map<Long, LocalDate> due = new HashMap<>();
        sql.among(DUE + " AND d.id IN", CertificateTables::due, devices).forEach(due::putAll);
        return due;
    }

    /** January has every day, and adding months ends on the last day of a shorter one. */
    private static Map<Long, LocalDate> due(ResultSet row) throws SQLException {
        int due = row.getInt(2);
        return due == 0
                ? Map.of()
                : Map.of(row.getLong(1), LocalDate.of(0, 1, due % 32).plusMonths(due / 32));
    }

    public Optional<Issue> issue(String number) {
        return issues("WHERE c.number = ?", number).stream().findFirst();
    }

    List<Subject> misindexed() {
        List<Subject> found = new ArrayList<>();
        sql.each(
                COLUMNS
                        + ", s.search_key FROM certificate c LEFT JOIN certificate_search s ON s.certificate = c.ordinal",
                row -> Map.entry(row.getString(2), searchKey(certificate(row)).equals(row.getString("search_key"))),
                one -> {
                    if (!one.getValue()) {
                        found.add(new Subject(Subject.Kind.CERTIFICATE, one.getKey()));
                    }
                });
        return found;
    }

    private static String searchKey(Certificate c) {
        return Keys.of(String.join(
                " ",
                c.number(),
                c.customer(),
                c.device(),
                c.serialNumber(),
                c.calibrated().toString(),
                c.order()));
    }

    private List<Issue> issues(String condition, Object value) {
        return sql.list(
                COLUMNS + ", c.series, c.counter, c.device, c.interval_months, c.calibrator, c.reviewer, c.approver,"
                        + " c.reason, c.record_hash, c.pdf_hash, c.dcc_hash, c.procedure_name, c.procedure_version"
                        + " FROM certificate c " + condition,
                row -> new Issue(
                        certificate(row),
                        row.getString(14),
                        row.getLong(15),
                        row.getLong(16),
                        row.getInt(17),
                        new Issue.Signatures(row.getString(18), row.getString(19), row.getString(20)),
                        row.getString(21),
                        Map.of(
                                Part.RECORD,
                                row.getString(22),
                                Part.PDF,
                                row.getString(23),
                                Part.DCC,
                                row.getString(24)),
                        standards(row.getLong(1)),
                        results(row.getLong(1)),
                        new Issue.Method(row.getString(25), row.getInt(26))),
                value);
    }

    private List<Issue.Reliance> standards(long position) {
        return sql.list(
                "SELECT id_key, serial_key, traced_to FROM certificate_standard WHERE certificate = ? ORDER BY line",
                row -> new Issue.Reliance(row.getString(1), row.getString(2), row.getString(3)),
                position);
    }

    private List<Issue.Result> results(long position) {
        return sql.list(
                "SELECT result, label_en, label_zh, as_left, figure, unit, uncertainty, tolerance, exceeds"
                        + " FROM certificate_result WHERE certificate = ? ORDER BY line",
                row -> new Issue.Result(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getInt(4) != 0,
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8),
                        row.getInt(9) != 0),
                position);
    }

    static Certificate certificate(ResultSet row) throws SQLException {
        return new Certificate(
                row.getLong(1),
                row.getString(2),
                LocalDate.parse(row.getString(3)),
                LocalDate.parse(row.getString(4)),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getString(8),
                Objects.toString(row.getString(9), ""),
                row.getString(10),
                DocumentKind.valueOf(row.getString(11)),
                Judgement.valueOf(row.getString(12)),
                row.getString(13));
    }
}
