package de.pegelrecht.eingabe;

import de.pegelrecht.fall.form.Benannt;
import de.pegelrecht.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads yes and no, and the words of a fixed vocabulary. */
final class Woerter {
    private static final ClassValue<Map<String, Enum<?>>> KONSTANTEN = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> typ) {
            Map<String, Enum<?>> konstanten = new LinkedHashMap<>();
            for (Object wert : typ.getEnumConstants()) {
                Enum<?> konstante = (Enum<?>) wert;
                namen(konstante).forEach(name -> konstanten.put(Spelling.normalized(name), konstante));
            }
            return konstanten;
        }
    };

    private Woerter() {}

    static boolean jaNein(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "ja", "j", "true", "wahr", "yes" -> true;
            case "nein", "n", "false", "falsch", "no" -> false;
            default -> throw new Unlesbar(text, "ist weder ja noch nein. Schreiben Sie „ja“ oder „nein“.");
        };
    }

    static boolean kennt(String text, Class<?> typ) {
        return KONSTANTEN.get(typ).containsKey(Spelling.normalized(text));
    }

    static Enum<?> konstante(String text, Class<?> typ) {
        Map<String, Enum<?>> konstanten = KONSTANTEN.get(typ);
        Enum<?> konstante = konstanten.get(Spelling.normalized(text));
        if (konstante != null) {
            return konstante;
        }
        List<List<String>> namen =
                konstanten.values().stream().distinct().map(Woerter::namen).toList();
        // Among two-letter codes everything is a near miss, so only longer words get a guess.
        List<String> kandidaten = Spelling.nearest(
                        text, namen.stream().flatMap(List::stream).toList())
                .filter(naechstes -> naechstes.length() > 3)
                .map(List::of)
                .orElse(List.of());
        throw new Unlesbar(
                text,
                "ist hier unbekannt. "
                        + (kandidaten.isEmpty()
                                ? "Möglich sind: "
                                        + namen.stream()
                                                .map(alle -> alle.get(0))
                                                .collect(Collectors.joining(", "))
                                        + "."
                                : Unlesbar.vorschlag(text, kandidaten)));
    }

    static List<String> namen(Enum<?> konstante) {
        return konstante instanceof Benannt benannt ? benannt.namen() : List.of(Spelling.ofConstant(konstante));
    }
}
