package de.pegelrecht.messung.reader.column;

import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the columns that say when a row was measured. */
record TimeColumns(LogHeader header, ColumnCandidates candidates, Remarks remarks) {
    private static final Duration LONG_ROW = Duration.ofMinutes(1);

    Map<ColumnRole, LogColumn> choose(Lesehilfe hints) {
        Map<ColumnRole, LogColumn> chosen = new EnumMap<>(ColumnRole.class);
        UtcBesideLocal zones = new UtcBesideLocal(header, candidates.first(ColumnRole.START_DATE, ColumnRole.DATE));
        // What the user says about the clock or the date may be meant for either column.
        List<LogColumn> times =
                hints.zeitzone() == null && hints.spalteDatum() == null ? zones.choose(times()) : times();
        LogColumn time = candidates
                .choose("spalte_zeit", hints.spalteZeit(), times)
                .orElseThrow(
                        () -> remarks.error(
                                header.first().number(),
                                "Die Zeilen nennen keine Uhrzeit wie 22:00:00; ein Datum oder die Laufzeit der Messung genügt nicht. Exportieren Sie den Zeitverlauf mit Uhrzeit."));
        chosen.put(ColumnRole.TIME, time);
        List<LogColumn> dates = time.role() == ColumnRole.END
                ? candidates.first(ColumnRole.END_DATE, ColumnRole.DATE)
                : candidates.first(ColumnRole.START_DATE, ColumnRole.DATE);
        dates = prefer(dates, column -> zones.isUtc(column) == zones.isUtc(time));
        candidates
                .choose("spalte_datum", hints.spalteDatum(), dates.isEmpty() ? byContent(false) : dates)
                .ifPresent(column -> chosen.put(ColumnRole.DATE, column));
        if (time.role() != ColumnRole.END
                && (hints.zeitstempel() == null || hints.zeitstempel() == Lesehilfe.Zeitstempel.BEGINN)) {
            candidates.only(ColumnRole.END).ifPresent(column -> chosen.put(ColumnRole.END, column));
            candidates.only(ColumnRole.END_DATE).ifPresent(column -> chosen.put(ColumnRole.END_DATE, column));
        }
        if (hasSpans(time)) {
            chosen.put(ColumnRole.END, time);
        }
        candidates
                .only(ColumnRole.DURATION)
                .or(() -> header.columns().stream()
                        .filter(column -> column.role() == ColumnRole.ELAPSED
                                || Spelling.normalized(column.name()).equals("messzeit"))
                        .filter(column -> column.index() != time.index() && isRowDuration(column))
                        .findFirst())
                .ifPresent(column -> chosen.put(ColumnRole.DURATION, column));
        return chosen;
    }

    private List<LogColumn> times() {
        // "Uhrzeit" beside "Start" may be the time of the row beside that of the whole measurement.
        List<LogColumn> named = Stream.concat(
                        candidates.all(ColumnRole.START).stream(), candidates.all(ColumnRole.TIME).stream())
                .toList();
        List<LogColumn> all = named.isEmpty() ? candidates.all(ColumnRole.END) : named;
        List<LogColumn> readable = all.stream().filter(this::hasTimeOfDay).toList();
        if (readable.isEmpty()) {
            readable = byContent(true);
        }
        if (readable.isEmpty()) {
            // A heading over unreadable times gets the message that names the cell.
            return all.stream()
                    .filter(column -> header.cells(column).anyMatch(cell -> cell.contains(":")))
                    .toList();
        }
        List<LogColumn> changing =
                prefer(readable, column -> header.cells(column).distinct().count() > 1);
        return prefer(changing, column -> !hasSpans(column));
    }

    /** Those that pass, or all if none does. */
    private static List<LogColumn> prefer(List<LogColumn> columns, Predicate<LogColumn> test) {
        List<LogColumn> passed = columns.stream().filter(test).toList();
        return passed.isEmpty() ? columns : passed;
    }

    private boolean hasSpans(LogColumn column) {
        TimeParser time = new TimeParser(null);
        return time.read(header.first().cell(column.index())) && !time.spanEnd().isEmpty();
    }

    private List<LogColumn> byContent(boolean withTimeOfDay) {
        TimeParser time = new TimeParser(null);
        return header.columns().stream()
                .filter(column -> column.role() != ColumnRole.DURATION
                        && column.role() != ColumnRole.ELAPSED
                        && column.role() != ColumnRole.END_DATE
                        && time.read(header.first().cell(column.index()))
                        && hasTimeOfDay(column) == withTimeOfDay)
                .toList();
    }

    /** In any row, since Excel writes midnight as the bare date. */
    private boolean hasTimeOfDay(LogColumn column) {
        TimeParser time = new TimeParser(null);
        return header.cells(column).anyMatch(cell -> time.read(cell) && time.timeOfDay() != TimeParser.ABSENT);
    }

    /** Long rows whose elapsed time does not grow; short ones have their length from their stamps. */
    private boolean isRowDuration(LogColumn column) {
        List<Duration> durations = header.cells(column)
                .map(cell -> DurationCell.read(cell).orElse(Duration.ZERO))
                .toList();
        return !durations.contains(Duration.ZERO)
                && Collections.max(durations).compareTo(LONG_ROW) >= 0
                && (durations.size() == 1 || Collections.frequency(durations, Collections.max(durations)) > 1);
    }
}
