package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.cell.LevelCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a table of Rion's blocks, in which each figure of an interval has a row of its own. */
final class RionBlocks implements RowReader {
    private static final int SEARCHED_ROWS = 40;
    private static final int MAX_BLOCK_ROWS = 200;
    private static final List<String> FLAGS = List.of("Over", "Under", "Pause");

    private final RowReader rows;
    private final Deque<TableRow> ready = new ArrayDeque<>();
    private final Set<String> names = new LinkedHashSet<>();
    private boolean inBlocks;
    private int mainChannel = 1;

    private RionBlocks(RowReader rows) {
        this.rows = rows;
    }

    /** The rows of any other file come as they are. */
    static RowReader flatten(RowReader rows) {
        RionBlocks blocks = new RionBlocks(rows);
        try {
            blocks.start();
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
        return blocks;
    }

    @Override
    public @Nullable TableRow next() {
        if (!ready.isEmpty()) {
            return ready.poll();
        }
        return inBlocks ? row(block()) : rows.next();
    }

    @Override
    public void restrictTo(BitSet columns) {
        if (!inBlocks) {
            rows.restrictTo(columns);
        }
    }

    @Override
    public void close() {
        rows.close();
    }

    private void start() {
        for (TableRow row = rows.next(); row != null; row = ready.size() < SEARCHED_ROWS ? rows.next() : null) {
            if (startsBlock(row)) {
                inBlocks = true;
                List<TableRow> first = block();
                first.stream()
                        .map(one -> one.cell(0))
                        .filter(name -> !name.isEmpty())
                        .forEach(names::add);
                names.addAll(FLAGS);
                ready.add(new TableRow(row.number(), List.copyOf(names)));
                Optional.ofNullable(row(first)).ifPresent(ready::add);
                return;
            }
            ready.add(row);
        }
    }

    private List<TableRow> block() {
        List<TableRow> block = new ArrayList<>();
        for (TableRow row = rows.next(); row != null && !(startsBlock(row) && !block.isEmpty()); row = rows.next()) {
            if (block.size() < MAX_BLOCK_ROWS) {
                block.add(row);
            }
        }
        return block;
    }

    private @Nullable TableRow row(List<TableRow> block) {
        Map<String, String> values = new HashMap<>();
        // The weightings may stand above the row that names the channels.
        block.stream().filter(row -> row.cell(0).isEmpty()).findFirst().ifPresent(this::findMainChannel);
        for (TableRow row : block) {
            if (row.cell(0).isEmpty()) {
                findMainChannel(row);
            } else {
                boolean singleValue =
                        row.cells().stream().skip(2).allMatch(String::isEmpty) && !LevelCell.isNumber(row.cell(1));
                values.putIfAbsent(row.cell(0), row.cell(singleValue ? 1 : mainChannel));
            }
        }
        return block.isEmpty()
                ? null
                : new TableRow(
                        block.get(0).number(),
                        names.stream()
                                .map(name -> values.getOrDefault(name, ""))
                                .toList());
    }

    private void findMainChannel(TableRow channels) {
        mainChannel = Math.max(1, channels.cells().indexOf("Main"));
    }

    private static boolean startsBlock(TableRow row) {
        return row.cell(0).equalsIgnoreCase("Address") && LevelCell.isNumber(row.cell(1));
    }
}
