package org.etalon.lab.store.postgresql;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Migrations;
import org.etalon.lab.store.Sql;
import org.etalon.lab.store.Transaction;
import org.etalon.lab.store.sqlite.SqliteDatabase;

/**
 * The database as the schema {@code etalon} on a server, for one person. Writers take turns by one lock, which keeps the
 * trail one chain and the numbers without gaps; the server frees the lock of a client that has died or stalled.
 */
public final class PostgresDatabase implements Database, AutoCloseable {

    private static final Messages MESSAGES = Messages.of(Database.class);
    private static final int MOST_CONNECTIONS = 4;
    private static final Duration TURN_PAUSE = Duration.ofMillis(100);
    private static final String READ = "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY";
    private static final String WRITE =
            "SET LOCAL idle_in_transaction_session_timeout = '20s'; SELECT pg_advisory_xact_lock(" + Rules.LOCK + ")";

    /** A client that copies or checks everything pauses for longer than one that saves a record. */
    private static final String LOAD = "SELECT pg_advisory_xact_lock(" + Rules.LOCK + ")";

    static {
        // The pool would tell of its start and of each lost connection on standard error.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.com.zaxxer.hikari", "off");
    }

    private final Connector connector;
    private final HikariDataSource pool = new HikariDataSource();

    private PostgresDatabase(Connector connector) {
        this.connector = connector;
        HikariConfig config = new HikariConfig();
        config.setDataSource(connector.source());
        config.setAutoCommit(false);
        config.setMinimumIdle(0);
        config.setMaximumPoolSize(MOST_CONNECTIONS);
        config.setConnectionTimeout(Connector.PATIENCE.toMillis());
        config.setValidationTimeout(Connector.PATIENCE.toMillis() / 2);
        config.setInitializationFailTimeout(-1);
        config.copyStateTo(pool);
    }

    /**
     * Signs in to a laboratory.
     *
     * @throws UnreachableException if the server does not answer
     * @throws BadInputException if it refuses, or has no laboratory, or one of another Etalon; that is then not touched
     */
    public static PostgresDatabase open(ServerAddress address, Credentials credentials) {
        Connector connector = new Connector(address, credentials);
        connector.within(connector.source(), READ, sql -> {
            if (!Rules.hasSchema(sql)) {
                throw MESSAGES.badInput("server.empty", address);
            }
            if (sql.number("SELECT has_schema_privilege('etalon', 'USAGE')::int") == 0) {
                throw MESSAGES.badInput("server.stranger", address, credentials.login());
            }
            return requireKnown(address, sql);
        });
        return new PostgresDatabase(connector);
    }

    /**
     * Makes a laboratory in a database that has none, whole or not at all.
     *
     * @param fill copies it in, before the rules on who may write what come into force
     */
    public static void create(ServerAddress address, Credentials owner, Consumer<Transaction> fill) {
        Connector connector = new Connector(address, owner);
        connector.within(connector.source(), LOAD, sql -> {
            if (Rules.hasSchema(sql)) {
                throw MESSAGES.badInput("server.taken", address);
            }
            sql.update("CREATE SCHEMA etalon");
            Migrations.run(sql, "postgresql");
            fill.accept(transaction(sql, connector));
            Rules.install(sql);
            return true;
        });
    }

    @Override
    public <T> T read(Function<Transaction, T> work) {
        return within(READ, work);
    }

    @Override
    public <T> T write(Function<Transaction, T> work) {
        return within(WRITE, work);
    }

    @Override
    public <T> T inTurn(Supplier<T> work) {
        List<T> done = new ArrayList<>();
        try {
            connector.within(pool, "SET LOCAL idle_in_transaction_session_timeout = '120s'", sql -> {
                // A wait in the server would look like its silence.
                while (sql.number("SELECT pg_try_advisory_xact_lock(?)::int", Rules.LOCK + 1) == 0) {
                    LockSupport.parkNanos(TURN_PAUSE.toNanos());
                }
                return done.add(work.get());
            });
        } catch (UnreachableException e) {
            if (done.isEmpty()) {
                throw e;
            }
        }
        return done.getFirst();
    }

    @Override
    public Database snapshot(Path file) {
        Database copy = SqliteDatabase.open(file, (transaction, version) -> {});
        return read(source -> {
            copy.change(source::copyTo);
            return copy;
        });
    }

    @Override
    public List<Text> damage() {
        return connector.within(pool, READ, Rules::damage);
    }

    @Override
    public void close() {
        pool.close();
    }

    private <T> T within(String begin, Function<Transaction, T> work) {
        return connector.within(pool, begin, sql -> {
            // Another computer may have upgraded the schema since this one signed in.
            requireKnown(connector.address(), sql);
            return work.apply(transaction(sql, connector));
        });
    }

    private static Transaction transaction(Sql sql, Connector connector) {
        return new Transaction(
                sql,
                new ServerLogins(sql, connector),
                () -> Optional.of(Instant.ofEpochMilli(
                        sql.number("SELECT (EXTRACT(epoch FROM clock_timestamp()) * 1000)::bigint"))),
                new PostgresSearch());
    }

    private static int requireKnown(ServerAddress address, Sql sql) {
        int version = Migrations.version(sql);
        if (version != Migrations.LATEST) {
            throw version > Migrations.LATEST
                    ? MESSAGES.badInput("newer", address, version, Migrations.LATEST)
                    : MESSAGES.badInput("foreign", address);
        }
        return version;
    }
}
