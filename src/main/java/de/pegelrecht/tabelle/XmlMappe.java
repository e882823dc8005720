package de.pegelrecht.tabelle;

import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** A workbook in the XML format of Excel 2003, which export programs like to name .xls. */
final class XmlMappe implements Mappenformat {
    private final Xml xml;
    private final Zellspeicher zellen;
    private final List<Seite> seiten = new ArrayList<>();
    private final Map<String, Integer> stile = new HashMap<>();
    private final Zelltext zelltext = new Zelltext();

    private XmlMappe(InputFile datei, Xml xml) {
        this.xml = xml;
        zellen = new Zellspeicher(datei, zelltext);
    }

    static XmlMappe aus(InputFile datei, Path kopie) throws IOException, XMLStreamException {
        try (InputStream inhalt = Files.newInputStream(kopie);
                Xml xml = new Xml(Decoding.reader(inhalt, Dateiart.anfang(datei)))) {
            XmlMappe mappe = new XmlMappe(datei, xml);
            while (xml.weiter()) {
                if (xml.name().equals("Style")) {
                    mappe.liesStil();
                } else if (xml.name().equals("Worksheet")) {
                    mappe.liesBlatt();
                }
            }
            return mappe;
        }
    }

    @Override
    public List<Seite> seiten() {
        return seiten;
    }

    private void liesStil() throws XMLStreamException {
        String id = xml.attribut("ID");
        String format = "";
        while (xml.weiterIn("Style")) {
            format = xml.name().equals("NumberFormat") ? xml.attribut("Format") : format;
        }
        int nummer = zelltext.stil(
                switch (format) {
                    case "Short Date", "Medium Date", "Long Date" -> "yyyy-mm-dd";
                    case "Short Time", "Medium Time", "Long Time" -> "hh:mm";
                    case "General Date" -> "yyyy-mm-dd hh:mm";
                    case "Yes/No", "True/False", "On/Off" -> "0";
                    default -> format;
                });
        stile.put(id, nummer);
    }

    private void liesBlatt() throws XMLStreamException {
        String name = xml.attribut("Name");
        Zellspeicher.Blatt blatt = zellen.neuesBlatt();
        boolean sichtbar = true;
        int reihe = 0;
        int spalte = 0;
        while (xml.weiterIn("Worksheet")) {
            switch (xml.name()) {
                case "Row" -> {
                    reihe = xml.zahl("Index", reihe + 1);
                    spalte = 0;
                }
                case "Cell" -> {
                    int erste = xml.zahl("Index", spalte + 1);
                    spalte = erste + xml.zahl("MergeAcross", 0);
                    blatt.setze(reihe - 1, erste - 1, zelle());
                }
                case "Visible" -> sichtbar = !xml.text().contains("Hidden");
                default -> {}
            }
        }
        seiten.add(new Seite(name, sichtbar, blatt::zeilen));
    }

    private String zelle() throws XMLStreamException {
        int stil = stile.getOrDefault(xml.attribut("StyleID"), -1);
        boolean formel = !xml.attribut("Formula").isEmpty();
        String typ = "";
        String wert = "";
        while (xml.weiterIn("Cell")) {
            if (xml.name().equals("Data")) {
                typ = xml.attribut("Type");
                wert = xml.text().strip();
            } else {
                // A comment has data too.
                xml.text();
            }
        }
        if (wert.isEmpty()) {
            return formel && !typ.equals("String") ? Arbeitsmappe.FORMEL_OHNE_WERT : "";
        }
        return switch (typ) {
            case "Number" -> zelltext.zahl(wert, stil);
            case "DateTime" -> zelltext.iso(wert, stil, LocalDate.of(1899, 12, 31));
            case "Boolean" -> Zelltext.wahrheit(wert.equals("1"));
            default -> wert;
        };
    }
}
