package de.pegelrecht.messung.reader.row;

import static de.pegelrecht.messung.reader.cell.TimeParser.ABSENT;
import static de.pegelrecht.messung.reader.cell.TimeParser.DAY;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.remark.Remarks;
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

    private final RowReader rows;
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
            RowReader rows,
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
        surplus = header.columns().stream()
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
        rows.restrictTo(needed);
    }

    public @Nullable RawRow next() {
        for (TableRow row = rows.next(); row != null; row = rows.next()) {
            if (row.number() < header.first().number()) {
                continue;
            }
            if (!section.isEmpty() && row.cell(0).startsWith("#")) {
                inData = row.cell(0).equals(section);
            } else if (inData) {
                RawRow read = read(row);
                if (read != null) {
                    return read;
                }
            }
        }
        return null;
    }

    private @Nullable RawRow read(TableRow row) {
        long stamp = stamp(row);
        if (stamp == ABSENT) {
            skip(row);
            return null;
        }
        long offset = parser.offset();
        String level = row.cell(laeq.index());
        if (levels.isEventOnly(row)) {
            RawRow.Levels none = RawRow.Levels.none(Intervall.Zustand.PAUSE);
            return new RawRow(row.number(), stamp, offset, ABSENT, ABSENT, false, ABSENT, none, true);
        }
        String spanEnd = parser.spanEnd();
        if (spanEnd.isEmpty() == (end == time)) {
            throw remarks.error(
                    row.number(),
                    "Die Spalte der Zeit mischt Zeitpunkte und Zeiträume. Schreiben Sie alle Zeilen gleich.");
        }
        if (isInteger(row.cell(surplus)) && isInteger(level)) {
            throw remarks.error(row.number(), "Die Zeile hat mehr Zahlen als Überschriften. " + Remarks.DECIMAL_COMMA);
        }
        if (end < 0) {
            return new RawRow(
                    row.number(), stamp, offset, ABSENT, ABSENT, false, duration(row), levels.read(row), false);
        }
        long endDay = row.cell(endDate).isEmpty()
                ? ABSENT
                : required(row, row.cell(endDate), true).day();
        endDay = required(row, end == time ? spanEnd : row.cell(end), false).day() == ABSENT ? endDay : parser.day();
        long endTime = (endDay == ABSENT ? day : endDay) + parser.timeOfDay();
        return new RawRow(
                row.number(),
                stamp,
                offset,
                endTime,
                parser.offset(),
                endDay != ABSENT,
                ABSENT,
                levels.read(row),
                false);
    }

    /** A row without a date continues the day before it, across midnight. */
    private long stamp(TableRow row) {
        long own = ABSENT;
        String dateCell = row.cell(date);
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
        if (!readable(row, amPm < 0 ? row.cell(time) : row.cell(time) + " " + row.cell(amPm))) {
            return ABSENT;
        }
        // Excel writes midnight as the bare date.
        long timeOfDay = parser.timeOfDay() == ABSENT ? 0 : parser.timeOfDay();
        own = parser.day() == ABSENT ? own : parser.day();
        if (own != ABSENT) {
            day = own;
        } else if (day == ABSENT) {
            throw remarks.error(
                    row.number(),
                    "Zur Uhrzeit fehlt das Datum. Nennen Sie den Tag der ersten Zeile mit " + Remarks.option("datum")
                            + " oder die Spalte mit " + Remarks.option("spalte_datum") + ".");
        } else if (lastTimeOfDay != ABSENT && timeOfDay < lastTimeOfDay - DAY / 2) {
            day += DAY;
        }
        lastTimeOfDay = timeOfDay;
        return day + timeOfDay;
    }

    private boolean readable(TableRow row, String cell) {
        boolean readable = parser.read(cell);
        if (readable && parser.ambiguous()) {
            String orders = Remarks.option("datumsfolge") + " „tag-monat“ oder „monat-tag“.";
            String question = parser.shortYear()
                    ? "wo Tag, Monat und Jahr stehen. Nennen Sie den Tag der ersten Zeile mit "
                            + Remarks.option("datum") + ", oder, wenn das Jahr hinten steht, mit "
                    : "ob Tag oder Monat vorn steht. Nennen Sie mit ";
            throw remarks.error(row.number(), "Bei " + Remarks.quote(cell) + " ist offen, " + question + orders);
        }
        return readable;
    }

    private TimeParser required(TableRow row, String cell, boolean asDate) {
        if (!readable(row, cell)
                || (asDate ? parser.day() : parser.timeOfDay()) == ABSENT
                || !parser.spanEnd().isEmpty()) {
            throw noTime(row, cell);
        }
        return parser;
    }

    /** Text and sums may stand among the data, but a level whose time is lost must not vanish. */
    private void skip(TableRow row) {
        String cell = row.cell(date).isEmpty() || parser.read(row.cell(date)) ? row.cell(time) : row.cell(date);
        String level = row.cell(laeq.index());
        if (ColumnRole.ofTime(row.cell(time)) != null
                && header.columns().stream()
                        .anyMatch(column -> !row.cell(column.index()).isEmpty()
                                && ColumnRole.of(row.cell(column.index())) != ColumnRole.of(column.name()))
                && !level.isEmpty()
                && !parser.read(level)) {
            throw remarks.error(
                    row.number(),
                    "Hier beginnt eine zweite Tabelle mit anderen Spalten. Speichern Sie jede in einer eigenen Datei.");
        }
        boolean sum = SUMMARY.matcher(Spelling.normalized(cell.isEmpty() ? row.cell(0) : cell))
                .matches();
        if (!sum && (LevelCell.isNumber(level) || (!cell.isEmpty() && Character.isDigit(cell.charAt(0))))) {
            throw noTime(row, cell);
        }
        remarks.count(Remarks.Issue.TEXT, row.number());
    }

    private FallUnlesbar noTime(TableRow row, String cell) {
        if (cell.equals(TableRow.FORMULA_WITHOUT_VALUE)) {
            return remarks.error(row.number(), Remarks.TIME_IS_FORMULA);
        }
        return remarks.error(
                row.number(),
                (cell.isEmpty() ? "Die Zeit fehlt." : Remarks.quote(cell) + " ist keine gültige Zeit.")
                        + " Schreiben Sie sie wie 31.01.2026 22:00:00, einen Zeitraum in zwei Spalten „von“ und „bis“.");
    }

    private long duration(TableRow row) {
        if (duration == null) {
            return ABSENT;
        }
        String cell = row.cell(duration.index()).replace(" HH:MM:SS", "");
        String unit =
                Spelling.normalized(duration.heading()).replaceFirst("^" + ColumnRole.DURATION_WORD + "(in)?", "");
        return DurationCell.read(LevelCell.isNumber(cell) ? cell + unit : cell, unit)
                .orElseThrow(() -> cell.equals(TableRow.FORMULA_WITHOUT_VALUE)
                        ? noTime(row, cell)
                        : remarks.error(
                                row.number(),
                                Remarks.quote(cell)
                                        + " ist keine eindeutige Dauer. Schreiben Sie sie wie 00:10:00 oder 10 min."))
                .toMillis();
    }

    private static boolean isInteger(String cell) {
        return !cell.isEmpty() && cell.chars().allMatch(Character::isDigit);
    }
}
