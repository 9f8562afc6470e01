package org.etalon.lab.register;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.testing.Processes;
import org.postgresql.ds.PGSimpleDataSource;

/** A real PostgreSQL server of the tests' own, on a free port of the loopback interface. It asks for passwords. */
final class PostgresServer implements AutoCloseable {

    static final Credentials OWNER = new Credentials("owner", "owner's password");

    private static final Credentials SUPERUSER = new Credentials("postgres", "only for tests");

    private final Path folder;
    private final Path programs;
    private final int port;
    private int databases;

    PostgresServer() throws IOException, SQLException {
        programs = Path.of(Processes.run(Processes.builder("pg_config", "--bindir"))
                .success()
                .strip());
        folder = Files.createTempDirectory("etalon-postgresql");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("password"), SUPERUSER.password());
        if (isRoot()) {
            Processes.run(Processes.builder("chown", "-R", "nobody", folder)).success();
        }
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                SUPERUSER.login(),
                "--pwfile=password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale=C",
                "--no-sync");
        control("start");
        asSuperuser("postgres", "CREATE ROLE owner LOGIN CREATEROLE PASSWORD 'owner''s password'");
    }

    /** An empty database that belongs to {@link #OWNER}. */
    ServerAddress newDatabase() throws SQLException {
        String name = "lab" + ++databases;
        asSuperuser("postgres", "CREATE DATABASE " + name + " OWNER owner");
        return new ServerAddress("127.0.0.1", port, name, "");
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
        sql(new ServerAddress("127.0.0.1", port, database, ""), SUPERUSER, statements);
    }

    /** Starts, stops or restarts it. It stops as by a crash, and recovers from its log. */
    void control(String command) {
        run(
                "pg_ctl",
                "-D",
                "data",
                "-l",
                "log",
                "-w",
                "-m",
                "immediate",
                "-o",
                "-c listen_addresses=127.0.0.1 -c fsync=off -k '' -p " + port,
                command);
    }

    @Override
    public void close() {
        control("stop");
        LabFolder.remove(folder);
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, String... arguments) {
        List<Object> command = new ArrayList<>(
                isRoot() ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups") : List.of());
        command.add(programs.resolve(program));
        command.addAll(List.of(arguments));
        Processes.run(Processes.builder(command.toArray()).directory(folder.toFile()))
                .success();
    }

    private static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }
}
