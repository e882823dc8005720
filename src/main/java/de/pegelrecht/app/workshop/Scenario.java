package de.pegelrecht.app.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.resource.Resource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One scenario, or one row of its examples, with the file below the features folder that it stands in. */
public record Scenario(String file, Pickle pickle) {
    private static final Pattern LINE = Pattern.compile("\\((\\d+):\\d+\\)");

    private record InMemory(URI name, String content) implements Resource {
        @Override
        public URI getUri() {
            return name;
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(content.getBytes(UTF_8));
        }
    }

    /**
     * The scenarios of all files, in their order.
     *
     * @throws RegelnFehlerhaft if a file is no feature
     */
    public static List<Scenario> parse(SortedMap<String, String> features) {
        FeatureParser parser = new FeatureParser(UUID::randomUUID);
        List<Scenario> scenarios = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        features.forEach((file, content) -> {
            int before = scenarios.size();
            try {
                parser.parseResource(new InMemory(URI.create("feature:" + URLEncoder.encode(file, UTF_8)), content))
                        .ifPresent(feature ->
                                feature.getPickles().forEach(pickle -> scenarios.add(new Scenario(file, pickle))));
            } catch (FeatureParserException e) {
                Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
                throw new RegelnFehlerhaft(
                        Workspace.FEATURES + "/" + file + (line.find() ? ":" + line.group(1) : "")
                                + ": Die Datei lässt sich hier nicht lesen. Sie beginnt mit „# language: de“, ein Schritt mit „Angenommen“, „Wenn“, „Dann“ oder „Und“, und alle Zeilen einer Tabelle haben gleich viele Spalten.",
                        e);
            }
            skipped.addAll(SkippedLines.find(
                    file,
                    content,
                    scenarios.subList(before, scenarios.size()).stream()
                            .flatMap(scenario -> scenario.pickle().getSteps().stream())
                            .map(Step::getLine)
                            .collect(Collectors.toSet())));
        });
        if (!skipped.isEmpty()) {
            throw new RegelnFehlerhaft(String.join("\n", skipped));
        }
        return scenarios;
    }

    public String name() {
        return pickle.getName();
    }

    public int line() {
        return pickle.getLocation().getLine();
    }

    /** File and line, as messages name them. */
    public String location() {
        return Workspace.featureLine(file, line());
    }
}
