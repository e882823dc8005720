package de.pegelrecht.messung.reader.column;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.layout.MeterFormat;
import de.pegelrecht.messung.reader.remark.Remarks;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of the levels, and refuses one that is not what it is taken for. */
final class LevelColumns {
    private static final Pattern OTHER_WEIGHTING = Pattern.compile(
            "(?i)db ?[(\\-]? ?([cz]|lin)\\b|\\([cz][,)]|\\b[cz]-?(bewert|weight)|(bewertung|weight|weighting)\\W{1,9}([cz]|lin|flat)\\b");
    private static final Pattern ALSO_A = Pattern.compile(
            "(?i)db ?[(\\-]? ?a\\b|\\(a[,)]|\\ba-?(bewert|weight)|(bewertung|weight|weighting)\\W{1,9}a\\b|peak|spitze");
    private static final Pattern NOT_A =
            Pattern.compile("(noise|p\\d)?l[cz](eq|[fsi]|max|min|e|$).*|.*(l[cz]eq|peak|pk|spitze(?!npegellaf)).*");
    private static final Pattern NOT_EQ = Pattern.compile(
            ".*(max|hoechst|spitze|l[a-z]{0,2}min|gleitend|laufend|running|moving|kumul|cumul|\\dk?hz).*|(noise)?min.*|.*l(a?[fs]?|n)\\d\\d?(db)?a?|(lae|le|sel)(dba?)?");
    private static final Pattern NOT_FAST =
            Pattern.compile("(?!.*lafmax).*(la[si]max|eq|slow|impuls|l[a-z]{0,2}min).*|.*\\dk?hz.*");
    private static final Pattern A_SPITZE = Pattern.compile("(pegel|geraeusch)?spitzen?(pegel|wert)?(in)?dba");
    private static final Pattern ANY_LEVEL = Pattern.compile(".*(db|pegel|level|peak|spitze).*|l[acz].{0,5}");
    private static final Pattern UNIT = Pattern.compile("(?i)db\\W*([acz]|lin)?\\W*|[acz]");

    private final LogHeader header;
    private final MeterFormat format;
    private final ColumnCandidates byRole;
    private final Remarks remarks;
    private final LevelPlausibility plausibility;

    /** In an XL2 log, a value without "_dt" runs on from the start of the measurement. */
    private final boolean xl2Log;

    private final StatedWeightings weightings;
    private @Nullable BandColumns bands;
    private boolean fastAssumed;
    private List<LogColumn> unusedMaxima = List.of();

    LevelColumns(LogHeader header, MeterFormat format, ColumnCandidates byRole, Remarks remarks) {
        this.header = header;
        this.format = format;
        this.byRole = byRole;
        this.remarks = remarks;
        plausibility = new LevelPlausibility(header);
        weightings = new StatedWeightings(header, byRole);
        xl2Log = format == MeterFormat.XL2_LOG;
    }

    /** With {@code allLevels}, a maximum that is no sure L_AFmax counts as one. */
    Map<ColumnRole, LogColumn> choose(Lesehilfe hints, boolean allLevels) {
        Map<ColumnRole, LogColumn> chosen = new EnumMap<>(ColumnRole.class);
        List<LogColumn> candidates = candidates();
        if (candidates.isEmpty() && hints.spalteLaeq() == null) {
            bands = BandColumns.find(header, xl2Log, weightings).orElse(null);
        }
        LogColumn mean = bands == null ? mean(hints, candidates) : bands.first();
        chosen.put(ColumnRole.LAEQ, mean);
        Optional<LogColumn> bare =
                hints.spalteLafmax() == null && candidates.size() <= 1 ? bareLafmax() : Optional.empty();
        bare.or(() -> maximum(hints, mean)).ifPresent(column -> chosen.put(ColumnRole.LAFMAX, column));
        bare.flatMap(column -> byRole.only(ColumnRole.TIME_WEIGHTING))
                .ifPresent(column -> chosen.put(ColumnRole.TIME_WEIGHTING, column));
        byRole.choose(
                        "spalte_lceq",
                        hints.spalteLceq(),
                        perRow(ofChannel(mean, byRole.all(xl2Log ? ColumnRole.LCEQ_DT : ColumnRole.LCEQ))))
                .ifPresent(column -> chosen.put(ColumnRole.LCEQ, column));
        // With several channels, nothing tells whose figures these are.
        if (!xl2Log && candidates.size() <= 1) {
            Stream.of(ColumnRole.LAFTEQ, ColumnRole.LAF95, ColumnRole.MINIMUM)
                    .forEach(role -> byRole.only(role).ifPresent(column -> chosen.put(role, column)));
        }
        if (bands != null) {
            remarks.add(bands.text());
        } else {
            plausibility.correct(chosen, remarks);
            if (!mean.isLaeq()) {
                remarks.add("Angenommen ist, dass Spalte " + mean.text()
                        + " den A-bewerteten Mittelungspegel jeder Zeile enthält.");
            }
        }
        if (!chosen.containsKey(ColumnRole.LAFMAX)) {
            findUnusedMaxima(mean);
            unusedMaxima.stream()
                    .filter(column -> allLevels)
                    .findFirst()
                    .ifPresent(column -> chosen.put(ColumnRole.LAFMAX, column));
        } else if (bare.isPresent() && !weightings.areAAndFast()) {
            fastAssumed = true;
            remarks.add("Angenommen ist, dass Spalte " + bare.get().text()
                    + " den LAFmax enthält; die Datei nennt nicht beide Bewertungen. War das Gerät auf „A“ und „Fast“ gestellt, bestätigen Sie die Spalte mit "
                    + Remarks.option("spalte_lafmax") + ".");
        }
        return chosen;
    }

