package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Arbeitsmappe;
import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads sheets into memory, once counting has shown them within the limits. Every error is a {@link FallUnlesbar}. */
final class Blaetter {
    private final String datei;
    private long zellen;

    private Blaetter(String datei) {
        this.datei = datei;
    }

    /** The number of cells, without keeping any. */
    static long zellen(InputFile datei, @Nullable String blatt) {
        Blaetter leser = new Blaetter(datei.name());
        try (Tabelle tabelle = Tabelle.oeffne(InputFile.of(datei.name(), Dateiinhalt.bytes(datei)))) {
            leser.zaehle(tabelle, blatt);
        }
        return leser.zellen;
    }

    /** Only for a table whose {@link #zellen} have been counted. */
    static Blatt lies(InputFile datei, @Nullable String blatt) {
        byte[] inhalt = Dateiinhalt.bytes(datei);
        String titel = datei.name() + (blatt == null ? "" : ", " + titel(blatt));
        try (Tabelle tabelle = Tabelle.oeffne(InputFile.of(datei.name(), inhalt))) {

            if (tabelle instanceof Arbeitsmappe mappe) {
                return new Blatt(titel, mappe.blattname(blatt), reihen(mappe, blatt));
            }
        }
        // Text is decoded as strictly as the case itself, since names must match between the two.
        try (Tabelle tabelle = Tabelle.oeffne(InputFile.of(
                datei.name(), Dateiinhalt.text(datei.name(), inhalt).getBytes(UTF_8)))) {
            return new Blatt(titel, null, reihen(tabelle, null));
        }
    }

    /** All sheets by name. A hidden one counts too, so that hiding a list does not drop it. */
    static Map<String, Blatt> alle(String datei, byte[] inhalt) {
        Map<String, Blatt> blaetter = new LinkedHashMap<>();
        try (Tabelle tabelle = Tabelle.oeffne(InputFile.of(datei, inhalt))) {
            if (!(tabelle instanceof Arbeitsmappe mappe)) {
                throw new FallUnlesbar(
                        datei,
                        0,
                        "Die Datei ist trotz ihrer Endung Text und keine Arbeitsmappe. Eine Tabelle nennen Sie in einer Falldatei; ein Fall als Text braucht die Endung .yaml.");
            }
            Blaetter leser = new Blaetter(datei);
            mappe.alleBlaetter().forEach(name -> leser.zaehle(mappe, name));
            mappe.alleBlaetter().forEach(name -> blaetter.put(name, new Blatt(titel(name), name, reihen(mappe, name))));
        }
        return blaetter;
    }

    private static String titel(String blatt) {
        return "Blatt " + Unlesbar.zitat(blatt);
    }

    private void zaehle(Tabelle tabelle, @Nullable String blatt) {
        try (Zeilen zeilen = tabelle.zeilen(blatt)) {
            zeilen.beschraenke(new BitSet());
            int davor = 0;
            for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                zellen += zeile.zellen().size();
                if (zellen > Grenzen.ZELLEN || davor++ > Grenzen.EINTRAEGE) {
                    throw new FallUnlesbar(
                            datei,
                            zeile.nummer(),
                            "Die Tabelle hat mehr als " + Grenzen.EINTRAEGE + " Zeilen oder " + Grenzen.ZELLEN
                                    + " Zellen. Teilen Sie den Fall auf.");
                }
            }
        }
    }

    private static List<Blatt.Reihe> reihen(Tabelle tabelle, @Nullable String blatt) {
        List<Blatt.Reihe> reihen = new ArrayList<>();
        try (Zeilen zeilen = tabelle.zeilen(blatt)) {
            for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                reihen.add(new Blatt.Reihe(
                        zeile.nummer(),
                        zeile.zellen().stream().map(Fundort::bereinigt).toList()));
            }
        }
        return reihen;
    }
}
