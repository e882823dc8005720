package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Umriss;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** Turns the features of a GeoJSON file into the entries of a list: the geometry, and the properties as keys. */
final class GeoJson {
    private static final Pattern IN_GRAD = Pattern.compile("(?i).*(CRS:?84|\\D(4326|4258|4314|4979))");
    private static final Pattern VERZERRT = Pattern.compile(".*\\D(3857|3395|900913)");
    private static final Envelope DEUTSCHLAND_IN_GRAD = new Envelope(5, 16, 47, 56);

    private final Herkunft herkunft;
    private final Spaltenwahl wahl;
    private final Fehlerliste fehler;
    private final Map<String, Optional<Spaltenziel>> ziele = new HashMap<>();
    private final List<Punkt> punkte = new ArrayList<>();

    private GeoJson(String name, Spaltenwahl wahl, Fehlerliste fehler) {
        this.herkunft = new Herkunft(name, "");
        this.wahl = wahl;
        this.fehler = fehler;
    }

    static List<Knoten> lies(String name, Knoten wurzel, Spaltenwahl wahl, Fehlerliste fehler) {
        return new GeoJson(name, wahl, fehler).objekte(new Fundort(wurzel, wurzel.zeile(), "", Herkunft.FALLDATEI));
    }

    private List<Knoten> objekte(Fundort wurzel) {
        String art = wort(wurzel.unter("type"));
        if (!art.equals("featurecollection") && !art.equals("feature")) {
            fehler.melde(
                    herkunft.ort(1),
                    "Die Datei enthält keine „FeatureCollection“. Exportieren Sie die Ebene als GeoJSON.");
            return List.of();
        }
        Fundort system = wurzel.unter("crs.properties.name");
        if (VERZERRT.matcher(wort(system)).matches()) {
            fehler.melde(
                    herkunft.ort(system.zeile()),
                    "Die Mercator-Projektion verlängert alle Abstände. Exportieren Sie die Ebene in UTM, zum Beispiel EPSG:25832.");
        }
        List<Knoten> eintraege = new ArrayList<>();
        for (Fundort objekt : art.equals("feature")
                ? List.of(wurzel)
                : wurzel.unter("features").elemente()) {
            fehler.versuche(herkunft.ort(objekt.zeile()), () -> eintraege.add(eintrag(objekt)));
        }
        if (IN_GRAD.matcher(wort(system)).matches() || (system.knoten().leer() && wieGrad())) {
            fehler.melde(herkunft.ort(system.zeile()), Koordinaten.IN_GRAD);
        }
        return eintraege;
    }

    private boolean wieGrad() {
        return !punkte.isEmpty()
                && (Koordinaten.wieGrad(punkte)
                        || punkte.stream()
                                .allMatch(punkt -> DEUTSCHLAND_IN_GRAD.contains(punkt.x(), punkt.y())
                                        || DEUTSCHLAND_IN_GRAD.contains(punkt.y(), punkt.x())));
    }

    private Knoten eintrag(Fundort objekt) {
        Zellen zellen = new Zellen(false);
        Fundort eigenschaften = objekt.unter("properties");
        if (!eigenschaften.knoten().leer()) {
            eigenschaften
                    .tabelle("\"properties\": {\"id\": \"A\"}")
                    .eintraege()
                    .forEach(eine -> eigenschaft(eine, zellen));
        }
        if (!zellen.hat("id")
                && !objekt.unter("id").knoten().leer()
                && Bauplan.von(wahl.art()).nachKern().containsKey("id")) {
            zellen.setze(List.of("id"), objekt.unter("id").knoten(), objekt.zeile(), herkunft);
        }
        geometrie(objekt.unter("geometry"), zellen);
        return zellen.block(objekt.zeile(), herkunft);
    }

    private void eigenschaft(Knoten.Eintrag eintrag, Zellen zellen) {
        Herkunft spalte = new Herkunft(herkunft.datei(), Unlesbar.zitat(eintrag.schluessel()));
        ziele.computeIfAbsent(
                        eintrag.schluessel(),
                        name -> Optional.ofNullable(
                                fehler.versuche(spalte.ort(eintrag.zeile()), () -> wahl.verlange(name))))
                .ifPresent(ziel -> {
                    if (eintrag.wert() instanceof Knoten.Wert wert) {
                        String text = wert.text().strip();
                        zellen.lies(gemeint(ziel, text), text, eintrag.zeile(), spalte, fehler);
                    } else {
                        zellen.setze(ziel.weg(), eintrag.wert(), eintrag.zeile(), spalte);
                    }
                });
    }

