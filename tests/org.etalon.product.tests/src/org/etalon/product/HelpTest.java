package org.etalon.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.cli.internal.Dispatcher;
import org.etalon.cli.internal.HelpText;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;

/** The commands' help and usage errors say the same in Chinese as in English. */
class HelpTest {

    /** What a user types or looks for: options, file endings, labels, settings, figures with units, and versions. */
    private static final Pattern LITERAL = Pattern.compile(
            "(?<![\\w-])--?[a-zA-Z][\\w-]*|(?<![\\w.])\\.[a-z]\\w+|\\b[A-Z][A-Z_\\d]{3,}\\b|\\w+=[\\w.:]*\\w|\\d[\\w./]*\\w|\\b\\d\\b");

    /** A description that is just a list of values, such as "corner, flange or d-d2." */
    private static final Pattern VALUES = Pattern.compile("^[a-z][\\w-]*(?: \\(default\\))?(?:, [\\w-]+)* or [\\w-]+");

    private static final List<CommandLine> COMMANDS = new ArrayList<>();

    /** The English by its key, for each file of translations. */
    private static final Map<Path, Map<String, String>> ENGLISH = new TreeMap<>();

    private final Locale locale = Locale.getDefault();

    @BeforeAll
    static void readTheCommands() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        read(new Dispatcher(nowhere, nowhere).parser());
    }

    private static void read(CommandLine command) {
        COMMANDS.add(command);
        for (HelpText text : HelpText.of(command.getCommandSpec())) {
            Path file = Path.of(
                    "bundles",
                    FrameworkUtil.getBundle(text.owner()).getSymbolicName(),
                    "src",
                    text.owner().getPackageName().replace('.', '/'),
                    HelpText.file(Language.ZH));
            ENGLISH.computeIfAbsent(file, each -> new TreeMap<>()).put(text.key(), text.english());
        }
        command.getSubcommands().values().forEach(HelpTest::read);
    }

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(locale);
    }

    @Test
    void theChineseIsInStepWithTheEnglish() throws IOException {
        Set<Path> files = new TreeSet<>(ENGLISH.keySet());
        try (Stream<Path> found = Files.walk(Folders.repository().resolve("bundles"))) {
            found.filter(file -> file.endsWith(HelpText.file(Language.ZH)))
                    .map(Folders.repository()::relativize)
                    .filter(file -> file.getName(2).toString().equals("src"))
                    .forEach(files::add);
        }
        List<String> chores = new ArrayList<>();
        for (Path file : files) {
            Map<String, String> chinese = load(file);
            ENGLISH.getOrDefault(file, Map.of()).forEach((key, english) -> {
                String translation = chinese.remove(key);
                if (translation == null || translation.codePoints().noneMatch(Character::isIdeographic)) {
                    chores.add("%s: add the line %s=<the Chinese for \"%s\">".formatted(file, key, english));
                } else {
                    literals(english)
                            .filter(literal -> !translation.contains(literal))
                            .forEach(literal -> chores.add(
                                    "%s: %s must name %s, as \"%s\" does".formatted(file, key, literal, english)));
                }
            });
            chinese.keySet().forEach(key -> chores.add("%s: remove %s, which no command has".formatted(file, key)));
        }
        assertThat(COMMANDS).hasSizeGreaterThan(100);
        assertThat(String.join("\n", chores)).isEmpty();
    }

    @Test
    void everyCommandPrintsItsChineseWithinTheWidth() {
        Locale.setDefault(Locale.SIMPLIFIED_CHINESE);
        for (CommandLine command : COMMANDS) {
            String name = command.getCommandSpec().qualifiedName();
            String help = etalon(0, (name + " --help").substring("etalon ".length()));

            assertThat(help).startsWith("用法：").contains("  " + name + " ", "显示本帮助。");
            assertThat(help.lines())
                    .as(name)
                    .allMatch(line -> line.chars().map(c -> c >= 0x3000 ? 2 : 1).sum() <= 100, "fits 100 columns")
                    .noneMatch(line -> line.matches("\\s*[，。；：、）].*"));
            assertThat(HelpText.of(command.getCommandSpec()))
                    .as("the sentences of %s", name)
                    .noneMatch(text -> text.english().endsWith(".") && help.contains(text.english()));
        }
    }

    @Test
    void helpFollowsLang() {
        Locale.setDefault(Locale.ENGLISH);
        assertThat(etalon(0, "risk --help")).startsWith("Usage: etalon risk").contains("as 2%, a share");
        assertThat(etalon(0, "risk --help --lang zh")).startsWith("用法：").contains("写成 2% 时");
        assertThat(etalon(0, "--lang=ZH -h")).contains("命令：", "退出码：", "输入有误", "新建空白校准记录。");
        Locale.setDefault(Locale.SIMPLIFIED_CHINESE);
        assertThat(etalon(0, "certificate --lang en --help")).startsWith("Usage: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            evaluate                           | 缺少必需的参数：'RECORD'
            new                                | 缺少必需的参数：'SPECIFICATION', 'RECORD'
            lab fetch 1                        | 缺少必需的选项：'--output=PATH'
            lab interval --days 1              | 缺少必需的选项：'--in-tolerance=N', '--calibrations=N'
            lab fetch                          | 缺少必需的选项和参数：'--output=PATH', 'NUMBER'
            risk --k                           | 选项 '--k' (K)：缺少值
            risk --k --json                    | 选项 '--k'：缺少值，其后却是 '--json'
            risk --jsn                         | 未知的选项：'--jsn'
            risk --jsn                         | 相近的选项：--json
            risk --jsn --zz                    | 未知的选项：'--jsn', '--zz'
            evaluat                            | 无法识别的参数：'evaluat'
            evaluat                            | 您是否想用 etalon evaluate
            evaluate a b c                     | 无法识别的参数：'b', 'c'
            risk --k 1 --k 2                   | 选项 '--k' (K)：只能给出一次
            lab interval --target x:y          | 选项 '--target'：值无效；'x:y' 不是数值
            risk --json=maybe                  | 应为 true 或 false，而不是 'maybe'
            fit a --degree 1.5                 | '1.5' 不是整数
            evaluate a --seed x                | 不是整数
            read a --set x                     | 选项 '--set' (KEY=VALUE)：值应写成 KEY=VALUE 的形式，而不是 x
            form a -o b --lang fr              | 应为 EN, ZH 之一（不区分大小写），而不是 'fr'
            lab equipment fetch a x -o b       | 参数 N（位置 1，从 0 数起）：值无效；'x' 不是整数
            lab devices --due soon             | 选项 '--due'：值无效；“soon”不是日期
            """)
    void usageErrorsAreInChinese(String arguments, String words) {
        Locale.setDefault(Locale.SIMPLIFIED_CHINESE);
        assertThat(etalon(2, arguments)).contains(words);
    }

    @Test
    void aNameThatNoFileCanHaveIsBadInput() {
        Locale.setDefault(Locale.SIMPLIFIED_CHINESE);
        assertThat(etalon(2, "lab fetch 1 -o a\0b")).contains("选项 '--output'").doesNotContain("Exception");
    }

    @Test
    void usageErrorsInEnglishArePicoclisOwn() {
        Locale.setDefault(Locale.ENGLISH);
        assertThat(etalon(2, "risk --jsn").lines())
                .containsExactly(
                        "etalon: Unknown option: '--jsn'", "Possible solutions: --json", "See \"etalon risk --help\".");
    }

    private static Stream<String> literals(String english) {
        return Stream.concat(
                LITERAL.matcher(english).results().map(MatchResult::group),
                VALUES.matcher(english)
                        .results()
                        .flatMap(values -> Stream.of(
                                values.group().replace(" (default)", "").split(", | or "))));
    }

    private static String etalon(int exitCode, String arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed);
        assertThat(new Dispatcher(writer, writer).execute(arguments.split(" ")))
                .as("%s: %s", arguments, printed)
                .isEqualTo(exitCode);
        return printed.toString();
    }

    private static Map<String, String> load(Path file) throws IOException {
        Properties properties = new Properties();
        if (Files.exists(Folders.repository().resolve(file))) {
            try (Reader reader = Files.newBufferedReader(Folders.repository().resolve(file))) {
                properties.load(reader);
            }
        }
        Map<String, String> texts = new HashMap<>();
        properties.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
        return texts;
    }
}
