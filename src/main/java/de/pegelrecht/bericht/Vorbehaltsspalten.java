package de.pegelrecht.bericht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Vorbehalt;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table's columns for Vorbehalte: all of a case in its first row, and beside each row those that concern it. */
final class Vorbehaltsspalten {
    static final int ANZAHL = 2;
    private static final int GENANNT = 12;
    private static final Pattern ZITAT = Pattern.compile("^(?:\\p{L}+ )?„(.*)“(?=$|, )");

    private final Ergebnis ergebnis;
    private final List<Set<String>> betroffene;

    Vorbehaltsspalten(Ergebnis ergebnis) {
        this.ergebnis = ergebnis;
        betroffene = ergebnis.vorbehalte().stream()
                .map(einer ->
                        einer.betrifft().stream().map(Vorbehaltsspalten::name).collect(Collectors.toUnmodifiableSet()))
                .toList();
    }

    List<Ergebnistabelle.Feld> zeile(int nummer) {
        return List.of(
                Ergebnistabelle.text(
                        nummer < ergebnis.pruefungen().size()
                                ? zu(ergebnis.pruefungen().get(nummer))
                                : null),
                Ergebnistabelle.text(nummer == 0 ? alle() : null));
    }

    private String alle() {
        return nummern()
                .mapToObj(i -> {
                    Vorbehalt einer = ergebnis.vorbehalte().get(i);
                    return text(i) + " (" + einer.fundstelle() + ")"
                            + (einer.betrifft().isEmpty()
                                    ? ""
                                    : " Betrifft: " + Benennung.aufzaehlung(einer.betrifft(), GENANNT));
                })
                .collect(Collectors.joining("\n"));
    }

    private String zu(Pruefung zeile) {
        return nummern()
                .filter(i -> betrifft(betroffene.get(i), zeile))
                .mapToObj(this::text)
                .collect(Collectors.joining("\n"));
    }

    /** A Vorbehalt names rows as the rules do, or a place or source, and then concerns its passing rows. */
    private static boolean betrifft(Set<String> namen, Pruefung zeile) {
        String ort = name(Benennung.ort(zeile));
        String stelle = zeile.zeit() == null
                ? ort
                : ort + " " + zeile.zeit().text() + (zeile.selten() ? " (seltenes Ereignis)" : "");
        String groesse = zeile.groesse() == Groesse.BEURTEILUNGSPEGEL
                ? ""
                : ", " + zeile.groesse().text();
        return namen.contains(stelle + groesse)
                || (Benennung.bestanden(zeile.ergebnis())
                        && Stream.concat(
                                        Stream.of(ort),
                                        zeile.teilpegel().stream().map(Teilpegel::quelle))
                                .anyMatch(namen::contains));
    }

    /** Rules write such as "Quelle „Lüfter“", and rows only the name. */
    private static String name(String bezug) {
        return ZITAT.matcher(bezug).replaceFirst("$1");
    }

    private IntStream nummern() {
        return IntStream.range(0, betroffene.size());
    }

    private String text(int nummer) {
        return (nummer + 1) + ". " + ergebnis.vorbehalte().get(nummer).text();
    }
}
