package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The guide and the README in their two languages, and the pages that F1 opens. */
class GuideTest {

    private static final Path ROOT = Folders.repository().normalize();
    private static final String LINK = "]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)";
    private static final String BLOCK = "(?ms)^```.*?^```";

    /** What makes a class a part of the window that can be in front. */
    private static final Pattern PART = Pattern.compile(
            "(?:(?<!<\\w )extends|new) (?:Screen|FormDialog|PreviewDialog|Page|SectionPage|DocumentEditor|ViewPart)\\b");

    static List<String> englishPages() throws IOException {
        return Stream.concat(
                        Stream.of("README.md"), names("docs/guide/en").stream().map("docs/guide/en/"::concat))
                .toList();
    }

    @Test
    void bothLanguagesHaveTheSamePages() throws IOException {
        assertThat(names("docs/guide/zh")).isEqualTo(names("docs/guide/en"));
    }

    @ParameterizedTest
    @MethodSource("englishPages")
    void theChinesePageIsInStep(String page) throws IOException {
        Path english = ROOT.resolve(page);
        Path chinese = ROOT.resolve(page.equals("README.md") ? "README.zh.md" : page.replace("/en/", "/zh/"));

        assertThat(outline(chinese)).as("headings, steps and rows").isEqualTo(outline(english));
        assertThat(links(chinese, "zh", "en"))
                .as("links and pictures")
                .containsExactlyInAnyOrderElementsOf(links(english, "en", "zh"));
        assertThat(code(chinese)).as("commands and what is typed").containsExactlyInAnyOrderElementsOf(code(english));
    }

    @ParameterizedTest
    @CsvSource({"en, messages.properties", "zh, messages_zh.properties"})
    void boldWordsAreTheWindowsOwn(String language, String messages) throws IOException {
        Set<String> labels = new HashSet<>();
        for (Path file : sources(messages)) {
            load(file).values().forEach(label -> labels.add(plain(label.toString())));
        }
        List<String> quoted = new ArrayList<>();
        for (String page : names("docs/guide/" + language)) {
            for (MatchResult bold : find("\\*\\*(.+?)\\*\\*", Files.readString(guide(language, page)))) {
                Stream.of(bold.group(1).split(" › ")).map(GuideTest::plain).forEach(quoted::add);
            }
        }
        assertThat(quoted).isNotEmpty();
        assertThat(quoted.stream().filter(label -> !labels.contains(label))).isEmpty();
    }

    @Test
    void everyLinkToASectionFindsIt() throws IOException {
        List<String> lost = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                for (MatchResult link : find(LINK, Files.readString(page))) {
                    if (link.group(2) != null && section(page, link) < 0) {
                        lost.add(ROOT.relativize(page) + ": " + link.group());
                    }
                }
            }
        }
        assertThat(lost).isEmpty();
    }

    @Test
    void everyPartOfTheWindowNamesItsPage() throws IOException {
        List<Path> silent = new ArrayList<>();
        for (Path source : sources(".java")) {
            Path topics = source.resolveSibling("manual.properties");
            Properties pages = Files.exists(topics) ? load(topics) : new Properties();
            String name = source.getFileName().toString().replace(".java", "");
            if (!pages.containsKey("*")
                    && !pages.containsKey(name)
                    && PART.matcher(Files.readString(source)).find()) {
                silent.add(source.getFileName());
            }
        }
        assertThat(silent)
                .as("only the plain questions, and the base of all pages, leave F1 to what is behind them")
                .containsExactlyInAnyOrder(Path.of("Dialogs.java"), Path.of("Page.java"));
    }

    @ParameterizedTest
    @CsvSource({"en", "zh"})
    void everyPageThatAPartNamesIsInstalled(String language) throws IOException {
        Path installed = Folders.product().resolve("manual/" + language + "/docs");
        List<Path> topics = sources("manual.properties");
        assertThat(topics).isNotEmpty();
        for (Path file : topics) {
            load(file).forEach((part, page) -> {
                assertThat(installed.resolve(page + ".html")).isRegularFile();
                assertThat(part.equals("*") ? file : file.resolveSibling(part + ".java"))
                        .exists();
            });
        }
    }

    @Test
    void theInstalledPagesNeedNothingButTheInstallation() throws IOException {
        List<String> lost = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Folders.product().resolve("manual"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".html")).toList()) {
                for (MatchResult use :
                        find("(?:src=\"|action=\"|href=\"(?!https?:))([^\"#]+)", Files.readString(page))) {
                    if (Files.notExists(page.resolveSibling(use.group(1)))) {
                        lost.add(page + ": " + use.group(1));
                    }
                }
            }
        }
        assertThat(lost).isEmpty();
    }

    /** The marks with which headings, steps, bullets and a table's rows begin. */
    private static List<String> outline(Path page) throws IOException {
        return find("(?m)^(#+ |\\d+\\. |- |\\|)", prose(page)).stream()
                .map(MatchResult::group)
                .toList();
    }

    /** Each target without its language, and with the number of the section in place of its name. */
    private static List<String> links(Path page, String own, String other) throws IOException {
        List<String> targets = new ArrayList<>();
        for (MatchResult link : find(LINK, prose(page))) {
            Path file = target(page, link);
            String name = ROOT.relativize(file).toString().replaceFirst("^README\\.md$", "README.en.md");
            assertThat(file).exists();
            targets.add(name.replaceAll("(?<=guide/|README\\.)" + other + "\\b", "other")
                            .replaceAll("[./]" + own + "\\b", "")
                    + (link.group(2) == null ? "" : "#" + section(page, link)));
        }
        return targets;
    }

    /** A command's comment is translated. */
    private static List<String> code(Path page) throws IOException {
        return find(BLOCK + "|`[^`]+`", Files.readString(page)).stream()
                .map(code -> code.group().replaceAll(" +# .*", ""))
                .toList();
    }

    private static Path target(Path page, MatchResult link) {
        return link.group(1).isEmpty()
                ? page
                : page.resolveSibling(link.group(1)).normalize();
    }

    private static int section(Path page, MatchResult link) throws IOException {
        return find("(?m)^#+ (.*)", prose(target(page, link))).stream()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-')
                        .replaceAll("(?U)[^\\w-]", ""))
                .toList()
                .indexOf(link.group(2));
    }

    /** A label without its mnemonic and its dots. A table's cell may give it a capital. */
    private static String plain(String label) {
        return label.replaceAll("\\(&.\\)|&|…", "").toLowerCase(Locale.ROOT);
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll(BLOCK, "");
    }

    private static List<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static Path guide(String language, String page) {
        return ROOT.resolve("docs/guide").resolve(language).resolve(page);
    }

    private static List<String> names(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static List<Path> sources(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles"))) {
            return files.filter(file -> file.toString().endsWith(ending)
                            && ROOT.relativize(file).getName(2).endsWith("src"))
                    .toList();
        }
    }

    private static Properties load(Path file) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(Files.readString(file)));
        return properties;
    }
}
