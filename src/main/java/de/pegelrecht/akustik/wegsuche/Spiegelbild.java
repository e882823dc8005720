package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The receiver as it appears in one or more walls. Mirroring it, and not the sources, serves all of them at once, and
 * tells exactly which part of a line or an area is reflected.
 *
 * @param waende in the order in which the sound meets them
 * @param bilder the image in all of those walls, in all but the first, and so on to the receiver itself
 * @param sichtfeld where a source must lie
 */
public record Spiegelbild(List<Wand> waende, List<Raumpunkt> bilder, List<Halbebene> sichtfeld) {
    /** A façade this close is the receiver's own, whose reflection no method counts. */
    private static final double EIGENE_FASSADE = 1;

    /** Both walls at a joint reflect a ray that meets it, so that rounding cannot lose it. */
    private static final double FUGE = 1e-7;

    /** The receiver itself, and its images up to this order. */
    static List<Spiegelbild> alle(Raumpunkt ort, List<Wand> reflektoren, int ordnung) {
        List<Spiegelbild> alle = new ArrayList<>(List.of(new Spiegelbild(List.of(), List.of(ort), List.of())));
        for (int i = 0; i < alle.size() && alle.get(i).waende.size() < ordnung; i++) {
            for (Wand wand : reflektoren) {
                Spiegelbild weiteres = alle.get(i).in(wand);
                if (weiteres != null) {
                    alle.add(weiteres);
                }
            }
        }
        return alle;
    }

    public Raumpunkt bild() {
        return bilder.get(0);
    }

    public boolean sieht(Raumpunkt quelle) {
        for (int i = 0; i < sichtfeld.size(); i++) {
            if (sichtfeld.get(i).tiefe(quelle) < -FUGE) {
                return false;
            }
        }
        return true;
    }

    public @Nullable Teilstueck sichtbar(Teilstueck stueck) {
        Teilstueck rest = stueck;
        for (int i = 0; i < sichtfeld.size() && rest != null; i++) {
            rest = rest.in(sichtfeld.get(i));
        }
        return rest;
    }

    /** The corners that may throw shadows on a leg of this piece's ways, mirrored to where the image sees them. */
    List<Raumpunkt> umrissecken(Teilstueck stueck, Bebauung bebauung) {
        List<List<Raumpunkt>> strahlen =
                stueck.ecken().stream().map(this::punkte).toList();
        List<Raumpunkt> ecken = new ArrayList<>();
        for (int abschnitt = 0; abschnitt < bilder.size(); abschnitt++) {
            Envelope huelle = new Envelope();
            for (List<Raumpunkt> strahl : strahlen) {
                strahl.subList(abschnitt, abschnitt + 2).forEach(punkt -> huelle.expandToInclude(punkt.x(), punkt.y()));
            }
            for (Raumpunkt ecke : bebauung.umrissecken(bilder.get(abschnitt), huelle)) {
                if (vorWand(abschnitt - 1, ecke) && vorWand(abschnitt, ecke)) {
                    Raumpunkt gespiegelt = ecke;
                    for (int wand = abschnitt - 1; wand >= 0; wand--) {
                        gespiegelt = waende.get(wand).aussen().spiegle(gespiegelt);
                    }
                    if (waende.isEmpty()
                            || (sichtfeld.get(0).tiefe(gespiegelt) > 0
                                    && sichtfeld.get(1).tiefe(gespiegelt) > 0)) {
                        ecken.add(gespiegelt);
                    }
                }
            }
        }
        return ecken;
    }

    private boolean vorWand(int nummer, Raumpunkt punkt) {
        return nummer < 0
                || nummer >= waende.size()
                || waende.get(nummer).aussen().tiefe(punkt)
                                * waende.get(nummer).aussen().tiefe(bilder.get(nummer + 1))
                        > 0;
    }

    /** The source, the point on each wall, and the receiver. */
    List<Raumpunkt> punkte(Raumpunkt quelle) {
        List<Raumpunkt> punkte = new ArrayList<>(waende.size() + 2);
        punkte.add(quelle);
        for (int i = 0; i < waende.size(); i++) {
            Halbebene wand = waende.get(i).aussen();
            double hier = wand.tiefe(punkte.get(i));
            punkte.add(punkte.get(i).richtung(bilder.get(i), hier / (hier - wand.tiefe(bilder.get(i)))));
        }
        punkte.add(bilder.get(waende.size()));
        return punkte;
    }

    private @Nullable Spiegelbild in(Wand wand) {
        boolean gebaeude = wand.hindernis().gebaeude();
        Halbebene vorn = wand.reflektierendeSeite(bild());
        if (vorn.tiefe(bild()) <= Raumpunkt.RAND
                || (waende.isEmpty() && gebaeude && wand.grundrissabstand(bild()) <= EIGENE_FASSADE)) {
            return null;
        }
        Teilstueck fenster = sichtbar(new Teilstueck(List.of(wand.von(), wand.bis())));
        if (fenster == null) {
            return null;
        }
        Raumpunkt bild = vorn.spiegle(bild());
        Raumpunkt mitte = fenster.mitte();
        return new Spiegelbild(
                Stream.concat(Stream.of(wand), waende.stream()).toList(),
                Stream.concat(Stream.of(bild), bilder.stream()).toList(),
                List.of(
                        Halbebene.links(bild, fenster.ecken().get(0)).mit(mitte),
                        Halbebene.links(bild, fenster.ecken().get(1)).mit(mitte),
                        vorn.verschoben(Raumpunkt.RAND)));
    }
}
