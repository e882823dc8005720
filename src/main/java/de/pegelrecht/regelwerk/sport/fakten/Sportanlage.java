package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Antwort;

/** The facility under assessment; {@code altanlage} means approved or built before the ordinance, {@code pegelAngegeben} that some place has levels of its own. */
public record Sportanlage(
        boolean genehmigungsbeduerftig,
        boolean sportausuebung,
        boolean altanlage,
        Antwort wesentlichGeaendert,
        boolean freibad,
        boolean herausragendeBedeutung,
        boolean pegelAngegeben) {}
