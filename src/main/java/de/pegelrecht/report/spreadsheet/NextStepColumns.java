package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.report.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table's columns for what to do next. */
final class NextStepColumns {
    static final int COUNT = 7;

    private record Key(@Nullable String ort, @Nullable Zeit zeit, Groesse groesse, boolean selten) {}

    private final Ergebnis ergebnis;
    private final Map<Key, Gegenueberstellung> angaben = new HashMap<>();

    NextStepColumns(Ergebnis ergebnis) {
        this.ergebnis = ergebnis;
        ergebnis.gegenueberstellungen()
                .forEach(each ->
                        angaben.put(new Key(each.immissionsort(), each.zeit(), each.groesse(), each.selten()), each));
    }

    /** Drafts and warnings concern the whole case and stand in its first row. */
    List<ErgebnisTable.Cell> row(int index) {
        Optional<Pruefung> pruefung = index < ergebnis.pruefungen().size()
                ? Optional.of(ergebnis.pruefungen().get(index))
                : Optional.empty();
        Optional<Minderung> minderung = pruefung.map(Pruefung::minderung);
        Optional<Gegenueberstellung> angabe = pruefung.map(
                each -> angaben.get(new Key(each.immissionsort(), each.zeit(), each.groesse(), each.selten())));
        return List.of(
                ErgebnisTable.number(pruefung.map(Pruefung::reserve).orElse(null)),
                ErgebnisTable.number(minderung.map(Minderung::bedarf).orElse(null)),
                ErgebnisTable.text(minderung.map(NextStepColumns::text).orElse(null)),
                ErgebnisTable.number(angabe.map(Gegenueberstellung::angegeben).orElse(null)),
                ErgebnisTable.text(angabe.map(Gegenueberstellung::text).orElse(null)),
                index > 0 || ergebnis.entwuerfe().isEmpty()
                        ? ErgebnisTable.text(null)
                        : new ErgebnisTable.Drafts(
                                ErgebnisTable.text(ergebnis.datei()),
                                ErgebnisTable.text(ergebnis.aktenzeichen()),
                                ergebnis.entwuerfe()),
                ErgebnisTable.text(index > 0 ? null : String.join("\n", Wording.warnings(ergebnis, false))));
    }

    static ErgebnisTable.Text asText(ErgebnisTable.Drafts drafts) {
        return ErgebnisTable.text(
                drafts.all().stream().map(NextStepColumns::text).collect(Collectors.joining("\n\n")));
    }

    private static String text(Minderung minderung) {
        StringBuilder text = new StringBuilder(minderung.text());
        minderung.vorschlaege().forEach(vorschlag -> text.append("\nMöglich: ").append(vorschlag.text()));
        return text.toString();
    }

    private static String text(Textentwurf draft) {
        StringBuilder text = new StringBuilder(draft.titel()).append('\n').append(draft.einleitung());
        for (int i = 0; i < draft.punkte().size(); i++) {
            text.append('\n').append(i + 1).append(". ").append(draft.punkte().get(i));
        }
        return text.toString();
    }
}
