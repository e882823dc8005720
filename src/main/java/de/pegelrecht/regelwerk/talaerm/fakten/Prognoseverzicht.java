package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Antwort;

/**
 * The case relies on experience with comparable installations. A text that it leaves out is empty.
 *
 * @param zuPruefendes its keys that only levels can do justice to
 * @param schutzZuErwarten the authority's finding
 */
public record Prognoseverzicht(
        String anlagen,
        String konstruktion,
        String schallleistung,
        String betriebszeiten,
        String abschirmung,
        String abstand,
        Antwort schutzZuErwarten,
        String zuPruefendes) {}
