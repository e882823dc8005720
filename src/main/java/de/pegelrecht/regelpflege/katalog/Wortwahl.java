package de.pegelrecht.regelpflege.katalog;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Testlauf;
import de.pegelrecht.regelwerk.engine.RuleSource;
import java.util.List;

/** The phrases that the text and the HTML forms share. */
final class Wortwahl {
    private Wortwahl() {}

    static String gezaehlt(int anzahl, String einzahl, String mehrzahl) {
        return anzahl + " " + (anzahl == 1 ? einzahl : mehrzahl);
    }

    static String ort(RuleSource regel) {
        return "rules/" + regel.file() + ":" + regel.line();
    }

    static String ort(Szenario szenario, int zeile) {
        return Arbeitsordner.FEATURES + "/" + szenario.datei() + ":" + zeile;
    }

    static String fundstelle(RuleSource regel) {
        return regel.fundstelle().isEmpty() ? "ohne Fundstelle" : regel.fundstelle();
    }

    static String greift(List<Szenario> szenarien) {
        return szenarien.isEmpty()
                ? "greift in keinem Szenario"
                : "greift in " + gezaehlt(szenarien.size(), "Szenario", "Szenarien");
    }

    static String weitere(int anzahl) {
        return "und " + gezaehlt(anzahl, "weiteres", "weitere") + "; alle nennt --ausfuehrlich";
    }

    static String bilanz(Testlauf lauf) {
        int alle = lauf.ergebnisse().size();
        int gescheitert = lauf.gescheitert().size();
        if (gescheitert > 0) {
            return "Nicht bestanden: " + gescheitert + " von " + gezaehlt(alle, "Szenario", "Szenarien")
                    + (gescheitert == 1 ? " scheitert." : " scheitern.");
        }
        return alle == 1
                ? "Bestanden: Das einzige Szenario trifft zu."
                : "Bestanden: Alle " + alle + " Szenarien treffen zu.";
    }

    static String abdeckung(Testlauf lauf) {
        String welche = lauf.auswahl() ? " aus den gleichnamigen Regeldateien" : "";
        return lauf.ungedeckt().isEmpty()
                ? "Jede Regel" + welche + " greift in mindestens einem Szenario."
                : gezaehlt(lauf.ungedeckt().size(), "Regel" + welche + " greift", "Regeln" + welche + " greifen")
                        + " in keinem "
                        + (lauf.auswahl() ? "der gewählten Szenarien." : "Szenario.")
                        + (lauf.gescheitert().isEmpty() ? "" : " Das kann an den gescheiterten Szenarien liegen.");
    }
}
