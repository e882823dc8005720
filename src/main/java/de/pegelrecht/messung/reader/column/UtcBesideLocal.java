package de.pegelrecht.messung.reader.column;

import static de.pegelrecht.messung.reader.cell.TimeParser.ABSENT;
import static de.pegelrecht.messung.reader.cell.TimeParser.DAY;
import static de.pegelrecht.messung.reader.cell.TimeParser.HOUR;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses between two columns that give the same moments, one in UTC and one in local time. */
record UtcBesideLocal(LogHeader header, List<LogColumn> dates) {
    private static final Pattern UTC = Pattern.compile("(?i)(utc|gmt)(?! ?[+-] ?0?[1-9]|[a-z])");

    /** The UTC column if it has a date of its own, since it knows no repeated hour; all of them if nothing decides. */
    List<LogColumn> choose(List<LogColumn> times) {
        if (times.size() != 2 || isUtc(times.get(0)) == isUtc(times.get(1))) {
            return times;
        }
        LogColumn utc = times.get(isUtc(times.get(0)) ? 0 : 1);
        LogColumn local = times.get(isUtc(times.get(0)) ? 1 : 0);
        if (!header.sample().stream().allMatch(row -> Set.of(0L, HOUR, 2 * HOUR).contains(lead(row, local, utc)))) {
            return times;
        }
        if (firstDay(utc) != ABSENT || dates.stream().anyMatch(this::isUtc)) {
            return List.of(utc);
        }
        return showsLegalTime(local, utc) ? List.of(local) : times;
    }

    boolean isUtc(LogColumn column) {
        return UTC.matcher(column.heading()).find()
                || parse(header.first(), column).offset() == 0;
    }

    /** A clock that stays on winter time would be misread as local time. */
    private boolean showsLegalTime(LogColumn local, LogColumn utc) {
        long day = firstDay(local) == ABSENT && !dates.isEmpty() ? firstDay(dates.get(0)) : firstDay(local);
        if (day == ABSENT
                || dates.stream().anyMatch(date -> parse(header.first(), date).ambiguous())
                || parse(header.first(), local).ambiguous()) {
            return false;
        }
        long lead = lead(header.first(), local, utc);
        Instant instant = Instant.ofEpochMilli(day + timeOfDay(header.first(), local) - lead);
        return Lesehilfe.ORTSZEIT.getRules().getOffset(instant).getTotalSeconds() * 1000L == lead;
    }

    private long firstDay(LogColumn column) {
        return parse(header.first(), column).day();
    }

    private static long lead(TableRow row, LogColumn local, LogColumn utc) {
        return Math.floorMod(timeOfDay(row, local) - timeOfDay(row, utc), DAY);
    }

    /** Excel writes midnight as the bare date. */
    private static long timeOfDay(TableRow row, LogColumn column) {
        return Math.max(0, parse(row, column).timeOfDay());
    }

    private static TimeParser parse(TableRow row, LogColumn column) {
        TimeParser parser = new TimeParser(null);
        parser.read(row.cell(column.index()));
        return parser;
    }
}
