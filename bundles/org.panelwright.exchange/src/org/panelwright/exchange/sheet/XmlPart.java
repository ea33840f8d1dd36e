package org.panelwright.exchange.sheet;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one part of an xlsx file. Namespaces are ignored, so the strict form reads as the usual one. */
final class XmlPart {
    private static final int DEEPEST = 64;

    private final XMLStreamReader reader;
    private int depth;

    XmlPart(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (text.contains("<!DOCTYPE")) {
            throw new XMLStreamException("a workbook has no document type");
        }
        reader = factory.createXMLStreamReader(new StringReader(text));
    }

    /** How deep the current element lies; the root is at 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere inside the one at {@code parentDepth}; false at that one's end. */
    boolean nextIn(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw new XMLStreamException("elements nest too deeply");
                }
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    /** Moves to the next element of this name inside the one at {@code parentDepth}. */
    boolean nextIn(int parentDepth, String name) throws XMLStreamException {
        while (nextIn(parentDepth)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty text when the element does not have it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** Reads the current element to its end. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** Reads a string that may be split into styled runs, leaving out the phonetic hints that Japanese Excel adds. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        boolean hint = false;
        while (nextIn(own)) {
            hint = depth == own + 1 ? is("rPh") : hint;
            if (is("t") && !hint) {
                text.append(text());
            }
        }
        return text.toString();
    }
}
