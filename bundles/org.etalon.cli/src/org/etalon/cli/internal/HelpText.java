package org.etalon.cli.internal;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import picocli.CommandLine.Model;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * One passage of a command's help. Its English is in an annotation, and its translation in a file beside the class that
 * bears the annotation, so a mixin is translated once for all the commands that use it.
 *
 * @param part what follows the class's name in the key, such as {@code .--json}; empty for a command's description
 * @param target puts other words in its place, in picocli's notation
 */
public record HelpText(Class<?> owner, String part, String english, Consumer<String> target) {

    /** The passages of one command, without those of its subcommands. */
    public static List<HelpText> of(CommandSpec command) {
        List<HelpText> texts = new ArrayList<>();
        Class<?> type = owner(command.userObject());
        UsageMessageSpec usage = command.usageMessage();
        texts.add(new HelpText(type, "", lines(usage.description()), usage::description));
        texts.add(new HelpText(type, ".header", lines(usage.header()), usage::header));
        texts.add(new HelpText(type, ".footer", lines(usage.footer()), words -> usage.footer("", words)));
        usage.exitCodeList()
                .forEach((code, meaning) -> texts.add(new HelpText(type, ".exit." + code, meaning, words -> {
                    Map<String, String> codes = new LinkedHashMap<>(usage.exitCodeList());
                    codes.put(code, words);
                    usage.exitCodeList(codes);
                })));
        for (ArgSpec argument : command.args()) {
            texts.add(new HelpText(
                    argument.userObject() instanceof Member member ? member.getDeclaringClass() : type,
                    "." + (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel()),
                    lines(argument.description()),
                    words -> argument.messages(new Description(command, words))));
        }
        texts.removeIf(text -> text.english.isBlank());
        return texts;
    }

    /** The name of the file, in the package of the owner. */
    public static String file(Language language) {
        return "help_" + language.code() + ".properties";
    }

    /** Such as {@code OrderCommands.Receive.--customer}. */
    public String key() {
        String name = owner.getName();
        return name.substring(name.lastIndexOf('.') + 1).replace('$', '.') + part;
    }

    /** Translators write plain text, and picocli takes a format. */
    void replaceWith(String translation) {
        target.accept(translation.replace("%", "%%").replace("\n", "%n"));
    }

    private static Class<?> owner(@Nullable Object command) {
        return command == null ? Object.class : command.getClass();
    }

    private static String lines(String[] lines) {
        return String.join("\n", lines).replace("%n", "\n").strip();
    }

    /** An option's description cannot be set, but picocli asks the option's messages for it first. */
    private static final class Description extends Model.Messages {

        private final String words;

        Description(CommandSpec command, String words) {
            super(command, (ResourceBundle) null);
            this.words = words;
        }

        @Override
        public String[] getStringArray(@Nullable String key, String @Nullable [] otherwise) {
            return new String[] {words};
        }
    }
}
