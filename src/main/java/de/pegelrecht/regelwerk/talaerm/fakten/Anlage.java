package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Antwort;

/**
 * The installation under assessment.
 *
 * @param abhilfeBeiAnderen whether measures against the other installations are an option
 * @param vorbelastungErhoeht the Vorbelastung has risen since the permit, or is counted for the first time
 * @param unvermeidbar the authority has found that the state of the art cannot lower the noise further
 * @param notsituation the authority has found that the noise is needed to avert a danger or an emergency
 */
public record Anlage(
        Antwort genehmigungsbeduerftig,
        Anlagenart art,
        Antwort abhilfeBeiAnderen,
        boolean vorbelastungErhoeht,
        boolean unvermeidbar,
        boolean notsituation) {}
