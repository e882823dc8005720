package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Nachrechnung;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.regelwerk.anlage.Mittelpegel;
import de.pegelrecht.regelwerk.kontingent.fakten.FehlendeFestsetzung;
import de.pegelrecht.regelwerk.kontingent.fakten.Flaechenkontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Kontingentsumme;
import de.pegelrecht.regelwerk.kontingent.fakten.Teilvergleich;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds up the quotas at one place and time, and gives the row. */
record Stellenrechnung(
        FactList fakten,
        Stelle stelle,
        Kontingentort ort,
        List<Flaechenfestsetzung> festsetzungen,
        Abwandlung abwandlung) {

    /** The quotas are the level, so what is missing of them is a gap in the level. */
    void fuerPlan(Map<Flaechenkontingent.Schluessel, Flaechenkontingent> alle) {
        Map<String, Flaechenkontingent> kontingente = kontingente(alle);
        if (kontingente.isEmpty() && fehlend().isEmpty()) {
            return;
        }
        Pruefpunkt punkt = new Pruefpunkt(stelle, Groesse.PLANWERT);
        Kontingentsumme summe = eroeffne(punkt, kontingente);
        fehlend().forEach(angabe -> fakten.add(new Luecke(punkt, angabe.pfad(), angabe.was())));
        if (summe.beziffert()) {
            List<Anlagenpegel.Anteil> anteile = kontingente.values().stream()
                    .map(eines -> new Anlagenpegel.Anteil(eines.teilflaeche(), wert(punkt, eines)))
                    .toList();
            fakten.add(new Anlagenpegel(punkt, summe.wert(), Herkunft.QUELLENPEGEL, "", anteile), List.of(summe));
        }
    }

    /** The quotas are the limit, so what is missing of them can only help the project. */
    void fuerVorhaben(Map<Flaechenkontingent.Schluessel, Flaechenkontingent> alle) {
        if (festsetzungen.stream()
                .allMatch(festsetzung ->
                        pegel(festsetzung).filter(Pegelangabe::keine).isPresent())) {
            return;
        }
        Pruefpunkt punkt = new Pruefpunkt(stelle, Groesse.KONTINGENT);
        Map<String, Flaechenkontingent> kontingente = kontingente(alle);
        eroeffne(punkt, kontingente);
        fehlend().forEach(angabe -> fakten.add(new FehlendeFestsetzung(punkt, angabe.pfad(), angabe.was())));
        if (jeTeilflaeche()) {
            addierePegel(punkt);
        } else {
            Optional<Double> pegel = ort.beurteilungspegel().pegel(stelle.zeit());
            fakten.add(
                    pegel.isPresent()
                            ? Anlagenpegel.angegeben(punkt, pegel.get() - abwandlung.abzug("", stelle.zeit()))
                            : Luecke.ohneBeurteilungspegel(punkt, stelle));
        }
        for (Flaechenfestsetzung festsetzung : festsetzungen) {
            pegel(festsetzung)
                    .ifPresent(pegel -> vergleiche(punkt, festsetzung, kontingente, pegel.wert(), jeTeilflaeche()));
        }
    }

    /** The same with a level from sources; with {@code angabeGilt} a higher stated level is taken to be right. */
    void fuerQuellen(
            Map<Flaechenkontingent.Schluessel, Flaechenkontingent> alle,
            Mittelpegel mittel,
            Quellenzuordnung zuordnung,
            boolean angabeGilt) {
        Pruefpunkt punkt = new Pruefpunkt(stelle, Groesse.KONTINGENT);
        Map<String, Flaechenkontingent> kontingente = kontingente(alle);
        eroeffne(punkt, kontingente);
        fehlend().forEach(angabe -> fakten.add(new FehlendeFestsetzung(punkt, angabe.pfad(), angabe.was())));
        Pegelreihe reihe = mittel.reihe();
        reihe.luecken().forEach(luecke -> fakten.add(new Luecke(punkt, luecke.pfad(), luecke.was())));
        Zeilenpegel zeile =
                reihe.massgeblich().map(Zeitraumpegel::zeile).map(Supplier::get).orElse(null);
        if (zeile == null) {
            return;
        }
        double abzug = abwandlung.abzug("", stelle.zeit());
        double wert = zeile.pegel().wert();
        List<Nachrechnung> nachrechnungen = zeile.weitere().stream()
                .filter(Nachrechnung.class::isInstance)
                .map(Nachrechnung.class::cast)
                .map(eine -> new Nachrechnung(punkt, eine.ursache(), eine.quelle(), eine.wert()))
                .toList();
        new Zeilenpegel(zeile.pegel().fuer(punkt).mitWert(wert - abzug), zeile.grundlagen(), nachrechnungen)
                .trageEin(reihe.angabe(), fakten);
        // What no source explains may come from any Teilfläche.
        double unerklaert = zeile.pegel().herkunft() == Herkunft.ANGEGEBEN
                ? wert
                : reihe.angabe()
                        .filter(angabe -> angabeGilt && angabe.wert() > wert)
                        .map(angabe -> Dezibel.differenz(angabe.wert(), wert))
                        .orElse(Dezibel.STILLE);
        for (Flaechenfestsetzung festsetzung : festsetzungen) {
            String id = festsetzung.stueck().id();
            double sicher = mittel.von(quelle -> zuordnung.sicherAuf(quelle, id));
            double hoechstens = Dezibel.summe(mittel.von(quelle -> zuordnung.vielleichtAuf(quelle, id)), unerklaert);
            vergleiche(punkt, festsetzung, kontingente, Dezibel.bereinigt(sicher - abzug), true);
            if (Dezibel.bereinigt(hoechstens) > Dezibel.bereinigt(sicher)) {
                vergleiche(punkt, festsetzung, kontingente, Dezibel.bereinigt(hoechstens - abzug), false);
            }
        }
    }

    private void vergleiche(
            Pruefpunkt punkt,
            Flaechenfestsetzung festsetzung,
            Map<String, Flaechenkontingent> kontingente,
            double pegel,
            boolean eigener) {
        if (pegel == Dezibel.STILLE) {
            return;
        }
        Zuschnitt.Stueck stueck = festsetzung.stueck();
        Optional<Flaechenkontingent> kontingent = Optional.ofNullable(kontingente.get(stueck.id()));
        double erlaubt = kontingent.map(Flaechenkontingent::wert).orElse(Dezibel.STILLE);
        fakten.add(
                new Teilvergleich(
                        punkt,
                        stueck.nummer(),
                        stueck.id(),
                        pegel,
                        eigener,
                        erlaubt,
                        festsetzung.fehlend().isEmpty()),
                kontingent.stream().toList());
    }

    private Kontingentsumme eroeffne(Pruefpunkt punkt, Map<String, Flaechenkontingent> kontingente) {
        double wert = Dezibel.summeVon(kontingente.values(), eines -> wert(punkt, eines));
        Kontingentsumme summe = new Kontingentsumme(
                punkt,
                Dezibel.bereinigt(wert),
                fehlend().isEmpty(),
                festsetzungen.stream().anyMatch(Flaechenfestsetzung::jeOrtFestgesetzt));
        fakten.add(punkt);
        fakten.add(summe, List.copyOf(kontingente.values()));
        return summe;
    }

    private void addierePegel(Pruefpunkt punkt) {
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>();
        for (Flaechenfestsetzung festsetzung : festsetzungen) {
            String id = festsetzung.stueck().id();
            Optional<Pegelangabe> pegel = pegel(festsetzung);
            if (pegel.isEmpty()) {
                fakten.add(new Luecke(
                        punkt,
                        stelle.pfad(Kontingentort.JE_TEILFLAECHE + "." + id),
                        "der Beurteilungspegel der Quellen auf " + id + " für " + stelle.text()));
            } else if (!pegel.get().keine()) {
                anteile.add(new Anlagenpegel.Anteil(id, pegel.get().wert()));
            }
        }
        if (!anteile.isEmpty()) {
            double summe = Dezibel.summeVon(anteile, Anlagenpegel.Anteil::pegel);
            fakten.add(new Anlagenpegel(punkt, summe, Herkunft.QUELLENPEGEL, "", anteile));
        }
    }

    /** A change lowers the quotas of a plan, but not those that a project must keep to. */
    private double wert(Pruefpunkt punkt, Flaechenkontingent kontingent) {
        return kontingent.wert()
                - (punkt.groesse() == Groesse.PLANWERT ? abwandlung.abzug(kontingent.teilflaeche(), stelle.zeit()) : 0);
    }

    private boolean jeTeilflaeche() {
        return !ort.beurteilungspegelJeTeilflaeche().isEmpty();
    }

    /** The level from this piece where the case tells them apart, else the whole project's. */
    private Optional<Pegelangabe> pegel(Flaechenfestsetzung festsetzung) {
        return ort.beurteilungspegelJeTeilflaeche()
                .getOrDefault(festsetzung.stueck().id(), ort.beurteilungspegel())
                .fuer(stelle.zeit())
                .map(pegel -> new Pegelangabe(
                        pegel.wert() - abwandlung.abzug(festsetzung.stueck().id(), stelle.zeit())));
    }

    private List<Flaechenfestsetzung.Fehlend> fehlend() {
        return festsetzungen.stream()
                .flatMap(festsetzung -> festsetzung.fehlend().stream())
                .distinct()
                .toList();
    }

    /** By Teilfläche, in the order of the case. A quota that edited rules drop would let a plan pass. */
    private Map<String, Flaechenkontingent> kontingente(Map<Flaechenkontingent.Schluessel, Flaechenkontingent> alle) {
        Map<String, Flaechenkontingent> kontingente = new LinkedHashMap<>();
        for (Flaechenfestsetzung festsetzung : festsetzungen) {
            String id = festsetzung.stueck().id();
            Flaechenkontingent kontingent = alle.get(new Flaechenkontingent.Schluessel(stelle, id));
            if (kontingent != null) {
                kontingente.put(id, kontingent);
            } else if (festsetzung.beziffert()) {
                throw new RegelnFehlerhaft("Keine Regel bestimmt das Immissionskontingent von " + id + " für "
                        + stelle.text() + ". Ergänzen Sie eine Regel, die diesen Fall erfasst.");
            }
        }
        return kontingente;
    }
}
