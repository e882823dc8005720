package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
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

    static List<Voraussetzung> von(Maschinenangaben maschine, double hoechsterZuschlag) {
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
            alle.add(Voraussetzung.fuer(id, Baustein.MINDESTABSTAND).mit("abstaende", abstaende(maschine.abstand())));
        }
        double zuschlag = Math.min(hoechsterZuschlag, requireNonNullElse(maschine.tonzuschlag(), 0.0));
        if (zuschlag > 0) {
            alle.add(Voraussetzung.fuer(id, Baustein.LAESTIGKEITSZUSCHLAG).mit("zuschlag", German.number(zuschlag)));
        } else if (!maschine.enthaeltToene()) {
            alle.add(Voraussetzung.fuer(id, Baustein.KEIN_LAESTIGKEITSZUSCHLAG));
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
        String wo = maschine.messabstand() == null
                ? " am Immissionsort"
                : " in " + German.number(maschine.messabstand()) + " m Abstand";
        return Optional.ofNullable(maschine.wirkpegel())
                .map(pegel -> satz.mit("groesse", "Wirkpegel").mit("pegel", Funktionen.db(pegel) + wo));
    }

    private static String abstaende(JeOrt<Double> abstand) {
        Double ueberall = abstand.ueberall();
        return ueberall != null
                ? German.number(ueberall) + " m von jedem Immissionsort"
                : German.list(abstand.werte().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(einer -> German.number(einer.getValue()) + " m von " + German.quote(einer.getKey()))
                        .toList());
    }
}
