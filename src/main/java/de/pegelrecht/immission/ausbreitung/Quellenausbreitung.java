package de.pegelrecht.immission.ausbreitung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Memo;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.text.German;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries one source's sound power to the places. Safe to share between threads. */
final class Quellenausbreitung {
    private final Schallquelle fakt;
    private final Quelle quelle;
    private final Standort standort;
    private final Raumwinkel raumwinkel;
    private final boolean gespiegelt;
    private final @Nullable Parkflaeche parkflaeche;
    private final @Nullable Quellform form;
    private final Rechenprotokoll protokoll;
    private final Optional<Double> mittlere;
    private final Optional<Double> hoechste;
    private final Map<Double, Bandleistung> baender = new HashMap<>();

    Quellenausbreitung(
            Schallquelle fakt,
            Quelle quelle,
            Standort standort,
            Raumwinkel raumwinkel,
            @Nullable Parkflaeche parkflaeche,
            Rechenprotokoll protokoll) {
        this.raumwinkel = raumwinkel;
        gespiegelt = standort.ueberschlaegig()
                && quelle.abstand().leer()
                && !quelle.ausdehnung().leer()
                && standort.hindernisse().stream().anyMatch(Hindernisangabe::reflektiert);
        this.fakt = fakt;
        this.quelle = quelle;
        this.standort = standort;
        this.parkflaeche = parkflaeche;
        this.protokoll = protokoll;
        mittlere = quelle.schallleistung().filter(eine -> !eine.keine()).map(Pegelangabe::wert);
        hoechste = Optional.ofNullable(quelle.lwaMax())
                .filter(eine -> !eine.keine())
                .map(Pegelangabe::wert);
        Stream.concat(mittlere.stream(), hoechste.stream())
                .forEach(leistung -> baender.put(leistung, baender(leistung)));
        Ausdehnung wo = quelle.ausdehnung();
        boolean raeumlich = quelle.hatLeistung() && !wo.leer() && (wo.hoeheBekannt() || parkflaeche != null);
        form = raeumlich && !einfach() ? wo.form(parkflaeche == null ? 0 : parkflaeche.hoehe()) : null;
    }

    /** One line of arithmetic does it. */
    boolean einfach() {
        return !quelle.hatLeistung()
                || (standort.ueberschlaegig()
                        && !gespiegelt
                        && !quelle.ausdehnung().ausgedehnt());
    }

    /** The ways in which a place receives sound. */
    enum Empfang {
        /** By the site's method. */
        ALLGEMEIN,
        /** By that for car parks. */
        PARKPLATZ,
        /** On the plan, for want of heights; every wall is then high enough to reflect. */
        IM_GRUNDRISS
    }

    Uebertragung zu(Ort ort, Immissionsort angaben, Function<Empfang, Empfaenger> imGelaende) {
        try {
            return uebertrage(ort, angaben, imGelaende);
        } catch (Gelaende.Ausserhalb e) {
            throw Oertlichkeit.ausserhalb("Die " + fakt.text(), e);
        }
    }

    private Uebertragung uebertrage(Ort ort, Immissionsort angaben, Function<Empfang, Empfaenger> imGelaende) {
        // Distance says nothing about sound that travels through a building.
        if (!quelle.hatLeistung() || ort.innen()) {
            return Uebertragung.KEINE;
        }
        Punkt lage = angaben.lage();
        if (einfach()) {
            return quelle.abstandZu(angaben, standort.gelaende())
                    .map(meter -> ueberschlaegig(ort, lage, meter))
                    .orElseGet(() -> fehlt(ort, lage));
        }
        if (form != null && lage != null && lage.hoehe() != null) {
            return rechne(
                    ort,
                    form,
                    imGelaende.apply(parkflaeche != null ? Empfang.PARKPLATZ : Empfang.ALLGEMEIN),
                    imGelaende.apply(Empfang.ALLGEMEIN),
                    false);
        }
        if (gespiegelt && lage != null) {
            Empfaenger flach = imGelaende.apply(Empfang.IM_GRUNDRISS);
            return rechne(ort, quelle.ausdehnung().form(0).imGrundriss(), flach, flach, false);
        }
        Optional<Verfahren> verfahren = standort.ohneHoehen().filter(eines -> parkflaeche == null);
        Optional<Double> abstand = quelle.abstandZu(angaben, standort.gelaende());
        if (verfahren.isEmpty() || abstand.isEmpty()) {
            return fehlt(ort, lage);
        }
        Ausdehnung wo = quelle.ausdehnung();
        boolean flaechig = wo.ausgedehnt() && lage != null;
        Empfaenger empfaenger = new Empfaenger(
                Bebauung.FREI,
                verfahren.get(),
                flaechig ? Raumpunkt.bei(requireNonNull(lage), 0) : new Raumpunkt(abstand.get(), 0, 0));
        return rechne(
                ort,
                flaechig ? wo.form(0).imGrundriss() : Quellform.punkt(new Raumpunkt(0, 0, 0)),
                empfaenger,
                empfaenger,
                !standort.ueberschlaegig());
    }

