package de.pegelrecht.messung.reader.remark;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects what the reader has to say about one file, in constant memory. */
public final class Remarks {
    public static final String RECALCULATE = "Öffnen Sie die Mappe in Excel und speichern Sie sie.";
    public static final String TIME_IS_FORMULA = "Die Zeit ist eine Formel ohne gespeicherten Wert. " + RECALCULATE;
    public static final String RUNNING_MEAN =
            "Der Pegel ändert sich nur so langsam wie ein laufendes Mittel; er ist nicht der Pegel der Zeile. Exportieren Sie den A-bewerteten Mittelungspegel (LAeq) jedes Intervalls. Ist das Geräusch wirklich so gleichmäßig, zeigen das kürzere Intervalle mit ihrem LAFmax.";
    public static final String DECIMAL_COMMA =
            "Ein Dezimalkomma teilt wohl den Pegel auf zwei Spalten. Exportieren Sie die Datei aus dem Messprogramm neu, mit Dezimalpunkt oder mit Semikolons zwischen den Spalten.";

    private static final int LISTED_ROWS = 5;
    private static final int MAX_QUOTE = 60;

    /** What can be the matter with a row, and what follows from it. */
    public enum Issue {
        INVALID(
                "Pegel fehlt, ist unlesbar oder liegt nicht zwischen " + LevelCell.MIN + " und " + LevelCell.MAX
                        + " dB",
                "Diese Zeit gilt als nicht gemessen."),
        FORMULA("Formel ohne gespeicherten Wert", "Ihr Wert gilt als unbekannt. " + RECALCULATE),
        DISCARDED("Als ungültig oder als Kalibrierung markiert", "Diese Zeit gilt als nicht gemessen."),
        OVERLOAD("Übersteuert", "Die Werte zählen mit; der wahre Pegel kann höher sein."),
        OVERLOAD_WITHOUT_LEVEL("Übersteuert, ohne verwendbaren Pegel", "Der Pegel dieser Zeit ist unbekannt."),
        LOWER_BOUND(
                "Pegel mit einem Zusatz wie > oder *, oder ein Band fehlt",
                "Er zählt als Mindestwert, wie bei einer Übersteuerung."),
        UNDER_RANGE("Unter dem Messbereich", "Die Werte zählen mit; der wahre Pegel kann niedriger sein."),
        PAUSE("Pause", "Diese Zeit zählt nicht mit."),
        EXCLUDED("In der Datei als ausgeschlossen markiert", "Diese Zeit zählt nicht mit."),
        MARKED("Andere Markierung", "Die Werte zählen mit."),
        NO_MAXIMUM(
                "LAFmax fehlt, ist unmöglich oder liegt unter dem LAeq oder dem Minimum",
                "Er gilt dort als unbekannt."),
        NO_SECONDARY_LEVEL("LCeq oder LAFTeq fehlt oder ist unmöglich", "Er gilt dort als unbekannt."),
        TEXT("Text oder Zusammenfassung statt eines Messwerts", "Solche Zeilen zählen nicht mit."),
        DUPLICATE("Wiederholung der Zeile davor", "Sie zählt nur einmal."),
        NO_DURATION("Beginn und Ende sind gleich", "Solche Zeilen zählen nicht mit."),
        GAP("Davor ist eine Lücke", "Diese Zeit gilt als nicht gemessen."),
        SHORTENED("Kürzer als das übliche Intervall", "Solche Zeilen zählen mit ihrer kürzeren Dauer."),
        JITTER(
                "Zeitstempel weicht etwas vom Raster ab oder wiederholt sich",
                "Alle diese Zeilen zählen, lückenlos aneinandergereiht.");

        private final String finding;
        private final String consequence;

        Issue(String finding, String consequence) {
            this.finding = finding;
            this.consequence = consequence;
        }
    }

    private static final class Occurrences {
        private final List<String> rows = new ArrayList<>();
        private long count;
    }

    private final String file;
    private final List<String> remarks = new ArrayList<>();
    private final Map<Issue, Occurrences> occurrences = new EnumMap<>(Issue.class);
    private boolean unusedLevels;

    public Remarks(String file) {
        this.file = file;
    }

    public static String quote(String cell) {
        return German.quote(
                ControlCharacters.remove(cell.length() > MAX_QUOTE ? cell.substring(0, MAX_QUOTE) + "…" : cell));
    }

    public static String duration(long ms) {
        return ms < 1000 ? ms + " ms" : German.duration(Duration.ofMillis(ms));
    }

    /** How a message names a component of {@code Lesehilfe}. */
    public static String option(String key) {
        return "--" + key.replace('_', '-') + " (im Fall: " + key + ")";
    }

    public void add(String text) {
        remarks.add(text);
    }

    public void count(Issue issue, int row) {
        Occurrences soFar = occurrences.computeIfAbsent(issue, key -> new Occurrences());
        if (soFar.count++ < LISTED_ROWS) {
            soFar.rows.add(Integer.toString(row));
        }
    }

    /** The file shows a level that does not count, although it may be true. */
    public void noteUnusedLevel() {
        unusedLevels = true;
    }

    public boolean hasUnusedLevels() {
        return unusedLevels;
    }

    public FallUnlesbar error(int row, String message) {
        return new FallUnlesbar(file, row, message);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(remarks);
        occurrences.forEach((issue, found) -> texts.add(issue.finding + ": Zeile " + String.join(", ", found.rows)
                + (found.count > LISTED_ROWS ? " und weitere, zusammen " + found.count : "") + ". "
                + issue.consequence));
        return List.copyOf(texts);
    }
}
