import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the Javadoc of the packages that are exported to everyone. Its arguments are the folder of the bundles'
 * sources, the product's plugins folder, the jar of the null annotations, and the folder to write.
 */
public final class ApiDocs {

    private ApiDocs() {}

    public static void main(String[] arguments) throws IOException {
        List<String> packages = new ArrayList<>();
        List<Path> sources = new ArrayList<>();
        for (Path bundle : list(Path.of(arguments[0]))) {
            List<String> open = openPackages(bundle.resolve("META-INF/MANIFEST.MF"));
            if (!open.isEmpty()) {
                packages.addAll(open);
                Stream.of("src", "src-gen")
                        .map(bundle::resolve)
                        .filter(Files::isDirectory)
                        .forEach(sources::add);
            }
        }
        List<Path> libraries = new ArrayList<>(list(Path.of(arguments[1])));
        libraries.add(Path.of(arguments[2]));
        List<String> options = new ArrayList<>(
                List.of("-d", arguments[3], "-sourcepath", joined(sources), "-classpath", joined(libraries)));
        options.addAll(List.of(
                "-windowtitle", "Etalon API", "-doctitle", "Etalon API", "-encoding", "UTF-8", "--release", "21"));
        options.addAll(List.of(
                "-quiet",
                "-notimestamp",
                "-notree",
                "-nohelp",
                "-Xdoclint:none",
                "-tag",
                "model:X",
                "-tag",
                "generated:X",
                "-tag",
                "ordered:X"));
        options.addAll(List.of("-tag", "noreference:a:Not API:"));
        options.addAll(packages);
        System.exit(ToolProvider.findFirst("javadoc")
                .orElseThrow()
                .run(System.out, System.err, options.toArray(String[]::new)));
    }

    private static List<String> openPackages(Path manifest) throws IOException {
        if (!Files.exists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            String exports =
                    Objects.toString(new Manifest(in).getMainAttributes().getValue("Export-Package"), "");
            return Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
                    .filter(clause -> clause.startsWith("org.etalon.") && !clause.contains(";x-"))
                    .map(clause -> clause.split(";")[0])
                    .toList();
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
