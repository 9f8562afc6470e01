package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.SavedRecord;
import org.etalon.model.calibration.Status;

/** What the database knows of files: each record's last save, and the files that are yet to be written. */
public final class FileTables {

    private static final String SELECT = "SELECT path, status, hash, certificate FROM saved_record ";

    private final Sql sql;

    FileTables(Sql sql) {
        this.sql = sql;
    }

    public Optional<SavedRecord> record(String path) {
        return sql.first(SELECT + "WHERE path = ?", FileTables::record, path);
    }

    public List<SavedRecord> records() {
        return sql.list(SELECT + "ORDER BY path", FileTables::record);
    }

    public List<SavedRecord> unissued() {
        return sql.list(SELECT + "WHERE status <> 'ISSUED' ORDER BY path", FileTables::record);
    }

    /** The file as it was last saved; empty once the record is issued, when the frozen copy has it. */
    public Optional<byte[]> content(String path) {
        return sql.first("SELECT content FROM saved_record WHERE path = ? AND content <> ''", FileTables::bytes, path);
    }

    public void forget(String path) {
        sql.update("DELETE FROM saved_record WHERE path = ?", path);
    }

    public void put(SavedRecord record, byte[] content) {
        forget(record.path());
        String kept =
                record.status() == Status.ISSUED ? "" : Base64.getEncoder().encodeToString(content);
        sql.insert("saved_record", record.path(), record.status().getName(), record.hash(), record.certificate(), kept);
    }

    /** The hash of each controlled file, by its path. */
    public Map<String, String> controlled() {
        return sql.pairs("SELECT path, hash FROM controlled_file ORDER BY path");
    }

    /** A controlled file as it was last seen, if its content is kept and is as its hash says. */
    public Optional<byte[]> controlled(String path) {
        return sql.first("SELECT content FROM controlled_file WHERE path = ?", FileTables::bytes, path)
                .filter(content -> Digest.of(content).equals(controlled().get(path)));
    }

    /** @param hash empty for a file that is gone */
    public void control(String path, String hash, byte[] content) {
        sql.update("DELETE FROM controlled_file WHERE path = ?", path);
        if (!hash.isEmpty()) {
            sql.insert("controlled_file", path, hash, Base64.getEncoder().encodeToString(content));
        }
    }

    /** The hash of a file as a server has it, be it a record or any other. */
    public Optional<String> storedHash(String path) {
        return record(path)
                .<String>map(SavedRecord::hash)
                .or(() -> sql.first("SELECT hash FROM stored_file WHERE path = ?", row -> row.getString(1), path));
    }

    /** The content of such a file. That of an issued record is its frozen copy. */
    public Optional<byte[]> stored(String path) {
        return content(path)
                .or(() -> sql.first(
                        "SELECT f.content FROM saved_record r JOIN certificate c ON c.number = r.certificate"
                                + " JOIN stored_file f ON f.path = c.stem || '.calibration' WHERE r.path = ?",
                        FileTables::bytes,
                        path))
                .or(() -> sql.first("SELECT content FROM stored_file WHERE path = ?", FileTables::bytes, path));
    }

    /** The paths of all files that a server has. */
    public List<String> storedPaths() {
        return sql.list("SELECT path FROM stored_file UNION SELECT path FROM saved_record", row -> row.getString(1));
    }

    /** The same without the certificates and the records that have been issued, which are most. */
    public List<String> workingPaths() {
        return sql.list(
                "SELECT path FROM stored_file WHERE path NOT LIKE 'certificates/%' UNION SELECT path FROM saved_record WHERE status <> 'ISSUED'",
                row -> row.getString(1));
    }

    public void store(String path, byte[] content) {
        discard(path);
        sql.insert("stored_file", path, Digest.of(content), Base64.getEncoder().encodeToString(content));
    }

    public void discard(String path) {
        sql.update("DELETE FROM stored_file WHERE path = ?", path);
    }

    /** Whether a register has this hash for a file. */
    public boolean vouchesFor(String path, String hash) {
        String stem = path.replaceFirst("\\.[^.]*$", "");
        return sql.number(
                        "SELECT 1 FROM saved_record WHERE path = ? AND hash = ?"
                                + " UNION SELECT 1 FROM controlled_file WHERE path = ? AND hash = ?"
                                + " UNION SELECT 1 FROM certificate WHERE stem = ? AND ? IN (stem || '.calibration' || record_hash,"
                                + " stem || '.pdf' || pdf_hash, stem || '.xml' || dcc_hash)",
                        path,
                        hash,
                        path,
                        hash,
                        stem,
                        path + hash)
                > 0;
    }

    /** Notes a file that must be written if this transaction commits. */
    public void promise(String path, byte[] content) {
        fulfilled(path);
        sql.insert("pending_file", path, Base64.getEncoder().encodeToString(content));
    }

    public List<String> promised() {
        return sql.list("SELECT path FROM pending_file ORDER BY path DESC", row -> row.getString(1));
    }

    public Optional<byte[]> promised(String path) {
        return sql.first("SELECT content FROM pending_file WHERE path = ?", FileTables::bytes, path);
    }

    public void fulfilled(String path) {
        sql.update("DELETE FROM pending_file WHERE path = ?", path);
    }

    private static byte[] bytes(ResultSet row) throws SQLException {
        return Base64.getDecoder().decode(row.getString(1));
    }

    private static SavedRecord record(ResultSet row) throws SQLException {
        Status status = Optional.ofNullable(Status.getByName(row.getString(2))).orElseThrow();
        return new SavedRecord(row.getString(1), status, row.getString(3), row.getString(4));
    }
}
