package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Stil;
import de.pegelrecht.bericht.Textsatz.Zelle;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A log's days and nights, a line for each. */
final class Messtafel {
    private Messtafel() {}

    static void setze(Messbericht messung, Textsatz satz) {
        satz.ueberschrift("Messung für " + messung.immissionsort());
        List<List<Zelle>> zeilen = new ArrayList<>();
        zeilen.add(Stream.of("Tag", "Zeitraum (nachts: lauteste Stunde)", "Pegel", "Spitze", "gemessen", "")
                .map(Zelle::new)
                .toList());
        for (Messbericht.Tag tag : messung.tage()) {
            zeilen.add(List.of(
                    new Zelle(German.weekday(tag.datum().getDayOfWeek()).substring(0, 2) + " "
                            + German.date(tag.datum()) + (tag.feiertag() ? ", Feiertag" : "")),
                    new Zelle(Benennung.zeit(tag.zeit())
                            + (tag.selten() ? ", selten" : "")
                            + (tag.pegel() == null ? "" : ", " + tag.zeitraum())),
                    new Zelle(tag.pegel() == null ? "?" : German.pegel(tag.pegel())),
                    new Zelle(tag.spitzenpegel() == null ? "" : German.pegel(tag.spitzenpegel())),
                    new Zelle(German.number(tag.abdeckung()) + " %"),
                    new Zelle(
                            tag.ueberschritten() ? "überschritten" : "",
                            tag.ueberschritten() ? Stil.ROT : Stil.NORMAL)));
        }
        int[] breiten = Textsatz.breiten(zeilen);
        zeilen.forEach(zeile -> satz.tabellenzeile(zeile, breiten, spalte -> spalte >= 2 && spalte <= 4));
    }
}
