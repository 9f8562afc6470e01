package org.etalon.report.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.eclipse.birt.report.model.api.DesignElementHandle;
import org.eclipse.birt.report.model.api.Expression;
import org.eclipse.birt.report.model.api.ExpressionHandle;
import org.eclipse.birt.report.model.api.ExpressionType;
import org.eclipse.birt.report.model.api.ImageHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.birt.report.model.elements.interfaces.IImageItemModel;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.mozilla.javascript.ScriptRuntime;

/** The pictures that a design names. Left to BIRT, one that is not found becomes a remark on the printed page. */
final class Pictures {

    /** The function by which a design's expressions read a picture's file. */
    static final String FUNCTION = "picture";

    private static final Messages MESSAGES = Messages.of(Pictures.class);

    private Pictures() {}

    /** Makes every image in an element that names a file read it through {@link #FUNCTION}. */
    static void redirect(Template template, DesignElementHandle element) throws SemanticException {
        if (element instanceof ImageHandle image) {
            redirect(template, image);
        }
        for (int slot = 0; slot < element.getDefn().getSlotCount(); slot++) {
            for (Object child : element.getSlot(slot).getContents()) {
                redirect(template, (DesignElementHandle) child);
            }
        }
    }

    private static void redirect(Template template, ImageHandle image) throws SemanticException {
        String source = image.getSource();
        if (DesignChoiceConstants.IMAGE_REF_TYPE_EMBED.equals(source) && image.getEmbeddedImage() == null) {
            throw missing(template, String.valueOf(image.getImageName()));
        }
        if (DesignChoiceConstants.IMAGE_REF_TYPE_FILE.equals(source)
                || DesignChoiceConstants.IMAGE_REF_TYPE_URL.equals(source)) {
            ExpressionHandle uri = image.getExpressionProperty(IImageItemModel.URI_PROP);
            String name = String.valueOf(uri.getStringExpression());
            // Designs that are written by hand often leave out the quotation marks.
            boolean literal = ExpressionType.CONSTANT.equals(uri.getType())
                    || name.matches("(?i)[^\"'+(]*\\.(png|jpe?g|gif|bmp|svg)");
            image.setSource(DesignChoiceConstants.IMAGE_REF_TYPE_EXPR);
            image.setExpressionProperty(
                    IImageItemModel.VALUE_EXPR_PROP,
                    new Expression(
                            FUNCTION + "("
                                    + (literal
                                            ? '"' + ScriptRuntime.escapeString(name) + '"'
                                            : name.replaceFirst(";\\s*$", ""))
                                    + ")",
                            ExpressionType.JAVASCRIPT));
        }
    }

    /** A picture beside the design, or at an absolute path. An address on a network is never opened. */
    static Optional<URL> find(Template template, String name) {
        try {
            Path file = name.startsWith("file:/") ? Path.of(URI.create(name.replace(" ", "%20"))) : Path.of(name);
            if (file.isAbsolute()) {
                return Optional.of(file).filter(Files::isRegularFile).map(Template::url);
            }
            return template.find(name.replace('\\', '/')).stream().findFirst();
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    static byte[] read(Template template, String name) {
        URL file = find(template, name).orElseThrow(() -> missing(template, name));
        try (InputStream in = file.openStream()) {
            return printable(in.readAllBytes())
                    .orElseThrow(() -> template.fault(MESSAGES.text("badPicture", name), null));
        } catch (IOException e) {
            throw template.fault(MESSAGES.text("badPicture", name), e);
        }
    }

    /** Every format takes JPEG and PNG. */
    private static Optional<byte[]> printable(byte[] file) throws IOException {
        Canvas.withoutDisplay();
        BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        return image == null ? Optional.empty() : Optional.of(file[0] == (byte) 0xFF ? file : Canvas.png(image));
    }

    static BadInputException missing(Template template, String name) {
        return template.fault(MESSAGES.text("noPicture", name), null);
    }
}
