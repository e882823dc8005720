package de.pegelrecht.akustik.wegsuche;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The receiver as it appears in one or more walls. Mirroring it, and not the sources, serves all of them at once, and
 * tells exactly which part of a line or an area is reflected.
 */
public final class Spiegelbild {
    /** A façade this close is the receiver's own, whose reflection no method counts. */
    private static final double EIGENE_FASSADE = 1;

    /** Both walls at a joint reflect a ray that meets it, so that rounding cannot lose it. */
    private static final double FUGE = 1e-7;

    /** The wall that the sound meets first, the image that it heads for then, and where a source must lie. */
    private record Spiegel(
            Wand wand, Spiegelbild rest, Halbebene links, Halbebene rechts, Halbebene vorn, Raumpunkt mitte) {}

    private final Raumpunkt bild;
    private final int ordnung;
    private final @Nullable Spiegel spiegel;

    private final double gewicht;

    private Spiegelbild(Raumpunkt bild, @Nullable Spiegel spiegel, double gewicht) {
        this.gewicht = gewicht;
        this.bild = bild;
        this.spiegel = spiegel;
        ordnung = spiegel == null ? 0 : spiegel.rest().ordnung + 1;
    }

    /** The receiver itself, and its images up to this order. */
    static List<Spiegelbild> alle(Raumpunkt ort, List<Wand> reflektoren, int ordnung) {
        List<Spiegelbild> alle = new ArrayList<>(List.of(new Spiegelbild(ort, null, 1)));
        Wand[] waende = reflektoren.toArray(Wand[]::new);
        for (int i = 0; i < alle.size() && alle.get(i).ordnung < ordnung; i++) {
            Spiegelbild bisher = alle.get(i);
            for (Wand wand : waende) {
                Spiegelbild weiteres = bisher.verfehlt(wand.von(), wand.bis()) ? null : bisher.in(wand);
                if (weiteres != null) {
                    alle.add(weiteres);
                }
            }
        }
        return alle;
    }

    public Raumpunkt bild() {
        return bild;
    }

    /** For how many images it stands: 1, unless it is of a sample. */
    public double gewicht() {
        return gewicht;
    }

    Spiegelbild mal(double faktor) {
        return new Spiegelbild(bild, spiegel, gewicht * faktor);
    }

    /** The middle of the part of its wall through which it is seen. */
    Raumpunkt fenstermitte() {
        return requireNonNull(spiegel).mitte();
    }

    /** About the angle of its field of view. */
    double oeffnung() {
        Halbebene links = requireNonNull(spiegel).links();
        return Raumpunkt.laenge(
                links.nx() + spiegel.rechts().nx(),
                links.ny() + spiegel.rechts().ny());
    }

    /** It is the receiver itself. */
    public boolean direkt() {
        return spiegel == null;
    }

    public boolean sieht(Raumpunkt quelle) {
        return spiegel == null
                || (spiegel.links().tiefe(quelle) >= -FUGE
                        && spiegel.rechts().tiefe(quelle) >= -FUGE
                        && spiegel.vorn().tiefe(quelle) >= -FUGE);
    }

    public @Nullable Teilstueck sichtbar(Teilstueck stueck) {
        if (spiegel == null) {
            return stueck;
        }
        Teilstueck rest = stueck.in(spiegel.vorn());
        rest = rest == null ? null : rest.in(spiegel.links());
        return rest == null ? null : rest.in(spiegel.rechts());
    }

    Wand wand() {
        return requireNonNull(spiegel).wand();
    }

    Spiegelbild rest() {
        return requireNonNull(spiegel).rest();
    }

    /** The corners that may throw shadows on a leg of this piece's ways, mirrored to where the image sees them. */
    List<Raumpunkt> umrissecken(Teilstueck stueck, Bebauung bebauung) {
        Raumpunkt[][] strahlen = new Raumpunkt[stueck.anzahl()][];
        Arrays.setAll(strahlen, i -> punkte(stueck.ecke(i)));
        List<Raumpunkt> ecken = new ArrayList<>();
        sammleEcken(
                strahlen,
                0,
                spiegel == null ? new Halbebene[0] : new Halbebene[] {spiegel.links(), spiegel.rechts()},
                bebauung,
                ecken);
        return ecken;
    }

