package de.pegelrecht.input.casetable;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fall.Tabellenvermerk;
import de.pegelrecht.input.binding.RecordKeys;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.input.tree.CaseNode;
import de.pegelrecht.input.tree.ErrorList;
import de.pegelrecht.input.tree.TableOrigin;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads trains as DB delivers them: a row for each class, with its vehicles in repeated pairs of columns. Title rows stand
 * above them, and a sum, line speeds and a legend below.
 */
final class TrainSheet {
    private static final String VEHICLES = "fahrzeuge";
    private static final Pattern CATEGORY = Pattern.compile("(fahrzeug|fz)?kat(egorie)?\\d*");
    private static final Pattern COUNT = Pattern.compile("anz(ahl)?(fahrzeuge|fz)?\\d*");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
    private static final Pattern CODE_WITH_VARIANT = Pattern.compile("(?i)\\d{1,2}[-_][zva]\\d.*");
    private static final Pattern SUM = Pattern.compile("summe.*|gesamt.*|total");
    private static final Pattern END = Pattern.compile("vzg.*|vonkm|erlaeuterung.*|legende|bemerkung.*|hinweis.*");
    private static final Pattern TITLE = Pattern.compile("\\d{4}|\\d,\\d");
    private static final Pattern YEAR = Pattern.compile(
            "(?i)(?:prognose|zustand|analyse|bestand|fahrplan|zugzahlen|jahr|planfall|nullfall)\\D{0,20}((?:19|20)\\d\\d)(?!\\d)");
    private static final Pattern STATED_SPEED = Pattern.compile(
            "(?i)(?:vzg|v.?zul|streckengeschwindigkeit|streckenh.{1,2}chstgeschwindigkeit)\\W{0,5}(\\d{2,3}) ?km/h");
    private static final Pattern SPEED_HEADING = Pattern.compile("\\D{0,40}(kmh|geschwindigkeit|vmax|vzul)\\D{0,10}");
    private static final Pattern LEGEND = Pattern.compile("erlaeuterung.*|legende");
    private static final List<String> DAY = List.of("anzahl", "tag");
    private static final List<String> NIGHT = List.of("anzahl", "nacht");

    /** A sum that differs by more than this from its rows is no rounding. */
    private static final double ROUNDING = 0.5;

    private final CaseSheet sheet;
    private final ColumnMapping mapping;
    private final ErrorList errors;
    private final int header;
    private final List<Integer> categories;
    private final Map<Integer, ColumnTarget> columns = new LinkedHashMap<>();
    private final Set<Integer> reported = new HashSet<>();
    private final int firstData;

