package de.pegelrecht.tabelle;

import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.BitSet;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A pass over a sheet of an XLSX workbook. */
final class XlsxZeilen implements Zeilen {
    private final InputFile datei;
    private final Xml xml;
    private final Textvorrat texte;
    private final Zelltext zelltext;
    private final boolean unberechnet;
    private final Zeilenbau bau = new Zeilenbau();
    private int nummer;

    /** {@code unberechnet}: the program that wrote the workbook left calculating it to Excel. */
    XlsxZeilen(InputFile datei, Xml xml, Textvorrat texte, Zelltext zelltext, boolean unberechnet) {
        this.datei = datei;
        this.xml = xml;
        this.texte = texte;
        this.zelltext = zelltext;
        this.unberechnet = unberechnet;
    }

    @Override
    public @Nullable Tabellenzeile naechste() {
        try {
            while (xml.weiter()) {
                Tabellenzeile zeile = xml.name().equals("row") ? zeile() : null;
                if (zeile != null) {
                    return zeile;
                }
            }
            return null;
        } catch (XMLStreamException | RuntimeException e) {
            throw Dateiart.beschaedigt(datei, nummer);
        }
    }

    private @Nullable Tabellenzeile zeile() throws XMLStreamException {
        nummer = xml.zahl("r", nummer + 1);
        int spalte = -1;
        while (xml.weiterIn("row")) {
            if (xml.name().equals("c")) {
                String adresse = xml.attribut("r");
                spalte = adresse.isEmpty() ? spalte + 1 : spalte(adresse);
                bau.setze(spalte, bau.braucht(spalte) ? zelle() : "");
            }
        }
        return bau.zeile(nummer);
    }

    private static int spalte(String adresse) {
        int spalte = 0;
        for (int i = 0; i < adresse.length() && adresse.charAt(i) >= 'A'; i++) {
            spalte = Math.multiplyExact(spalte, 26) + Character.toUpperCase(adresse.charAt(i)) - 'A' + 1;
        }
        return spalte - 1;
    }

    private String zelle() throws XMLStreamException {
        String typ = xml.attribut("t");
        int stil = xml.zahl("s", 0);
        boolean formel = false;
        String wert = null;
        while (xml.weiterIn("c")) {
            switch (xml.name()) {
                case "f" -> formel = true;
                case "v" -> wert = wert == null ? Xml.demaskiert(xml.text()) : wert;
                case "is" -> {
                    wert = xml.laeufe();
                    typ = "inlineStr";
                }
                default -> {}
            }
        }
        if (formel && ohneWert(typ, wert)) {
            return Arbeitsmappe.FORMEL_OHNE_WERT;
        }
        return wert == null ? "" : text(typ, Zelltext.beschnitten(wert), stil);
    }

    /** Only a text can be stored empty. Some programs that cannot calculate store 0 for every formula. */
    private boolean ohneWert(String typ, @Nullable String wert) {
        return wert == null
                || (wert.isBlank() && !typ.equals("str"))
                || (unberechnet && wert.equals("0") && (typ.isEmpty() || typ.equals("n")));
    }

    private String text(String typ, String wert, int stil) {
        if (wert.isEmpty() && !typ.equals("e")) {
            return "";
        }
        return switch (typ) {
            case "", "n" -> zelltext.zahl(wert, stil);
            case "s" -> texte.text(Integer.parseInt(wert));
            case "b" -> Zelltext.wahrheit(wert.equals("1") || wert.equalsIgnoreCase("true"));
            case "d" -> zelltext.iso(wert, stil);
            case "e" -> wert.startsWith("#") ? wert : Zelltext.FEHLER;
            default -> wert;
        };
    }

    @Override
    public void beschraenke(BitSet spalten) {
        bau.beschraenke(spalten);
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException e) {
            throw Dateiart.unlesbar(datei, e);
        }
    }
}
