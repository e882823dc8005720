package de.pegelrecht;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.fall.Anlass;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import de.pegelrecht.regelwerk.talaerm.fakten.Zuschlagsstufen;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Gives the figures of the rules that the guided tasks offer. Not part of the public API. */
public final class TaskFigures {
    private TaskFigures() {}

    /** Those of the shipped rules where this instance's are too old to name any, or broken. */
    public static Zuschlagsstufen zuschlaege(Pegelrecht pegelrecht) {
        try {
            return zuschlaege(pegelrecht.regeln());
        } catch (RegelnFehlerhaft e) {
            return zuschlaege(RuleRepository.shipped());
        }
    }

    private static Zuschlagsstufen zuschlaege(RuleRepository rules) {
        return rules.ruleSet(TaLaerm.REGELWERK.regelordner())
                .answerTo(
                        new Pruefauftrag(LocalDate.now(ZoneOffset.UTC), Anlass.GENEHMIGUNG, Ermittlung.PROGNOSE, null))
                .single(Zuschlagsstufen.class);
    }
}
