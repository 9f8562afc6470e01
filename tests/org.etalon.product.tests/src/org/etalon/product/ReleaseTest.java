package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to what each release promised. {@code releng/scripts/record-release} makes the fixtures: it names the
 * released installation in {@code ETALON_RECORD_RELEASE}, and the lists that are missing are then written from it.
 */
class ReleaseTest {

    @TempDir
    Path folder = Path.of("");

    static List<Path> releases() throws IOException {
        try (Stream<Path> releases =
                Files.list(Folders.repository().resolve("tests/org.etalon.product.tests/fixtures/releases"))) {
            return releases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void packagesCommandsAndFlagsStay(Path release) throws IOException {
        String surface = Processes.run(Processes.builder(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        installation().resolve("plugins") + "/*",
                        Folders.repository().resolve("releng/release/Surface.java"),
                        installation()))
                .success();

        assertKept(release.resolve("surface.txt"), surface.lines().toList());
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsLaboratoryItsPluginAndItsScriptsWork(Path release) throws IOException {
        ReleasedFolder released = new ReleasedFolder(installation(), release.resolve("folder.zip"), folder);
        Map<Path, String> issued = released.issuedFiles();

        assertKept(
                release.resolve("json.txt"), released.jsonFields(Files.readAllLines(release.resolve("session.txt"))));
        assertThat(issued).hasSize(9);
        assertThat(released.issuedFiles()).hasSize(12).containsAllEntriesOf(issued);
        assertThat(folder.resolve("own/pressure-gauge.html")).content().contains("Example seal of our own");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theFieldsThatTemplatesReadStay(Path release) throws IOException {
        ReleasedFolder released = new ReleasedFolder(installation(), release.resolve("folder.zip"), folder);

        assertKept(release.resolve("template-fields.txt"), released.templateFields());
    }

    private static Path installation() {
        String recorded = System.getenv("ETALON_RECORD_RELEASE");
        return recorded == null ? Folders.product() : Path.of(recorded);
    }

    private static void assertKept(Path promises, Collection<String> facts) throws IOException {
        if (System.getenv("ETALON_RECORD_RELEASE") != null && !Files.exists(promises)) {
            Files.write(promises, facts);
        }
        List<String> promised = Files.readAllLines(promises);
        Set<String> kept = new HashSet<>(facts);

        assertThat(promised).isNotEmpty();
        assertThat(promised.stream().filter(fact -> !kept.contains(fact)))
                .as("what %s promises and is no longer true", promises)
                .isEmpty();
    }
}
