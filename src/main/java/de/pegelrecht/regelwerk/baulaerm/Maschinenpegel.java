package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Faktorentafel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.regelwerk.baulaerm.fakten.Arithmetisch;
import de.pegelrecht.regelwerk.baulaerm.fakten.Bezugsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Entfernungstafel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Laestigkeitszuschlag;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Pausenschwelle;
import de.pegelrecht.regelwerk.baulaerm.fakten.SpitzeUnterMittel;
import de.pegelrecht.regelwerk.baulaerm.fakten.UngueltigeMessung;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One machine's way from its Messwerte to its level at an Immissionsort, in whole dB. */
final class Maschinenpegel {
    private final List<Maschinenangaben> angaben;
    private final Map<Integer, Double> hoechstwerte;
    private final Unterstellungen unterstellt;
    private final List<Pausenschwelle> pausen;
    private final Faktorentafel faktoren;
    private final Maschinenweg weg;
    private final Map<Integer, Gegenfall> offeneWaende;
    private final List<Rechenvorschrift> vorschriften;
    private final Bezugsabstand bezug;
    private final Map<Maschine, Arithmetisch> arithmetisch;
    private final Map<Maschine, Laestigkeitszuschlag> zuschlaege;
    private final Map<Maschine, UngueltigeMessung> ungueltig;

    Maschinenpegel(
            List<Maschinenangaben> angaben,
            Map<Integer, Double> hoechstwerte,
            FactSnapshot massstaebe,
            Baustellenwege wege) {
        this.angaben = angaben;
        this.hoechstwerte = hoechstwerte;
        unterstellt = Unterstellungen.aus(massstaebe);
        pausen = massstaebe.all(Pausenschwelle.class);
        faktoren = massstaebe.single(Faktorentafel.class);
        weg = new Maschinenweg(
                massstaebe.single(Entfernungstafel.class), wege.standort().ueberschlaegig());
        offeneWaende = wege.offeneWaende(massstaebe);
        vorschriften = massstaebe.sorted(Rechenvorschrift.class);
        bezug = massstaebe.single(Bezugsabstand.class);
        arithmetisch = massstaebe.by(Arithmetisch.class, Arithmetisch::maschine);
        zuschlaege = massstaebe.by(Laestigkeitszuschlag.class, Laestigkeitszuschlag::maschine);
        ungueltig = massstaebe.by(UngueltigeMessung.class, UngueltigeMessung::maschine);
    }

    Maschinenangaben angaben(Maschine maschine) {
        return angaben.get(maschine.nummer());
    }

    double summe(List<Double> pegel) {
        return faktoren.rechnung().summe(pegel);
    }

    /** False if the machine has no level, or nothing that leads to this place. */
    boolean betrifft(Maschine maschine, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        return quelle.hatPegel() && quelle.erreicht(punkt.ort().id()) && (!quelle.verortet() || punkt.verortet());
    }

    /** The Wirkpegel of one such machine at a place; empty if an input is missing. */
    Optional<Double> wirkpegel(Maschine maschine, Empfangspunkt punkt) {
        return mitZuschlaegen(maschine, punkt).flatMap(pegel -> uebertragen(maschine, pegel, punkt, false));
    }

    /** The same while a moving machine is where it is loudest. */
    Optional<Double> hoechsterWirkpegel(Maschine maschine, Empfangspunkt punkt) {
        return mitZuschlaegen(maschine, punkt).flatMap(pegel -> uebertragen(maschine, pegel, punkt, true));
    }

    /** The Wirkpegel of a machine with coordinates without any rounding, for comparing points. */
    double ungerundet(Maschine maschine, Empfangspunkt punkt) {
        return mitZuschlaegen(maschine, punkt)
                .flatMap(pegel -> bekanntIn(maschine)
                        .flatMap(meter ->
                                punkt.daempfung(maschine, false).map(db -> pegel - Freifeld.halbkugel(0, meter) - db)))
                .orElse(Dezibel.STILLE);
    }

