package de.pegelrecht.messung.reader.row;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Lesehilfe.Datumsfolge;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.LogSheet;
import de.pegelrecht.messung.reader.remark.Remarks;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from the dates of a file whether 01/02/2026 has the day or the month first. */
public final class DateOrder {
    private static final Pattern AMBIGUOUS =
            Pattern.compile("(?s)[^\\d]*(?:\\d\\d?:[\\d:.]+[ ,]+)?(\\d\\d?)[/-](\\d\\d?)[/-].*");

    private DateOrder() {}

    /** Null if nothing shows it. */
    public static @Nullable Datumsfolge detect(LogSheet sheet, ChosenColumns chosen, Remarks remarks) {
        int column = chosen.index(chosen.column(ColumnRole.DATE) == null ? ColumnRole.TIME : ColumnRole.DATE);
        LogHeader header = sheet.header();
        if (!AMBIGUOUS.matcher(header.first().cell(column)).matches()) {
            return null;
        }
        TimeParser dayFirst = new TimeParser(Datumsfolge.TAG_MONAT);
        TimeParser monthFirst = new TimeParser(Datumsfolge.MONAT_TAG);
        Set<Long> dayFirstDates = new HashSet<>();
        Set<Long> monthFirstDates = new HashSet<>();
        try (RowReader rows = sheet.rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                String cell = row.number() < header.first().number() ? "" : row.cell(column);
                boolean asDayFirst = dayFirst.read(cell);
                if (asDayFirst != monthFirst.read(cell)) {
                    return asDayFirst ? Datumsfolge.TAG_MONAT : Datumsfolge.MONAT_TAG;
                }
                if (asDayFirst && dayFirst.day() != TimeParser.ABSENT) {
                    dayFirstDates.add(dayFirst.day());
                    monthFirstDates.add(monthFirst.day());
                }
            }
        }
        if (consecutive(dayFirstDates) != consecutive(monthFirstDates)) {
            return consecutive(dayFirstDates) ? Datumsfolge.TAG_MONAT : Datumsfolge.MONAT_TAG;
        }
        // Where the month comes first, nobody writes a decimal comma.
        if (!dayFirstDates.equals(monthFirstDates)
                && header.first().cells().stream().anyMatch(cell -> cell.matches("\\d+,\\d+"))) {
            remarks.add("Wegen des Dezimalkommas ist angenommen, dass im Datum der Tag vorn steht; das ändert "
                    + Remarks.option("datumsfolge") + ".");
            return Datumsfolge.TAG_MONAT;
        }
        return null;
    }

    private static boolean consecutive(Set<Long> dayFirstDates) {
        return dayFirstDates.size() > 1
                && Collections.max(dayFirstDates) - Collections.min(dayFirstDates)
                        == (dayFirstDates.size() - 1) * TimeParser.DAY;
    }
}
