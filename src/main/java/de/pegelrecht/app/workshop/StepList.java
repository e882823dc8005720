package de.pegelrecht.app.workshop;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.app.workshop.steps.AdviceSteps;
import de.pegelrecht.app.workshop.steps.CaseFileSteps;
import de.pegelrecht.app.workshop.steps.ErgebnisSteps;
import de.pegelrecht.app.workshop.steps.FallSteps;
import de.pegelrecht.app.workshop.steps.GeodataSteps;
import de.pegelrecht.app.workshop.steps.KatalogSteps;
import de.pegelrecht.app.workshop.steps.MessungSteps;
import de.pegelrecht.app.workshop.steps.ParkplatzSteps;
import de.pegelrecht.app.workshop.steps.QuelleSteps;
import de.pegelrecht.app.workshop.steps.ReportSteps;
import de.pegelrecht.app.workshop.steps.SchienenSteps;
import de.pegelrecht.app.workshop.steps.SeltenesEreignisSteps;
import de.pegelrecht.app.workshop.steps.SiteSteps;
import de.pegelrecht.app.workshop.steps.VerkehrswegSteps;
import de.pegelrecht.app.workshop.steps.regulation.BaulaermSteps;
import de.pegelrecht.app.workshop.steps.regulation.BaumaschineSteps;
import de.pegelrecht.app.workshop.steps.regulation.ErsatzmessungSteps;
import de.pegelrecht.app.workshop.steps.regulation.KontingentSteps;
import de.pegelrecht.app.workshop.steps.regulation.KontingentierungSteps;
import de.pegelrecht.app.workshop.steps.regulation.SportSteps;
import de.pegelrecht.app.workshop.steps.regulation.TaLaermSteps;
import de.pegelrecht.app.workshop.steps.regulation.VerkehrSteps;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import io.cucumber.java.de.Wenn;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestStepStarted;
import java.lang.reflect.Method;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps that scenarios may use, each with an example. A dry run of the shipped features finds the examples. */
public final class StepList {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final int VALUES_PER_PLACEHOLDER = 7;
    private static final int MAX_VALUE_LENGTH = 35;
    private static final int EXAMPLES_FOR_REGEX = 3;

    /** Every class of steps under its heading, in the order of the list. */
    static final List<Topic> TOPICS = List.of(
            new Topic("Ausblick", AdviceSteps.class),
            new Topic("Baulärm", BaulaermSteps.class),
            new Topic("Bericht", ReportSteps.class),
            new Topic("Ergebnis", ErgebnisSteps.class),
            new Topic("Ersatzmessungen", ErsatzmessungSteps.class),
            new Topic("Fall", FallSteps.class),
            new Topic("Falldatei", CaseFileSteps.class),
            new Topic("Gelände", SiteSteps.class),
            new Topic("Geodaten", GeodataSteps.class),
            new Topic("Katalog", KatalogSteps.class),
            new Topic("Kontingent", KontingentSteps.class),
            new Topic("Kontingentieren", KontingentierungSteps.class),
            new Topic("Baumaschinen", BaumaschineSteps.class),
            new Topic("Aufzeichnungen", MessungSteps.class),
            new Topic("Parkplätze und Emission", ParkplatzSteps.class),
            new Topic("Quellen", QuelleSteps.class),
            new Topic("Schall 03", SchienenSteps.class),
            new Topic("Seltene Ereignisse", SeltenesEreignisSteps.class),
            new Topic("Sport", SportSteps.class),
            new Topic("TA Lärm", TaLaermSteps.class),
            new Topic("Verkehr", VerkehrSteps.class),
            new Topic("Straßen und Gleise", VerkehrswegSteps.class));

    record Topic(String heading, Class<?> steps) {}

    private final Map<String, Set<String>> examples = new HashMap<>();
    private final SortedMap<String, Map<String, Integer>> values = new TreeMap<>();

    private StepList() {}

