package de.pegelrecht.messung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Messauswertung;
import de.pegelrecht.messung.Intervall.Zustand;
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
final class Auswertung {
    private Auswertung() {}

    static Messauswertung von(String datei, Kennwerte werte, Messdatei.Gelesen gelesen) {
        if (werte.laeq().isEmpty()) {
            throw new FallUnlesbar(
                    datei,
                    0,
                    "Keine Zeile hat einen gültigen Pegel in Dezibel. " + String.join(" ", gelesen.hinweise()));
        }
        List<String> hinweise = new ArrayList<>(gelesen.hinweise());
        if (!gelesen.ausschluesse().isEmpty()) {
            hinweise.add(
                    "Ausgeschlossen und als Pause gezählt ist: " + String.join("; ", gelesen.ausschluesse()) + ".");
        }
        if (werte.lafmax().isEmpty() && werte.lafmaxMindestens().isPresent()) {
            hinweise.add("Der LAFmax fehlt, weil ihn nicht jede Zeile nennt. Er beträgt mindestens "
                    + German.pegel(werte.lafmaxMindestens().getAsDouble()) + " dB(A).");
        }
        if (werte.lafteq().isEmpty()) {
            hinweise.add(
                    "Für den LAFTeq braucht jede Zeile ihren eigenen LAFTeq, oder einen LAFmax bei einer Dauer, die in 5 s aufgeht.");
        }
        boolean vomGeraet = !Double.isNaN(gelesen.laf95());
        OptionalDouble laf95 = vomGeraet ? OptionalDouble.of(gelesen.laf95()) : werte.laf95();
        if (laf95.isPresent()) {
            hinweise.add(
                    vomGeraet
                            ? "Der LAF95 ist der Wert des Geräts."
                            : "Der LAF95 beruht auf den Pegeln der einzelnen Zeilen, die so kurz sind wie die Zeitbewertung „Fast“. Die Statistik des Geräts kann etwas abweichen.");
        } else {
            hinweise.add(
                    "Für den LAF95 braucht es mindestens 20 Zeilen von höchstens 125 ms oder einen Bericht mit einer einzigen Zeile, die ihn nennt.");
        }
        return new Messauswertung(
                Ergebnis.FORMAT,
                datei,
                ortszeit(werte.beginn()),
                ortszeit(werte.ende()),
                sekunden(werte.dauer()),
                sekunden(werte.dauer(Zustand.UEBERSTEUERT)),
                sekunden(werte.dauer(Zustand.PAUSE)),
                sekunden(werte.dauer(Zustand.UNGUELTIG)),
                sekunden(werte.luecken()),
                Dezibel.runde(werte.laeq().getAsDouble(), 2),
                gerundet(werte.lafmax()),
                gerundet(werte.lafteq()),
                gerundet(laf95),
                gerundet(werte.lceq()),
                gerundet(werte.lceqMinusLaeq()),
                List.copyOf(hinweise));
    }

    private static LocalDateTime ortszeit(Optional<Instant> zeitpunkt) {
        return LocalDateTime.ofInstant(zeitpunkt.orElseThrow(), Lesehilfe.ORTSZEIT);
    }

    private static BigDecimal sekunden(long ms) {
        return ms % 1000 == 0
                ? BigDecimal.valueOf(ms / 1000)
                : BigDecimal.valueOf(ms, 3).stripTrailingZeros();
    }

    private static @Nullable Double gerundet(OptionalDouble pegel) {
        return pegel.isPresent() ? Dezibel.runde(pegel.getAsDouble(), 2) : null;
    }
}
