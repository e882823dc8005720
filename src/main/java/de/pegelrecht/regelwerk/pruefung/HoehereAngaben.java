package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Betriebspegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.engine.Session;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Puts stated levels in the place of lower computed ones, for the Gegenprobe that takes them to be right. */
final class HoehereAngaben {

    /** By how much each stated level lies above the computed one in the case as it stands. */
    private final Map<Pruefpunkt, Double> ueberschuesse = new ConcurrentHashMap<>();

    /** A stated level is that of the unchanged case, so after a change only its excess is kept. */
    void setzeEin(Session sitzung, boolean abgewandelt) {
        jede(sitzung.facts(), (angabe, pegel) -> {
            double wert = abgewandelt ? pegel.wert() + ueberschuesse.getOrDefault(angabe.punkt(), 0.0) : angabe.wert();
            if (wert > pegel.wert()) {
                sitzung.replace(pegel, pegel.mitWert(wert));
                hebeBetriebspegel(sitzung, pegel, wert - pegel.wert());
            }
        });
    }

    /** Call it for the case as it stands, before any change is tried. */
    void merke(FactSnapshot stand) {
        jede(stand, (angabe, pegel) -> ueberschuesse.put(angabe.punkt(), angabe.wert() - pegel.wert()));
    }

    /** What makes the rating level higher is not hidden by extraneous noise any more than the rest. */
    private static void hebeBetriebspegel(Session sitzung, Anlagenpegel pegel, double dezibel) {
        sitzung.facts().all(Betriebspegel.class).stream()
                .filter(alt -> pegel.groesse() == Groesse.BEURTEILUNGSPEGEL
                        && alt.stelle().equals(pegel.stelle()))
                .forEach(alt -> sitzung.replace(
                        alt, new Betriebspegel(alt.stelle(), alt.wert() + dezibel, alt.mitImpulszuschlag() + dezibel)));
    }

    private static void jede(FactSnapshot stand, BiConsumer<AngegebenerPegel, Anlagenpegel> arbeit) {
        List<AngegebenerPegel> angaben = stand.all(AngegebenerPegel.class);
        if (angaben.isEmpty()) {
            return;
        }
        Map<Pruefpunkt, Anlagenpegel> berechnete = stand.by(Anlagenpegel.class, Anlagenpegel::punkt);
        for (AngegebenerPegel angabe : angaben) {
            Anlagenpegel pegel = berechnete.get(angabe.punkt());
            if (pegel != null) {
                arbeit.accept(angabe, pegel);
            }
        }
    }
}
