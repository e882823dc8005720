package de.pegelrecht.immission.quellen;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Mittelungszeit;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays the rules' times over the minutes of a picture of the level. {@code wochensekunde} gives for each minute the second of the week as which it is rated. */
public record Tagesgang(int minuten, IntUnaryOperator wochensekunde) {
    private static final int JE_STUNDE = 60;
    private static final int STUNDEN = 24;

    /** What the sources bring to the deciding period, and all of them to the day on which it lies. */
    public static Nachweis nachweis(
            Pruefpunkt punkt, Zeitraster raster, Zeitraster.Periode periode, List<Beitrag> beitraege) {
        List<Beitrag> bekannte = beitraege.stream()
                .map(beitrag -> beitrag.zu(punkt.zeit()))
                .filter(beitrag -> beitrag.energie() > 0
                        && (punkt.selten() || !beitrag.quelle().selten()))
                .toList();
        // The contributions hold the ways of the sound, which must not be kept for every place.
        Map<Zeit, Map<Integer, Double>> energien = new EnumMap<>(Zeit.class);
        for (Zeit zeit : Zeit.values()) {
            Map<Integer, Double> dann = new TreeMap<>();
            beitraege.stream()
                    .filter(beitrag -> punkt.selten() || !beitrag.quelle().selten())
                    .forEach(beitrag ->
                            dann.put(beitrag.quelle().nummer(), beitrag.zu(zeit).energie()));
            energien.put(zeit, dann);
        }
        return new Nachweis(
                punkt.ort().id(),
                punkt.zeit(),
                punkt.selten(),
                bekannte.stream()
                        .filter(beitrag -> Quellensumme.laeuft(periode, beitrag))
                        .collect(Collectors.toMap(
                                beitrag -> beitrag.quelle().id(), beitrag -> posten(beitrag, punkt.zeit(), periode))),
                () -> Optional.of(verlauf(periode, raster.zuschlag(), energien)));
    }

    private static Map<Posten, Double> posten(Beitrag beitrag, Zeit zeit, Zeitraster.Periode periode) {
        Wochenplan plan = periode.plan(beitrag.quelle().nummer());
        double sekunden = periode.zeitraum().mittelung().einwirkzeit(plan);
        double laeq = beitrag.laeq().orElseThrow();
        Map<Posten, Double> posten = new EnumMap<>(
                Map.of(Posten.LAEQ, laeq, Posten.KI, beitrag.ki(), Posten.KT, beitrag.kt(), Posten.SEKUNDEN, sekunden));
        if (plan.einsaetze().stream().anyMatch(Wochenplan.Einsatz::gezaehlt)) {
            posten.put(Posten.VORGAENGE, sekunden / plan.vorgang());
            // An hour for each event is only a way to calculate, not a running time.
            if (plan.vorgang() == Zeitspanne.STUNDE) {
                posten.remove(Posten.SEKUNDEN);
            }
        }
        if (beitrag.korrektur() != 0) {
            posten.put(Posten.KORREKTUR, beitrag.korrektur());
        }
        beitrag.pfad().schallleistung(zeit).ifPresent(lwa -> {
            posten.put(Posten.SCHALLLEISTUNG, lwa);
            posten.put(Posten.DAEMPFUNG, lwa - laeq);
        });
        return posten;
    }

    public List<Verlauf.Zeitband> zeiten(List<Beurteilungszeit> zeiten) {
        List<Verlauf.Zeitband> baender = new ArrayList<>();
        for (Zeit zeit : Zeit.values()) {
            List<Zeitspanne> spannen = zeiten.stream()
                    .filter(eine -> eine.zeit() == zeit)
                    .flatMap(eine -> eine.uhrzeiten().an(eine.tage()).stream())
                    .toList();
            strecken(minute -> deckt(spannen, minute))
                    .forEach(teil -> baender.add(new Verlauf.Zeitband(teil.beginn(), teil.ende(), zeit)));
        }
        return baender;
    }

