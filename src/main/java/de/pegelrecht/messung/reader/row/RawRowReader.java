package de.pegelrecht.messung.reader.row;

import static de.pegelrecht.messung.reader.cell.TimeParser.ABSENT;
import static de.pegelrecht.messung.reader.cell.TimeParser.DAY;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.Spelling;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the data below the headings from other rows, and reads their times. */
public final class RawRowReader {
    private static final Pattern SUMMARY =
            Pattern.compile("(summe|gesamt|mittel|durchschnitt|total|overall|average|mean|sum|max|min|laeq|leq).*");

    private final Zeilen rows;
    private final LogHeader header;
    private final Remarks remarks;
    private final LevelReader levels;
    private final TimeParser parser;
    private final LogColumn laeq;
    private final int time;
    private final int date;
    private final int amPm;
    private final int end;
    private final int endDate;
    private final @Nullable LogColumn duration;

    private final int surplus;

    /** Only sections of this title hold data; empty for a file without sections. */
    private final String section;

    private boolean inData = true;
    private String lastDate = "";
    private long lastDay;
    private long day;
    private long lastTimeOfDay = ABSENT;

    public RawRowReader(
            Zeilen rows,
            LogHeader header,
            ChosenColumns chosen,
            TimeParser parser,
            @Nullable LocalDate firstDay,
            Remarks remarks) {
        this.rows = rows;
        this.header = header;
        this.remarks = remarks;
        this.parser = parser;
        levels = new LevelReader(chosen, remarks);
        laeq = requireNonNull(chosen.column(ColumnRole.LAEQ));
        time = chosen.index(ColumnRole.TIME);
        date = chosen.index(ColumnRole.DATE);
        amPm = header.columns().stream()
                .filter(column -> header.cells(column).allMatch(cell -> cell.matches("(?i)[ap]m")))
                .mapToInt(LogColumn::index)
                .findFirst()
                .orElse(-1);
        end = chosen.index(ColumnRole.END);
        endDate = chosen.index(ColumnRole.END_DATE);
        duration = chosen.column(ColumnRole.DURATION);
        // Without headings, it is the unit that shows a number too many.
        surplus = laeq.heading().isEmpty()
                        && header.first().zelle(laeq.index() + 2).startsWith("dB")
                ? laeq.index() + 1
                : header.columns().stream()
                        .filter(column -> !column.heading().isEmpty())
                        .mapToInt(column -> column.index() + 1)
                        .max()
                        .orElse(-1);
        section = header.section();
        day = firstDay == null ? ABSENT : firstDay.toEpochDay() * DAY;
        BitSet needed = new BitSet();
        IntStream.concat(
                        levels.columns(),
                        IntStream.of(0, time, amPm, date, end, endDate, chosen.index(ColumnRole.DURATION), surplus))
                .filter(column -> column >= 0)
                .forEach(needed::set);
        rows.beschraenke(needed);
    }

    public @Nullable RawRow next() {
        for (Tabellenzeile row = rows.naechste(); row != null; row = rows.naechste()) {
            if (row.nummer() < header.first().nummer()) {
                continue;
            }
            if (!section.isEmpty() && row.zelle(0).startsWith("#")) {
                inData = row.zelle(0).equals(section);
            } else if (inData) {
                RawRow read = read(row);
                if (read != null) {
                    return read;
                }
            }
        }
        return null;
    }

    private @Nullable RawRow read(Tabellenzeile row) {
        long stamp = stamp(row);
        if (stamp == ABSENT) {
            skip(row);
            return null;
        }
        long offset = parser.offset();
        String level = row.zelle(laeq.index());
        if (levels.isEventOnly(row)) {
            return new RawRow(
                    row.nummer(),
                    stamp,
                    offset,
                    ABSENT,
                    ABSENT,
                    false,
                    ABSENT,
                    RawRow.Levels.none(Intervall.Zustand.PAUSE),
                    true);
        }
        if (isInteger(row.zelle(surplus)) && isInteger(level)) {
            throw remarks.error(
                    row.nummer(),
                    "Die Zeile hat mehr Zahlen als Überschriften; wohl trennt ein Dezimalkomma den Pegel. Speichern Sie die Datei mit Semikolons oder ergänzen Sie die Überschrift.");
        }
        if (end < 0) {
            return new RawRow(
                    row.nummer(), stamp, offset, ABSENT, ABSENT, false, duration(row), levels.read(row), false);
        }
        long endDay = row.zelle(endDate).isEmpty()
                ? ABSENT
                : required(row, endDate, true).day();
        endDay = required(row, end, false).day() == ABSENT ? endDay : parser.day();
        return new RawRow(
                row.nummer(),
                stamp,
                offset,
                (endDay == ABSENT ? day : endDay) + parser.timeOfDay(),
                parser.offset(),
                endDay != ABSENT,
                ABSENT,
                levels.read(row),
                false);
    }

