package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.GesetzlicherFeiertag;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.SelteneNaechte;
import de.pegelrecht.fakten.UnpassendeTage;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.zeit.Betriebskalender;
import de.pegelrecht.immission.zeit.Feiertage;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives what follows from laying rare events over their dates. */
public record Terminrechnung(
        FactList fakten, Rechenvorgaben vorgaben, Betriebskalender kalender, SelteneEreignisse ereignisse) {

    /** The dates that may be holidays, and those that a source's weekdays do not fit. */
    public void pruefeDaten(List<Schallquelle> quellen) {
        Feiertage feiertage = kalender.feiertage();
        kalender.termine().stream()
                .flatMap(datum -> Stream.of(datum, datum.plusDays(1)))
                .distinct()
                .filter(feiertage::ungewiss)
                .forEach(datum -> fakten.add(feiertage.frage(datum, null)));
        feiertage.bestrittene().forEach(datum -> fakten.add(new GesetzlicherFeiertag(datum)));
        for (Schallquelle quelle : quellen) {
            List<LocalDate> daten = kalender.unpassende(quelle.nummer());
            if (!daten.isEmpty()) {
                fakten.add(new UnpassendeTage(quelle, daten));
            }
        }
    }

    /** Stated levels and logs have no hours of their own, beyond a log's operating times. */
    public void zaehleNaechte(List<Anlagenort> orte) {
        Termine eigene = ereignisse.termine();
        if (eigene == null) {
            return;
        }
        boolean gewiss = orte.stream()
                .noneMatch(ort -> ort.angegeben(true)
                                .beurteilungspegel()
                                .pegel(Zeit.NACHT)
                                .isPresent()
                        || ort.angegeben(true).spitzenpegel().pegel(Zeit.NACHT).isPresent()
                        || (ort.messung() != null && ort.messung().betrieb().isEmpty()));
        List<Zeitspanne> gemessen = Betriebszeit.plan(orte.stream()
                        .flatMap(ort -> Stream.ofNullable(ort.messung()))
                        .flatMap(messung -> messung.betrieb().stream())
                        .toList())
                .fenster();
        List<Zeitspanne> ohneDatum = kalender.ohneTermine().stream()
                .flatMap(woche -> kalender.selteneFenster(woche).stream())
                .toList();
        Function<LocalDate, List<Zeitspanne>> fenster = datum -> Stream.of(kalender.fenster(datum), gemessen, ohneDatum)
                .flatMap(List::stream)
                .filter(eines -> eines.wochentag() == datum.getDayOfWeek())
                .toList();
        List<LocalDate> folgetage = eigene.daten().stream()
                .filter(datum -> !gewiss || fenster.apply(datum).stream().anyMatch(Terminrechnung::ueberMitternacht))
                .map(datum -> datum.plusDays(1))
                .toList();
        int weitere = !gewiss || ohneDatum.stream().anyMatch(Terminrechnung::ueberMitternacht) ? eigene.ohneDatum() : 0;
        fakten.add(new SelteneNaechte(
                eigene.daten().stream()
                        .filter(datum -> !gewiss
                                || !Zeitspanne.schnitt(nacht(datum), fenster.apply(datum))
                                        .isEmpty())
                        .toList(),
                eigene.und(new Termine(folgetage, weitere))
                        .und(requireNonNullElse(ereignisse.andereAnlagen(), Termine.KEINE))
                        .tageImJahr(),
                gewiss));
    }

    private List<Zeitspanne> nacht(LocalDate datum) {
        return vorgaben.massstaebe().all(Beurteilungszeit.class).stream()
                .filter(zeit ->
                        zeit.zeit() == Zeit.NACHT && zeit.uhrzeiten().beginn().isAfter(LocalTime.NOON))
                .flatMap(zeit -> zeit.uhrzeiten().am(datum.getDayOfWeek()).stream())
                .toList();
    }

    private static boolean ueberMitternacht(Zeitspanne fenster) {
        return fenster.ende() > Zeitspanne.ganzerTag(fenster.wochentag()).ende();
    }
}