    /** The Ruhezeiten that carry a surcharge; the night never does. */
    public List<Verlauf.Marke> ruhezeiten(Zuschlagszeiten zuschlag, List<Verlauf.Zeitband> zeiten) {
        List<Zeitspanne> spannen = zuschlag.zeiten().stream()
                .flatMap(zeit -> zeit.spannen().stream())
                .toList();
        return marken(
                Verlauf.Art.RUHEZEIT,
                minute -> deckt(spannen, minute)
                        && zeiten.stream()
                                .noneMatch(band ->
                                        band.zeit() == Zeit.NACHT && band.von() <= minute && minute < band.bis()));
    }

    public List<Verlauf.Marke> marken(Verlauf.Art art, IntPredicate gilt) {
        return strecken(gilt).stream()
                .map(teil -> new Verlauf.Marke(teil.beginn(), teil.ende(), art))
                .toList();
    }

    /** Hour by hour, each source running as long as its times allow in that hour. */
    private static Verlauf verlauf(
            Zeitraster.Periode periode, Zuschlagszeiten zuschlag, Map<Zeit, Map<Integer, Double>> energien) {
        Zeitspanne massgeblich = periode.zeitraum().spannen().get(0);
        int beginn = Math.floorDiv(massgeblich.beginn(), Zeitspanne.TAG) * Zeitspanne.TAG;
        int versatz = Zeitspanne.versatz(
                massgeblich.wochentag(), periode.tag().woche().wie(massgeblich.wochentag()));
        Tagesgang gang = new Tagesgang(STUNDEN * JE_STUNDE, minute -> beginn + versatz + minute * JE_STUNDE);
        List<Verlauf.Zeitband> zeiten = gang.zeiten(periode.tag().ordnung().zeiten());
        List<Verlauf.Stufe> stufen = new ArrayList<>();
        for (Zeitspanne stunde : new Zeitspanne(beginn, beginn + Zeitspanne.TAG).stunden()) {
            int minute = (stunde.beginn() - beginn) / JE_STUNDE;
            Zeit zeit = zeiten.stream()
                    .filter(band -> band.von() <= minute && minute < band.bis())
                    .map(Verlauf.Zeitband::zeit)
                    .findFirst()
                    .orElse(Zeit.TAG);
            Mittelungszeit mittelung = new Mittelungszeit(List.of(stunde), stunde.laenge(), List.of(), 0, true);
            double energie = requireNonNull(energien.get(zeit)).entrySet().stream()
                    .mapToDouble(quelle -> quelle.getValue() * mittelung.gewicht(periode.plan(quelle.getKey())))
                    .sum();
            if (energie > 0) {
                stufen.add(new Verlauf.Stufe(minute, minute + JE_STUNDE, Dezibel.pegel(energie)));
            }
        }
        List<Verlauf.Marke> marken = new ArrayList<>(gang.ruhezeiten(zuschlag, zeiten));
        if (periode.zeitraum().regel().stundenweise()) {
            marken.addAll(gang.marken(
                    Verlauf.Art.LAUTESTE_STUNDE,
                    minute -> gang.deckt(List.of(massgeblich.verschoben(versatz)), minute)));
        }
        return new Verlauf(
                periode.tagesname(), IntStream.rangeClosed(0, STUNDEN).boxed().toList(), stufen, zeiten, marken, false);
    }

    private boolean deckt(List<Zeitspanne> spannen, int minute) {
        int sekunde = wochensekunde.applyAsInt(minute);
        return !new Zeitspanne(sekunde, sekunde + 1).schnitt(spannen).isEmpty();
    }

    /** The runs of minutes for which it holds. */
    private List<Zeitspanne> strecken(IntPredicate gilt) {
        return Zeitspanne.vereinigt(IntStream.range(0, minuten)
                .filter(gilt)
                .mapToObj(minute -> new Zeitspanne(minute, minute + 1))
                .toList());
    }
}
