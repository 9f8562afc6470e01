package org.etalon.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real PostgreSQL server of the tests' own, on a free port of the loopback interface. It asks for passwords. */
public final class Postgres implements AutoCloseable {

    public static final String OWNER = "owner";
    public static final String OWNERS_PASSWORD = "owner's password";
    public static final String SUPERUSER = "postgres";
    public static final String SUPERUSERS_PASSWORD = "only for tests";

    private final Path folder;
    private final Path programs;
    private final int port;
    private int databases;

    public Postgres() throws IOException {
        programs = Path.of(Processes.run(Processes.builder("pg_config", "--bindir"))
                .success()
                .strip());
        folder = Files.createTempDirectory("etalon-postgresql");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("password"), SUPERUSERS_PASSWORD);
        if (isRoot()) {
            Processes.run(Processes.builder("chown", "-R", "nobody", folder)).success();
        }
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                SUPERUSER,
                "--pwfile=password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--locale=C",
                "--no-sync");
        control("start");
        sql("CREATE ROLE " + OWNER + " LOGIN CREATEROLE PASSWORD $$" + OWNERS_PASSWORD + "$$");
    }

    /** The address of an empty database that belongs to {@link #OWNER}. */
    public String newDatabase() {
        String name = "lab" + ++databases;
        sql("CREATE DATABASE " + name + " OWNER " + OWNER);
        return address(name);
    }

    public String address(String database) {
        return "postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** Starts, stops or restarts it. It stops as by a crash, and recovers from its log. */
    public void control(String command) {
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
        Processes.run(Processes.builder("rm", "-rf", folder)).success();
    }

    private void sql(String statement) {
        ProcessBuilder psql = Processes.builder(
                programs.resolve("psql"), "-X", "-U", SUPERUSER, "-c", statement, address("postgres"));
        psql.environment().put("PGPASSWORD", SUPERUSERS_PASSWORD);
        Processes.run(psql).success();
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