    private Optional<Double> mitZuschlaegen(Maschine maschine, Empfangspunkt punkt) {
        Laestigkeitszuschlag zuschlag = zuschlaege.get(maschine);
        Maschinenangaben quelle = angaben(maschine);
        double mehr = (zuschlag == null ? 0 : zuschlag.zuschlag())
                + (toeneUnbekannt(quelle) ? unterstellt.wert(Gegenfall.MASCHINENTOENE) : 0)
                + (impulseUnbekannt(quelle) ? unterstellt.wert(Gegenfall.MASCHINENIMPULSE) : 0);
        return mittlererPegel(maschine, punkt).map(pegel -> pegel + mehr);
    }

    /** What the case leaves open about the machine's level. */
    List<Ungeklaert> ungeklaert(Maschine maschine, boolean mehrereOrte) {
        Maschinenangaben quelle = angaben(maschine);
        if (!quelle.hatPegel()) {
            return List.of();
        }
        Map<Gegenfall, String> offen = new EnumMap<>(Gegenfall.class);
        if (toeneUnbekannt(quelle)) {
            offen.put(Gegenfall.MASCHINENTOENE, "tonzuschlag");
        }
        if (impulseUnbekannt(quelle)) {
            offen.put(Gegenfall.MASCHINENIMPULSE, "ki");
        }
        Optional.ofNullable(offeneWaende.get(maschine.nummer())).ifPresent(fall -> offen.put(fall, "aufstellung"));
        if (ohnePausen(quelle).size() < quelle.messwerte().size()) {
            offen.put(Gegenfall.MASCHINENPAUSEN, "messung.ausschluss");
        }
        if (mehrereOrte && quelle.amOrtGemessen() && !quelle.jeOrt()) {
            offen.put(Gegenfall.ANDERSWO_GEMESSEN, "abstand");
        }
        return offen.entrySet().stream()
                .map(eines -> new Ungeklaert(eines.getKey(), maschine.id(), maschine.pfad(eines.getValue())))
                .toList();
    }

    private static boolean impulseUnbekannt(Maschinenangaben quelle) {
        return quelle.lwa() != null && quelle.ki() == null;
    }

    private static boolean toeneUnbekannt(Maschinenangaben quelle) {
        return quelle.tonzuschlag() == null && !quelle.enthaeltToene();
    }

    /** Messwerte that the case lists were chosen by whoever measured; only a meter file can hold pauses unseen. */
    private List<Double> ohnePausen(Maschinenangaben quelle) {
        List<Double> werte = quelle.ganzeMesswerte();
        if (quelle.messung() == null || pausen.isEmpty()) {
            return werte;
        }
        Pausenschwelle schwelle = pausen.get(0);
        double laut = faktoren.rechnung()
                .mittel(werte.stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(Math.max(1, schwelle.takte()))
                        .toList());
        return werte.stream().filter(wert -> wert >= laut - schwelle.abstand()).toList();
    }

    /** The terms of a Wirkpegel that is known. */
    Map<Posten, Double> posten(Maschine maschine, Empfangspunkt punkt) {
        Laestigkeitszuschlag zuschlag = zuschlaege.get(maschine);
        Maschinenangaben quelle = angaben(maschine);
        Map<Posten, Double> posten = new EnumMap<>(Map.of(
                Posten.MITTLERER_PEGEL, mittlererPegel(maschine, punkt).orElseThrow(),
                Posten.LAESTIGKEIT, zuschlag == null ? 0.0 : zuschlag.zuschlag(),
                Posten.ENTFERNUNG, korrektur(maschine, punkt, false).orElseThrow()));
        quelle.abschirmung().fuer(punkt.ort().id()).ifPresent(db -> posten.put(Posten.ABSCHIRMUNG, db));
        if (quelle.zahl() > 1) {
            posten.put(Posten.MASCHINEN, (double) quelle.zahl());
        }
        return posten;
    }

