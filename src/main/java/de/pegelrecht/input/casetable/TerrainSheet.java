package de.pegelrecht.input.casetable;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A workbook's terrain, one point a row. Rows with the same name form a line, and those without one are spot heights. */
public final class TerrainSheet {
    /** Its columns. */
    public record TerrainRow(@Nullable String linie, Punkt lage) {}

    private TerrainSheet() {}

    static ColumnMapping columns(List<String> ignored) {
        return new ColumnMapping(TerrainRow.class, false, Map.of(), ignored);
    }

    static void read(CaseSheet sheet, List<String> ignored, EntryBuilder target, ErrorList errors) {
        Map<String, List<CaseNode>> byName = new LinkedHashMap<>();
        for (CaseNode row : SheetEntries.read(sheet, columns(ignored), errors)) {
            Map<String, CaseNode> cells = ((CaseNode.Mapping) row).values();
            if (!cells.isEmpty()) {
                byName.computeIfAbsent(
                                cells.get("linie") instanceof CaseNode.Scalar name ? name.text() : "",
                                name -> new ArrayList<>())
                        .add(cells.getOrDefault("lage", new CaseNode.Sequence(row.line(), List.of())));
            }
        }
        List<CaseNode> spots = byName.remove("");
        if (spots != null) {
            target.keep(List.of("gelaende", "punkte"), list(spots), sheet.origin());
        }
        if (!byName.isEmpty()) {
            target.keep(
                    List.of("gelaende", "linien"),
                    list(byName.values().stream().map(TerrainSheet::list).toList()),
                    sheet.origin());
        }
    }

    private static CaseNode list(List<CaseNode> elements) {
        return new CaseNode.Sequence(elements.get(0).line(), elements);
    }
}
