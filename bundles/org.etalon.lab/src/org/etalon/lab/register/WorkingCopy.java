package org.etalon.lab.register;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.base.file.FileNames;
import org.etalon.base.file.FileOperations;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Database;
import org.etalon.lab.store.Transaction;

/**
 * A folder that mirrors a laboratory on a server. For each file it remembers the version that it last agreed on with the
 * server, which tells a change here from a change there. Where both have changed, neither is lost.
 */
final class WorkingCopy implements FileKeeper {

    private static final Messages MESSAGES = Messages.of(WorkingCopy.class);

    /** A file lock is the whole process's, so its threads take turns first. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private final LabFolder folder;
    private final MirrorIndex index;

    WorkingCopy(LabFolder folder) {
        this.folder = folder;
        this.index = new MirrorIndex(folder);
    }

    @Override
    public <T> T exclusively(Supplier<T> work) {
        ReentrantLock turn = TURNS.computeIfAbsent(folder.root(), root -> new ReentrantLock());
        if (turn.isHeldByCurrentThread()) {
            return work.get();
        }
        turn.lock();
        try (FileChannel channel =
                FileChannel.open(index.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            FileOperations.lock(channel);
            return work.get();
        } catch (IOException e) {
            throw BadInputException.unwritable(index.lockFile(), e);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void prepare(Transaction transaction, String path) {
        String theirs = transaction.files().storedHash(path).orElse("");
        if (!theirs.equals(index.agreed(path)) && !theirs.equals(index.present(path))) {
            Optional<String> aside = pull(transaction, path);
            throw new OutdatedException(
                    aside.<Text>map(copy -> MESSAGES.text("server.conflict", path, author(transaction, path), copy))
                            .orElse(MESSAGES.text("server.outdated", path, author(transaction, path))));
        }
    }

    @Override
    public boolean isSavedHere(String path) {
        return !index.waitingFor(path).isEmpty();
    }

    @Override
    public void promise(Transaction transaction, String path, byte[] content) {
        requirePortable(path);
        folder.requireWritable(path);
        if (transaction.files().record(path).isEmpty()) {
            transaction.files().store(path, content);
        }
    }

    @Override
    public void adopt(Transaction transaction, String path) {
        folder.read(path)
                .filter(content -> transaction.files().record(path).isEmpty())
                .ifPresentOrElse(
                        content -> transaction.files().store(path, content),
                        () -> transaction.files().discard(path));
    }

    @Override
    public void deliver(Database database, List<String> paths) {
        exclusively(() -> database.read(transaction -> {
            paths.forEach(path -> take(transaction, path));
            return true;
        }));
    }

    /**
     * Brings a file up to date, unless it has changed only here.
     *
     * @return the path under which this computer's version was kept, if both had changed
     */
    Optional<String> pull(Transaction transaction, String path) {
        String theirs = transaction.files().storedHash(path).orElse("");
        String ours = index.present(path);
        boolean changedHere = !ours.isEmpty() && !ours.equals(index.agreed(path)) && !ours.equals(theirs);
        if (changedHere && theirs.equals(index.agreed(path))) {
            return Optional.empty();
        }
        Optional<String> aside = changedHere
                ? Optional.of(keepAside(path, folder.read(path).orElseThrow(), index.waitingFor(path)))
                : Optional.empty();
        take(transaction, path);
        return aside;
    }

    /** Keeps a version under a free name beside its file. It goes to the server as a file of its own. */
    String keepAside(String path, byte[] content, String login) {
        int dot = path.lastIndexOf('.') > path.lastIndexOf('/') ? path.lastIndexOf('.') : path.length();
        String copy = path.substring(0, dot) + "-conflict-" + Digest.of(content).substring(0, 8) + path.substring(dot);
        keep(copy, content, login);
        return copy;
    }

    /** Saves a file here, to be delivered when the person who saved it next reaches the server. */
    void keep(String path, byte[] content, String login) {
        index.markWaiting(path, login);
        folder.write(path, content);
    }

    /** A file on the server goes to every computer of the laboratory, whatever its system. */
    static void requirePortable(String path) {
        Stream.of(path.split("/")).forEach(FileNames::requirePortable);
    }

    /** Another file of the server's that this computer cannot tell from this one, since it ignores letter case. */
    Optional<String> namesake(Transaction transaction, String path) {
        return folder.pathOf(folder.resolve(path))
                .filter(here -> !here.equals(path)
                        && here.equalsIgnoreCase(path)
                        && transaction.files().storedHash(here).isPresent());
    }

    MirrorIndex index() {
        return index;
    }

    static String author(Transaction transaction, String path) {
        return Stream.of(Subject.Kind.RECORD, Subject.Kind.TEMPLATE, Subject.Kind.METHOD_FILE, Subject.Kind.FILE)
                .flatMap(kind -> transaction.trail().last(new Subject(kind, path)).stream())
                .findFirst()
                .map(TrailEntry::user)
                .orElse("?");
    }

    private void take(Transaction transaction, String path) {
        String theirs = transaction.files().storedHash(path).orElse("");
        if (!theirs.equals(index.present(path))) {
            if (path.startsWith(LabFolder.CERTIFICATES)) {
                folder.resolve(path).toFile().setWritable(true);
            }
            transaction
                    .files()
                    .stored(path)
                    .ifPresentOrElse(content -> folder.write(path, content), () -> folder.delete(path));
        }
        if (!path.startsWith(LabFolder.CERTIFICATES)) {
            index.agree(path, theirs);
        }
    }
}
