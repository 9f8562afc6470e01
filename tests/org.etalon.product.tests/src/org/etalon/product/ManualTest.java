package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.testing.Folders;
import org.etalon.testing.Outcome;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The README and the pages under {@code docs}. */
class ManualTest {

    private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    static List<String> pages() throws IOException {
        Path root = Folders.repository();
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            return Stream.concat(Stream.of(root.resolve("README.md")), files.sorted())
                    .map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(".md"))
                    .toList();
        }
    }

    private static String text(String page) {
        try {
            return Files.readString(Folders.repository().resolve(page));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The blocks that call {@code ./etalon} with a command. */
    private static String script(String page) {
        return COMMANDS.matcher(text(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("./etalon "))
                .collect(Collectors.joining());
    }

    /** Each page has a folder of its own, so they run side by side. One after another, they would take minutes more. */
    @TestFactory
    Stream<DynamicTest> theCommandsOfEachPageWorkInTheirOrder(@TempDir Path folder) throws IOException {
        Map<String, Future<Outcome>> outcomes = new LinkedHashMap<>();
        try (ExecutorService shells =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            for (String page : pages()) {
                if (!script(page).isEmpty()) {
                    Path own = Files.createTempDirectory(folder, "page");
                    outcomes.put(page, shells.submit(() -> run(page, own)));
                }
            }
        }
        assertThat(outcomes).containsKey("README.md");
        return outcomes.entrySet().stream()
                .map(page -> DynamicTest.dynamicTest(page.getKey(), () -> {
                    Outcome outcome = page.getValue().get();
                    assertThat(outcome.exitCode())
                            .as(page.getKey() + ": " + outcome.err())
                            .isZero();
                }));
    }

    private static Outcome run(String page, Path folder) throws IOException {
        Processes.run(Processes.builder("cp", "-R", Folders.repository().resolve("examples"), folder))
                .success();
        Files.createSymbolicLink(folder.resolve("etalon"), Folders.product().resolve("bin/etalon"));
        ProcessBuilder shell = Processes.etalonBuilder()
                .command("bash", "-exo", "pipefail", "-c", script(page))
                .directory(folder.toFile());
        shell.environment().put("ETALON_USER_DIR", folder.resolve("user").toString());
        shell.environment().remove("ETALON_LAB");
        return Processes.run(shell);
    }

    @Test
    void everyLinkLeadsToAFileAndEveryPageIsLinkedTo() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (String page : pages()) {
            LINK.matcher(text(page))
                    .results()
                    .forEach(link -> targets.add(Folders.repository()
                            .resolve(page)
                            .resolveSibling(link.group(1))
                            .normalize()));
        }
        assertThat(targets.stream().filter(Files::notExists)).isEmpty();
        assertThat(pages().stream()
                        .skip(1)
                        .filter(page -> !targets.contains(
                                Folders.repository().resolve(page).normalize())))
                .isEmpty();
    }
}
