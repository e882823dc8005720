package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.text.Spelling;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects all errors of one file. */
final class Fehlerliste {
    private final Set<Fehler> fehler = new LinkedHashSet<>();

    private final String datei;

    Fehlerliste(String datei) {
        this.datei = datei;
    }

    void melde(Fundort ort, String meldung) {
        if (fehler.size() >= Grenzen.FEHLER) {
            throw abbruch("Es gibt mehr als " + Grenzen.FEHLER + " Fehler. Beheben Sie zuerst die genannten.");
        }
        fehler.add(ort.herkunft().fehler(ort.zeile(), ort.pfad(), meldung));
    }

    /** The errors so far, and why reading stops. */
    FallUnlesbar abbruch(String grund) {
        return new FallUnlesbar(
                datei,
                Stream.concat(geordnet(), Stream.of(new Fehler(0, "", grund))).toList());
    }

    int anzahl() {
        return fehler.size();
    }

    /** Runs a reader; if it fails, notes why and gives null, so that reading goes on. */
    <T> @Nullable T versuche(Fundort ort, Supplier<@Nullable T> leser) {
        try {
            return leser.get();
        } catch (Unlesbar e) {
            melde(ort, e.meldung());
            return null;
        }
    }

    /**
     * The entries of a block under their proper names; unknown and repeated keys are reported and left out.
     *
     * @param name the proper name of a key as written, or null if it has none
     * @param unbekannt what to say about such a key
     */
    Map<String, Fundort> eintraege(
            Fundort ort,
            Knoten.Tabelle tabelle,
            Function<String, @Nullable String> name,
            UnaryOperator<String> unbekannt) {
        Map<String, Fundort> eintraege = new LinkedHashMap<>();
        for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
            String geschrieben = Fundort.bereinigt(eintrag.schluessel());
            String schluessel = name.apply(geschrieben);
            Fundort hier = ort.unter(requireNonNullElse(schluessel, geschrieben), eintrag);
            if (eintrag.wert().leer() && geschrieben.matches("(?i)\\d+ ?(dB.*|h|std\\.?|min\\.?|s|m|%)?")) {
                melde(
                        hier,
                        "Zwischen geschweiften Klammern trennt das Komma die Angaben, " + Unlesbar.zitat(geschrieben)
                                + " steht deshalb allein. Schreiben Sie Dezimalzahlen dort mit Punkt, etwa 54.4.");
            } else if (schluessel == null) {
                melde(hier, unbekannt.apply(geschrieben));
            } else if (eintraege.containsKey(schluessel)) {
                melde(
                        hier,
                        Unlesbar.zitat(geschrieben) + " steht schon in Zeile "
                                + eintraege.get(schluessel).zeile() + ". Streichen Sie eine der beiden Angaben.");
            } else {
                eintraege.put(schluessel, hier);
            }
        }
        eintraege.values().removeIf(eintrag -> eintrag.knoten().leer());
        return eintraege;
    }

    /** As above, for a fixed set of keys given by their spelling-free form. */
    Map<String, Fundort> eintraege(Fundort ort, Knoten.Tabelle tabelle, Map<String, String> schluessel) {
        return eintraege(
                ort,
                tabelle,
                geschrieben -> schluessel.get(Spelling.normalized(geschrieben)),
                geschrieben -> "Die Angabe " + Unlesbar.zitat(geschrieben) + " ist hier unbekannt. "
                        + (geschrieben.contains(":")
                                ? "Nach dem Doppelpunkt fehlt ein Leerzeichen."
                                : Unlesbar.vorschlag(geschrieben, schluessel.values())));
    }

    void wirfWennNoetig() {
        if (!fehler.isEmpty()) {
            throw new FallUnlesbar(datei, geordnet().toList());
        }
    }

    private Stream<Fehler> geordnet() {
        return fehler.stream()
                .sorted(Comparator.comparing((Fehler einer) -> requireNonNullElse(einer.tabelle(), ""))
                        .thenComparingInt(Fehler::zeile));
    }

    String datei() {
        return datei;
    }
}
