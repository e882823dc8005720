package de.pegelrecht.ergebnis;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For a case with a single device: how far away and how loud it may be.
 *
 * @param text what the figures mean, as German sentences
 */
public record Geraetegrenzen(String quelle, String text, List<AmOrt> orte) {
    /**
     * Each figure holds for this place alone, with all else as in the case. Distances are in metres.
     *
     * @param abstand as in the case; null, like the least distance, where a distance alone does not give the level
     * @param mindestabstandUnguenstig under the unfavourable answers to what the case leaves open; null if it leaves
     *     nothing open that matters, or if no distance then passes
     * @param laiAbstand from the table of the LAI's guide; null where that has none
     * @param saetze all of it in German
     */
    public record AmOrt(
            String immissionsort,
            @Nullable BigDecimal abstand,
            @Nullable BigDecimal mindestabstand,
            @Nullable BigDecimal mindestabstandUnguenstig,
            List<Leistung> schallleistung,
            @Nullable BigDecimal laiAbstand,
            List<String> saetze) {}

    /** The sound power at one time in dB(A): as in the case, and the highest that passes. */
    public record Leistung(
            Zeit zeit,
            BigDecimal angegeben,
            BigDecimal hoechstens,
            @Nullable BigDecimal hoechstensUnguenstig) {}
}
