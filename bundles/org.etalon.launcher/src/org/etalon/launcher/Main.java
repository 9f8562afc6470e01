package org.etalon.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * What {@code bin/etalon} and the Windows programs start, once they have chosen Java and its options. They name the
 * installation in the property {@code etalon.home}, and its start-up cache in {@code etalon.cache}.
 *
 * <p>Equinox is started from the class path and not by its own launcher, since a class-data archive serves the class
 * path far better than a class loader.
 */
public final class Main {

    static final String PREPARE = "--prepare-cache";
    private static final String OPEN = "--open";

    /** The product puts the services of the window above this level. */
    private static final String COMMAND_START_LEVEL = "4";

    private Main() {}

    public static void main(String[] arguments) {
        int exitCode = 1;
        try {
            Windows.useConsole();
            exitCode = start(List.of(arguments));
        } catch (Exception e) {
            String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
            Windows.report(inUsersLanguage("etalon: cannot start: ", "etalon: 无法启动：") + cause);
        }
        System.exit(exitCode);
    }

    private static int start(List<String> words) throws Exception {
        Path home = Path.of(System.getProperty("etalon.home"));
        StartUpCache cache = new StartUpCache(home, Path.of(System.getProperty("etalon.cache")));
        if (words.equals(List.of(PREPARE))) {
            cache.fill();
            return 0;
        }
        requireUsable(home);
        try (ConfigurationArea area = new ConfigurationArea(home.resolve("configuration"), cache.resolvedArea())) {
            requireUsable(area.folder());
            cache.fillLater();
            return run(home, area.folder(), words);
        }
    }

    @SuppressWarnings("restriction")
    private static int run(Path home, Path area, List<String> words) throws Exception {
        boolean workbench = words.isEmpty() || words.getFirst().equals(OPEN);
        List<String> equinox = new ArrayList<>(List.of("-configuration", area.toString()));
        if (workbench) {
            equinox.addAll(List.of("-application", "org.etalon.ui.application"));
            equinox.addAll(List.of("-data", userFolder().resolve("workbench").toString()));
        } else {
            System.setProperty("osgi.startLevel", COMMAND_START_LEVEL);
            equinox.addAll(List.of("-application", "org.etalon.cli.application", "-data", "@none"));
        }
        // Equinox would take arguments such as -data for its own.
        for (String word : workbench && !words.isEmpty() ? words.subList(1, words.size()) : words) {
            equinox.add("+" + word);
        }
        // Equinox takes its file URLs unescaped.
        System.setProperty("osgi.install.area", "file:" + home.toString().replace(File.separatorChar, '/') + "/");
        System.setProperty("osgi.syspath", home.resolve("plugins").toString());
        // The start-up cache then holds the components' descriptions too, which spares parsing their XML.
        System.setProperty("ds.cache.metadata", "true");
        EclipseStarter.startup(equinox.toArray(String[]::new), null);
        try {
            return EclipseStarter.run(null) instanceof Integer code ? code : 1;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    /** Equinox reads these paths as URLs, and would fail without saying why. */
    private static void requireUsable(Path folder) throws IOException {
        String name = folder.toString();
        if (name.contains("#") || name.contains("%") && name.matches(".*%\\p{XDigit}{2}.*")) {
            throw new IOException(inUsersLanguage("a path with # or % cannot be used: ", "路径中不能含有 # 或 %：") + name);
        }
    }

    private static String inUsersLanguage(String english, String chinese) {
        return Locale.getDefault().getLanguage().equals("zh") ? chinese : english;
    }

    private static Path userFolder() {
        String named = System.getenv("ETALON_USER_DIR");
        return named == null || named.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".etalon")
                : Path.of(named).toAbsolutePath();
    }
}