    private LogColumn mean(Lesehilfe hints, List<LogColumn> candidates) {
        if ((candidates.isEmpty() ? plausibility.levelColumns() : candidates)
                .stream().anyMatch(plausibility::isCutAtComma)) {
            throw remarks.error(header.first().number(), Remarks.DECIMAL_COMMA);
        }
        LogColumn mean =
                byRole.choose("spalte_laeq", hints.spalteLaeq(), candidates).orElseThrow(this::withoutMean);
        objection(mean).ifPresent(text -> {
            throw remarks.error(
                    header.headingRow(),
                    text + " Exportieren Sie den A-bewerteten Mittelungspegel (LAeq) jedes Intervalls.");
        });
        return mean;
    }

    /** An A-weighted maximum of a band is a lower bound of the whole one. */
    private void findUnusedMaxima(LogColumn mean) {
        List<LogColumn> maxima = maxima();
        unusedMaxima = ofChannel(
                mean,
                header.columns(column -> !isOtherQuantity(column)
                        && (BandColumns.isBand(column, header)
                                ? Spelling.normalized(
                                                column.heading().matches("(?is).*l[acz].*")
                                                        ? column.heading()
                                                        : column.group())
                                        .contains("lafmax")
                                : maxima.contains(column))));
        if (!unusedMaxima.isEmpty()) {
            remarks.noteUnusedLevel();
        }
        List<LogColumn> louder = plausibility.levelColumns().stream()
                .filter(column -> column.role() == null
                        && !maxima.contains(column)
                        && !BandColumns.isBand(column, header)
                        && ANY_LEVEL.matcher(column.normalizedHeading()).matches()
                        && !xl2Log
                        && plausibility.liesAbove(column, mean))
                .toList();
        if (!louder.isEmpty()) {
            remarks.add("Spalte " + ColumnCandidates.text(louder) + " liegt über dem Mittelungspegel und zählt nicht."
                    + (louder.stream().anyMatch(this::mayBeLafmax)
                            ? " Enthält sie den LAFmax, nennen Sie sie mit " + Remarks.option("spalte_lafmax") + "."
                            : ""));
        }
    }

    List<LogColumn> unusedMaxima() {
        return unusedMaxima;
    }

    boolean fastAssumed() {
        return fastAssumed;
    }

    Optional<BandColumns> bands() {
        return Optional.ofNullable(bands);
    }

    /** The columns that state this level's weighting in each row: the one behind it, or else those behind no level. */
    List<LogColumn> unitColumns(LogColumn mean) {
        List<LogColumn> all = header.columns(column -> column.role() == ColumnRole.WEIGHTING || isUnit(column));
        List<LogColumn> behind = all.stream()
                .filter(column -> column.index() == mean.index() + 1)
                .toList();
        if (!mean.isLaeq()
                && (behind.isEmpty()
                        || plausibility.levelColumns().size() == 1
                        || (all.size() == 2 && all.get(1).index() == mean.index() + 2))) {
            return all;
        }
        return behind.isEmpty() && all.size() == 1 && all.get(0).role() == ColumnRole.WEIGHTING ? all : behind;
    }

