package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.akustik.Oktave;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the rules begin a row of a table of the Schall 03 with. */
public final class Tafelbausteine {
    private Tafelbausteine() {}

    public static Oktavwerte oktaven(double... werte) {
        return new Oktavwerte(DoubleStream.of(werte).boxed().toList());
    }

    public static Oktavwerte alleOktaven(double wert) {
        return new Oktavwerte(Collections.nCopies(Oktave.values().length, wert));
    }

    public static Pegelkorrektur teilquellen(int... nummern) {
        return new Pegelkorrektur(IntStream.of(nummern).boxed().toList(), alleOktaven(0));
    }

    public static Teilquelle teilquelle(int nummer) {
        return new Teilquelle(nummer, 0, alleOktaven(0));
    }

    public static Datenblatt fahrzeug(Bahnart bahn, String bezeichnung, String wortlaut) {
        return new Datenblatt("", bezeichnung, bahn, 0, List.of(), List.of(), Set.of(), "", wortlaut);
    }

    public static Schallquellenart quellenart(Bahnart bahn) {
        return new Schallquellenart(bahn, List.of(), 0, alleOktaven(0), false);
    }

    public static Regelzug zugart(String namen, String wortlaut) {
        return new Regelzug(namen, 0, List.of(), wortlaut);
    }

    public static Gleiskorrektur gleiskorrektur(Bahnart bahn, Einfluss einfluss, String wortlaut) {
        return new Gleiskorrektur(bahn, einfluss, "", 0, List.of(), List.of(), "", "", wortlaut);
    }

    public static Gleisbereich gleisbereich(Bahnart bahn, Betriebsweise betrieb, String namen, String wortlaut) {
        return new Gleisbereich(bahn, betrieb, namen, 0, 0, wortlaut);
    }

    public static Rangiergeraeusch rangiergeraeusch(String namen, String wortlaut) {
        return new Rangiergeraeusch(namen, Bezugsmenge.QUELLE, 0, 0, alleOktaven(0), 0, 0, List.of(), wortlaut);
    }
}
