package org.etalon.model.internal;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.etalon.base.Messages;
import org.etalon.model.Documents;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * EMF's reader, made to stop at the first thing that it would skip, overwrite or fetch. Left alone it loads an unknown
 * namespace as an address, follows {@code href}, and keeps what it can of a damaged file.
 */
@NonNullByDefault({})
final class StrictHandler extends SAXXMLHandler {

    private static final Messages MESSAGES = Messages.of(StrictHandler.class);

    private final Map<String, EPackage> packages;

    StrictHandler(XMLResource resource, XMLHelper helper, Map<String, EPackage> packages) {
        super(resource, helper, Map.of());
        this.packages = packages;
    }

    int line() {
        return getLineNumber();
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (elements.isEmpty()) {
            requireKnownFormat(attributes.getValue("formatVersion"), newestFormat(name, attributes));
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            String attribute = attributes.getQName(i);
            boolean prefixed = attribute.contains(":") && !attribute.startsWith("xmlns:");
            if (attribute.equals("href") || (prefixed && !attribute.endsWith(":type"))) {
                throw MESSAGES.badInput("unknownFeature", attribute);
            }
        }
        super.startElement(uri, localName, name, attributes);
    }

    /** The parser knows no namespaces, so the root's is looked up among its own attributes. */
    private int newestFormat(String root, Attributes attributes) {
        int colon = root.indexOf(':');
        EPackage known = packages.get(attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + root.substring(0, colon)));
        return known == null ? Documents.FORMAT_VERSION : Formats.newest(known);
    }

    private static void requireKnownFormat(String version, int newest) {
        if (version == null || !version.matches("[1-9]\\d{0,8}")) {
            throw MESSAGES.badInput("noVersion");
        }
        if (Integer.parseInt(version) > newest) {
            throw MESSAGES.badInput("newer", version, newest);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        String stray = new String(characters, start, length);
        if (!stray.isBlank()) {
            throw MESSAGES.badInput("strayText", stray.strip());
        }
    }

    @Override
    protected EPackage getPackageForURI(String uri) {
        EPackage known = packages.get(uri);
        if (known == null) {
            throw MESSAGES.badInput("unknownNamespace", uri);
        }
        return known;
    }

    @Override
    protected void setFeatureValue(EObject object, EStructuralFeature feature, Object value, int position) {
        if (feature instanceof EReference && !feature.isMany() && object.eIsSet(feature)) {
            throw MESSAGES.badInput("repeated", feature.getName());
        }
        super.setFeatureValue(object, feature, value, position);
    }

    @Override
    protected void setValueFromId(EObject object, EReference reference, String ids) {
        throw MESSAGES.badInput("unknownFeature", reference.getName());
    }

    @Override
    public void error(XMIException problem) {
        throw switch (problem) {
            case FeatureNotFoundException unknown -> MESSAGES.badInput("unknownFeature", unknown.getName());
            case ClassNotFoundException unknown -> MESSAGES.badInput("unknownType", unknown.getName());
            case IllegalValueException illegal ->
                MESSAGES.badInput(
                        "illegalValue",
                        illegal.getFeature().getName(),
                        illegal.getValue() instanceof EObject object
                                ? object.eClass().getName()
                                : illegal.getValue(),
                        illegal.getFeature().getEType().getName());
            default -> MESSAGES.badInput("damaged", problem.getMessage());
        };
    }
}