    /** A row without a date continues the day before it, across midnight. */
    private long stamp(Tabellenzeile row) {
        long own = ABSENT;
        String dateCell = row.zelle(date);
        if (!dateCell.isEmpty()) {
            if (!dateCell.equals(lastDate)) {
                if (!readable(row, dateCell) || parser.day() == ABSENT) {
                    return ABSENT;
                }
                lastDate = dateCell;
                lastDay = parser.day();
            }
            own = lastDay;
        }
        if (!readable(row, amPm < 0 ? row.zelle(time) : row.zelle(time) + " " + row.zelle(amPm))) {
            return ABSENT;
        }
        // Excel writes midnight as the bare date.
        long timeOfDay = parser.timeOfDay() == ABSENT ? 0 : parser.timeOfDay();
        own = parser.day() == ABSENT ? own : parser.day();
        if (own != ABSENT) {
            day = own;
        } else if (day == ABSENT) {
            throw remarks.error(
                    row.nummer(),
                    "Zur Uhrzeit fehlt das Datum. Nennen Sie den Tag der ersten Zeile mit " + Lesehilfe.angabe("datum")
                            + " oder die Spalte mit " + Lesehilfe.angabe("spalte_datum") + ".");
        } else if (lastTimeOfDay != ABSENT && timeOfDay < lastTimeOfDay - DAY / 2) {
            day += DAY;
        }
        lastTimeOfDay = timeOfDay;
        return day + timeOfDay;
    }

    private boolean readable(Tabellenzeile row, String cell) {
        boolean readable = parser.read(cell);
        if (readable && parser.ambiguous()) {
            throw remarks.error(
                    row.nummer(),
                    "Bei " + Remarks.quote(cell) + " ist offen, ob Tag oder Monat vorn steht. Nennen Sie mit "
                            + Lesehilfe.angabe("datumsfolge") + " „tag-monat“ oder „monat-tag“.");
        }
        return readable;
    }

    private TimeParser required(Tabellenzeile row, int column, boolean asDate) {
        if (!readable(row, row.zelle(column)) || (asDate ? parser.day() : parser.timeOfDay()) == ABSENT) {
            throw noTime(row, row.zelle(column));
        }
        return parser;
    }

    /** Text and sums may stand among the data, but a level whose time is lost must not vanish. */
    private void skip(Tabellenzeile row) {
        String cell = row.zelle(date).isEmpty() || parser.read(row.zelle(date)) ? row.zelle(time) : row.zelle(date);
        String level = row.zelle(laeq.index());
        if (ColumnRole.ofTime(row.zelle(time)) != null
                && ColumnRole.of(level) != ColumnRole.of(laeq.name())
                && !level.isEmpty()
                && !parser.read(level)) {
            throw remarks.error(
                    row.nummer(),
                    "Hier beginnt eine zweite Tabelle mit anderen Spalten. Speichern Sie jede in einer eigenen Datei.");
        }
        boolean sum = SUMMARY.matcher(Spelling.normalized(cell.isEmpty() ? row.zelle(0) : cell))
                .matches();
        if (!sum && (LevelCell.isNumber(level) || (!cell.isEmpty() && Character.isDigit(cell.charAt(0))))) {
            throw noTime(row, cell);
        }
        remarks.count(Remarks.Issue.TEXT, row.nummer());
    }

    private FallUnlesbar noTime(Tabellenzeile row, String cell) {
        return remarks.error(
                row.nummer(),
                (cell.isEmpty() ? "Die Zeit fehlt." : Remarks.quote(cell) + " ist keine gültige Zeit.")
                        + " Schreiben Sie sie wie 31.01.2026 22:00:00, einen Zeitraum in zwei Spalten „von“ und „bis“.");
    }

    private long duration(Tabellenzeile row) {
        if (duration == null) {
            return ABSENT;
        }
        String cell = row.zelle(duration.index()).replace(" HH:MM:SS", "");
        String unit =
                Spelling.normalized(duration.heading()).replaceFirst("^" + ColumnRole.DURATION_WORD + "(in)?", "");
        return DurationCell.read(LevelCell.isNumber(cell) ? cell + unit : cell, unit)
                .orElseThrow(() -> remarks.error(
                        row.nummer(),
                        Remarks.quote(cell)
                                + " ist keine eindeutige Dauer. Schreiben Sie sie wie 00:10:00 oder 10 min."))
                .toMillis();
    }

    private static boolean isInteger(String cell) {
        return !cell.isEmpty() && cell.chars().allMatch(Character::isDigit);
    }
}
