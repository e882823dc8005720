package de.pegelrecht.messung.reader.layout;

import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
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
final class RionBlocks implements Zeilen {
    private static final int SEARCHED_ROWS = 40;
    private static final int MAX_BLOCK_ROWS = 200;
    private static final List<String> FLAGS = List.of("Over", "Under", "Pause");

    private final Zeilen rows;
    private final Deque<Tabellenzeile> ready = new ArrayDeque<>();
    private final Set<String> names = new LinkedHashSet<>();
    private boolean inBlocks;
    private int mainChannel = 1;

    private RionBlocks(Zeilen rows) {
        this.rows = rows;
    }

    /** The rows of any other file come as they are. */
    static Zeilen flatten(Zeilen rows) {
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
    public @Nullable Tabellenzeile naechste() {
        if (!ready.isEmpty()) {
            return ready.poll();
        }
        return inBlocks ? row(block()) : rows.naechste();
    }

    @Override
    public void beschraenke(BitSet columns) {
        if (!inBlocks) {
            rows.beschraenke(columns);
        }
    }

    @Override
    public void close() {
        rows.close();
    }

    private void start() {
        for (Tabellenzeile row = rows.naechste();
                row != null;
                row = ready.size() < SEARCHED_ROWS ? rows.naechste() : null) {
            if (startsBlock(row)) {
                inBlocks = true;
                List<Tabellenzeile> first = block();
                first.stream()
                        .map(one -> one.zelle(0))
                        .filter(name -> !name.isEmpty())
                        .forEach(names::add);
                names.addAll(FLAGS);
                ready.add(new Tabellenzeile(row.nummer(), List.copyOf(names)));
                Optional.ofNullable(row(first)).ifPresent(ready::add);
                return;
            }
            ready.add(row);
        }
    }

    private List<Tabellenzeile> block() {
        List<Tabellenzeile> block = new ArrayList<>();
        for (Tabellenzeile row = rows.naechste();
                row != null && !(startsBlock(row) && !block.isEmpty());
                row = rows.naechste()) {
            if (block.size() < MAX_BLOCK_ROWS) {
                block.add(row);
            }
        }
        return block;
    }

    private @Nullable Tabellenzeile row(List<Tabellenzeile> block) {
        Map<String, String> values = new HashMap<>();
        for (Tabellenzeile row : block) {
            if (row.zelle(0).isEmpty()) {
                mainChannel = Math.max(1, row.zellen().indexOf("Main"));
            } else {
                boolean singleValue =
                        row.zellen().stream().skip(2).allMatch(String::isEmpty) && !LevelCell.isNumber(row.zelle(1));
                values.putIfAbsent(row.zelle(0), row.zelle(singleValue ? 1 : mainChannel));
            }
        }
        return block.isEmpty()
                ? null
                : new Tabellenzeile(
                        block.get(0).nummer(),
                        names.stream()
                                .map(name -> values.getOrDefault(name, ""))
                                .toList());
    }

    private static boolean startsBlock(Tabellenzeile row) {
        return row.zelle(0).equalsIgnoreCase("Address") && LevelCell.isNumber(row.zelle(1));
    }
}
