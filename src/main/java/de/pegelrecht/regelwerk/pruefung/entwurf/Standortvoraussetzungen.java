package de.pegelrecht.regelwerk.pruefung.entwurf;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Ausbreitung;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gelaendemodell;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Gelaendeangabe;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a prognosis takes for granted about the site, as far as its method has reckoned with it. */
public final class Standortvoraussetzungen {
    private Standortvoraussetzungen() {}

    public static List<Voraussetzung> von(Standort standort, FactSnapshot stand) {
        List<Voraussetzung> alle = new ArrayList<>();
        if (stand.has(Gelaendemodell.class)) {
            Set<String> gebaeude = new LinkedHashSet<>();
            for (Hindernisangabe eines : standort.hindernisse()) {
                Linie linie = eines.linie();
                if (eines.herkunft() != null) {
                    gebaeude.add("die Gebäude und Wände aus "
                            + German.quote(eines.herkunft().auszug().datei()));
                } else if (linie == null) {
                    gebaeude.add(beschreibung(eines, ""));
                } else {
                    String laenge = German.number(Math.round(linie.laenge() * 10) / 10.0) + " m lang, ";
                    alle.add(Voraussetzung.allgemein(Baustein.WAND).mit("wand", beschreibung(eines, laenge)));
                }
            }
            if (!gebaeude.isEmpty()) {
                alle.add(
                        Voraussetzung.allgemein(Baustein.GEBAEUDE).mit("gebaeude", German.list(List.copyOf(gebaeude))));
            }
        }
        if (standort.oertlichkeit().gelaende() != null
                && (stand.has(Gelaendemodell.class) || stand.has(Ausbreitung.class))) {
            alle.add(Voraussetzung.allgemein(Baustein.GELAENDE));
            List<String> linien = standort.oertlichkeit().gelaende().erdbau(standort.gelaende()).stream()
                    .map(linie ->
                            verlauf(linie, standort.oertlichkeit().gelaende().raster()))
                    .toList();
            if (!linien.isEmpty()) {
                alle.add(Voraussetzung.allgemein(Baustein.ERDBAU).mit("linien", String.join("; ", linien)));
            }
        }
        if (standort.verfahren() == Prognoseverfahren.ISO_9613_2
                && stand.has(Ausbreitung.class)
                && poroes(standort.prognose())) {
            alle.add(Voraussetzung.allgemein(Baustein.BODEN));
        }
        return alle;
    }

    /** The method without a factor is one for porous ground. */
    private static boolean poroes(Prognose prognose) {
        Bodenfaktor boden = prognose.boden();
        return (boden != null && (boden.g() == null || boden.g() > 0))
                || prognose.bodenflaechen().stream().anyMatch(flaeche -> flaeche.g() > 0);
    }

    private static String verlauf(Linie linie, @Nullable Gelaende bestand) {
        List<Punkt> punkte = linie.punkte();
        boolean ring = linie.grundriss().isClosed();
        String text = (ring ? "Umriss" : "Linie") + " durch "
                + German.list(punkte.subList(0, punkte.size() - (ring ? 1 : 0)).stream()
                        .map(punkt -> Koordinaten.text(punkt.x(), punkt.y()) + " auf "
                                + German.number(requireNonNull(punkt.hoehe())) + " m")
                        .toList());
        double auftrag = bestand == null
                ? 0
                : punkte.stream()
                        .map(punkt -> requireNonNull(punkt.hoehe()) - bestand.hoehe(punkt.x(), punkt.y()))
                        .filter(Double::isFinite)
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElse(0.0);
        return Math.abs(auftrag) <= Gelaendeangabe.STUFE
                ? text
                : text + ", bis zu " + German.number(Math.round(Math.abs(auftrag) * 10) / 10.0) + " m "
                        + (auftrag > 0 ? "über" : "unter") + " dem bisherigen Boden";
    }

    private static String beschreibung(Hindernisangabe eines, String laenge) {
        // A building may be a neighbour's, of which a permit can demand nothing.
        String gerechnet = eines.linie() == null ? "gerechnet mit " : "";
        String mindestens = eines.linie() == null ? "" : "mindestens ";
        String reflexion = "ohne Reflexion gerechnet";
        if (eines.absorption() != null) {
            reflexion = gerechnet + "Absorptionsgrad " + mindestens
                    + eines.absorption().text();
        } else if (eines.reflexionsverlust() != null) {
            reflexion =
                    gerechnet + "Reflexionsverlust " + mindestens + German.number(eines.reflexionsverlust()) + " dB";
        }
        if (eines.reflexionsseite() != null) {
            reflexion +=
                    " auf der " + (eines.reflexionsseite() == Hindernisangabe.Wandseite.LINKS ? "linken" : "rechten")
                            + " Seite, vom ersten Punkt aus gesehen, auf der anderen ohne Reflexion gerechnet";
        }
        String hoehe = eines.hoehe() != null
                ? German.number(eines.hoehe()) + " m hoch"
                : "Oberkante auf "
                        + eines.oberkante().stream()
                                .map(meter -> German.number(meter) + " m")
                                .collect(Collectors.joining(" / "));
        return German.quote(eines.id()) + " (" + laenge + hoehe + ", " + reflexion + ")";
    }
}
