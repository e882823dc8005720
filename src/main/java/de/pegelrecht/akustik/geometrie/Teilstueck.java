package de.pegelrecht.akustik.geometrie;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A convex piece of a source: a point, a straight line or a level polygon. Cutting works alike for all three. */
public record Teilstueck(List<Raumpunkt> ecken) {
    /** Less than this is left over from rounding. */
    private static final double NICHTS = 1e-9;

    /** 1 for a point, else its metres or square metres. */
    public double mass() {
        if (ecken.size() < 3) {
            return ecken.size() == 1 ? 1 : ecken.get(0).abstand(ecken.get(1));
        }
        double summe = 0;
        for (int i = 2; i < ecken.size(); i++) {
            summe += dreieck(i);
        }
        return summe;
    }

    public Raumpunkt mitte() {
        Raumpunkt erste = ecken.get(0);
        if (ecken.size() < 3) {
            return erste.richtung(ecken.get(ecken.size() - 1), 0.5);
        }
        Raumpunkt mitte = erste;
        double bisher = 0;
        for (int i = 2; i < ecken.size(); i++) {
            double flaeche = dreieck(i);
            bisher += flaeche;
            if (flaeche > 0) {
                mitte = mitte.richtung(
                        erste.richtung(ecken.get(i - 1).richtung(ecken.get(i), 0.5), 2.0 / 3), flaeche / bisher);
            }
        }
        return mitte;
    }

    public double ausdehnung() {
        List<Raumpunkt> enden = enden();
        return enden.get(0).abstand(enden.get(1));
    }

    /** The part inside; null if there is none. */
    public @Nullable Teilstueck in(Halbebene seite) {
        int innen = 0;
        for (Raumpunkt ecke : ecken) {
            innen += seite.tiefe(ecke) >= 0 ? 1 : 0;
        }
        if (innen == 0 || innen == ecken.size()) {
            return innen == 0 ? null : this;
        }
        List<Raumpunkt> rest = new ArrayList<>(ecken.size() + 1);
        for (int i = 0; i < ecken.size(); i++) {
            Raumpunkt von = ecken.get(i);
            Raumpunkt nach = ecken.get((i + 1) % ecken.size());
            double hier = seite.tiefe(von);
            double dort = seite.tiefe(nach);
            if (hier >= 0) {
                rest.add(von);
            }
            // A line has no edge back to its start.
            if ((hier >= 0) != (dort >= 0) && (ecken.size() > 2 || i == 0)) {
                rest.add(von.richtung(nach, hier / (hier - dort)));
            }
        }
        Teilstueck teil = new Teilstueck(rest);
        return teil.mass() > NICHTS ? teil : null;
    }

    /** It has corners on both sides. */
    public boolean quert(Halbebene linie) {
        boolean erste = linie.tiefe(ecken.get(0)) >= 0;
        for (int i = 1; i < ecken.size(); i++) {
            if ((linie.tiefe(ecken.get(i)) >= 0) != erste) {
                return true;
            }
        }
        return false;
    }

    /** A point of the same source lies in it. */
    public boolean enthaelt(Raumpunkt punkt) {
        if (ecken.size() < 3) {
            Raumpunkt von = ecken.get(0);
            Raumpunkt bis = ecken.get(ecken.size() - 1);
            return von.abstand(punkt) + punkt.abstand(bis) - von.abstand(bis) < NICHTS;
        }
        boolean links = false;
        boolean rechts = false;
        for (int i = 0; i < ecken.size() && !(links && rechts); i++) {
            Raumpunkt von = ecken.get(i);
            Raumpunkt nach = ecken.get(i + 1 < ecken.size() ? i + 1 : 0);
            double seite = (nach.x() - von.x()) * (punkt.y() - von.y()) - (nach.y() - von.y()) * (punkt.x() - von.x());
            links |= seite > 0;
            rechts |= seite < 0;
        }
        return !(links && rechts);
    }

    /** The part inside an area that holds the point {@code darin}; null if there is none. */
    public @Nullable Teilstueck in(Teilstueck flaeche, Raumpunkt darin) {
        Teilstueck rest = this;
        for (int i = 0; i < flaeche.ecken.size() && rest != null; i++) {
            Raumpunkt von = flaeche.ecken.get(i);
            Raumpunkt nach = flaeche.ecken.get((i + 1) % flaeche.ecken.size());
            rest = von.gleicht(nach) ? rest : rest.in(Halbebene.links(von, nach).mit(darin));
        }
        return rest;
    }

    public List<Teilstueck> geteilt(Halbebene seite) {
        Teilstueck eines = in(seite);
        Teilstueck anderes = in(seite.gegenueber());
        return eines == null || anderes == null || ecken.size() == 1 ? List.of(this) : List.of(eines, anderes);
    }

    /** Cut across its longest extent. A point, or a piece too small to cut, stays whole. */
    public List<Teilstueck> haelften() {
        if (ecken.size() == 1) {
            return List.of(this);
        }
        List<Raumpunkt> enden = enden();
        Raumpunkt mitte = enden.get(0).richtung(enden.get(1), 0.5);
        if (ecken.size() == 2) {
            return List.of(new Teilstueck(List.of(enden.get(0), mitte)), new Teilstueck(List.of(mitte, enden.get(1))));
        }
        return geteilt(Halbebene.links(enden.get(0), enden.get(1)).querDurch(mitte));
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
        Raumpunkt bester = ecken.get(0);
        int links = 0;
        for (int i = 0; i < ecken.size(); i++) {
            Raumpunkt von = ecken.get(i);
            Raumpunkt nach = ecken.get((i + 1) % ecken.size());
            double dx = nach.x() - von.x();
            double dy = nach.y() - von.y();
            double dz = nach.z() - von.z();
            double lot = (ort.x() - von.x()) * dx + (ort.y() - von.y()) * dy + (ort.z() - von.z()) * dz;
            Raumpunkt fuss = von.richtung(nach, lot <= 0 ? 0 : Math.min(1, lot / (dx * dx + dy * dy + dz * dz)));
            bester = fuss.abstand(ort) < bester.abstand(ort) ? fuss : bester;
            links += (int) Math.signum(dx * (ort.y() - von.y()) - dy * (ort.x() - von.x()));
        }
        return ecken.size() > 2 && Math.abs(links) == ecken.size()
                ? new Raumpunkt(ort.x(), ort.y(), bester.z())
                : bester;
    }

    /** The two corners that lie farthest apart. */
    private List<Raumpunkt> enden() {
        Raumpunkt eines = ecken.get(0);
        Raumpunkt anderes = eines;
        double weiteste = 0;
        for (int i = 0; i < ecken.size(); i++) {
            for (int j = 0; j < i; j++) {
                double weite = ecken.get(i).abstand(ecken.get(j));
                if (weite > weiteste) {
                    weiteste = weite;
                    eines = ecken.get(j);
                    anderes = ecken.get(i);
                }
            }
        }
        return List.of(eines, anderes);
    }

    private double dreieck(int ecke) {
        Raumpunkt a = ecken.get(0);
        Raumpunkt b = ecken.get(ecke - 1);
        Raumpunkt c = ecken.get(ecke);
        return Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
    }
}
