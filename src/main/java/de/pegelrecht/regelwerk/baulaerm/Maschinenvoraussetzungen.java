package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fall.Aufstellung;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a pass takes for granted about one machine. */
final class Maschinenvoraussetzungen {
    private Maschinenvoraussetzungen() {}

    static List<Voraussetzung> von(Maschinenangaben maschine, double hoechsterZuschlag, boolean spitzeGilt) {
        String id = maschine.id();
        String zeiten = Baulaerm.ZEITEN.stream()
                .flatMap(zeit -> maschine
                        .stunden(zeit)
                        .map(stunden -> zeit.text()
                                + (stunden > 0
                                        ? " für höchstens " + German.duration(Funktionen.dauerInStunden(stunden))
                                        : " nicht"))
                        .stream())
                .collect(Collectors.joining("; "));
        List<Voraussetzung> alle = new ArrayList<>();
        if (!zeiten.isEmpty()) {
            alle.add(Voraussetzung.fuer(id, Baustein.BETRIEBSZEIT).mit("zeiten", zeiten));
        }
        pegel(maschine).ifPresent(alle::add);
        if (!maschine.abstand().leer()) {
            alle.add(Voraussetzung.fuer(id, Baustein.MINDESTABSTAND)
                    .mit("abstaende", jeOrt(maschine.abstand(), " m von ")));
        }
        alle.addAll(einsatz(maschine, spitzeGilt));
        double zuschlag = Math.min(hoechsterZuschlag, requireNonNullElse(maschine.tonzuschlag(), 0.0));
        if (zuschlag > 0) {
            alle.add(Voraussetzung.fuer(id, Baustein.LAESTIGKEITSZUSCHLAG).mit("zuschlag", German.number(zuschlag)));
        } else if (!maschine.enthaeltToene()) {
            alle.add(Voraussetzung.fuer(id, Baustein.KEIN_LAESTIGKEITSZUSCHLAG));
        }
        return alle;
    }

    /** How many there are, when and where they work, and what shields them. */
    private static List<Voraussetzung> einsatz(Maschinenangaben maschine, boolean spitzeGilt) {
        String id = maschine.id();
        List<Voraussetzung> alle = new ArrayList<>();
        maschine.spitzenleistung()
                .filter(pegel -> spitzeGilt && maschine.laeuft(Zeit.NACHT))
                .ifPresent(pegel -> alle.add(
                        Voraussetzung.fuer(id, Baustein.HOECHSTE_SCHALLLEISTUNG).mit("pegel", Funktionen.db(pegel))));
        if (maschine.anzahl() != null) {
            alle.add(Voraussetzung.fuer(id, Baustein.MASCHINENZAHL).mit("anzahl", Integer.toString(maschine.zahl())));
        }
        if (!maschine.phasen().isEmpty()) {
            alle.add(Voraussetzung.fuer(id, Baustein.NUR_IN_BAUPHASEN)
                    .mit(
                            "phasen",
                            German.list(maschine.phasen().stream()
                                    .map(German::quote)
                                    .toList())));
        }
        if (maschine.abschirmung().alle().anyMatch(db -> db > 0)) {
            alle.add(Voraussetzung.fuer(id, Baustein.MASCHINENSCHIRM)
                    .mit("werte", jeOrt(maschine.abschirmung(), " dB zu ")));
        }
        if (maschine.verortet()) {
            alle.add(Voraussetzung.fuer(id, Baustein.EINSATZORT));
        }
        if (maschine.aufstellung() != null && maschine.aufstellung() != Aufstellung.ECKE) {
            alle.add(Voraussetzung.fuer(
                    id,
                    maschine.aufstellung() == Aufstellung.FREI ? Baustein.FREI_AUFGESTELLT : Baustein.AN_EINER_WAND));
        }
        Double impulse = maschine.ki();
        if (impulse != null) {
            alle.add(
                    impulse > 0
                            ? Voraussetzung.fuer(id, Baustein.IMPULSZUSCHLAG).mit("zuschlag", German.number(impulse))
                            : Voraussetzung.fuer(id, Baustein.KEINE_IMPULSE));
        }
        return alle;
    }

    private static Optional<Voraussetzung> pegel(Maschinenangaben maschine) {
        Voraussetzung satz = Voraussetzung.fuer(maschine.id(), Baustein.MASCHINENPEGEL);
        if (maschine.lwa() != null) {
            return Optional.of(satz.mit("groesse", "Schallleistungspegel").mit("pegel", Funktionen.db(maschine.lwa())));
        }
        if (maschine.emissionspegel() != null) {
            return Optional.of(
                    satz.mit("groesse", "Emissionspegel").mit("pegel", Funktionen.db(maschine.emissionspegel())));
        }
        if (maschine.jeOrt()) {
            return Optional.of(
                    satz.mit("groesse", "Wirkpegel").mit("pegel", jeOrt(maschine.hoerbareWirkpegel(), " dB(A) an ")));
        }
        String wo = maschine.messabstand() == null
                ? " am Immissionsort"
                : " in " + German.number(maschine.messabstand()) + " m Abstand";
        return Optional.ofNullable(maschine.hoerbareWirkpegel().ueberall())
                .map(pegel -> satz.mit("groesse", "Wirkpegel").mit("pegel", Funktionen.db(pegel) + wo));
    }

    private static String jeOrt(JeOrt<Double> werte, String einheit) {
        Double ueberall = werte.ueberall();
        return ueberall != null
                ? German.number(ueberall) + einheit + "jedem Immissionsort"
                : German.list(werte.werte().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(einer -> German.number(einer.getValue()) + einheit + German.quote(einer.getKey()))
                        .toList());
    }
}
