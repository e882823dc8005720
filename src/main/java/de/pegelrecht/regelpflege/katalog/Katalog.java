package de.pegelrecht.regelpflege.katalog;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.Szenario;
import de.pegelrecht.regelpflege.Szenarioergebnis;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The rules as a reader looks them up: by regulation, then by file.
 *
 * @param vermerk says how the folder differs from what is shipped; empty if it does not
 * @param belegt whether the scenarios have run; until then no rule lists any
 */
public record Katalog(List<Teil> teile, String vermerk, boolean belegt) {
    private static final Pattern KOPF = Pattern.compile("(?m)(?:^[ \\t]*//.*\\n)+|^[ \\t]*rule\\b");
    private static final Pattern TITEL = Pattern.compile("(?m)^\\s*Funktionalität:[ \\t]*(\\S.*)");
    private static final Pattern ZAHL = Pattern.compile("\\d+");

    /** The rules of one regulation. */
    public record Teil(String name, List<Abschnitt> abschnitte) {}

    /** One file; {@code wortlaut} is the comment at its head. */
    public record Abschnitt(String datei, String titel, String wortlaut, List<Eintrag> eintraege) {}

    /** One rule; {@code wortlaut} is its own comment, and the scenarios of its own feature file come first. */
    public record Eintrag(RuleSource regel, String wortlaut, String geltung, List<Szenario> szenarien) {}

    public static Katalog von(Arbeitsordner ordner) {
        SortedMap<String, List<RuleSource>> dateien = new TreeMap<>(Comparator.comparing(Katalog::rang));
        ordner.regeln()
                .texts()
                .rules()
                .forEach(regel -> dateien.computeIfAbsent(regel.file(), datei -> new ArrayList<>())
                        .add(regel));
        if (dateien.isEmpty()) {
            throw new RegelnFehlerhaft(
                    "In diesem Ordner liegt keine Regel. Geben Sie eine Kopie des Ordners „rules“ an.");
        }
        Map<String, List<Abschnitt>> teile = new LinkedHashMap<>();
        Regelwerke.alle().forEach(regelwerk -> teile.put(regelwerk.namen().get(1), new ArrayList<>()));
        dateien.forEach((datei, regeln) -> teile.computeIfAbsent(regelwerk(datei), name -> new ArrayList<>())
                .add(abschnitt(ordner, datei, regeln)));
        return new Katalog(
                teile.entrySet().stream()
                        .filter(teil -> !teil.getValue().isEmpty())
                        .map(teil -> new Teil(teil.getKey(), List.copyOf(teil.getValue())))
                        .toList(),
                ordner.vermerk(),
                false);
    }

    /** The name of the regulation to which a file below rules/ belongs. */
    private static String regelwerk(String datei) {
        String ordner = datei.substring(0, datei.indexOf('/'));
        return Regelwerke.alle().stream()
                .filter(regelwerk -> !ordner.equals(Regelwerk.ALLGEMEIN)
                        && regelwerk.regelordner().contains(ordner))
                .map(regelwerk -> regelwerk.namen().get(1))
                .findFirst()
                .orElse("Für alle Regelwerke");
    }

    /** Orders files as the law does: 2 before 10, annexes after the clauses, and the order of precedence last. */
    private static String rang(String datei) {
        String name = datei.substring(datei.lastIndexOf('/') + 1);
        int gruppe = name.startsWith("rangfolge")
                ? 3
                : name.matches("an(hang|lage)-.*") ? 1 : name.matches("(nr|par|abschnitt)-.*") ? 0 : 2;
        return gruppe + ZAHL.matcher(name).replaceAll(zahl -> "~%9s".formatted(zahl.group())) + "/" + datei;
    }