    private TrainSheet(CaseSheet sheet, ColumnMapping mapping, ErrorList errors, int header) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.errors = errors;
        this.header = header;
        categories = categories(sheet.rows().get(header));
        boolean timesBelow = header + 1 < sheet.rows().size()
                && CaseSheet.filled(sheet.rows().get(header + 1))
                        .anyMatch(cell -> Headings.zeit(cell).isPresent());
        firstData = header + (timesBelow ? 2 : 1);
    }

    static boolean holdsTrains(Class<?> model) {
        return RecordKeys.of(model).field(VEHICLES) != null;
    }

    /** Empty for a table of another kind. */
    static Optional<List<CaseNode>> read(CaseSheet sheet, ColumnMapping mapping, ErrorList errors) {
        return !holdsTrains(mapping.model())
                ? Optional.empty()
                : IntStream.range(0, sheet.rows().size())
                        .filter(i -> !categories(sheet.rows().get(i)).isEmpty())
                        .boxed()
                        .findFirst()
                        .map(i -> new TrainSheet(sheet, mapping, errors, i).entries());
    }

    private static List<Integer> categories(TableRow row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> CATEGORY.matcher(Spelling.normalized(row.cell(i))).matches()
                        && COUNT.matcher(Spelling.normalized(row.cell(i + 1))).matches())
                .boxed()
                .toList();
    }

    private List<CaseNode> entries() {
        int before = errors.size();
        sheet.reportFormulas(column -> true, errors);
        mapColumns();
        List<TableRow> trains = new ArrayList<>();
        List<TableRow> below = new ArrayList<>();
        boolean ended = false;
        for (TableRow row : sheet.rows()
                .subList(
                        firstData,
                        errors.size() > before ? firstData : sheet.rows().size())) {
            if (ended) {
                refuseTrain(row);
            } else if (!hasVehicles(row) && says(row, END)) {
                ended = true;
            } else if (isSum(row, trains)) {
                checkSum(row, trains);
                ended = true;
            } else if (hasVehicles(row) || CaseSheet.filled(row).anyMatch(NUMBER.asMatchPredicate())) {
                trains.add(row);
            }
            if (ended) {
                below.add(row);
            }
        }
        Tabellenvermerk notes = new Tabellenvermerk(years(), lineSpeeds(below));
        return trains.stream()
                .map(this::entry)
                .<CaseNode>map(block -> new CaseNode.Mapping(block.line(), block.entries(), block.origin(), notes))
                .toList();
    }

    private List<Integer> years() {
        return Stream.concat(
                        Stream.ofNullable(sheet.name()),
                        sheet.rows().subList(0, header).stream().map(TrainSheet::text))
                .flatMap(title -> YEAR.matcher(title).results())
                .map(found -> Integer.valueOf(found.group(1)))
                .distinct()
                .toList();
    }

    /** From a column under its own heading, or from a line such as "VzG: 160 km/h". */
    private List<Double> lineSpeeds(List<TableRow> below) {
        List<Double> speeds = new ArrayList<>();
        Stream.concat(sheet.rows().subList(0, header).stream(), below.stream())
                .flatMap(row -> STATED_SPEED.matcher(text(row)).results())
                .forEach(found -> speeds.add(number(found.group(1))));
        Set<Integer> headed = new HashSet<>();
        for (TableRow row : below) {
            if (says(row, LEGEND)) {
                headed.clear();
            }
            for (int i = 0; i < row.cells().size(); i++) {
                String cell = row.cell(i);
                if (SPEED_HEADING.matcher(Spelling.normalized(cell)).matches()) {
                    headed.add(i);
                } else if (headed.contains(i) && cell.matches("[1-9]\\d{1,2}([.,]0+)?( ?km/h)?")) {
                    speeds.add(number(cell.replace("km/h", "").strip()));
                }
            }
        }
        return speeds.stream().distinct().sorted().toList();
    }

    private static String text(TableRow row) {
        return CaseSheet.filled(row).collect(Collectors.joining(" "));
    }

    private void mapColumns() {
        int width = sheet.rows().get(firstData - 1).cells().size();
        for (int i = 0; i < Math.max(width, sheet.rows().get(header).cells().size()); i++) {
            ColumnTarget target = isVehicle(i) || ignored(i) ? null : target(i);
            if (target != null && column(target.path()).isPresent()) {
                errors.report(
                        origin(i).at(sheet.rows().get(header).number()),
                        "Die Spalte bedeutet dasselbe wie eine vor ihr. Streichen Sie eine, oder nennen Sie sie im Fall unter „ignorieren“.");
            } else if (target != null) {
                columns.put(i, target);
            }
        }
    }

    private boolean isVehicle(int column) {
        return categories.contains(column) || categories.contains(column - 1);
    }

    private boolean ignored(int column) {
        return parts(column).anyMatch(mapping::ignores) || mapping.ignores(heading(column));
    }

    /** DB spreads a heading over two rows. The one above counts only if it is no title, with few cells or a year or a line's number. */
    private Stream<String> parts(int column) {
        boolean above = header > 0
                && CaseSheet.filled(sheet.rows().get(header - 1)).count() > 2
                && CaseSheet.filled(sheet.rows().get(header - 1)).noneMatch(TITLE.asPredicate());
        return sheet.rows().subList(above ? header - 1 : header, firstData).stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty());
    }

    private String heading(int column) {
        return parts(column).collect(Collectors.joining(" ")).replaceAll("\\s+", " ");
    }

    private TableOrigin origin(int column) {
        return sheet.origin(column, isVehicle(column) ? sheet.rows().get(header).cell(column) : heading(column));
    }

    private @Nullable ColumnTarget target(int column) {
        String word = Spelling.normalized(heading(column));
        Optional<String> assigned = parts(column)
                .flatMap(part -> mapping.assignedKey(part).stream())
                .findFirst()
                .or(() -> mapping.assignedKey(heading(column)));
        if (assigned.isPresent()) {
            return mapping.target(assigned.get()).orElse(null);
        } else if (word.contains("abend")
                || word.contains("strecke")
                || word.matches(".*(jestunde|prostunde|zuegeh).*")) {
            return null;
        } else if (word.contains("nacht") != word.contains("tag")) {
            return new ColumnTarget(double.class, word.contains("nacht") ? "nacht" : "tag").under("anzahl");
        } else if (word.matches(".*(vmax|geschw|kmh).*")) {
            return new ColumnTarget(double.class, "geschwindigkeit");
        } else if (word.matches(".*(zugart|traktion|gattung).*")) {
            return new ColumnTarget(String.class, "art");
        }
        return mapping.target(heading(column)).orElse(null);
    }

    private Optional<Integer> column(List<String> path) {
        return columns.keySet().stream()
                .filter(i -> requireNonNull(columns.get(i)).path().equals(path))
                .findFirst();
    }

    private boolean hasVehicles(TableRow row) {
        return categories.stream()
                .anyMatch(i -> row.cell(i).matches("(?s)(?i:Fz\\W*)?\\d.*")
                        || NUMBER.matcher(row.cell(i + 1)).matches());
    }

    private static boolean says(TableRow row, Pattern words) {
        return CaseSheet.filled(row).map(Spelling::normalized).anyMatch(words.asMatchPredicate());
    }

    /** One without a label has nothing but the two sums, and these are right. */
    private boolean isSum(TableRow row, List<TableRow> trains) {
        return !hasVehicles(row)
                && (says(row, SUM)
                        || (CaseSheet.filled(row).count() == 2
                                && Stream.of(DAY, NIGHT)
                                        .allMatch(path -> column(path)
                                                .filter(i -> Math.abs(number(row.cell(i)) - sum(trains, i)) <= ROUNDING)
                                                .isPresent())));
    }

    /** A row that was lost in copying would make the line too quiet. */
    private void checkSum(TableRow row, List<TableRow> trains) {
        Stream.of(DAY, NIGHT)
                .flatMap(path -> column(path).stream())
                .filter(i -> Math.abs(number(row.cell(i)) - sum(trains, i)) > ROUNDING)
                .forEach(i -> errors.report(
                        origin(i).at(row.number()),
                        "Die Summe nennt " + row.cell(i) + " Züge, die Zeilen darüber ergeben "
                                + German.number(sum(trains, i))
                                + ". Ergänzen Sie die fehlende Zeile, oder berichtigen Sie die Summe."));
    }

    private void refuseTrain(TableRow row) {
        categories.stream()
                .filter(i -> (CODE_WITH_VARIANT.matcher(row.cell(i)).matches()
                                || NUMBER.matcher(row.cell(i)).matches())
                        && NUMBER.matcher(row.cell(i + 1)).matches())
                .findFirst()
                .ifPresent(
                        i -> errors.report(
                                origin(i).at(row.number()),
                                "Unter dem Ende der Tabelle stehen weitere Züge. Setzen Sie sie über die Summe, oder legen Sie für einen anderen Streckenabschnitt ein eigenes Blatt an."));
    }

    private static double sum(List<TableRow> trains, int column) {
        return trains.stream().mapToDouble(row -> number(row.cell(column))).sum();
    }

    /** NaN for anything else, which the binding reports. */
    private static double number(String cell) {
        return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    private CaseNode.Mapping entry(TableRow row) {
        EntryBuilder cells = new EntryBuilder(sheet.name() != null, errors);
        columns.forEach((i, target) -> cells.read(target, row.cell(i), row.number(), origin(i)));
        Map<String, Integer> firstColumn = new LinkedHashMap<>();
        Map<String, String> counts = new HashMap<>();
        for (int i : categories) {
            String code = row.cell(i);
            String count = row.cell(i + 1);
            if (code.isEmpty() != count.isEmpty() && !(code.isEmpty() && number(count) == 0)) {
                errors.report(
                        origin(code.isEmpty() ? i : i + 1).at(row.number()),
                        "Fahrzeugkategorie und Anzahl gehören zusammen. Ergänzen Sie die leere Zelle.");
            } else if (!code.isEmpty()) {
                firstColumn.putIfAbsent(code, i + 1);
                counts.merge(
                        code,
                        count,
                        (one, other) -> Double.isNaN(number(one) + number(other))
                                ? one + " und " + other
                                : German.number(number(one) + number(other)));
            }
        }
        firstColumn.forEach((code, i) -> cells.read(
                new ColumnTarget(double.class, VEHICLES, code),
                requireNonNull(counts.get(code)),
                row.number(),
                origin(i)));
        for (int i = 0; i < row.cells().size(); i++) {
            if (!row.cell(i).isEmpty() && !isVehicle(i) && !columns.containsKey(i) && !ignored(i) && reported.add(i)) {
                errors.report(
                        origin(i).at(row.number()),
                        "Diese Spalte gehört nicht zu einer Zugtabelle. Erwartet sind Zugart, die Zahl der Züge von 6 bis 22 Uhr („Tag“) und in der „Nacht“, ihr Tempo („v_max“) und Paare aus „Fahrzeugkategorie“ und „Anzahl“. Streichen Sie die Spalte, oder nennen Sie sie im Fall unter „ignorieren“ oder „spalten“.");
            }
        }
        return cells.block(row.number(), sheet.origin());
    }
}
