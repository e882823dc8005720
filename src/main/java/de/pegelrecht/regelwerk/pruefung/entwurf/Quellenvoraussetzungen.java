package de.pegelrecht.regelwerk.pruefung.entwurf;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fall.Aufstellung;
import de.pegelrecht.fall.Bauteil;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** What a prognosis takes for granted about one source. */
public final class Quellenvoraussetzungen {
    private Quellenvoraussetzungen() {}

    /** Its times, its strength and what damps it; not the character of its noise. */
    public static List<Voraussetzung> betrieb(Quelle quelle) {
        String id = quelle.id();
        List<Voraussetzung> alle = new ArrayList<>();
        if (quelle.selten()) {
            alle.add(
                    quelle.termine().isEmpty()
                            ? Voraussetzung.fuer(id, Baustein.NUR_SELTEN)
                            : Voraussetzung.fuer(id, Baustein.NUR_AN_TERMINEN)
                                    .mit(
                                            "termine",
                                            German.list(quelle.termine().stream()
                                                    .sorted()
                                                    .map(German::date)
                                                    .toList())));
        }
        Betriebstext.von(quelle.betrieb())
                .ifPresent(text ->
                        alle.add(Voraussetzung.fuer(id, Baustein.BETRIEBSZEIT).mit("zeiten", text)));
        if (quelle.betrieb().stream()
                .anyMatch(zeit -> zeit.tage() != null && !zeit.tage().equals(Wochentage.TAEGLICH))) {
            alle.add(Voraussetzung.allgemein(Baustein.FEIERTAGE));
        }
        Optional<Katalogansatz> katalog = quelle.ansatz();
        katalog.ifPresent(ansatz -> alle.add(
                Voraussetzung.fuer(id, Baustein.KATALOGUMFANG).mit("umfang", String.join("; ", ansatz.umfang()))));
        if (katalog.map(ansatz -> ansatz.leistungBindet() || berichtigt(quelle, ansatz))
                .orElse(true)) {
            alle.addAll(schallleistung(quelle));
        }
        if (quelle.aufstellung() != null && quelle.aufstellung() != Aufstellung.ECKE) {
            alle.add(Voraussetzung.fuer(
                    id, quelle.aufstellung() == Aufstellung.FREI ? Baustein.FREI_AUFGESTELLT : Baustein.AN_EINER_WAND));
        }
        leistung(id, Baustein.HOECHSTE_SCHALLLEISTUNG, Optional.ofNullable(quelle.lwaMax()))
                .filter(spitze -> katalog.map(ansatz -> ansatz.eingegeben().lwaMax() != null)
                        .orElse(true))
                .ifPresent(alle::add);
        Double fahrten = quelle.leistungsangaben().fahrtenJeStunde();
        if (fahrten != null && quelle.zeiten().stream().anyMatch(zeit -> zeit.anzahl() == null)) {
            alle.add(Voraussetzung.fuer(id, Baustein.FAHRTEN).mit("anzahl", Funktionen.alleStellen(fahrten)));
        }
        Optional.ofNullable(quelle.bauteil()).ifPresent(bauteil -> alle.add(bauteil(id, bauteil)));
        if (quelle.di().alle().anyMatch(db -> db < 0)) {
            alle.add(Voraussetzung.fuer(id, Baustein.RICHTWIRKUNG));
        }
        if (quelle.bewuchs().alle().anyMatch(db -> db > 0)
                || quelle.bebauung().alle().anyMatch(db -> db > 0)) {
            alle.add(Voraussetzung.fuer(id, Baustein.DAEMPFUNG));
        }
        return alle;
    }

    /** A measurement has replaced the catalogue's sound power. */
    private static boolean berichtigt(Quelle quelle, Katalogansatz ansatz) {
        return quelle.lwa() != null
                && ansatz.nachweis().lwa() != null
                && Dezibel.runde(quelle.lwa().hoechster().wert(), 2)
                        != ansatz.nachweis().lwa().doubleValue();
    }

