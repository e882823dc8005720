package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorschlag;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Puts what a search has found into German. */
public final class Minderungstext {
    public static final String LUECKE = "Solange Angaben zum Pegel fehlen, lässt sich keine Änderung nachprüfen.";
    public static final String NICHT_GESUCHT = "Nach Änderungen ist nicht gesucht; prüfen Sie den Fall dafür einzeln.";

    static final String OHNE_ZULASSUNG = " Erst dann kommt es auf die Zulassung als seltenes Ereignis nicht mehr an.";
    private static final String NICHT_NUR_DER_PEGEL =
            "Ein niedrigerer Pegel allein genügt nicht, etwa weil schon die Vorbelastung zu hoch ist; siehe die Begründung.";
    private static final int GENANNTE_QUELLEN = 5;

    private Minderungstext() {}

    public static String nurFuer(int zeilen) {
        return "Änderungen sind nur für die " + zeilen + " größten Überschreitungen gesucht.";
    }

    static String offenAb(double db) {
        return " Schon mit " + German.number(db)
                + " dB weniger hängt das Ergebnis an Angaben, die der Fall nicht nennt, etwa der Vorbelastung.";
    }

    static String ermessenAb(double db) {
        return " Schon mit " + German.number(db) + " dB weniger liegt die Entscheidung im Ermessen der Behörde.";
    }

    /** Without a run only the installation's own excess is known; none if the Vorbelastung makes the exceedance. */
    public static Optional<Minderung> ungeprueft(EntschiedeneZeile zeile, String warum) {
        double db = zeile.eigeneUeberschreitung();
        return db <= 0
                ? Optional.empty()
                : Optional.of(new Minderung(
                        zahl(db),
                        "Der Pegel liegt " + German.number(db) + " dB über dem zulässigen Wert." + quellen(zeile) + " "
                                + warum,
                        List.of()));
    }

    static Optional<Minderung> nichtNurDerPegel(EntschiedeneZeile zeile, List<Vorschlag> vorschlaege) {
        return ungeprueft(zeile, NICHT_NUR_DER_PEGEL)
                .map(eine -> new Minderung(eine.bedarf(), eine.text(), vorschlaege))
                .or(() -> vorschlaege.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Minderung(BigDecimal.ZERO, NICHT_NUR_DER_PEGEL, vorschlaege)));
    }

    static Minderung geprueft(
            EntschiedeneZeile zeile,
            double bedarf,
            String zusatz,
            boolean keineAllein,
            boolean gross,
            List<Vorschlag> vorschlaege) {
        return new Minderung(
                zahl(bedarf),
                "Der Pegel muss um " + German.number(bedarf) + " dB sinken." + zusatz + quellen(zeile)
                        + (keineAllein ? " Keine Änderung an einer einzelnen Quelle genügt." : "")
                        + (gross
                                ? " Weil der Fall mehr als " + Aenderungsproben.ALLE_ORTE_BIS
                                        + " Immissionsorte hat, ist jede Änderung nur für diesen Ort nachgerechnet."
                                : ""),
                List.copyOf(vorschlaege));
    }

    /** {@code urteil} is empty where the row is gone. */
    static String folge(Optional<Urteil> urteil, Aenderungsproben.Wirkung wirkung) {
        String zeile = urteil.map(eines -> switch (eines) {
                    case BEDINGT_ERFUELLT -> " Die Prüfung ist dann nur mit Auflagen bestanden.";
                    case NICHT_ANWENDBAR -> " Das Regelwerk ist dann hier nicht mehr anwendbar.";
                    default -> "";
                })
                .orElse(" Die Prüfung entfällt dann.");
        return zeile
                + switch (wirkung) {
                    case FALL_BESTEHT -> " Damit ist der ganze Fall erfüllt.";
                    case FALL_BESTEHT_BEDINGT -> " Damit ist der ganze Fall bedingt erfüllt.";
                    case FALL_ENTFAELLT -> " Das gilt für den ganzen Fall.";
                    case REST_BLEIBT -> " Für den ganzen Fall genügt das allein nicht.";
                    case UNGEPRUEFT, SCHADET -> "";
                };
    }

    private static String quellen(EntschiedeneZeile zeile) {
        List<Teilpegel> teile = zeile.pruefung().teilpegel();
        if (teile.size() < 2) {
            return teile.isEmpty()
                    ? ""
                    : " Er stammt von " + German.quote(teile.get(0).quelle()) + ".";
        }
        return " Am meisten tragen bei: "
                + German.list(teile.stream()
                        .limit(GENANNTE_QUELLEN)
                        .map(Minderungstext::anteil)
                        .toList()) + ".";
    }

    private static String anteil(Teilpegel teil) {
        BigDecimal anteil = teil.anteil();
        return German.quote(teil.quelle()) + " mit "
                + (anteil == null ? Funktionen.genau(teil.pegel().doubleValue()) : German.number(anteil) + " %");
    }

    private static BigDecimal zahl(double db) {
        BigDecimal zahl = BigDecimal.valueOf(Math.round(db * 100), 2).stripTrailingZeros();
        return zahl.setScale(Math.max(0, zahl.scale()), RoundingMode.UNNECESSARY);
    }
}
