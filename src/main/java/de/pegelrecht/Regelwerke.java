package de.pegelrecht;

import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.baulaerm.Baulaerm;
import de.pegelrecht.regelwerk.baumaschine.Baumaschine;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.kontingent.Kontingent;
import de.pegelrecht.regelwerk.sport.Sport;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import de.pegelrecht.regelwerk.verkehr.Verkehr;
import java.util.List;

/** The regulations of this release; a new one needs a line here. Not part of the public API. */
public final class Regelwerke {
    static final List<Regelwerk<?>> ALLE = List.of(
            TaLaerm.REGELWERK,
            Sport.REGELWERK,
            Verkehr.REGELWERK,
            Baulaerm.REGELWERK,
            Baumaschine.REGELWERK,
            Kontingent.REGELWERK);

    private Regelwerke() {}

    public static List<Regelwerk<?>> alle() {
        return ALLE;
    }

    /** For the legal expert's commands, which look at verdicts and are spared the search for changes. */
    public static Pegelrecht pruefer(RuleRepository regeln) {
        return new Pegelrecht(() -> regeln).mitVorschlaegen(false);
    }

    /** Loads the shipped rules of the first regulation that this text names, if it names any. */
    public static void ladeVorab(String text) {
        for (Regelwerk<?> regelwerk : ALLE) {
            if (text.contains(regelwerk.spellings().get(0))) {
                RuleRepository.shipped()
                        .ruleSet(regelwerk.regelordner())
                        .newSession()
                        .close();
                return;
            }
        }
    }

    /** The regulation that goes by this name, in case files or in reports. */
    public static Regelwerk<?> namens(String name) {
        return ALLE.stream()
                .filter(regelwerk -> regelwerk.spellings().contains(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unbekanntes Regelwerk: " + name));
    }
}
