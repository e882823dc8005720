package de.pegelrecht.fall;

import de.pegelrecht.fall.form.Benannt;
import de.pegelrecht.text.Lesbar;
import de.pegelrecht.text.Schreibweise;
import java.util.List;

/** The kind of area or institution that an Immissionsort lies in. */
public enum Gebiet implements Benannt, Lesbar {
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
    public List<String> namen() {
        return List.of(name().length() <= 3 ? name() : Schreibweise.wert(this), langname);
    }

    @Override
    public String text() {
        return langname;
    }
}
