package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Faktorentafel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.regelwerk.baulaerm.fakten.Arithmetisch;
import de.pegelrecht.regelwerk.baulaerm.fakten.Bezugsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Entfernungstafel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Laestigkeitszuschlag;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Pausenschwelle;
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
    private final Entfernungstafel entfernung;
    private final Bezugsabstand bezug;
    private final Map<Maschine, Arithmetisch> arithmetisch;
    private final Map<Maschine, Laestigkeitszuschlag> zuschlaege;
    private final Map<Maschine, UngueltigeMessung> ungueltig;

    Maschinenpegel(List<Maschinenangaben> angaben, Map<Integer, Double> hoechstwerte, Faktenstand massstaebe) {
        this.angaben = angaben;
        this.hoechstwerte = hoechstwerte;
        unterstellt = Unterstellungen.aus(massstaebe);
        pausen = massstaebe.alle(Pausenschwelle.class);
        faktoren = massstaebe.einziger(Faktorentafel.class);
        entfernung = massstaebe.einziger(Entfernungstafel.class);
        bezug = massstaebe.einziger(Bezugsabstand.class);
        arithmetisch = massstaebe.nach(Arithmetisch.class, Arithmetisch::maschine);
        zuschlaege = massstaebe.nach(Laestigkeitszuschlag.class, Laestigkeitszuschlag::maschine);
        ungueltig = massstaebe.nach(UngueltigeMessung.class, UngueltigeMessung::maschine);
    }

    Maschinenangaben angaben(Maschine maschine) {
        return angaben.get(maschine.nummer());
    }

    double summe(List<Double> pegel) {
        return faktoren.rechnung().summe(pegel);
    }

    /** False if the machine has no level, or names distances for other places only. */
    boolean betrifft(Maschine maschine, Gegenstand ort) {
        JeOrt<Double> abstand = angaben(maschine).abstand();
        return mittlererPegel(maschine).isPresent()
                && (abstand.leer() || abstand.fuer(ort.id()).isPresent());
    }

    /** The Wirkpegel at a place; empty if an input is missing. */
    Optional<Double> wirkpegel(Maschine maschine, Gegenstand ort) {
        Laestigkeitszuschlag zuschlag = zuschlaege.get(maschine);
        Maschinenangaben quelle = angaben(maschine);
        double mehr = (zuschlag == null ? 0 : zuschlag.zuschlag())
                + (toeneUnbekannt(quelle) ? unterstellt.wert(Gegenfall.MASCHINENTOENE) : 0)
                + (quelle.lwa() != null ? unterstellt.wert(Gegenfall.MASCHINENIMPULSE) : 0);
        return mittlererPegel(maschine)
                .flatMap(pegel -> korrektur(maschine, ort).map(abzug -> Dezibel.runde(pegel + mehr, 0) - abzug));
    }

    /** What the case leaves open about the machine's level. */
    List<Ungeklaert> ungeklaert(Maschine maschine, boolean mehrereOrte) {
        Maschinenangaben quelle = angaben(maschine);
        if (mittlererPegel(maschine).isEmpty()) {
            return List.of();
        }
        Map<Gegenfall, String> offen = new EnumMap<>(Gegenfall.class);
        if (toeneUnbekannt(quelle)) {
            offen.put(Gegenfall.MASCHINENTOENE, "tonzuschlag");
        }
        if (quelle.lwa() != null) {
            offen.put(Gegenfall.MASCHINENIMPULSE, "emissionspegel");
        }
        if (ohnePausen(quelle).size() < quelle.messwerte().size()) {
            offen.put(Gegenfall.MASCHINENPAUSEN, "messung.ausschluss");
        }
        if (mehrereOrte && quelle.amOrtGemessen()) {
            offen.put(Gegenfall.ANDERSWO_GEMESSEN, "abstand");
        }
        return offen.entrySet().stream()
                .map(eines -> new Ungeklaert(eines.getKey(), maschine.id(), maschine.pfad(eines.getValue())))
                .toList();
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
    Map<Posten, Double> posten(Maschine maschine, Gegenstand ort) {
        Laestigkeitszuschlag zuschlag = zuschlaege.get(maschine);
        return new EnumMap<>(Map.of(
                Posten.MITTLERER_PEGEL, mittlererPegel(maschine).orElseThrow(),
                Posten.LAESTIGKEIT, zuschlag == null ? 0.0 : zuschlag.zuschlag(),
                Posten.ENTFERNUNG, korrektur(maschine, ort).orElseThrow()));
    }

    /** False without Messwerte, and for a file that has means of Takte but no maxima. */
    boolean spitzeBekannt(Maschine maschine) {
        List<Double> werte = angaben(maschine).messwerte();
        Double hoechster = hoechstwerte.get(maschine.nummer());
        return !werte.isEmpty() && (hoechster == null || Dezibel.runde(hoechster - Collections.max(werte), 1) >= 0);
    }

    /** The highest Messwert, corrected for distance only. */
    Optional<Double> spitze(Maschine maschine, Gegenstand ort) {
        return angaben(maschine).ganzeMesswerte().stream()
                .max(Double::compare)
                .map(pegel -> Math.max(pegel, Dezibel.runde(hoechstwerte.getOrDefault(maschine.nummer(), pegel), 0)))
                .flatMap(pegel -> korrektur(maschine, ort).map(abzug -> pegel - abzug));
    }

    /** Everything that keeps the machine's level in this row from being known. */
    List<Luecke> luecken(Maschine maschine, Pruefpunkt punkt) {
        Maschinenangaben quelle = angaben(maschine);
        String von = " der Maschine " + maschine.text();
        List<Luecke> luecken = new ArrayList<>();
        if (mittlererPegel(maschine).isEmpty()) {
            luecken.add(new Luecke(punkt, maschine.pfad("wirkpegel"), "der Pegel" + von));
        }
        if (quelle.stunden(punkt.zeit()).isEmpty()) {
            String pfad = maschine.pfad("betriebsdauer." + Spelling.ofConstant(punkt.zeit()));
            luecken.add(new Luecke(
                    punkt,
                    pfad,
                    "die Betriebsdauer" + von + " " + punkt.zeit().text() + " (0h, wenn sie nicht läuft)"));
        }
        if (ungueltig.containsKey(maschine)) {
            luecken.add(new Luecke(
                    punkt,
                    maschine.pfad("messabstand"),
                    ungueltig.get(maschine).satz().text()));
        } else if (korrektur(maschine, punkt.ort()).isEmpty()) {
            String ort = punkt.ort().id();
            luecken.add(
                    quelle.abstand().fuer(ort).isEmpty()
                            ? new Luecke(
                                    punkt,
                                    maschine.pfad("abstand." + ort),
                                    "der Abstand" + von + " vom Immissionsort " + German.quote(ort))
                            : new Luecke(punkt, maschine.pfad("messabstand"), "der Messabstand" + von));
        }
        return luecken;
    }

    /** The yardsticks that went into the machine's level. */
    List<Erklaert> grundlagen(Maschine maschine) {
        Maschinenangaben quelle = angaben(maschine);
        return Stream.<@Nullable Erklaert>of(
                        faktoren,
                        arithmetisch.get(maschine),
                        zuschlaege.get(maschine),
                        quelle.emission() ? bezug : null,
                        quelle.abstand().leer() ? null : entfernung)
                .filter(Objects::nonNull)
                .toList();
    }

    private Optional<Double> mittlererPegel(Maschine maschine) {
        Maschinenangaben quelle = angaben(maschine);
        List<Double> werte = unterstellt.gilt(Gegenfall.MASCHINENPAUSEN) ? ohnePausen(quelle) : quelle.ganzeMesswerte();
        if (!werte.isEmpty()) {
            return Optional.of(
                    arithmetisch.containsKey(maschine)
                            ? Dezibel.runde(
                                    werte.stream().mapToDouble(wert -> wert).sum() / werte.size(), 0)
                            : faktoren.rechnung().mittel(werte));
        }
        return Optional.ofNullable(quelle.wirkpegel())
                .or(() -> Optional.ofNullable(quelle.emissionspegel()))
                .or(() -> Optional.ofNullable(quelle.lwa()).map(lwa -> Freifeld.halbkugel(lwa, bezug.meter())));
    }

    private Optional<Double> korrektur(Maschine maschine, Gegenstand ort) {
        Maschinenangaben quelle = angaben(maschine);
        Optional<Double> messabstand =
                quelle.emission() ? Optional.of(bezug.meter()) : Optional.ofNullable(quelle.messabstand());
        if (quelle.amOrtGemessen()) {
            return Optional.of(0 - unterstellt.wert(Gegenfall.ANDERSWO_GEMESSEN));
        }
        return messabstand
                .filter(meter -> !ungueltig.containsKey(maschine))
                .flatMap(
                        meter -> quelle.abstand().fuer(ort.id()).map(abstand -> entfernung.korrektur(meter / abstand)));
    }
}
