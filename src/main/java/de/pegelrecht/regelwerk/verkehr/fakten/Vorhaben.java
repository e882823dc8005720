package de.pegelrecht.regelwerk.verkehr.fakten;

/** The project; {@code strassenbahn} means a line under the BOStrab alone. */
public record Vorhaben(
        Verkehrsweg verkehrsweg, Bauart art, boolean strassenbahn, boolean gueterzugbildung, boolean bonusverzicht) {}
