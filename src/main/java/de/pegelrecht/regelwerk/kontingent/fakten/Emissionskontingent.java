package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;
import org.jspecify.annotations.Nullable;

/** L_EK towards one place, with the square metres that count and their ΔL; {@code gebietsname} if it is set by area. */
public record Emissionskontingent(
        Stelle stelle,
        String teilflaeche,
        @Nullable String gebietsname,
        double wert,
        double flaeche,
        double abstandsmass)
        implements Stellenbezogen {}
