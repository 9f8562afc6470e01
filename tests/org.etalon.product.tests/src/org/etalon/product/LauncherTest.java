package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens before Equinox starts, and after it has ended. */
class LauncherTest {

    @TempDir
    Path folder = Path.of("");

    /** With {@code -version} Java ends before it starts Etalon. */
    @ParameterizedTest
    @CsvSource({"evaluate, 1", "lab work, 1", "lab --lab x issue, 4", "run issue, 4"})
    void aCommandGetsTheOptionsOfItsSections(String command, int compilerLevel) {
        ProcessBuilder builder = Processes.etalonBuilder((Object[]) command.split(" "));
        builder.environment().put("ETALON_JAVA_OPTIONS", "-XX:+PrintFlagsFinal -version");

        assertThat(Processes.run(builder).out())
                .containsPattern("TieredStopAtLevel += " + compilerLevel)
                .containsPattern("UseSerialGC += true");
    }

    @Test
    void removesItsOwnAreaAndAnAbandonedOneButNoneThatIsInUse() throws IOException {
        oldArea("etalon-area-killed");
        Path used = oldArea("etalon-area-used");
        try (FileChannel lock = FileChannel.open(used, StandardOpenOption.WRITE)) {
            lock.lock();
            version(folder).success();
        }

        assertThat(folder.toFile().list()).containsExactly("etalon-area-used");
        assertThat(used).exists();
    }

    @Test
    void saysWhyItCannotStart() throws IOException {
        Outcome outcome = version(Files.createDirectory(folder.resolve("1#")));

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("etalon: cannot start: a path with # or %")
                .contains("1#");
    }

    /** Returns the area's lock file. */
    private Path oldArea(String name) throws IOException {
        Path area = Files.createDirectory(folder.resolve(name));
        Path lock = Files.createFile(area.resolve("in-use"));
        Files.setLastModifiedTime(area, FileTime.fromMillis(0));
        return lock;
    }

    private static Outcome version(Path temporary) {
        ProcessBuilder builder = Processes.etalonBuilder("--version");
        builder.environment().put("TMPDIR", temporary.toString());
        return Processes.run(builder);
    }
}
