package de.pegelrecht.eingabe;

import de.pegelrecht.text.HasText;
import de.pegelrecht.text.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * What people read for a key of a case.
 *
 * @param hilfe empty if the name says it all
 * @param haupt whether a case usually needs the key
 * @param beispiele values to suggest where the rules, not the model, know the vocabulary
 */
public record Beschriftung(String name, String hilfe, boolean haupt, List<String> beispiele) {
    private static final Map<String, Beschriftung> ALLE = lies();

    /** For a path such as {@code quellen[0].betrieb}, with or without positions; for the empty one, the regulation's. */
    public static Optional<Beschriftung> von(String regelwerk, String pfad) {
        // The state before has the same keys as the one after.
        String rest = "/" + pfad.replaceAll("\\[\\d+]", "").replace("_vorher.", ".");
        while (true) {
            Beschriftung treffer = ALLE.getOrDefault(regelwerk + ":" + rest, ALLE.get(rest));
            int punkt = rest.startsWith("/") ? 0 : rest.indexOf('.');
            if (treffer != null || punkt < 0) {
                return Optional.ofNullable(treffer);
            }
            rest = rest.substring(punkt + 1);
        }
    }

    /** The name of the last key. One that the case chose itself, such as an id, is its own name. */
    public static String name(String regelwerk, String pfad) {
        return von(regelwerk, pfad).map(Beschriftung::name).orElse(pfad.substring(pfad.lastIndexOf('.') + 1));
    }

    /** The names along a path, such as "Immissionsorte > Vorbelastung > nachts". */
    public static String pfad(String regelwerk, String pfad) {
        StringJoiner namen = new StringJoiner(" > ");
        for (int punkt = pfad.indexOf('.'); punkt >= 0; punkt = pfad.indexOf('.', punkt + 1)) {
            namen.add(name(regelwerk, pfad.substring(0, punkt)));
        }
        return namen.add(name(regelwerk, pfad)).toString();
    }

    /** The name of a fixed value. */
    public static String wert(Enum<?> konstante) {
        if (konstante instanceof HasText lesbar) {
            return lesbar.text().replaceAll("[„“]", "");
        }
        String wort = Woerter.namen(konstante).get(0);
        Beschriftung eigene = ALLE.get("=" + wort);
        return eigene != null ? eigene.name() : wort.substring(0, 1).toUpperCase(Locale.ROOT) + wort.substring(1);
    }

    private static Map<String, Beschriftung> lies() {
        Map<String, Beschriftung> alle = new HashMap<>();
        Resources.text(Beschriftung.class, "beschriftungen.txt")
                .lines()
                .filter(zeile -> !zeile.isBlank() && !zeile.startsWith("#"))
                .forEach(zeile -> {
                    String[] teile = (zeile + "||").split(" *\\| *", -1);
                    alle.put(
                            teile[0].replace("*", ""),
                            new Beschriftung(
                                    teile[1],
                                    teile[2],
                                    teile[0].startsWith("*"),
                                    teile[3].isEmpty() ? List.of() : List.of(teile[3].split(", ", -1))));
                });
        return Map.copyOf(alle);
    }
}
