package de.pegelrecht.fall;

import de.pegelrecht.fall.format.SelfChecking;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days of rare events.
 *
 * @param zugelassen the authority's decision on them, once it is made
 */
public record SelteneEreignisse(
        @Nullable Termine termine,
        @Nullable Termine andereAnlagen,
        @Nullable Boolean zugelassen) implements SelfChecking {

    public static final SelteneEreignisse KEINE = new SelteneEreignisse(null, null, null);

    /** With the dates that these sources name. A bare number of days is the total, so it includes them. */
    public SelteneEreignisse mit(List<Quelle> quellen) {
        List<LocalDate> daten = quellen.stream()
                .flatMap(quelle -> quelle.termine().stream())
                .distinct()
                .sorted()
                .toList();
        boolean undatiert = quellen.stream()
                .anyMatch(quelle -> quelle.selten() && quelle.termine().isEmpty());
        if (daten.isEmpty() || (termine == null && undatiert)) {
            return this;
        }
        Termine genannt = new Termine(daten, 0);
        Termine alle = termine == null
                ? genannt
                : termine.daten().isEmpty()
                        ? new Termine(daten, Math.max(0, termine.ohneDatum() - genannt.tageImJahr()))
                        : termine.und(genannt);
        return new SelteneEreignisse(alle, andereAnlagen, zugelassen);
    }

    public List<LocalDate> daten() {
        return termine == null ? List.of() : termine.daten();
    }

    @Override
    public void check(Objections objections) {
        if (termine != null && termine.tageImJahr() == 0) {
            objections.add(
                    "termine",
                    "Ein seltenes Ereignis findet an mindestens einem Tag statt. Nennen Sie die Zahl der Tage oder"
                            + " die Daten, oder streichen Sie „termine“.");
        }
    }
}
