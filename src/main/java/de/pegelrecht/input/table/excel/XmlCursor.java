package de.pegelrecht.input.table.excel;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import de.pegelrecht.input.table.row.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through one XML part of a workbook. Namespaces are ignored, since strict workbooks have their own. */
final class XmlCursor implements AutoCloseable {
    private static final XMLInputFactory FACTORY = factory();
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Closeable stream;
    private final XMLStreamReader reader;

    XmlCursor(InputStream stream) throws XMLStreamException {
        this.stream = stream;
        reader = FACTORY.createXMLStreamReader(stream);
    }

    XmlCursor(Reader text) throws XMLStreamException {
        stream = text;
        reader = FACTORY.createXMLStreamReader(text);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** Excel writes characters that XML cannot hold as _x000D_, and a real "_x" as _x005F_x. */
    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPED.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))))
                : text;
    }

    /** Moves to the next start tag; false once the named element, or the part, has ended. */
    boolean nextIn(String element) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && name().equals(element)) {
                return false;
            }
        }
        return false;
    }

    boolean next() throws XMLStreamException {
        return nextIn("");
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int fallback) {
        String value = attribute(attribute);
        return value.isEmpty() ? fallback : Integer.parseInt(value);
    }

    boolean isTrue(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equalsIgnoreCase("true");
    }

    /** All text within this element. */
    String text() throws XMLStreamException {
        String text = "";
        for (int depth = 1; depth > 0; ) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    text = limited(text.concat(reader.getText()));
                default -> {}
            }
        }
        return text;
    }

    private static String limited(String text) throws XMLStreamException {
        if (text.length() > TableRow.MAX_LENGTH) {
            throw new XMLStreamException("text too long");
        }
        return text;
    }

    /** The text of this element, which may be split into formatted runs. */
    String richText() throws XMLStreamException {
        String element = name();
        StringBuilder text = new StringBuilder();
        while (nextIn(element)) {
            if (name().equals("t")) {
                text.append(unescape(text()));
            } else if (name().equals("rPh")) {
                // A phonetic reading is not part of it.
                text();
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
