package de.pegelrecht.messung.reader.row;

import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.Intervall.Zustand;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.column.BandColumns;
import de.pegelrecht.messung.reader.column.ChosenColumns;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.messung.reader.remark.Remarks.Issue;
import de.pegelrecht.messung.reader.row.RawRow.Levels;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the levels of a row and the flags that qualify them. */
final class LevelReader {
    private static final Set<String> OFF =
            Set.of("", "0", "00", "000", "n", "no", "nein", "false", "falsch", "off", "aus", "ok", "none");
    private static final Set<String> OTHER_WEIGHTING = Set.of("c", "z", "dbc", "dbz", "lin", "flat");
    private static final Set<String> ROUTINE =
            Set.of("valid", "gueltig", "start", "run", "stop", "resume", "continue", "battery");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[;,|/+]");
    private static final Pattern TOO_LOUD = Pattern.compile("(?iu)over|ovl|\\bol\\b|(ü|ue)berst|>");
    private static final int CACHED_MARKERS = 1000;

    /** A- and C-weighting differ by less than this where A is the higher. */
    private static final double C_BELOW_A = 3;

    /** What rounding and a meter's sampling can add up to. */
    private static final double TOLERANCE = 0.5;

    private static final Set<ColumnRole> CONSEQUENTIAL = EnumSet.range(ColumnRole.OVERLOAD, ColumnRole.EXCLUSION);

    private final Remarks remarks;
    private final int laeq;
    private final int lafmax;
    private final int timeWeighting;
    private final int minimum;
    private final @Nullable BandColumns bands;
    private final int lafteq;
    private final int lceq;
    private final List<Flag> flags = new ArrayList<>();
    private final Map<String, Set<ColumnRole>> markers = new HashMap<>();

    private record Flag(int column, ColumnRole role) {}

    LevelReader(ChosenColumns chosen, Remarks remarks) {
        this.remarks = remarks;
        laeq = chosen.index(ColumnRole.LAEQ);
        lafmax = chosen.index(ColumnRole.LAFMAX);
        timeWeighting = chosen.index(ColumnRole.TIME_WEIGHTING);
        lafteq = chosen.index(ColumnRole.LAFTEQ);
        minimum = chosen.index(ColumnRole.MINIMUM);
        bands = chosen.bands().orElse(null);
        lceq = chosen.index(ColumnRole.LCEQ);
        for (ColumnRole role : EnumSet.range(ColumnRole.WEIGHTING, ColumnRole.MARKER)) {
            chosen.all(role).forEach(column -> flags.add(new Flag(column.index(), role)));
        }
    }

    IntStream columns() {
        return Stream.of(
                        IntStream.of(laeq, lafmax, timeWeighting, minimum, lafteq, lceq),
                        flags.stream().mapToInt(Flag::column),
                        bands == null ? IntStream.empty() : bands.columns())
                .flatMapToInt(stream -> stream);
    }

    /** The row has no level and only notes an event, such as the end of the measurement. */
    boolean isEventOnly(TableRow row) {
        return row.cell(laeq).isEmpty()
                && flags.stream()
                        .anyMatch(one -> one.role() == ColumnRole.RECORD_TYPE
                                ? !row.cell(one.column()).isEmpty()
                                : one.role() == ColumnRole.MARKER
                                        && Spelling.normalized(row.cell(one.column()))
                                                .matches("start|stopp?|ende?"));
    }

    Levels read(TableRow row) {
        if (flags.isEmpty()) {
            return measured(row, Set.of());
        }
        Set<ColumnRole> raised = raised(row);
        if (raised.contains(ColumnRole.EXCLUSION)) {
            remarks.count(Issue.EXCLUDED, row.number());
            return Levels.none(Zustand.AUSGESCHLOSSEN);
        }
        if (raised.contains(ColumnRole.PAUSE) || raised.contains(ColumnRole.INVALID)) {
            boolean pause = !raised.contains(ColumnRole.INVALID);
            remarks.count(pause ? Issue.PAUSE : Issue.DISCARDED, row.number());
            return pause ? Levels.none(Zustand.PAUSE) : withoutMean(row, raised, Double.NaN);
        }
        return measured(row, raised);
    }