    private static Abschnitt abschnitt(Arbeitsordner ordner, String datei, List<RuleSource> regeln) {
        Matcher block = KOPF.matcher(ordner.regeln().texts().files().getOrDefault(datei, ""));
        String kopf = block.find() && block.group().contains("//")
                ? block.group()
                        .lines()
                        .map(zeile -> zeile.strip().substring(2).strip())
                        .collect(Collectors.joining(" "))
                : "";
        Matcher titel = TITEL.matcher(ordner.features().getOrDefault(Arbeitsordner.featureZu(datei), ""));
        RuleSource erste = regeln.get(0);
        return new Abschnitt(
                datei,
                titel.find()
                        ? titel.group(1).strip()
                        : regeln.size() == 1 ? erste.name() : erste.fundstelle() + " – " + erste.name(),
                kopf,
                regeln.stream()
                        .map(regel -> new Eintrag(
                                regel,
                                regel.comment().startsWith(kopf)
                                        ? regel.comment()
                                                .substring(kopf.length())
                                                .strip()
                                        : regel.comment(),
                                Geltungsangabe.in(regel.text()),
                                List.of()))
                        .toList());
    }

    public List<Eintrag> eintraege() {
        return teile.stream()
                .flatMap(teil -> teil.abschnitte().stream())
                .flatMap(abschnitt -> abschnitt.eintraege().stream())
                .toList();
    }

    /** Only the rules for this clause or, if there are none, those with these words in their name. May be empty. */
    public Katalog zu(String fundstelle) {
        Fundstellensuche suche = new Fundstellensuche(fundstelle);
        Katalog treffer = wandle(
                eintrag ->
                        Optional.of(eintrag).filter(e -> suche.trifft(e.regel().fundstelle())),
                belegt);
        String wort = Spelling.normalized(fundstelle);
        return treffer.teile.isEmpty() && wort.matches("\\p{L}+")
                ? wandle(
                        eintrag -> Optional.of(eintrag)
                                .filter(e ->
                                        Spelling.normalized(e.regel().name()).contains(wort)),
                        belegt)
                : treffer;
    }

    Katalog mitAnker(String anker) {
        return wandle(
                eintrag -> Optional.of(eintrag)
                        .filter(e -> Katalogseite.anker(e.regel().fundstelle()).equals(anker)),
                belegt);
    }

    /** The clauses that come closest to one that has no rule. */
    public List<String> vorschlaege(String fundstelle) {
        return new Fundstellensuche(fundstelle).aehnliche(fundstellen());
    }

    public List<String> fundstellen() {
        return eintraege().stream()
                .map(eintrag -> eintrag.regel().fundstelle())
                .distinct()
                .toList();
    }

    /** The same, with the scenarios in which each rule fired. */
    public Katalog mit(List<Szenarioergebnis> ergebnisse) {
        return wandle(
                eintrag -> {
                    String eigene = Arbeitsordner.featureZu(eintrag.regel().file());
                    String kennung = eintrag.regel().id();
                    List<Szenario> szenarien = ergebnisse.stream()
                            .filter(ergebnis -> ergebnis.gefeuert().contains(kennung))
                            .map(Szenarioergebnis::szenario)
                            .sorted(Comparator.comparing(
                                    szenario -> !szenario.datei().equals(eigene)))
                            .toList();
                    return Optional.of(new Eintrag(eintrag.regel(), eintrag.wortlaut(), eintrag.geltung(), szenarien));
                },
                true);
    }

    private Katalog wandle(Function<Eintrag, Optional<Eintrag>> wandel, boolean mitSzenarien) {
        List<Teil> neue = new ArrayList<>();
        for (Teil teil : teile) {
            List<Abschnitt> abschnitte = teil.abschnitte().stream()
                    .map(alt -> new Abschnitt(
                            alt.datei(),
                            alt.titel(),
                            alt.wortlaut(),
                            alt.eintraege().stream()
                                    .map(wandel)
                                    .flatMap(Optional::stream)
                                    .toList()))
                    .filter(abschnitt -> !abschnitt.eintraege().isEmpty())
                    .toList();
            if (!abschnitte.isEmpty()) {
                neue.add(new Teil(teil.name(), abschnitte));
            }
        }
        return new Katalog(List.copyOf(neue), vermerk, mitSzenarien);
    }
}
