package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cells of a workbook that cannot be streamed, in twelve bytes each. They may come in any order. */
final class Zellspeicher {
    static final int MEGABYTE = 64;
    private static final int MEISTE_ZELLEN = 5_000_000;

    /** In place of a style: the value is the number of a text. */
    private static final int TEXT = 0xFFFF;

    private final InputFile datei;
    private final Zelltext zelltext;
    private final Textvorrat texte = new Textvorrat();
    private int zellen;

    Zellspeicher(InputFile datei, Zelltext zelltext) {
        this.datei = datei;
        this.zelltext = zelltext;
    }

    static FallUnlesbar zuGross(InputFile datei) {
        return new FallUnlesbar(
                datei.name(),
                0,
                "Die Arbeitsmappe ist zu groß: Sie hat mehr als " + MEISTE_ZELLEN + " Zellen oder " + MEGABYTE
                        + " MB. Speichern Sie das Blatt als CSV oder XLSX.");
    }

    Textvorrat texte() {
        return texte;
    }

    Blatt neuesBlatt() {
        return new Blatt();
    }

    /** Rows and columns count from 0. */
    final class Blatt {
        private final SortedMap<Integer, Reihe> reihen = new TreeMap<>();
        private Reihe letzte = new Reihe(-1, 1);

        void setze(int reihe, int spalte, String text) {
            setzeGemeinsamen(reihe, spalte, texte.nimm(text));
        }

        void setzeGemeinsamen(int reihe, int spalte, int text) {
            nimm(reihe, spalte, TEXT, text);
        }

        void setze(int reihe, int spalte, int stil, double zahl) {
            nimm(reihe, spalte, stil == TEXT ? 0 : stil, zahl);
        }

        private void nimm(int reihe, int spalte, int stil, double wert) {
            if (++zellen > MEISTE_ZELLEN) {
                throw zuGross(datei);
            }
            if (letzte.nummer != reihe) {
                letzte = reihen.computeIfAbsent(reihe, neu -> new Reihe(neu, Math.max(1, letzte.anzahl)));
            }
            letzte.nimm(Objects.checkIndex(spalte, Tabelle.MEISTE_SPALTEN), stil, wert);
        }

        Zeilen zeilen() {
            Iterator<Reihe> uebrige = reihen.values().iterator();
            Zeilenbau bau = new Zeilenbau();
            return new Zeilen() {
                @Override
                public @Nullable Tabellenzeile naechste() {
                    Tabellenzeile zeile = null;
                    while (zeile == null && uebrige.hasNext()) {
                        Reihe reihe = uebrige.next();
                        for (int i = 0; i < reihe.anzahl; i++) {
                            bau.setze(
                                    reihe.spalten[i],
                                    bau.braucht(reihe.spalten[i]) ? text(reihe.stile[i], reihe.werte[i]) : "");
                        }
                        zeile = bau.zeile(reihe.nummer + 1);
                    }
                    return zeile;
                }

                private String text(int stil, double wert) {
                    return stil == TEXT ? texte.text((int) wert) : zelltext.zahl(Double.toString(wert), stil);
                }

                @Override
                public void beschraenke(BitSet spalten) {
                    bau.beschraenke(spalten);
                }

                @Override
                public void close() {
                    // Nothing is open.
                }
            };
        }
    }

    private static final class Reihe {
        private final int nummer;
        private char[] spalten;
        private char[] stile;
        private double[] werte;
        private int anzahl;

        Reihe(int nummer, int platz) {
            this.nummer = nummer;
            spalten = new char[platz];
            stile = new char[platz];
            werte = new double[platz];
        }

        void nimm(int spalte, int stil, double wert) {
            if (anzahl == werte.length) {
                spalten = Arrays.copyOf(spalten, 2 * anzahl);
                stile = Arrays.copyOf(stile, 2 * anzahl);
                werte = Arrays.copyOf(werte, 2 * anzahl);
            }
            spalten[anzahl] = (char) spalte;
            stile[anzahl] = (char) stil;
            werte[anzahl++] = wert;
        }
    }
}
