package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.ausbreitung.Parkflaeche;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.zeit.Betriebskalender;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Messvorgaben;
import de.pegelrecht.regelwerk.verkehr.rechnung.Anlagenverkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Strassenrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One computation of the levels of an installation or a sports facility: its site, sources, times and yardsticks. */
public record Anlagenrechnung(
        Anlagenteil teil,
        Rechenvorgaben vorgaben,
        Betriebskalender kalender,
        FactList fakten,
        Rechenprotokoll protokoll,
        Map<Ort, Dauermessung> dauermessungen,
        Map<Ort, Gebaeudepegel> gebaeude) {
    public static Anlagenrechnung von(
            Anlagenteil teil, FactSnapshot massstaebe, FactList fakten, Rechenprotokoll protokoll) {
        Rechenvorgaben vorgaben = Rechenvorgaben.aus(massstaebe, teil.fall().kopf());
        return new Anlagenrechnung(
                teil,
                vorgaben,
                teil.kalender(vorgaben.feiertage()),
                fakten,
                protokoll,
                new LinkedHashMap<>(),
                new HashMap<>());
    }

    /** For work that goes to no rule, such as a map. */
    public static Anlagenrechnung ohneFakten(Anlagenteil teil, FactSnapshot massstaebe) {
        return von(teil, massstaebe, FactList.discarding(), new Rechenprotokoll());
    }

    /** Hands each place its paths, and then, where there is any, the means to rate its traffic on public routes. */
    public void rechne(
            Map<Schallquelle, Parkflaeche> parkflaechen,
            Anlagenfeld.Bewertung bewertung,
            BiConsumer<Ort, List<Schallpfad>> pegel,
            BiConsumer<Ort, Anlagenverkehrsrechnung> verkehr) {
        Terminrechnung termine =
                new Terminrechnung(fakten, vorgaben, kalender, teil.fall().ereignisse());
        termine.pruefeDaten(teil.schallquellen());
        termine.zaehleNaechte(teil.orte().stream().map(teil::angaben).toList());
        List<Ort> haeuser = teil.gebaeude();
        prognose(parkflaechen)
                .rechne(
                        fakten,
                        teil.orte().stream()
                                .filter(ort -> !haeuser.contains(ort))
                                .toList(),
                        teil::angaben,
                        pegel);
        if (!haeuser.isEmpty()) {
            Fassadenrechnung fassaden = new Fassadenrechnung(this, parkflaechen);
            fassaden.bereiteVor(haeuser);
            for (Ort ort : haeuser) {
                Gebaeudepegel haus = new Gebaeudepegel(this, fassaden, bewertung, ort);
                gebaeude.put(ort, haus);
                pegel.accept(ort, haus.pfade());
                // It holds every source's contribution at every point.
                gebaeude.remove(ort);
            }
        }
        if (teil.mitVerkehr() || OffeneVerkehrsangaben.laufen(vorgaben.unterstellt())) {
            Anlagenverkehrsrechnung rechnung = verkehrsrechnung();
            teil.orte().stream().filter(teil::hatVerkehr).forEach(ort -> verkehr.accept(ort, rechnung));
        }
        dauermessungen.values().forEach(messung -> messung.schliesseAb(protokoll));
    }

    /** Reads a place's log, if it has one. */
    public Optional<Dauermessung> messung(Ort ort, Function<Messangaben, Messvorgaben> bewertung) {
        Messangaben angaben = teil.angaben(ort).messung();
        if (angaben != null) {
            dauermessungen.put(
                    ort,
                    new Dauermessung(
                            fakten,
                            ort,
                            angaben,
                            bewertung.apply(angaben),
                            teil.fall().ereignisse(),
                            teil.archive().messungen()));
        }
        return Optional.ofNullable(dauermessungen.get(ort));
    }

    public Vorbelastungsrechnung vorbelastung(Ort ort, Stelle stelle) {
        return new Vorbelastungsrechnung(
                fakten, vorgaben, teil.abwandlung(), teil.angaben(ort), stelle, gebaeude.get(ort));
    }

    Schallprognose prognose(Map<Schallquelle, Parkflaeche> parkflaechen) {
        return new Schallprognose(
                teil.quellen(),
                vorgaben,
                parkflaechen,
                protokoll,
                teil.archive().quellen());
    }

    private Anlagenverkehrsrechnung verkehrsrechnung() {
        List<Immissionsort> lagen = teil.orte().stream()
                .map(ort -> teil.angaben(ort).immissionsort())
                .toList();
        Strassenrechnung.Umgebung umgebung = new Strassenrechnung.Umgebung(
                teil.fall().oertlichkeit(), lagen, teil.archive().fahrstreifen());
        Verkehrswege wege = requireNonNullElse(teil.fall().verkehr(), Verkehrswege.KEINE);
        return new Anlagenverkehrsrechnung(
                fakten, new Verkehrsrechnung(vorgaben.massstaebe(), fakten, wege, "verkehr.", umgebung, protokoll));
    }
}
