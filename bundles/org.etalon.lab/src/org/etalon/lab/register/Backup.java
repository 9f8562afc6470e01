package org.etalon.lab.register;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.store.Database;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/**
 * Copies a laboratory to one ZIP file while it is in use. The copy is the laboratory at the moment of the database's
 * snapshot: a record saved since is stored as it was then, and a certificate issued since is left out whole.
 */
public final class Backup {

    private final Lab lab;
    private final BooleanSupplier cancelled;
    private final Map<String, String> hashes = new LinkedHashMap<>();

    private Backup(Lab lab, BooleanSupplier cancelled) {
        this.lab = lab;
        this.cancelled = cancelled;
    }

    /**
     * Writes a backup, whole or not at all.
     *
     * @return how many files it holds
     * @throws CancellationException if {@code cancelled} says so
     */
    public static int write(Lab lab, Path file, BooleanSupplier cancelled) {
        if (lab.folder().pathOf(file).isPresent()) {
            throw Messages.of(Backup.class).badInput("backup.inside", file);
        }
        if (LabFolder.isAmongCertificates(file)) {
            throw Messages.of(Backup.class).badInput("backup.inside", file);
        }
        if (lab.isShared()) {
            lab.keys().requireReadable();
            return Transfer.asFolder(lab, copy -> write(copy, file, cancelled));
        }
        Backup backup = new Backup(lab, cancelled);
        try (Snapshot snapshot = new Snapshot(lab)) {
            AtomicFile.write(file, out -> {
                try (ZipOutputStream zip = new ZipOutputStream(out)) {
                    backup.fill(zip, snapshot);
                }
            });
        }
        return backup.hashes.size();
    }

    private void fill(ZipOutputStream zip, Snapshot snapshot) throws IOException {
        try (InputStream in = Files.newInputStream(snapshot.file())) {
            add(zip, LabFolder.DATABASE, in);
        }
        Database then = snapshot.database();
        Map<String, SavedRecord> records = new HashMap<>();
        then.read(transaction -> transaction.files().records()).forEach(saved -> records.put(saved.path(), saved));
        long certificates = then.read(transaction -> transaction.certificates().count());

        List<String> paths = lab.folder().files("");
        // The database holds the files that were still due, and writes them when it is next opened.
        Set<String> omitted =
                new HashSet<>(then.read(transaction -> transaction.files().promised()));
        omitted.addAll(List.of(LabFolder.DATABASE, LabFolder.DATABASE + "-journal", LabFolder.MOVED));
        lab.read(now -> now.certificates().after(certificates))
                .forEach(since -> Stream.of(Part.values()).map(since::path).forEach(omitted::add));
        for (String path : paths) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (!omitted.contains(path)) {
                add(zip, path, records.get(path), then);
            }
        }
        zip.putNextEntry(new ZipEntry(BackupManifest.NAME));
        zip.write(new BackupManifest(BackupManifest.FORMAT_VERSION, hashes).bytes());
    }

    private void add(ZipOutputStream zip, String path, @Nullable SavedRecord saved, Database then) throws IOException {
        if (saved != null || path.endsWith(Drafts.EXTENSION) && !path.startsWith(LabFolder.CERTIFICATES)) {
            Optional<byte[]> content =
                    lab.folder().read(path).map(now -> saved == null ? unissued(path, now) : asItWas(saved, now, then));
            if (content.isPresent()) {
                add(zip, path, new ByteArrayInputStream(content.get()));
            }
            return;
        }
        Path file = lab.folder().resolve(path);
        try (InputStream in = Files.newInputStream(file)) {
            add(zip, path, in);
        } catch (NoSuchFileException removedMeanwhile) {
            return;
        } catch (AccessDeniedException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** A change made outside Etalon is kept as it is: it may be somebody's work, or evidence. */
    private byte[] asItWas(SavedRecord saved, byte[] now, Database then) {
        boolean savedSince = !Digest.of(now).equals(saved.hash())
                && !lab.database()
                        .write(live -> live.files().record(saved.path()))
                        .equals(Optional.of(saved));
        return savedSince
                ? then.read(transaction -> transaction.files().content(saved.path()))
                        .orElse(now)
                : now;
    }

    /** A record that the snapshot does not know may have been issued since, under a number that the copy has yet to give. */
    private byte[] unissued(String path, byte[] now) {
        if (lab.read(live -> live.files().record(path))
                .filter(saved -> saved.status() == Status.ISSUED && saved.hash().equals(Digest.of(now)))
                .isEmpty()) {
            return now;
        }
        CalibrationRecord record = Parts.record(now, path);
        Drafts.unissue(record);
        return Documents.bytes(record);
    }

    private void add(ZipOutputStream zip, String path, InputStream in) throws IOException {
        zip.putNextEntry(new ZipEntry(BackupManifest.CONTENT + path));
        hashes.put(path, Digest.copying(in, zip));
    }
}
