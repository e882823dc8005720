package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.cell.DurationCell;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column and its heading, which may span several rows.
 *
 * @param group what stands above it, or above the columns to its left
 * @param unit what stands between it and the data
 */
public record LogColumn(int index, String group, String name, String unit) {
    private static final Set<ColumnRole> UNAMBIGUOUS = EnumSet.of(
            ColumnRole.LAEQ,
            ColumnRole.LAFMAX,
            ColumnRole.MINIMUM,
            ColumnRole.LAFTEQ,
            ColumnRole.LCEQ,
            ColumnRole.OVERLOAD);

    /** How Svantek names a profile's frequency and time weighting. */
    private static final Pattern PROFILE = Pattern.compile("(?i)\\(([acz]), ?(fast|slow|imp\\w*|lin|exp)\\)");

    /** Words that say where a level comes from, not which level it is. */
    private static final Pattern FILLER = Pattern.compile(
            "(?i)(?<![a-z\\d])((p|ch|channel|kanal|profile?|mic|mp) ?\\d\\d?|sr|th|main|slm|spl|fast|broadband|breitband|overall|value|wert|level|(maximal|mittelungs|dauerschall|spitzen)?pegel)(?![a-z\\d])");

    private static final Pattern CHANNEL = Pattern.compile("(?i)(?<![a-z])(?:ch|channel|kanal|mic|mp) ?(\\d+)");

    private static final Pattern LENGTH = Pattern.compile("(?<![\\d.])(?<!\\d,)\\d+(?:[.,]\\d+)? ?(ms|s|min|h)\\b");

    public @Nullable ColumnRole role() {
        ColumnRole time = ColumnRole.ofTime(name);
        if (time != null) {
            ColumnRole above = ColumnRole.ofTime(group);
            if (above == ColumnRole.START && (time == ColumnRole.DATE || time == ColumnRole.TIME)) {
                return time == ColumnRole.DATE ? ColumnRole.START_DATE : ColumnRole.START;
            }
            if (above == ColumnRole.END && (time == ColumnRole.DATE || time == ColumnRole.TIME)) {
                return time == ColumnRole.DATE ? ColumnRole.END_DATE : ColumnRole.END;
            }
            return time;
        }
        return roleOtherThanTime();
    }

    private @Nullable ColumnRole roleOtherThanTime() {
        ColumnRole whole = ColumnRole.of(heading());
        if (whole != null && (weighting().isEmpty() || (whole != ColumnRole.LEVEL && whole != ColumnRole.MAXIMUM))) {
            return whole;
        }
        // Under or beside a profile's name, such as "P1 (A, Fast)", only a heading that names its weighting counts.
        return Stream.of(heading(), unit)
                .map(this::withoutFiller)
                .map(ColumnRole::of)
                .filter(role -> role != null && UNAMBIGUOUS.contains(role))
                .findFirst()
                .orElse(withoutFiller(heading()).matches("leq(dba?)?") ? ColumnRole.LEVEL : null);
    }

    /** The time over which the heading says that the level is averaged. */
    public Optional<Duration> averagingTime() {
        Matcher averagingTime = LENGTH.matcher(name);
        return averagingTime.find() ? DurationCell.read(averagingTime.group()) : Optional.empty();
    }

    /** The number of the microphone's channel; empty if the heading names none. */
    public String channel() {
        Matcher channel = CHANNEL.matcher(heading() + " " + group);
        return channel.find() ? channel.group(1) : "";
    }

    /** The frequency weighting of its profile, in lower case; empty without one. */
    public String weighting() {
        Matcher profile = PROFILE.matcher(heading() + group);
        return profile.find() ? profile.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private String withoutFiller(String text) {
        String normalized = Spelling.normalized(
                FILLER.matcher(PROFILE.matcher(text).replaceAll(" ")).replaceAll(" "));
        boolean fast = (heading() + group).toLowerCase(Locale.ROOT).contains("fast");
        if (normalized.matches("leq(db)?") && !weighting().isEmpty()) {
            return "l" + weighting() + "eq";
        }
        return fast && normalized.matches(weighting().equals("a") ? "l?a?max(dba?)?" : "lamax(dba?)?|l?maxdba")
                ? "lafmax"
                : normalized;
    }

    /** The heading says that it holds the L_Aeq. */
    public boolean isLaeq() {
        return role() == ColumnRole.LAEQ || role() == ColumnRole.LAEQ_DT;
    }

    public String normalizedHeading() {
        return Spelling.normalized(heading());
    }

    public String heading() {
        return (name + " " + unit).strip();
    }

    public String text() {
        String letter = TableRow.columnLetter(index);
        return heading().isEmpty() ? letter : letter + " " + Remarks.quote(name.isEmpty() ? unit : name);
    }
}
