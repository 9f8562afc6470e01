package org.etalon.report.internal;

import java.text.Normalizer;
import org.openpdf.text.pdf.PdfContentByte;

/** One line of text that is drawn straight into a PDF, each character in a font that has it. */
public final class PdfLine {

    private final String text;

    /** @throws BadInputException if no font has one of its characters */
    public PdfLine(String text, Object place) {
        this.text = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\p{Cc}", " ")
                .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "");
        Fonts.get().require(this.text, place);
    }

    /** In points. */
    public float width(float size) {
        return (float) text.codePoints()
                .mapToDouble(
                        character -> Fonts.get().font(character).getWidthPoint(Character.toString(character), size))
                .sum();
    }

    /** Draws it from the left end of its baseline. */
    public void draw(PdfContentByte page, float x, float y, float size) {
        // Substitution would read the font again, with a library that logs to the terminal.
        page.getPdfDocument().setGlyphSubstitutionEnabled(false);
        page.beginText();
        page.setTextMatrix(x, y);
        text.codePoints().forEach(character -> {
            page.setFontAndSize(Fonts.get().font(character), size);
            page.showText(Character.toString(character));
        });
        page.endText();
    }

    /** The finished file, with its characters named as searching and copying expect. */
    public static byte[] finish(byte[] pdf, String title) {
        return Emitters.finishPdf(pdf, Template.common(), title);
    }
}