    private Uebertragung ueberschlaegig(Ort ort, @Nullable Punkt lage, double meter) {
        Function<Double, Double> pegel = leistung -> Freifeld.pegel(
                leistung, richtwirkung(ort), raumwinkel.k0(), Math.max(Raumpunkt.KLEINSTER_ABSTAND, meter));
        double cmet = quelle.ausdehnung()
                .punkt()
                .map(punkt -> lage == null ? 0 : Freifeld.cmet(standort.c0(), punkt, lage))
                .orElse(0.0);
        return new Uebertragung(
                mittlere.map(pegel), hoechste.map(pegel), cmet, Optional.empty(), false, List.of(), List.of());
    }

    private Uebertragung rechne(
            Ort ort, Quellform wo, Empfaenger fuerMittel, Empfaenger fuerSpitze, boolean ohneHoehen) {
        Optional<List<Weg>> mittel = mittlere.map(leistung -> fuerMittel.mittel(
                parkflaeche == null
                        ? sender(ort, wo, leistung)
                        : new Sender(
                                wo,
                                leistung + parkflaeche.zuschlag(),
                                strahl -> Math.max(0, raumwinkel.k0() - Raumwinkel.frei(standort))
                                        + Math.max(0, richtwirkung(ort)))));
        if (mittel.isPresent() && !quelle.ausdehnung().ausgedehnt() && parkflaeche == null && !protokoll.mitWegen()) {
            // A point's peak takes the ways of its mean.
            double pegel = Weg.pegel(mittel.get());
            return new Uebertragung(
                    Optional.of(pegel),
                    hoechste.map(leistung -> pegel + leistung - mittlere.orElseThrow()),
                    Weg.cmet(mittel.get()),
                    Optional.empty(),
                    ohneHoehen,
                    List.of(),
                    List.of());
        }
        Optional<List<Weg>> spitze = hoechste.map(leistung -> fuerSpitze.spitze(sender(ort, wo, leistung)));
        return new Uebertragung(
                mittel.map(Weg::pegel),
                spitze.map(Weg::pegel),
                mittel.map(Weg::cmet).orElse(0.0),
                Optional.empty(),
                ohneHoehen,
                protokoll.behalte(mittel.orElse(List.of())),
                protokoll.behalte(spitze.orElse(List.of())),
                mittel.isPresent()
                                && spitze.isEmpty()
                                && quelle.vorgaengeJeStunde() > 0
                                && quelle.ausdehnung().ausgedehnt()
                        ? vorsprung(fuerSpitze, sender(ort, wo, mittlere.orElseThrow()), Weg.pegel(mittel.get()))
                        : () -> 0);
    }

    /** Traced when first asked for, which a map never does. */
    private static DoubleSupplier vorsprung(Empfaenger empfaenger, Sender sender, double mittel) {
        Memo<Boolean, Double> gerechnet = new Memo<>();
        return () -> gerechnet.get(true, () -> {
            synchronized (empfaenger) {
                return Math.max(0, Weg.pegel(empfaenger.spitze(sender)) - mittel);
            }
        });
    }

    /** A peak has the spectrum of the mean. */
    private Bandleistung baender(double leistung) {
        Map<Oktave, Double> pegel = new EnumMap<>(Oktave.class);
        quelle.spektrum().forEach((oktave, db) -> pegel.put(oktave, db + leistung - mittlere.orElseThrow()));
        return new Bandleistung(pegel.isEmpty() ? Map.of(Oktave.MITTE, leistung) : pegel);
    }

    /** What a source holds back towards a place, it does not hold back from a wall. */
    private Sender sender(Ort ort, Quellform wo, double leistung) {
        double di = richtwirkung(ort);
        double k0 = raumwinkel.k0();
        double pauschal = standort.ueberschlaegig()
                ? 0
                : quelle.bewuchs().fuer(ort.id()).orElse(0.0)
                        + quelle.bebauung().fuer(ort.id()).orElse(0.0);
        return new Sender(
                wo,
                requireNonNull(baender.get(leistung)),
                strahl -> k0 + (strahl.direkt() ? di : Math.max(0, di)),
                pauschal,
                raumwinkel.waende());
    }

    private Uebertragung fehlt(Ort ort, @Nullable Punkt lage) {
        Ausdehnung wo = quelle.ausdehnung();
        String wessen = " der " + fakt.text();
        if (wo.leer()) {
            return standort.ohneHoehen().isPresent() && parkflaeche == null
                    ? Uebertragung.ohne(
                            fakt.pfad("abstand." + ort.id()),
                            "der Abstand" + wessen + " für den Immissionsort " + German.quote(ort.id()))
                    : Uebertragung.ohne(fakt.pfad("lage"), "die Lage" + wessen + " mit ihrer Höhe");
        }
        if (lage == null || lage.hoehe() == null) {
            return Uebertragung.ohne(
                    ort.pfad("lage"),
                    "die Lage des Immissionsorts " + German.quote(ort.id())
                            + (standort.ueberschlaegig() ? "" : " mit seiner Höhe"));
        }
        return Uebertragung.ohne(fakt.pfad("hoehe"), "die Höhe" + wessen);
    }

    private double richtwirkung(Ort ort) {
        return quelle.di().fuer(ort.id()).orElse(0.0);
    }
}
