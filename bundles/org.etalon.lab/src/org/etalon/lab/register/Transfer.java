package org.etalon.lab.register;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.Role;
import org.etalon.lab.store.Transaction;
import org.etalon.lab.store.postgresql.PostgresDatabase;

/** Carries a whole laboratory from a folder to a server, and from a server to a folder. */
public final class Transfer {

    private static final Messages MESSAGES = Messages.of(Transfer.class);

    private Transfer() {}

    /**
     * Copies a folder's laboratory into an empty database, whole or not at all. The folder then takes no more changes,
     * since two registers would give the same numbers.
     *
     * @param owner of the database, who becomes the first administrator, and has every role
     * @throws BadInputException if the laboratory does not verify
     */
    public static void move(Lab lab, ServerAddress address, Credentials owner) {
        if (lab.isShared()) {
            throw MESSAGES.badInput("move.shared", lab.folder().name());
        }
        Verification check = Verifier.verify(lab, "", () -> false);
        check.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst()
                .ifPresent(problem -> {
                    throw MESSAGES.badInput("move.unsound", lab.folder().name(), problem.message());
                });
        // As a writer, so that nothing changes meanwhile.
        lab.database().change(source -> {
            source.files().promised().forEach(path -> lab.keeper().prepare(source, path));
            PostgresDatabase.create(address, owner, target -> fill(lab.folder(), source, target, owner.login()));
            lab.folder().write(LabFolder.MOVED, (address + "\n").getBytes(StandardCharsets.UTF_8));
        });
    }

    /** Makes a laboratory in an empty database from a backup. */
    public static void restore(Path backup, ServerAddress address, Credentials owner) {
        inScratch(folder -> {
            move(Restore.into(folder.root(), backup), address, owner);
            return true;
        });
    }

    /** Works on a server's laboratory as it is at one moment, copied to a temporary folder. */
    static <T> T asFolder(Lab shared, Function<Lab, T> work) {
        return inScratch(folder -> {
            shared.database().snapshot(folder.database()).change(copy -> {
                List<String> paths = copy.files().storedPaths();
                paths.forEach(path -> copy.files().stored(path).ifPresent(content -> folder.write(path, content)));
                paths.forEach(copy.files()::discard);
            });
            return work.apply(Lab.toRead(folder));
        });
    }

    private static void fill(LabFolder folder, Transaction source, Transaction target, String owner) {
        source.copyTo(target);
        folder.files("").stream()
                .filter(path -> !path.startsWith(LabFolder.DATABASE) && !path.equals(LabFolder.MOVED))
                .filter(path -> source.files().record(path).isEmpty())
                .forEach(path ->
                        folder.read(path).ifPresent(content -> target.files().store(path, content)));
        Auditor auditor = Auditor.unrestricted(target.trail(), target.time().orElseThrow(), owner);
        ControlledFiles.enterAdopted(target, auditor);
        Account known = target.accounts().find(owner).orElse(new Account(owner, owner, "", Set.of()));
        Staff.note(target, auditor, new Account(owner, known.name(), known.title(), Set.of(Role.values())), false);
    }

    private static <T> T inScratch(Function<LabFolder, T> work) {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("etalon-laboratory");
        } catch (IOException e) {
            throw BadInputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        try {
            return work.apply(new LabFolder(scratch));
        } finally {
            LabFolder.remove(scratch);
        }
    }
}
