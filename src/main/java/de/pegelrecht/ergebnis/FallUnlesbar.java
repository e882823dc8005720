package de.pegelrecht.ergebnis;

import java.util.List;
import java.util.stream.Collectors;

/** A case file cannot be read. Holds all its errors; the message lists them in German. */
public final class FallUnlesbar extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String datei;
    private final transient List<Fehler> fehler;

    public FallUnlesbar(String datei, List<Fehler> fehler) {
        super(fehler.stream().map(einer -> meldung(datei, einer)).collect(Collectors.joining("\n")));
        this.datei = datei;
        this.fehler = List.copyOf(fehler);
    }

    public FallUnlesbar(String datei, int zeile, String meldung) {
        this(datei, List.of(new Fehler(zeile, "", meldung)));
    }

    public String datei() {
        return datei;
    }

    public List<Fehler> fehler() {
        return fehler;
    }

    private static String meldung(String datei, Fehler fehler) {
        return datei
                + (fehler.tabelle() == null ? "" : ", " + fehler.tabelle())
                + (fehler.zeile() > 0 ? ", Zeile " + fehler.zeile() : "")
                + (fehler.spalte() == null ? "" : ", Spalte " + fehler.spalte())
                + (fehler.pfad().isEmpty() ? "" : ", " + fehler.pfad())
                + ": " + fehler.meldung();
    }
}
