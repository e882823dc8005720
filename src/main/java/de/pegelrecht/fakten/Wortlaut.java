package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.German;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills a yardstick's wording with its own figures, so that each figure stands once in a rule. */
public final class Wortlaut {
    private static final ClassValue<List<RecordComponent>> FELDER = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> typ) {
            return List.of(typ.getRecordComponents());
        }
    };

    private Wortlaut() {}

    static String fuelle(Massstab massstab) {
        List<RecordComponent> felder = FELDER.get(massstab.getClass());
        return fuelle(
                massstab.wortlaut(),
                name -> wert(massstab, felder, name),
                () -> felder.stream()
                        .map(RecordComponent::getName)
                        .filter(feld -> !feld.equals("wortlaut"))
                        .toList());
    }

    /** {@code werte} gives null for a name that is not among {@code namen}. */
    public static String fuelle(
            String wortlaut, Function<String, @Nullable String> werte, Supplier<Collection<String>> namen) {
        StringBuilder text = new StringBuilder();
        int von = 0;
        for (int auf = wortlaut.indexOf('{'); auf >= 0; auf = wortlaut.indexOf('{', von)) {
            int zu = wortlaut.indexOf('}', auf);
            String name = zu < 0 ? "" : wortlaut.substring(auf + 1, zu);
            String wert = werte.apply(name);
            if (wert == null) {
                throw new RegelnFehlerhaft(
                        "Im Satz " + German.quote(wortlaut) + " ist der Platzhalter {" + name + "} unbekannt. "
                                + (namen.get().isEmpty()
                                        ? "Dieser Satz hat keine Platzhalter"
                                        : "Möglich sind: " + String.join(", ", namen.get()))
                                + ".");
            }
            text.append(wortlaut, von, auf).append(wert);
            von = zu + 1;
        }
        return text.append(wortlaut, von, wortlaut.length()).toString();
    }

    private static @Nullable String wert(Massstab massstab, List<RecordComponent> felder, String name) {
        for (RecordComponent feld : felder) {
            if (feld.getName().equals(name)) {
                try {
                    return Satz.alsText(feld.getAccessor().invoke(massstab));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return null;
    }
}
