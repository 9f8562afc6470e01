package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;

/** A message that is missing would show only when its rare case arises. */
class MessageKeysTest {

    private static final Pattern USE =
            Pattern.compile("(?<![\\w.])MESSAGES\\s*\\.(?:get|text|badInput)\\(\\s*\"([^\"]+)\"\\s*[,)]");

    @Test
    void everyKeyThatTheCodeNamesHasAMessage() throws IOException {
        List<String> missing = new ArrayList<>();
        int checked = 0;
        try (Stream<Path> files = Files.walk(Folders.repository().resolve("bundles"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String source = Files.readString(file);
                Path own = file.resolveSibling("messages.properties");
                if (Files.exists(own) && usesItsOwnPackage(file, source)) {
                    Properties messages = new Properties();
                    try (Reader reader = Files.newBufferedReader(own)) {
                        messages.load(reader);
                    }
                    for (MatchResult use : USE.matcher(source).results().toList()) {
                        checked++;
                        if (!messages.containsKey(use.group(1))) {
                            missing.add(file.getFileName() + ": " + use.group(1));
                        }
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(1000);
        assertThat(missing).isEmpty();
    }

    private static boolean usesItsOwnPackage(Path file, String source) {
        return Pattern.compile("MESSAGES = (?:Messages\\.of\\()?(\\w+)\\.|(\\w+)\\.MESSAGES;")
                .matcher(source)
                .results()
                .findFirst()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .filter(owner -> Files.exists(file.resolveSibling(owner + ".java")))
                .isPresent();
    }
}
