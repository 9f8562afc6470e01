package org.etalon.report.stationery;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.report.internal.Template;
import org.etalon.report.register.Registers;

/** A laboratory's own wording of the standard sentences, in one language. It is kept in its templates' file of words. */
public record Sentences(Path laboratory, Language language) {

    /** The keys of the sentences that laboratories usually word themselves. */
    public static final List<String> KEYS = List.of(
            "traceability",
            "noPartialCopy",
            "sealedOnly",
            "thisDeviceOnly",
            "furtherNote",
            "noPartialCopy@verification",
            "sealedOnly@verification",
            "thisDeviceOnly@verification",
            "furtherNote@verification");

    /** The sentence as it is now printed. */
    public String get(String key) {
        return Template.common()
                .preferring(LaboratorySettings.templates(laboratory))
                .words(language)
                .getProperty(key, "");
    }

    /** Words a sentence anew; with a blank, as Etalon does. The file's other lines stay as they are. */
    public void set(String key, String sentence) {
        Path file = LaboratorySettings.templates(laboratory).resolve(Template.wordsFile(language));
        try {
            String old = Files.exists(file) ? Files.readString(file).replace("\uFEFF", "") : "";
            String others = old.replaceAll("(?m)^[ \\t]*" + Pattern.quote(key) + "[ \\t]*[=:](?:.*\\\\\\R)*.*\\R?", "");
            StringWriter own = new StringWriter();
            if (!sentence.isBlank()) {
                Properties one = new Properties();
                one.setProperty(key, sentence.strip());
                one.store(own, null);
            }
            String text = others
                    + (others.isEmpty() || others.endsWith("\n") ? "" : "\n")
                    + own.toString().replaceFirst("^#.*\\R", "");
            Stationery.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        Registers.templatesCopied(laboratory, List.of(file));
    }
}
