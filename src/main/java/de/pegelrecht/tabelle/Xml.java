package de.pegelrecht.tabelle;

import com.fasterxml.aalto.stax.InputFactoryImpl;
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
final class Xml implements AutoCloseable {
    private static final XMLInputFactory FABRIK = fabrik();
    private static final Pattern MASKIERT = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Closeable strom;
    private final XMLStreamReader leser;

    Xml(InputStream strom) throws XMLStreamException {
        this.strom = strom;
        leser = FABRIK.createXMLStreamReader(strom);
    }

    Xml(Reader text) throws XMLStreamException {
        strom = text;
        leser = FABRIK.createXMLStreamReader(text);
    }

    private static XMLInputFactory fabrik() {
        XMLInputFactory fabrik = new InputFactoryImpl();
        fabrik.setProperty(XMLInputFactory.IS_COALESCING, true);
        fabrik.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        fabrik.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return fabrik;
    }

    /** Excel writes characters that XML cannot hold as _x000D_, and a real "_x" as _x005F_x. */
    static String demaskiert(String text) {
        return text.contains("_x")
                ? MASKIERT.matcher(text)
                        .replaceAll(fund ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(fund.group(1), 16))))
                : text;
    }

    /** Moves to the next start tag; false once the named element, or the part, has ended. */
    boolean weiterIn(String element) throws XMLStreamException {
        while (leser.hasNext()) {
            int ereignis = leser.next();
            if (ereignis == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (ereignis == XMLStreamConstants.END_ELEMENT && name().equals(element)) {
                return false;
            }
        }
        return false;
    }

    boolean weiter() throws XMLStreamException {
        return weiterIn("");
    }

    String name() {
        return leser.getLocalName();
    }

    /** Empty if the element lacks it. */
    String attribut(String name) {
        for (int i = 0; i < leser.getAttributeCount(); i++) {
            if (leser.getAttributeLocalName(i).equals(name)) {
                return leser.getAttributeValue(i);
            }
        }
        return "";
    }

    int zahl(String attribut, int vorgabe) {
        String wert = attribut(attribut);
        return wert.isEmpty() ? vorgabe : Integer.parseInt(wert);
    }

    boolean wahr(String attribut) {
        return attribut(attribut).equals("1") || attribut(attribut).equalsIgnoreCase("true");
    }

    /** All text within this element. */
    String text() throws XMLStreamException {
        String text = "";
        for (int tiefe = 1; tiefe > 0; ) {
            switch (leser.next()) {
                case XMLStreamConstants.START_ELEMENT -> tiefe++;
                case XMLStreamConstants.END_ELEMENT -> tiefe--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    text = begrenzt(text.concat(leser.getText()));
                default -> {}
            }
        }
        return text;
    }

    private static String begrenzt(String text) throws XMLStreamException {
        if (text.length() > Tabelle.LAENGSTE_ZEILE) {
            throw new XMLStreamException("text too long");
        }
        return text;
    }

    /** The text of this element, which may be split into formatted runs. */
    String laeufe() throws XMLStreamException {
        String element = name();
        StringBuilder text = new StringBuilder();
        while (weiterIn(element)) {
            if (name().equals("t")) {
                text.append(demaskiert(text()));
            } else if (name().equals("rPh")) {
                // A phonetic reading is not part of it.
                text();
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        strom.close();
    }
}
