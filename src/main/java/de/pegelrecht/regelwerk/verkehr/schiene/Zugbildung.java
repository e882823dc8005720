package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bahnart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Datenblatt;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Regelzug;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up the trains of a track from the codes of their vehicles, or else from their class. */
record Zugbildung(Schienentafeln tafeln, Gleis gleis, Streckenprotokoll weg) {
    /** The category, a variant that begins with a letter, and the axles: 7-Z5_A4. */
    private static final Pattern KUERZEL =
            Pattern.compile("(?i)(?:Fz[-_ .]*)?(\\d{1,3})((?:[-_ ]*(?!A\\d)[a-z][a-z0-9]*)?)(?:[-_ ]*A([1-9]\\d?))?");

    List<Zug> zuege() {
        return IntStream.range(0, gleis.zuege().size()).mapToObj(this::zug).toList();
    }

    private Zug zug(int nummer) {
        Gleis.Zugklasse klasse = gleis.zuege().get(nummer);
        String pfad = "zuege[" + nummer + "].";
        String wessen = " der " + (nummer + 1) + ". Zugklasse";
        double anzahl = weg.jetzt(klasse.anzahl())
                .orElseGet(() -> weg.fehltJetzt(pfad + "anzahl", "die Zahl der Züge" + wessen));
        boolean wie1990 = Stream.of(klasse.laenge(), klasse.scheibenbremsen(), klasse.fahrzeugart())
                .anyMatch(Objects::nonNull);
        List<Regelzug> arten = tafeln.alle(Regelzug.class);
        Optional<Regelzug> art = Optional.empty();
        List<Zug.Wagen> wagen = List.of();
        if (!klasse.fahrzeuge().isEmpty()) {
            // Beside its vehicles, a train's class is only its name, such as GZ-E.
            art = arten.stream()
                    .filter(eine -> klasse.art() != null && eine.heisst(klasse.art()))
                    .findFirst();
            wagen = mitKesselwagen(genannte(klasse.fahrzeuge(), pfad, wessen), pfad);
            if (wie1990) {
                weg.uebergeht(
                        "Länge, Scheibenbremsen und Fahrzeugart der Züge, weil die heutige Schall 03 mit ihren Fahrzeugen rechnet");
            }
        } else if (klasse.art() == null || wie1990) {
            weg.fehlt(
                    pfad + "fahrzeuge",
                    "die Zahl der Fahrzeuge je Kategorie" + wessen
                            + (wie1990
                                    ? ", weil die heutige Schall 03 nicht mit Länge, Scheibenbremsen und Fahrzeugart rechnet"
                                    : ""));
        } else {
            art = weg.zeile(arten, klasse.art(), pfad + "art", "die Art" + wessen);
            wagen = art.map(eine -> uebliche(eine, pfad)).orElse(List.of());
        }
        double tempo = klasse.geschwindigkeit() != null
                ? klasse.geschwindigkeit()
                : art.map(Regelzug::tempo).orElse(Double.POSITIVE_INFINITY);
        boolean strassenbahn = wagen.stream().allMatch(einer -> einer.blatt().bahn() != Bahnart.EISENBAHN);
        if (Double.isInfinite(tempo)
                && !wagen.isEmpty()
                && !(strassenbahn && gleis.zustand().streckengeschwindigkeit() != null)) {
            weg.fehlt(pfad + "geschwindigkeit", "die Geschwindigkeit" + wessen);
        }
        return new Zug(tafeln.jeStunde(anzahl * gleis.zuganteil(), weg), tempo, wagen);
    }

    private List<Zug.Wagen> genannte(Map<String, Double> fahrzeuge, String pfad, String wessen) {
        List<Zug.Wagen> wagen = new ArrayList<>();
        fahrzeuge.forEach((kuerzel, anzahl) -> wagen(kuerzel, anzahl)
                .ifPresentOrElse(
                        wagen::add,
                        () -> weg.fehlt(
                                pfad + "fahrzeuge." + kuerzel,
                                "eine Fahrzeugkategorie" + wessen + " (" + German.quote(kuerzel)
                                        + " kennt das Verfahren nicht; " + naechste(kuerzel)
                                        + ", auch mit der Zahl der Achsen wie in „_A4“)")));
        if (fahrzeuge.values().stream().allMatch(anzahl -> anzahl == 0)) {
            weg.fehlt(pfad + "fahrzeuge", "mindestens ein Fahrzeug" + wessen);
        }
        return wagen;
    }

