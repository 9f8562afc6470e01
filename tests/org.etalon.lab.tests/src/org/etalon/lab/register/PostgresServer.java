package org.etalon.lab.register;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.testing.Postgres;
import org.postgresql.ds.PGSimpleDataSource;

/** The tests' {@link Postgres}, in the register's terms. */
final class PostgresServer implements AutoCloseable {

    static final Credentials OWNER = new Credentials(Postgres.OWNER, Postgres.OWNERS_PASSWORD);

    private static final Credentials SUPERUSER = new Credentials(Postgres.SUPERUSER, Postgres.SUPERUSERS_PASSWORD);

    private final Postgres server;

    PostgresServer() throws IOException {
        server = new Postgres();
    }

    /** An empty database that belongs to {@link #OWNER}. */
    ServerAddress newDatabase() {
        return ServerAddress.parse(server.newDatabase());
    }

    /** Runs statements in one transaction, as a person with a database tool would. */
    void sql(ServerAddress address, Credentials user, String statements) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:" + address);
        source.setCurrentSchema("etalon");
        try (Connection connection = source.getConnection(user.login(), user.password());
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    void asSuperuser(String database, String statements) throws SQLException {
        sql(ServerAddress.parse(server.address(database)), SUPERUSER, statements);
    }

    void control(String command) {
        server.control(command);
    }

    @Override
    public void close() {
        server.close();
    }
}
