package de.pegelrecht.fall;

import de.pegelrecht.fall.format.HasSpellings;
import java.util.List;

/** Why the authority looks at a case. */
public enum Anlass implements HasSpellings {
    GENEHMIGUNG,
    UEBERWACHUNG;

    @Override
    public List<String> spellings() {
        return this == GENEHMIGUNG ? List.of("genehmigung", "planung") : List.of("ueberwachung");
    }
}