    private Optional<Zug.Wagen> wagen(String kuerzel, double anzahl) {
        Matcher teile = KUERZEL.matcher(kuerzel.strip().replace('–', '-'));
        return !teile.matches()
                ? Optional.empty()
                : tafeln.blatt(teile.group(1) + teile.group(2))
                        .map(blatt -> new Zug.Wagen(
                                weg.nach(blatt),
                                teile.group(3) == null ? blatt.achsen() : Integer.parseInt(teile.group(3)),
                                anzahl));
    }

    /** The variants of the same category; of a code without one, all. */
    private String naechste(String kuerzel) {
        List<Datenblatt> alle = tafeln.blaetter().stream()
                .sorted(Comparator.<Datenblatt>comparingInt(
                                blatt -> kategorie(blatt.name()).length())
                        .thenComparing(blatt -> kategorie(blatt.name()))
                        .thenComparingInt(blatt -> blatt.name().length())
                        .thenComparing(Datenblatt::name))
                .toList();
        List<String> verwandte = alle.stream()
                .filter(blatt -> kategorie(blatt.name()).equals(kategorie(kuerzel)))
                .map(blatt -> blatt.name() + " für " + blatt.bezeichnung())
                .toList();
        return verwandte.isEmpty()
                ? "möglich sind: " + alle.stream().map(Datenblatt::name).collect(Collectors.joining(", "))
                : "am nächsten kommen: " + String.join(", ", verwandte);
    }

    private static String kategorie(String kuerzel) {
        return kuerzel.replaceFirst("(?s)^\\D*0*(\\d*).*", "$1");
    }

    private List<Zug.Wagen> uebliche(Regelzug art, String pfad) {
        double laenger = weg.probe(Gegenfall.ZUGLAENGE, pfad + "fahrzeuge").orElse(1.0);
        boolean lauter = art.fahrzeuge().stream()
                        .anyMatch(eine -> !eine.lauter().equals(eine.kuerzel()))
                && weg.probe(Gegenfall.LAUTE_FAHRZEUGE, pfad + "fahrzeuge").isPresent();
        return art.fahrzeuge().stream()
                .map(eine -> festgelegt(lauter ? eine.lauter() : eine.kuerzel(), eine.anzahl() * laenger))
                .toList();
    }

    /** A goods train that names no tank wagon, not even 0 of them, may have some. */
    private List<Zug.Wagen> mitKesselwagen(List<Zug.Wagen> wagen, String pfad) {
        List<Datenblatt> moegliche = wagen.stream()
                .map(Zug.Wagen::blatt)
                .filter(blatt -> !blatt.kessel().isEmpty())
                .toList();
        if (moegliche.isEmpty() || moegliche.stream().anyMatch(blatt -> blatt.heisst(blatt.kessel()))) {
            return wagen;
        }
        double anteil = weg.probe(Gegenfall.KESSELWAGEN, pfad + "fahrzeuge").orElse(0.0) / 100;
        List<Zug.Wagen> alle = new ArrayList<>();
        for (Zug.Wagen einer : wagen) {
            double kessel = einer.blatt().kessel().isEmpty() ? 0 : anteil * einer.anzahl();
            alle.add(new Zug.Wagen(einer.blatt(), einer.achsen(), einer.anzahl() - kessel));
            if (kessel > 0) {
                alle.add(
                        new Zug.Wagen(festgelegt(einer.blatt().kessel(), kessel).blatt(), einer.achsen(), kessel));
            }
        }
        return alle;
    }

    private Zug.Wagen festgelegt(String kuerzel, double anzahl) {
        return wagen(kuerzel, anzahl)
                .orElseThrow(() -> new RegelnFehlerhaft("Die Regeln nennen das Fahrzeug " + German.quote(kuerzel)
                        + ", haben dafür aber kein Datenblatt."));
    }
}
