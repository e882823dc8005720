package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.text.German;
import io.cucumber.java.de.Angenommen;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** The step for scenarios that are about the keys of a case file themselves. */
public record CaseFileSteps(ScenarioCase scenario) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Each key of the top level replaces what earlier steps said under it. */
    @Angenommen("in der Falldatei steht {string}")
    public void keys(String keys) {
        DumperOptions options = new DumperOptions();
        Yaml parser =
                new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(options), options, new TextOnly());
        try {
            ObjectNode block = JSON.valueToTree(parser.<Object>load("{" + keys + "}"));
            scenario.fall().setAll(block);
        } catch (YAMLException e) {
            throw new AssertionError(
                    German.quote(keys) + " lässt sich nicht lesen. Schreiben Sie „name: wert“, mit Kommas dazwischen.",
                    e);
        }
    }

    /** The case's own reader decides what a value means. */
    private static final class TextOnly extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            // None, so that a time or a date stays as it is written.
        }
    }
}
