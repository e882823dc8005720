package de.pegelrecht.regelpflege.lint;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a rule that ends on another day than the one on which its successor for the same clause begins. */
final class Stichtage {
    private static final Pattern BEDINGUNG =
            Pattern.compile("(?<![\\w.])(ab|vor)\\s*\\(\\s*\"(\\d\\d\\.\\d\\d\\.\\d{4})\"");

    private Stichtage() {}

    static List<RuleError> pruefe(List<RuleSource> regeln) {
        List<RuleError> fehler = new ArrayList<>();
        for (RuleSource regel : regeln) {
            tag(regel, "vor")
                    .ifPresent(
                            ende -> regeln.stream()
                                    .filter(andere -> andere.fundstelle().equals(regel.fundstelle()))
                                    .flatMap(andere -> tag(andere, "ab").stream())
                                    .filter(tag(regel, "ab").orElse(LocalDate.MIN)::isBefore)
                                    .min(Comparator.naturalOrder())
                                    .filter(beginn -> !beginn.equals(ende))
                                    .ifPresent(
                                            beginn -> fehler.add(
                                                    new RuleError(
                                                            regel.file(),
                                                            regel.line(),
                                                            (beginn.isAfter(ende) ? "Lücke" : "Überschneidung")
                                                                    + ": Diese Regel gilt vor dem "
                                                                    + German.date(ende)
                                                                    + ", die nächste mit derselben Fundstelle ab dem "
                                                                    + German.date(beginn)
                                                                    + ". Nennen Sie in vor(…) und ab(…) denselben Tag, oder unterscheiden Sie die Fundstellen."))));
        }
        return fehler;
    }

    private static Optional<LocalDate> tag(RuleSource regel, String wort) {
        try {
            return BEDINGUNG
                    .matcher(regel.text().replaceAll("//.*", ""))
                    .results()
                    .filter(fund -> fund.group(1).equals(wort))
                    .findFirst()
                    .map(fund -> Funktionen.datum(fund.group(2)));
        } catch (RegelnFehlerhaft e) {
            // An impossible date is reported as such.
            return Optional.empty();
        }
    }
}
