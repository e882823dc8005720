package de.pegelrecht.app.workshop.catalog;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.app.workshop.Scenario;
import de.pegelrecht.app.workshop.ScenarioResult;
import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.regelwerk.pruefung.Kataloglauf;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rules as a reader looks them up: by regulation, then by file.
 *
 * @param notice says how the folder differs from what is shipped; empty if it does not
 * @param scenariosRan whether the scenarios have run; until then no rule lists any
 */
public record Catalog(List<Part> parts, String notice, boolean scenariosRan) {
    private static final Pattern HEAD = Pattern.compile("(?m)(?:^[ \\t]*//.*\\n)+|^[ \\t]*rule\\b");
    private static final Pattern TITLE = Pattern.compile("(?m)^\\s*Funktionalität:[ \\t]*(\\S.*)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** The rules of one regulation. */
    public record Part(String name, List<Section> sections) {}

    /** One file; {@code comment} is the comment at its head. */
    public record Section(String file, String title, String comment, List<Entry> entries) {}

    /** One rule; {@code comment} is its own comment, and the scenarios of its own feature file come first. */
    public record Entry(RuleSource rule, String comment, String geltung, List<Scenario> scenarios) {
        private Entry with(List<ScenarioResult> results) {
            String own = Workspace.featureFor(rule.file());
            String id = rule.id();
            List<Scenario> firing = results.stream()
                    .filter(result -> result.fired().contains(id))
                    .map(ScenarioResult::scenario)
                    .sorted(Comparator.comparing(scenario -> !scenario.file().equals(own)))
                    .toList();
            return new Entry(rule, comment, geltung, firing);
        }
    }

    public static Catalog of(Workspace workspace) {
        SortedMap<String, List<RuleSource>> files = new TreeMap<>(Comparator.comparing(Catalog::sortKey));
        files.putAll(workspace.rules().texts().rules().stream().collect(Collectors.groupingBy(RuleSource::file)));
        if (files.isEmpty()) {
            throw new RegelnFehlerhaft(
                    "In diesem Ordner liegt keine Regel. Geben Sie eine Kopie des Ordners „rules“ an.");
        }
        Map<String, List<Section>> parts = new LinkedHashMap<>();
        Regelwerke.alle().forEach(regelwerk -> parts.put(regelwerk.spellings().get(1), new ArrayList<>()));
        files.forEach((file, rules) -> parts.computeIfAbsent(regelwerk(file), name -> new ArrayList<>())
                .add(section(workspace, file, rules)));
        return new Catalog(
                parts.entrySet().stream()
                        .filter(part -> !part.getValue().isEmpty())
                        .map(part -> new Part(part.getKey(), List.copyOf(part.getValue())))
                        .toList(),
                workspace.notice(),
                false);
    }

    /** The name of the regulation to which a file below rules/ belongs. */
    private static String regelwerk(String file) {
        String folder = file.substring(0, file.indexOf('/'));
        return Regelwerke.alle().stream()
                .filter(regelwerk -> !folder.equals(Regelwerk.ALLGEMEIN)
                        && regelwerk.regelordner().contains(folder))
                .map(regelwerk -> regelwerk.spellings().get(1))
                .findFirst()
                .orElse(folder.equals(Kataloglauf.REGELORDNER) ? "Katalog der Quellen" : "Für alle Regelwerke");
    }

    /** Orders files as the law does: 2 before 10, annexes after the clauses, and the order of precedence last. */
    private static String sortKey(String file) {
        String name = file.substring(file.lastIndexOf('/') + 1);
        int group = name.startsWith("rangfolge")
                ? 3
                : name.matches("an(hang|lage)-.*") ? 1 : name.matches("(nr|par|abschnitt)-.*") ? 0 : 2;
        return group + NUMBER.matcher(name).replaceAll(number -> "~%9s".formatted(number.group())) + "/" + file;
    }

    private static Section section(Workspace workspace, String file, List<RuleSource> rules) {
        Matcher block = HEAD.matcher(workspace.rules().texts().files().getOrDefault(file, ""));
        String head = block.find() && block.group().contains("//")
                ? block.group()
                        .lines()
                        .map(line -> line.strip().substring(2).strip())
                        .collect(Collectors.joining(" "))
                : "";
        Matcher title = TITLE.matcher(workspace.features().getOrDefault(Workspace.featureFor(file), ""));
        RuleSource first = rules.get(0);
        String fallback = rules.size() == 1 ? first.name() : first.fundstelle() + " – " + first.name();
        List<Entry> entries = rules.stream().map(rule -> entry(rule, head)).toList();
        return new Section(file, title.find() ? title.group(1).strip() : fallback, head, entries);
    }

    private static Entry entry(RuleSource rule, String head) {
        String comment = rule.comment();
        String own = comment.startsWith(head) ? comment.substring(head.length()).strip() : comment;
        return new Entry(rule, own, GeltungText.of(rule.text()), List.of());
    }

    public List<Entry> entries() {
        return parts.stream()
                .flatMap(part -> part.sections().stream())
                .flatMap(section -> section.entries().stream())
                .toList();
    }

    /** Only the rules for this clause or, if there are none, those with these words in their name. May be empty. */
    public Catalog about(String fundstelle) {
        FundstelleSearch search = new FundstelleSearch(fundstelle);
        Catalog found = only(rule -> search.matches(rule.fundstelle()));
        String word = Spelling.normalized(fundstelle);
        return found.parts.isEmpty() && word.matches("\\p{L}+")
                ? only(rule -> Spelling.normalized(rule.name()).contains(word))
                : found;
    }

    Catalog only(Predicate<RuleSource> wanted) {
        return transform(entries -> entries.filter(entry -> wanted.test(entry.rule())), scenariosRan);
    }

    /** The clauses that come closest to one that has no rule. */
    public List<String> suggestions(String fundstelle) {
        return new FundstelleSearch(fundstelle).similar(fundstellen());
    }

    public List<String> fundstellen() {
        return entries().stream()
                .map(entry -> entry.rule().fundstelle())
                .distinct()
                .toList();
    }

    /** The same, with the scenarios in which each rule fired. */
    public Catalog with(List<ScenarioResult> results) {
        return transform(entries -> entries.map(entry -> entry.with(results)), true);
    }

    /** Drops the sections and parts that are left empty. */
    private Catalog transform(UnaryOperator<Stream<Entry>> change, boolean ran) {
        List<Part> kept = new ArrayList<>();
        for (Part part : parts) {
            List<Section> sections = part.sections().stream()
                    .map(old -> new Section(
                            old.file(),
                            old.title(),
                            old.comment(),
                            change.apply(old.entries().stream()).toList()))
                    .filter(section -> !section.entries().isEmpty())
                    .toList();
            if (!sections.isEmpty()) {
                kept.add(new Part(part.name(), sections));
            }
        }
        return new Catalog(List.copyOf(kept), notice, ran);
    }
}
