package de.pegelrecht.regelpflege.vergleich;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelpflege.vergleich.Fallvergleich.Aenderung;
import de.pegelrecht.regelwerk.engine.RuleHooks;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs cases twice, under two sets of rules or on two days. Thread-safe. */
public final class Vergleich {
    private static final Pattern DATUM = Pattern.compile("\"(\\d\\d\\.\\d\\d\\.\\d{4})\"");
    private static final String KEINE_PRUEFUNG = "nicht geprüft";

    /** @param stichtag null for each case's own */
    private record Seite(
            RuleRepository regeln,
            List<RuleSource> quellen,
            @Nullable LocalDate stichtag) {
        Seite(RuleRepository regeln, @Nullable LocalDate stichtag) {
            this(regeln, regeln.texts().rules(), stichtag);
        }

        Lauf pruefe(Path datei) {
            Set<String> gefeuert = ConcurrentHashMap.newKeySet();
            Pegelrecht pruefer = Regelwerke.pruefer(regeln.with(RuleHooks.watching(gefeuert::add, ordner -> {})));
            Ergebnis ergebnis = (stichtag == null ? pruefer : pruefer.amStichtag(stichtag)).pruefe(datei);
            return new Lauf(
                    ergebnis,
                    regeln,
                    quellen.stream()
                            .filter(regel -> gefeuert.contains(regel.id()))
                            .toList());
        }

        String tag() {
            return stichtag == null ? "am Stichtag des Falls" : "am " + German.date(stichtag);
        }
    }

    private final Seite vorher;
    private final Seite nachher;
    private final Regelaenderungen aenderungen;

    private Vergleich(Seite vorher, Seite nachher) {
        this.vorher = vorher;
        this.nachher = nachher;
        aenderungen = new Regelaenderungen(vorher.regeln(), nachher.regeln());
    }

    /** The shipped rules against the folder's, on one day or, for null, on each case's own. */
    public static Vergleich mitGeliefertenRegeln(Arbeitsordner ordner, @Nullable LocalDate stichtag) {
        return new Vergleich(
                new Seite(RuleRepository.shipped(), stichtag),
                new Seite(ordner.regeln().reusingPrecompiled(), stichtag));
    }

    /** The folder's rules on one day, or for null on each case's own, against the same rules on another. */
    public static Vergleich zweierTage(Arbeitsordner ordner, @Nullable LocalDate stichtag, LocalDate gegenStichtag) {
        return new Vergleich(new Seite(ordner.regeln(), stichtag), new Seite(ordner.regeln(), gegenStichtag));
    }

    public String ueberschrift() {
        return "Vorher:  " + beschreibe(vorher) + "\nNachher: " + beschreibe(nachher) + spaeter();
    }

    /** An amendment that is not yet in force changes no stored case, which must not read as an all-clear. */
    private String spaeter() {
        Set<String> bekannt = daten(vorher).collect(Collectors.toSet());
        return daten(nachher)
                .filter(datum -> !bekannt.contains(datum))
                .flatMap(datum -> CaseFile.date(datum).stream())
                .max(Comparator.naturalOrder())
                .filter(tag -> nachher.stichtag() == null || tag.isAfter(nachher.stichtag()))
                .map(tag -> "\nAchtung: Ihre Änderung nennt den " + German.date(tag)
                        + ". Was sie von da an bewirkt, zeigt --stichtag " + tag + ".")
                .orElse("");
    }

    private static Stream<String> daten(Seite seite) {
        return seite.quellen().stream()
                .flatMap(regel -> DATUM.matcher(regel.text()).results())
                .map(fund -> fund.group(1));
    }

