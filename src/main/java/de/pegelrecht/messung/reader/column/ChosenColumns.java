package de.pegelrecht.messung.reader.column;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.MeterFormat;
import de.pegelrecht.messung.reader.remark.Remarks;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which column holds what. */
public final class ChosenColumns {
    private final ColumnCandidates candidates;
    private final Map<ColumnRole, LogColumn> chosen = new EnumMap<>(ColumnRole.class);
    private final LevelColumns levels;
    private final boolean allLevels;

    public ChosenColumns(LogHeader header, MeterFormat format, Lesehilfe hints, boolean allLevels, Remarks remarks) {
        this.allLevels = allLevels;
        candidates = new ColumnCandidates(header, remarks);
        chosen.putAll(new TimeColumns(header, candidates, remarks).choose(hints));
        levels = new LevelColumns(header, format, candidates, remarks);
        chosen.putAll(levels.choose(hints, allLevels));
    }

    /** Levels count that otherwise would not, as {@link Remarks#noteUnusedLevel} notes them. */
    public boolean allLevels() {
        return allLevels;
    }

    /** With {@link #allLevels}, the columns of maxima that are no sure L_AFmax; the highest counts as one. */
    public int[] otherMaxima() {
        return allLevels
                ? levels.unusedMaxima().stream().mapToInt(LogColumn::index).toArray()
                : new int[0];
    }

    /** Neither the file nor the user says that the maxima are Fast. */
    public boolean fastAssumed() {
        return levels.fastAssumed();
    }

    /** The chosen column of a time or a level. The start of a row counts as {@code TIME} and {@code DATE}; a column of spans is also the {@code END}. */
    public @Nullable LogColumn column(ColumnRole role) {
        return chosen.get(role);
    }

    /** −1, which is an empty cell in every row, if there is none. */
    public int index(ColumnRole role) {
        LogColumn column = chosen.get(role);
        return column == null ? -1 : column.index();
    }

    public List<LogColumn> all(ColumnRole role) {
        return role == ColumnRole.WEIGHTING
                ? levels.unitColumns(requireNonNull(column(ColumnRole.LAEQ)))
                : candidates.all(role);
    }

    /** Present if the levels are sums of bands; the column of the L_Aeq is then one of them. */
    public Optional<BandColumns> bands() {
        return levels.bands();
    }
}
