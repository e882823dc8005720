package de.pegelrecht.report;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilflaechenpegel;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What tables and charts show of a row: its own figures, or those of the Teilfläche that decides it. */
public record ShownRow(
        String subject,
        @Nullable BigDecimal pegel,
        @Nullable BigDecimal vergleichspegel,
        @Nullable BigDecimal richtwert) {
    public static ShownRow of(Pruefung row) {
        Teilflaechenpegel part = row.teilflaeche();
        return part == null
                ? new ShownRow(Wording.subject(row), row.pegel(), row.vergleichspegel(), row.richtwert())
                : new ShownRow(
                        Wording.subject(row) + " " + German.quote(part.id()),
                        part.pegel(),
                        part.vergleichspegel(),
                        part.richtwert());
    }
}
