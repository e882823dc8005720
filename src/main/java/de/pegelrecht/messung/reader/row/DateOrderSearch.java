package de.pegelrecht.messung.reader.row;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.cell.DateOrder;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.LogSheet;
import de.pegelrecht.messung.reader.remark.Remarks;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells from a file whether 01/02/2026 has the day or the month first, and whether 01/02/26 may even have the year. */
public final class DateOrderSearch {
    private static final Pattern AMBIGUOUS =
            Pattern.compile("(?s)[^\\d]*(?:\\d\\d?:[\\d:.]+[ ,]+)?\\d\\d?([/-])\\d\\d?[/-](\\d*).*");

    private final LogHeader header;
    private final LogColumn column;
    private final Map<DateOrder, Reading> readings = new EnumMap<>(DateOrder.class);

    /** The days that the file has under one order, as they come. */
    private record Reading(TimeParser parser, Set<Long> days) {
        boolean consecutive() {
            return days.size() > 1
                    && Collections.max(days) - Collections.min(days) == (days.size() - 1) * TimeParser.DAY;
        }

        boolean beginsOn(Set<Long> stated) {
            return days.stream().limit(1).anyMatch(stated::contains);
        }
    }

    private DateOrderSearch(LogHeader header, LogColumn column, boolean shortYear) {
        this.header = header;
        this.column = column;
        for (DateOrder order :
                EnumSet.range(DateOrder.DAY_FIRST, shortYear ? DateOrder.YEAR_FIRST : DateOrder.MONTH_FIRST)) {
            readings.put(order, new Reading(new TimeParser(order), new LinkedHashSet<>()));
        }
    }

    /** Null if nothing shows it. */
    public static @Nullable DateOrder find(LogSheet sheet, ChosenColumns chosen, Lesehilfe hints, Remarks remarks) {
        if (hints.datumsfolge() != null) {
            return hints.datumsfolge() == Lesehilfe.Datumsfolge.TAG_MONAT ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        LogColumn column = requireNonNullElse(chosen.column(ColumnRole.DATE), chosen.column(ColumnRole.TIME));
        Matcher date = AMBIGUOUS.matcher(sheet.header().first().cell(column.index()));
        if (!date.matches()) {
            return null;
        }
        boolean shortYear = date.group(2).length() == 2;
        DateOrderSearch search = new DateOrderSearch(sheet.header(), column, shortYear);
        search.readDays(sheet);
        if (shortYear) {
            search.preferStated(date.group(1), hints.datum());
        }
        search.prefer((order, reading) -> reading.consecutive());
        search.preferByDecimalComma(remarks);
        return search.readings.size() == 1 ? search.readings.keySet().iterator().next() : null;
    }

    /** Drops each order that fails on a date which another can read. */
    private void readDays(LogSheet sheet) {
        try (RowReader rows = sheet.rows()) {
            for (TableRow row = rows.next(); row != null && readings.size() > 1; row = rows.next()) {
                String cell = row.number() < header.first().number() ? "" : row.cell(column.index());
                prefer((order, reading) -> {
                    boolean readable = reading.parser().read(cell);
                    if (readable && reading.parser().day() != TimeParser.ABSENT) {
                        reading.days().add(reading.parser().day());
                    }
                    return readable;
                });
            }
        }
    }

    /** The first day as the user or the title names it, or a notation in the heading such as "TT/MM/JJ". */
    private void preferStated(String separator, @Nullable LocalDate firstDay) {
        if (firstDay != null) {
            prefer((order, reading) -> reading.beginsOn(Set.of(firstDay.toEpochDay() * TimeParser.DAY)));
        }
        TimeParser parser = new TimeParser(null);
        Set<Long> inTitle = header.title().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> parser.read(cell.replaceFirst("^\\D+[:= ]", "")) && !parser.ambiguous())
                .map(cell -> parser.day())
                .collect(Collectors.toSet());
        prefer((order, reading) -> reading.beginsOn(inTitle));
        String heading =
                column.heading().toLowerCase(Locale.ROOT).replace("tt", "dd").replace("jj", "yy");
        prefer((order, reading) -> {
            String notation = switch (order) {
                case DAY_FIRST -> "dd/mm/yy";
                case MONTH_FIRST -> "mm/dd/yy";
                case YEAR_FIRST -> "yy/mm/dd";
            };
            return !heading.contains("yyyy") && heading.contains(notation.replace("/", separator));
        });
    }

    /** Where the month comes first, nobody writes a decimal comma. */
    private void preferByDecimalComma(Remarks remarks) {
        if (readings.keySet().equals(EnumSet.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST))
                && readings.values().stream().map(Reading::days).distinct().count() > 1
                && header.first().cells().stream().anyMatch(cell -> cell.matches("\\d+,\\d+"))) {
            remarks.add("Wegen des Dezimalkommas ist angenommen, dass im Datum der Tag vorn steht; das ändert "
                    + Remarks.option("datumsfolge") + ".");
            readings.remove(DateOrder.MONTH_FIRST);
        }
    }

    /** Keeps only the orders that pass, unless none does. */
    private void prefer(BiPredicate<DateOrder, Reading> test) {
        Set<DateOrder> passed = EnumSet.noneOf(DateOrder.class);
        readings.forEach((order, reading) -> {
            if (test.test(order, reading)) {
                passed.add(order);
            }
        });
        if (!passed.isEmpty()) {
            readings.keySet().retainAll(passed);
        }
    }
}
