package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Tabelle;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.Beilage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads sheets into memory, within the limits on a case. Every error is a {@link FallUnlesbar}. */
final class Blaetter {
    private final String datei;
    private long zellen;

    private Blaetter(String datei) {
        this.datei = datei;
    }

    static Blatt lies(Beilage datei, @Nullable String blatt) {
        byte[] inhalt = Dateiinhalt.bytes(datei);
        boolean mappe = Dateiinhalt.istMappe(inhalt);
        // Text is decoded as strictly as the case itself, since names must match between the two.
        boolean fremd =
                inhalt.length > 1 && (inhalt[0] == '%' || (inhalt[0] == (byte) 0xD0 && inhalt[1] == (byte) 0xCF));
        byte[] lesbar =
                mappe || fremd ? inhalt : Dateiinhalt.text(datei.name(), inhalt).getBytes(UTF_8);
        try (Tabelle tabelle = Tabelle.oeffne(Beilage.aus(datei.name(), lesbar))) {
            return new Blatt(
                    datei.name() + (blatt == null ? "" : ", " + titel(blatt)),
                    mappe,
                    new Blaetter(datei.name()).reihen(tabelle, blatt));
        }
    }

    /** All sheets by name. A hidden one counts too, so that hiding a list does not drop it. */
    static Map<String, Blatt> alle(String datei, byte[] inhalt) {
        Blaetter leser = new Blaetter(datei);
        Map<String, Blatt> blaetter = new LinkedHashMap<>();
        try (Tabelle tabelle = Tabelle.oeffne(Beilage.aus(datei, inhalt))) {
            for (String name : namen(datei, inhalt)) {
                blaetter.put(name, new Blatt(titel(name), true, leser.reihen(tabelle, name)));
            }
        }
        return blaetter;
    }

    private static List<String> namen(String datei, byte[] inhalt) {
        try (ReadableWorkbook mappe = new ReadableWorkbook(new ByteArrayInputStream(inhalt))) {
            return mappe.getSheets()
                    .map(Sheet::getName)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw new FallUnlesbar(
                    datei, 0, "Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in Excel und speichern Sie sie erneut.");
        }
    }

    private static String titel(String blatt) {
        return "Blatt " + Unlesbar.zitat(blatt);
    }

    private List<Blatt.Reihe> reihen(Tabelle tabelle, @Nullable String blatt) {
        List<Blatt.Reihe> reihen = new ArrayList<>();
        try (Zeilen zeilen = tabelle.zeilen(blatt)) {
            for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                zellen += zeile.zellen().size();
                if (zellen > Grenzen.ZELLEN || reihen.size() > Grenzen.EINTRAEGE) {
                    throw new FallUnlesbar(
                            datei,
                            zeile.nummer(),
                            "Die Tabelle hat mehr als " + Grenzen.EINTRAEGE + " Zeilen oder " + Grenzen.ZELLEN
                                    + " Zellen. Teilen Sie den Fall auf.");
                }
                reihen.add(new Blatt.Reihe(
                        zeile.nummer(),
                        zeile.zellen().stream().map(Fundort::bereinigt).toList()));
            }
        }
        return reihen;
    }
}
