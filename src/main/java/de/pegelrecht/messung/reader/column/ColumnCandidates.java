package de.pegelrecht.messung.reader.column;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table by role and name. Where they leave a choice, the user has to make it. */
final class ColumnCandidates {
    private static final int MAX_LISTED = 30;

    private final LogHeader header;
    private final Remarks remarks;
    private final Map<ColumnRole, List<LogColumn>> recognised = new EnumMap<>(ColumnRole.class);

    ColumnCandidates(LogHeader header, Remarks remarks) {
        this.header = header;
        this.remarks = remarks;
        for (LogColumn column : header.columns()) {
            ColumnRole role = column.role();
            if (role != null) {
                recognised.computeIfAbsent(role, key -> new ArrayList<>()).add(column);
            }
        }
    }

    List<LogColumn> all(ColumnRole role) {
        return recognised.getOrDefault(role, List.of());
    }

    /** Those of the first role that has any. */
    List<LogColumn> first(ColumnRole... roles) {
        return Stream.of(roles)
                .map(this::all)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The named column, or else the only candidate. Candidates that begin with the same cells are one. */
    Optional<LogColumn> choose(String key, @Nullable String stated, List<LogColumn> candidates) {
        List<LogColumn> matching = stated == null ? candidates : named(stated.strip());
        if (matching.size() > 1 && !identical(matching)) {
            throw remarks.error(
                    header.headingRow(),
                    "Mehrere Spalten kommen in Frage: " + text(matching)
                            + ". Nennen Sie den Buchstaben der richtigen mit " + Remarks.option(key) + ".");
        }
        if (matching.isEmpty() && stated != null) {
            throw missing("Die Spalte " + Remarks.quote(stated) + " gibt es nicht.", key);
        }
        return matching.stream().findFirst();
    }

    Optional<LogColumn> only(ColumnRole role) {
        List<LogColumn> columns = all(role);
        if (columns.size() > 1) {
            remarks.add(
                    "Die Spalten " + text(columns) + " bleiben unbeachtet, weil nicht zu erkennen ist, welche gilt.");
        }
        return columns.size() == 1 ? Optional.of(columns.get(0)) : Optional.empty();
    }

    FallUnlesbar missing(String cause, String key) {
        return remarks.error(
                header.headingRow(),
                cause + " Nennen Sie Überschrift oder Buchstaben mit " + Remarks.option(key)
                        + ". Die Datei hat die Spalten " + text(header.columns()) + ".");
    }

    static String text(List<LogColumn> columns) {
        return columns.stream()
                .limit(MAX_LISTED)
                .map(LogColumn::text)
                .collect(Collectors.joining(", ", "", columns.size() > MAX_LISTED ? " und weitere" : ""));
    }

    /** A few rows may agree by chance, and so may constant ones. */
    private boolean identical(List<LogColumn> columns) {
        return header.cells(columns.get(0)).distinct().count() > 2
                && columns.stream()
                                .map(column -> header.cells(column).toList())
                                .distinct()
                                .count()
                        == 1;
    }

    private List<LogColumn> named(String name) {
        String normalized = Spelling.normalized(name);
        List<Predicate<LogColumn>> tests = List.of(
                column -> column.name().equals(name),
                column -> TableRow.columnLetter(column.index()).equalsIgnoreCase(name),
                column -> Spelling.normalized(column.name()).equals(normalized)
                        || column.normalizedHeading().equals(normalized),
                column -> Spelling.normalized(column.name().replaceAll("[(\\[].*", ""))
                        .equals(normalized));
        return tests.stream()
                .map(header::columns)
                .filter(match -> !match.isEmpty() && !normalized.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
