package de.pegelrecht.messung;

import static de.pegelrecht.messung.Zeitleser.FEHLT;
import static de.pegelrecht.messung.Zeitleser.TAG;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.tabelle.Zeilen;
import de.pegelrecht.text.Spelling;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the data below the headings from other rows, and reads their times. */
final class Zeilenleser {
    private static final Pattern SUMME =
            Pattern.compile("(summe|gesamt|mittel|durchschnitt|total|overall|average|mean|sum|max|min|laeq|leq).*");

    private final Zeilen zeilen;
    private final Kopf kopf;
    private final Befunde befunde;
    private final Werteleser werte;
    private final Zeitleser uhr;
    private final Spalte laeq;
    private final int zeit;
    private final int datum;
    private final int tageshaelfte;
    private final int bis;
    private final int bisDatum;
    private final @Nullable Spalte dauer;

    private final int ueberhang;

    /** Only sections of this title hold data; empty for a file without sections. */
    private final String abschnitt;

    private boolean inDaten = true;
    private String letztesDatum = "";
    private long letzterTag;
    private long tag;
    private long letzteUhrzeit = FEHLT;

    Zeilenleser(
            Zeilen zeilen, Kopf kopf, Spaltenwahl wahl, Zeitleser uhr, @Nullable LocalDate ersterTag, Befunde befunde) {
        this.zeilen = zeilen;
        this.kopf = kopf;
        this.befunde = befunde;
        this.uhr = uhr;
        werte = new Werteleser(wahl, befunde);
        laeq = requireNonNull(wahl.spalte(Rolle.LAEQ));
        zeit = wahl.nummer(Rolle.ZEIT);
        datum = wahl.nummer(Rolle.DATUM);
        tageshaelfte = kopf.spalten().stream()
                .filter(spalte -> kopf.zellen(spalte).allMatch(zelle -> zelle.matches("(?i)[ap]m")))
                .mapToInt(Spalte::nummer)
                .findFirst()
                .orElse(-1);
        bis = wahl.nummer(Rolle.BIS);
        bisDatum = wahl.nummer(Rolle.BIS_DATUM);
        dauer = wahl.spalte(Rolle.DAUER);
        // Without headings, it is the unit that shows a number too many.
        ueberhang = laeq.ueberschrift().isEmpty()
                        && kopf.erste().zelle(laeq.nummer() + 2).startsWith("dB")
                ? laeq.nummer() + 1
                : kopf.spalten().stream()
                        .filter(spalte -> !spalte.ueberschrift().isEmpty())
                        .mapToInt(spalte -> spalte.nummer() + 1)
                        .max()
                        .orElse(-1);
        abschnitt = kopf.abschnitt();
        tag = ersterTag == null ? FEHLT : ersterTag.toEpochDay() * TAG;
        BitSet gebraucht = new BitSet();
        IntStream.concat(
                        werte.spalten(),
                        IntStream.of(0, zeit, tageshaelfte, datum, bis, bisDatum, wahl.nummer(Rolle.DAUER), ueberhang))
                .filter(spalte -> spalte >= 0)
                .forEach(gebraucht::set);
        zeilen.beschraenke(gebraucht);
    }

