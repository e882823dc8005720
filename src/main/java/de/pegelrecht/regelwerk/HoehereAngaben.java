package de.pegelrecht.regelwerk;

import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Puts stated levels in the place of lower computed ones, for the Gegenprobe that takes them to be right. */
final class HoehereAngaben {

    /** By how much each stated level lies above the computed one in the case as it stands. */
    private final Map<Pruefpunkt, Double> ueberschuesse = new ConcurrentHashMap<>();

    /** A stated level is that of the unchanged case, so after a change only its excess is kept. */
    void setzeEin(Sitzung sitzung, boolean abgewandelt) {
        jede(sitzung, (angabe, pegel) -> {
            double wert = abgewandelt ? pegel.wert() + ueberschuesse.getOrDefault(angabe.punkt(), 0.0) : angabe.wert();
            if (wert > pegel.wert()) {
                sitzung.ersetze(pegel, pegel.mitWert(wert));
            }
        });
    }

    /** Call it for the case as it stands, before any change is tried. */
    void merke(Sitzung sitzung) {
        jede(sitzung, (angabe, pegel) -> ueberschuesse.put(angabe.punkt(), angabe.wert() - pegel.wert()));
    }

    private static void jede(Sitzung sitzung, BiConsumer<AngegebenerPegel, Anlagenpegel> arbeit) {
        List<AngegebenerPegel> angaben = sitzung.alle(AngegebenerPegel.class);
        if (angaben.isEmpty()) {
            return;
        }
        Map<Pruefpunkt, Anlagenpegel> berechnete = sitzung.nach(Anlagenpegel.class, Anlagenpegel::punkt);
        for (AngegebenerPegel angabe : angaben) {
            Anlagenpegel pegel = berechnete.get(angabe.punkt());
            if (pegel != null) {
                arbeit.accept(angabe, pegel);
            }
        }
    }
}
