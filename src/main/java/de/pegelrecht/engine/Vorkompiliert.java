package de.pegelrecht.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * Loads the rules that the build has compiled. It goes around the classpath container, which would scan the whole jar
 * and load every regulation; this is the one place that uses Drools beyond the Kie API.
 */
final class Vorkompiliert {
    private static final String VERZEICHNIS = "/META-INF/kie/de.pegelrecht/pegelrecht/drools-model";

    private Vorkompiliert() {}

    /** One at a time, so that no two threads initialise Drools' classes against each other. */
    static synchronized KieBase lade(List<String> ordner) {
        Netzaufbau.waehle();
        try (InputStream verzeichnis =
                requireNonNull(Vorkompiliert.class.getResourceAsStream(VERZEICHNIS), VERZEICHNIS)) {
            List<String> klassen =
                    new String(verzeichnis.readAllBytes(), UTF_8).lines().toList();
            List<Model> modelle = new ArrayList<>();
            for (String einer : ordner) {
                String anfang = Regeltexte.paket(einer) + ".Rules";
                String klasse = klassen.stream()
                        .filter(name -> name.startsWith(anfang))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("no compiled rules for " + einer));
                modelle.add(Class.forName(klasse)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance());
            }
            return KieBaseBuilder.createKieBaseFromModel(modelle);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the compiled rules", e);
        }
    }
}