    /** False without Messwerte or a sound power for it, and for a file that has means of Takte but no maxima. */
    boolean spitzeBekannt(Maschine maschine, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        List<Double> werte = quelle.messwerte();
        Double hoechster = hoechstwerte.get(maschine.nummer());
        return (quelle.lwaMax() != null && unterMittel(maschine, punkt).isEmpty())
                || (!werte.isEmpty()
                        && (hoechster == null || Dezibel.runde(hoechster - Collections.max(werte), 1) >= 0));
    }

    /** A peak below the mean level cannot be that of this noise. */
    Optional<SpitzeUnterMittel> unterMittel(Maschine maschine, Empfangspunkt punkt) {
        return angaben(maschine)
                .spitzenleistung()
                .flatMap(leistung -> bekanntIn(maschine)
                        .flatMap(meter -> mittlererPegel(maschine, punkt)
                                .map(mittel -> new SpitzeUnterMittel(
                                        maschine,
                                        meter,
                                        Dezibel.runde(Freifeld.halbkugel(leistung, meter), 0),
                                        Dezibel.runde(mittel, 0)))))
                .filter(eine -> eine.spitze() < eine.mittel());
    }

    /** The highest Messwert, or what the highest sound power gives, corrected for its way only. */
    Optional<Double> spitze(Maschine maschine, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        Optional<Double> gemessen = quelle.ganzeMesswerte().stream()
                .max(Double::compare)
                .map(pegel -> Math.max(pegel, Dezibel.runde(hoechstwerte.getOrDefault(maschine.nummer(), pegel), 0)))
                .or(() -> quelle.lwaMax() == null ? Optional.empty() : mittlererPegel(maschine, punkt))
                .flatMap(pegel -> uebertragen(maschine, pegel, punkt, true));
        Optional<Double> ausLeistung = quelle.spitzenleistung()
                .flatMap(leistung -> weg.abzug(maschine, quelle, bezug.meter(), punkt, true)
                        .map(abzug -> amOrt(maschine, Freifeld.halbkugel(leistung, bezug.meter()), abzug, punkt)));
        return Stream.concat(gemessen.stream(), ausLeistung.stream()).max(Double::compare);
    }

    /** Everything that keeps the machine's level in this row from being known. */
    List<Luecke> luecken(Maschine maschine, Pruefpunkt zeile, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        String von = " der Maschine " + maschine.text();
        String ort = punkt.ort().id();
        List<Luecke> luecken = new ArrayList<>();
        if (mittlererPegel(maschine, punkt).isEmpty()) {
            luecken.add(
                    quelle.jeOrt()
                            ? new Luecke(
                                    zeile,
                                    maschine.pfad("wirkpegel." + ort),
                                    "der Wirkpegel" + von + " am Immissionsort " + German.quote(ort))
                            : new Luecke(zeile, maschine.pfad("wirkpegel"), "der Pegel" + von));
        }
        if (quelle.stunden(zeile.zeit()).isEmpty()) {
            String pfad = maschine.pfad("betriebsdauer." + Spelling.ofConstant(zeile.zeit()));
            luecken.add(new Luecke(
                    zeile,
                    pfad,
                    "die Betriebsdauer" + von + " " + zeile.zeit().text() + " (0h, wenn sie nicht läuft)"));
        }
        Luecke ohneMessabstand = new Luecke(zeile, maschine.pfad("messabstand"), "der Messabstand" + von);
        if (ungueltig.containsKey(maschine)) {
            luecken.add(new Luecke(
                    zeile,
                    maschine.pfad("messabstand"),
                    ungueltig.get(maschine).satz().text()));
        } else if (quelle.verortet()) {
            punkt.luecke(maschine, zeile).ifPresent(luecken::add);
            if (quelle.hatPegel() && bekanntIn(maschine).isEmpty()) {
                luecken.add(ohneMessabstand);
            }
        } else if (korrektur(maschine, punkt, false).isEmpty()) {
            luecken.add(
                    quelle.abstand().fuer(ort).isEmpty()
                            ? new Luecke(
                                    zeile,
                                    maschine.pfad("abstand." + ort),
                                    "der Abstand" + von + " vom Immissionsort " + German.quote(ort))
                            : ohneMessabstand);
        }
        return luecken;
    }

