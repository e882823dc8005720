package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.immission.zeit.Sonderzeit;
import de.pegelrecht.immission.zeit.Tageseinteilung;
import de.pegelrecht.immission.zeit.Woche;
import de.pegelrecht.immission.zeit.Zeitkuerzung;
import de.pegelrecht.immission.zeit.Zeitordnung;
import de.pegelrecht.regelwerk.sport.fakten.AusserBetracht;
import de.pegelrecht.regelwerk.sport.fakten.KeineNutzung;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Divides a day by how the facility is used on it: Sundays by the hours of all sport, any day by those of school sport. */
final class SportZeitordnung implements Zeitordnung {
    private final SportFall fall;
    private final List<Schallquelle> quellen;
    private final Map<Schallquelle, AusserBetracht> schulsport;
    private final Set<Schallquelle> keineNutzung = new HashSet<>();
    private final List<Betriebszeit> gemessene;
    private final Sonntagszeiten sonntage;

    SportZeitordnung(SportFall fall, List<Schallquelle> quellen, FactSnapshot massstaebe, Sonntagszeiten sonntage) {
        this.fall = fall;
        this.quellen = quellen;
        this.sonntage = sonntage;
        schulsport = massstaebe.by(AusserBetracht.class, AusserBetracht::quelle);
        massstaebe.all(KeineNutzung.class).forEach(eine -> keineNutzung.add(eine.quelle()));
        gemessene = fall.immissionsorte().stream()
                .flatMap(ort -> Stream.ofNullable(ort.angaben().messung()))
                .flatMap(messung -> messung.betrieb().stream())
                .distinct()
                .toList();
    }

    @Override
    public Tageseinteilung am(DayOfWeek tag, Woche woche) {
        return ordnung(tag, woche, genutzt(woche), gemessen(woche), List.of());
    }

    Sonntagszeiten sonntage() {
        return sonntage;
    }

    boolean mitSchulsport() {
        return !schulsport.isEmpty();
    }

    /** {@code weitere} is use besides that of the sources, which school sport does not cover. */
    Tageseinteilung ordnung(
            DayOfWeek tag,
            Woche woche,
            List<Zeitspanne> genutzt,
            List<Wochenplan.Einsatz> weitere,
            List<Zeitspanne> ungenutzt) {
        return new Tageseinteilung(
                woche.wie(tag) == DayOfWeek.SUNDAY ? sonntage.bei(tag, genutzt, woche.selten()) : sonntage.feste(),
                kuerzung(woche, weitere),
                ungenutzt);
    }

    /** The hours of all sport, on this facility and on others. */
    List<Zeitspanne> genutzt(Woche woche) {
        List<Zeitspanne> alle = new ArrayList<>(andere(woche));
        gemessen(woche).forEach(einsatz -> alle.add(einsatz.fenster()));
        nutzende(woche)
                .forEach(quelle ->
                        alle.addAll(woche.plaene().get(quelle.nummer()).fenster()));
        return alle;
    }

    /** The hours of other facilities. */
    List<Zeitspanne> andere(Woche woche) {
        return woche.plan(requireNonNullElse(fall.anlage(), SportFall.Anlagenangaben.KEINE)
                        .andereNutzung())
                .fenster();
    }

    /** The hours that the case names for this facility's general sport. */
    List<Zeitspanne> erklaert(Woche woche) {
        return Stream.concat(
                        gemessen(woche).stream().map(Wochenplan.Einsatz::fenster),
                        nutzende(woche)
                                .filter(quelle -> quelle.betriebszeitAngegeben() && !schulsport.containsKey(quelle))
                                .flatMap(quelle -> woche.plaene().get(quelle.nummer()).fenster().stream()))
                .toList();
    }

    /** The operating times of the logs. */
    List<Wochenplan.Einsatz> gemessen(Woche woche) {
        return woche.plan(gemessene).einsaetze();
    }

    Zeitkuerzung kuerzung(Woche woche, List<Wochenplan.Einsatz> weitere) {
        if (schulsport.isEmpty()) {
            return Zeitkuerzung.KEINE;
        }
        List<Sonderzeit> fest = new ArrayList<>();
        List<Wochenplan.Einsatz> beweglich = new ArrayList<>();
        List<Wochenplan.Einsatz> andere = new ArrayList<>(weitere);
        nutzende(woche).forEach(quelle -> {
            AusserBetracht grund = schulsport.get(quelle);
            List<Wochenplan.Einsatz> einsaetze =
                    woche.plaene().get(quelle.nummer()).einsaetze();
            if (grund == null) {
                andere.addAll(einsaetze);
            } else if (quelle.betriebszeitAngegeben()) {
                einsaetze.stream().filter(Wochenplan.Einsatz::beweglich).forEach(beweglich::add);
                fest.add(new Sonderzeit(
                        einsaetze.stream()
                                .filter(einsatz -> !einsatz.beweglich())
                                .map(Wochenplan.Einsatz::fenster)
                                .toList(),
                        grund));
            }
        });
        return new Zeitkuerzung(fest, new Wochenplan(beweglich), andere);
    }

    private Stream<Schallquelle> nutzende(Woche woche) {
        return quellen.stream()
                .filter(quelle -> (woche.selten() || !quelle.selten())
                        && (schulsport.containsKey(quelle)
                                || requireNonNullElse(
                                        fall.quellen().get(quelle.nummer()).istNutzung(),
                                        !keineNutzung.contains(quelle))));
    }
}