    public static String text() {
        StepList list = new StepList();
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepStarted.class, list::noteExample);
        Runner runner = ScenarioRunner.runner(bus, true);
        Scenario.parse(Workspace.shipped().features()).forEach(scenario -> runner.runPickle(scenario.pickle()));
        return list.write();
    }

    private void noteExample(TestStepStarted event) {
        if (event.getTestStep() instanceof PickleStepTestStep step && step.getPattern() != null) {
            examples.computeIfAbsent(step.getPattern(), pattern -> new LinkedHashSet<>())
                    .add(step.getStep().getText()
                            + (step.getStep().getArgument() == null ? "" : " (darunter eine Tabelle)"));
            if (!isRegex(step.getPattern())) {
                step.getDefinitionArgument()
                        .forEach(value -> values.computeIfAbsent(
                                        name(value.getParameterTypeName()), name -> new TreeMap<>())
                                .merge(requireNonNullElse(value.getValue(), "").strip(), 1, Integer::sum));
            }
        }
    }

    private String write() {
        StringBuilder text = new StringBuilder("""
                Schritte für Szenarien

                Statt „Angenommen“ oder „Dann“ darf jeder Schritt mit „Und“ beginnen. Was in runden Klammern steht,
                darf fehlen; ein Schrägstrich trennt Wörter zur Wahl. Eine <Prüfung> meint den ersten Immissionsort,
                wenn davor kein anderer steht: für "Lindenweg 4" nachts. Für die <Platzhalter> steht zum Beispiel:

                """);
        values.forEach((name, count) -> text.append("  %-12s %s\n".formatted(name, mostFrequent(count))));
        for (Topic topic : TOPICS) {
            text.append('\n').append(topic.heading()).append('\n');
            Arrays.stream(topic.steps().getMethods())
                    .flatMap(this::entries)
                    .sorted()
                    .forEach(text::append);
        }
        return text.toString();
    }

    private static String mostFrequent(Map<String, Integer> count) {
        return count.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .filter(value -> value.getKey().length() <= MAX_VALUE_LENGTH)
                .limit(VALUES_PER_PLACEHOLDER)
                .map(value -> value.getKey().isEmpty() ? "(kein Wort)" : value.getKey())
                .collect(Collectors.joining(" | "));
    }

    private Stream<String> entries(Method method) {
        return Stream.of(
                        Arrays.stream(method.getAnnotationsByType(Angenommen.class))
                                .map(a -> entry("Angenommen", a.value())),
                        Arrays.stream(method.getAnnotationsByType(Wenn.class)).map(a -> entry("Wenn", a.value())),
                        Arrays.stream(method.getAnnotationsByType(Dann.class)).map(a -> entry("Dann", a.value())))
                .flatMap(Function.identity());
    }

    private String entry(String word, String pattern) {
        List<String> uses = List.copyOf(examples.getOrDefault(pattern, Set.of()));
        if (isRegex(pattern) && !uses.isEmpty()) {
            // A regular expression means nothing to a lawyer, so examples stand in for it.
            return uses.stream()
                    .limit(EXAMPLES_FOR_REGEX)
                    .collect(Collectors.joining("\n      oder: ", "  " + word + " ", "\n"));
        }
        String readable = PLACEHOLDER
                .matcher(pattern)
                .replaceAll(placeholder -> name(placeholder.group(1)))
                .replace("\\", "");
        return "  " + word + " " + readable + "\n"
                + (uses.isEmpty() || uses.get(0).equals(readable) ? "" : "      etwa: " + uses.get(0) + "\n");
    }

    private static boolean isRegex(String pattern) {
        return pattern.startsWith("^");
    }

    private static String name(String type) {
        return switch (type) {
            case "string" -> "<Text>";
            case "word" -> "<Wort>";
            case "int" -> "<Anzahl>";
            case "pruefung" -> "<Prüfung>";
            default -> "<" + Character.toUpperCase(type.charAt(0)) + type.substring(1) + ">";
        };
    }
}