    /** The yardsticks that went into the machine's level. */
    List<Erklaert> grundlagen(Maschine maschine) {
        Maschinenangaben quelle = angaben(maschine);
        return Stream.<Erklaert>concat(
                        Stream.<@Nullable Erklaert>of(
                                        faktoren,
                                        arithmetisch.get(maschine),
                                        zuschlaege.get(maschine),
                                        quelle.emission() ? bezug : null,
                                        !quelle.amOrtGemessen() && weg.nachTafel(quelle) ? weg.tafel() : null)
                                .filter(Objects::nonNull),
                        vorschriften(maschine, Groesse.BEURTEILUNGSPEGEL))
                .toList();
    }

    /** The method by which its sound crosses the site. */
    Stream<Rechenvorschrift> vorschriften(Maschine maschine, Groesse groesse) {
        return vorschriften.stream()
                .filter(eine -> eine.groesse() == groesse && angaben(maschine).verortet());
    }

    private Optional<Double> mittlererPegel(Maschine maschine, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        List<Double> werte = unterstellt.gilt(Gegenfall.MASCHINENPAUSEN) ? ohnePausen(quelle) : quelle.ganzeMesswerte();
        if (!werte.isEmpty()) {
            return Optional.of(
                    arithmetisch.containsKey(maschine)
                            ? Dezibel.runde(
                                    werte.stream().mapToDouble(wert -> wert).sum() / werte.size(), 0)
                            : faktoren.rechnung().mittel(werte));
        }
        return quelle.hoerbareWirkpegel()
                .fuer(punkt.ort().id())
                .or(() -> Optional.ofNullable(quelle.emissionspegel()))
                .or(() -> Optional.ofNullable(quelle.lwa())
                        .map(lwa -> Freifeld.halbkugel(lwa + requireNonNullElse(quelle.ki(), 0.0), bezug.meter())));
    }

    /** Carries a level from where the machine's own is known. */
    private Optional<Double> uebertragen(Maschine maschine, double pegel, Empfangspunkt punkt, boolean spitze) {
        return korrektur(maschine, punkt, spitze).map(abzug -> amOrt(maschine, pegel, abzug, punkt));
    }

    private double amOrt(Maschine maschine, double pegel, double abzug, Empfangspunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        double wand = Optional.ofNullable(offeneWaende.get(maschine.nummer()))
                .map(unterstellt::wert)
                .orElse(0.0);
        double schirm = quelle.abschirmung().fuer(punkt.ort().id()).orElse(0.0);
        return Dezibel.runde((weg.nachTafel(quelle) ? Dezibel.runde(pegel, 0) : pegel) + wand - abzug - schirm, 0);
    }

    private Optional<Double> korrektur(Maschine maschine, Empfangspunkt punkt, boolean spitze) {
        Maschinenangaben quelle = angaben(maschine);
        if (quelle.amOrtGemessen()) {
            return Optional.of(quelle.jeOrt() ? 0 : 0 - unterstellt.wert(Gegenfall.ANDERSWO_GEMESSEN));
        }
        return bekanntIn(maschine).flatMap(meter -> weg.abzug(maschine, quelle, meter, punkt, spitze));
    }

    /** The distance at which its level is known. */
    private Optional<Double> bekanntIn(Maschine maschine) {
        Maschinenangaben quelle = angaben(maschine);
        return quelle.emission()
                ? Optional.of(bezug.meter())
                : Optional.ofNullable(quelle.messabstand()).filter(meter -> !ungueltig.containsKey(maschine));
    }
}