    /** "nutzung" is a key of its own, but layers also give the kind of area under it. */
    private static Spaltenziel gemeint(Spaltenziel ziel, String text) {
        return ziel.weg().equals(List.of("nutzung")) && Woerter.kennt(text, Gebiet.class)
                ? new Spaltenziel(Gebiet.class, "gebiet")
                : ziel;
    }

    private void geometrie(Fundort geometrie, Zellen zellen) {
        String art = wort(geometrie.unter("type"));
        Class<?> typ = switch (art.replaceFirst("^multi", "")) {
            case "polygon" -> Umriss.class;
            case "linestring" -> Linie.class;
            case "point" -> Punkt.class;
            default ->
                throw new Unlesbar(
                        "Dem Objekt fehlt eine Geometrie der Art Polygon, LineString oder Point. Ergänzen oder löschen Sie es.");
        };
        Bauplan.Feld feld = Bauplan.von(wahl.art()).nachKern().values().stream()
                .filter(eines -> eines.typ() == typ
                        || (typ == Linie.class
                                && eines.typ() instanceof ParameterizedType liste
                                && liste.getActualTypeArguments()[0] == typ))
                .findFirst()
                .orElseThrow(() -> new Unlesbar(
                        geometrie.unter("type").text(),
                        "passt als Geometrie nicht zu dieser Liste. Prüfen Sie, ob es die richtige Ebene ist."));
        Fundort koordinaten = geometrie.unter("coordinates");
        int tiefe = List.of(Punkt.class, Linie.class, Umriss.class).indexOf(typ);
        List<Knoten> teile = (art.startsWith("multi") ? koordinaten.elemente() : List.of(koordinaten))
                .stream().map(teil -> imGrundriss(teil, tiefe)).toList();
        if (feld.typ() != typ) {
            zellen.setze(List.of(feld.schluessel()), new Knoten.Liste(0, teile, false), geometrie.zeile(), herkunft);
        } else if (teile.size() != 1) {
            throw new Unlesbar("Die Geometrie besteht aus " + teile.size()
                    + " Teilen. Machen Sie aus jedem Teil ein eigenes Objekt.");
        } else if (typ == Punkt.class) {
            for (int i = 0; i < 2; i++) {
                zellen.setze(
                        List.of(feld.schluessel(), Spaltenziel.ACHSEN.get(i)),
                        ((Knoten.Liste) teile.get(0)).elemente().get(i),
                        geometrie.zeile(),
                        herkunft);
            }
        } else {
            zellen.setze(List.of(feld.schluessel()), teile.get(0), geometrie.zeile(), herkunft);
        }
    }

    /** GeoJSON's third value is above sea level, ours above the ground, so only a zero may be dropped. */
    private Knoten imGrundriss(Fundort ort, int tiefe) {
        if (tiefe > 0) {
            return new Knoten.Liste(
                    ort.zeile(),
                    ort.elemente().stream()
                            .map(teil -> imGrundriss(teil, tiefe - 1))
                            .toList(),
                    false);
        }
        List<Fundort> werte = ort.elemente();
        if (werte.size() < 2) {
            throw new Unlesbar("Die Koordinaten passen nicht zur Art der Geometrie. Exportieren Sie die Ebene erneut.");
        }
        if (werte.stream().skip(2).anyMatch(wert -> Zahlen.zahl(wert.text(), Zahlen.KOORDINATE) != 0)) {
            throw new Unlesbar(
                    "Die Koordinaten haben Z-Werte, die über dem Meer oder über Grund gemessen sein können. Exportieren Sie ohne Z, und nennen Sie die Höhe über Grund als Attribut „hoehe“.");
        }
        punkte.add(new Punkt(
                Zahlen.zahl(werte.get(0).text(), Zahlen.KOORDINATE),
                Zahlen.zahl(werte.get(1).text(), Zahlen.KOORDINATE),
                null));
        return new Knoten.Liste(
                ort.zeile(), List.of(werte.get(0).knoten(), werte.get(1).knoten()), false);
    }

    private static String wort(Fundort ort) {
        return ort.knoten() instanceof Knoten.Wert wert ? wert.text().strip().toLowerCase(Locale.ROOT) : "";
    }
}
