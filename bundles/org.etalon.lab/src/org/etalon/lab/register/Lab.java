package org.etalon.lab.register;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.etalon.base.Messages;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Migrations;
import org.etalon.lab.store.Transaction;
import org.etalon.lab.store.postgresql.PostgresDatabase;
import org.etalon.lab.store.sqlite.SqliteDatabase;
import org.etalon.model.common.Document;

/** An open laboratory, as one user works with it. It is thread-safe. */
public final class Lab {

    /** What all who work in one laboratory share. */
    private record Place(LabFolder folder, Database database, FileKeeper keeper) {}

    /** The name that the user typed, and the last entry of the trail that they know of. */
    private record Writer(String name, long revision) {}

    private static final Messages MESSAGES = Messages.of(Lab.class);

    private final Place place;
    private final Session session;
    private final Clock clock;
    private final Writer writer;
    private final Contributions contributions;

    private Lab(Place place, Session session, Clock clock, Writer writer, Contributions contributions) {
        this.place = place;
        this.session = session;
        this.clock = clock;
        this.writer = writer;
        this.contributions = contributions;
    }

    private Lab(Place place, Session session) {
        this(place, session, Clock.systemDefaultZone(), new Writer("", Long.MAX_VALUE), Contributions.INSTALLED);
    }

    /** Opens the database in a folder, creating both on first use, and finishes what a crash interrupted. */
    public static Lab inFolder(LabFolder folder, Session session) {
        if (folder.hasLostRegister()) {
            throw folder.noRegister();
        }
        LabFolder.create(folder.root());
        Database database = SqliteDatabase.open(folder.database(), (transaction, version) -> {
            if (version < Migrations.CONTROLLED_FILES) {
                ControlledFiles.adopt(folder, transaction);
            }
            if (version < Migrations.NAMEPLATES) {
                transaction.customers().fillNameplates();
            }
        });
        Outbox outbox = new Outbox(folder);
        outbox.recover(database);
        return new Lab(new Place(folder, database, outbox), session);
    }

    /** Signs in to the server that a folder mirrors. Its connections stay open until {@link #close}. */
    public static Lab onServer(LabFolder folder, Session session) {
        Credentials credentials = session.ask();
        Database database = PostgresDatabase.open(folder.server().orElseThrow(), credentials);
        session.signedIn(credentials.login());
        return new Lab(new Place(folder, database, new WorkingCopy(folder)), session);
    }

    /** A copy of a laboratory, in which nobody signs in. */
    static Lab toRead(LabFolder folder) {
        return inFolder(folder, new Session(() -> {
            throw MESSAGES.badInput("staff.signIn", folder.name());
        }));
    }

    /** The same laboratory, with a name beside the system's login in the trail, unless someone is signed in. */
    public Lab by(String name) {
        return name.isBlank()
                ? this
                : new Lab(place, session, clock, new Writer(name.strip(), writer.revision()), contributions);
    }

    /** The number of the trail's last entry, which grows with every change. */
    public long revision() {
        return read(transaction -> transaction.trail().last())
                .map(TrailEntry::number)
                .orElse(0L);
    }

    /** The same laboratory for an edit that began at a revision. It refuses to change what another has changed since. */
    public Lab since(long revision) {
        return new Lab(place, session, clock, new Writer(writer.name(), revision), contributions);
    }

    /** The same laboratory on another clock. */
    public Lab at(Clock other) {
        return new Lab(place, session, other, writer, contributions);
    }

    /** The same laboratory with other contributions than those of the installed bundles, as outside OSGi. */
    Lab knowing(Contributions others) {
        return new Lab(place, session, clock, writer, others);
    }

    /** Lets go of a server's connections. A folder holds none. */
    public void close() {
        if (place.database() instanceof PostgresDatabase server) {
            server.close();
        }
    }

    public LabFolder folder() {
        return place.folder();
    }

    /** Whether it is on a server, which its folder only mirrors. */
    public boolean isShared() {
        return place.keeper() instanceof WorkingCopy;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public Profile profile() {
        return new Profile(this);
    }

    public Staff staff() {
        return new Staff(this, session);
    }

    public KeyRegister keys() {
        return new KeyRegister(this);
    }

    public ControlledFiles controlledFiles() {
        return new ControlledFiles(this);
    }

    public StandardRegister standards() {
        return new StandardRegister(this);
    }

    public InstallationRegister installations() {
        return new InstallationRegister(this);
    }

    public <T extends Document> DocumentRegister<T> documents(DocumentCategory<T> category) {
        return new DocumentRegister<>(this, category);
    }

    public ProcedureRegister procedures() {
        return new ProcedureRegister(this);
    }

    public CustomerRegister customers() {
        return new CustomerRegister(this);
    }

    public DeviceRegister devices() {
        return new DeviceRegister(this);
    }

    public Drafts drafts() {
        return new Drafts(this);
    }

    public CertificateRegister certificates() {
        return new CertificateRegister(this);
    }

    /** The standards and procedures that records are compared with, as they now are. */
    public Originals originals() {
        return RegisteredOriginals.of(this);
    }

    /** The latest entries of the audit trail that contain a text, the latest first. */
    public List<TrailEntry> trail(String text, int limit) {
        return read(transaction -> transaction.trail().latest(text.strip(), limit));
    }

    Database database() {
        return place.database();
    }

    FileKeeper keeper() {
        return place.keeper();
    }

    Contributions contributions() {
        return contributions;
    }

    ZoneId zone() {
        return clock.getZone();
    }

    <T> T read(Function<Transaction, T> work) {
        return database().read(work);
    }

    /** Makes changes that the trail notes. If the user has yet to sign in, that is done first, with nothing locked. */
    <T> T write(Function<Transaction, T> work) {
        staff().user();
        return keeper().exclusively(() -> database().write(transaction -> {
            folder().read(LabFolder.MOVED).ifPresent(note -> {
                throw MESSAGES.badInput(
                        "lab.moved",
                        folder().root(),
                        new String(note, StandardCharsets.UTF_8).strip(),
                        LabFolder.MOVED);
            });
            return work.apply(transaction);
        }));
    }

    /** As {@link #write}, for work without a result. */
    void change(Consumer<Transaction> work) {
        write(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    /** Writes files that a committed transaction promised. */
    void deliver(String... paths) {
        if (paths.length > 0) {
            keeper().deliver(database(), List.of(paths));
        }
    }

    Auditor auditor(Transaction transaction) {
        Instant now = transaction.time().orElseGet(this::now);
        String system = System.getProperty("user.name");
        return session.login()
                .map(login -> new Auditor(
                        transaction.trail(),
                        now,
                        login,
                        Staff.active(transaction, login).roles(),
                        writer.revision()))
                .orElseGet(() -> new Auditor(
                        transaction.trail(),
                        now,
                        writer.name().isEmpty() ? system : writer.name() + " (" + system + ")",
                        Set.of(Role.values()),
                        writer.revision()));
    }
}
