package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.umgebung.Wand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way from a point of a source to the receiver, straight or by way of reflections, over the ground. */
public final class Strahl {
    /**
     * A reflection after {@code davor} metres, at an angle to the wall's normal that has this cosine, where the wall is so
     * many metres high.
     */
    public record Reflexion(Wand wand, double davor, double cosinus, double wandhoehe) {}

    private final Raumpunkt[] punkte;
    private final Reflexion[] reflexionen;
    private final double[] wege;
    private final double quellgrund;
    private final double ortsgrund;
    private final double anfang;
    private final double anstieg;
    private final double grundriss;
    private final double laenge;
    private final Gelaende gelaende;
    private final Raumpunkt quelle;
    private final Raumpunkt ort;
    private double mittlereHoehe = Double.NaN;

    private Strahl(Raumpunkt[] punkte, Gelaende gelaende, double ortsgrund) {
        this.punkte = punkte;
        this.gelaende = gelaende;
        this.ortsgrund = ortsgrund;
        quelle = punkte[0];
        ort = punkte[punkte.length - 1];
        quellgrund = gelaende.unter(quelle);
        reflexionen = new Reflexion[punkte.length - 2];
        wege = new double[punkte.length];
        for (int i = 1; i < wege.length; i++) {
            wege[i] = wege[i - 1] + punkte[i - 1].grundrissabstand(punkte[i]);
        }
        grundriss = wege[wege.length - 1];
        anfang = quellgrund + quelle().z();
        double versatz = ortsgrund + ort().z() - anfang;
        anstieg = grundriss > 0 ? versatz / grundriss : 0;
        laenge = Raumpunkt.laenge(grundriss, versatz);
    }

    /**
     * Between source and receiver, {@code punkte} holds one point on each of the walls; their heights do not matter. Null
     * if the ray passes above one of the walls.
     */
    static @Nullable Strahl durch(Raumpunkt[] punkte, Spiegelbild spiegelbild, Gelaende gelaende, double ortsgrund) {
        Strahl strahl = new Strahl(punkte, gelaende, ortsgrund);
        Spiegelbild bild = spiegelbild;
        for (int i = 1; i < punkte.length - 1; i++) {
            if (!strahl.reflektiere(bild.wand(), i)) {
                return null;
            }
            bild = bild.rest();
        }
        return strahl;
    }

    /** With its height above the ground. */
    public Raumpunkt quelle() {
        return quelle;
    }

    /** With its height above the ground. */
    public Raumpunkt ort() {
        return ort;
    }

    public double laenge() {
        return laenge;
    }

    /** Its length on the plan. */
    public double grundriss() {
        return grundriss;
    }

    /** The length for the formulas, which have no value at the source itself. */
    public double abstand() {
        return laenge > Raumpunkt.KLEINSTER_ABSTAND ? laenge : Raumpunkt.KLEINSTER_ABSTAND;
    }

    /** The area between ray and ground, over the length on the plan. */
    public double mittlereHoehe() {
        if (Double.isNaN(mittlereHoehe)) {
            mittlereHoehe = ueberEbene() ? (quelle.z() + ort.z()) / 2 : Bodenprofil.mittlereHoehe(this);
        }
        return mittlereHoehe;
    }

    public List<Raumpunkt> punkte() {
        return Arrays.asList(punkte);
    }

    public int ordnung() {
        return reflexionen.length;
    }

    public Reflexion reflexion(int nummer) {
        return reflexionen[nummer];
    }

    public List<Reflexion> reflexionen() {
        return Arrays.asList(reflexionen);
    }

    public List<String> reflektoren() {
        return Stream.of(reflexionen).map(eine -> eine.wand().hindernis().id()).toList();
    }

    public boolean direkt() {
        return reflexionen.length == 0;
    }

    /** It takes the same way, to a millimetre. */
    public boolean gleicht(Strahl anderer) {
        return Math.abs(grundriss - anderer.grundriss) < Raumpunkt.RAND
                && punkte.length == anderer.punkte.length
                && IntStream.range(0, punkte.length)
                        .allMatch(i -> punkte[i].grundrissabstand(anderer.punkte[i]) < Raumpunkt.RAND);
    }

    /** Absolute, after so many metres on the plan. */
    double hoeheBei(double weg) {
        return anfang + anstieg * weg;
    }

    /** The leg, from 1, that it is on after so many metres on the plan; never one without a length. */
    int abschnittBei(double weg) {
        int letzter = 1;
        for (int i = 1; i < wege.length; i++) {
            if (wege[i] > wege[i - 1]) {
                letzter = i;
                if (wege[i] >= weg) {
                    break;
                }
            }
        }
        return letzter;
    }

    /** The ground plays no part. */
    boolean ueberEbene() {
        return gelaende == Gelaende.EBEN || grundriss <= Raumpunkt.RAND;
    }

    Gelaende gelaende() {
        return gelaende;
    }

    /** Adds the walls that it crosses on the plan. */
    void kreuze(Kreuzungen ziel) {
        for (int i = 1; i < punkte.length; i++) {
            ziel.suche(punkte[i - 1], punkte[i], wege[i - 1]);
        }
    }

    /** Keeps those that screen it; false if none does. */
    boolean behalteSchirme(Kreuzungen kreuzungen) {
        return kreuzungen.behalteUeber(anfang, anstieg);
    }

    private boolean reflektiere(Wand wand, int nummer) {
        Raumpunkt oben = wand.naechster(punkte[nummer]);
        if (hoeheBei(wege[nummer]) > oben.z()) {
            return false;
        }
        double grund = gelaende.hoehe(oben.x(), oben.y());
        double quer = Math.abs(wand.aussen().tiefe(punkte[nummer - 1]));
        // A wall beyond the known ground is taken to be high, which is the louder case.
        double hoehe = oben.z() - (Double.isNaN(grund) ? Math.min(quellgrund, ortsgrund) : grund);
        reflexionen[nummer - 1] = new Reflexion(
                wand,
                wege[nummer] / grundriss * laenge,
                quer / (wege[nummer] - wege[nummer - 1]) * grundriss / laenge,
                hoehe);
        return hoehe > 0;
    }
}
