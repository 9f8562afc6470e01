package org.etalon.cli.instrument.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.base.BadInputException;
import org.etalon.instrument.connection.Drivers;
import org.etalon.plugin.Plugin;
import org.etalon.plugin.Plugins;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example plug-in, built outside the reactor against a copy of the product, and broken variants of it. */
class PluginCommandTest {

    private static Path product = Path.of("");
    private static Path jar = Path.of("");

    @TempDir
    Path user = Path.of("");

    @BeforeAll
    static void build(@TempDir Path folder) {
        product = folder.resolve("the product");
        Processes.run(Processes.builder("cp", "-RL", Folders.product(), product))
                .success();
        Processes.run(Processes.builder("cp", "-R", Folders.example("acme-plugin"), folder))
                .success();
        ProcessBuilder build =
                Processes.builder(Path.of(System.getProperty("java.home"), "bin", "java"), "Build.java", product);
        assertThat(Processes.run(build.directory(folder.resolve("acme-plugin").toFile()))
                        .success())
                .contains("20 rules kept");
        jar = folder.resolve("acme-plugin/target/com.example.acme.jar");
    }

    private ProcessBuilder builder(Object... arguments) {
        ProcessBuilder builder = Processes.etalonBuilder(arguments);
        builder.command().set(0, product.resolve("bin/etalon").toString());
        builder.environment().put("ETALON_USER_DIR", user.toString());
        return builder;
    }

    private Outcome etalon(Object... arguments) {
        return Processes.run(builder(arguments));
    }

    /** A copy of the example with one of its text files changed. */
    private static Path variant(Path copy, String entry, String from, String to) throws IOException {
        Files.createDirectories(copy.getParent());
        try (FileSystem zip = FileSystems.newFileSystem(Files.copy(jar, copy))) {
            String text = Files.readString(zip.getPath(entry));
            assertThat(text).contains(from);
            Files.writeString(zip.getPath(entry), text.replace(from, to));
        }
        return copy;
    }

    @Test
    void isInstalledReadFromAndRemoved() throws IOException {
        assertThat(etalon("plugin", "install", jar).success()).containsPattern("com.example.acme +1.0.0 +Driver acme");
        assertThat(etalon("plugin", "check", "acme").success())
                .contains("passed")
                .doesNotContain("FAILED");
        try (Running simulator = new Running(builder("simulate", "acme", "--tcp", 0, "--value", "1.5bar"))) {
            String address = simulator.await("acme 127.0.0.1:").split(" ")[1];
            assertThat(etalon("read", "acme", "--tcp", address, "--set", "channel=3")
                            .success())
                    .containsPattern("150.0+ +kPa +gauge +Acme PG-1 #SIM-7");
        }
        etalon("plugin", "remove", "com.example.acme").success();
        assertThat(etalon("read", "acme", "--serial", "none").refusal()).contains("There is no driver \"acme\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            META-INF/MANIFEST.MF | org.etalon.base;     | org.absent.base;     | org.absent.base
            META-INF/MANIFEST.MF | com.example.acme     | org.etalon.base      | "org.etalon.base" is taken
            OSGI-INF/driver.xml  | class="com.example   | class="com.absent    | cannot be created
            OSGI-INF/driver.xml  | value="acme"         | value="pace"         | "Driver pace" is taken
            OSGI-INF/driver.xml  | </scr:component>     | <                    | missing or malformed
            """)
    void aBrokenUpdateIsRefusedWithTheReasonAndTheOldOneStays(String entry, String from, String to, String reason)
            throws IOException {
        Path installed =
                Files.copy(jar, Files.createDirectory(user.resolve("plugins")).resolve("com.example.acme.jar"));
        assertThat(etalon("plugin", "install", variant(user.resolve("broken.jar"), entry, from, to))
                        .refusal())
                .contains("broken.jar", reason);
        assertThat(user.resolve("plugins").toFile().list()).containsExactly("com.example.acme.jar");
        assertThat(installed).hasSameBinaryContentAs(jar);
    }

    @Test
    void etalonStillStartsWithBrokenPluginsInTheFolder() throws IOException {
        variant(user.resolve("plugins/future.jar"), "META-INF/MANIFEST.MF", "[1.0,2)", "[9.0,10)");
        Files.writeString(user.resolve("plugins/torn.jar"), "PK");
        Outcome drivers = etalon("instrument", "drivers");
        assertThat(drivers.success()).contains("qrpt").doesNotContain("acme");
        assertThat(drivers.err()).contains("future.jar was left out", "org.etalon.base", "torn.jar was left out");
        JsonArray plugins = JsonParser.parseString(
                        etalon("plugin", "list", "--json").success())
                .getAsJsonObject()
                .getAsJsonArray("plugins");
        assertThat(plugins.get(0).getAsJsonObject().get("problem").getAsString())
                .contains("[9.0.0,10.0.0)");
        assertThat(plugins.get(1).getAsJsonObject().get("problem").getAsString())
                .contains("damaged");
        etalon("plugin", "remove", "torn.jar").success();
        assertThat(user.resolve("plugins/torn.jar")).doesNotExist();
    }

    /** As in the workbench, which is not restarted. */
    @Test
    void takesEffectInTheRunningProcess() throws IOException {
        Plugins plugins = new Plugins(user.resolve("plugins"));
        plugins.install(jar);
        try {
            assertThat(Drivers.named("acme").family()).isEqualTo("acme");
            plugins.install(variant(
                    user.resolve("update.jar"),
                    "META-INF/MANIFEST.MF",
                    "Bundle-Version: 1.0.0",
                    "Bundle-Version: 1.1.0"));
            assertThat(plugins.list().stream().map(Plugin::version)).containsExactly("1.1.0");
            Path broken = variant(user.resolve("broken.jar"), "META-INF/MANIFEST.MF", "[1.0,2)", "[9.0,10)");
            assertThatThrownBy(() -> plugins.install(broken)).isInstanceOf(BadInputException.class);
            assertThat(Drivers.named("acme").family()).isEqualTo("acme");
        } finally {
            plugins.remove("com.example.acme");
        }
        assertThat(Drivers.all()).noneMatch(driver -> "acme".equals(driver.family()));
    }
}
