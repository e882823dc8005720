package de.pegelrecht.regelwerk.pruefung.minderung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The verdicts of changed cases, each place and change run once. Thread-safe. */
public final class Aenderungsproben {
    /** Beyond so many places, a change is run only at the place that it is meant for. */
    static final int ALLE_ORTE_BIS = 30;

    /** A row's verdict after a change, and how much louder it could then be before the rounding tips. */
    record Ausgang(Urteil urteil, double luft, String zusatz) {}

    /** What a change does beyond the row that it is meant for. */
    enum Wirkung {
        SCHADET,
        FALL_BESTEHT,
        FALL_BESTEHT_BEDINGT,
        FALL_ENTFAELLT,
        REST_BLEIBT,
        UNGEPRUEFT
    }

    private record Schluessel(Gegenstand ort, Abwandlung abwandlung) {}

    private final Map<Gegenstand, Probelauf> laeufe;
    private final Map<Gegenstand, Map<Pruefpunkt, Urteil>> bisher = new LinkedHashMap<>();
    private final Map<Schluessel, Map<Pruefpunkt, Ausgang>> gelaufen = new ConcurrentHashMap<>();
    private final double schritt;

    public Aenderungsproben(List<EntschiedeneZeile> zeilen, Map<Gegenstand, Probelauf> laeufe, double schritt) {
        this.laeufe = laeufe;
        this.schritt = schritt;
        zeilen.forEach(zeile -> bisher.computeIfAbsent(zeile.punkt().ort(), neu -> new HashMap<>())
                .put(zeile.punkt(), zeile.urteil()));
    }

    boolean gross() {
        return bisher.size() > ALLE_ORTE_BIS;
    }

    /** Empty if the row is gone, because nothing runs at its time any more. */
    Optional<Ausgang> ausgang(Pruefpunkt punkt, Abwandlung abwandlung) {
        return Optional.ofNullable(an(punkt.ort(), abwandlung).get(punkt));
    }

    /** What the rules have to say about the way in which the row then passes. */
    String zusatz(Pruefpunkt punkt, Abwandlung abwandlung) {
        return ausgang(punkt, abwandlung).map(Ausgang::zusatz).orElse("");
    }

    public boolean besteht(Pruefpunkt punkt, Abwandlung abwandlung) {
        return ausgang(punkt, abwandlung)
                .map(einer -> EntschiedeneZeile.bestanden(einer.urteil()) || einer.urteil() == Urteil.NICHT_ANWENDBAR)
                .orElse(true);
    }

    Wirkung wirkung(Gegenstand eigener, Abwandlung abwandlung) {
        List<Urteil> urteile = new ArrayList<>();
        for (Gegenstand ort : gross() ? Set.of(eigener) : bisher.keySet()) {
            Map<Pruefpunkt, Urteil> davor = requireNonNull(bisher.get(ort));
            for (Map.Entry<Pruefpunkt, Ausgang> zeile : an(ort, abwandlung).entrySet()) {
                Urteil urteil = zeile.getValue().urteil();
                if (urteil != Urteil.ERFUELLT
                        && urteil.compareTo(davor.getOrDefault(zeile.getKey(), Urteil.ERFUELLT)) < 0) {
                    return Wirkung.SCHADET;
                }
                urteile.add(urteil);
            }
        }
        if (gross()) {
            return Wirkung.UNGEPRUEFT;
        }
        // A case in which nothing is left to check is no solution.
        return urteile.isEmpty()
                ? Wirkung.SCHADET
                : switch (Collections.min(urteile)) {
                    case ERFUELLT -> Wirkung.FALL_BESTEHT;
                    case NICHT_ANWENDBAR -> Wirkung.FALL_ENTFAELLT;
                    case BEDINGT_ERFUELLT -> Wirkung.FALL_BESTEHT_BEDINGT;
                    case NICHT_ERFUELLT, OFFEN, ERMESSEN -> Wirkung.REST_BLEIBT;
                };
    }

    private Map<Pruefpunkt, Ausgang> an(Gegenstand ort, Abwandlung abwandlung) {
        // Not computeIfAbsent, which would hold up other keys during the run.
        Schluessel schluessel = new Schluessel(ort, abwandlung);
        Map<Pruefpunkt, Ausgang> zeilen = gelaufen.get(schluessel);
        if (zeilen == null) {
            zeilen = laufe(ort, abwandlung);
            gelaufen.put(schluessel, zeilen);
        }
        return zeilen;
    }

    private Map<Pruefpunkt, Ausgang> laufe(Gegenstand ort, Abwandlung abwandlung) {
        Map<Pruefpunkt, Ausgang> zeilen = new HashMap<>();
        Map<Pruefpunkt, Urteil> davor = requireNonNull(bisher.get(ort));
        try {
            requireNonNull(laeufe.get(ort))
                    .mit(ort, abwandlung)
                    .forEach((punkt, stand) -> zeilen.put(
                            punkt, new Ausgang(stand.urteil(), stand.spielraum(schritt, schritt / 2), stand.zusatz())));
        } catch (RegelnFehlerhaft e) {
            // Edited rules that cannot decide the changed case cost a proposal, not the result.
            davor.keySet().forEach(punkt -> zeilen.put(punkt, new Ausgang(Urteil.OFFEN, 0, "")));
        }
        zeilen.keySet().removeIf(punkt -> !punkt.ort().equals(ort));
        // No change touches the traffic on public roads, so it is not computed again.
        davor.forEach((punkt, urteil) -> {
            if (punkt.groesse() == Groesse.VERKEHR) {
                zeilen.put(punkt, new Ausgang(urteil, 0, ""));
            }
        });
        return zeilen;
    }
}
