package de.pegelrecht.messung.reader;

import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.German;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the rows that a file marks as excluded into stretches. */
final class ExcludedSpans implements Consumer<Intervall> {
    /** A result that lists more is no longer read; the remark on the rows still counts them all. */
    private static final int MAX = 200;

    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final List<long[]> spans = new ArrayList<>();

    @Override
    public void accept(Intervall row) {
        if (row.zustand() != Intervall.Zustand.AUSGESCHLOSSEN) {
            return;
        }
        long[] last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null && last[1] == row.beginn()) {
            last[1] += row.dauer();
        } else if (spans.size() < MAX) {
            spans.add(new long[] {row.beginn(), row.beginn() + row.dauer()});
        }
    }

    List<String> texts() {
        return spans.stream()
                .map(span -> text(localTime(span[0]), localTime(span[1] + 999)))
                .toList();
    }

    private static String text(LocalDateTime start, LocalDateTime end) {
        String endDate = end.toLocalDate().equals(start.toLocalDate()) ? "" : German.date(end.toLocalDate()) + " ";
        return German.date(start.toLocalDate()) + " " + TIME_OF_DAY.format(start) + " bis " + endDate
                + TIME_OF_DAY.format(end) + " Uhr";
    }

    private static LocalDateTime localTime(long millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), Lesehilfe.ORTSZEIT);
    }
}
