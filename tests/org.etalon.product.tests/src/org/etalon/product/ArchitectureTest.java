package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;

/** The direction of dependencies, read from the manifests of the assembled product. */
class ArchitectureTest {

    private static final Pattern CONTRIBUTION = Pattern.compile("org\\.etalon\\.(spec|instrument)\\.[a-z0-9]+");
    private static final Pattern CLASS_NAME = Pattern.compile("(org/etalon(?:/[a-z0-9]+)+)/[A-Z]");

    private final Map<String, Path> files = new HashMap<>();
    private final Map<String, Attributes> manifests = new TreeMap<>();
    private final Map<String, String> exporters = new HashMap<>();

    ArchitectureTest() throws IOException {
        try (Stream<Path> plugins = Files.list(Folders.product().resolve("plugins"))) {
            for (Path plugin : plugins.toList()) {
                Attributes manifest = manifest(plugin).getMainAttributes();
                String name =
                        values(manifest, "Bundle-SymbolicName").findFirst().orElseThrow();
                manifests.put(name, manifest);
                files.put(name, plugin);
                values(manifest, "Export-Package").forEach(exported -> exporters.put(exported, name));
            }
        }
    }

    @Test
    void onlyUserInterfaceBundlesReachSwt() {
        List<String> reaching = own().filter(bundle -> reach(bundle).contains("org.eclipse.swt"))
                .toList();

        assertThat(reaching)
                .contains("org.etalon.ui")
                .allMatch(bundle -> List.of(bundle.split("\\.")).contains("ui"));
    }

    @Test
    void nothingDependsOnASpecificationOrADriver() {
        List<String> contributions =
                own().filter(CONTRIBUTION.asMatchPredicate()).toList();
        assertThat(contributions).contains("org.etalon.spec.mask", "org.etalon.instrument.pace");

        for (String contribution : contributions) {
            assertThat(own().filter(bundle -> reach(bundle).contains(contribution)))
                    .as("what depends on " + contribution)
                    .allMatch(bundle -> bundle.startsWith(contribution + "."));
        }
    }

    /** The compiler cannot hold this rule, since it treats x-friends like x-internal, which all of Etalon may use. */
    @Test
    void onlyItsFriendsUseAPackageThatNamesThem() throws IOException, BundleException {
        Map<String, List<String>> friends = new HashMap<>();
        for (String bundle : own().toList()) {
            String exports = manifests.get(bundle).getValue("Export-Package");
            for (ManifestElement export :
                    exports == null ? new ManifestElement[0] : ManifestElement.parseHeader("", exports)) {
                String named = export.getDirective("x-friends");
                if (named != null) {
                    friends.put(export.getValue(), List.of((bundle + "," + named).split("\\s*,\\s*")));
                }
            }
        }
        assertThat(friends).containsKey("org.etalon.ui.budget.edit");
        assertThat(packagesUsedBy("org.etalon.ui.procedure")).contains("org.etalon.ui.budget.edit");

        for (String bundle : own().toList()) {
            assertThat(packagesUsedBy(bundle))
                    .as("the packages that %s uses", bundle)
                    .allMatch(
                            used -> friends.getOrDefault(used, List.of(bundle)).contains(bundle));
        }
    }

    /** Etalon's packages that a bundle's classes name in their constant pools. */
    private Set<String> packagesUsedBy(String bundle) throws IOException {
        Set<String> used = new HashSet<>();
        try (JarFile jar = new JarFile(files.get(bundle).toFile(), false)) {
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().endsWith(".class"))
                    .toList()) {
                CLASS_NAME
                        .matcher(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(name -> used.add(name.group(1).replace('/', '.')));
            }
        }
        return used;
    }

    @Test
    void theEvaluatorNeverNamesASpecification() throws IOException {
        try (Stream<Path> files = Files.walk(Folders.repository().resolve("bundles/org.etalon.calibration/src"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file))
                            .doesNotContain("\"mask\"", "\"respirator\"", "\"red-oil\"", "\"jjg", "\"dkd", "\"cg-17"))
                    // Only the plausibility check asks, to compare the record's procedure with its original.
                    .filteredOn(file -> !file.getParent().endsWith("plausibility"))
                    .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain("getSpecification()"));
        }
    }

    @Test
    void everyBundleOfTheRepositoryIsInTheProduct() throws IOException {
        try (Stream<Path> bundles = Files.list(Folders.repository().resolve("bundles"))) {
            assertThat(bundles.filter(bundle -> Files.exists(bundle.resolve("build.properties")))
                            .map(bundle -> bundle.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(own().toList());
        }
    }

    @Test
    void everyTestBundleIsInTheBuild() throws IOException {
        Path tests = Folders.repository().resolve("tests");
        String pom = Files.readString(tests.resolve("pom.xml"));
        try (Stream<Path> bundles = Files.list(tests)) {
            assertThat(bundles.filter(bundle -> Files.exists(bundle.resolve("build.properties"))))
                    .isNotEmpty()
                    .allMatch(bundle -> pom.contains("<module>" + bundle.getFileName() + "</module>"));
        }
    }

    @Test
    void everyBundleIsAProjectOfTheIde() {
        assertThat(own())
                .isNotEmpty()
                .allSatisfy(bundle -> assertThat(Folders.repository().resolve("bundles/" + bundle + "/.project"))
                        .as("run releng/scripts/eclipse-projects")
                        .content()
                        .contains("<name>" + bundle + "</name>"));
    }

    private Stream<String> own() {
        return manifests.keySet().stream().filter(name -> name.startsWith("org.etalon."));
    }

    /** Every bundle that one needs, directly or not. */
    private Set<String> reach(String bundle) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(bundle));
        while (!waiting.isEmpty()) {
            Attributes manifest = manifests.get(waiting.pop());
            Stream.of(
                            values(manifest, "Require-Bundle"),
                            values(manifest, "Fragment-Host"),
                            values(manifest, "Import-Package").map(name -> exporters.getOrDefault(name, "")))
                    .flatMap(names -> names)
                    .filter(name -> manifests.containsKey(name) && !name.equals(bundle) && reached.add(name))
                    .forEach(waiting::push);
        }
        return reached;
    }

    private static Stream<String> values(Attributes manifest, String header) {
        try {
            return Stream.ofNullable(ManifestElement.parseHeader(header, manifest.getValue(header)))
                    .flatMap(Stream::of)
                    .flatMap(element -> Stream.of(element.getValueComponents()));
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Manifest manifest(Path plugin) throws IOException {
        if (Files.isDirectory(plugin)) {
            try (InputStream in = Files.newInputStream(plugin.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(plugin.toFile(), false)) {
            return jar.getManifest();
        }
    }
}
