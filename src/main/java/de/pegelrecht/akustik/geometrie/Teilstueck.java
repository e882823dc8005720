package de.pegelrecht.akustik.geometrie;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A convex piece of a source: a point, a straight line or a level polygon. Cutting works alike for all three. */
public final class Teilstueck {
    /** Less than this is left over from rounding. */
    private static final double NICHTS = 1e-9;

    private final Raumpunkt[] ecken;

    public Teilstueck(List<Raumpunkt> ecken) {
        this(ecken.toArray(Raumpunkt[]::new));
    }

    private Teilstueck(Raumpunkt... ecken) {
        this.ecken = ecken;
    }

    public List<Raumpunkt> ecken() {
        return List.of(ecken);
    }

    public int anzahl() {
        return ecken.length;
    }

    public Raumpunkt ecke(int nummer) {
        return ecken[nummer];
    }

    /** Its box on the plan, a little wider. */
    public Envelope huelle() {
        Envelope huelle = new Envelope();
        for (Raumpunkt ecke : ecken) {
            huelle.expandToInclude(ecke.x(), ecke.y());
        }
        huelle.expandBy(Raumpunkt.RAND);
        return huelle;
    }

    @Override
    public boolean equals(Object anderes) {
        return anderes instanceof Teilstueck stueck && Arrays.equals(ecken, stueck.ecken);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ecken);
    }

    /** 1 for a point, else its metres or square metres. */
    public double mass() {
        if (ecken.length < 3) {
            return ecken.length == 1 ? 1 : ecken[0].abstand(ecken[1]);
        }
        double summe = 0;
        for (int i = 2; i < ecken.length; i++) {
            summe += dreieck(i);
        }
        return summe;
    }

    public Raumpunkt mitte() {
        Raumpunkt erste = ecken[0];
        if (ecken.length < 3) {
            return erste.richtung(ecken[ecken.length - 1], 0.5);
        }
        Raumpunkt mitte = erste;
        double bisher = 0;
        for (int i = 2; i < ecken.length; i++) {
            double flaeche = dreieck(i);
            bisher += flaeche;
            if (flaeche > 0) {
                mitte = mitte.richtung(erste.richtung(ecken[i - 1].richtung(ecken[i], 0.5), 2.0 / 3), flaeche / bisher);
            }
        }
        return mitte;
    }

    public double ausdehnung() {
        Raumpunkt[] enden = enden();
        return enden[0].abstand(enden[1]);
    }

    /** The part inside; null if there is none. */
    public @Nullable Teilstueck in(Halbebene seite) {
        int innen = 0;
        for (Raumpunkt ecke : ecken) {
            innen += seite.tiefe(ecke) >= 0 ? 1 : 0;
        }
        if (innen == 0 || innen == ecken.length) {
            return innen == 0 ? null : this;
        }
        Raumpunkt[] rest = new Raumpunkt[2 * ecken.length];
        int anzahl = 0;
        for (int i = 0; i < ecken.length; i++) {
            Raumpunkt von = ecken[i];
            Raumpunkt nach = ecken[i + 1 < ecken.length ? i + 1 : 0];
            double hier = seite.tiefe(von);
            double dort = seite.tiefe(nach);
            if (hier >= 0) {
                rest[anzahl++] = von;
            }
            // A line has no edge back to its start.
            if ((hier >= 0) != (dort >= 0) && (ecken.length > 2 || i == 0)) {
                rest[anzahl++] = von.richtung(nach, hier / (hier - dort));
            }
        }
        Raumpunkt[] genau = new Raumpunkt[anzahl];
        System.arraycopy(rest, 0, genau, 0, anzahl);
        Teilstueck teil = new Teilstueck(genau);
        return teil.mass() > NICHTS ? teil : null;
    }

    /** It has corners on both sides. */
    public boolean quert(Halbebene linie) {
        boolean erste = linie.tiefe(ecken[0]) >= 0;
        for (int i = 1; i < ecken.length; i++) {
            if ((linie.tiefe(ecken[i]) >= 0) != erste) {
                return true;
            }
        }
        return false;
    }

    /** A point of the same source lies in it. */
    public boolean enthaelt(Raumpunkt punkt) {
        if (ecken.length < 3) {
            Raumpunkt von = ecken[0];
            Raumpunkt bis = ecken[ecken.length - 1];
            return von.abstand(punkt) + punkt.abstand(bis) - von.abstand(bis) < NICHTS;
        }
        boolean links = false;
        boolean rechts = false;
        for (int i = 0; i < ecken.length && !(links && rechts); i++) {
            Raumpunkt von = ecken[i];
            Raumpunkt nach = ecken[i + 1 < ecken.length ? i + 1 : 0];
            double seite = (nach.x() - von.x()) * (punkt.y() - von.y()) - (nach.y() - von.y()) * (punkt.x() - von.x());
            links |= seite > 0;
            rechts |= seite < 0;
        }
        return !(links && rechts);
    }

    /** The part inside an area that holds the point {@code darin}; null if there is none. */
    public @Nullable Teilstueck in(Teilstueck flaeche, Raumpunkt darin) {
        Teilstueck rest = this;
        for (int i = 0; i < flaeche.ecken.length && rest != null; i++) {
            Raumpunkt von = flaeche.ecken[i];
            Raumpunkt nach = flaeche.ecken[(i + 1) % flaeche.ecken.length];
            rest = von.gleicht(nach) ? rest : rest.in(Halbebene.links(von, nach).mit(darin));
        }
        return rest;
    }

    public List<Teilstueck> geteilt(Halbebene seite) {
        Teilstueck eines = in(seite);
        Teilstueck anderes = in(seite.gegenueber());
        return eines == null || anderes == null || ecken.length == 1 ? List.of(this) : List.of(eines, anderes);
    }

    /** Cut across its longest extent. A point, or a piece too small to cut, stays whole. */
    public List<Teilstueck> haelften() {
        if (ecken.length == 1) {
            return List.of(this);
        }
        Raumpunkt[] enden = enden();
        Raumpunkt mitte = enden[0].richtung(enden[1], 0.5);
        if (ecken.length == 2) {
            return List.of(new Teilstueck(enden[0], mitte), new Teilstueck(mitte, enden[1]));
        }
        return geteilt(Halbebene.links(enden[0], enden[1]).querDurch(mitte));
    }

    /** Its halves if it is larger than this share of its distance from a place and can be cut; else none. */
    public List<Teilstueck> haelftenWennGroesser(double anteil, Raumpunkt ort) {
        List<Teilstueck> haelften = ausdehnung() > anteil * Math.max(Raumpunkt.KLEINSTER_ABSTAND, mitte().abstand(ort))
                ? haelften()
                : List.of();
        return haelften.size() > 1 ? haelften : List.of();
    }

    /** Its point nearest to a place. */
    public Raumpunkt naechster(Raumpunkt ort) {
        Raumpunkt bester = ecken[0];
        int links = 0;
        for (int i = 0; i < ecken.length; i++) {
            Raumpunkt von = ecken[i];
            Raumpunkt nach = ecken[i + 1 < ecken.length ? i + 1 : 0];
            double dx = nach.x() - von.x();
            double dy = nach.y() - von.y();
            double dz = nach.z() - von.z();
            double lot = (ort.x() - von.x()) * dx + (ort.y() - von.y()) * dy + (ort.z() - von.z()) * dz;
            Raumpunkt fuss = von.richtung(nach, lot <= 0 ? 0 : Math.min(1, lot / (dx * dx + dy * dy + dz * dz)));
            bester = fuss.abstand(ort) < bester.abstand(ort) ? fuss : bester;
            links += (int) Math.signum(dx * (ort.y() - von.y()) - dy * (ort.x() - von.x()));
        }
        return ecken.length > 2 && Math.abs(links) == ecken.length
                ? new Raumpunkt(ort.x(), ort.y(), bester.z())
                : bester;
    }

    /** The two corners that lie farthest apart. */
    private Raumpunkt[] enden() {
        Raumpunkt eines = ecken[0];
        Raumpunkt anderes = eines;
        double weiteste = 0;
        for (int i = 0; i < ecken.length; i++) {
            for (int j = 0; j < i; j++) {
                double weite = ecken[i].abstandsquadrat(ecken[j]);
                if (weite > weiteste) {
                    weiteste = weite;
                    eines = ecken[j];
                    anderes = ecken[i];
                }
            }
        }
        return new Raumpunkt[] {eines, anderes};
    }

    private double dreieck(int ecke) {
        Raumpunkt a = ecken[0];
        Raumpunkt b = ecken[ecke - 1];
        Raumpunkt c = ecken[ecke];
        return Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
    }
}
