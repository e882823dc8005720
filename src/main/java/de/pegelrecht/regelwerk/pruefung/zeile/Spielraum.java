package de.pegelrecht.regelwerk.pruefung.zeile;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Ausnahme;
import de.pegelrecht.fakten.Gesamtbelastung;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Rueckhalt;
import de.pegelrecht.fakten.Rundung;
import de.pegelrecht.fakten.Spitzenuntergrenze;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How far a row's own level is from the limits that its verdict rests on. */
public final class Spielraum {
    private Spielraum() {}

    /** The step in dB to which the rules round. */
    public static double schritt(FactSnapshot stand) {
        return Math.pow(
                10,
                -stand.all(Rundung.class).stream()
                        .mapToInt(Rundung::stellen)
                        .max()
                        .orElse(0));
    }

    /**
     * The rise of the own level with which a pass stays within its limits unrounded; negative if it passes only by
     * rounding, and infinite if it rests on no limit.
     */
    static double von(Grund grund, Zeilenfakten zeile, double schritt) {
        double eigen = zeile.eigen();
        double rueckhalt = zeile.alle(Rueckhalt.class).stream()
                .mapToDouble(Rueckhalt::wert)
                .sum();
        double untergrenze = zeile.einer(Spitzenuntergrenze.class)
                .map(Spitzenuntergrenze::wert)
                .orElse(Dezibel.STILLE);
        double spielraum = bis(grund, eigen, schritt, -rueckhalt);
        if (grund.urteil() == Urteil.ERFUELLT && !zeile.hat(Ausnahme.class) && rueckhalt == 0) {
            // When the deciding ground gives out, another one may still carry the same verdict.
            for (Grund anderer : zeile.alle(Grund.class)) {
                if (anderer.urteil() == Urteil.ERFUELLT && !anderer.schranken().isEmpty()) {
                    spielraum = Math.max(spielraum, bis(anderer, eigen, schritt, 0));
                }
            }
        }
        return untergrenze > eigen ? spielraum - (untergrenze - eigen) : spielraum;
    }

    /** The rise at which the first level of a ground reaches its limit, moved by {@code versatz}. */
    static double bis(Grund grund, double eigen, double schritt, double versatz) {
        double spielraum = Double.POSITIVE_INFINITY;
        for (Grund.Schranke schranke : grund.schranken()) {
            // A level between two steps could be rounded over a limit that lies between them too.
            double grenze = Math.floor(Dezibel.bereinigt(schranke.grenze() / schritt)) * schritt + versatz;
            double pegel = schranke.pegel().ungerundet();
            spielraum = Math.min(
                    spielraum,
                    schranke.pegel() instanceof Gesamtbelastung && grenze > pegel && Double.isFinite(eigen)
                            ? Dezibel.summe(eigen, Dezibel.differenz(grenze, pegel)) - eigen
                            : grenze - pegel);
        }
        return Dezibel.bereinigt(spielraum);
    }

    /** Rounded down to 0.1 dB, and never below 0. */
    public static @Nullable BigDecimal alsReserve(double spielraum) {
        return Double.isFinite(spielraum)
                ? BigDecimal.valueOf((long) Math.floor(Dezibel.bereinigt(Math.max(0, spielraum) * 10)), 1)
                : null;
    }
}
