package de.pegelrecht.tabelle;

import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The parts of an XLSX workbook, transitional or strict. Texts and styles are held in memory; sheets are streamed. */
final class Xlsx implements Mappenformat {
    private final InputFile datei;
    private final ZipFile archiv;
    private final Map<String, ZipEntry> teile = new HashMap<>();
    private final List<Seite> seiten = new ArrayList<>();
    private final Textvorrat texte = new Textvorrat();
    private final Zelltext zelltext = new Zelltext();
    private boolean unberechnet;

    private record Bezug(String id, String art, String teil) {}

    private Xlsx(InputFile datei, ZipFile archiv) {
        this.datei = datei;
        this.archiv = archiv;
        archiv.stream().forEach(teil -> teile.put(schluessel(teil.getName()), teil));
    }

    static Xlsx aus(InputFile datei, Path kopie) throws IOException, XMLStreamException {
        ZipFile archiv = new ZipFile(kopie.toFile(), StandardCharsets.ISO_8859_1);
        try {
            Xlsx mappe = new Xlsx(datei, archiv);
            Fremdformat.pruefeArchiv(datei, mappe.teile.keySet());
            Mappenkopie.pruefe(datei, archiv, Files.size(kopie));
            mappe.lies();
            return mappe;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            archiv.close();
            throw e;
        }
    }

    @Override
    public List<Seite> seiten() {
        return seiten;
    }

    @Override
    public void schliesse() throws IOException {
        archiv.close();
    }

    private void lies() throws IOException, XMLStreamException {
        String haupt = teil(bezuege(""), "officeDocument", "xl/workbook.xml");
        List<Bezug> bezuege = bezuege(haupt);
        try (Xml xml = oeffne(haupt)) {
            while (xml.weiter()) {
                switch (xml.name()) {
                    case "workbookPr" -> zelltext.ab1904(xml.wahr("date1904"));
                    case "calcPr" -> unberechnet = xml.wahr("fullCalcOnLoad");
                    case "sheet" -> seiten.add(seite(xml, bezuege));
                    default -> {}
                }
            }
        }
        liesTexte(teil(bezuege, "sharedStrings", "xl/sharedstrings.xml"));
        liesStile(teil(bezuege, "styles", "xl/styles.xml"));
    }

    private Seite seite(Xml xml, List<Bezug> bezuege) {
        String id = xml.attribut("id");
        String teil = bezuege.stream()
                .filter(bezug -> bezug.id().equals(id))
                .map(Bezug::teil)
                .findFirst()
                .orElse("");
        return new Seite(
                Xml.demaskiert(xml.attribut("name")),
                !Set.of("hidden", "veryHidden").contains(xml.attribut("state")),
                () -> {
                    try {
                        return new XlsxZeilen(datei, oeffne(teil), texte, zelltext, unberechnet);
                    } catch (IOException | XMLStreamException e) {
                        throw Dateiart.beschaedigt(datei, 0);
                    }
                });
    }

    private void liesTexte(String teil) throws IOException, XMLStreamException {
        if (!teile.containsKey(teil)) {
            return;
        }
        try (Xml xml = oeffne(teil)) {
            while (xml.weiter()) {
                if (xml.name().equals("si")) {
                    texte.nimm(xml.laeufe());
                }
            }
        }
    }

    private void liesStile(String teil) throws IOException, XMLStreamException {
        if (!teile.containsKey(teil)) {
            return;
        }
        try (Xml xml = oeffne(teil)) {
            while (xml.weiter()) {
                String liste = xml.name();
                while ((liste.equals("numFmts") || liste.equals("cellXfs")) && xml.weiterIn(liste)) {
                    if (xml.name().equals("numFmt")) {
                        zelltext.format(xml.zahl("numFmtId", 0), xml.attribut("formatCode"));
                    } else if (xml.name().equals("xf")) {
                        zelltext.stil(xml.zahl("numFmtId", 0));
                    }
                }
            }
        }
    }

    /** What a part refers to; "" stands for the archive itself. */
    private List<Bezug> bezuege(String teil) throws IOException, XMLStreamException {
        String ordner = teil.substring(0, teil.lastIndexOf('/') + 1);
        String liste = ordner + "_rels/" + teil.substring(ordner.length()) + ".rels";
        List<Bezug> bezuege = new ArrayList<>();
        if (teile.containsKey(liste)) {
            try (Xml xml = oeffne(liste)) {
                while (xml.weiter()) {
                    String ziel = xml.attribut("Target");
                    bezuege.add(new Bezug(
                            xml.attribut("Id"),
                            xml.attribut("Type"),
                            schluessel(ziel.startsWith("/") ? ziel : ordner + ziel)));
                }
            }
        }
        return bezuege;
    }

    private static String teil(List<Bezug> bezuege, String art, String ueblich) {
        return bezuege.stream()
                .filter(bezug -> bezug.art().endsWith("/" + art))
                .map(Bezug::teil)
                .findFirst()
                .orElse(ueblich);
    }

    /** Names of parts match whatever their case and kind of slash. */
    private static String schluessel(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace('\\', '/')
                .replace("/./", "/")
                .replaceAll("^/|(?<![^/])[^/]++/\\.\\./", "");
    }

    private Xml oeffne(String teil) throws IOException, XMLStreamException {
        ZipEntry eintrag = teile.get(teil);
        if (eintrag == null) {
            throw Dateiart.beschaedigt(datei, 0);
        }
        return new Xml(archiv.getInputStream(eintrag));
    }
}
