package org.etalon.model.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.method.MethodPackage;
import org.etalon.model.procedure.ProcedurePackage;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Carries one document to or from XML. */
public final class DocumentResource extends XMLResourceImpl {

    private static final Messages MESSAGES = Messages.of(DocumentResource.class);

    private final Map<String, EPackage> packages = new HashMap<>();

    public DocumentResource(EPackage... others) {
        super(URI.createURI("document"));
        List.of(
                        CommonPackage.eINSTANCE,
                        BudgetPackage.eINSTANCE,
                        ProcedurePackage.eINSTANCE,
                        CalibrationPackage.eINSTANCE,
                        MethodPackage.eINSTANCE,
                        EvidencePackage.eINSTANCE)
                .forEach(known -> packages.put(known.getNsURI(), known));
        List.of(others).forEach(known -> packages.put(known.getNsURI(), known));
    }

    public EObject read(InputStream in, String name) throws IOException {
        StrictHandler handler = new StrictHandler(this, createXMLHelper(), packages);
        try {
            parser().parse(source(in), handler);
        } catch (SAXParseException e) {
            String cause = e.getCause() instanceof CharConversionException ? "encoding" : "damaged";
            throw MESSAGES.badInput(cause, e.getMessage()).at(MESSAGES.text("line", name, e.getLineNumber()));
        } catch (BadInputException e) {
            throw e.at(MESSAGES.text("line", name, handler.line()));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return getContents().removeFirst();
    }

    /** An editor that saves as UTF-16 writes the byte-order mark, but leaves the declaration saying UTF-8. */
    private static InputSource source(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(2);
        int mark = bytes.read() << 8 | bytes.read();
        bytes.reset();
        return mark == 0xFEFF || mark == 0xFFFE
                ? new InputSource(new InputStreamReader(bytes, StandardCharsets.UTF_16.newDecoder()))
                : new InputSource(bytes);
    }

    private static SAXParser parser() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("jdk.xml.maxElementDepth", "100");
        // Newer JDKs count every &amp; towards these; without a document type there are no other entities.
        parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        return parser;
    }

    public byte[] write(EObject root) {
        requireStorable(root);
        root.eAllContents().forEachRemaining(DocumentResource::requireStorable);
        getContents().add(root);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            save(out, Map.of(OPTION_ENCODING, "UTF-8", OPTION_LINE_DELIMITER, "\n", OPTION_LINE_WIDTH, 100));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** XML 1.0 has no way to write most control characters, and a file that held one would not open again. */
    private static void requireStorable(EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eGet(attribute) instanceof String text) {
                text.codePoints().filter(c -> !isXmlCharacter(c)).findFirst().ifPresent(c -> {
                    throw MESSAGES.badInput(
                            "unstorable", object.eClass().getName(), attribute.getName(), "U+%04X".formatted(c));
                });
            }
        }
    }

    private static boolean isXmlCharacter(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xD800)
                || (c >= 0xE000 && c <= 0xFFFD)
                || c > 0xFFFF;
    }
}
