package org.etalon.lab.register;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.base.file.FileOperations;
import org.etalon.lab.data.Digest;

/** Makes a laboratory folder from a {@link Backup}. It never writes over anything. */
public final class Restore {

    private static final Messages MESSAGES = Messages.of(Restore.class);

    private Restore() {}

    /**
     * Restores into a folder that is new or empty. Nothing appears there until every file has proved whole.
     *
     * @throws BadInputException if the folder holds anything, or the backup is damaged or of a newer Etalon
     */
    public static Lab into(Path folder, Path backup) {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            BackupManifest manifest =
                    BackupManifest.of(zip).orElseThrow(() -> MESSAGES.badInput("restore.notABackup", backup));
            if (manifest.formatVersion() > BackupManifest.FORMAT_VERSION) {
                throw MESSAGES.badInput("restore.newer", backup, manifest.formatVersion());
            }
            if (!manifest.files().containsKey(LabFolder.DATABASE)) {
                throw MESSAGES.badInput("restore.damaged", backup, LabFolder.DATABASE);
            }
            unpack(zip, manifest, new LabFolder(folder).root());
        } catch (ZipException e) {
            throw MESSAGES.badInput("restore.notABackup", backup);
        } catch (IOException e) {
            throw BadInputException.unreadable(backup, e);
        }
        return Lab.toRead(new LabFolder(folder));
    }

    private static void unpack(ZipFile zip, BackupManifest manifest, Path folder) {
        LabFolder.create(folder);
        Path staging = folder.resolve(".restoring");
        try {
            if (!children(folder).isEmpty()) {
                throw MESSAGES.badInput("restore.notEmpty", folder);
            }
            Files.createDirectory(staging);
            try {
                for (Map.Entry<String, String> file : manifest.files().entrySet()) {
                    extract(zip, file.getKey(), file.getValue(), staging);
                }
                // Refuses the database of a newer Etalon.
                Lab.toRead(new LabFolder(staging));
                // The database goes last: until it is there, the folder is no laboratory.
                List<Path> parts = new ArrayList<>(children(staging));
                parts.sort(Comparator.comparing(part -> part.endsWith(LabFolder.DATABASE)));
                for (Path part : parts) {
                    FileOperations.move(part, folder.resolve(part.getFileName()));
                }
            } finally {
                LabFolder.remove(staging);
            }
        } catch (IOException e) {
            throw BadInputException.unwritable(folder, e);
        }
    }

    private static void extract(ZipFile zip, String path, String hash, Path staging) throws IOException {
        ZipEntry entry = zip.getEntry(BackupManifest.CONTENT + path);
        try {
            Path file = staging.resolve(path).normalize();
            if (entry != null && file.startsWith(staging) && !file.equals(staging)) {
                Files.createDirectories(file.getParent());
                try (InputStream in = zip.getInputStream(entry);
                        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                    if (Digest.copying(in, out).equals(hash)) {
                        if (path.startsWith(LabFolder.CERTIFICATES)) {
                            file.toFile().setReadOnly();
                        }
                        return;
                    }
                }
            }
        } catch (InvalidPathException e) {
            throw FileNames.refusal(e).at(zip.getName());
        } catch (ZipException | EOFException e) {
            throw new BadInputException(MESSAGES.text("restore.damaged", zip.getName(), path), e);
        }
        throw MESSAGES.badInput("restore.damaged", zip.getName(), path);
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }
}
