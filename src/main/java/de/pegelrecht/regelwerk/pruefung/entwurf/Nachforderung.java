package de.pegelrecht.regelwerk.pruefung.entwurf;

import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.fakten.Baustein;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Drafts the request for those missing facts that an applicant can supply. */
public final class Nachforderung {
    /** A question may tell the clerk what to type, in a later sentence or in brackets. That is nothing to an applicant. */
    private static final Pattern BEDIENHINWEIS = Pattern.compile("(?<=[.?]) [^.?]*(?:[Tt]ragen|[Nn]ennen) Sie [^?]*$"
            + "|; geben Sie [^.?]*(?=\\.$)"
            + "| \\((?:0h?,? [^()]*|„[a-z_]+“(?:, „[a-z_]+“)*)\\)(?=[.?]$)");

    private Nachforderung() {}

    public static Optional<Textentwurf> von(
            Wortlaute wortlaute, List<FehlendeAngabe> fragen, Set<String> behoerdensachen) {
        List<String> punkte = fragen.stream()
                .filter(frage -> Arrays.stream(frage.pfad().split("[.\\[]", -1)).noneMatch(behoerdensachen::contains))
                .map(frage -> BEDIENHINWEIS.matcher(frage.frage()).replaceFirst(""))
                .distinct()
                .toList();
        return wortlaute
                .satz(Baustein.NACHFORDERUNG_TITEL)
                .filter(titel -> !punkte.isEmpty())
                .map(titel -> new Textentwurf(
                        Textentwurf.Art.NACHFORDERUNG,
                        titel,
                        wortlaute.satz(Baustein.NACHFORDERUNG_EINLEITUNG).orElse(""),
                        punkte));
    }
}