    /** These two, but for what the catalogue says of every source of its kind: no operator can be held to that. */
    public static List<Voraussetzung> geraeusch(Quelle quelle, Voraussetzung toene, Voraussetzung impulse) {
        List<Voraussetzung> alle = new ArrayList<>();
        if (toene.baustein() != Baustein.KEINE_TOENE
                || quelle.ansatz().filter(Katalogansatz::gibtKt).isEmpty()) {
            alle.add(toene);
        }
        if (impulse.baustein() == Baustein.NUR_STIMMEN
                || quelle.ansatz().filter(Katalogansatz::gibtKi).isEmpty()) {
            alle.add(impulse);
        }
        return alle;
    }

    private static List<Voraussetzung> schallleistung(Quelle quelle) {
        String id = quelle.id();
        List<Voraussetzung> alle = new ArrayList<>();
        Zeitpegel jeZeit = quelle.lwa();
        if (jeZeit != null && jeZeit.immer() == null) {
            alle.add(Voraussetzung.fuer(id, Baustein.SCHALLLEISTUNG)
                    .mit(
                            "pegel",
                            German.list(new TreeMap<>(jeZeit.jeZeit().werte())
                                    .entrySet().stream()
                                            .filter(zeit -> !zeit.getValue().keine())
                                            .map(zeit -> zeit.getKey().text() + " "
                                                    + Funktionen.db(Dezibel.runde(
                                                            zeit.getValue().wert(), 1)))
                                            .toList())));
            jeZeit.jeZeit().werte().forEach((zeit, pegel) -> {
                if (pegel.keine()) {
                    alle.add(Voraussetzung.fuer(id, Baustein.NICHT_ZU_DER_ZEIT).mit("zeit", zeit.text()));
                }
            });
        } else {
            leistung(
                            id,
                            quelle.leistungsangaben().lwa1h() == null
                                    ? Baustein.SCHALLLEISTUNG
                                    : Baustein.SCHALLLEISTUNG_JE_VORGANG,
                            quelle.schallleistung())
                    .ifPresent(alle::add);
        }
        return alle;
    }

    public static Voraussetzung toene(String quelle, double zuschlag) {
        return zuschlag > 0
                ? Voraussetzung.fuer(quelle, Baustein.TONZUSCHLAG).mit("zuschlag", German.number(zuschlag))
                : Voraussetzung.fuer(quelle, Baustein.KEINE_TOENE);
    }

    /** With {@code erhoben}, the surcharge follows from something that only the regulation knows. */
    public static Voraussetzung impulse(Quelle quelle, boolean erhoben) {
        if (erhoben
                || !quelle.lafteq().leer()
                || quelle.messung().stream().anyMatch(messung -> Boolean.TRUE.equals(messung.impulshaltig()))) {
            return Voraussetzung.fuer(quelle.id(), Baustein.ERHOBENE_IMPULSE);
        }
        double zuschlag = requireNonNullElse(quelle.ki(), 0.0);
        return zuschlag > 0
                ? Voraussetzung.fuer(quelle.id(), Baustein.IMPULSZUSCHLAG).mit("zuschlag", German.number(zuschlag))
                : Voraussetzung.fuer(quelle.id(), Baustein.KEINE_IMPULSE);
    }

    private static Optional<Voraussetzung> leistung(String id, Baustein baustein, Optional<Pegelangabe> angabe) {
        return angabe.filter(pegel -> !pegel.keine())
                .map(pegel ->
                        Voraussetzung.fuer(id, baustein).mit("pegel", Funktionen.db(Dezibel.runde(pegel.wert(), 1))));
    }

    private static Voraussetzung bauteil(String id, Bauteil bauteil) {
        Baustein satz = bauteil.offen()
                ? Baustein.OEFFNUNG
                : bauteil.inOktaven() ? Baustein.BAUTEIL_JE_OKTAVE : Baustein.BAUTEIL;
        return Voraussetzung.fuer(id, satz)
                .mit("flaeche", German.number(bauteil.flaeche()))
                .mit(
                        "daemmung",
                        bauteil.schalldaemmmass() != null
                                ? German.number(bauteil.schalldaemmmass())
                                : German.list(bauteil.daemmung().entrySet().stream()
                                        .map(band -> German.number(band.getValue()) + " dB bei "
                                                + band.getKey().frequenz() + " Hz")
                                        .toList()))
                .mit("innenpegel", Funktionen.db(Dezibel.runde(bauteil.pegelDahinter(), 1)));
    }
}
