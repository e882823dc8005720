package de.pegelrecht.ergebnis;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking one case.
 *
 * @param rechtsstand the day on which the rules were last compared with the law, if they state one
 * @param ergebnis the verdict of the worst row
 * @param fundstelle the deciding clause, where the case is decided without rows
 * @param begruendung the reason, where the case is decided without rows
 * @param regelstand SHA-256 of the rules used
 * @param eigeneRegeln whether those differ from the shipped ones
 * @param eingabe SHA-256 of the case and the files that it names
 * @param beilagen those files; null if there are none
 * @param geraet null unless the case has a single device and proposals are searched
 * @param messungen null without a meter's log
 * @param emissionen null unless a route's emission was computed
 * @param katalog null unless a source takes values from the catalogue
 * @param schallwege null unless they were asked for
 */
public record Ergebnis(
        int format,
        String datei,
        String regelwerk,
        @Nullable String titel,
        @Nullable String aktenzeichen,
        LocalDate stichtag,
        @Nullable LocalDate rechtsstand,
        Urteil ergebnis,
        @Nullable String fundstelle,
        @Nullable String begruendung,
        String regelstand,
        boolean eigeneRegeln,
        String eingabe,
        @Nullable List<Anlagedatei> beilagen,
        List<Vorbehalt> vorbehalte,
        List<Pruefung> pruefungen,
        List<Vermerk> auflagen,
        List<FehlendeAngabe> fehlendeAngaben,
        List<Vermerk> annahmen,
        List<Vermerk> hinweise,
        List<Gegenueberstellung> gegenueberstellungen,
        List<Textentwurf> entwuerfe,
        @Nullable Geraetegrenzen geraet,
        @Nullable List<Messbericht> messungen,
        @Nullable List<Emission> emissionen,
        @Nullable List<Katalogquelle> katalog,
        @Nullable List<Schallweg> schallwege) {
    /** The version of case files and results that this release writes. */
    public static final int FORMAT = 1;

    /** A stored result may be older than these lists. */
    public Ergebnis {
        vorbehalte = requireNonNullElse(vorbehalte, List.of());
        gegenueberstellungen = requireNonNullElse(gegenueberstellungen, List.of());
        entwuerfe = requireNonNullElse(entwuerfe, List.of());
    }
}
