package org.etalon.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A configuration area with the bundles resolved, and a class-data archive. Etalon runs without them, only slower. The
 * area's name changes with the installation; Java itself compares each archived class with the one in its jar.
 */
final class StartUpCache {

    /** The launchers know this name. */
    private static final String CLASSES = "classes.jsa";

    /** So that a failure does not start the filling over and over. */
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofHours(1);

    private final Path home;
    private final Path folder;
    private final Path resolved;
    private final Path work;

    StartUpCache(Path home, Path folder) {
        this.home = home;
        this.folder = folder;
        resolved = folder.resolve("area-" + Long.toHexString(fingerprint(home)));
        work = folder.resolve(resolved.getFileName() + ".work");
    }

    private static long fingerprint(Path home) {
        long sum = (home + System.getProperty("java.runtime.version")).hashCode();
        File[] plugins = home.resolve("plugins").toFile().listFiles();
        for (File file : plugins == null ? new File[0] : plugins) {
            sum += fingerprint(file);
        }
        File configuration = home.resolve("configuration").toFile();
        return sum
                + fingerprint(new File(configuration, "config.ini"))
                + fingerprint(new File(configuration, "org.eclipse.equinox.simpleconfigurator/bundles.info"));
    }

    private static long fingerprint(File file) {
        return (2L * file.getName().hashCode() + 1) * (31 * file.lastModified() + file.length());
    }

    Path resolvedArea() {
        return resolved;
    }

    private boolean isFull() {
        return Files.isDirectory(resolved) && Files.exists(folder.resolve(CLASSES));
    }

    private boolean wasJustTried() {
        return System.currentTimeMillis() - work.toFile().lastModified() < BETWEEN_ATTEMPTS.toMillis();
    }

    /** Fills the cache in the background, from the second start on: an installation used once leaves next to nothing. */
    void fillLater() {
        if (isFull() || wasJustTried()) {
            return;
        }
        try {
            Files.createDirectories(folder);
            if (!folder.resolve(resolved.getFileName() + ".wanted").toFile().createNewFile()) {
                etalon(Main.PREPARE).directory(folder.toFile()).start();
            }
        } catch (IOException nowhereToWrite) {
            return;
        }
    }

    void fill() throws IOException, InterruptedException {
        if (isFull() || wasJustTried()) {
            return;
        }
        Files.createDirectories(folder);
        Trees.remove(work);
        if (!work.toFile().mkdir()) {
            return;
        }
        Trees.remove(folder.resolve(CLASSES));
        if (!Files.isDirectory(resolved)) {
            if (train("-D" + ConfigurationArea.KEPT + "=area", "--version") != 0) {
                throw new IOException("etalon --version fails");
            }
            Files.move(work.resolve("area/configuration"), resolved);
        }
        Files.writeString(
                work.resolve("readings.csv"), "item,point,stroke,reference,indication\nflow-inhale,85,,84.84,85.0\n");
        // A certificate loads nearly all that the other commands do. It may fail for want of fonts, and still be of
        // use.
        String record = home.resolve("examples/mask.calibration").toString();
        train(
                "-XX:ArchiveClassesAtExit=" + CLASSES,
                "certificate",
                record,
                "--readings",
                "readings.csv",
                "-o",
                "c.pdf");
        Files.move(work.resolve(CLASSES), folder.resolve(CLASSES));
        for (String name : folder.toFile().list()) {
            if (!name.equals(CLASSES) && !folder.resolve(name).equals(resolved)) {
                Trees.remove(folder.resolve(name));
            }
        }
    }

    /** Runs a command in the work folder, so that the user's plug-ins and laboratory stay out of the cache. */
    private int train(String javaOption, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = etalon(arguments).directory(work.toFile());
        command.environment().put("ETALON_JAVA_OPTIONS", javaOption);
        command.environment().put("ETALON_USER_DIR", work.resolve("user").toString());
        command.environment().put("TMPDIR", work.toString());
        command.environment().put("ETALON_LAB", work.resolve("laboratory").toString());
        return command.start().waitFor();
    }

    private ProcessBuilder etalon(String... arguments) {
        String launcher = File.separatorChar == '\\' ? "bin/etalon.exe" : "bin/etalon";
        ProcessBuilder command = new ProcessBuilder(home.resolve(launcher).toString());
        command.command().addAll(List.of(arguments));
        command.environment().remove("ETALON_JAVA_OPTIONS");
        return command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    }
}
