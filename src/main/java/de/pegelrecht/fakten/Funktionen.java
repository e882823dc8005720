package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The words that rules use in their consequences. In every sentence, each {@code {}} takes the next value. */
public final class Funktionen {
    private Funktionen() {}

    public static Grund erfuellt(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.ERFUELLT, new Satz(satz, werte));
    }

    public static Grund bedingtErfuellt(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.BEDINGT_ERFUELLT, new Satz(satz, werte));
    }

    public static Grund ermessen(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.ERMESSEN, new Satz(satz, werte));
    }

    public static Grund offen(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.OFFEN, new Satz(satz, werte));
    }

    public static Grund nichtErfuellt(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.NICHT_ERFUELLT, new Satz(satz, werte));
    }

    public static Grund nichtAnwendbar(Pruefpunkt punkt, String satz, Object... werte) {
        return new Grund(punkt, Urteil.NICHT_ANWENDBAR, new Satz(satz, werte));
    }

    /** Makes a ground replace the regular result of its row. */
    public static Ausnahme ausnahme(Grund grund) {
        return new Ausnahme(grund);
    }

    public static Rangfolge rangfolge(String... regeln) {
        return new Rangfolge(List.of(regeln));
    }

    public static Fallentscheidung fallNichtAnwendbar(String satz, Object... werte) {
        return new Fallentscheidung(Urteil.NICHT_ANWENDBAR, new Satz(satz, werte), List.of());
    }

    /** For a case without rows. The same rule's conditions and Vorbehalte enter the result. */
    public static Fallentscheidung fallBedingtErfuellt(String satz, Object... werte) {
        return new Fallentscheidung(Urteil.BEDINGT_ERFUELLT, new Satz(satz, werte), List.of());
    }

    public static Fallentscheidung fallErmessen(String satz, Object... werte) {
        return new Fallentscheidung(Urteil.ERMESSEN, new Satz(satz, werte), List.of());
    }

    public static Fallentscheidung fallOffen(String satz, Object... werte) {
        return new Fallentscheidung(Urteil.OFFEN, new Satz(satz, werte), List.of());
    }

    public static Mitteilung auflage(Bezug bezug, String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.AUFLAGE, bezug, new Satz(satz, werte));
    }

    public static Mitteilung auflage(String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.AUFLAGE, null, new Satz(satz, werte));
    }

    public static Mitteilung annahme(Bezug bezug, String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.ANNAHME, bezug, new Satz(satz, werte));
    }

    public static Mitteilung annahme(String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.ANNAHME, null, new Satz(satz, werte));
    }

    public static Mitteilung hinweis(Bezug bezug, String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.HINWEIS, bezug, new Satz(satz, werte));
    }

    public static Mitteilung hinweis(String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.HINWEIS, null, new Satz(satz, werte));
    }

    /** Stands beside the verdict. State it only for a row that passes, and say what would follow otherwise. */
    public static Mitteilung vorbehalt(Bezug bezug, String pfad, String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.VORBEHALT, bezug, new Satz(satz, werte), pfad);
    }

    public static Mitteilung fallVorbehalt(String pfad, String satz, Object... werte) {
        return new Mitteilung(Mitteilung.Art.VORBEHALT, null, new Satz(satz, werte), pfad);
    }

    /** Unless the rule goes on to say otherwise, a pass that the other answer would spoil gets a Vorbehalt. */
    public static Gegenprobe gegenprobe(Gegenfall fall, String wortlaut) {
        return new Gegenprobe(Regel.laufende(), fall, 0, Gegenprobe.Folge.VORBEHALT, wortlaut, "");
    }

    public static Frage frage(String pfad, String satz, Object... werte) {
        return new Frage(pfad, new Satz(satz, werte));
    }

    /** The sentence with which a fact appears in the derivation. */
    public static Satz satz(String satz, Object... werte) {
        return new Satz(satz, werte);
    }

    /** Starts a row of the running rule's table, for these areas or, with none named, for all. */
    public static Tabellenzeile zeile(Gebiet... gebiete) {
        return new Tabellenzeile(Regel.laufende().fundstelle(), "", List.of(gebiete), Map.of(), Geltung.IMMER);
    }

    /** Times of day, each written as "06:00-22:00". */
    public static Uhrzeiten uhr(String... abschnitte) {
        return new Uhrzeiten(Arrays.stream(abschnitte).map(Uhrzeiten::abschnitt).toList());
    }

    public static Duration dauerInStunden(double stunden) {
        return Duration.ofSeconds(Math.round(stunden * Zeitspanne.STUNDE));
    }

    public static Duration dauerInMinuten(double minuten) {
        return Duration.ofSeconds(Math.round(minuten * 60));
    }

    /** A row of figures from a printed table. */
    public static List<Double> zahlen(Number... werte) {
        return Arrays.stream(werte).map(Number::doubleValue).toList();
    }

    /** A date written as "09.06.2017". */
    public static LocalDate datum(String text) {
        try {
            String[] teile = text.split("\\.", 3);
            if (teile[2].length() != 4) {
                throw new DateTimeException("the year needs four digits");
            }
            return LocalDate.of(Integer.parseInt(teile[2]), Integer.parseInt(teile[1]), Integer.parseInt(teile[0]));
        } catch (DateTimeException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new RegelnFehlerhaft(German.quote(text) + " ist kein Datum. Schreiben Sie \"09.06.2017\".", e);
        }
    }

    /** The energetic sum of two levels. */
    public static double pegelsumme(double einer, double anderer) {
        return Dezibel.bereinigt(Dezibel.summe(einer, anderer));
    }

    /** A part's share of the total sound energy, in whole per cent. */
    public static double prozent(double teil, double gesamt) {
        return Dezibel.runde(100 * Dezibel.energie(teil - gesamt), 0);
    }

    /** The size of a difference, without its sign. */
    public static double betrag(double wert) {
        return Dezibel.bereinigt(Math.abs(wert));
    }

    /** A number with its noun: "1 Tag", "6 Tage". */
    public static String gezaehlt(double zahl, String einzahl, String mehrzahl) {
        return German.number(zahl) + " " + (zahl == 1 ? einzahl : mehrzahl);
    }

    /** A limit or a rounded level as text: "40 dB(A)". */
    public static String db(double pegel) {
        return German.number(pegel) + " dB(A)";
    }

    /** A table's figure as text, with all its decimals: "0,0125". */
    public static String alleStellen(double wert) {
        return German.number(BigDecimal.valueOf(wert));
    }

    /** An unrounded level as text: "40,4 dB(A)". */
    public static String genau(double pegel) {
        return German.pegel(pegel) + " dB(A)";
    }
}
