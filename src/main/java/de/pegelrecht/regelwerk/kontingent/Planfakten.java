package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausgeschlossen;
import de.pegelrecht.regelwerk.kontingent.fakten.Betriebsflaeche;
import de.pegelrecht.regelwerk.kontingent.fakten.Festsetzung;
import de.pegelrecht.regelwerk.kontingent.fakten.GebietOhneOrt;
import de.pegelrecht.regelwerk.kontingent.fakten.OhneKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Plangebiet;
import de.pegelrecht.regelwerk.kontingent.fakten.SektorOhneOrt;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The facts about the plan and the project as a whole, which every session of a case gets. */
final class Planfakten {
    private Planfakten() {}

    static List<Record> von(KontingentFall fall, Zuschnitt zuschnitt) {
        List<Record> fakten = new ArrayList<>();
        fakten.add(new Plangebiet(fall.baugebiet(), fall.unbeschraenkterTeil(), einheitlich(fall)));
        fall.ausgeschlossen().forEach(was -> fakten.add(new Ausgeschlossen(was)));
        Kontingent.ZEITEN.stream()
                .filter(zeit -> !fall.beschraenkt(zeit))
                .forEach(zeit -> fakten.add(new OhneKontingent(zeit)));
        if (fall.vorhaben() != null) {
            fakten.add(new Betriebsflaeche(zuschnitt.namen(), zuschnitt.flaeche(), zuschnitt.ausserhalb()));
        }
        Set<String> gebiete = new TreeSet<>();
        for (Zuschnitt.Stueck stueck : zuschnitt.stuecke()) {
            Teilflaeche teilflaeche = stueck.teilflaeche();
            gebiete.addAll(teilflaeche.lekJeGebiet().keySet());
            List<Pegeltabelle> tabellen = new ArrayList<>(List.of(teilflaeche.lek()));
            tabellen.addAll(teilflaeche.lekJeGebiet().values());
            teilflaeche.lik().alle().forEach(tabellen::add);
            for (Pegeltabelle tabelle : tabellen) {
                tabelle.werte().forEach((zeit, lek) -> fakten.add(new Festsetzung(stueck.id(), zeit, lek.wert())));
            }
        }
        Set<Sektor> sektoren = new LinkedHashSet<>(fall.alleSektoren());
        for (Kontingentort ort : fall.immissionsorte()) {
            Optional.ofNullable(ort.gebietsname()).ifPresent(gebiete::remove);
            fall.sektorenUeber(ort).forEach(sektoren::remove);
        }
        gebiete.forEach(name -> fakten.add(new GebietOhneOrt(name)));
        sektoren.forEach(sektor -> fakten.add(new SektorOhneOrt(sektor.id())));
        return List.copyOf(fakten);
    }

    private static boolean einheitlich(KontingentFall fall) {
        Teilflaeche erste = fall.teilflaechen().get(0);
        return (!erste.lek().leer() || !erste.lekJeGebiet().isEmpty())
                && fall.teilflaechen().stream()
                        .allMatch(eine -> eine.lek().equals(erste.lek())
                                && eine.lekJeGebiet().equals(erste.lekJeGebiet()))
                && fall.alleSektoren().stream()
                        .allMatch(sektor -> fall.teilflaechen().stream().allMatch(sektor::giltFuer));
    }
}
