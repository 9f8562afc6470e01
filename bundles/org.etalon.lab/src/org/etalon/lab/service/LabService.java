package org.etalon.lab.service;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.base.UserFolders;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.register.Drafts;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LabFolder;
import org.etalon.lab.register.Restore;
import org.etalon.lab.register.Session;
import org.etalon.lab.register.Synchronizer;
import org.etalon.lab.register.Transfer;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;

/**
 * A laboratory as its user meets it, alike in a command and in the window, and in a folder and on a server. Getting the
 * service touches nothing. Most of its methods may wait for the database, so the window calls them off the UI thread.
 * It is thread-safe.
 */
public final class LabService {

    private static final Messages MESSAGES = Messages.of(LabService.class);
    private static final Map<LabFolder, LabService> SERVICES = new ConcurrentHashMap<>();
    private static volatile Prompt prompt = Prompt.TERMINAL;

    private final LabFolder folder;
    private final Renewed<Originals> recent = new Renewed<>(Originals.INSTALLED, this::readOriginals);
    private final Renewed<Boolean> probe = new Renewed<>(true, this::probe);
    private volatile Session session = new Session(this::credentials);
    private volatile @Nullable Credentials given = fromEnvironment();
    private volatile @Nullable Lab server;
    private volatile @Nullable UnreachableException outage;

    private LabService(LabFolder folder) {
        this.folder = folder;
    }

    /** The service of a laboratory's folder, which need not exist yet; for a server, of the folder that mirrors it. */
    public static LabService of(Path laboratory) {
        return SERVICES.computeIfAbsent(new LabFolder(laboratory), LabService::new);
    }

    /** Has the window ask for names and passwords, in place of the terminal. */
    public static void askWith(Prompt other) {
        prompt = other;
    }

    public LabFolder folder() {
        return folder;
    }

    /** Who is signed in. It never waits. */
    public Optional<String> login() {
        return session.login();
    }

    /** Who the user says they are: as they signed in, or by {@code ETALON_USER} and {@code ETALON_PASSWORD}, or asked now. */
    public Credentials credentials() {
        Credentials known = given;
        return known == null ? asked() : known;
    }

    /** Signs someone in, in place of whoever was. If that is refused, nobody is. */
    public synchronized void signIn(Credentials credentials) {
        claim(credentials);
        try {
            Lab lab = open();
            if (!lab.isShared()) {
                lab.staff().signIn(credentials);
            }
        } catch (UnreachableException e) {
            throw e;
        } catch (BadInputException e) {
            signOut();
            throw e;
        }
    }

    /** Says who the user is, to be checked when that is needed: a server may have no laboratory to sign in to yet. */
    public synchronized void claim(Credentials credentials) {
        signOut();
        given = credentials;
    }

    public synchronized void signOut() {
        Optional.<Lab>ofNullable(server).ifPresent(Lab::close);
        server = null;
        given = null;
        outage = null;
        session = new Session(this::credentials);
    }

    /**
     * Opens the laboratory. A folder gets its register on first use, and what a crash interrupted is finished.
     *
     * @throws UnreachableException at once while the server is known to be away
     */
    public Lab open() {
        UnreachableException away = outage;
        if (away != null) {
            probe.latest();
            throw away;
        }
        return folder.server().isEmpty() ? Lab.inFolder(folder, session) : connected();
    }

    /** Opens a laboratory that has been used. A check of a mistyped name must not find an empty one in order. */
    public Lab existing() {
        return ifUsed().orElseThrow(folder::noRegister);
    }

    /** Opens the laboratory if it has a register: one that is only looked at gets none. */
    public Optional<Lab> ifUsed() {
        return folder.isUsed() ? Optional.of(open()) : Optional.empty();
    }

    /**
     * Fetches others' changes from the server, and delivers those made here. A folder has nothing to do.
     *
     * @param inUse files that are being changed here, which are left as they are
     */
    public Synchronizer.Outcome synchronize(Collection<Path> inUse) {
        if (folder.server().isEmpty()) {
            return new Synchronizer.Outcome(0, List.of());
        }
        try {
            Synchronizer.Outcome outcome = Synchronizer.run(connected(), inUse);
            outage = null;
            return outcome;
        } catch (UnreachableException e) {
            outage = e;
            throw e;
        }
    }

    /** Makes this laboratory, which must be a new or empty folder or an empty database, from a backup. */
    public void restore(Path backup) {
        folder.server()
                .ifPresentOrElse(
                        address -> Transfer.restore(backup, address, credentials()),
                        () -> Restore.into(folder.root(), backup));
    }