    @Nullable
    Rohzeile naechste() {
        for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
            if (zeile.nummer() < kopf.erste().nummer()) {
                continue;
            }
            if (!abschnitt.isEmpty() && zeile.zelle(0).startsWith("#")) {
                inDaten = zeile.zelle(0).equals(abschnitt);
            } else if (inDaten) {
                Rohzeile gelesen = lies(zeile);
                if (gelesen != null) {
                    return gelesen;
                }
            }
        }
        return null;
    }

    private @Nullable Rohzeile lies(Tabellenzeile zeile) {
        long stempel = stempel(zeile);
        if (stempel == FEHLT) {
            ueberspringe(zeile);
            return null;
        }
        long versatz = uhr.versatz();
        String pegel = zeile.zelle(laeq.nummer());
        if (werte.nurEreignis(zeile)) {
            return new Rohzeile(
                    zeile.nummer(),
                    stempel,
                    versatz,
                    FEHLT,
                    FEHLT,
                    false,
                    FEHLT,
                    Rohzeile.Werte.ohne(Intervall.Zustand.PAUSE),
                    true);
        }
        if (istGanz(zeile.zelle(ueberhang)) && istGanz(pegel)) {
            throw befunde.fehler(
                    zeile.nummer(),
                    "Die Zeile hat mehr Zahlen als Überschriften; wohl trennt ein Dezimalkomma den Pegel. Speichern Sie die Datei mit Semikolons oder ergänzen Sie die Überschrift.");
        }
        if (bis < 0) {
            return new Rohzeile(
                    zeile.nummer(), stempel, versatz, FEHLT, FEHLT, false, dauer(zeile), werte.lies(zeile), false);
        }
        long endtag = zeile.zelle(bisDatum).isEmpty()
                ? FEHLT
                : pflicht(zeile, bisDatum, true).tag();
        endtag = pflicht(zeile, bis, false).tag() == FEHLT ? endtag : uhr.tag();
        return new Rohzeile(
                zeile.nummer(),
                stempel,
                versatz,
                (endtag == FEHLT ? tag : endtag) + uhr.uhrzeit(),
                uhr.versatz(),
                endtag != FEHLT,
                FEHLT,
                werte.lies(zeile),
                false);
    }

    /** A row without a date continues the day before it, across midnight. */
    private long stempel(Tabellenzeile zeile) {
        long eigener = FEHLT;
        String datumszelle = zeile.zelle(datum);
        if (!datumszelle.isEmpty()) {
            if (!datumszelle.equals(letztesDatum)) {
                if (!lesbar(zeile, datumszelle) || uhr.tag() == FEHLT) {
                    return FEHLT;
                }
                letztesDatum = datumszelle;
                letzterTag = uhr.tag();
            }
            eigener = letzterTag;
        }
        if (!lesbar(
                zeile, tageshaelfte < 0 ? zeile.zelle(zeit) : zeile.zelle(zeit) + " " + zeile.zelle(tageshaelfte))) {
            return FEHLT;
        }
        // Excel writes midnight as the bare date.
        long uhrzeit = uhr.uhrzeit() == FEHLT ? 0 : uhr.uhrzeit();
        eigener = uhr.tag() == FEHLT ? eigener : uhr.tag();
        if (eigener != FEHLT) {
            tag = eigener;
        } else if (tag == FEHLT) {
            throw befunde.fehler(
                    zeile.nummer(),
                    "Zur Uhrzeit fehlt das Datum. Nennen Sie den Tag der ersten Zeile mit " + Lesehilfe.angabe("datum")
                            + " oder die Spalte mit " + Lesehilfe.angabe("spalte_datum") + ".");
        } else if (letzteUhrzeit != FEHLT && uhrzeit < letzteUhrzeit - TAG / 2) {
            tag += TAG;
        }
        letzteUhrzeit = uhrzeit;
        return tag + uhrzeit;
    }

    private boolean lesbar(Tabellenzeile zeile, String zelle) {
        boolean lesbar = uhr.lies(zelle);
        if (lesbar && uhr.offen()) {
            throw befunde.fehler(
                    zeile.nummer(),
                    "Bei " + Befunde.zitat(zelle) + " ist offen, ob Tag oder Monat vorn steht. Nennen Sie mit "
                            + Lesehilfe.angabe("datumsfolge") + " „tag-monat“ oder „monat-tag“.");
        }
        return lesbar;
    }

    private Zeitleser pflicht(Tabellenzeile zeile, int spalte, boolean alsDatum) {
        if (!lesbar(zeile, zeile.zelle(spalte)) || (alsDatum ? uhr.tag() : uhr.uhrzeit()) == FEHLT) {
            throw keineZeit(zeile, zeile.zelle(spalte));
        }
        return uhr;
    }

    /** Text and sums may stand among the data, but a level whose time is lost must not vanish. */
    private void ueberspringe(Tabellenzeile zeile) {
        String zelle =
                zeile.zelle(datum).isEmpty() || uhr.lies(zeile.zelle(datum)) ? zeile.zelle(zeit) : zeile.zelle(datum);
        String pegel = zeile.zelle(laeq.nummer());
        if (Rolle.derZeit(zeile.zelle(zeit)) != null
                && Rolle.von(pegel) != Rolle.von(laeq.name())
                && !pegel.isEmpty()
                && !uhr.lies(pegel)) {
            throw befunde.fehler(
                    zeile.nummer(),
                    "Hier beginnt eine zweite Tabelle mit anderen Spalten. Speichern Sie jede in einer eigenen Datei.");
        }
        boolean summe = SUMME.matcher(Spelling.normalized(zelle.isEmpty() ? zeile.zelle(0) : zelle))
                .matches();
        if (!summe && (Pegelzelle.istZahl(pegel) || (!zelle.isEmpty() && Character.isDigit(zelle.charAt(0))))) {
            throw keineZeit(zeile, zelle);
        }
        befunde.zaehle(Befunde.Art.TEXT, zeile.nummer());
    }

    private FallUnlesbar keineZeit(Tabellenzeile zeile, String zelle) {
        return befunde.fehler(
                zeile.nummer(),
                (zelle.isEmpty() ? "Die Zeit fehlt." : Befunde.zitat(zelle) + " ist keine gültige Zeit.")
                        + " Schreiben Sie sie wie 31.01.2026 22:00:00, einen Zeitraum in zwei Spalten „von“ und „bis“.");
    }

    private long dauer(Tabellenzeile zeile) {
        if (dauer == null) {
            return FEHLT;
        }
        String zelle = zeile.zelle(dauer.nummer()).replace(" HH:MM:SS", "");
        String einheit = Spelling.normalized(dauer.ueberschrift()).replaceFirst("^" + Rolle.DAUERWORT + "(in)?", "");
        return Zeitdauer.lies(Pegelzelle.istZahl(zelle) ? zelle + einheit : zelle, einheit)
                .orElseThrow(() -> befunde.fehler(
                        zeile.nummer(),
                        Befunde.zitat(zelle)
                                + " ist keine eindeutige Dauer. Schreiben Sie sie wie 00:10:00 oder 10 min."))
                .toMillis();
    }

    private static boolean istGanz(String zelle) {
        return !zelle.isEmpty() && zelle.chars().allMatch(Character::isDigit);
    }
}
