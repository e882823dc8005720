package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Deutsch;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Collectors;

/** Fills a yardstick's wording with its own figures, so that each figure stands once in a rule. */
final class Wortlaut {
    private static final ClassValue<List<RecordComponent>> FELDER = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> typ) {
            return List.of(typ.getRecordComponents());
        }
    };

    private Wortlaut() {}

    static String fuelle(Massstab massstab) {
        String wortlaut = massstab.wortlaut();
        StringBuilder text = new StringBuilder();
        int von = 0;
        for (int auf = wortlaut.indexOf('{'); auf >= 0; auf = wortlaut.indexOf('{', von)) {
            int zu = wortlaut.indexOf('}', auf);
            text.append(wortlaut, von, auf).append(wert(massstab, zu < 0 ? "" : wortlaut.substring(auf + 1, zu)));
            von = zu + 1;
        }
        return text.append(wortlaut, von, wortlaut.length()).toString();
    }

    private static String wert(Massstab massstab, String name) {
        List<RecordComponent> felder = FELDER.get(massstab.getClass());
        for (RecordComponent feld : felder) {
            if (feld.getName().equals(name)) {
                try {
                    return Satz.alsText(feld.getAccessor().invoke(massstab));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        throw new RegelnFehlerhaft("Im Satz " + Deutsch.zitat(massstab.wortlaut()) + " ist der Platzhalter {" + name
                + "} unbekannt. Möglich sind: "
                + felder.stream()
                        .map(RecordComponent::getName)
                        .filter(feld -> !feld.equals("wortlaut"))
                        .collect(Collectors.joining(", "))
                + ".");
    }
}
