package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Benannt;
import java.util.List;

/** Why the authority looks at a case. */
public enum Anlass implements Benannt {
    GENEHMIGUNG,
    UEBERWACHUNG;

    @Override
    public List<String> namen() {
        return this == GENEHMIGUNG ? List.of("genehmigung", "planung") : List.of("ueberwachung");
    }
}
