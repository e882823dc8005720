package de.pegelrecht.regelpflege.lint;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Geltung;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleFile.Outline;
import de.pegelrecht.regelwerk.engine.RuleFile.Span;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the days on which a dated table has two values for an area, or has lost the one it had. Rules with the same
 * clause and the same conditions make one table.
 */
final class Tabellen {
    static final Pattern ZEILE = Pattern.compile("(?<![\\w$.])zeile\\s*\\(([^)]*)\\)");

    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern GRENZE = Pattern.compile("\\.\\s*(ab|bis)\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern ZEIT = Pattern.compile("\\.\\s*(tags|morgens|mittags|abends|nachts)\\s*\\(");

    /** In a comment beside a row, says that the law leaves its areas without a value after its last day. */
    private static final String ENTFAELLT = "entfällt";

    private record Zeile(
            String datei, int nummer, Set<Gebiet> gebiete, Geltung geltung, Set<String> zeiten, boolean entfaellt) {
        RuleError fehler(String hinweis) {
            return new RuleError(datei, nummer, hinweis);
        }
    }

    private record Befund(Zeile zeile, String davor, String danach) {}

    private Tabellen() {}

    static List<RuleError> pruefe(List<RuleFile> dateien) {
        Map<String, List<Zeile>> tabellen = new LinkedHashMap<>();
        Set<String> unlesbar = new HashSet<>();
        for (RuleFile datei : dateien) {
            for (Outline regel : datei.rules()) {
                Matcher fundstelle = FUNDSTELLE.matcher(datei.text()).region(regel.rule(), regel.when());
                String name = (fundstelle.find() ? fundstelle.group(1) : "")
                        + datei.text().substring(regel.when(), regel.then()).replaceAll("\\s", "");
                for (Span anweisung : datei.statements(regel)) {
                    datei.find(ZEILE, anweisung.from(), anweisung.to())
                            .ifPresent(fund -> lies(datei, anweisung, fund.group(1))
                                    .ifPresentOrElse(
                                            tabellen.computeIfAbsent(name, neu -> new ArrayList<>())::add,
                                            () -> unlesbar.add(name)));
                }
            }
        }
        // A mistyped area or date is reported as such, and not as the gap that it leaves.
        tabellen.keySet().removeAll(unlesbar);
        return tabellen.values().stream().flatMap(Tabellen::pruefeTabelle).toList();
    }

    private static Optional<Zeile> lies(RuleFile datei, Span anweisung, String namen) {
        String text = datei.text().substring(anweisung.from(), anweisung.to());
        Set<Gebiet> gebiete = namen.isBlank() ? EnumSet.allOf(Gebiet.class) : EnumSet.noneOf(Gebiet.class);
        Geltung geltung = Geltung.IMMER;
        try {
            Pattern.compile("(\\w+)\\s*(?:,|$)")
                    .matcher(namen)
                    .results()
                    .forEach(name -> gebiete.add(Gebiet.valueOf(name.group(1))));
            for (Matcher grenze = GRENZE.matcher(text); grenze.find(); ) {
                geltung = grenze.group(1).equals("ab") ? geltung.ab(grenze.group(2)) : geltung.bis(grenze.group(2));
            }
        } catch (IllegalArgumentException | RegelnFehlerhaft e) {
            return Optional.empty();
        }
        Set<String> zeiten =
                ZEIT.matcher(text).results().map(fund -> fund.group(1)).collect(Collectors.toSet());
        boolean entfaellt = datei.content()
                .substring(anweisung.to())
                .lines()
                .findFirst()
                .orElse("")
                .contains(ENTFAELLT);
        return Optional.of(new Zeile(datei.file(), datei.line(anweisung.from()), gebiete, geltung, zeiten, entfaellt));
    }

    private static Stream<RuleError> pruefeTabelle(List<Zeile> zeilen) {
        List<RuleError> fehler = new ArrayList<>();
        for (Zeile zeile : zeilen) {
            if (zeile.geltung().bis().isBefore(zeile.geltung().von())) {
                return Stream.of(
                        zeile.fehler("Diese Tabellenzeile endet, bevor sie beginnt. Prüfen Sie .ab und .bis."));
            }
            zeilen.stream()
                    .flatMap(andere -> andere.zeiten().stream())
                    .filter(zeit -> !zeile.zeiten().contains(zeit))
                    .sorted()
                    .findFirst()
                    .ifPresent(zeit -> fehler.add(zeile.fehler(
                            "Dieser Tabellenzeile fehlt ." + zeit + "(…), das andere Zeilen der Tabelle haben.")));
        }
        Map<Befund, List<String>> befunde = new LinkedHashMap<>();
        for (Gebiet gebiet : Gebiet.values()) {
            List<Zeile> folge = zeilen.stream()
                    .filter(zeile -> zeile.gebiete().contains(gebiet))
                    .sorted(Comparator.comparing(zeile -> zeile.geltung().von()))
                    .toList();
            verlauf(folge)
                    .forEach(befund -> befunde.computeIfAbsent(befund, neu -> new ArrayList<>())
                            .add(gebiet.name()));
        }
        befunde.forEach((befund, gebiete) -> fehler.add(befund.zeile()
                .fehler(befund.davor()
                        + (gebiete.size() == Gebiet.values().length ? "alle Gebiete" : German.list(gebiete))
                        + befund.danach())));
        return fehler.stream();
    }

    /** Walks the rows of one area in the order of their first days. */
    private static List<Befund> verlauf(List<Zeile> folge) {
        if (folge.isEmpty()) {
            return List.of();
        }
        List<Befund> befunde = new ArrayList<>();
        Zeile laengste = folge.get(0);
        for (Zeile zeile : folge.subList(1, folge.size())) {
            LocalDate ende = laengste.geltung().bis();
            LocalDate beginn = zeile.geltung().von();
            if (!beginn.isAfter(ende)) {
                befunde.add(ueberschneidung(laengste, zeile));
            } else if (beginn.isAfter(ende.plusDays(1)) && !laengste.entfaellt()) {
                befunde.add(new Befund(
                        zeile,
                        "Lücke in der Tabelle: Für ",
                        " gilt vom " + German.date(ende.plusDays(1)) + " bis zum "
                                + German.date(beginn.minusDays(1))
                                + " kein Wert. Die neue Zeile muss am Tag nach dem .bis der alten (Zeile "
                                + laengste.nummer() + ") beginnen."));
            }
            laengste = zeile.geltung().bis().isAfter(ende) ? zeile : laengste;
        }
        if (!laengste.geltung().bis().equals(LocalDate.MAX) && !laengste.entfaellt()) {
            befunde.add(new Befund(
                    laengste,
                    "Lücke in der Tabelle: Für ",
                    " gilt ab dem " + German.date(laengste.geltung().bis().plusDays(1)) + " kein Wert mehr. Ergänzen"
                            + " Sie eine Zeile mit .ab(…), oder schreiben Sie „// " + ENTFAELLT
                            + "“ hinter diese, wenn das gewollt ist."));
        }
        return befunde;
    }

    private static Befund ueberschneidung(Zeile alte, Zeile neue) {
        LocalDate beginn = neue.geltung().von();
        String andere =
                alte.datei().equals(neue.datei()) ? "Zeile " + alte.nummer() : alte.datei() + ":" + alte.nummer();
        boolean zugleich = beginn.equals(alte.geltung().von());
        return new Befund(
                neue,
                "Überschneidung in der Tabelle: Für ",
                (beginn.equals(LocalDate.MIN) ? " gilt" : " gilt am " + German.date(beginn)) + " auch " + andere
                        + ". "
                        + (zugleich
                                ? "Nennen Sie ein Gebiet nur einmal, oder grenzen Sie die Zeilen mit .bis und .ab ab."
                                : "Beenden Sie jene mit .bis(\"" + German.date(beginn.minusDays(1)) + "\")."));
    }
}
