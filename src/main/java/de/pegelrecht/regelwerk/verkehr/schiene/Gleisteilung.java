package de.pegelrecht.regelwerk.verkehr.schiene;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bahnart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Einfluss;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleisbereich;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleiskorrektur;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Kennzahl;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Gleisabschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Gleiszustand;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a track into pieces of one emission each (Nr. 3.1). Where sections contradict each other, the later one counts. */
final class Gleisteilung {
    /** What a section says, with the rows that it names; the first is the whole track. */
    private record Schicht(
            double von,
            double bis,
            Gleiszustand zustand,
            Optional<Gleiskorrektur> fahrbahn,
            List<Gleiskorrektur> massnahmen,
            Optional<Gleisbereich> bereich,
            Optional<Gleiskorrektur> bruecke,
            Optional<Gleiskorrektur> uebergang) {
        boolean deckt(double station, double rand) {
            return station > von - rand && station < bis + rand;
        }
    }

    /** No line with goods trains is steeper. */
    private static final double STEILSTES_IN_PROZENT = 7;

    private final Schienentafeln tafeln;
    private final Bahnart bahn;
    private final Streckenprotokoll weg;
    private final double laenge;
    private final Optional<Double> tabellentempo;
    private final List<Schicht> schichten = new ArrayList<>();

    Gleisteilung(Schienentafeln tafeln, Gleis gleis, Gleisachse achse, Bahnart bahn, Streckenprotokoll weg) {
        this.tafeln = tafeln;
        this.bahn = bahn;
        this.weg = weg;
        laenge = achse.laenge();
        schichten.add(schicht(0, laenge, gleis.zustand(), ""));
        if (gleis.zustand().fahrbahn() == null) {
            weg.zeile(tafeln.korrekturen(bahn, Einfluss.FAHRBAHN), null, "fahrbahn", "die Fahrbahn");
        }
        for (int i = 0; i < gleis.abschnitte().size(); i++) {
            Gleisabschnitt einer = gleis.abschnitte().get(i);
            schichten.add(schicht(einer.von(), einer.bis(), einer.zustand(), "abschnitte[" + i + "]."));
        }
        tabellentempo = tabellentempo(gleis);
        double weiteste = tafeln.korrekturen(bahn, Einfluss.KURVE).stream()
                .mapToDouble(Gleiskorrektur::grenze)
                .max()
                .orElse(0);
        List<Gleisabschnitt> gezeichnete = achse.kurven(weiteste).stream()
                .filter(kurve -> schichten.stream()
                        .noneMatch(eine -> eine.zustand().radius() != null
                                && eine.deckt((kurve.von() + kurve.bis()) / 2, Raumpunkt.RAND)))
                .toList();
        if (!gezeichnete.isEmpty()
                && weg.probe(Gegenfall.GEZEICHNETE_KURVEN, "abschnitte").isPresent()) {
            gezeichnete.forEach(kurve -> schichten.add(1, schicht(kurve.von(), kurve.bis(), kurve.zustand(), "")));
        }
    }

    /** The table's speed, if this run tries it. The worse one is a higher speed afterwards and a lower one before. */
    private Optional<Double> tabellentempo(Gleis gleis) {
        List<Double> tabelle = gleis.tabellentempi();
        List<Double> genannte = new ArrayList<>(
                List.of(requireNonNullElse(gleis.zustand().streckengeschwindigkeit(), Double.POSITIVE_INFINITY)));
        gleis.abschnitte().stream()
                .flatMap(einer -> Stream.ofNullable(einer.zustand().streckengeschwindigkeit()))
                .forEach(genannte::add);
        if (genannte.containsAll(tabelle)) {
            return Optional.empty();
        }
        weg.uebergeht("das Tempo der Strecke laut Zugtabelle ("
                + tabelle.stream().map(German::number).collect(Collectors.joining(", "))
                + "\u00a0km/h), weil nur die „streckengeschwindigkeit“ des Falls zählt");
        double tempo = tabelle.get(weg.bisher() ? 0 : tabelle.size() - 1);
        return genannte.stream().allMatch(eines -> weg.bisher() ? tempo < eines : tempo > eines)
                ? weg.probe(Gegenfall.TEMPO_DER_TABELLE, "streckengeschwindigkeit")
                        .map(egal -> tempo)
                : Optional.empty();
    }

