package de.pegelrecht.fakten;

/** The highest level at a place of something whose peaks the case does not name. {@code frage} is to be tried if they could matter. */
public record Laufpegel(Pruefpunkt punkt, double wert, Ungeklaert frage) implements Punktbezogen {

    public Gegenfall fall() {
        return frage.fall();
    }

    public String name() {
        return frage.name();
    }
}
