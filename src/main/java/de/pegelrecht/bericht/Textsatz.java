package de.pegelrecht.bericht;

import de.pegelrecht.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Sets text for a terminal: wrapped paragraphs, aligned tables, and colour if wanted. */
final class Textsatz {
    static final int BREITE = 100;

    /** An ANSI style. It never carries meaning alone: the words say the same. */
    enum Stil {
        NORMAL(""),
        FETT("1"),
        ROT("1;31"),
        GRUEN("1;32"),
        GELB("1;33");

        private final String code;

        Stil(String code) {
            this.code = code;
        }
    }

    /** One cell of a table. */
    record Zelle(String text, Stil stil) {
        Zelle(String text) {
            this(text, Stil.NORMAL);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final boolean farbe;

    Textsatz(boolean farbe) {
        this.farbe = farbe;
    }

    void leerzeile() {
        text.append('\n');
    }

    void ueberschrift(String titel) {
        leerzeile();
        absatz("", titel, Stil.FETT);
    }

    void absatz(String anfang, String inhalt) {
        absatz(anfang, inhalt, Stil.NORMAL);
    }

    /** The first line begins with {@code anfang}; the others are indented by its length. */
    void absatz(String anfang, String inhalt, Stil stil) {
        String einzug = anfang;
        StringBuilder zeile = new StringBuilder();
        for (String wort : woerter(ControlCharacters.remove(inhalt))) {
            if (!zeile.isEmpty() && einzug.length() + zeile.length() + 1 + wort.length() > BREITE) {
                text.append(einzug).append(gefaerbt(zeile.toString(), stil)).append('\n');
                einzug = " ".repeat(anfang.length());
                zeile.setLength(0);
            }
            zeile.append(zeile.isEmpty() ? "" : " ").append(wort);
        }
        text.append(einzug).append(gefaerbt(zeile.toString(), stil)).append('\n');
    }

    /** The widths that fit all these rows, so that several tables can share them. */
    static int[] breiten(List<List<Zelle>> zeilen) {
        int[] breiten = new int[zeilen.get(0).size()];
        for (List<Zelle> zeile : zeilen) {
            for (int i = 0; i < breiten.length; i++) {
                breiten[i] = Math.max(breiten[i], zeile.get(i).text().length());
            }
        }
        return breiten;
    }

    /** Columns of width 0 are left out; {@code rechts} tells which are right-aligned. */
    void tabellenzeile(List<Zelle> zellen, int[] breiten, IntPredicate rechts) {
        StringBuilder zeile = new StringBuilder();
        for (int i = 0; i < breiten.length; i++) {
            if (breiten[i] > 0) {
                Zelle zelle = zellen.get(i);
                String fuellung = " ".repeat(breiten[i] - zelle.text().length());
                String inhalt = gefaerbt(zelle.text(), zelle.stil());
                zeile.append("  ").append(rechts.test(i) ? fuellung + inhalt : inhalt + fuellung);
            }
        }
        text.append(zeile.toString().stripTrailing()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Keeps a figure with its unit, and a clause sign with its number. */
    private static List<String> woerter(String inhalt) {
        List<String> woerter = new ArrayList<>();
        for (String wort : inhalt.split(" ", -1)) {
            int letztes = woerter.size() - 1;
            boolean gebunden =
                    letztes >= 0 && (wort.startsWith("dB") || wort.startsWith("%") || vorNummer(woerter.get(letztes)));
            if (gebunden) {
                woerter.set(letztes, woerter.get(letztes) + " " + wort);
            } else if (!wort.isEmpty()) {
                woerter.add(wort);
            }
        }
        return woerter;
    }

    private static boolean vorNummer(String wort) {
        return wort.endsWith("§") || wort.endsWith("Nr.") || wort.endsWith("Abs.");
    }

    private String gefaerbt(String inhalt, Stil stil) {
        return farbe && stil != Stil.NORMAL ? "\033[" + stil.code + "m" + inhalt + "\033[0m" : inhalt;
    }
}
