package org.etalon.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;

/**
 * The folder in which Equinox keeps its state. Each process has one of its own, so that any number can run from a
 * read-only installation. It is locked while its process lives and removed at its end, or else by a later process.
 */
final class ConfigurationArea implements AutoCloseable {

    /** Names a folder that is used in place of a temporary one, and kept. */
    static final String KEPT = "etalon.area";

    private static final String PREFIX = "etalon-area-";
    private static final String LOCK = "in-use";
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator";

    /** A younger area may not have its lock yet. */
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(1);

    private final boolean kept = System.getProperty(KEPT) != null;
    private final Path area;
    private final FileChannel lock;

    /** Makes an area from the cache's resolved one or, where that cannot be read, from the installation's files. */
    ConfigurationArea(Path configuration, Path resolved) throws IOException {
        area = kept ? Files.createDirectory(Path.of(System.getProperty(KEPT)).toAbsolutePath()) : temporary();
        lock = FileChannel.open(area.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        try {
            Trees.copy(resolved, folder());
        } catch (IOException absentOrBeingReplaced) {
            Trees.remove(folder());
            Files.createDirectory(folder());
            Trees.copy(configuration.resolve(BUNDLES), folder().resolve(BUNDLES));
            Trees.copy(configuration.resolve("config.ini"), folder().resolve("config.ini"));
        }
        Thread.ofPlatform().daemon().start(() -> removeAbandoned(area));
    }

    Path folder() {
        return area.resolve("configuration");
    }

    /** Not by {@code createTempDirectory}, whose random numbers take long to set up. */
    private static Path temporary() throws IOException {
        Path area = temporaryFolder().resolve(PREFIX + Long.toHexString(System.nanoTime()));
        return isUnix()
                ? Files.createDirectory(
                        area, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectory(area);
    }

    /** Java heeds TEMP on Windows, but not TMPDIR on Linux. */
    private static Path temporaryFolder() {
        String named = isUnix() ? System.getenv("TMPDIR") : null;
        return Path.of(named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named)
                .toAbsolutePath();
    }

    private static boolean isUnix() {
        return File.separatorChar == '/';
    }

    /** Not in a shutdown hook: the hook that vents an interrupted run may still need a plug-in's files. */
    @Override
    public void close() throws IOException {
        lock.close();
        if (!kept) {
            Trees.remove(area);
        }
    }

    /** A killed process leaves its area, and on Windows so does one that has loaded a library from it. */
    private static void removeAbandoned(Path own) {
        File[] areas = own.getParent().toFile().listFiles((folder, name) -> name.startsWith(PREFIX));
        for (File other : areas == null ? new File[0] : areas) {
            if (!other.toPath().equals(own) && isAbandoned(other.toPath(), own)) {
                Trees.remove(other.toPath());
            }
        }
    }

    private static boolean isAbandoned(Path area, Path own) {
        try {
            if (System.currentTimeMillis() - area.toFile().lastModified() < ABANDONED_AFTER.toMillis()
                    || !Files.getOwner(area, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel lock =
                    FileChannel.open(area.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                return lock.tryLock() != null;
            }
        } catch (IOException goneOrInUse) {
            return false;
        }
    }
}
