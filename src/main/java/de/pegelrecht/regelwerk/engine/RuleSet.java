package de.pegelrecht.regelwerk.engine;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.text.German;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;

/** The compiled rules of one regulation. Thread-safe; each case gets a session of its own. */
public final class RuleSet {
    private final KieBase base;
    private final String checksum;
    private final Map<Rule, Regel> rules;
    private final RuleHooks hooks;
    private final @Nullable Watchdog watchdog;

    private RuleSet(RuleSet original, RuleHooks hooks) {
        base = original.base;
        checksum = original.checksum;
        rules = original.rules;
        watchdog = original.watchdog;
        this.hooks = hooks;
    }

    /** Only rules that differ from the shipped ones have a watchdog. */
    RuleSet(KieBase base, String checksum, @Nullable Watchdog watchdog) {
        rules = new HashMap<>();
        hooks = RuleHooks.NONE;
        this.base = base;
        this.checksum = checksum;
        this.watchdog = watchdog;
        for (KiePackage compiled : base.getKiePackages()) {
            for (Rule rule : compiled.getRules()) {
                if (!(rule.getMetaData().get("Fundstelle") instanceof String fundstelle) || fundstelle.isBlank()) {
                    throw new RegelnFehlerhaft("Der Regel " + German.quote(rule.getName())
                            + " fehlt die Fundstelle. Ergänzen Sie unter dem Namen @Fundstelle(\"…\").");
                }
                rules.put(rule, new Regel(rule.getName().split(RuleHooks.SEPARATOR, -1)[0], fundstelle));
            }
        }
    }

    RuleSet with(RuleHooks other) {
        return other.equals(hooks) ? this : new RuleSet(this, other);
    }

    public Session newSession() {
        return new Session(base.newKieSession(), new FactTrace(rules), hooks, watchdog);
    }

    public Collection<Regel> rules() {
        return Collections.unmodifiableCollection(rules.values());
    }

    public String checksum() {
        return checksum;
    }

    /** Whether these rules differ from the shipped ones. */
    public boolean edited() {
        return watchdog != null;
    }
}
