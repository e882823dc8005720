package de.pegelrecht.fakten;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;

/**
 * What the rules need to know of a source.
 *
 * @param ki the stated surcharge for impulses, 0 if there is none
 * @param kt the stated surcharge for tones, 0 if there is none
 * @param zuschlaegeAngegeben the case says something about both surcharges
 * @param impulseGemessen it has a Taktmaximal-Mittelungspegel
 * @param ausSchallleistung its levels follow from sound power and distance
 * @param richtwirkung its lowest directivity index towards any Immissionsort
 */
public record Schallquelle(
        int nummer,
        String id,
        double ki,
        double kt,
        boolean zuschlaegeAngegeben,
        boolean impulseGemessen,
        boolean ausSchallleistung,
        boolean bauteil,
        double richtwirkung,
        boolean betriebszeitAngegeben,
        boolean selten)
        implements Bezug {
    public Schallquelle(int nummer, Quelle quelle) {
        this(
                nummer,
                quelle.id(),
                requireNonNullElse(quelle.ki(), 0.0),
                requireNonNullElse(quelle.kt(), 0.0),
                quelle.kt() != null && (quelle.ki() != null || !quelle.lafteq().leer()),
                !quelle.lafteq().leer(),
                quelle.hatLeistung(),
                quelle.bauteil() != null,
                quelle.di().alle().min(Double::compare).orElse(0.0),
                !quelle.betrieb().isEmpty(),
                quelle.selten());
    }

    public String pfad(String schluessel) {
        return "quellen[" + nummer + "]." + schluessel;
    }

    @Override
    public String text() {
        return "Quelle " + German.quote(id);
    }

    @Override
    public long rang() {
        return nummer;
    }
}