    /** Adds those of this leg and the later ones. {@code blickfeld} bounds the part of the plan that the leg can run through. */
    private void sammleEcken(
            Raumpunkt[][] strahlen, int abschnitt, Halbebene[] blickfeld, Bebauung bebauung, List<Raumpunkt> ecken) {
        Envelope huelle = new Envelope();
        for (Raumpunkt[] strahl : strahlen) {
            huelle.expandToInclude(strahl[abschnitt].x(), strahl[abschnitt].y());
            huelle.expandToInclude(strahl[abschnitt + 1].x(), strahl[abschnitt + 1].y());
        }
        if (spiegel == null) {
            bebauung.umrissecken(bild, huelle, blickfeld, ecken);
            return;
        }
        Halbebene[] vorDerWand = Arrays.copyOf(blickfeld, blickfeld.length + 1);
        vorDerWand[blickfeld.length] = spiegel.vorn();
        bebauung.umrissecken(bild, huelle, vorDerWand, ecken);
        Halbebene wand = spiegel.wand().aussen();
        int bisher = ecken.size();
        Halbebene[] danach = {wand.spiegle(blickfeld[0]), wand.spiegle(blickfeld[1]), spiegel.vorn()};
        spiegel.rest().sammleEcken(strahlen, abschnitt + 1, danach, bebauung, ecken);
        for (int i = bisher; i < ecken.size(); i++) {
            ecken.set(i, wand.spiegle(ecken.get(i)));
        }
    }

    /** The source, the point on each wall, and the receiver. */
    Raumpunkt[] punkte(Raumpunkt quelle) {
        Raumpunkt[] punkte = new Raumpunkt[ordnung + 2];
        punkte[0] = quelle;
        Spiegelbild ziel = this;
        for (int i = 0; i < ordnung; i++) {
            Halbebene wand = ziel.wand().aussen();
            double hier = wand.tiefe(punkte[i]);
            punkte[i + 1] = punkte[i].richtung(ziel.bild, hier / (hier - wand.tiefe(ziel.bild)));
            ziel = ziel.rest();
        }
        punkte[ordnung + 1] = ziel.bild;
        return punkte;
    }

    /** A quick test that most walls fail. */
    private boolean verfehlt(Raumpunkt von, Raumpunkt bis) {
        return spiegel != null
                && (aussen(spiegel.links(), von, bis)
                        || aussen(spiegel.rechts(), von, bis)
                        || aussen(spiegel.vorn(), von, bis));
    }

    /** The same for a wall whose ends stand at this place of an array, as x, y, x, y. */
    boolean verfehlt(double[] enden, int ab) {
        return spiegel != null
                && (aussen(spiegel.links(), enden, ab)
                        || aussen(spiegel.rechts(), enden, ab)
                        || aussen(spiegel.vorn(), enden, ab));
    }

    private static boolean aussen(Halbebene seite, double[] enden, int ab) {
        return (enden[ab] - seite.x()) * seite.nx() + (enden[ab + 1] - seite.y()) * seite.ny() < 0
                && (enden[ab + 2] - seite.x()) * seite.nx() + (enden[ab + 3] - seite.y()) * seite.ny() < 0;
    }

    private static boolean aussen(Halbebene seite, Raumpunkt von, Raumpunkt bis) {
        return seite.tiefe(von) < 0 && seite.tiefe(bis) < 0;
    }

    @Nullable
    Spiegelbild in(Wand wand) {
        Halbebene vorn = wand.reflektierendeSeite(bild);
        if (vorn.tiefe(bild) <= Raumpunkt.RAND
                || (spiegel == null && wand.hindernis().gebaeude() && wand.grundrissabstand(bild) <= EIGENE_FASSADE)) {
            return null;
        }
        Teilstueck fenster = sichtbar(new Teilstueck(List.of(wand.von(), wand.bis())));
        if (fenster == null) {
            return null;
        }
        Raumpunkt neues = vorn.spiegle(bild);
        Raumpunkt mitte = fenster.mitte();
        return new Spiegelbild(
                neues,
                new Spiegel(
                        wand,
                        this,
                        Halbebene.links(neues, fenster.ecke(0)).mit(mitte),
                        Halbebene.links(neues, fenster.ecke(1)).mit(mitte),
                        vorn.verschoben(Raumpunkt.RAND),
                        mitte),
                gewicht);
    }
}
