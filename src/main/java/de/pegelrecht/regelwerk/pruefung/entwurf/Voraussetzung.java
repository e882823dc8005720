package de.pegelrecht.regelwerk.pruefung.entwurf;

import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.text.German;
import java.util.HashMap;
import java.util.Map;

/**
 * One thing that a pass takes for granted, as the values for a sentence of the rules.
 *
 * @param quelle the name of the source in quotation marks; empty if it concerns none
 */
public record Voraussetzung(Baustein baustein, String quelle, Map<String, String> werte) {

    public static Voraussetzung allgemein(Baustein baustein) {
        return new Voraussetzung(baustein, "", Map.of());
    }

    public static Voraussetzung fuer(String quelle, Baustein baustein) {
        return new Voraussetzung(baustein, German.quote(quelle), Map.of());
    }

    public Voraussetzung mit(String name, String wert) {
        Map<String, String> neu = new HashMap<>(werte);
        neu.put(name, wert);
        return new Voraussetzung(baustein, quelle, Map.copyOf(neu));
    }
}
