package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.Wording;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as a table with a row per Prüfung. A case without one, or without a result, still gets its row. */
public final class ErgebnisTable {
    /** A heading, a width in characters, and how a row of type {@code T} fills it. */
    record Column<T>(String title, int width, Function<T, Cell> cell) {}

    /** A cell. An unknown figure is an empty text. */
    public sealed interface Cell {}

    record Text(String text) implements Cell {}

    record Numeric(BigDecimal number) implements Cell {}

    record Day(LocalDate day) implements Cell {}

    /** A workbook has a sheet for them; a text file has only this cell. */
    record Drafts(Text file, Text aktenzeichen, List<Textentwurf> all) implements Cell {}

    /** What the columns read. Without a Prüfung, the case's own verdict and reason stand in for it. */
    record Row(
            Ergebnis ergebnis,
            String regelwerk,
            VorbehaltCells vorbehalte,
            boolean first,
            Optional<Pruefung> pruefung,
            Optional<Gegenueberstellung> stated) {
        Cell either(Function<Pruefung, String> ofPruefung, @Nullable String ofCase) {
            return text(pruefung.map(ofPruefung).orElse(ofCase));
        }

        Optional<Minderung> minderung() {
            return pruefung.map(Pruefung::minderung);
        }
    }

    private record Key(@Nullable String ort, @Nullable Zeit zeit, Groesse groesse, boolean selten) {}

    private static final int MAX_LENGTH = 32_000;
    private static final Text EMPTY = new Text("");

    static final List<Column<Row>> COLUMNS = List.of(
            ofCase("Datei", 28, Ergebnis::datei),
            ofCase("Aktenzeichen", 15, Ergebnis::aktenzeichen),
            new Column<>("Regelwerk", 16, row -> text(row.regelwerk)),
            new Column<>("Stichtag", 12, row -> new Day(row.ergebnis.stichtag())),
            ofCase("Gesamtergebnis", 17, ergebnis -> ergebnis.ergebnis().text() + Wording.vorbehaltSuffix(ergebnis)),
            ofPruefung("Ort oder Vorgang", 20, Wording::ort),
            ofPruefung("Prüfung", 20, row -> ShownRow.of(row).subject()),
            figure("Pegel in dB(A)", 11, row -> ShownRow.of(row).pegel()),
            figure("gewertet in dB(A)", 12, row -> ShownRow.of(row).vergleichspegel()),
            figure("mit Vorbelastung in dB(A)", 16, Pruefung::vergleichspegelGesamt),
            figure("Richtwert in dB(A)", 12, row -> ShownRow.of(row).richtwert()),
            new Column<>("Ergebnis", 16, ErgebnisTable::urteil),
            new Column<>("Fundstelle", 32, row -> row.either(Pruefung::fundstelle, row.ergebnis.fundstelle())),
            new Column<>("Begründung", 80, row -> row.either(ErgebnisTable::begruendung, row.ergebnis.begruendung())),
            ofPruefung("Zeitraum", 28, Pruefung::zeitraum),
            oncePerCase("Fehlende Angaben im Fall", 70, Ergebnis::fehlendeAngaben, FehlendeAngabe::frage),
            oncePerCase("Auflagen im Fall", 70, Ergebnis::auflagen, ErgebnisTable::auflage),
            ofCase("Regeln", 14, ergebnis -> ergebnis.eigeneRegeln() ? "geändert" : "mitgeliefert"),
            figure("Reserve in dB", 12, Pruefung::reserve),
            new Column<>(
                    "nötige Minderung in dB", 14, row -> number(row.minderung().map(Minderung::bedarf))),
            new Column<>("Nächste Schritte", 100, row -> text(row.minderung().map(ErgebnisTable::nextSteps))),
            new Column<>("angegeben in dB(A)", 14, row -> number(row.stated.map(Gegenueberstellung::angegeben))),
            new Column<>("Abgleich mit der Angabe", 60, row -> text(row.stated.map(Gegenueberstellung::text))),
            new Column<>("Entwürfe im Fall", 50, row -> row.first ? drafts(row.ergebnis) : EMPTY),
            oncePerCase("Warnungen im Fall", 60, ergebnis -> Wording.warnings(ergebnis, false), text -> text),
            new Column<>("Vorbehalte zu dieser Prüfung", 100, row -> text(row.pruefung.map(row.vorbehalte::forRow))),
            new Column<>("Vorbehalte im Fall", 100, row -> row.first ? text(row.vorbehalte.forCase()) : EMPTY));

