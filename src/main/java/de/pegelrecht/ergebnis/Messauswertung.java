package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a whole meter file. Levels are in dB, to 0.01; one that the file cannot give is null.
 *
 * @param beginn in German local time, like {@code ende}
 * @param dauerS the seconds that have a level; with the pauses, the invalid time and the gaps they fill the span
 * @param uebersteuertS the part of {@code dauerS} in which the true level may be higher
 */
public record Messauswertung(
        int format,
        String datei,
        LocalDateTime beginn,
        LocalDateTime ende,
        BigDecimal dauerS,
        BigDecimal uebersteuertS,
        BigDecimal pauseS,
        BigDecimal ungueltigS,
        BigDecimal lueckenS,
        double laeq,
        @Nullable Double lafmax,
        @Nullable Double lafteq,
        @Nullable Double laf95,
        @Nullable Double lceq,
        @Nullable Double lceqMinusLaeq,
        List<String> hinweise) {}
