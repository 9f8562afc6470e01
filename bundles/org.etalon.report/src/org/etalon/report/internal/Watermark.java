package org.etalon.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.report.Format;
import org.etalon.report.Markup;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfGState;
import org.openpdf.text.pdf.PdfReader;
import org.openpdf.text.pdf.PdfStamper;

/** Writes a word across every page of a finished file, so that no design can leave it out. */
public final class Watermark {

    private static final float SIZE = 110;

    private static final String HTML = """
            <div id="watermark" style="position:fixed;top:40%%;left:0;width:100%%;text-align:center;font:bold 110pt Arial,sans-serif;\
            color:#000;opacity:0.08;transform:rotate(-45deg);pointer-events:none">%s</div></body>""";

    private static final String DOCX = """
            <w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/></w:pPr><w:r><w:pict xmlns:v="urn:schemas-microsoft-com:vml" \
            xmlns:o="urn:schemas-microsoft-com:office:office"><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" \
            path="m0,0l21600,0m0,21600l21600,21600e"><v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>\
            <v:shape id="PowerPlusWaterMarkObject" type="#_x0000_t136" fillcolor="silver" stroked="f" style="position:absolute;\
            width:360pt;height:120pt;rotation:315;z-index:-1;mso-position-horizontal:center;mso-position-horizontal-relative:margin;\
            mso-position-vertical:center;mso-position-vertical-relative:margin"><v:fill opacity=".35"/>\
            <v:textpath style="font-family:Arial;font-size:1pt" string="%s"/></v:shape></w:pict></w:r></w:p></w:hdr>""";

    private Watermark() {}

    public static byte[] add(byte[] file, Format format, String word) {
        String escaped = Markup.join(Text.of(word.replace('\n', ' '))).html(Language.EN);
        try {
            return switch (format) {
                case PDF -> pdf(file, word);
                case DOCX -> Docx.edit(file, "header\\d*", xml -> xml.replace("</w:hdr>", DOCX.formatted(escaped)));
                case HTML ->
                    new String(file, StandardCharsets.UTF_8)
                            .replace("</body>", HTML.formatted(escaped))
                            .getBytes(StandardCharsets.UTF_8);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] pdf(byte[] file, String word) throws IOException {
        PdfLine line = new PdfLine(word, Messages.of(Watermark.class).text("watermark"));
        float slant = (float) Math.sqrt(0.5);
        PdfGState faint = new PdfGState();
        faint.setFillOpacity(0.08f);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfReader reader = new PdfReader(file)) {
            PdfStamper stamper = new PdfStamper(reader, out);
            for (int number = 1; number <= reader.getNumberOfPages(); number++) {
                Rectangle size = reader.getPageSizeWithRotation(number);
                PdfContentByte page = stamper.getOverContent(number);
                page.saveState();
                page.setGState(faint);
                page.concatCTM(slant, slant, -slant, slant, size.getWidth() / 2, size.getHeight() / 2);
                // Without text of its own, the word does not get between the figures of a table that is copied.
                page.setLiteral("/Span <</ActualText ()>> BDC\n");
                line.draw(page, -line.width(SIZE) / 2, -SIZE / 3, SIZE);
                page.setLiteral("EMC\n");
                page.restoreState();
            }
            stamper.close();
        }
        return out.toByteArray();
    }
}