    /** Call it only if nothing is missing. */
    List<Gleisstueck> stuecke() {
        NavigableSet<Double> grenzen = new TreeSet<>(List.of(0.0, laenge));
        for (Schicht eine : schichten) {
            DoubleStream.of(0, bereichsrand(eine), brueckenrand(eine), uebergangsrand(eine))
                    .flatMap(rand -> DoubleStream.of(eine.von() - rand, eine.bis() + rand))
                    .filter(station -> station > 0 && station < laenge)
                    .forEach(grenzen::add);
        }
        List<Gleisstueck> stuecke = new ArrayList<>();
        double von = 0;
        for (double bis : grenzen) {
            if (bis - von > Raumpunkt.RAND) {
                stuecke.add(new Gleisstueck(von, bis, bau((von + bis) / 2)));
                von = bis;
            }
        }
        List<Gleisstueck> vereinte = new ArrayList<>();
        for (int i = 0; i < stuecke.size(); i++) {
            Gleisstueck stueck = stuecke.get(i);
            Gleisstueck.Bau bau = stueck.bau().talfahrt().isEmpty() || langGenug(stuecke, i)
                    ? stueck.bau()
                    : stueck.bau().ohneTalfahrt();
            boolean gleich = i > 0 && vereinte.get(vereinte.size() - 1).bau().equals(bau);
            vereinte.add(new Gleisstueck(
                    gleich ? vereinte.remove(vereinte.size() - 1).von() : stueck.von(), stueck.bis(), bau));
        }
        return vereinte;
    }

    /** A descent that runs off the end of the line may be of any length. */
    private boolean langGenug(List<Gleisstueck> stuecke, int nummer) {
        int erstes = nummer;
        int letztes = nummer;
        while (erstes >= 0 && stuecke.get(erstes).bau().talfahrt().isPresent()) {
            erstes--;
        }
        while (letztes < stuecke.size() && stuecke.get(letztes).bau().talfahrt().isPresent()) {
            letztes++;
        }
        return erstes < 0
                || letztes == stuecke.size()
                || stuecke.get(letztes).von() - stuecke.get(erstes).bis()
                        >= tafeln.wert(Kennzahl.LAENGE_DES_GEFAELLES, weg) - Raumpunkt.RAND;
    }

    private Schicht schicht(double von, double bis, Gleiszustand zustand, String pfad) {
        List<Gleiskorrektur> massnahmen = new ArrayList<>();
        if (!zustand.massnahmen().isEmpty()
                && tafeln.korrekturen(bahn, Einfluss.MASSNAHME).isEmpty()) {
            weg.fehlt(
                    pfad + "massnahmen",
                    "eine Beschreibung ohne Maßnahmen am Gleis (streichen Sie „massnahmen“; für Straßenbahnen nennt die Schall 03 keine Werte dafür)");
        } else {
            zustand.massnahmen()
                    .forEach(name -> zeile(Einfluss.MASSNAHME, name, pfad + "massnahmen", "die Maßnahme am Gleis")
                            .ifPresent(massnahmen::add));
        }
        if (zustand.gefaelle() != null
                && tafeln.korrekturen(bahn, Einfluss.GEFAELLE).isEmpty()) {
            weg.uebergeht("das Gefälle, weil es nur für Güterzüge zählt");
        }
        return new Schicht(
                von,
                bis,
                zustand,
                zeile(Einfluss.FAHRBAHN, zustand.fahrbahn(), pfad + "fahrbahn", "die Fahrbahn"),
                massnahmen,
                Optional.ofNullable(zustand.bereich())
                        .flatMap(name ->
                                weg.zeile(tafeln.bereiche(bahn), name, pfad + "bereich", "die Art des Bereichs")),
                zeile(Einfluss.BRUECKE, zustand.bruecke(), pfad + "bruecke", "die Bauart der Brücke"),
                zeile(
                        Einfluss.BAHNUEBERGANG,
                        zustand.bahnuebergang(),
                        pfad + "bahnuebergang",
                        "die Art des Bahnübergangs"));
    }

