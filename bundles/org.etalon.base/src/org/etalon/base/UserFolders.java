package org.etalon.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.etalon.base.server.ServerAddress;

/** Where a user's own things are kept, apart from the installation, which may be read-only. */
public final class UserFolders {

    private UserFolders() {}

    /** {@code ETALON_USER_DIR}, or {@code .etalon} in the home folder. */
    public static Path home() {
        return variable("ETALON_USER_DIR", Path.of(System.getProperty("user.home"), ".etalon"));
    }

    /** The plug-ins that the user installed. */
    public static Path plugins() {
        return home().resolve("plugins");
    }

    /**
     * The laboratory folder when none is named, for commands and the workbench alike: {@code ETALON_LAB}, or the one
     * chosen in the preferences, or {@code Etalon} in the home folder.
     *
     * @throws BadInputException if the preferences cannot be read: another folder would start a second register
     */
    public static Path laboratory() {
        String named = Objects.toString(System.getenv("ETALON_LAB"), "");
        if (named.isBlank()) {
            named = preferred();
        }
        if (!named.isBlank()) {
            return laboratory(named).toAbsolutePath();
        }
        boolean relocated = System.getenv("ETALON_USER_DIR") != null;
        return relocated ? home().resolve("laboratory") : Path.of(System.getProperty("user.home"), "Etalon");
    }

    /** The folder of a laboratory that a user names: by its path, or by a {@linkplain ServerAddress server's address}. */
    public static Path laboratory(String named) {
        return ServerAddress.isOne(named) ? ServerAddress.parse(named).workingFolder() : Path.of(named);
    }

    private static String preferred() {
        Path file = home().resolve("workbench.properties");
        if (!Files.isRegularFile(file)) {
            return "";
        }
        Properties preferences = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            preferences.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw BadInputException.unreadable(file, new IOException(e.getMessage(), e));
        }
        return preferences.getProperty("laboratory", "");
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? otherwise : Path.of(value).toAbsolutePath();
    }
}
