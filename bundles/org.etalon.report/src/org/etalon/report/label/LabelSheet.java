package org.etalon.report.label;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.report.internal.PdfLine;
import org.openpdf.text.Document;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.PdfContentByte;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfWriter;

/** Draws labels: a coloured band with the title, the facts, and a QR code. Lengths are in points. */
public final class LabelSheet {

    private static final Messages MESSAGES = Messages.of(LabelSheet.class);
    private static final float POINTS_PER_MILLIMETRE = 72 / 25.4f;
    private static final float LEAST_SIZE = 4;
    private static final float BAND_SHARE = 0.24f;
    private static final int LINES = 6;

    /** Thermal printers have 8 dots a millimetre, and a module of the code needs two. */
    private static final float LEAST_MODULE = 0.25f * POINTS_PER_MILLIMETRE;

    private final PdfContentByte page;
    private final Language language;
    private final float width;
    private final float height;

    private LabelSheet(PdfContentByte page, LabelStock stock, Language language) {
        this.page = page;
        this.language = language;
        this.width = points(stock.width() - 2 * stock.margin());
        this.height = points(stock.height() - 2 * stock.margin());
    }

    /**
     * A PDF with a label for each of a laboratory's certificates.
     *
     * @throws BadInputException if a number is unknown or replaced, or a label is too small for what it must say
     */
    public static byte[] pdf(List<String> numbers, Path laboratory, LabelStock stock, Language language) {
        List<DeviceLabel> labels = numbers.stream()
                .map(number -> DeviceLabel.of(number, laboratory))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Document document = new Document(new Rectangle(points(stock.pageWidth()), points(stock.pageHeight())));
        PdfWriter writer = PdfWriter.getInstance(document, out);
        // A viewer that shrinks pages to fit would miss the stock.
        writer.addViewerPreference(PdfName.PRINTSCALING, PdfName.NONE);
        document.open();
        for (int i = 0; i < labels.size(); i++) {
            int place = (stock.skipped() + i) % stock.perPage();
            if (i > 0 && place == 0) {
                document.newPage();
            }
            PdfContentByte page = writer.getDirectContent();
            page.saveState();
            page.concatCTM(
                    1,
                    0,
                    0,
                    1,
                    points(stock.left(place) + stock.margin()),
                    points(stock.bottom(place) + stock.margin()));
            new LabelSheet(page, stock, language).draw(labels.get(i));
            page.restoreState();
        }
        document.close();
        return PdfLine.finish(out.toByteArray(), MESSAGES.text("title").in(language));
    }

    private static float points(double millimetres) {
        return (float) millimetres * POINTS_PER_MILLIMETRE;
    }

    private void draw(DeviceLabel label) {
        float band = BAND_SHARE * height;
        page.setColorFill(new Color(label.kind().colour()));
        page.rectangle(0, height - band, width, band);
        page.fill();
        page.setColorFill(Color.WHITE);
        PdfLine title = new PdfLine(label.kind().title().in(language), label.number());
        float titleSize = Math.min(0.66f * band, 0.95f * width / title.width(1));
        title.draw(page, (width - title.width(titleSize)) / 2, height - band / 2 - 0.35f * titleSize, titleSize);
        page.setColorFill(Color.BLACK);
        float step = (height - band) / (LINES + 0.3f);
        float side = Math.min((LINES - 1) * step, 0.32f * width);
        float y = height - band - 1.1f * step;
        shortened(label.device(), label, width, y, step);
        for (Text fact : label.facts()) {
            y -= step;
            PdfLine line = new PdfLine(fact.in(language), label.number());
            float size = Math.min(0.82f * step, (width - side) / line.width(1));
            if (size < LEAST_SIZE && size < 0.82f * step) {
                throw MESSAGES.badInput("tooSmall", label.number(), fact.in(language));
            }
            line.draw(page, 0, y, size);
        }
        shortened(label.laboratory().in(language), label, width - side, 0.2f * step, step);
        code(label, side);
    }

    /** A name shrinks a little to fit, and then loses its end. */
    private void shortened(String name, DeviceLabel label, float room, float y, float step) {
        int[] characters = name.codePoints().limit(200).toArray();
        float least = Math.min(0.82f * step, Math.max(LEAST_SIZE, 0.6f * step));
        PdfLine line = new PdfLine(name, label.number());
        for (int kept = characters.length - 1; kept > 0 && line.width(least) > room; kept--) {
            line = new PdfLine(new String(characters, 0, kept) + "…", label.number());
        }
        line.draw(page, 0, y, Math.min(0.82f * step, room / line.width(1)));
    }

    /** In the lower right corner. The label's margin, and two modules on the inner sides, are its quiet zone. */
    private void code(DeviceLabel label, float side) {
        ByteMatrix modules;
        try {
            // Some scanners type the mark of the character set too, so plain text has none.
            boolean plain = StandardCharsets.US_ASCII.newEncoder().canEncode(label.code());
            modules = Encoder.encode(
                            label.code(),
                            ErrorCorrectionLevel.M,
                            plain ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
        } catch (WriterException e) {
            throw new BadInputException(MESSAGES.text("tooSmall", label.number(), label.code()), e);
        }
        int count = modules.getWidth();
        float module = side / (count + 2);
        if (module < LEAST_MODULE) {
            throw MESSAGES.badInput("tooSmall", label.number(), label.code());
        }
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < count; column++) {
                if (modules.get(column, row) == 1) {
                    page.rectangle(width - (count - column) * module, (count - 1 - row) * module, module, module);
                }
            }
        }
        page.fill();
    }
}
