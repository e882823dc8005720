package de.pegelrecht.regelwerk.talaerm.fakten;

/** What the LAI guide adds for so many walls next to a device; -1 stands for an unknown placement. */
public record Reflexionswert(int waende, double wert, String name) {
    public static Reflexionswert beiWaenden(int waende, String name) {
        return new Reflexionswert(waende, 0, name);
    }

    public static Reflexionswert ohneAngabe(String name) {
        return beiWaenden(-1, name);
    }

    public Reflexionswert zuschlag(double dezibel) {
        return new Reflexionswert(waende, dezibel, name);
    }
}
