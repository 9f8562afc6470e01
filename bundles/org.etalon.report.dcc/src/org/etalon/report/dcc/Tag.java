package org.etalon.report.dcc;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * An element of a certificate that is being written. A name is the DCC's unless it begins with {@code si:}.
 *
 * @param otherUnits the definitions of the units outside the SI that the whole certificate has used so far, by name
 */
record Tag(Element element, Map<String, String> otherUnits) {

    static final String DCC = "https://ptb.de/dcc";
    static final String SI = "https://ptb.de/si";

    private static final List<String> NAMES = List.of("name", "further", "referral");
    private static final String XMLNS = "http://www.w3.org/2000/xmlns/";
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]");

    static Tag certificate(String version) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Element root = document.createElementNS(DCC, "dcc:digitalCalibrationCertificate");
            root.setAttributeNS(XMLNS, "xmlns:si", SI);
            root.setAttributeNS(
                    "http://www.w3.org/2001/XMLSchema-instance",
                    "xsi:schemaLocation",
                    DCC + " " + DCC + "/v" + version + "/dcc.xsd");
            root.setAttribute("schemaVersion", version);
            document.appendChild(root);
            return new Tag(root, new TreeMap<>());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean isBlank(@Nullable String text) {
        return text == null || clean(text).isEmpty();
    }

    private static String clean(String text) {
        return NOT_XML.matcher(text).replaceAll(" ").strip();
    }

    /** Adds a child, and gives it. */
    Tag add(String name) {
        Element child = name.startsWith("si:")
                ? element.getOwnerDocument().createElementNS(SI, name)
                : element.getOwnerDocument().createElementNS(DCC, "dcc:" + name);
        element.appendChild(child);
        return new Tag(child, otherUnits);
    }

    Tag refType(String type) {
        if (!type.isEmpty()) {
            element.setAttribute("refType", type);
        }
        return this;
    }

    /** Adds a child that holds a value, unless that is absent or blank. */
    Tag with(String name, @Nullable Object value) {
        if (value != null && !isBlank(value.toString())) {
            add(name).element.setTextContent(clean(value.toString()));
        }
        return this;
    }

    /** Adds a child that holds words in every language. A name that is the same in all is given once. */
    Tag words(String name, Text words) {
        Tag holder = add(name);
        boolean same = NAMES.contains(name)
                && Stream.of(Language.values()).map(words::in).distinct().count() == 1;
        for (Language language : same ? new Language[] {Language.EN} : Language.values()) {
            Element content = holder.add("content").element;
            content.setTextContent(clean(words.in(language)));
            if (!same) {
                content.setAttribute("lang", language.code());
            }
        }
        return this;
    }

    /** As {@link #words}, but nothing for none. */
    Tag anyWords(String name, Text words) {
        return isBlank(words.in(Language.EN)) ? this : words(name, words);
    }

    byte[] document() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(StandardCharsets.UTF_8));
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            writer.setOutputProperty(OutputKeys.INDENT, "yes");
            writer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            writer.transform(new DOMSource(element), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
        return out.toByteArray();
    }
}
