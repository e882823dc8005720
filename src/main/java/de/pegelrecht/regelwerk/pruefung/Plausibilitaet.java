package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.fakten.Erfahrungswerte;
import de.pegelrecht.fakten.Erfahrungswerte.Schranke;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.input.listing.CaseNumbers;
import de.pegelrecht.input.listing.CaseNumbers.CaseNumber;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Holds a case's numbers against the rules' bounds of experience, and makes one Vorbehalt for each bound they break. */
final class Plausibilitaet {
    private record Erfahrungstabelle(Erfahrungswerte werte, String fundstelle) {}

    private final String regelwerk;
    private final Fall fall;
    private final List<Erfahrungstabelle> tabellen = new ArrayList<>();

    Plausibilitaet(String regelwerk, Fall fall) {
        this.regelwerk = regelwerk;
        this.fall = fall;
    }

    /** Every part of a case states the same bounds, and older rules state none. */
    void nimm(FactSnapshot stand) {
        if (tabellen.isEmpty()) {
            stand.all(Erfahrungswerte.class)
                    .forEach(werte -> tabellen.add(new Erfahrungstabelle(werte, stand.fundstelle(werte))));
            tabellen.sort(Comparator.comparing(Erfahrungstabelle::fundstelle)
                    .thenComparing(eine -> eine.werte().wortlaut()));
        }
    }

    List<Vorbehalt> vorbehalte(List<Pruefung> pruefungen) {
        List<Pruefung> bestanden = pruefungen.stream()
                .filter(zeile -> zeile.ergebnis() == Urteil.ERFUELLT || zeile.ergebnis() == Urteil.BEDINGT_ERFUELLT)
                .toList();
        if (bestanden.isEmpty()) {
            return List.of();
        }
        Set<String> orte = new HashSet<>();
        bestanden.forEach(zeile -> orte.add(String.valueOf(zeile.immissionsort())));
        List<Vorbehalt> vorbehalte = new ArrayList<>();
        for (Erfahrungstabelle tabelle : tabellen) {
            verstoesse(tabelle.werte(), orte)
                    .forEach((schranke, werte) -> vorbehalte.add(vorbehalt(tabelle, schranke, werte)));
        }
        return vorbehalte;
    }

    /** A value counts against the first bound that it breaks, and the height of a place only if that place passes. */
    private Map<Schranke, List<CaseNumber>> verstoesse(Erfahrungswerte tabelle, Set<String> bestandeneOrte) {
        Set<String> gemeldet = new HashSet<>();
        Map<String, List<Schranke>> jeSchluessel = new HashMap<>();
        Map<Schranke, List<CaseNumber>> verstoesse = new LinkedHashMap<>();
        for (CaseNumber zahl : CaseNumbers.of(fall)) {
            if (zahl.key().endsWith(".ort")
                    && !bestandeneOrte.contains(zahl.slot().entry())) {
                continue;
            }
            for (Schranke schranke : jeSchluessel.computeIfAbsent(zahl.key(), neu -> schranken(tabelle, neu))) {
                if ((schranke.unten() ? zahl.measured() < schranke.wert() : zahl.measured() > schranke.wert())
                        && gemeldet.add(zahl.slot().path() + " " + zahl.value())) {
                    verstoesse
                            .computeIfAbsent(schranke, neu -> new ArrayList<>())
                            .add(zahl);
                    break;
                }
            }
        }
        return verstoesse;
    }

    private List<Schranke> schranken(Erfahrungswerte tabelle, String schluessel) {
        String ganz = regelwerk + ":" + schluessel;
        return tabelle.schranken().stream()
                .filter(schranke -> {
                    int davor = ganz.length() - schranke.schluessel().length() - 1;
                    return ganz.endsWith(schranke.schluessel()) && (davor < 0 || ".:".indexOf(ganz.charAt(davor)) >= 0);
                })
                .toList();
    }

    private Vorbehalt vorbehalt(Erfahrungstabelle tabelle, Schranke schranke, List<CaseNumber> zahlen) {
        CaseNumbers.Slot platz = zahlen.get(0).slot();
        String name = KeyLabel.path(regelwerk, platz.key());
        Map<String, String> werte = new TreeMap<>(Map.of(
                "wert", zahlen.get(0).text(),
                "angabe",
                        platz.entry().isEmpty()
                                ? German.quote(name)
                                : German.quote(ohneListe(platz)) + " bei " + German.quote(platz.entry()),
                "richtung", schranke.unten() ? "niedrig" : "hoch",
                "versehen", schranke.versehen(),
                "anzahl", Integer.toString(zahlen.size())));
        String wortlaut = tabelle.werte().wortlaut()
                + (zahlen.size() > 1 ? " " + tabelle.werte().weitere() : "");
        return new Vorbehalt(
                platz.path(),
                Wortlaut.fuelle(wortlaut, werte::get, werte::keySet),
                zahlen.stream()
                        .map(zahl -> zahl.slot().entry())
                        .filter(eintrag -> !eintrag.isEmpty())
                        .distinct()
                        .toList(),
                tabelle.fundstelle());
    }

    /** The entry's name already says which list is meant. */
    private String ohneListe(CaseNumbers.Slot platz) {
        String liste = platz.path().substring(0, platz.path().indexOf('['));
        return KeyLabel.path(regelwerk, platz.key()).substring((KeyLabel.path(regelwerk, liste) + " > ").length());
    }
}
