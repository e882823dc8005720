package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.text.HasText;
import java.util.List;

/**
 * The level of the thing assessed, as stated or computed: before any deduction or rounding. With a {@link Luecke} on
 * the same row it is only a lower bound.
 *
 * @param zeitraum the day or hour that turned out worst; empty for a stated level
 * @param gemessen the share of its energy, from 0 to 1, that is not computed from a sound power
 */
public record Anlagenpegel(
        Pruefpunkt punkt, double wert, Herkunft herkunft, String zeitraum, List<Anteil> anteile, double gemessen)
        implements Punktbezogen, HasText {
    /** One source's part of the level. */
    public record Anteil(String quelle, double pegel) {}

    public Anlagenpegel {
        wert = Dezibel.bereinigt(wert);
    }

    public Anlagenpegel(Pruefpunkt punkt, double wert, Herkunft herkunft, String zeitraum, List<Anteil> anteile) {
        this(punkt, wert, herkunft, zeitraum, anteile, 1);
    }

    /** What is left once so many dB come off the measured share. */
    public double nachAbschlag(double dezibel) {
        return Dezibel.bereinigt(wert + Dezibel.pegel(1 - gemessen + gemessen * Dezibel.energie(-dezibel)));
    }

    public static Anlagenpegel angegeben(Pruefpunkt punkt, double wert) {
        return new Anlagenpegel(punkt, wert, Herkunft.ANGEGEBEN, "", List.of());
    }

    public Anlagenpegel mitWert(double anderer) {
        return new Anlagenpegel(punkt, anderer, herkunft, zeitraum, anteile, gemessen);
    }

    /** The same level in another row. */
    public Anlagenpegel fuer(Pruefpunkt anderer) {
        return new Anlagenpegel(anderer, wert, herkunft, zeitraum, anteile, gemessen);
    }

    @Override
    public String text() {
        String woher = herkunft == Herkunft.ANGEGEBEN
                ? "laut Angabe"
                : herkunft == Herkunft.AUFZEICHNUNG ? "gemessen" : "berechnet";
        return Funktionen.genau(wert) + " (" + woher + (zeitraum.isEmpty() ? "" : " für " + zeitraum) + ")";
    }
}
