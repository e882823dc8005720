package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.text.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.drools.model.Model;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * Loads the rules that the build has compiled. It goes around the classpath container, which would scan the whole jar
 * and load every regulation; this is the one place that uses Drools beyond the Kie API.
 */
final class PrecompiledRules {
    private static final String INDEX = "/META-INF/kie/de.pegelrecht/pegelrecht/drools-model";

    private PrecompiledRules() {}

    /** One at a time, so that no two threads initialise Drools' classes against each other. */
    static synchronized KieBase load(List<String> names, RuleTexts selection) {
        DroolsSettings.apply();
        List<String> classNames =
                Resources.text(PrecompiledRules.class, INDEX).lines().toList();
        try {
            List<Model> models = new ArrayList<>();
            for (String folder : RuleTexts.folders(names)) {
                String prefix = RuleTexts.packageName(folder) + ".Rules";
                String className = classNames.stream()
                        .filter(name -> name.startsWith(prefix))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("no compiled rules for " + folder));
                Model model = Class.forName(className)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance();
                models.add(names.contains(folder) ? model : part(model, selection.inFolders(List.of(folder))));
            }
            return KieBaseBuilder.createKieBaseFromModel(models);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the compiled rules", e);
        }
    }

    private static Model part(Model whole, RuleTexts texts) {
        Set<String> wanted = texts.rules().stream().map(RuleSource::name).collect(Collectors.toSet());
        ModelImpl part = new ModelImpl(whole.getName())
                .withRules(whole.getRules().stream()
                        .filter(rule -> wanted.contains(rule.getName()))
                        .toList())
                .withQueries(whole.getQueries())
                .withGlobals(whole.getGlobals());
        whole.getTypeMetaDatas().forEach(part::addTypeMetaData);
        return part;
    }
}
