package de.pegelrecht.input.schema;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gelaendeangabe;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.input.binding.Notation;
import de.pegelrecht.input.casetable.CaseWorkbook;
import de.pegelrecht.input.casetable.Headings;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.YamlTree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Makes the workbook template from the YAML one, so that the two cannot drift apart. A key that is commented out there
 * gets a heading but no value, and the comment behind a key becomes its explanation.
 */
public final class WorkbookTemplate {
    private static final List<String> INSTRUCTIONS = List.of(
            "Diese Arbeitsmappe ist ein ganzer Fall. Prüfen Sie ihn mit: pegelrecht pruefen DATEI.xlsx",
            "Füllen Sie im Blatt „Fall“ die Spalte „Wert“ aus und in den anderen Blättern eine Zeile je Eintrag. Ersetzen Sie alle Beispielwerte.",
            "Eine leere Zelle heißt „unbekannt“, nie null. Schreiben Sie „keine“, wenn es ein Geräusch nicht gibt.",
            "Blätter, die Sie nicht brauchen, bleiben leer. Jede weitere Angabe aus dem Handbuch darf als Zeile, Spalte oder Blatt hinzukommen.");
    private static final List<String> AXES = List.of("x", "y", "Höhe");
    private static final List<Item> TERRAIN = List.of(
            new Item(
                    "Linie",
                    "",
                    "Zeilen mit demselben Namen bilden der Reihe nach eine Höhenlinie oder Bruchkante; leer: ein Höhenpunkt"),
            new Item("Ost [m]", "", ""),
            new Item("Nord [m]", "", ""),
            new Item("Höhe [m]", "", "über dem Meer"));
    private static final int MIN_WIDTH = 16;
    private static final int VEHICLE_PAIRS = 5;
    private static final String BEFORE = " vorher";

    /** Keys behind "## " cannot stand beside the others in one case, but a workbook has empty sheets for both. */
    private static final Pattern ALTERNATIVE = Pattern.compile("(?m)^## (?=[a-z_]+:$|  )");

    private final List<String> lines;
    private final Map<String, List<Item>> lists = new LinkedHashMap<>();

    /** A row of the sheet "Fall", or a column of a list. */
    private record Item(String name, String value, String help) {}

    /** The sheet whose entries a list belongs to. */
    private record Owner(String sheet) {
        static final Owner NONE = new Owner("");

        /** Only one state's lists can go by their own names. */
        String title(String list) {
            return sheet.endsWith(BEFORE) ? sheet + " " + list : list;
        }

        Item column() {
            if (sheet.equals("Ersatzmessungen")) {
                return new Item("Ersatzort", "", "die Id aus dem Blatt „" + sheet + "“; je Quelle eine Zeile");
            }
            return sheet.startsWith("Gleise")
                    ? new Item(
                            "Gleis",
                            "",
                            "die Id aus dem Blatt „" + sheet
                                    + "“; gilt die Zeile für mehrere Gleise, alle mit Semikolon dazwischen")
                    : new Item(
                            "Quelle",
                            "",
                            "die Id aus dem Blatt „" + sheet + "“; eine Quelle darf mehrere Zeilen haben");
        }
    }

    private WorkbookTemplate(String yaml) {
        lines = yaml.lines().toList();
    }

    /** The template with the keys switched on that it offers behind "# ". */
    public static String withAllKeys(String yaml) {
        return yaml.replaceAll("(?m)^# ", "");
    }

    public static byte[] of(String yaml, Class<? extends Fall> model, List<Katalogeintrag> katalog) {
        String all = ALTERNATIVE.matcher(yaml).replaceAll("# ");
        WorkbookTemplate template = new WorkbookTemplate(all);
        List<Item> items = new ArrayList<>();
        template.collect((CaseNode.Mapping) YamlTree.read("", withAllKeys(all)), "", model, Owner.NONE, items);
        items.add(new Item(
                CaseWorkbook.IGNORE,
                "",
                "eigene Blätter und Spalten, die nicht gelesen werden sollen, getrennt durch Semikolon"));
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Pegelrecht", null)) {
            template.write(workbook, items, katalog);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.toByteArray();
    }

    private void collect(CaseNode.Mapping block, String prefix, Class<?> model, Owner owner, List<Item> items) {
        for (CaseNode.Entry entry : block.entries()) {
            String name = prefix + entry.key();
            Type type = Headings.target(name, model).orElseThrow().type();
            Class<?> entryType = Notation.entryType(type);
            String line = lines.get(entry.line() - 1);
            String help = line.contains(" # ") ? line.substring(line.indexOf(" # ") + 3) : "";
            String title = title(name);
            if (entryType == Hindernisangabe.class) {
                items.add(
                        new Item(
                                title,
                                "",
                                "Dateien mit Gebäuden aus Geodaten, getrennt durch Semikolon; sie gelten neben dem Blatt „Hindernisse“"));
            }
            if (type == Gelaendeangabe.class) {
                items.add(
                        new Item(
                                "Gelände Datei",
                                "",
                                "Kacheln eines Geländemodells, getrennt durch Semikolon; eigene Höhen stehen im Blatt „Gelände“"));
                lists.put("Gelände", TERRAIN);
            } else if (entryType != null) {
                list(owner.title(title), (CaseNode.Sequence) entry.value(), entryType, owner);
                if (Headings.target(name + BEFORE, model)
                        .filter(before -> before.type().equals(type))
                        .isPresent()) {
                    list(title + BEFORE, (CaseNode.Sequence) entry.value(), entryType, owner);
                }
            } else if (entry.key().equals("fahrzeuge")) {
                items.addAll(vehicles(help));
            } else if (entry.value() instanceof CaseNode.Mapping inner) {
                collect(inner, name + " ", model, owner, items);
            } else if (type == Punkt.class) {
                items.addAll(point(title, entry.value(), help));
            } else {
                String unit = type == Pegelangabe.class || type == Zeitpegel.class ? " [dB(A)]" : "";
                items.add(new Item(title + unit, text(entry.value()), help));
            }
        }
    }

