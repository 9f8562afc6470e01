package org.etalon.lab.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.BadInputException;
import org.etalon.base.server.ServerAddress;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.signing.KeyKind;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The contract on a real PostgreSQL server, and what several computers add to it. */
@NonNullByDefault({})
class ServerStoreTest extends StoreContract {

    private static final String RECORD = "calibrations/R1.calibration";
    private static final String NOW = "to_char(now() AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS\"Z\"')";
    private static PostgresServer server;

    private ServerAddress address;
    private int computers;

    @BeforeAll
    static void start() throws Exception {
        server = new PostgresServer();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Override
    LabService enter(Path folder) throws SQLException {
        address = server.newDatabase();
        Transfer.move(LabService.of(folder).existing(), address, PostgresServer.OWNER);
        return as(PostgresServer.OWNER);
    }

    @Override
    LabService as(Credentials person) {
        LabService service = LabService.of(address.mirroredIn(scratch.resolve("computer " + ++computers)));
        service.signIn(person);
        return service;
    }

    @Override
    LabService emptyPlace() throws SQLException {
        address = server.newDatabase();
        LabService place = LabService.of(address.mirroredIn(scratch.resolve("empty")));
        place.claim(PostgresServer.OWNER);
        return place;
    }

    private static void remark(LabService service, String text) {
        Path file = service.folder().resolve(RECORD);
        CalibrationRecord record = Records.load(file);
        record.setRemarks(text);
        service.save(record, file);
    }

    private static List<String> remarks(LabService service) {
        service.synchronize(List.of());
        return service.folder().files("calibrations").stream()
                .map(path -> Records.load(service.folder().resolve(path)).getRemarks())
                .toList();
    }

    /** One row far ahead makes the others old enough to be looked up in the indexes. */
    @Test
    void oldCertificatesAreFoundByAnyPartOfAWord() throws SQLException {
        lab.standards().put(List.of(gauge("P-1", "EX-P01")), "");
        issue(reviewed(record -> record.getCustomer().setName("北京计量院")));
        issue(reviewed(record -> record.getCustomer().setName("南京量具厂 a_b")));
        server.asSuperuser(
                lab.folder().server().orElseThrow().database(),
                "SET session_replication_role = replica; INSERT INTO certificate_search VALUES (100000, '')");

        Map.of(
                        "京",
                        List.of(2L, 1L),
                        "计量",
                        List.of(1L),
                        "京量具 2026",
                        List.of(2L),
                        "量京",
                        List.of(),
                        "a_b",
                        List.of(2L),
                        "a%",
                        List.of())
                .forEach((text, positions) -> assertThat(lab.certificates().search(text, 9).stream()
                                .map(Certificate::position)
                                .toList())
                        .as(text)
                        .isEqualTo(positions));
    }

    @Test
    void anOldFolderMovesWholeAndThenTakesNoChanges() throws Exception {
        Lab old = Restore.into(
                scratch.resolve("old"),
                Folders.repository().resolve("tests/org.etalon.lab.tests/fixtures/schema-2.zip"));
        String seal = Verifier.verify(old, "", () -> false).seal();
        use(enter(old.folder().root()));

        assertThat(problems(lab, seal)).isEmpty();
        assertThat(lab.certificates().file("K2026-007", Certificate.Part.PDF))
                .hasSameBinaryContentAs(old.folder().resolve("certificates/2026/K2026-007.pdf"));
        assertThat(issueBecause(root.resolve("calibrations/K2026-007-correction.calibration"), "")
                        .number())
                .isEqualTo("K2026-008");
        assertThatThrownBy(() -> old.drafts().add(example(), "late")).hasMessageContaining("has moved to " + address);
        assertThatThrownBy(() -> Transfer.move(old, address, PostgresServer.OWNER))
                .hasMessageContaining("already has a laboratory");
    }

    @Test
    void aNameThatWindowsCannotHoldDoesNotReachTheServer() throws IOException {
        Path file = draft(record -> {});

        assertThatThrownBy(() -> home.save(example(), file.resolveSibling("12:30.calibration")))
                .hasMessageContaining("on Windows");
        assertThatThrownBy(() -> home.move(file, file.resolveSibling("aux.calibration")))
                .hasMessageContaining("on Windows");
        Files.writeString(root.resolve("why?.txt"), "example");

        assertThat(home.synchronize(List.of()).findings())
                .singleElement()
                .extracting(finding -> finding.message().get())
                .asString()
                .contains("why?.txt", "this computer only");
        assertThat(lab.folder().files("calibrations")).containsExactly(RECORD);
    }

    /** A link stands in for a file system that ignores letter case. */
    @Test
    void aNamesakeInOtherLettersIsNoticed() throws IOException {
        draft(record -> {});
        LabService bench = track(as(PostgresServer.OWNER));
        bench.synchronize(List.of());
        Path first = bench.folder().resolve(RECORD);
        Files.createSymbolicLink(first.resolveSibling("r1.calibration"), first);
        home.save(example(), root.resolve("calibrations/r1.calibration"));

        assertThat(bench.synchronize(List.of()).findings())
                .extracting(finding -> finding.message().get())
                .anyMatch(text -> text.contains("Rename one"));
    }

    @Test
    void eachSeesTheOthersChangesAndNeitherOverwritesThem() throws IOException {
        Path file = draft(record -> {});
        LabService bench = track(as(hire("technician", Role.TECHNICIAN)));
        bench.synchronize(List.of());
        remark(bench, "first");
        assertThatThrownBy(() -> lab.drafts().review(file, "", "")).hasMessageContaining("technician has changed it");

        remark(home, "second");
        assertThat(bench.synchronize(List.of(bench.folder().resolve(RECORD))).revision())
                .isEqualTo(lab.revision());
        assertThatThrownBy(() -> remark(bench, "third")).hasMessageContaining("owner has changed it");

        assertThat(remarks(bench)).containsExactly("third", "second");
        assertThat(remarks(home)).containsExactly("third", "second");
        home.move(file, root.resolve("calibrations/renamed.calibration"));
        Files.writeString(Files.createDirectory(root.resolve("procedures")).resolve("own.procedure"), "example");
        home.synchronize(List.of());
        bench.synchronize(List.of());
        assertThat(bench.folder().resolve(RECORD)).doesNotExist();
        assertThat(bench.folder().resolve("calibrations/renamed.calibration")).exists();

        Files.writeString(bench.folder().resolve("procedures/own.procedure"), "changed");
        assertThat(bench.synchronize(List.of()).findings())
                .singleElement()
                .extracting(finding -> finding.message().get())
                .asString()
                .contains("role of engineer");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aBenchThatLosesTheServerKeepsEverySaveAndDeliversLater() {
        draft(record -> {});
        LabService bench = track(as(hire("technician", Role.TECHNICIAN)));
        bench.synchronize(List.of());
        server.control("stop");
        try {
            remark(bench, "one");
            remark(bench, "two");
            assertThat(bench.outage()).isPresent();
        } finally {
            server.control("start");
        }

        assertThat(untilReached(() -> remarks(bench))).containsExactly("two");
        assertThat(bench.outage()).isEmpty();
        assertThat(untilReached(() -> lab.trail("", 1)).getFirst())
                .extracting(TrailEntry::user, TrailEntry::action, TrailEntry::change)
                .containsExactly("technician", Action.CHANGED, new Change("remarks", "", "two"));
    }

    @Test
    void twentyClientsThatAreCutOffAndLoseTheServerLeaveNoGap() throws Exception {
        List<Lab> clients = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            reviewed();

            clients.add(open(PostgresServer.OWNER));
        }
        try (ExecutorService threads = Executors.newFixedThreadPool(clients.size())) {
            List<Future<?>> work = IntStream.range(0, 20)
                    .<Future<?>>mapToObj(i -> threads.submit(
                            () -> issueInSpiteOfOutages(clients.get(i), "calibrations/R" + (i + 1) + ".calibration")))
                    .toList();
            Random random = new Random();
            for (int round = 0; round < 8; round++) {
                TimeUnit.MILLISECONDS.sleep(random.nextInt(300));
                if (round % 4 == 1) {
                    server.control("restart");
                } else {
                    server.asSuperuser(
                            "postgres",
                            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'Etalon' AND random() < 0.5");
                }
            }
            for (Future<?> one : work) {
                one.get();
            }
        }

        Lab after = open(PostgresServer.OWNER);
        assertThat(after.certificates().search("", 99)).hasSize(20);
        Transfer.asFolder(after, copy -> {
            try {
                assertWhole(copy);
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A client that is cut off at its commit does not know whether that was made, and is told when it tries again. */
    private static void issueInSpiteOfOutages(Lab client, String path) {
        while (true) {
            try {
                new Issuer(client, new PlainPrinter()).issue(client.folder().resolve(path), ORDER);
                return;
            } catch (UnreachableException | OutdatedException again) {
                continue;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).containsAnyOf("was issued as", "is issued and safe");
                return;
            }
        }
    }

    /** A pool may hand out a connection that died a moment ago. */
    private static <T> T untilReached(Supplier<T> work) {
        for (int tries = 1; ; tries++) {
            try {
                return work.get();
            } catch (UnreachableException e) {
                assertThat(tries).isLessThan(10);
            }
        }
    }

    /** An entry that continues the chain, so that only the rule under test can refuse it. */
    private static String entry(String author, String kind, String subject, String action, String digest) {
        String fields =
                NOW + ", %s, '%s', '%s', '%s', 'f', '', 'x', '', %s".formatted(author, kind, subject, action, digest);
        return "INSERT INTO trail SELECT number + 1, %1$s, digest_of(hash, (number + 1)::text, %1$s) FROM trail ORDER BY number DESC LIMIT 1;"
                .formatted(fields);
    }

    @Test
    void eachRolesOwnSqlConnectionCanDoNoMoreThanItsRole() throws Exception {
        issue(reviewed());
        draft(record -> {});
        String me = "session_user::text";
        String noted = entry(me, "FILE", "x", "CHANGED", "''");
        String draft = "calibrations/R2.calibration";
        String promote = "CREATE TEMP TABLE kept AS SELECT * FROM saved_record WHERE path = '" + draft
                + "'; DELETE FROM saved_record WHERE path = '" + draft + "';"
                + " INSERT INTO saved_record SELECT path, 'REVIEWED', hash, '', content FROM kept";
        String certificate =
                "CREATE TEMP TABLE c AS SELECT * FROM certificate; UPDATE c SET ordinal = 2, counter = 2, number = 'X', stem = 'X', approver = own_name();"
                        + " INSERT INTO certificate SELECT * FROM c";
        List<String> forNobody = List.of(
                "UPDATE certificate SET customer = 'x'",
                "DELETE FROM certificate_result",
                "TRUNCATE trail",
                "UPDATE trail SET reason = 'x'",
                "DROP TRIGGER trail_rule ON trail",
                "SET session_replication_role = replica",
                "SET ROLE owner",
                "CREATE ROLE intruder",
                "INSERT INTO own_login VALUES ('postgres')",
                "INSERT INTO schema_version VALUES (99, '')",
                "DELETE FROM customer",
                entry("'owner'", "FILE", "x", "CHANGED", "''"),
                noted.replace(NOW, "'2020-01-01T00:00:00Z'"),
                entry(me, "FILE", "x", "CHANGED", "''").replace("digest_of(hash", "digest_of(''"),
                noted + "INSERT INTO certificate_result VALUES (1, 99, '', '', '', 0, '', '', '', '', 0)",
                noted + "DELETE FROM stored_file WHERE path LIKE 'certificates/%'",
                noted + "DELETE FROM saved_record WHERE status = 'ISSUED'",
                noted + "INSERT INTO stored_file VALUES ('../x', hash_of(''), '')",
                noted + promote,
                noted + certificate,
                entry(me, "RECORD", draft, "ISSUED", "''"));
        Map<String, Role> forOne = Map.of(
                noted
                        + "UPDATE account SET roles = 'technician,reviewer,approver,engineer,administrator' WHERE login = 'owner'",
                Role.ADMINISTRATOR,
                "SELECT set_password('owner', 'x'), set_active('owner', true) WHERE set_password('sql-spare', 'x')",
                Role.ADMINISTRATOR,
                noted + "INSERT INTO setting VALUES ('language', 'zh')",
                Role.ADMINISTRATOR,
                noted + "INSERT INTO standard VALUES ('x', 'x', 0, '')",
                Role.ENGINEER,
                noted + "INSERT INTO stored_file VALUES ('templates/x', hash_of(''), '')",
                Role.ENGINEER,
                entry(me, "RECORD", draft, "REVIEWED", "''"),
                Role.REVIEWER,
                entry(me, "PROCEDURE", "x@1", "APPROVED", "''"),
                Role.APPROVER);
        hire("sql-spare", Role.TECHNICIAN);
        for (Role role : Role.values()) {
            Credentials person = hire("sql-" + role.code(), role);
            String undone = "; SET CONSTRAINTS ALL IMMEDIATE; ROLLBACK";
            server.sql(address, person, "BEGIN;" + noted + undone);
            for (String statement :
                    Stream.concat(forNobody.stream(), forOne.keySet().stream()).toList()) {
                if (forOne.get(statement) == role) {
                    server.sql(address, person, "BEGIN;" + statement + undone);
                } else {
                    assertThatThrownBy(() -> server.sql(address, person, statement), "%s: %s", role, statement)
                            .isInstanceOfSatisfying(
                                    SQLException.class,
                                    e -> assertThat(e.getSQLState())
                                            .as(e.getMessage())
                                            .isEqualTo("42501"));
                }
            }
        }
        assertThat(problems()).isEmpty();
    }

    @Test
    void commandsOnAnotherComputerTakeThePathThatOnePrinted() throws IOException {
        Credentials technician = hire("technician", Role.TECHNICIAN);
        String record = etalon(technician, "lab", "add", Folders.example("mask.calibration"))
                .strip();
        LabFolder.remove(scratch.resolve("technician"));

        assertThat(etalon(PostgresServer.OWNER, "evaluate", record)).contains("flow-inhale");
        etalon(PostgresServer.OWNER, "lab", "review", record);

        assertThat(lab.trail("", 99))
                .extracting(entry -> entry.user() + " " + entry.action())
                .contains("technician CREATED", "owner REVIEWED");
    }

    private String etalon(Credentials person, Object... arguments) {
        ProcessBuilder builder = Processes.etalonBuilder(arguments);
        builder.environment()
                .putAll(Map.of(
                        "ETALON_USER_DIR", scratch.resolve(person.login()).toString(),
                        "ETALON_LAB", address.toString(),
                        "ETALON_USER", person.login(),
                        "ETALON_PASSWORD", person.password()));
        return Processes.run(builder).success();
    }

    @Test
    void onlyApproversAndAdministratorsGetTheKey() throws Exception {
        lab.keys().create(KeyKind.ECDSA, "key's password");
        Lab bench = open(hire("technician", Role.TECHNICIAN));

        assertThatThrownBy(() -> bench.keys().open("key's password"))
                .hasMessageContaining("only approvers and administrators");
        assertThatThrownBy(() -> Backup.write(bench, scratch.resolve("part.zip"), () -> false))
                .hasMessageContaining("only approvers");
        assertThat(problems(bench, "")).isEmpty();
        assertThat(open(hire("approver", Role.APPROVER))
                        .keys()
                        .open("key's password")
                        .pem())
                .isEqualTo(bench.keys().publicKeys());
    }

    @Test
    void anAdministratorCannotSetThePasswordOfALoginThatIsNotTheLaboratorys() throws SQLException {
        assertThat(lab.staff()
                        .put(new Account("postgres", "Example superuser", "", Set.of(Role.TECHNICIAN)), "taken over"))
                .isFalse();

        assertThatThrownBy(() -> as(new Credentials("postgres", "taken over")))
                .hasMessageContaining("did not let postgres in");
    }

    @Test
    void verificationFindsWhatTheOwnerDidBehindTheRules() throws SQLException {
        issue(reviewed());
        server.sql(
                address,
                PostgresServer.OWNER,
                "ALTER TABLE stored_file DISABLE TRIGGER USER; UPDATE stored_file SET content = 'eA==' WHERE path LIKE '%.pdf'");

        assertThat(String.join("\n", problems()))
                .contains("2026-0001.pdf: was altered", "stored_file_rule was altered");
    }

    @Test
    void aNewerSchemaIsRefusedEvenByAClientThatIsSignedIn() throws SQLException {
        server.sql(address, PostgresServer.OWNER, "INSERT INTO schema_version VALUES (99, '')");

        assertThatThrownBy(() -> draft(record -> {})).hasMessageContaining("newer Etalon (schema 99");
        assertThatThrownBy(() -> as(PostgresServer.OWNER)).hasMessageContaining("newer Etalon (schema 99");
    }
}
