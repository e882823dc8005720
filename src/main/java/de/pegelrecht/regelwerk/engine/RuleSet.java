package de.pegelrecht.regelwerk.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Regel;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.German;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    private final boolean edited;
    private final Map<Record, FactSnapshot> answers;

    private RuleSet(RuleSet original, RuleHooks hooks, String checksum, boolean edited) {
        base = original.base;
        this.checksum = checksum;
        this.edited = edited;
        answers = original.answers;
        rules = original.rules;
        watchdog = original.watchdog;
        this.hooks = hooks;
    }

    /** Only rules that differ from the shipped ones have a watchdog. */
    RuleSet(KieBase base, String checksum, @Nullable Watchdog watchdog) {
        rules = new HashMap<>();
        answers = new ConcurrentHashMap<>();
        edited = watchdog != null;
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
        return other.equals(hooks) ? this : new RuleSet(this, other, checksum, edited);
    }

    /** The same rules, with a checksum and a mark of editing that cover another set too. */
    public RuleSet restingOn(RuleSet other) {
        return new RuleSet(
                this, hooks, Checksums.sha256((checksum + other.checksum).getBytes(UTF_8)), edited || other.edited);
    }

    /** What the rules state given this fact alone. It is kept, unless the rules are watched or altered. */
    public FactSnapshot answerTo(Record question) {
        return hooks.equals(RuleHooks.NONE) ? answers.computeIfAbsent(question, this::ask) : ask(question);
    }

    private FactSnapshot ask(Record question) {
        try (Session session = newSession()) {
            session.insert(question);
            session.fire();
            return session.facts();
        }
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
        return edited;
    }
}
