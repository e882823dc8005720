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
    private static final Pattern PHRASE = Pattern.compile("\\p{L}\\s+\\p{L}");
    private static final Pattern YES = Pattern.compile("x?|p|j|ja|y|yes|true|wahr|on|an");
    private static final Pattern CALIBRATION = Pattern.compile("(calibrat|kalibrier)[a-z]{1,3}(change|check)?");
    private static final int CACHED_MARKERS = 1000;

    /** A- and C-weighting differ by less than this where A is the higher. */
    private static final double C_BELOW_A = 3;

    /** What rounding and a meter's sampling can add up to. */
    private static final double TOLERANCE = 0.5;

    private static final Set<ColumnRole> CONSEQUENTIAL = EnumSet.range(ColumnRole.OVERLOAD, ColumnRole.EXCLUSION);
    private static final Set<ColumnRole> REMOVING = EnumSet.range(ColumnRole.PAUSE, ColumnRole.EXCLUSION);

    private final Remarks remarks;
    private final boolean allLevels;
    private final int laeq;
    private final int lafmax;
    private final int[] otherMaxima;
    private final int timeWeighting;
    private final int minimum;
    private final @Nullable BandColumns bands;
    private final int lafteq;
    private final int lceq;
    private final List<Flag> flags = new ArrayList<>();
    private final Map<String, Set<ColumnRole>> markers = new HashMap<>();

    /** {@code whole} is the number that marks all of a row. */
    private record Flag(int column, ColumnRole role, int whole) {}

    LevelReader(ChosenColumns chosen, Remarks remarks) {
        this.remarks = remarks;
        allLevels = chosen.allLevels();
        laeq = chosen.index(ColumnRole.LAEQ);
        lafmax = chosen.index(ColumnRole.LAFMAX);
        otherMaxima = chosen.otherMaxima();
        timeWeighting = chosen.index(ColumnRole.TIME_WEIGHTING);
        lafteq = chosen.index(ColumnRole.LAFTEQ);
        minimum = chosen.index(ColumnRole.MINIMUM);
        bands = chosen.bands().orElse(null);
        lceq = chosen.index(ColumnRole.LCEQ);
        for (ColumnRole role : EnumSet.range(ColumnRole.WEIGHTING, ColumnRole.MARKER)) {
            chosen.all(role)
                    .forEach(column -> flags.add(
                            new Flag(column.index(), role, column.heading().contains("%") ? 100 : 1)));
        }
    }

    IntStream columns() {
        return Stream.of(
                        IntStream.of(laeq, lafmax, timeWeighting, minimum, lafteq, lceq),
                        IntStream.of(otherMaxima),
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
                                : (one.role() == ColumnRole.MARKER || one.role() == ColumnRole.REMARK)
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
            double mean =
                    bands == null ? shown(row.cell(laeq)) : bands.levels(row).laeq();
            if (!(Double.isNaN(mean) && Double.isNaN(shown(row.cell(lafmax))))
                    && !raised.contains(ColumnRole.RECORD_TYPE)
                    && !raised.contains(ColumnRole.WEIGHTING)
                    && !LevelCell.hasOtherWeighting(row.cell(laeq))) {
                remarks.noteUnusedLevel();
                if (allLevels) {
                    return measured(row, raised);
                }
            }
            boolean pause = !raised.contains(ColumnRole.INVALID);
            remarks.count(pause ? Issue.PAUSE : Issue.DISCARDED, row.number());
            return pause ? Levels.none(Zustand.PAUSE) : withoutMean(row, raised, Double.NaN);
        }
        return measured(row, raised);
    }

    private Levels measured(TableRow row, Set<ColumnRole> raised) {
        BandColumns.Sums sums = bands == null ? null : bands.levels(row);
        double mean = sums == null ? LevelCell.level(row.cell(laeq), 'a') : sums.laeq();
        int fast = timeWeighting < 0 || row.cell(timeWeighting).regionMatches(true, 0, "f", 0, 1) ? lafmax : -1;
        double maximum = LevelCell.level(row.cell(fast), 'a');
        checkWeighting(row, raised, mean);
        boolean atLeast = false;
        if (sums != null) {
            atLeast = !sums.complete();
        } else if (Double.isNaN(mean)) {
            mean = shown(row.cell(laeq));
            atLeast = isLowerBound(row, laeq);
        }
        if (Double.isNaN(maximum) && fast >= 0) {
            maximum = shown(row.cell(lafmax));
            atLeast |= isLowerBound(row, lafmax);
        }
        maximum = withOtherMaxima(row, maximum);
        mean = Double.isNaN(mean) ? boundBy(maximum) : mean;
        if (Double.isNaN(mean)) {
            countMissing(Issue.INVALID, row, laeq);
            return withoutMean(row, raised, maximum);
        }
        if (atLeast) {
            remarks.count(Issue.LOWER_BOUND, row.number());
        }
        double lowest = LevelCell.level(row.cell(minimum), 'a');
        Levels values = new Levels(
                mean,
                lowest,
                notBelow(maximum, lowest),
                notBelow(LevelCell.level(row.cell(lafteq), 'a'), mean - TOLERANCE),
                notBelow(lceq(row, sums), mean - C_BELOW_A),
                atLeast || raised.contains(ColumnRole.OVERLOAD) ? Zustand.UEBERSTEUERT : Zustand.GUELTIG);
        report(row, values, raised);
        return values;
    }

    private double withOtherMaxima(TableRow row, double maximum) {
        double highest = maximum;
        for (int column : otherMaxima) {
            double other = shown(row.cell(column));
            highest = Double.isNaN(highest) || other > highest ? other : highest;
        }
        return highest;
    }

    private void checkWeighting(TableRow row, Set<ColumnRole> raised, double mean) {
        if (raised.contains(ColumnRole.WEIGHTING)
                || (Double.isNaN(mean) && LevelCell.hasOtherWeighting(row.cell(laeq)))) {
            throw remarks.error(
                    row.number(),
                    "Der Pegel ist C-bewertet (dBC) oder unbewertet und lässt sich nicht in dB(A) umrechnen. Hat die Datei auch Zeilen in dB(A), löschen Sie die anderen Zeilen ganz; deren Zeit gilt dann als nicht gemessen. Sonst exportieren Sie den A-bewerteten Mittelungspegel (LAeq), oder messen Sie neu.");
        }
    }

    private double lceq(TableRow row, BandColumns.@Nullable Sums sums) {
        return sums == null || lceq >= 0 ? LevelCell.level(row.cell(lceq), 'c') : sums.lceq();
    }

    /** A missing mean may be as high as the row's maximum. */
    private double boundBy(double maximum) {
        if (!Double.isNaN(maximum)) {
            remarks.noteUnusedLevel();
        }
        return allLevels ? maximum : Double.NaN;
    }

    private static double shown(String cell) {
        return LevelCell.isNumber(cell) ? LevelCell.level(cell, 'a') : LevelCell.marked(cell);
    }

    /** Any mark on a level may stand for an overload, except one that says "less than". */
    private boolean isLowerBound(TableRow row, int column) {
        String cell = row.cell(column);
        boolean marked = !LevelCell.isNumber(cell) && !Double.isNaN(LevelCell.marked(cell));
        if (marked && (cell.startsWith("<") || cell.startsWith("≤"))) {
            if (column == laeq) {
                remarks.count(Issue.UNDER_RANGE, row.number());
            }
            return false;
        }
        return marked;
    }

    private void countMissing(Issue issue, TableRow row, int column) {
        remarks.count(row.cell(column).equals(TableRow.FORMULA_WITHOUT_VALUE) ? Issue.FORMULA : issue, row.number());
    }

    private static double notBelow(double value, double bound) {
        return value < bound ? Double.NaN : value;
    }

    /** An overload without a number is no harmless gap. */
    private Levels withoutMean(TableRow row, Set<ColumnRole> raised, double maximum) {
        boolean overload = raised.contains(ColumnRole.OVERLOAD)
                || TOO_LOUD.matcher(row.cell(laeq) + " " + row.cell(lafmax)).find();
        if (overload) {
            remarks.count(Issue.OVERLOAD_WITHOUT_LEVEL, row.number());
        }
        return new Levels(
                Double.NaN,
                Double.NaN,
                maximum,
                Double.NaN,
                Double.NaN,
                overload ? Zustand.UEBERSTEUERT : Zustand.UNGUELTIG);
    }

    private void report(TableRow row, Levels values, Set<ColumnRole> raised) {
        if (lafmax >= 0 && Double.isNaN(values.lafmax())) {
            countMissing(Issue.NO_MAXIMUM, row, lafmax);
        }
        if ((lceq >= 0 && Double.isNaN(values.lceq())) || (lafteq >= 0 && Double.isNaN(values.lafteq()))) {
            countMissing(Issue.NO_SECONDARY_LEVEL, row, lceq >= 0 && Double.isNaN(values.lceq()) ? lceq : lafteq);
        }
        if (!raised.isEmpty()) {
            raised.forEach(role -> remarks.count(
                    switch (role) {
                        case OVERLOAD -> Issue.OVERLOAD;
                        case UNDER_RANGE -> Issue.UNDER_RANGE;
                        default -> Issue.MARKED;
                    },
                    row.number()));
        }
    }

    private Set<ColumnRole> raised(TableRow row) {
        Set<ColumnRole> raised = EnumSet.noneOf(ColumnRole.class);
        for (Flag one : flags) {
            String cell = row.cell(one.column());
            if (cell.isEmpty()) {
                continue;
            }
            if (cell.equals(TableRow.FORMULA_WITHOUT_VALUE)) {
                remarks.count(Issue.FORMULA, row.number());
            }
            if (one.role().compareTo(ColumnRole.RECORD_TYPE) >= 0) {
                raised.addAll(marks(cell, one));
            } else if (REMOVING.contains(one.role()) && isOn(cell)) {
                raised.add(isClear(cell, one) ? one.role() : ColumnRole.MARKER);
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

    private Set<ColumnRole> marks(String cell, Flag flag) {
        Set<ColumnRole> roles = markers.size() < CACHED_MARKERS
                ? markers.computeIfAbsent(cell, LevelReader::interpret)
                : markers.getOrDefault(cell, interpret(cell));
        // In a remark, "Pause" may be the staff's.
        boolean prose = flag.role() == ColumnRole.REMARK
                && (roles.contains(ColumnRole.MARKER) || roles.contains(ColumnRole.PAUSE));
        return prose ? asProse(roles) : roles;
    }

    /** To take a row out lowers the level, so it takes a clear yes; "n/a", an error or a share of the row is none. */
    private static boolean isClear(String cell, Flag flag) {
        String number = cell.replace("%", "").strip();
        return LevelCell.isNumber(number)
                ? LevelCell.anyWeighting(number) >= (cell.contains("%") ? 100 : flag.whole())
                : !cell.equals("?")
                        && (YES.matcher(Spelling.normalized(cell)).matches() || ColumnRole.of(cell) == flag.role());
    }

    /** Meters differ in their marks, so whatever is not a known "off" is on, a lone "*" or "!" too. */
    private static boolean isOn(String cell) {
        String normalized = Spelling.normalized(cell);
        return normalized.isEmpty()
                ? !cell.startsWith("-")
                : !OFF.contains(normalized) && LevelCell.anyWeighting(cell) != 0;
    }

    /** A calibration is also a {@code RECORD_TYPE}, since it shows no noise of the place. */
    private static Set<ColumnRole> interpret(String list) {
        Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
        boolean prose = false;
        for (String item : LIST_SEPARATOR.split(list, -1)) {
            String word = Spelling.normalized(item);
            ColumnRole role = ColumnRole.of(word);
            if (CALIBRATION.matcher(word).matches()) {
                roles.addAll(List.of(ColumnRole.INVALID, ColumnRole.RECORD_TYPE));
            } else if (role != null && CONSEQUENTIAL.contains(role)) {
                roles.add(role);
            } else if (!OFF.contains(word) && !ROUTINE.contains(word)) {
                roles.add(ColumnRole.MARKER);
                prose |= PHRASE.matcher(item).find();
            }
        }
        return prose || list.contains("?") ? asProse(roles) : roles;
    }

    /** Free text takes no row out, whatever words it holds. */
    private static Set<ColumnRole> asProse(Set<ColumnRole> marks) {
        Set<ColumnRole> roles = EnumSet.of(ColumnRole.MARKER);
        roles.addAll(marks);
        roles.removeAll(REMOVING);
        roles.remove(ColumnRole.RECORD_TYPE);
        return roles;
    }
}
