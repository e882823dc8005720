package de.pegelrecht.fall.katalog;

import de.pegelrecht.ergebnis.Belegstand;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of the catalogue as the rules write it: an entry, or one of its choices, whose figures go before the entry's.
 *
 * @param schluessel the key of a choice, such as {@code nutzung}; empty for an entry
 * @param name what a case writes under {@code art} or under that key
 * @param rechenart null for a choice
 */
public record Katalogzeile(
        String art,
        String schluessel,
        String name,
        String titel,
        @Nullable Rechenart rechenart,
        Map<Katalogzahl, Double> zahlen,
        Set<Katalogmerkmal> merkmale,
        Beiwerk beiwerk) {
    /**
     * The rest of a row.
     *
     * @param mass the key of the quantity that a car park's movements refer to; empty for spaces
     * @param spektrum A-weighted, relative to the sum, from 63 Hz up; empty if unknown
     * @param fundstelle that of its rule
     */
    public record Beiwerk(String mass, List<Double> spektrum, String anmerkung, Belegstand stand, String fundstelle) {
        static final Beiwerk KEINES = new Beiwerk("", List.of(), "", Belegstand.UNGEPRUEFT, "");
    }

    public Katalogzeile schallleistung(double wert) {
        return mit(Katalogzahl.SCHALLLEISTUNG, wert);
    }

    public Katalogzeile spitze(double wert) {
        return mit(Katalogzahl.SPITZE, wert);
    }

    public Katalogzeile hoehe(double wert) {
        return mit(Katalogzahl.HOEHE, wert);
    }

    public Katalogzeile impulszuschlag(double wert) {
        return mit(Katalogzahl.IMPULSZUSCHLAG, wert);
    }

    public Katalogzeile impulszuschlagImSport(double wert) {
        return mit(Katalogzahl.IMPULSZUSCHLAG_IM_SPORT, wert);
    }

    public Katalogzeile wenigerJeZehnfach(double wert) {
        return mit(Katalogzahl.IMPULSABNAHME, wert);
    }

    public Katalogzeile tonzuschlag(double wert) {
        return mit(Katalogzahl.TONZUSCHLAG, wert);
    }

    public Katalogzeile sekundenJeVorgang(double wert) {
        return mit(Katalogzahl.SEKUNDEN, wert);
    }

    public Katalogzeile zugleichProzent(double wert) {
        return mit(Katalogzahl.ANTEIL, wert);
    }

    public Katalogzeile artzuschlag(double wert) {
        return mit(Katalogzahl.ARTZUSCHLAG, wert);
    }

    public Katalogzeile mitEinkaufswagenAufPflaster(double wert) {
        return mit(Katalogzahl.ARTZUSCHLAG_UNEBEN, wert);
    }

    public Katalogzeile belagszuschlag(double wert) {
        return mit(Katalogzahl.BELAGSZUSCHLAG, wert);
    }

    public Katalogzeile amMarkt(double wert) {
        return mit(Katalogzahl.BELAGSZUSCHLAG_AM_MARKT, wert);
    }

    public Katalogzeile suchverkehr(double wert) {
        return mit(Katalogzahl.SUCHVERKEHR, wert);
    }

    public Katalogzeile ueberStellplaetzen(double wert) {
        return mit(Katalogzahl.SUCHVERKEHR_UEBER, wert);
    }

    public Katalogzeile abzueglichStellplaetze(double wert) {
        return mit(Katalogzahl.SUCHVERKEHR_ABZUG, wert);
    }

    public Katalogzeile stellplaetzeJeEinheit(double wert) {
        return mit(Katalogzahl.STELLPLAETZE_JE_EINHEIT, wert);
    }

    public Katalogzeile nurUeber(double wert) {
        return mit(Katalogzahl.NUR_UEBER, wert);
    }

    public Katalogzeile tags(double wert) {
        return mit(Katalogzahl.TAGS, wert);
    }

    public Katalogzeile lautesteNachtstunde(double wert) {
        return mit(Katalogzahl.NACHTS, wert);
    }

    public Katalogzeile tagVonUhr(double wert) {
        return mit(Katalogzahl.TAG_VON, wert);
    }

    public Katalogzeile tagBisUhr(double wert) {
        return mit(Katalogzahl.TAG_BIS, wert);
    }

    public Katalogzeile jeZuschauer(double wert) {
        return mit(Katalogzahl.JE_ZUSCHAUER, wert);
    }

    public Katalogzeile pfiffe(double wert) {
        return mit(Katalogzahl.PFIFFE, wert);
    }

    public Katalogzeile pfiffeJeZehnfach(double wert) {
        return mit(Katalogzahl.PFIFFE_ANSTIEG, wert);
    }

    public Katalogzeile bisZuschauer(double wert) {
        return mit(Katalogzahl.PFIFFE_BIS, wert);
    }

    public Katalogzeile pfiffeDarueber(double wert) {
        return mit(Katalogzahl.PFIFFE_DARUEBER, wert);
    }

    public Katalogzeile pfiffeDarueberJeZehnfach(double wert) {
        return mit(Katalogzahl.PFIFFE_DARUEBER_ANSTIEG, wert);
    }

    public Katalogzeile impulseEnthalten() {
        return mit(Katalogmerkmal.IMPULSE_ENTHALTEN);
    }

    public Katalogzeile impulseImSportEnthalten() {
        return mit(Katalogmerkmal.IMPULSE_IM_SPORT_ENTHALTEN);
    }

    public Katalogzeile nurStimmen() {
        return mit(Katalogmerkmal.NUR_STIMMEN);
    }

    public Katalogzeile ohneSpektrum() {
        return mit(Katalogmerkmal.OHNE_SPEKTRUM);
    }

    public Katalogzeile uneben() {
        return mit(Katalogmerkmal.UNEBEN);
    }

    public Katalogzeile je(String mass) {
        return mit(new Beiwerk(mass, beiwerk.spektrum, beiwerk.anmerkung, beiwerk.stand, beiwerk.fundstelle));
    }

    public Katalogzeile inOktaven(double... pegel) {
        List<Double> spektrum = Arrays.stream(pegel).boxed().toList();
        return mit(new Beiwerk(beiwerk.mass, spektrum, beiwerk.anmerkung, beiwerk.stand, beiwerk.fundstelle));
    }

    public Katalogzeile anmerkung(String text) {
        return mit(new Beiwerk(beiwerk.mass, beiwerk.spektrum, text, beiwerk.stand, beiwerk.fundstelle));
    }

    public Katalogzeile ausDemGedaechtnis() {
        return belegt(Belegstand.GEDAECHTNIS, beiwerk.fundstelle);
    }

    public Katalogzeile ausZweiterHand() {
        return belegt(Belegstand.ZWEITE_HAND, beiwerk.fundstelle);
    }

    public Katalogzeile geprueft() {
        return belegt(Belegstand.GEPRUEFT, beiwerk.fundstelle);
    }

    /** How a case names it, such as {@code parkplatz, nutzung: hotel}. */
    public String kennung() {
        return schluessel.isEmpty() ? art : art + ", " + schluessel + ": " + name;
    }

    Katalogzeile belegt(Belegstand stand, String fundstelle) {
        return mit(new Beiwerk(beiwerk.mass, beiwerk.spektrum, beiwerk.anmerkung, stand, fundstelle));
    }

    private Katalogzeile mit(Beiwerk neues) {
        return new Katalogzeile(art, schluessel, name, titel, rechenart, zahlen, merkmale, neues);
    }

    private Katalogzeile mit(Katalogzahl zahl, double wert) {
        Map<Katalogzahl, Double> neue = new EnumMap<>(Katalogzahl.class);
        neue.putAll(zahlen);
        neue.put(zahl, wert);
        return new Katalogzeile(
                art, schluessel, name, titel, rechenart, Collections.unmodifiableMap(neue), merkmale, beiwerk);
    }

    private Katalogzeile mit(Katalogmerkmal merkmal) {
        Set<Katalogmerkmal> neue = EnumSet.of(merkmal);
        neue.addAll(merkmale);
        return new Katalogzeile(
                art, schluessel, name, titel, rechenart, zahlen, Collections.unmodifiableSet(neue), beiwerk);
    }
}
