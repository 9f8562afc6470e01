package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;

/**
 * The tests run among more bundles, and on more of Java, than are shipped. So what a library finds only at run time is
 * checked here, against the product itself and the modules of the Debian package's runtime.
 */
class LibrariesTest {
    private static final Map<String, Library> BUNDLES = new TreeMap<>();

    private record Library(List<String> exports, List<String> optional, boolean looksUp) {}

    /** A line of one of the lists beside the target platform. */
    private record Entry(String bundle, List<String> names) {
        boolean covers(String name) {
            return names.stream().anyMatch(listed -> matches(listed, name));
        }

        static boolean matches(String listed, String name) {
            return listed.endsWith("*")
                    ? name.startsWith(listed.substring(0, listed.length() - 1))
                    : listed.equals(name);
        }
    }

    @BeforeAll
    static void readTheProduct() throws IOException, BundleException {
        try (Stream<Path> plugins = Files.list(Folders.product().resolve("plugins"))) {
            for (Path plugin : plugins.toList()) {
                if (Files.isDirectory(plugin)) {
                    read(plugin);
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
                        read(jar.getPath("/"));
                    }
                }
            }
        }
    }

    @Test
    void whatIsOptionalIsShippedOrExplained() throws IOException {
        Set<String> present = new HashSet<>(BUNDLES.keySet());
        BUNDLES.values().forEach(library -> present.addAll(library.exports()));
        present.addAll(packagesOfTheRuntime());
        List<Entry> explained = list("absent.txt");
        List<String> unexplained = new ArrayList<>();
        BUNDLES.forEach((bundle, library) -> library.optional().stream()
                .filter(name -> !present.contains(name))
                .filter(name ->
                        explained.stream().noneMatch(entry -> entry.bundle().equals(bundle) && entry.covers(name)))
                .forEach(name -> unexplained.add(bundle + " lacks " + name)));
        assertThat(unexplained)
                .as("ship these, or say in targetplatform/absent.txt why not")
                .isEmpty();

        for (Entry entry : explained) {
            assertThat(BUNDLES).containsKey(entry.bundle());
            List<String> optional =
                    Objects.requireNonNull(BUNDLES.get(entry.bundle())).optional();
            assertThat(entry.names())
                    .as("still absent for %s", entry.bundle())
                    .allMatch(listed ->
                            optional.stream().anyMatch(name -> Entry.matches(listed, name) && !present.contains(name)));
        }
    }

    @Test
    void everyLookUpOfAServiceIsExplained() throws IOException {
        List<Entry> explained = list("look-ups.txt");
        assertThat(BUNDLES.entrySet().stream()
                        .filter(bundle -> bundle.getValue().looksUp())
                        .map(Map.Entry::getKey))
                .as("the bundles of targetplatform/look-ups.txt")
                .containsExactlyInAnyOrderElementsOf(
                        explained.stream().map(Entry::bundle).toList());
        assertThat(explained.stream().flatMap(entry -> entry.names().stream()))
                .allMatch(needed -> needed.equals("-") || BUNDLES.containsKey(needed));
    }

    private static void read(Path root) throws IOException, BundleException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (InputStream in = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
            ManifestElement.parseBundleManifest(in, headers);
        }
        String name = elements(headers, "Bundle-SymbolicName").getFirst().getValue();
        List<String> optional = Stream.concat(
                        elements(headers, "Import-Package").stream(), elements(headers, "Require-Bundle").stream())
                .filter(element -> "optional".equals(element.getDirective("resolution")))
                .flatMap(element -> Stream.of(element.getValueComponents()))
                .toList();
        List<String> exports = elements(headers, "Export-Package").stream()
                .flatMap(element -> Stream.of(element.getValueComponents()))
                .toList();
        BUNDLES.put(name, new Library(exports, optional, !name.startsWith("org.etalon.") && looksUp(root)));
    }

    private static List<ManifestElement> elements(Map<String, String> headers, String header) throws BundleException {
        String value = headers.get(header);
        return value == null || value.isBlank() ? List.of() : List.of(ManifestElement.parseHeader(header, value));
    }

    private static boolean looksUp(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String constants = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
                if (constants.contains("java/util/ServiceLoader") || constants.contains("META-INF/services")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Set<String> packagesOfTheRuntime() throws IOException {
        String script = Files.readString(Folders.repository().resolve("releng/scripts/package"));
        String modules = Pattern.compile("(?m)^modules=(\\S+)")
                .matcher(script)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return Configuration.empty()
                .resolve(ModuleFinder.ofSystem(), ModuleFinder.of(), List.of(modules.split(",")))
                .modules()
                .stream()
                .flatMap(module -> module.reference().descriptor().exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    private static List<Entry> list(String name) throws IOException {
        return Files.readAllLines(Folders.repository().resolve("targetplatform").resolve(name)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> {
                    String[] cells = line.split(" \\| ");
                    assertThat(cells).as("a bundle, names and a reason").hasSize(3);
                    return new Entry(cells[0], List.of(cells[1].split(" ")));
                })
                .toList();
    }
}