    private Levels measured(TableRow row, Set<ColumnRole> raised) {
        double[] sums = bands == null ? null : bands.levels(row);
        double mean = sums == null ? LevelCell.level(row.cell(laeq), 'a') : sums[0];
        boolean fast = timeWeighting < 0 || row.cell(timeWeighting).regionMatches(true, 0, "f", 0, 1);
        double maximum = fast ? LevelCell.level(row.cell(lafmax), 'a') : Double.NaN;
        if (raised.contains(ColumnRole.WEIGHTING)
                || (Double.isNaN(mean) && LevelCell.hasOtherWeighting(row.cell(laeq)))) {
            throw remarks.error(
                    row.number(),
                    "Der Pegel ist C-bewertet (dBC) oder unbewertet und lässt sich nicht in dB(A) umrechnen. Exportieren Sie den A-bewerteten Mittelungspegel (LAeq), oder messen Sie neu.");
        }
        if (Double.isNaN(mean)) {
            remarks.count(row.cell(laeq).startsWith("#FORMEL") ? Issue.FORMULA : Issue.INVALID, row.number());
            return withoutMean(row, raised, maximum);
        }
        Levels values = new Levels(
                mean,
                notBelow(maximum, LevelCell.level(row.cell(minimum), 'a')),
                notBelow(LevelCell.level(row.cell(lafteq), 'a'), mean - TOLERANCE),
                notBelow(sums == null ? LevelCell.level(row.cell(lceq), 'c') : sums[1], mean - C_BELOW_A),
                raised.contains(ColumnRole.OVERLOAD) ? Zustand.UEBERSTEUERT : Zustand.GUELTIG);
        report(row.number(), values, raised);
        return values;
    }

    private static double notBelow(double value, double bound) {
        return value < bound ? Double.NaN : value;
    }

    /** An overload without a number is no harmless gap. */
    private Levels withoutMean(TableRow row, Set<ColumnRole> raised, double maximum) {
        boolean overload = raised.contains(ColumnRole.OVERLOAD)
                || TOO_LOUD.matcher(row.cell(laeq) + " " + row.cell(lafmax)).find();
        if (overload) {
            remarks.count(Issue.OVERLOAD, row.number());
        }
        return new Levels(
                Double.NaN, maximum, Double.NaN, Double.NaN, overload ? Zustand.UEBERSTEUERT : Zustand.UNGUELTIG);
    }

    private void report(int row, Levels values, Set<ColumnRole> raised) {
        if (lafmax >= 0 && Double.isNaN(values.lafmax())) {
            remarks.count(Issue.NO_MAXIMUM, row);
        }
        if ((lceq >= 0 && Double.isNaN(values.lceq())) || (lafteq >= 0 && Double.isNaN(values.lafteq()))) {
            remarks.count(Issue.NO_SECONDARY_LEVEL, row);
        }
        if (!raised.isEmpty()) {
            raised.forEach(role -> remarks.count(
                    switch (role) {
                        case OVERLOAD -> Issue.OVERLOAD;
                        case UNDER_RANGE -> Issue.UNDER_RANGE;
                        default -> Issue.MARKED;
                    },
                    row));
        }
    }

    private Set<ColumnRole> raised(TableRow row) {
        Set<ColumnRole> raised = EnumSet.noneOf(ColumnRole.class);
        for (Flag one : flags) {
            String cell = row.cell(one.column());
            if (cell.isEmpty()) {
                continue;
            }
            if (one.role() == ColumnRole.MARKER || one.role() == ColumnRole.RECORD_TYPE) {
                raised.addAll(
                        markers.size() < CACHED_MARKERS
                                ? markers.computeIfAbsent(cell, LevelReader::interpret)
                                : markers.getOrDefault(cell, interpret(cell)));
            } else if (one.role() == ColumnRole.EXCLUSION && isOn(cell)) {
                raised.add(isExclusion(cell) ? ColumnRole.EXCLUSION : ColumnRole.MARKER);
            } else if (one.role() == ColumnRole.VALID) {
                if (!isOn(cell) && !cell.equalsIgnoreCase("ok")) {
                    raised.add(ColumnRole.INVALID);
                }
            } else if (one.role() == ColumnRole.WEIGHTING
                    ? OTHER_WEIGHTING.contains(Spelling.normalized(cell))
                    : isOn(cell)) {
                raised.add(one.role());
            }
        }
        return raised;
    }

    /** An exclusion lowers the level, so it takes a clear yes; "n/a" or an error is none. */
    private static boolean isExclusion(String cell) {
        return LevelCell.isNumber(cell)
                || Spelling.normalized(cell).matches("x?|j|ja|y|yes|true|wahr|on|an")
                || ColumnRole.of(cell) == ColumnRole.EXCLUSION;
    }

    /** Meters differ in their marks, so whatever is not a known "off" is on, a lone "*" or "!" too. */
    private static boolean isOn(String cell) {
        String normalized = Spelling.normalized(cell);
        return normalized.isEmpty()
                ? !cell.startsWith("-")
                : !OFF.contains(normalized) && LevelCell.anyWeighting(cell) != 0;
    }

    private static Set<ColumnRole> interpret(String list) {
        Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
        LIST_SEPARATOR
                .splitAsStream(list)
                .map(Spelling::normalized)
                .filter(word -> !OFF.contains(word) && !ROUTINE.contains(word))
                .forEach(word -> {
                    ColumnRole role = word.startsWith("calibrat") || word.startsWith("kalibrier")
                            ? ColumnRole.INVALID
                            : ColumnRole.of(word);
                    roles.add(role != null && CONSEQUENTIAL.contains(role) ? role : ColumnRole.MARKER);
                });
        return roles;
    }
}
