package org.etalon.lab.store.sqlite;

import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Migrations;
import org.etalon.lab.store.Sql;
import org.etalon.lab.store.Transaction;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/**
 * The database as one SQLite file. Each transaction has its own connection, and the journal is SQLite's rollback
 * journal, so between transactions the file is whole, closed and alone.
 */
public final class SqliteDatabase implements Database {

    private static final Messages MESSAGES = Messages.of(Database.class);
    private static final String DIALECT = "sqlite";
    private static final int PATIENCE_SECONDS = 120;

    private final Path file;

    /** What messages name: a user knows nothing of a snapshot's own file. */
    private final Path original;

    private SqliteDatabase(Path file, Path original) {
        this.file = file;
        this.original = original;
    }

    /**
     * Opens a file, creating it or bringing its schema up to date if need be.
     *
     * @param upgrade does what a script cannot, in the transaction of the scripts; it is told the version that was found
     * @throws BadInputException if it is no laboratory's database, or one of a newer Etalon; it is then not touched
     */
    public static Database open(Path file, ObjIntConsumer<Transaction> upgrade) {
        SqliteDatabase database = new SqliteDatabase(file, file);
        if (database.within("BEGIN", database::version) < Migrations.LATEST) {
            database.within("BEGIN IMMEDIATE", sql -> {
                int found = Migrations.run(sql, DIALECT);
                upgrade.accept(transaction(sql), found);
                return found;
            });
        }
        return database;
    }

    @Override
    public <T> T read(Function<Transaction, T> work) {
        return within("BEGIN", sql -> work.apply(transaction(sql)));
    }

    @Override
    public <T> T write(Function<Transaction, T> work) {
        return within("BEGIN IMMEDIATE", sql -> work.apply(transaction(sql)));
    }

    @Override
    public Database snapshot(Path copy) {
        return connected(sql -> {
            sql.update("VACUUM INTO ?", copy.toAbsolutePath());
            return new SqliteDatabase(copy, original);
        });
    }

    @Override
    public List<Text> damage() {
        List<Text> found = new ArrayList<>();
        connected(sql -> sql.list("PRAGMA integrity_check", row -> row.getString(1))).stream()
                .filter(line -> !line.equals("ok"))
                .forEach(line -> found.add(MESSAGES.text("integrity", line)));
        Map<String, String> expected = connected("jdbc:sqlite::memory:", sql -> {
            Migrations.run(sql, DIALECT);
            return schema(sql);
        });
        found.addAll(Migrations.compare(expected, connected(SqliteDatabase::schema)));
        return found;
    }

    /** The definition of each table, index and trigger, by its name. */
    private static Map<String, String> schema(Sql sql) {
        return sql.pairs("SELECT name, sql FROM sqlite_master WHERE name NOT LIKE 'sqlite!_%' ESCAPE '!'");
    }

    private static Transaction transaction(Sql sql) {
        return new Transaction(sql, new HashedLogins(sql), Optional::empty);
    }

    private int version(Sql sql) {
        List<String> tables = sql.list("SELECT name FROM sqlite_master WHERE type = 'table'", row -> row.getString(1));
        if (tables.isEmpty()) {
            return 0;
        }
        if (!tables.contains("schema_version") || !tables.contains("trail")) {
            throw MESSAGES.badInput("foreign", file);
        }
        int version = Migrations.version(sql);
        if (version > Migrations.LATEST) {
            throw MESSAGES.badInput("newer", file, version, Migrations.LATEST);
        }
        return version;
    }

    /** Closing the connection rolls back what was not committed. */
    private <T> T within(String begin, Function<Sql, T> work) {
        return connected(sql -> {
            sql.update(begin);
            T result = work.apply(sql);
            sql.update("COMMIT");
            return result;
        });
    }

    private <T> T connected(Function<Sql, T> work) {
        return connected(address(file.toUri()), work);
    }

    /**
     * As a URI, a question mark in a folder's name is not taken for the start of options. SQLite takes no host in one, so
     * the server of a Windows share goes into the path.
     */
    public static String address(URI file) {
        return "jdbc:sqlite:" + file.toString().replaceFirst("^file://(?!/)", "file:////");
    }

    private <T> T connected(String address, Function<Sql, T> work) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_SECONDS * 1000);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        try (Connection connection = config.createConnection(address)) {
            Sql sql = new Sql(connection);
            // EXTRA also flushes the journal's removal, without which a power cut could undo a commit.
            sql.update("PRAGMA synchronous = EXTRA");
            return work.apply(sql);
        } catch (SQLException e) {
            throw refusal(e);
        } catch (Sql.Failure e) {
            throw refusal(e.getCause());
        }
    }

    private BadInputException refusal(Throwable cause) {
        int code = cause instanceof SQLiteException sqlite ? sqlite.getResultCode().code & 0xFF : -1;
        Text text = switch (SQLiteErrorCode.getErrorCode(code)) {
            case SQLITE_BUSY -> MESSAGES.text("busy", file, PATIENCE_SECONDS);
            case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM, SQLITE_FULL, SQLITE_IOERR ->
                MESSAGES.text("unusable", file, cause.getMessage());
            default -> MESSAGES.text("damaged", original, cause.getMessage());
        };
        return new BadInputException(text, cause);
    }
}
