package de.pegelrecht.report;

import de.pegelrecht.ergebnis.Belegstand;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.text.German;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How all reports word the sources that take their values from the catalogue. */
public final class KatalogWording {
    public static final String TITLE = "Werte aus dem Katalog";

    private KatalogWording() {}

    public static String heading(Katalogquelle quelle) {
        return "Quelle " + German.quote(quelle.quelle()) + ": " + quelle.titel();
    }

    public static String derivation(Katalogquelle quelle) {
        return String.join(" ", quelle.herleitung());
    }

    /** Each publication once, with the weakest state of the rows taken from it. */
    public static String origin(Katalogquelle quelle) {
        Map<String, Belegstand> weakest = new LinkedHashMap<>();
        quelle.belege()
                .forEach(beleg ->
                        weakest.merge(beleg.fundstelle(), beleg.stand(), (a, b) -> a.compareTo(b) > 0 ? a : b));
        return weakest.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + entry.getValue().text() + ")")
                        .collect(Collectors.joining("; ", "Herkunft: ", "."))
                + unchecked(quelle);
    }

    /** Where only some rows are checked, the others by name. */
    private static String unchecked(Katalogquelle quelle) {
        List<String> names = quelle.belege().stream()
                .filter(beleg -> beleg.stand() != Belegstand.GEPRUEFT)
                .map(beleg -> German.quote(beleg.eintrag()))
                .toList();
        return names.isEmpty() || names.size() == quelle.belege().size()
                ? ""
                : " Noch zu prüfen: " + German.list(names) + ".";
    }
}
