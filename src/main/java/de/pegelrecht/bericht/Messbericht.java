package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Stil;
import de.pegelrecht.bericht.Textsatz.Zelle;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures of a meter file as text. */
public final class Messbericht {
    private Messbericht() {}

    public static String von(Messauswertung messung, boolean farbe) {
        Textsatz satz = new Textsatz(farbe);
        satz.absatz("Messdatei:   ", messung.datei(), Stil.FETT);
        satz.absatz("Zeitraum:    ", zeit(messung.beginn()) + " bis " + zeit(messung.ende()) + " (Ortszeit)");
        dauer(satz, "Gemessen:    ", messung.dauerS(), "", Stil.NORMAL);
        dauer(satz, "Übersteuert: ", messung.uebersteuertS(), "; die Pegel sind Mindestwerte", Stil.GELB);
        dauer(satz, "Pausen:      ", messung.pauseS(), "", Stil.NORMAL);
        dauer(satz, "Ungültig:    ", messung.ungueltigS(), "; in den Pegeln nicht enthalten", Stil.GELB);
        dauer(satz, "Lücken:      ", messung.lueckenS(), "; in den Pegeln nicht enthalten", Stil.GELB);
        satz.leerzeile();
        List<List<Zelle>> zeilen = List.of(
                zeile("Mittelungspegel", "LAeq", messung.laeq(), "dB(A)"),
                zeile("Maximalpegel", "LAFmax", messung.lafmax(), "dB(A)"),
                zeile("Taktmaximal-Mittelungspegel", "LAFTeq", messung.lafteq(), "dB(A)"),
                zeile("Hintergrundpegel", "LAF95", messung.laf95(), "dB(A)"),
                zeile("C-bewerteter Mittelungspegel", "LCeq", messung.lceq(), "dB(C)"),
                zeile("Differenz", "LCeq − LAeq", messung.lceqMinusLaeq(), "dB"));
        int[] breiten = Textsatz.breiten(zeilen);
        zeilen.forEach(zeile -> satz.tabellenzeile(zeile, breiten, spalte -> spalte == 2));
        satz.ueberschrift("Hinweise");
        messung.hinweise().forEach(hinweis -> satz.absatz("  - ", hinweis));
        return satz.toString();
    }

    private static List<Zelle> zeile(String name, String zeichen, @Nullable Double pegel, String einheit) {
        return List.of(
                new Zelle(name),
                new Zelle(zeichen),
                new Zelle(pegel == null ? "–" : German.pegel(pegel)),
                new Zelle(pegel == null ? "geht aus der Datei nicht hervor" : einheit));
    }

    private static void dauer(Textsatz satz, String name, BigDecimal sekunden, String zusatz, Stil stil) {
        if (sekunden.signum() > 0) {
            satz.absatz(
                    name,
                    German.duration(Duration.ofMillis(sekunden.movePointRight(3).longValue())) + zusatz,
                    stil);
        }
    }

    private static String zeit(LocalDateTime zeit) {
        return German.date(zeit.toLocalDate()) + " "
                + DateTimeFormatter.ISO_LOCAL_TIME.format(zeit).replace('.', ',');
    }
}
