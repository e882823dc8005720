package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.text.Lesbar;
import java.util.List;

/**
 * The level of the thing assessed, as stated or computed: before any deduction or rounding. With a {@link Luecke} on
 * the same row it is only a lower bound.
 *
 * @param zeitraum the day or hour that turned out worst; empty for a stated level
 */
public record Anlagenpegel(Pruefpunkt punkt, double wert, Herkunft herkunft, String zeitraum, List<Anteil> anteile)
        implements Punktbezogen, Lesbar {
    /** One source's part of the level. */
    public record Anteil(String quelle, double pegel) {}

    public Anlagenpegel {
        wert = Dezibel.bereinigt(wert);
    }

    public static Anlagenpegel angegeben(Pruefpunkt punkt, double wert) {
        return new Anlagenpegel(punkt, wert, Herkunft.ANGEGEBEN, "", List.of());
    }

    public Anlagenpegel mitWert(double anderer) {
        return new Anlagenpegel(punkt, anderer, herkunft, zeitraum, anteile);
    }

    /** The same level in another row. */
    public Anlagenpegel fuer(Pruefpunkt anderer) {
        return new Anlagenpegel(anderer, wert, herkunft, zeitraum, anteile);
    }

    @Override
    public String text() {
        String woher = herkunft == Herkunft.ANGEGEBEN
                ? "laut Angabe"
                : herkunft == Herkunft.AUFZEICHNUNG ? "gemessen" : "berechnet";
        return Funktionen.genau(wert) + " (" + woher + (zeitraum.isEmpty() ? "" : " für " + zeitraum) + ")";
    }
}
