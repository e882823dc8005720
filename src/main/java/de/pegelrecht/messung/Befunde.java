package de.pegelrecht.messung;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects what the reader has to say about one file, in constant memory. */
final class Befunde {
    private static final int GENANNTE_ZEILEN = 5;
    private static final int LAENGSTES_ZITAT = 60;

    /** What can be the matter with a row, and what follows from it. */
    enum Art {
        UNGUELTIG(
                "Pegel fehlt, ist unlesbar oder liegt nicht zwischen " + Pegelzelle.KLEINSTER + " und "
                        + Pegelzelle.GROESSTER + " dB",
                "Diese Zeit gilt als nicht gemessen."),
        FORMEL(
                "Formel ohne gespeicherten Wert",
                "Diese Zeit gilt als nicht gemessen. Öffnen Sie die Mappe in Excel und speichern Sie sie."),
        VERWORFEN("Als ungültig oder als Kalibrierung markiert", "Diese Zeit gilt als nicht gemessen."),
        UEBERSTEUERT("Übersteuert", "Die Werte zählen mit; der wahre Pegel kann höher sein."),
        UNTERSTEUERT("Unter dem Messbereich", "Die Werte zählen mit; der wahre Pegel kann niedriger sein."),
        PAUSE("Pause", "Diese Zeit zählt nicht mit."),
        AUSGESCHLOSSEN("In der Datei als ausgeschlossen markiert", "Diese Zeit zählt nicht mit."),
        MARKIERT("Andere Markierung", "Die Werte zählen mit."),
        OHNE_MAXIMUM(
                "LAFmax fehlt, ist unmöglich oder liegt unter dem LAeq oder dem Minimum",
                "Er gilt dort als unbekannt."),
        OHNE_NEBENWERT("LCeq oder LAFTeq fehlt oder ist unmöglich", "Er gilt dort als unbekannt."),
        TEXT("Text oder Zusammenfassung statt eines Messwerts", "Solche Zeilen zählen nicht mit."),
        DOPPELT("Wiederholung der Zeile davor", "Sie zählt nur einmal."),
        OHNE_DAUER("Beginn und Ende sind gleich", "Solche Zeilen zählen nicht mit."),
        LUECKE("Davor ist eine Lücke", "Diese Zeit gilt als nicht gemessen."),
        VERKUERZT("Kürzer als das übliche Intervall", "Solche Zeilen zählen mit ihrer kürzeren Dauer."),
        ZITTERN(
                "Zeitstempel weicht etwas vom Raster ab oder wiederholt sich",
                "Alle diese Zeilen zählen, lückenlos aneinandergereiht.");

        private final String befund;
        private final String folge;

        Art(String befund, String folge) {
            this.befund = befund;
            this.folge = folge;
        }
    }

    private static final class Funde {
        private final List<String> zeilen = new ArrayList<>();
        private long anzahl;
    }

    private final String datei;
    private final List<String> hinweise = new ArrayList<>();
    private final Map<Art, Funde> funde = new EnumMap<>(Art.class);

    Befunde(String datei) {
        this.datei = datei;
    }

    static String zitat(String zelle) {
        return German.quote(ControlCharacters.remove(
                zelle.length() > LAENGSTES_ZITAT ? zelle.substring(0, LAENGSTES_ZITAT) + "…" : zelle));
    }

    static String dauer(long ms) {
        return ms < 1000 ? ms + " ms" : German.duration(Duration.ofMillis(ms));
    }

    void hinweis(String text) {
        hinweise.add(text);
    }

    void zaehle(Art art, int zeile) {
        Funde bisher = funde.computeIfAbsent(art, neu -> new Funde());
        if (bisher.anzahl++ < GENANNTE_ZEILEN) {
            bisher.zeilen.add(Integer.toString(zeile));
        }
    }

    FallUnlesbar fehler(int zeile, String meldung) {
        return new FallUnlesbar(datei, zeile, meldung);
    }

    List<String> texte() {
        List<String> texte = new ArrayList<>(hinweise);
        funde.forEach((art, fund) -> texte.add(art.befund + ": Zeile " + String.join(", ", fund.zeilen)
                + (fund.anzahl > GENANNTE_ZEILEN ? " und weitere, zusammen " + fund.anzahl : "") + ". " + art.folge));
        return List.copyOf(texte);
    }
}
