package de.pegelrecht.regelwerk.kontingent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.fakten.Mitteilung;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.casefile.CaseDraft;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausgelassen;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausgeschlossen;
import de.pegelrecht.regelwerk.kontingent.fakten.Entwurf;
import de.pegelrecht.regelwerk.kontingent.fakten.OhneKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.SektorOhneOrt;
import de.pegelrecht.regelwerk.kontingent.fakten.Sektorreserve;
import de.pegelrecht.regelwerk.kontingent.fakten.Sektorzusatz;
import de.pegelrecht.regelwerk.kontingent.fakten.Textbaustein;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilung;
import de.pegelrecht.regelwerk.pruefung.Kataloglauf;
import de.pegelrecht.regelwerk.pruefung.Prueflauf;
import de.pegelrecht.text.Spelling;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a plan's quotas, has the rules word them, and checks the plan that results like any other. */
public final class Kontingentierer {
    private static final List<String> ENTWURFSREGELN = List.of("kontingent/entwurf");
    /** What belongs to an earlier plan or to a project in it. */
    private static final List<String> FREMDES = List.of(
            "teilflaechen.*.lek_je_gebiet",
            "teilflaechen.*.lik",
            "immissionsorte.*.zusatzkontingent",
            "immissionsorte.*.gebietsname",
            "immissionsorte.*.beurteilungspegel",
            "immissionsorte.*." + Kontingentort.JE_TEILFLAECHE,
            "immissionsorte.*.ohne_ruhezeitenzuschlag",
            "vorhaben",
            "quellen",
            "prognose",
            "gelaende",
            "hindernisse");

    private final CaseFile datei;
    private final RuleRepository regeln;
    private final KontingentFall fall;
    private final Pruefauftrag auftrag;
    private final List<Sektor> sektoren;
    private final Map<Zeit, Kontingentsuche> suchen = new EnumMap<>(Zeit.class);
    private final Map<Zeit, Verteilung> loesungen = new EnumMap<>(Zeit.class);
    private Map<Map.Entry<Integer, Zeit>, Sektorzusatz> zusaetze = Map.of();

    public Kontingentierer(CaseFile datei, RuleRepository regeln, @Nullable LocalDate stichtag) {
        this.datei = datei;
        this.regeln = regeln;
        fall = datei.bind(KontingentFall.class, Kontingent.ZEITEN, Kataloglauf.fuer(Kontingent.REGELWERK, regeln));
        auftrag = Prueflauf.auftrag(fall.kopf(), stichtag);
        sektoren = fall.alleSektoren();
    }

    public Kontingentierung kontingentiere(Ziel ziel) {
        suche(ziel);
        CaseDraft entwurf = datei.draft();
        try (Session sitzung = regeln.ruleSet(ENTWURFSREGELN).newSession()) {
            FREMDES.stream()
                    .filter(entwurf::remove)
                    .forEach(pfad -> sitzung.insert(new Ausgelassen(pfad.substring(pfad.lastIndexOf('.') + 1))));
            beschreibe(sitzung);
            sitzung.fire();
            zusaetze = sitzung.facts().by(Sektorzusatz.class, einer -> Map.entry(einer.nummer(), einer.zeit()));
            String yaml = schreibe(entwurf);
            Ergebnis pruefung = Prueflauf.von(
                            Kontingent.REGELWERK, CaseFile.read(datei.name(), yaml.getBytes(UTF_8)), regeln)
                    .pruefe(regeln, null, new Rechenprotokoll(), false);
            boolean bestanden = vollstaendig() && pruefung.ergebnis() == Urteil.ERFUELLT;
            return new Kontingentierung(
                    Ergebnis.FORMAT,
                    datei.name(),
                    ziel,
                    fall.kontingentiert(),
                    // A time at which no place is protected passes, but leaves the quotas without a bound.
                    !bestanden && pruefung.ergebnis() == Urteil.ERFUELLT ? Urteil.OFFEN : pruefung.ergebnis(),
                    IntStream.range(0, fall.teilflaechen().size())
                            .mapToObj(this::flaeche)
                            .toList(),
                    IntStream.range(0, sektoren.size()).mapToObj(this::sektor).toList(),
                    leistungen(),
                    bestanden ? Textbaustein.geordnet(sitzung.facts().all(Textbaustein.class)) : List.of(),
                    sitzung.facts().all(Mitteilung.class).stream()
                            .map(Mitteilung::satz)
                            .map(satz -> new Vermerk(satz.regel().fundstelle(), satz.text(), List.of()))
                            .distinct()
                            .sorted(Comparator.comparing(Vermerk::text))
                            .toList(),
                    bestanden ? yaml : null,
                    pruefung);
        }
    }