    /** What to tell the user while the server is away. It never waits. */
    public Optional<Text> outage() {
        return Optional.<UnreachableException>ofNullable(outage).map(cause -> MESSAGES.text("away", cause.text()));
    }

    /**
     * Saves a record atomically. In this laboratory's folder or another's, what changed since its last save goes to
     * that laboratory's audit trail. A reviewed record that changed is stored as a draft. While a server is away, the
     * record is kept on this computer. The record itself is not touched.
     *
     * @throws BadInputException if the record or the file is an issued one, the file cannot be written, or someone else
     *     has changed it on the server
     */
    public void save(CalibrationRecord record, Path file) {
        keeperOf(file)
                .ifPresentOrElse(keeper -> keeper.saveHere(record, file), () -> Drafts.saveUnaudited(record, file));
    }

    /**
     * Renames a record. In a laboratory folder, that goes to the audit trail.
     *
     * @throws BadInputException if the target exists, or is outside the record's laboratory
     */
    public void move(Path file, Path target) {
        keeperOf(file)
                .ifPresentOrElse(
                        keeper -> keeper.open().drafts().move(file, target), () -> Drafts.moveUnaudited(file, target));
    }

    /** The standards and procedures that records are compared with, as they now are. */
    public Originals originals() {
        return recent.now();
    }

    /** The same as they were a moment ago. It never waits, and has them read again in the background. */
    public Originals recentOriginals() {
        return folder.server().isPresent() && server == null ? Originals.INSTALLED : recent.latest();
    }

    /** What a new calibration takes in place of a procedure: its approved version, if the laboratory has one. */
    public Procedure approved(Procedure procedure) {
        return reading(lab -> lab.procedures()
                        .approved(Objects.toString(procedure.getName(), ""))
                        .<Procedure>map(ProcedureVersion::procedure))
                .flatMap(Function.identity())
                .orElse(procedure);
    }

    /** What to tell a user whose new calibration took the approved version in place of the procedure that they named. */
    public static Text takesApproved(Procedure approved) {
        return MESSAGES.text("takesApproved", approved.getName());
    }

    private synchronized Credentials asked() {
        Credentials known = given;
        if (known == null) {
            known = prompt.ask(folder.name(), Objects.toString(System.getenv("ETALON_USER"), ""), this::check)
                    .orElseThrow(() -> MESSAGES.badInput("signIn", folder.name()));
            // A server asks for them at each connection; a folder's session remembers who it let in.
            given = folder.server().isPresent() ? known : null;
        }
        return known;
    }

    /** A server that is away cannot tell, and a bench must be able to work meanwhile. */
    private void check(Credentials credentials) {
        Session trial = new Session(() -> credentials);
        if (folder.server().isEmpty()) {
            Lab.inFolder(folder, trial).staff().signIn(credentials);
            return;
        }
        try {
            Lab.onServer(folder, trial).close();
        } catch (UnreachableException e) {
            outage = e;
        }
    }

    private Originals readOriginals() {
        return reading(Lab::originals).orElse(Originals.INSTALLED);
    }

    /** Work at a bench goes on without a register that is away. Review and issue then make up for it. */
    private <T> Optional<T> reading(Function<Lab, T> question) {
        try {
            return ifUsed().map(question);
        } catch (UnreachableException e) {
            outage = e;
            return Optional.empty();
        }
    }

    private void saveHere(CalibrationRecord record, Path file) {
        try {
            open().drafts().save(record, file);
        } catch (UnreachableException e) {
            outage = e;
            Synchronizer.keep(folder, record, file, credentials().login());
        }
    }

    /** The next save then delivers all that was kept, or meets a conflict where its user can see it. */
    private boolean probe() {
        connected().staff().user();
        outage = null;
        return true;
    }

    private synchronized Lab connected() {
        Lab lab = server;
        if (lab == null) {
            try {
                lab = Lab.onServer(folder, session);
            } catch (UnreachableException e) {
                outage = e;
                throw e;
            } catch (BadInputException refused) {
                given = fromEnvironment();
                throw refused;
            }
            server = lab;
        }
        return lab;
    }

    /** The service of the nearest laboratory whose folder holds a file. */
    private Optional<LabService> keeperOf(Path file) {
        return LabFolder.around(file, folder.root(), UserFolders.laboratory()).map(LabService::of);
    }

    private static @Nullable Credentials fromEnvironment() {
        String login = System.getenv("ETALON_USER");
        String password = System.getenv("ETALON_PASSWORD");
        return login == null || login.isBlank() || password == null ? null : new Credentials(login.strip(), password);
    }
}
