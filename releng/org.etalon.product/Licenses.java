import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills an installation's {@code licenses} folder: with the texts that no jar holds, and under {@code bundles} with the
 * licences and notices of each library's own jar. Its arguments are the folder of those texts, and the installation.
 */
public final class Licenses {

    private static final Pattern LEGAL = Pattern.compile(
            "(?i)about\\.html|about_files/.*|license/.*|META-INF/(LGPL|MPL)-.*|.*(licen[cs]e|notice|copying)[^/]*");
    private static final Pattern CODE = Pattern.compile(".*\\.(class|properties)");

    private Licenses() {}

    public static void main(String[] arguments) throws IOException {
        Path licenses = Path.of(arguments[1], "licenses");
        copy(Path.of(arguments[0]), name -> true, licenses);
        List<Path> plugins;
        try (Stream<Path> listed = Files.list(Path.of(arguments[1], "plugins"))) {
            plugins = listed.filter(plugin -> !plugin.getFileName().toString().startsWith("org.etalon."))
                    .toList();
        }
        for (Path plugin : plugins) {
            String bundle = plugin.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\..*", "");
            Path folder = licenses.resolve("bundles").resolve(bundle);
            if (Files.isDirectory(plugin)) {
                copy(plugin, Licenses::isLegal, folder);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
                    copy(jar.getPath("/"), Licenses::isLegal, folder);
                }
            }
        }
    }

    private static boolean isLegal(String name) {
        return LEGAL.matcher(name).matches() && !CODE.matcher(name).matches();
    }

    private static void copy(Path from, Predicate<String> wanted, Path to) throws IOException {
        Path root = from.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (wanted.test(name)) {
                    Files.createDirectories(to.resolve(name).getParent());
                    Files.copy(file, to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
