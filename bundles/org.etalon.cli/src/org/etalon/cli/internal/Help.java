package org.etalon.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Prints a command's help in one language. What has no translation stays in English. */
final class Help {

    private static final Messages MESSAGES = Messages.of(Help.class);

    /** The columns that picocli needs, and those beyond which a line is hard to read. */
    private static final int NARROWEST = 55;

    private static final int WIDEST = 100;

    private final Language language;
    private final Map<Package, Properties> translations = new HashMap<>();

    /** Help in the language that {@code --lang} names among the arguments, or else in the user's. */
    Help(List<String> arguments) {
        String line = " " + String.join(" ", arguments).replace("--lang=", "--lang ") + " ";
        language = Stream.of(Language.values())
                .filter(named -> line.toLowerCase(Locale.ROOT).contains(" --lang " + named.code() + " "))
                .findFirst()
                .orElseGet(Language::current);
    }

    void print(CommandLine command, PrintWriter out) throws IOException {
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        if (language != Language.EN) {
            translate(command);
            for (CommandLine listed : command.getSubcommands().values()) {
                translate(listed);
            }
            // On a line of its own, since picocli counts a wide character of this heading as one column.
            usage.synopsisHeading(MESSAGES.text("help.usage").in(language) + "%n  ");
            usage.commandListHeading(MESSAGES.text("help.commands").in(language) + "%n");
            if (!usage.exitCodeList().isEmpty()) {
                usage.exitCodeListHeading("%n" + MESSAGES.text("help.exitCodes").in(language) + "%n");
            }
        }
        usage.width(Math.clamp(columns(), NARROWEST, WIDEST));
        command.usage(out);
    }

    private void translate(CommandLine command) throws IOException {
        for (HelpText text : HelpText.of(command.getCommandSpec())) {
            String translation = translations(text.owner()).getProperty(text.key());
            if (translation != null) {
                text.replaceWith(translation);
            }
        }
    }

    private Properties translations(Class<?> owner) throws IOException {
        Properties properties = translations.get(owner.getPackage());
        if (properties == null) {
            properties = new Properties();
            try (InputStream in = owner.getResourceAsStream(HelpText.file(language))) {
                if (in != null) {
                    properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                }
            }
            translations.put(owner.getPackage(), properties);
        }
        return properties;
    }

    /** What COLUMNS says, or else the terminal. A file or a pipe has no width. */
    private static int columns() {
        String given = System.getenv("COLUMNS");
        if (given != null && given.matches("\\d{1,4}")) {
            return Integer.parseInt(given);
        }
        return System.console() == null
                ? WIDEST
                : new UsageMessageSpec().width(WIDEST).autoWidth(true).width();
    }
}
