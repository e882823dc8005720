package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A workbook that is a whole case: a sheet of keys and values, and one sheet per list. */
record Fallmappe(Map<String, Blatt> blaetter, Blatt fall, List<Blatt.Reihe> angaben, List<String> ignorieren) {
    static final String FALL = "Fall";
    static final String ANLEITUNG = "Anleitung";
    static final String IGNORIEREN = "ignorieren";
    static final List<String> KOPF = List.of("Angabe", "Wert", "Erläuterung");

    static Fallmappe lies(String name, byte[] inhalt) {
        Map<String, Blatt> blaetter = Blaetter.alle(name, inhalt);
        Blatt fall = blaetter.entrySet().stream()
                .filter(eines -> gleich(eines.getKey(), FALL))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> new FallUnlesbar(
                                name,
                                0,
                                "Der Arbeitsmappe fehlt das Blatt „Fall“. Beginnen Sie mit „pegelrecht vorlage ta-laerm --xlsx“, oder nennen Sie die Tabelle in einer Falldatei."));
        Fehlerliste fehler = new Fehlerliste(name);
        fall.meldeFormeln(spalte -> spalte <= 1, fehler);
        fehler.wirfWennNoetig();
        List<Blatt.Reihe> angaben = new ArrayList<>();
        List<String> ignorieren = new ArrayList<>();
        // Only what has no value can be a title.
        fall.reihen().stream()
                .dropWhile(reihe -> reihe.gefuellte().count() == 1)
                .forEach(reihe -> {
                    if (gleich(reihe.zelle(0), IGNORIEREN)) {
                        Stream.of(reihe.zelle(1).split(";", -1))
                                .map(String::strip)
                                .filter(text -> !text.isEmpty())
                                .forEach(ignorieren::add);
                    } else if (!gleich(reihe.zelle(0), KOPF.get(0))) {
                        angaben.add(reihe);
                    }
                });
        return new Fallmappe(blaetter, fall, angaben, ignorieren);
    }

    /** The keys as they stand, which is enough to find the regulation. */
    Knoten.Tabelle kopf() {
        return new Knoten.Tabelle(
                0,
                angaben.stream()
                        .map(reihe -> new Knoten.Eintrag(
                                reihe.nummer(),
                                reihe.zelle(0),
                                new Knoten.Wert(reihe.nummer(), reihe.zelle(1)),
                                fall.herkunft(1, "")))
                        .toList(),
                fall.herkunft());
    }

    /** The case with the name of a sheet in place of each list. */
    Knoten.Tabelle baum(Class<?> modell, Fehlerliste fehler) {
        Zellen zellen = new Zellen(true);
        for (Blatt.Reihe reihe : angaben) {
            Optional<Spaltenziel> ziel = Ueberschriften.ziel(reihe.zelle(0), modell);
            if (ziel.isPresent()) {
                zellen.lies(ziel.get(), reihe.zelle(1), reihe.nummer(), fall.herkunft(1, ""), fehler);
            } else if (!reihe.zelle(1).isEmpty() || reihe.zelle(0).contains(":")) {
                zellen.setze(
                        List.of(reihe.zelle(0)),
                        new Knoten.Wert(0, reihe.zelle(1)),
                        reihe.nummer(),
                        fall.herkunft(0, ""));
            }
        }
        blaetter.forEach((name, blatt) -> {
            if (blatt.reihen().isEmpty()
                    || Stream.concat(Stream.of(FALL, ANLEITUNG), ignorieren.stream())
                            .anyMatch(anderes -> gleich(name, anderes))) {
                return;
            }
            Sammeltabelle sammlung = Sammeltabelle.in(modell).get(Spelling.normalized(name));
            Spaltenziel ziel = sammlung != null
                    ? new Spaltenziel(sammlung.unterliste().typ(), sammlung.schluessel())
                    : Ueberschriften.ziel(name, modell).orElse(new Spaltenziel(String.class));
            Class<?> art = Bauplan.eintragsart(ziel.typ());
            if (art == null) {
                fehler.melde(
                        blatt.herkunft().ort(0),
                        "Das Blatt gehört zu keiner Liste dieses Regelwerks. Benennen Sie es um, etwa in „Immissionsorte“, oder nennen Sie es im Blatt „Fall“ in der Zeile „ignorieren“.");
            } else if (!nurKopf(blatt, new Spaltenwahl(art, sammlung != null, Map.of(), ignorieren))) {
                zellen.setze(ziel.weg(), new Knoten.Wert(0, name), 0, blatt.herkunft());
            }
        });
        return zellen.block(0, fall.herkunft());
    }

    /** An unused sheet of the template. */
    private static boolean nurKopf(Blatt blatt, Spaltenwahl wahl) {
        return blatt.reihen().size() == 1
                && blatt.reihen()
                        .get(0)
                        .gefuellte()
                        .allMatch(text -> wahl.ziel(text).isPresent());
    }

    private static boolean gleich(String eines, String anderes) {
        return Spelling.normalized(eines).equals(Spelling.normalized(anderes));
    }
}
