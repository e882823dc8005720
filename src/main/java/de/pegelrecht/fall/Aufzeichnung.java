package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A meter file, how to read it, and the stretches of it that do not count. */
public record Aufzeichnung(InputFile datei, @Embedded Lesehilfe lesehilfe, List<Ausschluss> ausschluss) {
    /** A stretch with extraneous noise or bad weather. Without dates it recurs every day. */
    public record Ausschluss(
            Zeitpunkt von, Zeitpunkt bis, @Nullable String grund) implements SelfChecking {
        public String zeitraum() {
            return (von.tag() == null ? "täglich " : German.date(von.tag()) + " ") + von.uhrzeit() + " bis "
                    + (bis.tag() == null || bis.tag().equals(von.tag()) ? "" : German.date(bis.tag()) + " ")
                    + bis.uhrzeit() + " Uhr";
        }

        /** From its start on this day, or on its own day if it has one. */
        public List<LocalDateTime> am(LocalDate tag) {
            LocalDateTime beginn = requireNonNullElse(von.tag(), tag).atTime(von.uhrzeit());
            return List.of(
                    beginn,
                    bis.tag() != null
                            ? bis.tag().atTime(bis.uhrzeit())
                            : beginn.plusSeconds(Zeitspanne.sekunden(von.uhrzeit(), bis.uhrzeit())));
        }

        @Override
        public void check(Objections objections) {
            if (von.tag() == null && bis.tag() != null) {
                objections.add("von", "„bis“ hat ein Datum, „von“ nicht. Schreiben Sie zum Beispiel 02.03.2026 22:15.");
            } else if (bis.tag() == null
                    ? von.uhrzeit().equals(bis.uhrzeit())
                    : !am(bis.tag()).get(1).isAfter(am(bis.tag()).get(0))) {
                objections.add("bis", "Der Ausschluss muss nach seinem Beginn enden. Prüfen Sie Datum und Uhrzeit.");
            } else if (bis.tag() == null && Zeitspanne.sekunden(bis.uhrzeit(), von.uhrzeit()) < 3600) {
                objections.add(
                        "bis",
                        "So wäre fast ein ganzer Tag ausgeschlossen. Sind „von“ und „bis“ vertauscht? Sonst nennen Sie beide mit Datum.");
            }
        }
    }
}
