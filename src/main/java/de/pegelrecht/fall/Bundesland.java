package de.pegelrecht.fall;

import de.pegelrecht.fall.format.HasSpellings;
import java.util.List;

/** A German state, for its public holidays. */
public enum Bundesland implements HasSpellings {
    BW("Baden-Württemberg"),
    BY("Bayern"),
    BE("Berlin"),
    BB("Brandenburg"),
    HB("Bremen"),
    HH("Hamburg"),
    HE("Hessen"),
    MV("Mecklenburg-Vorpommern"),
    NI("Niedersachsen"),
    NW("Nordrhein-Westfalen"),
    RP("Rheinland-Pfalz"),
    SL("Saarland"),
    SN("Sachsen"),
    ST("Sachsen-Anhalt"),
    SH("Schleswig-Holstein"),
    TH("Thüringen");

    private final String langname;

    Bundesland(String langname) {
        this.langname = langname;
    }

    @Override
    public List<String> spellings() {
        return this == NW ? List.of(name(), langname, "NRW") : List.of(name(), langname);
    }
}
