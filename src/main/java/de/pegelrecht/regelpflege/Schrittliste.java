package de.pegelrecht.regelpflege;

import static java.util.Objects.requireNonNullElse;

import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import io.cucumber.java.de.Wenn;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.StepDefinedEvent;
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
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps that scenarios may use, each with an example. A dry run of the shipped features finds both. */
public final class Schrittliste {
    private static final Pattern PLATZHALTER = Pattern.compile("\\{(\\w+)}");
    private static final Pattern KLASSE = Pattern.compile("([\\w.]+)\\.\\w+\\(");
    private static final int WERTE_JE_PLATZHALTER = 7;
    private static final int LAENGSTER_WERT = 35;
    private static final int BEISPIELE_OHNE_MUSTER = 3;
    private static final Map<String, String> THEMEN = Map.of(
            "Baulaerm", "Baulärm",
            "Gelaende", "Gelände",
            "Maschinen", "Baumaschinen",
            "Mess", "Aufzeichnungen",
            "Selten", "Seltene Ereignisse",
            "TaLaerm", "TA Lärm",
            "Verkehrsweg", "Straßen und Gleise");

    private final SortedSet<String> klassen = new TreeSet<>();
    private final Map<String, Set<String>> beispiele = new HashMap<>();
    private final SortedMap<String, Map<String, Integer>> werte = new TreeMap<>();

    private Schrittliste() {}

    public static String text() {
        Schrittliste liste = new Schrittliste();
        TimeServiceEventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(StepDefinedEvent.class, liste::merkeKlasse);
        bus.registerHandlerFor(TestStepStarted.class, liste::merkeBeispiel);
        Runner runner = Szenarienlauf.runner(bus, true);
        Szenario.alle(Arbeitsordner.mitgeliefert().features()).forEach(szenario -> runner.runPickle(szenario.pickle()));
        return liste.schreibe();
    }

    private void merkeKlasse(StepDefinedEvent ereignis) {
        Matcher klasse = KLASSE.matcher(ereignis.getStepDefinition().getLocation());
        if (klasse.lookingAt()) {
            klassen.add(klasse.group(1));
        }
    }

    private void merkeBeispiel(TestStepStarted ereignis) {
        if (ereignis.getTestStep() instanceof PickleStepTestStep schritt && schritt.getPattern() != null) {
            beispiele
                    .computeIfAbsent(schritt.getPattern(), muster -> new LinkedHashSet<>())
                    .add(schritt.getStep().getText()
                            + (schritt.getStep().getArgument() == null ? "" : " (darunter eine Tabelle)"));
            if (!istRegex(schritt.getPattern())) {
                schritt.getDefinitionArgument()
                        .forEach(wert -> werte.computeIfAbsent(
                                        name(wert.getParameterTypeName()), name -> new TreeMap<>())
                                .merge(requireNonNullElse(wert.getValue(), "").strip(), 1, Integer::sum));
            }
        }
    }

    private String schreibe() {
        StringBuilder text = new StringBuilder("""
                Schritte für Szenarien

                Statt „Angenommen“ oder „Dann“ darf jeder Schritt mit „Und“ beginnen. Was in runden Klammern steht,
                darf fehlen; ein Schrägstrich trennt Wörter zur Wahl. Eine <Prüfung> meint den ersten Immissionsort,
                wenn davor kein anderer steht: für "Lindenweg 4" nachts. Für die <Platzhalter> steht zum Beispiel:

                """);
        werte.forEach((name, anzahl) -> text.append("  %-12s %s\n".formatted(name, haeufigste(anzahl))));
        for (String klasse : klassen) {
            String thema = klasse.substring(klasse.lastIndexOf('.') + 1).replace("Schritte", "");
            text.append('\n').append(THEMEN.getOrDefault(thema, thema)).append('\n');
            Arrays.stream(methoden(klasse)).flatMap(this::eintraege).sorted().forEach(text::append);
        }
        return text.toString();
    }

    private static String haeufigste(Map<String, Integer> anzahl) {
        return anzahl.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .filter(wert -> wert.getKey().length() <= LAENGSTER_WERT)
                .limit(WERTE_JE_PLATZHALTER)
                .map(wert -> wert.getKey().isEmpty() ? "(kein Wort)" : wert.getKey())
                .collect(Collectors.joining(" | "));
    }

    private static Method[] methoden(String klasse) {
        try {
            return Class.forName(klasse).getMethods();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private Stream<String> eintraege(Method methode) {
        return Stream.of(
                        Arrays.stream(methode.getAnnotationsByType(Angenommen.class))
                                .map(a -> eintrag("Angenommen", a.value())),
                        Arrays.stream(methode.getAnnotationsByType(Wenn.class)).map(a -> eintrag("Wenn", a.value())),
                        Arrays.stream(methode.getAnnotationsByType(Dann.class)).map(a -> eintrag("Dann", a.value())))
                .flatMap(Function.identity());
    }

    private String eintrag(String wort, String muster) {
        List<String> belege = List.copyOf(beispiele.getOrDefault(muster, Set.of()));
        if (istRegex(muster) && !belege.isEmpty()) {
            // A regular expression means nothing to a lawyer, so examples stand in for it.
            return belege.stream()
                    .limit(BEISPIELE_OHNE_MUSTER)
                    .collect(Collectors.joining("\n      oder: ", "  " + wort + " ", "\n"));
        }
        String lesbar = PLATZHALTER
                .matcher(muster)
                .replaceAll(platz -> name(platz.group(1)))
                .replace("\\", "");
        return "  " + wort + " " + lesbar + "\n"
                + (belege.isEmpty() || belege.get(0).equals(lesbar) ? "" : "      etwa: " + belege.get(0) + "\n");
    }

    private static boolean istRegex(String muster) {
        return muster.startsWith("^");
    }

    private static String name(String typ) {
        return switch (typ) {
            case "string" -> "<Text>";
            case "word" -> "<Wort>";
            case "int" -> "<Anzahl>";
            case "pruefung" -> "<Prüfung>";
            default -> "<" + Character.toUpperCase(typ.charAt(0)) + typ.substring(1) + ">";
        };
    }
}
