package de.pegelrecht.regelwerk.pruefung.geraet;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Geraetefrage;
import de.pegelrecht.fakten.Leitfadenabstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.pruefung.minderung.Probelauf;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.regelwerk.pruefung.zeile.Spielraum;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers the places of a case with a single device, and answers in reverse for the worst of them. */
public final class Geraetesuche {
    /** Each place takes a dozen trials or two, and a paragraph. */
    private static final int GESUCHTE_ORTE = 5;

    private record Kandidat(
            Geraet geraet,
            Ort ort,
            List<EntschiedeneZeile> zeilen,
            Optional<Leitfadenabstand> leitfaden,
            Probelauf lauf) {
        Urteil urteil() {
            return Collections.min(
                    zeilen.stream().map(EntschiedeneZeile::urteil).toList());
        }

        double ueber() {
            return zeilen.stream().mapToDouble(Geraetesuche::ueber).max().orElse(0);
        }
    }

    private final List<Kandidat> kandidaten = new ArrayList<>();
    private final Set<Gegenstand> geprueft = new HashSet<>();
    private final Map<Gegenfall, String> fragen = new EnumMap<>(Gegenfall.class);
    private double schritt = 1;

    /** Takes one part, whose rules have seen {@link Geraet#fakten}. */
    public void nimm(Geraet geraet, List<EntschiedeneZeile> zeilen, FactSnapshot stand, Probelauf lauf) {
        schritt = Spielraum.schritt(stand);
        stand.by(Geraetefrage.class, Geraetefrage::fall).forEach((fall, frage) -> fragen.put(fall, frage.wortlaut()));
        Map<Ort, Leitfadenabstand> leitfaden = stand.by(Leitfadenabstand.class, Leitfadenabstand::ort);
        Map<Gegenstand, List<EntschiedeneZeile>> jeOrt = zeilen.stream()
                .filter(zeile -> zeile.urteil() != Urteil.NICHT_ANWENDBAR)
                .collect(Collectors.groupingBy(zeile -> zeile.punkt().ort()));
        geprueft.addAll(jeOrt.keySet());
        geraet.orte().keySet().stream()
                .filter(jeOrt::containsKey)
                .forEach(ort -> kandidaten.add(new Kandidat(
                        geraet, ort, requireNonNull(jeOrt.get(ort)), Optional.ofNullable(leitfaden.get(ort)), lauf)));
    }

    /** Empty without a device, and under rules that do not say which open questions its limits depend on. */
    public Optional<Geraetegrenzen> suche() {
        if (fragen.isEmpty()) {
            return Optional.empty();
        }
        List<Geraetegrenzen.AmOrt> orte = kandidaten.stream()
                .sorted(Comparator.comparing(Kandidat::urteil)
                        .thenComparingDouble(einer -> -einer.ueber())
                        .thenComparingLong(einer -> einer.ort().rang()))
                .limit(GESUCHTE_ORTE)
                .toList()
                .parallelStream()
                .flatMap(einer -> amOrt(einer).stream())
                .toList();
        if (orte.isEmpty()) {
            return Optional.empty();
        }
        String quelle = kandidaten.get(0).geraet().quelle().id();
        return Optional.of(
                new Geraetegrenzen(quelle, Geraetetext.einleitung(quelle, orte.size(), geprueft.size()), orte));
    }

    private Optional<Geraetegrenzen.AmOrt> amOrt(Kandidat einer) {
        Map<Zeit, Double> schaetzung = new EnumMap<>(Zeit.class);
        einer.zeilen().stream()
                .filter(zeile -> Grenzsuche.GROESSEN.contains(zeile.punkt().groesse()) && zeile.vollstaendig())
                .forEach(zeile -> schaetzung.merge(zeile.punkt().zeit(), schritt / 2 - ueber(zeile), Math::min));
        Grenzsuche suche = new Grenzsuche(einer.geraet(), einer.ort(), einer.lauf(), List.of(), schritt);
        Grenzsuche.Grenzen grenzen = suche.suche(schaetzung);
        if (grenzen.leer()) {
            return Optional.empty();
        }
        Grenzsuche.Grenzen unguenstig = grenzen;
        Map<Gegenfall, Gegenprobe> offen = new EnumMap<>(Gegenfall.class);
        // One answer can raise the next question, as a tone can make the Vorbelastung matter.
        while (nimmFragen(suche, offen)) {
            double lauter = offen.values().stream()
                    .filter(probe -> probe.folge() == Gegenprobe.Folge.VORBEHALT_ZUSAMMEN)
                    .mapToDouble(Gegenprobe::wert)
                    .sum();
            Map<Zeit, Double> neu = new EnumMap<>(Zeit.class);
            grenzen.leistung()
                    .forEach((zeit, db) -> neu.put(
                            zeit, db - lauter - einer.geraet().leistung(zeit).orElseThrow()));
            suche = new Grenzsuche(einer.geraet(), einer.ort(), einer.lauf(), List.copyOf(offen.values()), schritt);
            unguenstig = suche.suche(neu);
        }
        return Optional.of(new Geraetetext(
                        einer.geraet(),
                        einer.ort(),
                        grenzen,
                        unguenstig,
                        offen.values().stream().map(this::frage).toList())
                .amOrt(einer.zeilen(), einer.leitfaden()));
    }

    /** False if the search has raised no new question. */
    private boolean nimmFragen(Grenzsuche suche, Map<Gegenfall, Gegenprobe> offen) {
        int bisher = offen.size();
        suche.gefragt().stream()
                .filter(probe -> probe.nurVorbehalt() && fragen.containsKey(probe.fall()))
                .forEach(probe -> offen.putIfAbsent(probe.fall(), probe));
        return offen.size() > bisher;
    }

    private String frage(Gegenprobe probe) {
        Map<String, String> werte = Map.of("wert", German.number(probe.wert()));
        return Wortlaut.fuelle(requireNonNull(fragen.get(probe.fall())), werte::get, werte::keySet);
    }

    private static double ueber(EntschiedeneZeile zeile) {
        BigDecimal richtwert = zeile.pruefung().richtwert();
        return richtwert == null || !Double.isFinite(zeile.eigen()) ? 0 : zeile.eigen() - richtwert.doubleValue();
    }
}
