package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Laufpegel;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Messluecke;
import de.pegelrecht.fakten.Messtag;
import de.pegelrecht.fakten.Mindestabdeckung;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.FehlendeSpitzen;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Spitzenwerte;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.zeit.Feiertage;
import de.pegelrecht.messung.auswertung.Minutenspeicher.Wert;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the levels of one place and time from the days that a log has of it. */
final class GemesseneStelle {
    private static final int GENANNTE_TAGE = 5;

    private final FactList fakten;
    private final Stelle stelle;
    private final List<Messabschnitt> tage;
    private final Messvorgaben vorgaben;
    private final Mindestabdeckung mindestens;
    private final Ortspegel angegeben;
    private final boolean mitTakten;
    private boolean ohneSpitzenzeile;

    GemesseneStelle(
            FactList fakten,
            Stelle stelle,
            List<Messabschnitt> tage,
            Messvorgaben vorgaben,
            boolean mitTakten,
            Ortspegel angegeben) {
        this.mitTakten = mitTakten;
        this.fakten = fakten;
        this.stelle = stelle;
        this.tage = tage;
        this.vorgaben = vorgaben;
        this.angegeben = angegeben;
        mindestens = vorgaben.allgemein().massstaebe().single(Mindestabdeckung.class);
    }

    /** The level of each day, and at least that of the days which a Gegenprobe takes although they were not measured. */
    Pegelreihe reihe(Optional<UngemesseneTage> weitere) {
        Feiertage feiertage = vorgaben.kalender().feiertage();
        Pruefpunkt punkt = stelle.beurteilungspegel();
        List<Luecke> luecken = luecken(punkt);
        luecke(
                        punkt,
                        tag -> tag.summe(Wert.ZU_GROB) > 0,
                        stelle.ort().pfad("messung.datei"),
                        "eine Aufzeichnung mit Werten für höchstens eine Stunde")
                .ifPresent(luecken::add);
        luecke(
                        punkt,
                        tag -> mitTakten && tag.perioden().stream().anyMatch(periode -> periode.ohne(Wert.MIT_TAKT)),
                        stelle.ort().pfad("messung.datei"),
                        "eine Aufzeichnung mit LAFmax mindestens alle 5 Sekunden oder mit LAFTeq")
                .ifPresent(luecken::add);
        luecke(
                        punkt,
                        tag -> !feiertage.erprobbar()
                                && stelle.zeit() != Zeit.NACHT
                                && feiertage.ungewiss(tag.datum())
                                && vorgaben.kenntFeiertage(),
                        "bundesland",
                        "das Bundesland, weil ein gemessener Tag nur in manchen Ländern Feiertag ist")
                .ifPresent(luecken::add);
        double mindestpegel = weitere.map(UngemesseneTage::pegel).orElse(Dezibel.STILLE);
        List<Zeitraumpegel> zeitraeume = new ArrayList<>();
        for (Messabschnitt tag : tage) {
            Messperiode periode = tag.lauteste();
            zeitraeume.add(new Zeitraumpegel(
                    periode.pegel() - vorgaben.allgemein().messabschlag(),
                    tag::lautesterZeitraum,
                    periode.rahmen().sonntag(),
                    periode.rahmen(),
                    null,
                    tag.gemessen() ? () -> zeile(tag, mindestpegel) : null));
        }
        weitere.ifPresent(andere -> zeitraeume.add(andere.zeitraumpegel(vorgaben, null)));
        return new Pegelreihe(
                stelle, zeitraeume, luecken, angegeben.beurteilungspegel().fuer(stelle.zeit()));
    }

    /** The level of a row is a lower bound of its peak, so it can fail a log that has no peaks. */
    void pruefeSpitzeOhneMaximalpegel(Set<Pruefpunkt> ueberschritten) {
        if (ohneSpitzenzeile && ueberschritten.contains(stelle.spitzenpegel())) {
            gemesseneSpitze(Optional.empty()).trageEin(fakten);
        } else if (ohneSpitzenzeile) {
            fehlendeSpitzen().nenne(stelle, List.of());
        }
    }

    /** The largest L_Ceq − L_Aeq of any hour of operation. */
    Optional<Double> tieffrequenz() {
        return gemessene()
                .flatMap(tag -> tag.perioden().stream())
                .flatMap(periode -> periode.tieffrequenz().stream().boxed())
                .max(Double::compare);
    }

    /** The loudest row, for the comparison with extraneous noise. */
    Optional<Double> betriebspegel() {
        return gemessene().map(tag -> tag.hoechster(Wert.LAUTESTE_ZEILE)).max(Double::compare);
    }

