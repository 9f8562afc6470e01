package org.etalon.lab.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.etalon.lab.data.ProcedureVersion;

/** The versions of the procedures that the laboratory controls. */
public final class ProcedureTable {

    private static final String SELECT =
            "SELECT name, version, state, author, moment, document FROM procedure_version ";

    private final Sql sql;

    ProcedureTable(Sql sql) {
        this.sql = sql;
    }

    /** By name, and the latest version first. */
    public List<ProcedureVersion> all() {
        return sql.list(SELECT + "ORDER BY name, version DESC", ProcedureTable::version);
    }

    /** The latest first. */
    public List<ProcedureVersion> versions(String name) {
        return sql.list(SELECT + "WHERE name = ? ORDER BY version DESC", ProcedureTable::version, name);
    }

    public void add(ProcedureVersion version) {
        sql.insert(
                "procedure_version",
                version.name(),
                version.number(),
                version.state(),
                version.by(),
                version.since(),
                version.document());
    }

    public void setState(ProcedureVersion version) {
        sql.update(
                "UPDATE procedure_version SET state = ?, author = ?, moment = ? WHERE name = ? AND version = ?",
                version.state(),
                version.by(),
                version.since(),
                version.name(),
                version.number());
    }

    private static ProcedureVersion version(ResultSet row) throws SQLException {
        return new ProcedureVersion(
                row.getString(1),
                row.getInt(2),
                ProcedureVersion.State.valueOf(row.getString(3)),
                row.getString(4),
                Instant.parse(row.getString(5)),
                row.getString(6));
    }
}
