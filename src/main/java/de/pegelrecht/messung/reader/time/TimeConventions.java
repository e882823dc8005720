package de.pegelrecht.messung.reader.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.Lesehilfe.Zeitstempel;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.messung.reader.cell.TimeParser;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.MeterFormat;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.row.RawRow;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the times of one file mean: the user's word first, then the file's, then the default. */
public record TimeConventions(
        LogHeader header, MeterFormat format, ChosenColumns chosen, Lesehilfe hints, Remarks remarks) {
    private static final Pattern ZONE = Pattern.compile(
            "(?:(?<![A-Z])|(?<=TIME|ZEIT|STAMP))(?:(?:UTC|GMT) ?([+-](?:1[0-4]|0?\\d))?(?::?([03]0))?|MES?Z|CES?T)(?![A-Z])");

    private static final Pattern ZONE_LINE =
            Pattern.compile("(?i)(time|zeit) ?zone|(times?|zeit(en|angaben)?)\\W+(are |sind )?in ");

    private static final Map<Zeitstempel, Pattern> STAMP_WORDS = Map.of(
            Zeitstempel.BEGINN, Pattern.compile("(?i)beginn?\\b|anfang|start"),
            Zeitstempel.MITTE, Pattern.compile("(?i)mitte\\b|middle|midpoint"),
            Zeitstempel.ENDE, Pattern.compile("(?i)(\\b|_|intervall?|mess|period(en)?)ende?\\b|\\bbis\\b"));

    private static final Pattern STAMP_LINE = Pattern.compile("(?i)^\\W*(zeitstempel|time ?stamp)\\D*$");

    Zeitstempel stamp() {
        return requireNonNullElse(statedStamp(), Zeitstempel.BEGINN);
    }

    public boolean stampKnown() {
        return statedStamp() != null || time().role() == ColumnRole.START || chosen.column(ColumnRole.END) != null;
    }

    private @Nullable Zeitstempel statedStamp() {
        if (hints.zeitstempel() != null) {
            return hints.zeitstempel();
        }
        if (time().role() == ColumnRole.END) {
            return Zeitstempel.ENDE;
        }
        String words =
                header.titleText().lines().filter(STAMP_LINE.asPredicate()).collect(Collectors.joining(" ", "", " "))
                        + time().heading();
        List<Zeitstempel> named = STAMP_WORDS.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(words).find())
                .map(Map.Entry::getKey)
                .toList();
        return named.size() == 1 && time().role() != ColumnRole.START && chosen.column(ColumnRole.END) == null
                ? named.get(0)
                : format.stamp();
    }

    RowSpacing spacing(List<RawRow> rows) {
        Duration stated = hints.intervall() != null
                ? hints.intervall()
                : header.titleValue("Log-Interval:").flatMap(DurationCell::read).orElse(null);
        RowSpacing spacing = RowSpacing.of(rows, stated, remarks);
        LogColumn level = requireNonNull(chosen.column(ColumnRole.LAEQ));
        long length = level.averagingTime().map(Duration::toMillis).orElse(spacing.step());
        boolean moving = length > spacing.step() + RowSpacing.tolerance(spacing.step());
        if (moving || (stated == null && length < spacing.step() - RowSpacing.tolerance(spacing.step()))) {
            throw remarks.error(
                    header.headingRow(),
                    "Spalte " + level.text() + " mittelt über eine andere Zeit als den Abstand der Zeilen von "
                            + Remarks.duration(spacing.step())
                            + (moving
                                    ? ". Gleitende Werte sind nicht verwendbar; exportieren Sie den LAeq jedes Intervalls."
                                    : ". Für Stichproben nennen Sie deren Dauer mit " + Remarks.option("intervall")
                                            + "."));
        }
        describe(spacing, rows.get(0));
        return spacing;
    }

    /** When an XL2 began, whose first row may be shorter than the others. */
    long start() {
        TimeParser time = new TimeParser(null);
        return format == MeterFormat.XL2_LOG
                        && header.titleValue("Start:").filter(time::read).isPresent()
                        && time.day() != TimeParser.ABSENT
                        && time.timeOfDay() != TimeParser.ABSENT
                ? time.day() + time.timeOfDay()
                : TimeParser.ABSENT;
    }

    /** Null where nothing is known. */
    @Nullable
    ZoneId zone(RawRow first) {
        if (hints.zeitzone() != null || first.offset() != TimeParser.ABSENT) {
            return hints.zeitzone();
        }
        String zone = time().heading() + " "
                + chosen.all(ColumnRole.ZONE).stream()
                        .map(column -> header.first().cell(column.index()))
                        .collect(Collectors.joining(" "));
        ZoneOffset stated = format == MeterFormat.DNMS ? ZoneOffset.UTC : offset(zone);
        LocalDateTime start = LocalDateTime.ofEpochSecond(first.time() / 1000, 0, ZoneOffset.UTC);
        List<ZoneOffset> legal = Lesehilfe.ORTSZEIT.getRules().getValidOffsets(start);
        if (ZoneOffset.UTC.equals(stated)
                || (stated != null
                        && zone.contains("+")
                        && chosen.all(ColumnRole.ZONE).isEmpty())) {
            remarks.add(
                    "Die Zeiten sind als " + ZoneId.ofOffset("UTC", stated) + " gelesen und in Ortszeit umgerechnet.");
            return stated;
        }
        // A meter's zone is a setting that nobody has to touch when setting the clock, and people write MEZ all year.
        stated = stated == null
                ? offset(header.titleText()
                        .lines()
                        .filter(ZONE_LINE.asPredicate())
                        .findFirst()
                        .orElse(""))
                : stated;
        if (stated != null && !legal.contains(stated)) {
            String name = ZoneId.ofOffset("UTC", stated).getId();
            throw remarks.error(
                    first.number(),
                    "Die Datei nennt die Zeitzone " + name
                            + ", die am Messtag in Deutschland nicht galt. Nennen Sie mit "
                            + Remarks.option("zeitzone") + ", wie die Uhr ging: „ortszeit“ oder „" + name + "“.");
        }
        return null;
    }

    private void describe(RowSpacing spacing, RawRow first) {
        if (first.hasOwnDuration()) {
            remarks.add(
                    chosen.column(ColumnRole.END) == null && chosen.column(ColumnRole.DURATION) == null
                            ? "Mehrere Zeilen teilen sich eine Sekunde; sie sind gleichmäßig über sie verteilt."
                            : "Jede Zeile nennt ihre eigene Dauer.");
            return;
        }
        String moment = switch (stamp()) {
            case BEGINN -> "den Beginn";
            case MITTE -> "die Mitte";
            case ENDE -> "das Ende";
        };
        boolean known = stampKnown();
        remarks.add("Eine Zeile dauert " + Remarks.duration(spacing.step())
                + (known
                        ? "; ihre Zeit nennt " + moment + "."
                        : ". Angenommen ist, dass ihre Zeit den Beginn nennt; das ändert "
                                + Remarks.option("zeitstempel") + "."));
        if (!known && spacing.step() >= 60_000 && first.time() % spacing.step() == spacing.step() / 2) {
            remarks.add("Die Zeiten liegen um ein halbes Intervall versetzt. Prüfen Sie, ob sie die Mitte nennen.");
        }
    }

    private LogColumn time() {
        return requireNonNull(chosen.column(ColumnRole.TIME));
    }

    private static @Nullable ZoneOffset offset(String text) {
        Matcher zone = ZONE.matcher(text.toUpperCase(Locale.ROOT));
        if (!zone.find()) {
            return null;
        }
        if (zone.group().startsWith("ME") || zone.group().startsWith("CE")) {
            return ZoneOffset.ofHours(zone.group().length() == 3 ? 1 : 2);
        }
        int hours = Integer.parseInt(requireNonNullElse(zone.group(1), "0"));
        return ZoneOffset.ofHoursMinutes(
                hours, Integer.signum(hours) * Integer.parseInt(requireNonNullElse(zone.group(2), "0")));
    }
}
