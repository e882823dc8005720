package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.engine.RuleSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules behind a changed row. A rule that says the same in both derivations is no cause, even if it was
 * edited; nor is an unedited one that only passes a changed value on.
 */
record Ursachen(Lauf vorher, Lauf nachher, Regelaenderungen aenderungen) {
    private static final Pattern DATUM = Pattern.compile("\\b\\d{1,2}\\.\\d{1,2}\\.\\d{4}\\b");
    private static final Pattern TABELLE = Pattern.compile("(?<![\\w$.])zeile\\s*\\(");
    private static final String URSACHE = "Ursache: ";
    private static final String VERMUTET = "Mögliche Ursache: ";

    /**
     * One step of a derivation.
     *
     * @param aussage what of it bears on the row: of a table's line only the value for the row's time
     * @param daten the text in which to look for the days on which it depends
     */
    private record Schritt(RuleSource regel, String aussage, String daten) {
        boolean gleicht(Schritt anderer) {
            return regel.id().equals(anderer.regel.id()) && aussage.equals(anderer.aussage);
        }
    }

    /** Either row may be missing; without both, it is about the case as a whole. */
    List<String> fuer(Optional<Pruefung> alt, Optional<Pruefung> neu) {
        List<Schritt> alte = alt.map(zeile -> schritte(vorher, zeile)).orElse(List.of());
        List<Schritt> neue = neu.map(zeile -> schritte(nachher, zeile)).orElse(List.of());
        List<Schritt> abweichend =
                Stream.concat(ohne(neue, alte), ohne(alte, neue)).toList();
        return aenderungen.anzahl() > 0 ? geaenderteRegeln(abweichend) : datierteRegeln(abweichend);
    }

    private List<String> geaenderteRegeln(List<Schritt> abweichend) {
        List<String> sichere = nennungen(abweichend.stream().map(Schritt::regel));
        // Some rules, such as a table of precedence, act without leaving a step in any derivation.
        List<String> stille = nennungen(gefeuert().filter(regel -> !vorher.zeigt(regel) && !nachher.zeigt(regel)));
        List<String> weitere = sichere.isEmpty() && stille.isEmpty() ? nennungen(gefeuert()) : stille;
        boolean eindeutig = sichere.isEmpty() && nennungen(gefeuert()).size() == 1;
        return Stream.concat(
                        sichere.stream().map(URSACHE::concat),
                        weitere.stream().map((eindeutig ? URSACHE : VERMUTET)::concat))
                .toList();
    }

    /** Those that name a day between the two runs; failing that, the first that works with the day itself. */
    private List<String> datierteRegeln(List<Schritt> abweichend) {
        List<RuleSource> einseitig = gefeuert()
                .filter(regel -> vorher.feuerte(regel) != nachher.feuerte(regel))
                .toList();
        Stream<RuleSource> fallentscheidung = einseitig.stream()
                .filter(regel -> regel.fundstelle().equals(vorher.ergebnis().fundstelle())
                        || regel.fundstelle().equals(nachher.ergebnis().fundstelle()))
                .filter(regel -> liestStichtag(regel) || dazwischen(regel.text()));
        return Stream.of(
                        nenne(
                                URSACHE,
                                abweichend.stream()
                                        .filter(schritt -> dazwischen(schritt.daten()))
                                        .map(Schritt::regel)),
                        nenne(URSACHE, fallentscheidung),
                        nenne(VERMUTET, einseitig.stream().filter(regel -> dazwischen(regel.text()))),
                        nenne(
                                VERMUTET,
                                abweichend.stream()
                                        .map(Schritt::regel)
                                        .filter(Ursachen::liestStichtag)
                                        .limit(1)),
                        nenne(VERMUTET, einseitig.stream().filter(Ursachen::liestStichtag)))
                .filter(regeln -> !regeln.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean liestStichtag(RuleSource regel) {
        return regel.text().contains("stichtag");
    }

    private boolean dazwischen(String text) {
        LocalDate einer = vorher.ergebnis().stichtag();
        LocalDate anderer = nachher.ergebnis().stichtag();
        return DATUM.matcher(text)
                .results()
                .flatMap(fund -> CaseFile.date(fund.group()).stream())
                .anyMatch(tag -> Integer.signum(tag.compareTo(einer)) != Integer.signum(tag.compareTo(anderer)));
    }

    private Stream<RuleSource> gefeuert() {
        return Stream.concat(nachher.gefeuert().stream(), vorher.gefeuert().stream());
    }

    private List<String> nennungen(Stream<RuleSource> regeln) {
        return regeln.flatMap(regel -> aenderungen.nennung(regel).stream())
                .distinct()
                .toList();
    }

    private List<String> nenne(String art, Stream<RuleSource> regeln) {
        return regeln.map(regel -> art + Lauf.nenne(regel, nachher.regeln()))
                .distinct()
                .toList();
    }

    private static Stream<Schritt> ohne(List<Schritt> eigene, List<Schritt> andere) {
        return eigene.stream().filter(schritt -> andere.stream().noneMatch(schritt::gleicht));
    }

    private static List<Schritt> schritte(Lauf lauf, Pruefung zeile) {
        return zeile.herleitung().stream()
                .flatMap(schritt ->
                        lauf.regel(schritt).stream().map(regel -> schritt(regel, schritt.text(), zeile.zeit())))
                .toList();
    }

    private static Schritt schritt(RuleSource regel, String text, @Nullable Zeit zeit) {
        if (zeit == null || !TABELLE.matcher(regel.text()).find()) {
            return new Schritt(regel, text, regel.text());
        }
        Matcher wert = Pattern.compile("[:,] (" + Pattern.quote(zeit.text()) + " \\S+) dB")
                .matcher(text);
        return new Schritt(regel, wert.find() ? wert.group(1) : text, text);
    }
}
