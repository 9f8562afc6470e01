package org.etalon.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.etalon.base.AtomicFile;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.UserFolders;

/** The user's preferences, kept in {@code workbench.properties} in their Etalon folder. */
public final class Settings {

    private static final int RECENT = 8;
    private static final Properties VALUES = read();

    private Settings() {}

    /** The laboratory folder: {@code ETALON_LAB}, or the one chosen in the preferences, or the usual one. */
    public static Path laboratory() {
        return UserFolders.laboratory();
    }

    public static boolean isLaboratoryFixed() {
        return !Objects.requireNonNullElse(System.getenv("ETALON_LAB"), "").isBlank();
    }

    /** The language chosen in the preferences; empty to follow the system. */
    public static Optional<Language> language() {
        return Stream.of(Language.values())
                .filter(language -> language.code().equals(get("language")))
                .findFirst();
    }

    /** The files last opened or saved that still exist, the latest first. */
    public static List<Path> recent() {
        return files("recent");
    }

    static void remember(Path file) {
        setFiles(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath()), recent().stream())
                        .distinct()
                        .limit(RECENT)
                        .toList());
    }

    /** The files of a list that still exist. */
    public static List<Path> files(String key) {
        return get(key).lines().map(Path::of).filter(Files::isRegularFile).toList();
    }

    public static void setFiles(String key, List<Path> files) {
        set(key, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Empty if it has never been set. */
    public static String get(String key) {
        return VALUES.getProperty(key, "");
    }

    public static void set(String key, String value) {
        if (value.equals(VALUES.setProperty(key, value))) {
            return;
        }
        try {
            Files.createDirectories(UserFolders.home());
            AtomicFile.write(file(), out -> VALUES.store(out, null));
        } catch (IOException | BadInputException e) {
            ILog.of(Settings.class).warn("The preferences hold until Etalon closes, but could not be stored", e);
        }
    }

    private static Path file() {
        return UserFolders.home().resolve("workbench.properties");
    }

    private static Properties read() {
        Properties values = new Properties();
        if (Files.exists(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                ILog.of(Settings.class).warn("The preferences could not be read", e);
            }
        }
        return values;
    }
}
