package de.pegelrecht.regelpflege;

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
public record Szenario(String datei, Pickle pickle) {
    private static final Pattern ZEILE = Pattern.compile("\\((\\d+):\\d+\\)");

    private record Text(URI name, String inhalt) implements Resource {
        @Override
        public URI getUri() {
            return name;
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(inhalt.getBytes(UTF_8));
        }
    }

    /**
     * The scenarios of all files, in their order.
     *
     * @throws RegelnFehlerhaft if a file is no feature
     */
    public static List<Szenario> alle(SortedMap<String, String> features) {
        FeatureParser leser = new FeatureParser(UUID::randomUUID);
        List<Szenario> szenarien = new ArrayList<>();
        List<String> leerlauf = new ArrayList<>();
        features.forEach((datei, inhalt) -> {
            int davor = szenarien.size();
            try {
                leser.parseResource(new Text(URI.create("feature:" + URLEncoder.encode(datei, UTF_8)), inhalt))
                        .ifPresent(feature ->
                                feature.getPickles().forEach(pickle -> szenarien.add(new Szenario(datei, pickle))));
            } catch (FeatureParserException e) {
                Matcher zeile = ZEILE.matcher(String.valueOf(e.getMessage()));
                throw new RegelnFehlerhaft(
                        Arbeitsordner.FEATURES + "/" + datei + (zeile.find() ? ":" + zeile.group(1) : "")
                                + ": Die Datei lässt sich hier nicht lesen. Sie beginnt mit „# language: de“, ein Schritt mit „Angenommen“, „Wenn“, „Dann“ oder „Und“, und alle Zeilen einer Tabelle haben gleich viele Spalten.",
                        e);
            }
            leerlauf.addAll(Leerlauf.in(
                    datei,
                    inhalt,
                    szenarien.subList(davor, szenarien.size()).stream()
                            .flatMap(szenario -> szenario.pickle().getSteps().stream())
                            .map(Step::getLine)
                            .collect(Collectors.toSet())));
        });
        if (!leerlauf.isEmpty()) {
            throw new RegelnFehlerhaft(String.join("\n", leerlauf));
        }
        return szenarien;
    }

    public String name() {
        return pickle.getName();
    }

    public int zeile() {
        return pickle.getLocation().getLine();
    }
}
