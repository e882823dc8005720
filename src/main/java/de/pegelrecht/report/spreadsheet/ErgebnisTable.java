package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.report.Wording;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as a table with a row per Prüfung. A case without one, or without a result, still gets its row. */
public final class ErgebnisTable {
    /** A heading, and a width in characters. */
    record Column(String title, int width) {}

    /** A cell. An unknown figure is an empty text. */
    public sealed interface Cell {}

    record Text(String text) implements Cell {}

    record Numeric(BigDecimal number) implements Cell {}

    record Day(LocalDate day) implements Cell {}

    /** A workbook has a sheet for them; a text file has only this cell. */
    record Drafts(Text file, Text aktenzeichen, List<Textentwurf> all) implements Cell {}

    static final List<Column> COLUMNS = List.of(
            new Column("Datei", 28),
            new Column("Aktenzeichen", 15),
            new Column("Regelwerk", 16),
            new Column("Stichtag", 12),
            new Column("Gesamtergebnis", 17),
            new Column("Ort oder Vorgang", 20),
            new Column("Prüfung", 20),
            new Column("Pegel in dB(A)", 11),
            new Column("gewertet in dB(A)", 12),
            new Column("mit Vorbelastung in dB(A)", 16),
            new Column("Richtwert in dB(A)", 12),
            new Column("Ergebnis", 16),
            new Column("Fundstelle", 32),
            new Column("Begründung", 80),
            new Column("Zeitraum", 28),
            new Column("Fehlende Angaben im Fall", 70),
            new Column("Auflagen im Fall", 70),
            new Column("Regeln", 14),
            new Column("Reserve in dB", 12),
            new Column("nötige Minderung in dB", 14),
            new Column("Nächste Schritte", 100),
            new Column("angegeben in dB(A)", 14),
            new Column("Abgleich mit der Angabe", 60),
            new Column("Entwürfe im Fall", 50),
            new Column("Warnungen im Fall", 60),
            new Column("Vorbehalte zu dieser Prüfung", 100),
            new Column("Vorbehalte im Fall", 100));

    private static final Cell EMPTY = new Text("");
    private static final Cell NO_RESULT = new Text("kein Ergebnis");

    private ErgebnisTable() {}

    public static List<List<Cell>> of(Ergebnis ergebnis, String regelwerk) {
        List<Cell> before = List.of(
                text(ergebnis.datei()),
                text(ergebnis.aktenzeichen()),
                text(regelwerk),
                new Day(ergebnis.stichtag()),
                text(ergebnis.ergebnis().text() + Wording.vorbehaltSuffix(ergebnis)));
        Cell rules = text(ergebnis.eigeneRegeln() ? "geändert" : "mitgeliefert");
        List<List<Cell>> rows = new ArrayList<>();
        NextStepColumns nextSteps = new NextStepColumns(ergebnis);
        VorbehaltColumns vorbehalte = new VorbehaltColumns(ergebnis);
        for (List<Cell> middle : ergebnis.pruefungen().isEmpty()
                ? List.of(withoutPruefung(
                        text(ergebnis.ergebnis().text()), ergebnis.fundstelle(), ergebnis.begruendung()))
                : ergebnis.pruefungen().stream().map(ErgebnisTable::pruefung).toList()) {
            // In the first row only: a large case has thousands of both.
            List<Cell> after = rows.isEmpty()
                    ? List.of(
                            list(ergebnis.fehlendeAngaben().stream().map(FehlendeAngabe::frage)),
                            list(ergebnis.auflagen().stream().map(ErgebnisTable::auflage)),
                            rules)
                    : List.of(EMPTY, EMPTY, rules);
            rows.add(Stream.of(before, middle, after, nextSteps.row(rows.size()), vorbehalte.row(rows.size()))
                    .flatMap(List::stream)
                    .toList());
        }
        return rows;
    }

    public static List<List<Cell>> failure(String file, List<Fehler> errors) {
        return List.of(Stream.<List<Cell>>of(
                        List.of(text(file), EMPTY, EMPTY, EMPTY, NO_RESULT),
                        withoutPruefung(NO_RESULT, null, new FallUnlesbar(file, errors).getMessage()),
                        List.of(EMPTY, EMPTY, EMPTY),
                        Collections.nCopies(NextStepColumns.COUNT + VorbehaltColumns.COUNT, EMPTY))
                .flatMap(List::stream)
                .toList());
    }

    private static List<Cell> pruefung(Pruefung pruefung) {
        return List.of(
                text(Wording.ort(pruefung)),
                text(Wording.subject(pruefung)),
                number(pruefung.pegel()),
                number(pruefung.vergleichspegel()),
                number(pruefung.vergleichspegelGesamt()),
                number(pruefung.richtwert()),
                text(pruefung.ergebnis().text()),
                text(pruefung.fundstelle()),
                text(pruefung.begruendung()),
                text(pruefung.zeitraum()));
    }

    private static List<Cell> withoutPruefung(Cell urteil, @Nullable String fundstelle, @Nullable String begruendung) {
        return List.of(EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, EMPTY, urteil, text(fundstelle), text(begruendung), EMPTY);
    }

    private static String auflage(Vermerk auflage) {
        return auflage.text()
                + (auflage.betrifft().isEmpty() ? "" : " Betrifft: " + String.join(", ", auflage.betrifft()));
    }

    private static Cell list(Stream<String> sentences) {
        return text(sentences.collect(Collectors.joining("\n")));
    }

    static Text text(@Nullable String text) {
        int maxLength = 32_000;
        return text == null
                ? new Text("")
                : new Text(
                        text.length() <= maxLength
                                ? text
                                : text.substring(0, maxLength) + " … (gekürzt, weil Excel nicht mehr fasst)");
    }

    static Cell number(@Nullable BigDecimal number) {
        return number == null ? EMPTY : new Numeric(number);
    }
}
