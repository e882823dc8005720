package de.pegelrecht.regelwerk.baulaerm.fakten;

/**
 * How a machine is used on the site.
 *
 * @param anzahl so many alike
 * @param abgeschirmt the case states its screening
 * @param verortet it has coordinates
 * @param jeOrt the case states its Wirkpegel at each place
 * @param inAllenPhasen the site has phases, and the machine names none
 */
public record Maschineneinsatz(
        Maschine maschine,
        int anzahl,
        boolean abgeschirmt,
        boolean verortet,
        boolean jeOrt,

        boolean spitzeAusLeistung,
        boolean inAllenPhasen) {}
