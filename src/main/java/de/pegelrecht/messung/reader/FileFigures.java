package de.pegelrecht.messung.reader;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Intervall.Zustand;
import de.pegelrecht.messung.Kennwerte;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Makes the result of a file's figures, and says why one is missing. */
final class FileFigures {
    private FileFigures() {}

    static Messauswertung of(String file, Kennwerte values, MeterFile.Metadata metadata) {
        if (values.laeq().isEmpty()) {
            throw new FallUnlesbar(
                    file,
                    0,
                    "Keine Zeile hat einen gültigen Pegel in Dezibel. "
                            // In an XLS, a formula that was never calculated looks like one that gave an empty text.
                            + (file.matches("(?is).*\\.xls")
                                    ? "Stehen dort Formeln, fehlt ihr gespeicherter Wert. " + Remarks.RECALCULATE + " "
                                    : "")
                            + String.join(" ", metadata.remarks()));
        }
        List<String> remarks = new ArrayList<>(metadata.remarks());
        if (!metadata.exclusions().isEmpty()) {
            remarks.add("Ausgeschlossen und als Pause gezählt ist: " + String.join("; ", metadata.exclusions()) + ".");
        }
        if (values.lafmax().isEmpty() && values.lafmaxMindestens().isPresent()) {
            remarks.add("Der LAFmax fehlt, weil ihn nicht jede Zeile nennt. Er beträgt mindestens "
                    + German.pegel(values.lafmaxMindestens().getAsDouble()) + " dB(A).");
        }
        if (values.lafteq().isEmpty()) {
            remarks.add(
                    "Für den LAFTeq braucht jede Zeile ihren eigenen LAFTeq, oder einen LAFmax bei einer Dauer, die in 5 s aufgeht.");
        }
        boolean fromMeter = !Double.isNaN(metadata.laf95());
        OptionalDouble laf95 = fromMeter ? OptionalDouble.of(metadata.laf95()) : values.laf95();
        if (laf95.isPresent()) {
            remarks.add(
                    fromMeter
                            ? "Der LAF95 ist der Wert des Geräts."
                            : "Der LAF95 beruht auf den Pegeln der einzelnen Zeilen, die so kurz sind wie die Zeitbewertung „Fast“. Die Statistik des Geräts kann etwas abweichen.");
        } else {
            remarks.add(
                    "Für den LAF95 braucht es mindestens 20 Zeilen von höchstens 125 ms oder einen Bericht mit einer einzigen Zeile, die ihn nennt.");
        }
        return new Messauswertung(
                Ergebnis.FORMAT,
                file,
                localTime(values.beginn()),
                localTime(values.ende()),
                seconds(values.dauer()),
                seconds(values.dauer(Zustand.UEBERSTEUERT)),
                seconds(values.dauer(Zustand.PAUSE)),
                seconds(values.dauer(Zustand.UNGUELTIG)),
                seconds(values.luecken()),
                Dezibel.runde(values.laeq().getAsDouble(), 2),
                rounded(values.lafmax()),
                rounded(values.lafteq()),
                rounded(laf95),
                rounded(values.lceq()),
                rounded(values.lceqMinusLaeq()),
                List.copyOf(remarks));
    }

    private static LocalDateTime localTime(Optional<Instant> instant) {
        return LocalDateTime.ofInstant(instant.orElseThrow(), Lesehilfe.ORTSZEIT);
    }

    private static BigDecimal seconds(long ms) {
        return ms % 1000 == 0
                ? BigDecimal.valueOf(ms / 1000)
                : BigDecimal.valueOf(ms, 3).stripTrailingZeros();
    }

    private static @Nullable Double rounded(OptionalDouble level) {
        return level.isPresent() ? Dezibel.runde(level.getAsDouble(), 2) : null;
    }
}
