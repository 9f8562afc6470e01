package org.etalon.report;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.report.internal.Engine;
import org.etalon.report.internal.Template;
import org.etalon.report.internal.Watermark;
import org.etalon.report.register.Registers;

/**
 * A BIRT design with its data, ready to print. Reports may be rendered on any thread; they take turns.
 *
 * <p>The design reads the data as {@code doc.NAME}. A value is a {@link String}, {@link Text}, {@link Markup},
 * {@link java.math.BigDecimal}, {@link Integer}, {@link Boolean}, {@link java.time.LocalDate}, {@link Chart}, the bytes
 * of a picture, or a {@link Map}, {@link java.util.List}, {@link java.util.Optional} or
 * {@link java.util.function.Supplier} of these. A {@code double} is refused, since what is printed must have been rounded.
 * {@code doc.title} becomes the file's title.
 */
public final class Report {

    private final Template template;
    private final Map<String, ?> data;
    private final Language language;
    private final @Nullable Text watermark;
    private final byte @Nullable [] frozen;

    private Report(
            Template template,
            Map<String, ?> data,
            Language language,
            @Nullable Text watermark,
            byte @Nullable [] frozen) {
        this.template = template;
        this.data = data;
        this.language = language;
        this.watermark = watermark;
        this.frozen = frozen;
    }

    /** A design finds its {@code messages.properties} and libraries beside itself, or else among Etalon's own. */
    public static Report of(URL design, Map<String, ?> data, Language language) {
        return new Report(new Template(design, List.of(), List.of(), List.of()), data, language, null, null);
    }

    /** The same report, with the files in a folder, which need not exist, in place of those that the design uses. */
    public Report preferring(Path folder) {
        return new Report(template.preferring(folder), data, language, watermark, frozen);
    }

    /** The same report, which looks beside another design for the files that its own lacks. */
    public Report borrowingFrom(URL design) {
        return new Report(template.borrowingFrom(design), data, language, watermark, frozen);
    }

    /** The same report with a word across every page, whatever the design says. */
    public Report watermarked(Text word) {
        return new Report(template, data, language, word, frozen);
    }

    /** The same report, whose design takes the words under {@code KEY@variant} for those under {@code KEY}. */
    public Report worded(String variant) {
        return new Report(template.worded(variant), data, language, watermark, frozen);
    }

    /** The same report, whose PDF is not printed again but is this file. */
    public Report frozenAs(byte[] pdf) {
        return new Report(template, data, language, watermark, pdf.clone());
    }

    /**
     * The whole file.
     *
     * @throws org.etalon.base.BadInputException if the design is faulty, or no font has a character that a PDF needs
     */
    public byte[] render(Format format) {
        byte[] original = frozen;
        if (original != null && format == Format.PDF) {
            return original.clone();
        }
        byte[] file = Engine.render(template, data, language, format);
        Text word = watermark;
        return word == null ? file : Watermark.add(file, format, word.in(language));
    }

    /** Writes the format that the file's extension names, anywhere but among issued certificates. On failure the file is as it was. */
    public void write(Path file) {
        Registers.write(file, render(Format.of(file)));
    }

    /** Starts the report engine in the background, so that the first report comes sooner. Optional. */
    public static void prepare() {
        Engine.prepare();
    }
}