    private ErgebnisTable() {}

    public static List<List<Cell>> of(Ergebnis ergebnis, String regelwerk) {
        VorbehaltCells vorbehalte = new VorbehaltCells(ergebnis.vorbehalte());
        Map<Key, Gegenueberstellung> stated = new HashMap<>();
        for (Gegenueberstellung each : ergebnis.gegenueberstellungen()) {
            stated.put(new Key(each.immissionsort(), each.zeit(), each.groesse(), each.selten()), each);
        }
        List<List<Cell>> rows = new ArrayList<>();
        List<Pruefung> pruefungen = ergebnis.pruefungen();
        for (int i = 0; i < Math.max(1, pruefungen.size()); i++) {
            Optional<Pruefung> pruefung = pruefungen.isEmpty() ? Optional.empty() : Optional.of(pruefungen.get(i));
            Optional<Key> key =
                    pruefung.map(each -> new Key(each.immissionsort(), each.zeit(), each.groesse(), each.selten()));
            rows.add(cells(COLUMNS, new Row(ergebnis, regelwerk, vorbehalte, i == 0, pruefung, key.map(stated::get))));
        }
        return rows;
    }

    public static List<List<Cell>> failure(String file, List<Fehler> errors) {
        return List.of(COLUMNS.stream()
                .<Cell>map(column -> switch (column.title()) {
                    case "Datei" -> text(file);
                    case "Gesamtergebnis", "Ergebnis" -> text("kein Ergebnis");
                    case "Begründung" -> text(new FallUnlesbar(file, errors).getMessage());
                    default -> EMPTY;
                })
                .toList());
    }

    private static String begruendung(Pruefung row) {
        return row.begruendung()
                + Wording.bauphasen(row).map(text -> " " + text).orElse("")
                + Wording.fassadenpunkt(row).map(text -> " " + text).orElse("");
    }

    static <T> List<Cell> cells(List<Column<T>> columns, T row) {
        return columns.stream().map(column -> column.cell().apply(row)).toList();
    }

    static Text text(@Nullable String text) {
        if (text != null && text.length() > MAX_LENGTH) {
            return new Text(text.substring(0, MAX_LENGTH) + " … (gekürzt, weil Excel nicht mehr fasst)");
        }
        return text == null ? EMPTY : new Text(text);
    }

    private static Text text(Optional<String> text) {
        return text(text.orElse(null));
    }

    private static Cell number(Optional<BigDecimal> number) {
        return number.<Cell>map(Numeric::new).orElse(EMPTY);
    }

    private static Column<Row> ofCase(String title, int width, Function<Ergebnis, String> value) {
        return new Column<>(title, width, row -> text(value.apply(row.ergebnis)));
    }

    /** A line per item, in the case's first row only: a large case has thousands of both. */
    private static <T> Column<Row> oncePerCase(
            String title, int width, Function<Ergebnis, List<T>> items, Function<T, String> line) {
        Function<Ergebnis, String> lines =
                items.andThen(all -> all.stream().map(line).collect(Collectors.joining("\n")));
        return new Column<>(title, width, row -> row.first ? text(lines.apply(row.ergebnis)) : EMPTY);
    }

    private static Column<Row> ofPruefung(String title, int width, Function<Pruefung, String> value) {
        return new Column<>(title, width, row -> text(row.pruefung.map(value)));
    }

    private static Column<Row> figure(String title, int width, Function<Pruefung, BigDecimal> value) {
        return new Column<>(title, width, row -> number(row.pruefung.map(value)));
    }

    private static Cell urteil(Row row) {
        Urteil urteil = row.pruefung.map(Pruefung::ergebnis).orElse(row.ergebnis.ergebnis());
        return text(urteil.text());
    }

    private static String auflage(Vermerk auflage) {
        return auflage.text()
                + (auflage.betrifft().isEmpty() ? "" : " Betrifft: " + String.join(", ", auflage.betrifft()));
    }

    private static String nextSteps(Minderung minderung) {
        StringBuilder text = new StringBuilder(minderung.text());
        minderung.vorschlaege().forEach(vorschlag -> text.append("\nMöglich: ").append(vorschlag.text()));
        return text.toString();
    }

    private static Cell drafts(Ergebnis ergebnis) {
        List<Textentwurf> all = ergebnis.entwuerfe();
        return all.isEmpty() ? EMPTY : new Drafts(text(ergebnis.datei()), text(ergebnis.aktenzeichen()), all);
    }
}
