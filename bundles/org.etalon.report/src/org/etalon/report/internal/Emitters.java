package org.etalon.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.birt.report.engine.api.DocxRenderOption;
import org.eclipse.birt.report.engine.api.HTMLImageHandler;
import org.eclipse.birt.report.engine.api.IImage;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.RenderOption;
import org.eclipse.birt.report.engine.api.script.IReportContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.report.Format;
import org.etalon.report.Markup;
import org.openpdf.text.pdf.PRStream;
import org.openpdf.text.pdf.PdfDictionary;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.PdfStamper;

/** What each format needs, before and after BIRT writes it, to be one self-contained file. */
final class Emitters {

    /** Centres the text on a screen, prints it on A4, and wraps what BIRT would cut off. */
    private static final String PAGE_STYLE =
            "<style>@page{size:A4;margin:12mm 17mm}body{width:175mm;margin:10mm auto!important}"
                    + "td,div,table{overflow:visible!important;overflow-wrap:break-word}</style>";

    /** In a font's map to Unicode: the minus sign, the Greek question mark, radicals and compatibility ideographs. */
    private static final Pattern LOOK_ALIKE =
            Pattern.compile("(?mi)(?<=[0-9a-f]{4}><[0-9a-f]{4}>)<(2212|037e|2f[0-9a-d].|f[9a]..)>$");

    private Emitters() {}

    static RenderOption options(Format format, OutputStream out) {
        RenderOption options = new RenderOption();
        options.setOutputFormat(format.extension());
        options.setOutputStream(out);
        switch (format) {
            case PDF -> {
                options.setOption(IPDFRenderOption.PAGE_OVERFLOW, IPDFRenderOption.OUTPUT_TO_MULTIPLE_PAGES);
                // A word that is wider than its cell, such as a long serial number, would be cut off.
                options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
            }
            // Otherwise symbols become web pages within the file, which only Word shows.
            case DOCX -> options.setOption(DocxRenderOption.OPTION_EMBED_HTML, false);
            case HTML -> options.setImageHandler(new InlineImages());
        }
        return options;
    }

    static byte[] finish(byte[] file, Format format, Template template, String title, Language language) {
        return switch (format) {
            case PDF -> finishPdf(file, template, title);
            case DOCX -> Docx.mend(file);
            case HTML ->
                new String(file, StandardCharsets.UTF_8)
                        .replaceFirst(
                                "<html[^>]*>",
                                "<html lang=\"" + language.locale().toLanguageTag() + "\">")
                        .replaceFirst(
                                "(?s)(<title>.*?</title>\\s*)?</head>",
                                Matcher.quoteReplacement(
                                        "<title>" + Markup.join(Text.of(title)).html(language) + "</title>" + PAGE_STYLE
                                                + "</head>"))
                        .getBytes(StandardCharsets.UTF_8);
        };
    }

    /** For a character that no font has, BIRT prints a question mark in a font that it does not embed. */
    static byte[] finishPdf(byte[] file, Template template, String title) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfReader reader = new PdfReader(file)) {
            for (int i = 0; i < reader.getXrefSize(); i++) {
                if (reader.getPdfObject(i) instanceof PdfDictionary font
                        && PdfName.TYPE1.equals(font.get(PdfName.SUBTYPE))
                        && !font.contains(PdfName.FONTDESCRIPTOR)) {
                    throw template.fault(Messages.of(Emitters.class).text("notEmbedded", FontFiles.userFolder()), null);
                }
            }
            mendCopiedText(reader);
            PdfStamper stamper = new PdfStamper(reader, out);
            stamper.setInfoDictionary(Map.of("Title", title, "Creator", "Etalon", "Subject", ""));
            stamper.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /**
     * Mends what searching and copying find. A number is set with a true minus sign, but must still be a number in a
     * spreadsheet; and for a glyph that two characters share, the library names the rarer, as with 量 and U+F97E.
     */
    private static void mendCopiedText(PdfReader reader) throws IOException {
        for (int i = 0; i < reader.getXrefSize(); i++) {
            if (reader.getPdfObject(i) instanceof PdfDictionary font
                    && font.getAsStream(PdfName.TOUNICODE) instanceof PRStream map) {
                map.setData(LOOK_ALIKE
                        .matcher(new String(PdfReader.getStreamBytes(map), StandardCharsets.ISO_8859_1))
                        .replaceAll(target -> "<"
                                + HexFormat.of()
                                        .formatHex(usual((char) HexFormat.fromHexDigits(target.group(1)))
                                                .getBytes(StandardCharsets.UTF_16BE))
                                + ">")
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    private static String usual(char character) {
        return character == '−' ? "-" : Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKC);
    }

    @NonNullByDefault({})
    private static final class InlineImages extends HTMLImageHandler {

        @Override
        public String onCustomImage(IImage image, IReportContext context) {
            byte[] bytes = image.getImageData();
            return bytes == null || bytes.length == 0
                    ? ""
                    : "data:image/" + (bytes[0] == (byte) 0xFF ? "jpeg" : "png") + ";base64,"
                            + Base64.getEncoder().encodeToString(bytes);
        }

        @Override
        public String onDesignImage(IImage image, IReportContext context) {
            return onCustomImage(image, context);
        }

        @Override
        public String onFileImage(IImage image, IReportContext context) {
            return onCustomImage(image, context);
        }
    }
}
