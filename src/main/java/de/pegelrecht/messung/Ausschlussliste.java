package de.pegelrecht.messung;

import de.pegelrecht.text.German;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the rows that a file marks as excluded into stretches. */
final class Ausschlussliste implements Consumer<Intervall> {
    /** A result that lists more is no longer read; the remark on the rows still counts them all. */
    private static final int MEISTE = 200;

    private static final DateTimeFormatter UHRZEIT = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final List<long[]> spannen = new ArrayList<>();

    @Override
    public void accept(Intervall zeile) {
        if (zeile.zustand() != Intervall.Zustand.AUSGESCHLOSSEN) {
            return;
        }
        long[] letzte = spannen.isEmpty() ? null : spannen.get(spannen.size() - 1);
        if (letzte != null && letzte[1] == zeile.beginn()) {
            letzte[1] += zeile.dauer();
        } else if (spannen.size() < MEISTE) {
            spannen.add(new long[] {zeile.beginn(), zeile.beginn() + zeile.dauer()});
        }
    }

    List<String> texte() {
        return spannen.stream()
                .map(spanne -> {
                    LocalDateTime von = LocalDateTime.ofInstant(Instant.ofEpochMilli(spanne[0]), Lesehilfe.ORTSZEIT);
                    LocalDateTime bis =
                            LocalDateTime.ofInstant(Instant.ofEpochMilli(spanne[1] + 999), Lesehilfe.ORTSZEIT);
                    return German.date(von.toLocalDate()) + " " + UHRZEIT.format(von) + " bis "
                            + (bis.toLocalDate().equals(von.toLocalDate()) ? "" : German.date(bis.toLocalDate()) + " ")
                            + UHRZEIT.format(bis) + " Uhr";
                })
                .toList();
    }
}
