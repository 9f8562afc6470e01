package org.etalon.lab.register;

import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Migrations;
import org.etalon.lab.store.Transaction;
import org.etalon.lab.store.sqlite.SqliteDatabase;

/** A laboratory folder and its database, as one user works with them. It holds nothing open, and is thread-safe. */
public final class Lab {

    private final LabFolder folder;
    private final Database database;
    private final Clock clock;
    private final String user;

    private Lab(LabFolder folder, Database database, Clock clock, String user) {
        this.folder = folder;
        this.database = database;
        this.clock = clock;
        this.user = user;
    }

    /** Opens the database in a folder, creating both on first use, and finishes what a crash interrupted. */
    public static Lab inFolder(LabFolder folder) {
        if (folder.hasLostRegister()) {
            throw folder.noRegister();
        }
        LabFolder.create(folder.root());
        Database database = SqliteDatabase.open(folder.database(), (transaction, version) -> {
            if (version < Migrations.CONTROLLED_FILES) {
                ControlledFiles.adopt(folder, transaction);
            }
        });
        Lab lab = new Lab(folder, database, Clock.systemDefaultZone(), login());
        if (!lab.read(transaction -> lab.outbox(transaction).due()).isEmpty()) {
            database.change(transaction -> lab.outbox(transaction).deliverWhatCan());
        }
        return lab;
    }

    /** The same laboratory, with a person's name beside the login in the trail; a blank name changes nothing. */
    public Lab by(String name) {
        return name.isBlank() ? this : new Lab(folder, database, clock, name.strip() + " (" + login() + ")");
    }

    /** The same laboratory on another clock. */
    public Lab at(Clock other) {
        return new Lab(folder, database, other, user);
    }

    public LabFolder folder() {
        return folder;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    public Profile profile() {
        return new Profile(this);
    }

    public ControlledFiles controlledFiles() {
        return new ControlledFiles(this);
    }

    public StandardRegister standards() {
        return new StandardRegister(this);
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

    /** The latest entries of the audit trail that contain a text, the latest first. */
    public List<TrailEntry> trail(String text, int limit) {
        return read(transaction -> transaction.trail().latest(text.strip(), limit));
    }

    Database database() {
        return database;
    }

    <T> T read(Function<Transaction, T> work) {
        return database.read(work);
    }

    <T> T write(Function<Transaction, T> work) {
        return database.write(work);
    }

    Outbox outbox(Transaction transaction) {
        return new Outbox(folder, transaction);
    }

    /** Writes files that a committed transaction promised. */
    void deliver(String... paths) {
        database.change(transaction -> outbox(transaction).deliver(List.of(paths)));
    }

    Auditor auditor(Transaction transaction) {
        return new Auditor(transaction.trail(), clock.instant().truncatedTo(ChronoUnit.MILLIS), user);
    }

    private static String login() {
        return System.getProperty("user.name");
    }
}
