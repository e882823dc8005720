package de.pegelrecht.immission.ausbreitung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.OhneHoehen;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out every source's way to a run of places. */
public final class Schallprognose {
    private final Standort standort;
    private final List<Schallquelle> schallquellen;
    private final List<Quelle> quellen;
    private final Quellenliste liste;
    private final Wandabstaende wandabstaende;
    private final Rechenprotokoll protokoll;
    private final Map<Schallquelle, Parkflaeche> parkflaechen;
    private final Map<Ort, List<Uebertragung>> bekannt;

    public Schallprognose(
            Quellenliste liste,
            Rechenvorgaben vorgaben,
            Map<Schallquelle, Parkflaeche> parkflaechen,
            Rechenprotokoll protokoll,
            Ausbreitungsarchiv archiv) {
        boolean reflektierend = vorgaben.unterstellt().gilt(Gegenfall.REFLEXION);
        Standort vorgegeben = liste.standort().nach(vorgaben.massstaebe());
        standort =
                reflektierend ? vorgegeben.reflektierend(vorgaben.unterstellt().wert(Gegenfall.REFLEXION)) : vorgegeben;
        schallquellen = liste.schallquellen();
        quellen = liste.mitPegeln();
        this.liste = liste;
        wandabstaende = vorgaben.wandabstaende();
        this.protokoll = protokoll;
        this.parkflaechen = parkflaechen;
        bekannt = archiv.jeOrt(reflektierend);
    }

    /** Hands each place, in order, its paths by the number of the source. */
    public void rechne(
            FactList fakten,
            List<Ort> orte,
            Function<Ort, Anlagenort> angaben,
            BiConsumer<Ort, List<Schallpfad>> ziel) {
        if (bekannt.keySet().containsAll(orte)) {
            orte.forEach(ort -> ziel.accept(ort, pfade(fakten, ort, requireNonNull(bekannt.get(ort)))));
            return;
        }
        Wegrechnung rechnung = new Wegrechnung(quellen);
        Function<Ort, List<Uebertragung>> zumOrt =
                ort -> rechnung.uebertragungen(ort, angaben.apply(ort).immissionsort(), schallquellen);
        if (rechnung.einfach) {
            orte.forEach(ort -> ziel.accept(ort, pfade(fakten, ort, zumOrt.apply(ort))));
            return;
        }
        List<List<Uebertragung>> alle = protokoll.progress().mapInParallel(orte, zumOrt);
        for (int i = 0; i < orte.size(); i++) {
            bekannt.put(orte.get(i), alle.get(i));
            ziel.accept(orte.get(i), pfade(fakten, orte.get(i), alle.get(i)));
        }
    }

    /** For the points before a building. */
    public Wegrechnung mitSpitzen() {
        return new Wegrechnung(quellen);
    }

    /** For a map, which has mean levels only and keeps no way. */
    public Wegrechnung ohneSpitzen() {
        return new Wegrechnung(quellen.stream().map(Quelle::ohneSpitze).toList());
    }

    /** The sources on their site, ready for any number of places. Safe to share between threads. */
    public final class Wegrechnung {
        private final List<Quellenausbreitung> ausbreitungen;
        private final boolean einfach;
        private final Bebauung gelaende;
        private final Verfahren verfahren = standort.mitHoehen();

        private Wegrechnung(List<Quelle> sendende) {
            ausbreitungen = schallquellen.stream()
                    .map(fakt -> new Quellenausbreitung(
                            fakt,
                            sendende.get(fakt.nummer()),
                            standort,
                            liste.raumwinkel(fakt, wandabstaende),
                            parkflaechen.get(fakt),
                            protokoll))
                    .toList();
            einfach = ausbreitungen.stream().allMatch(Quellenausbreitung::einfach);
            gelaende = einfach ? Bebauung.FREI : standort.bebauung();
        }

        /** The paths of these sources, in their order. */
        public List<Schallpfad> zu(Ort ort, Immissionsort hier, List<Schallquelle> welche) {
            List<Uebertragung> alle = uebertragungen(ort, hier, welche);
            return IntStream.range(0, alle.size())
                    .mapToObj(i -> pfad(welche.get(i), ort, alle.get(i)))
                    .toList();
        }

        private List<Uebertragung> uebertragungen(Ort ort, Immissionsort hier, List<Schallquelle> welche) {
            Map<Quellenausbreitung.Empfang, Empfaenger> empfaenger = new EnumMap<>(Quellenausbreitung.Empfang.class);
            Function<Quellenausbreitung.Empfang, Empfaenger> imGelaende = empfang ->
                    empfaenger.computeIfAbsent(empfang, neu -> empfaenger(empfang, requireNonNull(hier.lage())));
            return welche.stream()
                    .map(fakt -> ausbreitungen.get(fakt.nummer()).zu(ort, hier, imGelaende))
                    .toList();
        }

        private Empfaenger empfaenger(Quellenausbreitung.Empfang empfang, Punkt lage) {
            return empfang == Quellenausbreitung.Empfang.IM_GRUNDRISS
                    ? new Empfaenger(
                            standort.imGrundriss(), standort.ohneHoehen().orElseThrow(), Raumpunkt.bei(lage, 0))
                    : new Empfaenger(
                            gelaende,
                            empfang == Quellenausbreitung.Empfang.PARKPLATZ ? Rls.VON_1990 : verfahren,
                            Raumpunkt.bei(lage, requireNonNull(lage.hoehe())));
        }
    }

    private List<Schallpfad> pfade(FactList fakten, Ort ort, List<Uebertragung> uebertragungen) {
        List<Schallpfad> pfade = new ArrayList<>();
        for (Schallquelle fakt : schallquellen) {
            Uebertragung eine = uebertragungen.get(fakt.nummer());
            if (eine.ohneHoehen()) {
                fakten.add(new OhneHoehen(fakt, ort));
            }
            protokoll.notiere(ort.id(), fakt.id(), Groesse.BEURTEILUNGSPEGEL, null, eine.wege(), 0);
            protokoll.notiere(ort.id(), fakt.id(), Groesse.SPITZENPEGEL, null, eine.spitzenwege(), 0);
            pfade.add(pfad(fakt, ort, eine));
        }
        return pfade;
    }

    private Schallpfad pfad(Schallquelle fakt, Ort ort, Uebertragung uebertragung) {
        return new Schallpfad(
                fakt,
                quellen.get(fakt.nummer()),
                liste.angegebene().get(fakt.nummer()),
                ort,
                uebertragung,
                standort.ueberschlaegig() ? Herkunft.UEBERSCHLAEGIG : Herkunft.DETAILLIERT);
    }
}