    private List<LogColumn> candidates() {
        List<LogColumn> named = byRole.all(xl2Log ? ColumnRole.LAEQ_DT : ColumnRole.LAEQ);
        return perRow(named.isEmpty() && !xl2Log ? unspecific() : named);
    }

    /** Of several means, those that do not run on, and of those the shortest. */
    private List<LogColumn> perRow(List<LogColumn> columns) {
        List<LogColumn> own = columns.size() < 2
                ? columns
                : columns.stream()
                        .filter(column -> !plausibility.isRunningMean(column))
                        .toList();
        Optional<Duration> shortest =
                own.stream().flatMap(column -> column.averagingTime().stream()).min(Comparator.naturalOrder());
        if (own.size() > 1 && shortest.isPresent()) {
            return own.stream()
                    .filter(column -> column.averagingTime().equals(shortest)
                            || (column.averagingTime().isEmpty() && !LevelPlausibility.isNamedRunning(column)))
                    .toList();
        }
        return own.isEmpty() ? columns.stream().limit(1).toList() : own;
    }

    /** "Pegel" or "Leq" will do unless the file names another weighting or has an L_Aeq of some other name; so will a logger's only level. */
    private List<LogColumn> unspecific() {
        if (header.columns().stream()
                .anyMatch(column -> column.normalizedHeading().contains("laeq"))) {
            return List.of();
        }
        boolean otherWeighting = OTHER_WEIGHTING.matcher(header.titleText()).find();
        List<LogColumn> named = byRole.all(ColumnRole.LEVEL).stream()
                .filter(column -> !otherWeighting || column.normalizedHeading().endsWith("a"))
                .toList();
        List<LogColumn> numeric = plausibility.levelColumns();
        if (!named.isEmpty() || numeric.size() != 1) {
            return named;
        }
        LogColumn only = numeric.get(0);
        boolean withUnit = header.columns().stream().anyMatch(this::isUnit)
                || header.cells(only).anyMatch(cell -> Spelling.normalized(cell).contains("db"));
        return withUnit || (only.heading().isEmpty() && !otherWeighting) ? numeric : List.of();
    }

    private boolean isUnit(LogColumn column) {
        return header.cells(column).allMatch(cell -> UNIT.matcher(cell).matches());
    }

    /** Asks for a column only if there is one that could be right. */
    private FallUnlesbar withoutMean() {
        if (xl2Log) {
            return remarks.error(
                    header.headingRow(),
                    "Das Log hat keine Spalte „LAeq_dt“ und kein ganzes Spektrum mit „LZeq_dt“; laufende Werte ersetzen sie nicht. Nehmen Sie das Breitband-Log (_123_Log.txt) mit LAeq oder den Bericht (_Report.txt).");
        }
        List<LogColumn> numeric = plausibility.levelColumns();
        if (!numeric.isEmpty()
                && numeric.stream().allMatch(column -> objection(column).isPresent())) {
            LogColumn likeliest = numeric.stream()
                    .filter(column -> column.heading().toLowerCase(Locale.ROOT).contains("eq"))
                    .findFirst()
                    .orElse(numeric.get(0));
            return remarks.error(
                    header.headingRow(),
                    "Die Datei enthält keinen LAeq. " + objection(likeliest).orElseThrow()
                            + " Exportieren Sie den A-bewerteten Mittelungspegel jedes Intervalls.");
        }
        return byRole.missing("Keine Spalte ist als A-bewerteter Mittelungspegel (LAeq) zu erkennen.", "spalte_laeq");
    }

    /** Why this column cannot be the L_Aeq of its row. */
    private Optional<String> objection(LogColumn column) {
        String normalized = column.normalizedHeading();
        if (isOtherQuantity(column)
                || (column.role() != ColumnRole.LAEQ
                        && NOT_EQ.matcher(normalized).matches())
                || BandColumns.isBand(column, header)) {
            return Optional.of(wrongHeading(column, "LAeq"));
        }
        boolean withoutA = !normalized.contains("laeq")
                && !normalized.endsWith("a")
                && unitColumns(column).isEmpty();
        if (withoutA
                && header.titleText()
                        .lines()
                        .filter(OTHER_WEIGHTING.asPredicate())
                        .anyMatch(ALSO_A.asPredicate().negate())
                && !ALSO_A.matcher(header.titleText().replaceAll("(?i)peak|spitze", ""))
                        .find()) {
            return Optional.of(
                    "Nach dem Kopf der Datei ist Spalte " + column.text() + " C-bewertet (dBC) oder unbewertet.");
        }
        return plausibility.isRunningMean(column)
                ? Optional.of("Spalte " + column.text()
                        + " ist ein laufendes Mittel seit dem Beginn der Messung, nicht der Pegel der Zeile.")
                : Optional.empty();
    }

