package de.pegelrecht.ergebnis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Quotas found for a plan.
 *
 * @param kontingentiert the only time for which quotas were sought; null for both
 * @param ergebnis that of {@code pruefung}
 * @param schallleistung for each time that has quotas
 * @param festsetzung the paragraphs of a draft; empty unless every time sought has quotas
 * @param falldatei the case with these quotas as YAML; null unless every time sought has quotas
 * @param pruefung the check of the plan with these quotas, or with the lowest allowed ones where there are none
 */
public record Kontingentierung(
        int format,
        String datei,
        Ziel ziel,
        @Nullable Zeit kontingentiert,
        Urteil ergebnis,
        List<Flaeche> teilflaechen,
        List<Sektor> sektoren,
        List<Leistung> schallleistung,
        List<String> festsetzung,
        List<Vermerk> hinweise,
        @Nullable String falldatei,
        Ergebnis pruefung) {
    /** Whole dB by day and by night; null for a time without quotas. */
    public record Werte(@Nullable Integer tag, @Nullable Integer nacht) {}

    /** A Teilfläche, its size in whole m² and its Emissionskontingent. */
    public record Flaeche(String id, long flaeche, Werte lek) {}

    /** An entry of the table of sectors; without {@code teilflaechen} it applies to all. */
    public record Sektor(String id, double von, double bis, List<String> teilflaechen, Werte zusatzkontingent) {}

    /**
     * The sound power of all Teilflächen together.
     *
     * @param luecke by how many dB at most other quotas could exceed it; 0 if it is optimal
     */
    public record Leistung(Zeit zeit, double pegel, boolean optimal, double luecke) {}
}
