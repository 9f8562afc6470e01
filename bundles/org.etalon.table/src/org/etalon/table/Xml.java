package org.etalon.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through a part of a workbook by the local names of its elements, without keeping it in memory. */
final class Xml implements AutoCloseable {
    private static final int DEEPEST = 100;

    private final InputStream in;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        this.in = in;
        this.reader = factory.createXMLStreamReader(in);
    }

    /** How many elements are open; the number to give {@link #nextWithin} for those inside the current one. */
    int depth() {
        return depth;
    }

    /** Goes to the next element, at any level, inside the one that is open at a depth; 0 is the document. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (advanceWithin(outer)) {
            if (reader.isStartElement()) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link #nextWithin}, but stops at texts and at the ends of elements too. */
    boolean advanceWithin(int outer) throws XMLStreamException {
        if (depth < outer || !reader.hasNext()) {
            return false;
        }
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST) {
            throw new XMLStreamException("nested too deeply");
        }
        return depth >= outer;
    }

    /** Passes over the rest of the current element. */
    void skip() throws XMLStreamException {
        text();
    }

    /** All the text in the rest of the current element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; advanceWithin(outer); ) {
            if (text.length() <= Limits.CELL_CHARACTERS) {
                text.append(characters());
            }
        }
        return text.toString();
    }

    /** The text that the walk stopped at; empty at a tag. */
    String characters() {
        return reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA ? reader.getText() : "";
    }

    /** The name of the element that starts here; empty anywhere else. */
    String name() {
        return reader.isStartElement() ? reader.getLocalName() : "";
    }

    /** The first attribute of a local name; empty if there is none. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean flag(String attribute, boolean otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
