package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Textsatz.Zelle;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The table of a terminal report: for each place, each row's level, limit and margin. */
public final class Pegeltafel {
    private static final int GESAMT = 5;

    private Pegeltafel() {}

    static void setze(List<Pruefung> pruefungen, String grenze, Textsatz satz) {
        List<String> kopf = List.of("", "Pegel", grenze, "gewertet", "Abstand", "gesamt", "Abstand", "Ergebnis");
        boolean mitGesamt = pruefungen.stream().anyMatch(Pegeltafel::vorbelastet);
        List<List<Zelle>> zeilen = new ArrayList<>();
        zeilen.add(kopf.stream().map(Zelle::new).toList());
        pruefungen.forEach(pruefung -> zeilen.add(zeile(pruefung)));
        int[] breiten = Textsatz.breiten(zeilen);
        if (!mitGesamt) {
            breiten[GESAMT] = 0;
            breiten[GESAMT + 1] = 0;
        }
        IntPredicate rechts = spalte -> spalte > 0 && spalte < kopf.size() - 1;
        satz.leerzeile();
        satz.tabellenzeile(zeilen.get(0), breiten, rechts);
        String ort = null;
        for (int i = 0; i < pruefungen.size(); i++) {
            if (!Benennung.ort(pruefungen.get(i)).equals(ort)) {
                ort = Benennung.ort(pruefungen.get(i));
                satz.absatz("", ort, Textsatz.Stil.FETT);
            }
            satz.tabellenzeile(zeilen.get(i + 1), breiten, rechts);
        }
        satz.leerzeile();
        satz.absatz(
                "  ",
                "Werte in dB(A). Gewertet: nach Abschlag und Rundung." + (mitGesamt ? " Gesamt: mit Vorbelastung." : "")
                        + " Abstand: + liegt über, - unter dem " + grenze + "." + Benennung.bescheid(pruefungen));
    }

    public static String pegel(Pruefung pruefung) {
        return pruefung.pegel() == null ? "?" : pegel(pruefung.pegel(), pruefung.groesse());
    }

    private static List<Zelle> zeile(Pruefung pruefung) {
        BigDecimal gesamt = pruefung.vergleichspegelGesamt();
        return List.of(
                new Zelle(Benennung.was(pruefung)),
                new Zelle(pegel(pruefung)),
                new Zelle(pruefung.richtwert() == null ? "" : German.number(pruefung.richtwert())),
                new Zelle(pruefung.vergleichspegel() == null ? "" : German.number(pruefung.vergleichspegel())),
                new Zelle(abstand(pruefung.vergleichspegel(), pruefung.richtwert())),
                new Zelle(gesamt == null ? "" : German.number(gesamt)),
                new Zelle(abstand(gesamt, pruefung.richtwert())),
                new Zelle(pruefung.ergebnis().text(), Textbericht.stil(pruefung.ergebnis())));
    }

    /** Quotas are compared to 0.1 dB, so their second decimal matters. */
    static String pegel(BigDecimal pegel, Groesse groesse) {
        return groesse == Groesse.PLANWERT || groesse == Groesse.KONTINGENT
                ? pegel.setScale(2, RoundingMode.HALF_UP).toPlainString().replace('.', ',')
                : German.pegel(pegel.doubleValue());
    }

    public static boolean vorbelastet(Pruefung pruefung) {
        BigDecimal gesamt = pruefung.vergleichspegelGesamt();
        return gesamt != null
                && pruefung.vergleichspegel() != null
                && gesamt.compareTo(pruefung.vergleichspegel()) != 0;
    }

    private static String abstand(@Nullable BigDecimal pegel, @Nullable BigDecimal richtwert) {
        if (pegel == null || richtwert == null) {
            return "";
        }
        BigDecimal abstand = pegel.subtract(richtwert);
        return (abstand.signum() > 0 ? "+" : "") + German.number(abstand);
    }
}
