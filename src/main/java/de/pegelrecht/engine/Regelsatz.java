package de.pegelrecht.engine;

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
public final class Regelsatz {
    private final KieBase basis;
    private final String pruefsumme;

    private final Map<Rule, Regel> regeln;
    private final Versuch versuch;
    private final @Nullable Aufsicht aufsicht;

    private Regelsatz(Regelsatz vorlage, Versuch versuch) {
        basis = vorlage.basis;
        pruefsumme = vorlage.pruefsumme;

        regeln = vorlage.regeln;
        aufsicht = vorlage.aufsicht;
        this.versuch = versuch;
    }

    /** Only rules that differ from the shipped ones have an {@code aufsicht}. */
    Regelsatz(KieBase basis, String pruefsumme, @Nullable Aufsicht aufsicht) {
        regeln = new HashMap<>();
        versuch = Versuch.KEINER;
        this.basis = basis;
        this.pruefsumme = pruefsumme;
        this.aufsicht = aufsicht;
        for (KiePackage paket : basis.getKiePackages()) {
            for (Rule regel : paket.getRules()) {
                if (!(regel.getMetaData().get("Fundstelle") instanceof String fundstelle) || fundstelle.isBlank()) {
                    throw new RegelnFehlerhaft("Der Regel " + German.quote(regel.getName())
                            + " fehlt die Fundstelle. Ergänzen Sie unter dem Namen @Fundstelle(\"…\").");
                }
                regeln.put(regel, new Regel(regel.getName().split(Versuch.TRENNER, -1)[0], fundstelle));
            }
        }
    }

    Regelsatz im(Versuch neuer) {
        return neuer.equals(versuch) ? this : new Regelsatz(this, neuer);
    }

    public Sitzung neueSitzung() {
        return new Sitzung(basis.newKieSession(), new Spur(regeln), versuch, aufsicht);
    }

    public Collection<Regel> regeln() {
        return Collections.unmodifiableCollection(regeln.values());
    }

    public String pruefsumme() {
        return pruefsumme;
    }

    /** Whether these rules differ from the shipped ones. */
    public boolean geaendert() {
        return aufsicht != null;
    }
}