    private List<Item> point(String title, CaseNode node, String help) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < AXES.size(); i++) {
            String value = node instanceof CaseNode.Sequence punkt
                            && i < punkt.elements().size()
                    ? text(punkt.elements().get(i))
                    : "";
            items.add(new Item(title + " " + AXES.get(i) + " [m]", value, i == 0 ? help : ""));
        }
        return items;
    }

    /** In pairs of columns, as DB lists them. */
    private static List<Item> vehicles(String help) {
        List<Item> items = new ArrayList<>();
        for (int i = 1; i <= VEHICLE_PAIRS; i++) {
            items.add(new Item("Fahrzeugkategorie " + i, "", i == 1 ? help : ""));
            items.add(new Item(
                    "Anzahl " + i,
                    "",
                    i == 1 ? "so viele Fahrzeuge dieser Kategorie hat ein Zug; weitere Paare dürfen folgen" : ""));
        }
        return items;
    }

    private static String title(String name) {
        return (Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' '))
                .replace("Strassen", "Straßen")
                .replace("plaetze", "plätze")
                .replace("Zuege", "Züge")
                .replace("Bruecke", "Brücke")
                .replace("uebergang", "übergang");
    }

    private void list(String title, CaseNode.Sequence list, Class<?> model, Owner owner) {
        List<Item> columns = new ArrayList<>();
        lists.put(title, columns);
        if (!owner.equals(Owner.NONE)) {
            columns.add(owner.column());
        }
        collect((CaseNode.Mapping) list.elements().get(0), "", model, new Owner(title), columns);
    }

    private String text(CaseNode node) {
        if (lines.get(node.line() - 1).startsWith("#")) {
            return "";
        }
        return node instanceof CaseNode.Sequence list
                ? list.elements().stream().map(this::text).collect(Collectors.joining(", ", "[", "]"))
                : ((CaseNode.Scalar) node).text();
    }

    private void write(Workbook workbook, List<Item> items, List<Katalogeintrag> katalog) {
        List<List<String>> helpRows = new ArrayList<>(List.of(List.of("Blatt", "Spalte", "Erläuterung")));
        lists.forEach((title, columns) -> columns.stream()
                .filter(item -> !item.help().isEmpty() && !title.contains(BEFORE))
                .forEach(item -> helpRows.add(List.of(title, item.name(), item.help()))));
        if (lists.keySet().stream().anyMatch(title -> title.contains(BEFORE))) {
            helpRows.add(
                    List.of(
                            "… vorher",
                            "",
                            "der Zustand ohne einen Eingriff, mit denselben Spalten und Ids und dem Verkehr desselben Prognosejahres"));
        }
        if (lists.getOrDefault("Quellen", List.of()).stream()
                .anyMatch(item -> item.name().startsWith("Katalog"))) {
            helpRows.addAll(KatalogHints.helpRows(katalog));
        }
        Worksheet instructions = workbook.newWorksheet(CaseWorkbook.INSTRUCTIONS);
        for (int i = 0; i < INSTRUCTIONS.size(); i++) {
            instructions.value(i, 0, INSTRUCTIONS.get(i));
        }
        fill(instructions, INSTRUCTIONS.size() + 1, helpRows);
        List<List<String>> caseRows = new ArrayList<>(List.of(CaseWorkbook.HEADINGS));
        items.forEach(item -> caseRows.add(List.of(item.name(), item.value(), item.help())));
        fill(workbook.newWorksheet(CaseWorkbook.CASE_SHEET), 0, caseRows);
        lists.forEach((title, columns) -> {
            List<String> headings = columns.stream().map(Item::name).toList();
            List<String> example = columns.stream().map(Item::value).toList();
            fill(workbook.newWorksheet(title), 0, List.of(headings, example));
        });
    }

    private static void fill(Worksheet sheet, int top, List<List<String>> rows) {
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = MIN_WIDTH;
            // As text, so that Excel makes no date of "1.5" and no fraction of "10 %".
            sheet.style(column).format("@").set();
            for (int row = 0; row < rows.size(); row++) {
                String text = rows.get(row).get(column);
                if (!text.isEmpty()) {
                    sheet.value(top + row, column, text);
                }
                sheet.style(top + row, column).format("@").set();
                width = Math.max(width, text.length() + 3);
            }
            sheet.width(column, Math.min(width, Worksheet.MAX_COL_WIDTH));
            sheet.style(top, column).bold().fillColor("DDE6F0").set();
        }
        if (top == 0) {
            sheet.freezePane(0, 1);
        }
    }
}
