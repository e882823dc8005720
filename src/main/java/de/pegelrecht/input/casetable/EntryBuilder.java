package de.pegelrecht.input.casetable;

import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the filled cells of one entry and nests them into the block that a case file would hold. */
final class EntryBuilder {
    private final List<Cell> cells = new ArrayList<>();
    private final List<List<String>> zeitpegel = new ArrayList<>();
    private final boolean inWorkbook;
    private final ErrorList errors;

    private record Cell(List<String> path, CaseNode value, int line, TableOrigin origin) {}

    EntryBuilder(boolean inWorkbook, ErrorList errors) {
        this.inWorkbook = inWorkbook;
        this.errors = errors;
    }

    void set(List<String> path, CaseNode value, int line, TableOrigin origin) {
        cells.add(new Cell(path, relocated(value, line, origin), line, origin));
    }

    /** For a value from many rows, whose parts keep their lines. */
    void keep(List<String> path, CaseNode value, TableOrigin origin) {
        cells.add(new Cell(path, value, value.line(), origin));
    }

    /** Joins what a list holds already. */
    void extend(List<String> path, CaseNode value, TableOrigin origin) {
        if (!has(path)) {
            set(path, value, 0, origin);
            return;
        }
        cells.replaceAll(cell -> {
            if (!cell.path().equals(path)) {
                return cell;
            }
            List<CaseNode> all = new ArrayList<>(
                    cell.value() instanceof CaseNode.Sequence list ? list.elements() : List.of(cell.value()));
            all.add(value);
            return new Cell(path, new CaseNode.Sequence(cell.line(), all), cell.line(), cell.origin());
        });
    }

    void read(ColumnTarget target, String text, int line, TableOrigin origin) {
        CaseNode value =
                text.isEmpty() ? null : errors.attempt(origin.at(line), () -> target.node(text, line, inWorkbook));
        if (value != null) {
            set(target.path(), value, line, origin);
            if (target.type() == Zeitpegel.class && value instanceof CaseNode.Scalar) {
                zeitpegel.add(target.path());
            }
        }
    }

    boolean has(List<String> path) {
        return cells.stream().anyMatch(cell -> cell.path().equals(path));
    }

    CaseNode.Mapping block(int line, TableOrigin origin) {
        // One column of heights serves points, lines and areas, but a point holds its height itself.
        List<String> pointHeight = List.of("lage", ColumnTarget.AXES.get(2));
        if (has(List.of("lage", ColumnTarget.AXES.get(0))) && !has(pointHeight)) {
            move(List.of("hoehe"), pointHeight);
        }
        // Beside "LWA Nacht", a plain "LWA" is that of the day.
        for (List<String> path : zeitpegel) {
            if (has(append(path, "nacht"))) {
                move(path, append(path, "tag"));
            }
        }
        return block(cells, 0, line, origin);
    }

    private void move(List<String> from, List<String> to) {
        cells.replaceAll(
                cell -> cell.path().equals(from) ? new Cell(to, cell.value(), cell.line(), cell.origin()) : cell);
    }

    private static List<String> append(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    /** A key that is set twice stays twice, so that the binding reports it. */
    private static CaseNode.Mapping block(List<Cell> cells, int depth, int line, TableOrigin origin) {
        List<CaseNode.Entry> entries = new ArrayList<>();
        Map<String, List<Cell>> deeper = new LinkedHashMap<>();
        for (Cell cell : cells) {
            String key = cell.path().get(depth);
            if (cell.path().size() == depth + 1) {
                entries.add(new CaseNode.Entry(cell.line(), key, cell.value(), cell.origin()));
            } else {
                deeper.computeIfAbsent(key, unused -> new ArrayList<>()).add(cell);
            }
        }
        deeper.forEach((key, group) -> {
            Cell first = group.get(0);
            TableOrigin table = new TableOrigin(first.origin().file(), "");
            entries.add(
                    ColumnTarget.AXES.contains(first.path().get(depth + 1))
                            ? point(key, group, depth + 1)
                            : new CaseNode.Entry(
                                    first.line(), key, block(group, depth + 1, first.line(), table), table));
        });
        return new CaseNode.Mapping(line, entries, origin);
    }

    private static CaseNode.Entry point(String key, List<Cell> group, int depth) {
        int line = group.get(0).line();
        List<CaseNode> values = new ArrayList<>();
        for (String axis : ColumnTarget.AXES) {
            List<CaseNode> given = group.stream()
                    .filter(cell -> cell.path().get(depth).equals(axis))
                    .map(Cell::value)
                    .toList();
            // A missing or repeated coordinate must not let the next one move up.
            if (given.size() == 1) {
                values.add(given.get(0));
            } else if (!given.isEmpty() || values.size() < 2) {
                values.add(new CaseNode.Scalar(
                        line,
                        given.stream()
                                .map(value -> value instanceof CaseNode.Scalar one ? one.text() : "…")
                                .collect(Collectors.joining(" oder "))));
            }
        }
        String columns = group.stream()
                .map(cell -> cell.origin().column())
                .filter(column -> !column.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        TableOrigin origin = new TableOrigin(group.get(0).origin().file(), columns);
        return new CaseNode.Entry(line, key, new CaseNode.Sequence(line, values), origin);
    }

    /** What was parsed from inside a cell takes the cell's place. */
    private static CaseNode relocated(CaseNode node, int line, TableOrigin origin) {
        if (node instanceof CaseNode.Sequence list) {
            Stream<CaseNode> elements = list.elements().stream().map(element -> relocated(element, line, origin));
            return new CaseNode.Sequence(line, elements.toList(), list.ambiguousComma());
        }
        if (node instanceof CaseNode.Mapping mapping) {
            Stream<CaseNode.Entry> entries = mapping.entries().stream()
                    .map(entry ->
                            new CaseNode.Entry(line, entry.key(), relocated(entry.value(), line, origin), origin));
            return new CaseNode.Mapping(line, entries.toList(), origin, mapping.derived());
        }
        return node.line() == line ? node : new CaseNode.Scalar(line, ((CaseNode.Scalar) node).text());
    }
}
