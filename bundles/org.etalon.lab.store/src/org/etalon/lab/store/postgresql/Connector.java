package org.etalon.lab.store.postgresql;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Sql;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLException;

/** Connects one person to a server, and puts the server's failures into words. */
final class Connector {

    /** How long connecting may take. */
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Messages MESSAGES = Messages.of(Database.class);
    private static final int SILENCE_SECONDS = 60;

    private final ServerAddress address;
    private final Credentials credentials;
    private final PGSimpleDataSource source = new PGSimpleDataSource();

    Connector(ServerAddress address, Credentials credentials) {
        this.address = address;
        this.credentials = credentials;
        source.setConnectTimeout((int) PATIENCE.toSeconds());
        source.setLoginTimeout((int) PATIENCE.toSeconds());
        source.setSocketTimeout(SILENCE_SECONDS);
        try {
            source.setUrl("jdbc:" + address.withOptions());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(MESSAGES.text("server.failed", address, e.getMessage()), e);
        }
        source.setUser(credentials.login());
        source.setPassword(credentials.password());
        source.setCurrentSchema("etalon");
        source.setApplicationName("Etalon");
        source.setTcpKeepAlive(true);
        source.setReWriteBatchedInserts(true);
        // The best plan for a search depends on its words, so none is kept for the next.
        source.setPrepareThreshold(0);
    }

    ServerAddress address() {
        return address;
    }

    DataSource source() {
        return source;
    }

    /** Whether the server lets someone in. */
    boolean accepts(Credentials other) {
        try (Connection connection = new Connector(address, other).source.getConnection()) {
            return !connection.isClosed();
        } catch (SQLException e) {
            if (isWrongPassword(e)) {
                return false;
            }
            throw refusal(e);
        }
    }

    /** Closing the connection rolls back what was not committed. */
    <T> T within(DataSource from, String begin, Function<Sql, T> work) {
        try (Connection connection = from.getConnection()) {
            connection.setAutoCommit(false);
            Sql sql = new Sql(connection);
            sql.update(begin);
            T result = work.apply(sql);
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw refusal(e);
        } catch (Sql.Failure e) {
            throw refusal(e.getCause());
        }
    }

    /** By the classes of SQLSTATE in appendix A of PostgreSQL's manual. */
    private BadInputException refusal(Throwable failure) {
        // The pool, and a batch, wrap what the driver said.
        Throwable cause = failure instanceof PSQLException || !(failure.getCause() instanceof SQLException)
                ? failure
                : failure.getCause();
        if (!(cause instanceof SQLException sql)) {
            return new BadInputException(MESSAGES.text("damaged", address, cause.getMessage()), cause);
        }
        String said = sql instanceof PSQLException server && server.getServerErrorMessage() != null
                ? server.getServerErrorMessage().getMessage()
                : sql.getMessage();
        // Only a time-out comes without a state.
        String state = Objects.toString(sql.getSQLState(), "08");
        if (isWrongPassword(sql)) {
            return new BadInputException(MESSAGES.text("server.password", address, credentials.login(), said), sql);
        }
        if (state.equals("3D000")) {
            return new BadInputException(MESSAGES.text("server.noDatabase", address), sql);
        }
        if (state.startsWith("08") || state.startsWith("57P") || state.equals("53300") || state.equals("25P03")) {
            return new UnreachableException(MESSAGES.text("server.unreachable", address, said), sql);
        }
        return new BadInputException(
                MESSAGES.text(state.equals("42501") ? "server.denied" : "server.failed", address, said), sql);
    }

    private static boolean isWrongPassword(SQLException e) {
        return Objects.toString(e.getSQLState(), "").startsWith("28");
    }
}