    private Zeilenpegel zeile(Messabschnitt lautester, double mindestpegel) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        double pegel = lautester.lauteste().pegel();
        List<Object> grundlagen = new ArrayList<>(lautester.lauteste().rahmen().grundlagen());
        grundlagen.add(mindestens);
        grundlagen.addAll(vorgaben.grundlagen());
        List<Record> weitere = new ArrayList<>();
        double hoechstens =
                gemessene().mapToDouble(tag -> tag.hoechstens(mindestens)).max().orElse(Dezibel.STILLE);
        if (hoechstens > pegel) {
            weitere.add(new Messluecke(punkt, hoechstens - pegel));
        }
        gemessene()
                .forEach(tag -> weitere.add(
                        new Messtag(punkt, tag.datum(), tag.lauteste().pegel())));
        return new Zeilenpegel(
                new Anlagenpegel(
                        punkt,
                        Math.max(mindestpegel, pegel),
                        Herkunft.AUFZEICHNUNG,
                        lautester.lautesterZeitraum(),
                        List.of()),
                grundlagen,
                weitere);
    }

    void spitzenpegel() {
        if (!vorgaben.spitzenzeiten().contains(stelle.zeit())) {
            return;
        }
        Pruefpunkt punkt = stelle.spitzenpegel();
        gemessene().forEach(tag -> fakten.add(new Messtag(punkt, tag.datum(), tag.spitze())));
        Optional<Pegelangabe> angabe =
                angegeben.spitzenpegel().fuer(stelle.zeit()).filter(eine -> !eine.keine());
        boolean ohneMaximalpegel = gemessene().noneMatch(tag -> tag.summe(Wert.MIT_SPITZE) > 0);
        // Without maxima the log counts only where its loudest row belies the stated peak.
        boolean gemessen = !ohneMaximalpegel
                || angabe.filter(eine -> gemessene().anyMatch(tag -> tag.spitze() > eine.wert()))
                        .isPresent();
        Spitzenwerte werte = gemessen
                ? gemesseneSpitze(angabe)
                : new Spitzenwerte(stelle, Optional.empty(), true, angabe, vermuteSpitze(punkt), List.of());
        ohneSpitzenzeile = !werte.trageEin(fakten);
    }

    /** The peak that this run takes a log without maxima to have. */
    private double vermuteSpitze(Pruefpunkt punkt) {
        return fehlendeSpitzen()
                .vermute(betriebspegel()
                        .filter(wert ->
                                angegeben.spitzenpegel().fuer(stelle.zeit()).isEmpty())
                        .map(wert -> new Laufpegel(punkt, wert, new Ungeklaert(Gegenfall.SPITZE, stelle, punkt.pfad())))
                        .stream()
                        .toList());
    }

    private FehlendeSpitzen fehlendeSpitzen() {
        return new FehlendeSpitzen(fakten, vorgaben.allgemein().unterstellt());
    }

    private Spitzenwerte gemesseneSpitze(Optional<Pegelangabe> angabe) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        Messabschnitt lautester = gemessene()
                .max(Comparator.comparingDouble(Messabschnitt::spitze))
                .orElseThrow();
        List<Luecke> luecken = luecken(punkt);
        luecke(
                        punkt,
                        tag -> tag.perioden().stream().anyMatch(periode -> periode.ohne(Wert.MIT_SPITZE)),
                        stelle.ort().pfad("messung.datei"),
                        "eine Aufzeichnung mit LAFmax in jeder Zeile")
                .ifPresent(luecken::add);
        Anlagenpegel pegel =
                new Anlagenpegel(punkt, lautester.spitze(), Herkunft.AUFZEICHNUNG, lautester.tag(), List.of());
        return new Spitzenwerte(stelle, Optional.of(new Zeilenpegel(pegel)), false, angabe, Dezibel.STILLE, luecken);
    }

    private List<Luecke> luecken(Pruefpunkt punkt) {
        List<Luecke> luecken = new ArrayList<>();
        luecke(
                        punkt,
                        tag -> !tag.perioden().stream().allMatch(periode -> periode.ausreichend(mindestens)),
                        stelle.ort().pfad("messung.betrieb"),
                        "der Rest der Beurteilungszeit. Lief die Anlage dann nicht, nennen Sie ihre Zeiten unter „betrieb“; soll der Rest nicht zählen, tragen Sie ihn unter „ausschluss“ ein")
                .ifPresent(luecken::add);
        luecke(
                        punkt,
                        tag -> tag.summe(Wert.UEBERSTEUERT) > 0,
                        stelle.ort().pfad("messung.ausschluss"),
                        "der wahre Pegel, wo das Gerät übersteuert war oder die Datei nur einen Mindestwert nennt. Stammt das nicht von der Anlage, tragen Sie die Zeit unter „ausschluss“ ein")
                .ifPresent(luecken::add);
        return luecken;
    }

    private Optional<Luecke> luecke(Pruefpunkt punkt, Predicate<Messabschnitt> betroffen, String pfad, String was) {
        List<String> welche = tage.stream()
                .filter(betroffen)
                .map(tag -> German.date(tag.datum())
                        + (tag.abdeckung() < 100 ? " zu " + German.number(tag.abdeckung()) + " % gemessen" : ""))
                .toList();
        return welche.isEmpty()
                ? Optional.empty()
                : Optional.of(new Luecke(
                        punkt,
                        pfad,
                        "für " + stelle.text() + " ("
                                + welche.stream().limit(GENANNTE_TAGE).collect(Collectors.joining(", "))
                                + (welche.size() > GENANNTE_TAGE ? ", …" : "") + ") " + was));
    }

    private Stream<Messabschnitt> gemessene() {
        return tage.stream().filter(Messabschnitt::gemessen);
    }
}
