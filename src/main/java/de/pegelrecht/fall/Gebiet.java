package de.pegelrecht.fall;

import de.pegelrecht.fall.format.HasSpellings;
import de.pegelrecht.text.HasText;
import de.pegelrecht.text.Spelling;
import java.util.List;

/** The kind of area or institution that an Immissionsort lies in. */
public enum Gebiet implements HasSpellings, HasText {
    GI("Industriegebiet"),
    GE("Gewerbegebiet"),
    MU("Urbanes Gebiet"),
    MK("Kerngebiet"),
    MD("Dorfgebiet"),
    MDW("Dörfliches Wohngebiet"),
    MI("Mischgebiet"),
    WB("Besonderes Wohngebiet"),
    WA("Allgemeines Wohngebiet"),
    WS("Kleinsiedlungsgebiet"),
    WR("Reines Wohngebiet"),
    SO("Sondergebiet"),
    KURGEBIET("Kurgebiet"),
    KRANKENHAUS("Krankenhaus"),
    PFLEGEANSTALT("Pflegeanstalt"),
    SCHULE("Schule"),
    KURHEIM("Kurheim"),
    ALTENHEIM("Altenheim"),
    AUSSENBEREICH("Außenbereich"),
    KLEINGARTEN("Kleingarten");

    private final String langname;

    Gebiet(String langname) {
        this.langname = langname;
    }

    @Override
    public List<String> spellings() {
        return List.of(name().length() <= 3 ? name() : Spelling.ofConstant(this), langname);
    }

    @Override
    public String text() {
        return langname;
    }
}
