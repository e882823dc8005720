package de.pegelrecht.messung.auswertung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Kurzmessung;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The short measurements of a case's sources, read once. */
public final class Kurzmessungen {
    /** One of them, with the place at which it was taken. */
    private record AmOrt(String ort, Kurzmessung angaben, Kurzauswertung werte) {}

    private final List<List<AmOrt>> jeQuelle = new ArrayList<>();
    private final List<Quelle> quellen = new ArrayList<>();

    /** Those that name no place are of {@code ersterOrt}. */
    public Kurzmessungen(List<Quelle> angaben, String ersterOrt) {
        angaben.forEach(quelle -> jeQuelle.add(quelle.messung().stream()
                .map(eine -> new AmOrt(
                        requireNonNullElse(eine.immissionsort(), ersterOrt),
                        eine,
                        new Kurzauswertung(eine.aufzeichnung())))
                .toList()));
        angaben.forEach(quelle ->
                quellen.add(quelle.messung().isEmpty() ? quelle : gemessen(quelle, jeQuelle.get(quellen.size()))));
    }

    /** The sources, with the levels that were measured. */
    public List<Quelle> quellen() {
        return quellen;
    }

    public void beschreibe(FactList fakten, Schallquelle quelle) {
        for (AmOrt eine : jeQuelle.get(quelle.nummer())) {
            eine.werte().beschreibe(fakten, quelle);
            fakten.add(new Kurzspitze(quelle, eine.ort(), eine.werte().hoechsterWert()));
        }
    }

    /** L_Ceq − L_Aeq of a source at a place. */
    public Optional<Double> tieffrequenz(Schallquelle quelle, Ort ort) {
        return am(quelle, ort).flatMap(eine -> eine.werte().tieffrequenz());
    }

    /** The surcharge that a source's measurement shows, unless the case has ruled on its impulses. */
    public Optional<Double> unbeurteilteImpulse(Schallquelle quelle, Ort ort) {
        return am(quelle, ort)
                .filter(eine -> eine.angaben().impulshaltig() == null)
                .flatMap(eine -> eine.werte().impulszuschlag());
    }

    private Optional<AmOrt> am(Schallquelle quelle, Ort ort) {
        List<AmOrt> alle = jeQuelle.get(quelle.nummer());
        return alle.isEmpty()
                ? Optional.empty()
                : alle.stream().filter(eine -> eine.ort().equals(ort.id())).findFirst();
    }

    private static Quelle gemessen(Quelle quelle, List<AmOrt> messungen) {
        Map<String, Pegelangabe> mittel = new HashMap<>(quelle.laeq().werte());
        Map<String, Pegelangabe> spitzen = new HashMap<>(quelle.lafmax().werte());
        Map<String, Pegelangabe> takte = new HashMap<>(quelle.lafteq().werte());
        for (AmOrt eine : messungen) {
            Kurzauswertung werte = eine.werte();
            mittel.put(eine.ort(), new Pegelangabe(werte.laeq()));
            if (werte.spitzeBekannt()) {
                spitzen.merge(
                        eine.ort(),
                        new Pegelangabe(werte.hoechsterWert()),
                        (alt, neu) -> alt.wert() > neu.wert() ? alt : neu);
            }
            if (Boolean.TRUE.equals(eine.angaben().impulshaltig())) {
                takte.put(eine.ort(), new Pegelangabe(Math.max(werte.laeq(), werte.lafteq())));
            }
        }
        return quelle.mitPegeln(new JeOrt<>(mittel, null), new JeOrt<>(spitzen, null), new JeOrt<>(takte, null));
    }
}