    /**
     * Runs one case on both sides.
     *
     * @throws de.pegelrecht.ergebnis.FallUnlesbar if the case cannot be read
     * @throws de.pegelrecht.ergebnis.RegelnFehlerhaft if the rules fail on either side
     */
    public Fallvergleich vergleiche(Path datei) {
        Lauf alt = vorher.pruefe(datei);
        Lauf neu = nachher.pruefe(datei);
        Ursachen ursachen = new Ursachen(alt, neu, aenderungen);
        List<Aenderung> liste = new ArrayList<>();
        if (alt.ergebnis().pruefungen().isEmpty() || neu.ergebnis().pruefungen().isEmpty()) {
            if (alt.ergebnis().ergebnis() != neu.ergebnis().ergebnis()) {
                liste.add(new Aenderung(
                        "Der ganze Fall: "
                                + wechsel(
                                        alt.ergebnis().ergebnis().text(),
                                        neu.ergebnis().ergebnis().text()),
                        ursachen.fuer(Optional.empty(), Optional.empty())));
            }
        } else {
            Map<String, Pruefung> alte = zeilen(alt);
            Map<String, Pruefung> neue = zeilen(neu);
            Stream.concat(alte.keySet().stream(), neue.keySet().stream())
                    .distinct()
                    .forEach(name -> aenderung(
                                    name,
                                    Optional.ofNullable(alte.get(name)),
                                    Optional.ofNullable(neue.get(name)),
                                    ursachen)
                            .ifPresent(liste::add));
        }
        return new Fallvergleich(
                datei.toString(),
                alt.ergebnis().ergebnis(),
                neu.ergebnis().ergebnis(),
                liste,
                Stream.concat(nurIn(neu, alt, "Neuer Vorbehalt: "), nurIn(alt, neu, "Vorbehalt entfällt: "))
                        .toList());
    }

    /** One whose figures or wording alone differ is the same Vorbehalt. */
    private static Stream<String> nurIn(Lauf einer, Lauf anderer, String vorspann) {
        return einer.ergebnis().vorbehalte().stream()
                .filter(dieser -> anderer.ergebnis().vorbehalte().stream()
                        .noneMatch(jener -> jener.pfad().equals(dieser.pfad())
                                && jener.fundstelle().equals(dieser.fundstelle())))
                .map(dieser -> vorspann + dieser.text());
    }

    private static Optional<Aenderung> aenderung(
            String name, Optional<Pruefung> alt, Optional<Pruefung> neu, Ursachen ursachen) {
        StringJoiner was = new StringJoiner("; ", name + ": ", "");
        boolean andererRichtwert = !richtwert(alt).equals(richtwert(neu));
        if (!andererRichtwert && urteil(alt).equals(urteil(neu))) {
            return Optional.empty();
        }
        if (andererRichtwert) {
            was.add("Richtwert " + wechsel(richtwert(alt), richtwert(neu)));
        }
        was.add(urteil(alt).equals(urteil(neu)) ? "weiterhin " + urteil(alt) : wechsel(urteil(alt), urteil(neu)));
        return Optional.of(new Aenderung(was.toString(), ursachen.fuer(alt, neu)));
    }

    private static String wechsel(String alt, String neu) {
        return alt + " -> " + neu;
    }

    private static String urteil(Optional<Pruefung> zeile) {
        return zeile.map(eine -> eine.ergebnis().text()).orElse(KEINE_PRUEFUNG);
    }

    private static String richtwert(Optional<Pruefung> zeile) {
        return zeile.map(Pruefung::richtwert).map(German::number).orElse("keiner");
    }

    private static Map<String, Pruefung> zeilen(Lauf lauf) {
        Map<String, Pruefung> zeilen = new LinkedHashMap<>();
        for (Pruefung zeile : lauf.ergebnis().pruefungen()) {
            String ort = requireNonNullElse(zeile.immissionsort(), String.valueOf(zeile.vorgang()));
            String zeit = zeile.zeit() == null ? "" : " " + zeile.zeit().text();
            zeilen.put(ort + zeit + ", " + zeile.groesse().text() + (zeile.selten() ? " (selten)" : ""), zeile);
        }
        return zeilen;
    }

    private String beschreibe(Seite seite) {
        if (seite.regeln().equals(RuleRepository.shipped())) {
            return "die mitgelieferten Regeln " + seite.tag();
        }
        return "die Regeln in " + German.quote(seite.regeln().path("").toString()) + " " + seite.tag()
                + (vorher.regeln().equals(nachher.regeln())
                        ? ""
                        : "; geänderte, neue und gestrichene Regeln: " + aenderungen.anzahl());
    }
}
