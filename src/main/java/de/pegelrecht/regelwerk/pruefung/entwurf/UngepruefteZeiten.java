package de.pegelrecht.regelwerk.pruefung.entwurf;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.OhneHoechstwert;
import de.pegelrecht.fakten.OhneNebenbestimmung;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.UnbeschraenkteZeit;
import de.pegelrecht.fakten.Ungeschuetzt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Finds the places and times about which a pass says nothing, so that a permit does not leave them free. */
public final class UngepruefteZeiten {
    private final List<Zeit> zeiten;
    private final List<Ort> orte = new ArrayList<>();
    private final Set<Pruefpunkt> ohneHoechstwert = new HashSet<>();
    private final Set<Gegenstand> ausgenommen = new HashSet<>();
    private final Set<Stelle> ungeschuetzt = new HashSet<>();
    private final Set<Stelle> ohneSpitze = new HashSet<>();
    private final Set<Zeit> unbeschraenkt = EnumSet.noneOf(Zeit.class);

    public UngepruefteZeiten(List<Zeit> zeiten) {
        this.zeiten = zeiten;
    }

    /** Whether the rules let a draft set a ceiling for this row. */
    public boolean begrenzbar(Pruefpunkt punkt) {
        return !ausgenommen.contains(punkt.ort()) && !ohneHoechstwert.contains(punkt);
    }

    public void nimm(FactSnapshot stand) {
        stand.all(OhneHoechstwert.class).forEach(einer -> ohneHoechstwert.add(einer.punkt()));
        stand.all(OhneNebenbestimmung.class).forEach(einer -> ausgenommen.add(einer.ort()));
        stand.all(Ungeschuetzt.class).forEach(einer -> ungeschuetzt.add(new Stelle(einer.ort(), einer.zeit(), false)));
        stand.all(Ort.class).stream()
                .filter(ort -> !ausgenommen.contains(ort))
                .sorted(Comparator.comparingInt(Ort::nummer))
                .forEach(orte::add);
        stand.all(UnbeschraenkteZeit.class).forEach(eine -> unbeschraenkt.add(eine.zeit()));
        stand.all(OhneSpitzenpegel.class).forEach(einer -> ohneSpitze.add(einer.stelle()));
    }

    public List<Voraussetzung> neben(List<EntschiedeneZeile> zeilen) {
        Set<Stelle> beurteilt = new HashSet<>();
        Set<Stelle> offeneSpitzen = new HashSet<>(ohneSpitze);
        boolean verkehr = false;
        for (EntschiedeneZeile zeile : zeilen) {
            verkehr |= zeile.punkt().groesse() == Groesse.VERKEHR;
            if (Double.isFinite(zeile.eigen()) && zeile.mittelwert()) {
                beurteilt.add(zeile.punkt().stelle());
            } else if (Double.isFinite(zeile.eigen()) && zeile.punkt().groesse() == Groesse.SPITZENPEGEL) {
                offeneSpitzen.remove(zeile.punkt().stelle());
            }
        }
        List<Voraussetzung> alle = new ArrayList<>(wo(
                Baustein.UNGEPRUEFTE_ZEIT,
                (ort, zeit) -> !unbeschraenkt.contains(zeit) && !beurteilt.contains(new Stelle(ort, zeit, false))));
        unbeschraenkt.forEach(zeit ->
                alle.add(Voraussetzung.allgemein(Baustein.UNBESCHRAENKTE_ZEIT).mit("zeit", zeit.text())));
        alle.addAll(wo(
                Baustein.UNGEPRUEFTE_SPITZEN,
                (ort, zeit) -> offeneSpitzen.contains(new Stelle(ort, zeit, false))
                        || offeneSpitzen.contains(new Stelle(ort, zeit, true))));
        if (verkehr) {
            alle.add(Voraussetzung.allgemein(Baustein.VERKEHRSMENGE));
        }
        return alle;
    }

    /** One sentence for all places with the same times. */
    private List<Voraussetzung> wo(Baustein baustein, BiPredicate<Ort, Zeit> trifftZu) {
        Map<String, List<String>> jeZeiten = new LinkedHashMap<>();
        for (Ort ort : orte) {
            List<String> wann = zeiten.stream()
                    .filter(zeit -> trifftZu.test(ort, zeit) && !ungeschuetzt.contains(new Stelle(ort, zeit, false)))
                    .map(Zeit::text)
                    .toList();
            if (!wann.isEmpty()) {
                jeZeiten.computeIfAbsent(German.list(wann), neu -> new ArrayList<>())
                        .add(German.quote(ort.id()));
            }
        }
        return jeZeiten.entrySet().stream()
                .map(eine -> Voraussetzung.allgemein(baustein)
                        .mit("zeiten", eine.getKey())
                        .mit(
                                "orte",
                                (eine.getValue().size() == 1 ? "am Immissionsort " : "an den Immissionsorten ")
                                        + German.list(eine.getValue())))
                .toList();
    }
}