    /** The only maximum, such as "Lmax", unless the file states other weightings than A and Fast. */
    private Optional<LogColumn> bareLafmax() {
        List<LogColumn> maxima = byRole.first(ColumnRole.LAFMAX, ColumnRole.LAFMAX_DT, ColumnRole.MAXIMUM);
        return maxima.stream()
                .findFirst()
                .filter(column -> maxima.size() == 1
                        && format != MeterFormat.DNMS
                        && column.role() == ColumnRole.MAXIMUM
                        && mayBeLafmax(column)
                        && (weightings.areAAndFast() || weightings.mayBeAAndFast()));
    }

    private Optional<LogColumn> maximum(Lesehilfe hints, LogColumn mean) {
        List<LogColumn> named = byRole.all(xl2Log ? ColumnRole.LAFMAX_DT : ColumnRole.LAFMAX);
        Optional<LogColumn> maximum = byRole.choose(
                "spalte_lafmax",
                hints.spalteLafmax(),
                ofChannel(mean, named.isEmpty() ? byRole.all(ColumnRole.LAFMAX_DT) : named));
        if (maximum.isPresent() && (maximum.get().index() == mean.index() || !mayBeLafmax(maximum.get()))) {
            throw remarks.error(
                    header.headingRow(), wrongHeading(maximum.get(), "LAFmax") + " Nennen Sie eine andere Spalte.");
        }
        if (maximum.isEmpty()) {
            reportUnusedMaxima();
        }
        return maximum;
    }

    private static List<LogColumn> ofChannel(LogColumn mean, List<LogColumn> columns) {
        return columns.stream()
                .filter(column -> mean.channel().isEmpty()
                        || column.channel().isEmpty()
                        || column.channel().equals(mean.channel()))
                .toList();
    }

    private List<LogColumn> maxima() {
        return header.columns(column -> column.role() == ColumnRole.MAXIMUM
                || A_SPITZE.matcher(column.normalizedHeading()).matches()
                || column.normalizedHeading()
                        .matches(".*(la[fsi]?ma?x|maxlaf|fastmax|maxfast|hoechst(wert|pegel|er)).*|l?max.*"));
    }

    private void reportUnusedMaxima() {
        List<LogColumn> maxima = maxima();
        boolean nameable = format != MeterFormat.DNMS
                && maxima.stream().anyMatch(column -> column.role() != ColumnRole.LAFMAX && mayBeLafmax(column));
        if (!maxima.isEmpty()) {
            remarks.add("Spalte " + ColumnCandidates.text(maxima)
                    + " gilt nicht als LAFmax, weil sie nicht sicher der höchste Pegel der Zeile mit der Zeitbewertung „Fast“ an diesem Mikrofon ist."
                    + (nameable ? " Ist sie es, nennen Sie sie mit " + Remarks.option("spalte_lafmax") + "." : ""));
        }
    }

    private boolean mayBeLafmax(LogColumn column) {
        return !isOtherQuantity(column)
                && !NOT_FAST.matcher(column.normalizedHeading()).matches();
    }

    private boolean isOtherQuantity(LogColumn column) {
        String normalized = Spelling.normalized(column.name());
        return (NOT_A.matcher(normalized).matches()
                        && !A_SPITZE.matcher(column.normalizedHeading()).matches())
                || OTHER_WEIGHTING.matcher(column.heading()).find()
                || (column.role() == null && column.weighting().matches("[cz]"))
                || column.role() == ColumnRole.LCEQ
                || (xl2Log && !normalized.endsWith("dt"));
    }

    private static String wrongHeading(LogColumn column, String quantity) {
        return "Spalte " + column.text() + " enthält nach ihrer Überschrift nicht den " + quantity
                + " der Zeile, sondern einen anders bewerteten, laufenden oder Spitzenwert.";
    }
}