    private Optional<Gleiskorrektur> zeile(Einfluss einfluss, @Nullable String name, String schluessel, String was) {
        return name == null ? Optional.empty() : weg.zeile(tafeln.korrekturen(bahn, einfluss), name, schluessel, was);
    }

    private static double bereichsrand(Schicht schicht) {
        return schicht.bereich().map(Gleisbereich::rand).orElse(0.0);
    }

    private double brueckenrand(Schicht schicht) {
        return schicht.bruecke().isEmpty() ? 0 : tafeln.wert(Kennzahl.RAND_DER_BRUECKE, weg);
    }

    private double uebergangsrand(Schicht schicht) {
        return schicht.uebergang().isEmpty()
                ? 0
                : (schicht.bis() - schicht.von())
                        * (tafeln.wert(Kennzahl.BAHNUEBERGANG_MAL_STRASSENBREITE, weg) - 1)
                        / 2;
    }

    private Gleisstueck.Bau bau(double station) {
        List<Schicht> hier =
                schichten.stream().filter(eine -> eine.deckt(station, 0)).toList();
        Optional<Schicht> bruecke = letzte(
                schichten,
                eine -> eine.bruecke()
                        .filter(zeile -> eine.deckt(station, brueckenrand(eine)))
                        .map(zeile -> eine));
        Set<Gleiskorrektur> massnahmen = hier.stream()
                .flatMap(eine -> eine.massnahmen().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Gleiskorrektur eine : massnahmen) {
            if (massnahmen.stream().anyMatch(andere -> andere.heisst(eine.ausser()))) {
                weg.fehlt(
                        "massnahmen",
                        "die Wahl zwischen " + German.quote(eine.name()) + " und " + German.quote(eine.ausser())
                                + ", weil sich beide nicht addieren lassen");
            }
        }
        double gefaelle =
                angabe(hier, Gleiszustand::gefaelle).map(this::promille).orElse(0.0);
        return new Gleisstueck.Bau(
                letzte(hier, Schicht::fahrbahn).orElseThrow(),
                tabellentempo
                        .or(() -> angabe(hier, Gleiszustand::streckengeschwindigkeit))
                        .orElse(Double.POSITIVE_INFINITY),
                tabellentempo
                        .or(() -> angabe(schichten.subList(0, 1), Gleiszustand::streckengeschwindigkeit))
                        .orElse(Double.POSITIVE_INFINITY),
                massnahmen,
                schichten.stream()
                        .filter(eine -> eine.deckt(station, bereichsrand(eine)))
                        .flatMap(eine -> eine.bereich().stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                bruecke.flatMap(Schicht::bruecke),
                bruecke.filter(eine -> eine.zustand().brueckeGemindert()).isPresent(),
                letzte(schichten, eine -> eine.uebergang().filter(zeile -> eine.deckt(station, uebergangsrand(eine)))),
                angabe(hier, Gleiszustand::radius).orElse(Double.POSITIVE_INFINITY),
                hier.stream().anyMatch(eine -> eine.zustand().gegenQuietschen()),
                tafeln.korrekturen(bahn, Einfluss.GEFAELLE).stream()
                        .filter(zeile -> gefaelle >= zeile.grenze())
                        .max(Comparator.comparingDouble(Gleiskorrektur::grenze)));
    }

    /** A figure that would count only as per cent may have been meant so. */
    private double promille(double angabe) {
        boolean verwechselbar = angabe <= STEILSTES_IN_PROZENT
                && tafeln.korrekturen(bahn, Einfluss.GEFAELLE).stream()
                        .anyMatch(zeile -> angabe < zeile.grenze() && 10 * angabe >= zeile.grenze());
        return verwechselbar
                        && weg.probe(Gegenfall.GEFAELLE_IN_PROZENT, "gefaelle").isPresent()
                ? 10 * angabe
                : angabe;
    }

    private static Optional<Double> angabe(List<Schicht> welche, Function<Gleiszustand, @Nullable Double> schluessel) {
        return letzte(welche, eine -> Optional.ofNullable(schluessel.apply(eine.zustand())));
    }

    private static <T> Optional<T> letzte(List<Schicht> welche, Function<Schicht, Optional<T>> angabe) {
        return welche.stream().flatMap(eine -> angabe.apply(eine).stream()).reduce((erste, zweite) -> zweite);
    }
}
