package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Gebiet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a sheet into the entries of a list. */
final class Listenblatt {
    private static final List<String> KENNUNG = List.of("id");

    private static final Pattern MIT_PUNKT = Pattern.compile("-?\\d+\\.\\d+");

    private final Blatt blatt;
    private final Spaltenwahl wahl;
    private final Fehlerliste fehler;
    private final Kopfzeile kopf;
    private final List<Spalte> spalten = new ArrayList<>();
    private final List<Spalte> kennungen = new ArrayList<>();
    private final Set<Integer> ohneKopf = new HashSet<>();

    private record Spalte(int nummer, Spaltenziel ziel, Herkunft herkunft) {}

    private Listenblatt(Blatt blatt, Spaltenwahl wahl, Fehlerliste fehler) {
        this.blatt = blatt;
        this.wahl = wahl;
        this.fehler = fehler;
        this.kopf = Kopfzeile.von(blatt, wahl);
    }

    static List<Knoten> lies(Blatt blatt, Spaltenwahl wahl, Fehlerliste fehler) {
        if (blatt.reihen().isEmpty()) {
            return List.of();
        }
        Listenblatt leser = new Listenblatt(blatt, wahl, fehler);
        if (blatt.meldeFormeln(
                spalte -> leser.kopf.ueberschrift(spalte).isEmpty() || !wahl.ignoriert(leser.kopf.ueberschrift(spalte)),
                fehler)) {
            return List.of();
        }
        int davor = fehler.anzahl();
        leser.ordneZu();
        leser.pruefeKoordinaten();
        return fehler.anzahl() > davor
                ? List.of()
                : blatt.reihen().stream()
                        .skip(leser.kopf.ersteDaten())
                        .map(leser::eintrag)
                        .toList();
    }

    private void ordneZu() {
        Map<List<String>, Herkunft> belegt = new HashMap<>();
        for (int i = 0; i < kopf.ueberschriften().size(); i++) {
            String text = kopf.ueberschrift(i);
            Herkunft herkunft = blatt.herkunft(i, text);
            int nummer = i;
            Spaltenziel ziel =
                    text.isEmpty() ? null : fehler.versuche(herkunft.ort(kopf.zeile()), () -> ziel(text, nummer));
            if (ziel == null) {
                continue;
            }
            boolean kennung = ziel.weg().equals(KENNUNG);
            (kennung ? kennungen : spalten).add(new Spalte(i, ziel, herkunft));
            Herkunft erste =
                    kennung && wahl.zuordnung(text).isPresent() ? null : belegt.putIfAbsent(ziel.weg(), herkunft);
            if (erste != null) {
                fehler.melde(
                        herkunft.ort(kopf.zeile()),
                        "Die Spalte bedeutet dasselbe wie Spalte " + erste.spalte()
                                + ". Streichen Sie eine, oder nennen Sie sie im Fall unter „ignorieren“ oder „spalten“.");
            }
        }
    }

    /** A case file's 1.200 is a coordinate with millimetres. In a table that holds only if another shows the same point. */
    private void pruefeKoordinaten() {
        List<Spalte> achsen = spalten.stream()
                .filter(spalte -> spalte.ziel().weg().stream().anyMatch(Spaltenziel.ACHSEN::contains))
                .toList();
        Predicate<String> zweideutig = Zahlen.TAUSENDER.asMatchPredicate();
        if (blatt.reihen().stream()
                .flatMap(reihe -> achsen.stream().map(spalte -> reihe.zelle(spalte.nummer())))
                .anyMatch(MIT_PUNKT.asMatchPredicate().and(zweideutig.negate()))) {
            return;
        }
        for (Spalte spalte : achsen) {
            blatt.reihen().stream()
                    .filter(reihe -> zweideutig.test(reihe.zelle(spalte.nummer())))
                    .findFirst()
                    .ifPresent(
                            reihe -> fehler.melde(
                                    spalte.herkunft().ort(reihe.nummer()),
                                    Unlesbar.zitat(reihe.zelle(spalte.nummer()))
                                            + " kann zweierlei bedeuten. Schreiben Sie Koordinaten ohne Tausenderpunkt, und runden Sie auf Zentimeter."));
        }
    }

    /** "nutzung" is a key of its own, but in a table with no other area column it means that, unless it holds times. */
    private @Nullable Spaltenziel ziel(String text, int spalte) {
        Spaltenziel ziel = wahl.verlange(text);
        boolean gebiet = ziel != null
                && ziel.weg().equals(List.of("nutzung"))
                && kopf.ueberschriften().stream()
                        .filter(andere -> !wahl.ignoriert(andere))
                        .flatMap(andere -> wahl.ziel(andere).stream())
                        .noneMatch(anderes -> anderes.weg().equals(List.of("gebiet")))
                && blatt.reihen().stream()
                        .skip(kopf.ersteDaten())
                        .noneMatch(reihe -> Woerter.kennt(reihe.zelle(spalte), Zeit.class));
        return gebiet ? new Spaltenziel(Gebiet.class, "gebiet") : ziel;
    }

    private Knoten eintrag(Blatt.Reihe reihe) {
        Zellen zellen = new Zellen(blatt.ausMappe());
        if (!kennungen.isEmpty()) {
            String id = kennungen.stream()
                    .map(spalte -> reihe.zelle(spalte.nummer()))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" "));
            zellen.lies(
                    kennungen.get(0).ziel(),
                    id,
                    reihe.nummer(),
                    kennungen.get(0).herkunft(),
                    fehler);
        }
        spalten.forEach(spalte ->
                zellen.lies(spalte.ziel(), reihe.zelle(spalte.nummer()), reihe.nummer(), spalte.herkunft(), fehler));
        for (int i = 0; i < reihe.zellen().size(); i++) {
            if (!reihe.zelle(i).isEmpty() && kopf.ueberschrift(i).isEmpty() && ohneKopf.add(i)) {
                fehler.melde(
                        blatt.herkunft(i, "").ort(reihe.nummer()),
                        Unlesbar.zitat(reihe.zelle(i))
                                + " steht in einer Spalte ohne Überschrift. Ergänzen Sie diese. Trennt das Komma die Spalten, gehören Zahlen mit Dezimalkomma in Anführungszeichen.");
            }
        }
        return zellen.block(reihe.nummer(), blatt.herkunft());
    }
}