    private void suche(Ziel ziel) {
        Kontingent.ZEITEN.stream()
                .filter(fall::beschraenkt)
                .forEach(zeit -> suchen.put(zeit, new Kontingentsuche(fall, zeit)));
        for (Fallteil fallteil : Kontingent.REGELWERK.fallteile(fall)) {
            try (Session sitzung =
                    regeln.ruleSet(Kontingent.REGELWERK.regelordner()).newSession()) {
                sitzung.insert(auftrag);
                sitzung.insertAll(fallteil.beschreibe());
                sitzung.fire();
                suchen.values().forEach(suche -> suche.nimmPlanwerte(sitzung.facts()));
            }
        }
        suchen.forEach((zeit, suche) -> suche.suche(ziel).ifPresent(loesung -> loesungen.put(zeit, loesung)));
    }

    private boolean vollstaendig() {
        return loesungen.size() == suchen.size();
    }

    private void beschreibe(Session sitzung) {
        if (vollstaendig()) {
            sitzung.insert(new Entwurf(!sektoren.isEmpty()));
        }
        Kontingent.ZEITEN.stream()
                .filter(zeit -> !fall.beschraenkt(zeit))
                .forEach(zeit -> sitzung.insert(new OhneKontingent(zeit)));
        fall.ausgeschlossen().stream().distinct().forEach(was -> sitzung.insert(new Ausgeschlossen(was)));
        loesungen.forEach((zeit, loesung) -> {
            for (int nummer = 0; nummer < sektoren.size(); nummer++) {
                OptionalDouble reserve =
                        requireNonNull(suchen.get(zeit)).reserve(sektoren.get(nummer), loesung.kontingente());
                sitzung.insert(new Sektorreserve(nummer, zeit, reserve.orElse(0)));
                if (reserve.isEmpty()) {
                    sitzung.insert(new SektorOhneOrt(sektoren.get(nummer).id()));
                }
            }
        });
    }

    private String schreibe(CaseDraft entwurf) {
        entwurf.set("stichtag", auftrag.stichtag().toString());
        suchen.forEach((zeit, suche) -> {
            List<Integer> kontingente = Optional.ofNullable(loesungen.get(zeit))
                    .map(Verteilung::kontingente)
                    .orElseGet(suche::mindestens);
            for (int nummer = 0; nummer < kontingente.size(); nummer++) {
                entwurf.set(
                        "teilflaechen." + nummer + ".lek." + Spelling.ofConstant(zeit),
                        kontingente.get(nummer).toString());
            }
            for (int nummer = 0; nummer < sektoren.size(); nummer++) {
                entwurf.set(
                        "sektoren.liste." + nummer + ".zusatzkontingent." + Spelling.ofConstant(zeit),
                        zusatz(nummer, zeit).orElse(0).toString());
            }
        });
        return entwurf.toYaml();
    }

    private Kontingentierung.Flaeche flaeche(int nummer) {
        Teilflaeche flaeche = fall.teilflaechen().get(nummer);
        return new Kontingentierung.Flaeche(
                flaeche.id(),
                Math.round(flaeche.polygon().getArea()),
                werte(zeit -> Optional.ofNullable(loesungen.get(zeit))
                        .map(eine -> eine.kontingente().get(nummer))));
    }

    private Kontingentierung.Sektor sektor(int nummer) {
        Sektor sektor = sektoren.get(nummer);
        return new Kontingentierung.Sektor(
                sektor.id(), sektor.von(), sektor.bis(), sektor.teilflaechen(), werte(zeit -> zusatz(nummer, zeit)));
    }

    private Optional<Integer> zusatz(int sektor, Zeit zeit) {
        return Optional.ofNullable(zusaetze.get(Map.entry(sektor, zeit))).map(einer -> (int) einer.wert());
    }

    private List<Kontingentierung.Leistung> leistungen() {
        return loesungen.entrySet().stream()
                .map(eintrag -> new Kontingentierung.Leistung(
                        eintrag.getKey(),
                        Dezibel.runde(eintrag.getValue().schallleistung(), 2),
                        eintrag.getValue().luecke() == 0,
                        Math.ceil(eintrag.getValue().luecke() * 100) / 100))
                .toList();
    }

    private static Kontingentierung.Werte werte(Function<Zeit, Optional<Integer>> wert) {
        return new Kontingentierung.Werte(
                wert.apply(Zeit.TAG).orElse(null), wert.apply(Zeit.NACHT).orElse(null));
    }
}
