package de.pegelrecht.input.binding;

import de.pegelrecht.fall.format.HasSpellings;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads yes and no, and the words of a fixed vocabulary. */
public final class WordReader {
    private static final ClassValue<Map<String, Enum<?>>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Enum<?>> computeValue(Class<?> type) {
            Map<String, Enum<?>> constants = new LinkedHashMap<>();
            for (Object value : type.getEnumConstants()) {
                Enum<?> constant = (Enum<?>) value;
                names(constant).forEach(name -> constants.put(Spelling.normalized(name), constant));
            }
            return constants;
        }
    };

    private WordReader() {}

    public static boolean yesNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "ja", "j", "true", "wahr", "yes" -> true;
            case "nein", "n", "false", "falsch", "no" -> false;
            default -> throw new BadValue(text, "ist weder ja noch nein. Schreiben Sie „ja“ oder „nein“.");
        };
    }

    public static boolean knows(String text, Class<?> type) {
        return CONSTANTS.get(type).containsKey(Spelling.normalized(text));
    }

    public static Enum<?> constant(String text, Class<?> type) {
        Map<String, Enum<?>> constants = CONSTANTS.get(type);
        Enum<?> constant = constants.get(Spelling.normalized(text));
        if (constant != null) {
            return constant;
        }
        List<List<String>> names =
                constants.values().stream().distinct().map(WordReader::names).toList();
        // Among two-letter codes everything is a near miss, so only longer words get a guess.
        Optional<String> guess = Spelling.nearest(
                        text, names.stream().flatMap(List::stream).toList())
                .filter(word -> word.length() > 3);
        String allowed = names.stream().map(all -> all.get(0)).collect(Collectors.joining(", ", "Möglich sind: ", "."));
        throw new BadValue(
                text,
                "ist hier unbekannt. "
                        + guess.map(word -> BadValue.suggestion(text, List.of(word)))
                                .orElse(allowed));
    }

    public static List<String> names(Enum<?> constant) {
        return constant instanceof HasSpellings named ? named.spellings() : List.of(Spelling.ofConstant(constant));
    }
}
