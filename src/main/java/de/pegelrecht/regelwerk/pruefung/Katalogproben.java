package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.fall.katalog.Katalog;
import de.pegelrecht.fall.katalog.Kataloggegenfall;
import de.pegelrecht.fall.katalog.Katalogprobe;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs the trials that the catalogue's rules ask for. Each is a case of its own, since it may change any value of a source. */
record Katalogproben(Fall fall, boolean sport, RuleRepository regeln, Function<Quellenkatalog, List<Pruefung>> lauf) {
    private static final int GENANNT = 4;

    /** One for each trial under which a row that is not objected to fares worse. */
    List<Vorbehalt> vorbehalte(List<Pruefung> bisher) {
        if (Kataloglauf.quellen(fall).isEmpty() || bisher.stream().noneMatch(zeile -> bestanden(zeile.ergebnis()))) {
            return List.of();
        }
        Katalog katalog = Kataloglauf.katalog(regeln);
        FactSnapshot tafeln = Kataloglauf.tafeln(regeln);
        return tafeln.all(Katalogprobe.class).stream()
                .sorted(Comparator.comparing(Katalogprobe::zweifel).thenComparing(Katalogprobe::wortlaut))
                .flatMap(probe -> vorbehalt(katalog, probe, tafeln.fundstelle(probe), bisher).stream())
                .toList();
    }

    private Optional<Vorbehalt> vorbehalt(
            Katalog katalog, Katalogprobe probe, String fundstelle, List<Pruefung> bisher) {
        Map<String, Kataloggegenfall.Ersatz> ersatz = new LinkedHashMap<>();
        fall.quellenangaben().stream()
                .filter(quelle -> quelle.ansatz().isPresent())
                .forEach(quelle -> new Kataloggegenfall(katalog, sport, quelle)
                        .fuer(probe, fall.nachtbeginn())
                        .ifPresent(einer -> ersatz.put(quelle.id(), einer)));
        if (ersatz.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Urteil> davor = new HashMap<>();
        bisher.forEach(zeile -> davor.put(name(zeile), zeile.ergebnis()));
        List<Pruefung> schlechtere;
        try {
            schlechtere = lauf
                    .apply((quelle, objections) -> Optional.ofNullable(ersatz.get(quelle.id()))
                            .map(Kataloggegenfall.Ersatz::quelle)
                            .or(() -> katalog.fuer(sport).setzeEin(quelle, objections)))
                    .stream()
                    .filter(zeile -> probe.zweifel() != Katalogprobe.Zweifel.RANDZEIT || zeile.zeit() == Zeit.NACHT)
                    .filter(zeile -> schlechter(zeile, davor.getOrDefault(name(zeile), Urteil.ERFUELLT)))
                    .toList();
        } catch (FallUnlesbar e) {
            // Other values that do not fit the rest of the case must neither refuse it nor clear it.
            return Optional.of(satz(probe, fundstelle, ersatz, List.of()));
        }
        return schlechtere.isEmpty() ? Optional.empty() : Optional.of(satz(probe, fundstelle, ersatz, schlechtere));
    }

    /** Without rows, the trial could not be run. */
    private Vorbehalt satz(
            Katalogprobe probe,
            String fundstelle,
            Map<String, Kataloggegenfall.Ersatz> ersatz,
            List<Pruefung> schlechtere) {
        Optional<Pruefung> erste = schlechtere.stream().min(Comparator.comparing(Pruefung::ergebnis));
        List<String> quellen = betroffene(List.copyOf(ersatz.keySet()), schlechtere);
        List<String> schluessel = quellen.stream()
                .flatMap(id -> requireNonNull(ersatz.get(id)).schluessel().stream())
                .toList();
        Map<String, String> werte = new TreeMap<>(Map.of(
                "namen",
                liste(quellen),
                "angaben",
                liste(schluessel.stream()
                        .map(pfad -> pfad.substring(pfad.lastIndexOf('.') + 1))
                        .distinct()
                        .toList()),
                "wert",
                German.number(probe.wert()),
                "pruefung",
                erste.map(Katalogproben::name).orElse("den Fall"),
                "ergebnis",
                erste.map(Pruefung::ergebnis).orElse(Urteil.OFFEN).text(),
                "begruendung",
                erste.map(Pruefung::begruendung).orElse("Die übrigen Angaben passen dann nicht mehr zusammen.")));
        int nummer = fall.quellenangaben().stream().map(Quelle::id).toList().indexOf(quellen.get(0));
        return new Vorbehalt(
                "quellen[" + nummer + "]." + schluessel.get(0),
                Wortlaut.fuelle(probe.wortlaut(), werte::get, werte::keySet),
                schlechtere.stream().map(Katalogproben::name).toList(),
                fundstelle);
    }

    /** Those with a share in these rows, or else all. */
    private static List<String> betroffene(List<String> quellen, List<Pruefung> zeilen) {
        List<String> beteiligte = zeilen.stream()
                .flatMap(zeile -> zeile.teilpegel().stream())
                .map(Teilpegel::quelle)
                .distinct()
                .filter(quellen::contains)
                .toList();
        return beteiligte.isEmpty() ? quellen : beteiligte;
    }

    private static String liste(List<String> alle) {
        List<String> namen = new ArrayList<>(alle.stream().map(German::quote).toList());
        if (namen.size() > GENANNT + 1) {
            namen.subList(GENANNT, namen.size()).clear();
            namen.add((alle.size() - GENANNT) + " weitere");
        }
        return German.list(namen);
    }

    private static boolean schlechter(Pruefung zeile, Urteil davor) {
        Urteil danach = zeile.ergebnis();
        return (bestanden(davor) || davor == Urteil.NICHT_ANWENDBAR)
                && danach != davor
                && danach != Urteil.ERFUELLT
                && danach != Urteil.NICHT_ANWENDBAR;
    }

    private static boolean bestanden(Urteil urteil) {
        return urteil == Urteil.ERFUELLT || urteil == Urteil.BEDINGT_ERFUELLT;
    }

    private static String name(Pruefung zeile) {
        return zeile.immissionsort()
                + (zeile.zeit() == null ? "" : " " + zeile.zeit().text())
                + (zeile.selten() ? " (seltenes Ereignis)" : "")
                + (zeile.groesse() == Groesse.BEURTEILUNGSPEGEL
                        ? ""
                        : ", " + zeile.groesse().text());
    }
}
