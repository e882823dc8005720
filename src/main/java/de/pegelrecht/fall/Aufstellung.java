package de.pegelrecht.fall;

/** Where a source stands, by the walls next to it. */
public enum Aufstellung {
    FREI(0),
    WAND(1),
    ECKE(2);

    private final int waende;

    Aufstellung(int waende) {
        this.waende = waende;
    }

    public int waende() {
        return waende;
    }
}
