package de.pegelrecht.regelwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Urteil;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** What must hold for every case, whichever features meet in it. */
class UrteilEigenschaftenTest {
    private static final Pegelrecht PEGELRECHT = Pegelrecht.mitgeliefert().mitVorschlaegen(false);

    /** A week without a holiday, from the end of one Sunday night to that of the next. */
    private static final LocalDateTime MONTAG = LocalDateTime.of(2026, 3, 2, 6, 0);

    /** The regulations, and the ways in which their levels arrive. */
    enum Fallart {
        ANLAGE_AUS_QUELLEN(zufall -> new Anlagenfaelle(zufall, false, Anlagenfaelle.Umbau.KEINER).fall(true)),
        ANLAGE_ANGEGEBEN(zufall -> new Anlagenfaelle(zufall, false, Anlagenfaelle.Umbau.KEINER).fall(false)),
        SPORT_AUS_QUELLEN(zufall -> new Anlagenfaelle(zufall, true, Anlagenfaelle.Umbau.KEINER).fall(true)),
        SPORT_ANGEGEBEN(zufall -> new Anlagenfaelle(zufall, true, Anlagenfaelle.Umbau.KEINER).fall(false)),
        BAUSTELLE(zufall -> UebrigeFaelle.baustelle(zufall, false)),
        VERKEHRSWEG(UebrigeFaelle::verkehrsweg),
        PLAN(UebrigeFaelle::plan),
        MASCHINE(UebrigeFaelle::maschine);

        private final Function<Zufall, String> fall;

        Fallart(Function<Zufall, String> fall) {
            this.fall = fall;
        }
    }

    @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
    void raisingAnOwnLevelNeverImprovesTheVerdict(
            @ForAll Fallart art, @ForAll long saat, @ForAll @IntRange(min = 1, max = 60) int zehntel) {
        Zufall zufall = new Zufall(saat);
        String leiser = art.fall.apply(zufall);
        String lauter = art.fall.apply(new Zufall(saat, zufall.zahl(zufall.eigene()), zehntel / 10.0));

        assertThat(rang(pruefe(lauter).ergebnis()))
                .as("%s%n%s", leiser, lauter)
                .isLessThanOrEqualTo(rang(pruefe(leiser).ergebnis()));
    }

    @Property(seed = "2", tries = 600, shrinking = ShrinkingMode.OFF)
    void aSilentSourceOrASplitChangesNoRow(
            @ForAll boolean sport, @ForAll Anlagenfaelle.Umbau umbau, @ForAll long saat) {
        String fall = new Anlagenfaelle(new Zufall(saat), sport, Anlagenfaelle.Umbau.KEINER).fall(true);
        String umgebaut = new Anlagenfaelle(new Zufall(saat), sport, umbau).fall(true);

        gleicheZeilen(pruefe(fall), pruefe(umgebaut), fall + umgebaut);
    }

    @Property(seed = "3", tries = 100, shrinking = ShrinkingMode.OFF)
    void aSilentMachineChangesNoRow(@ForAll long saat) {
        String fall = UebrigeFaelle.baustelle(new Zufall(saat), true);

        gleicheZeilen(pruefe(UebrigeFaelle.baustelle(new Zufall(saat), false)), pruefe(fall), fall);
    }

    @Property(seed = "4", tries = 120, shrinking = ShrinkingMode.OFF)
    void onePlanGivesTheSameRowsAsSourcesAndAsALog(@ForAll boolean sport, @ForAll long saat) {
        Zufall zufall = new Zufall(saat);
        Anlagenfaelle faelle = new Anlagenfaelle(zufall, sport, Anlagenfaelle.Umbau.KEINER);
        String kopf = faelle.kopf() + "ermittlung: messung\nimmissionsorte:\n  - {" + faelle.ort();
        String zuschlag = "kt: " + zufall.eines("0", "3");
        String schule = sport
                ? zufall.oft(
                        40, "  - {id: Schule, schulsport: ja, betrieb: [{tage: mo-fr, von: '08:00', bis: '14:00'}]}\n")
                : "";
        Map<Fenster, Double> plan = new LinkedHashMap<>();
        IntStream.rangeClosed(0, zufall.zahl(3)).forEach(i -> plan.put(Fenster.ziehe(zufall), zufall.pegel(36, 60)));
        StringBuilder quellen = new StringBuilder(kopf + "}\nquellen:\n" + schule);
        plan.forEach((fenster, pegel) -> quellen.append("  - {id: Q" + quellen.length() + ", laeq: " + pegel
                + ", lafmax: " + (pegel + 20) + ", ki: 0, " + zuschlag + ", betrieb: [" + fenster.text("") + "]}\n"));
        String messung = kopf + ", messung: {datei: log.csv, impulshaltig: nein, " + zuschlag + ", betrieb: "
                + Fenster.liste(List.copyOf(plan.keySet())) + "}}\n" + (schule.isEmpty() ? "" : "quellen:\n" + schule);

        gleicheZeilen(pruefe(quellen.toString()), pruefe(messung, aufzeichnung(plan, 20)), quellen + messung);
    }

    @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
    void aMachineGivesTheSameRowAsItsLog(
            @ForAll @IntRange(min = 1, max = 52) int viertelstunden, @ForAll @IntRange(min = 50, max = 72) int pegel) {
        String kopf =
                "format: 1\nregelwerk: avv-baulaerm\nanlass: ueberwachung\nimmissionsorte:\n  - {id: IO, gebiet: WA";
        Fenster fenster = new Fenster("werktag", 7 * 60, 7 * 60 + viertelstunden * Fenster.SCHRITT);
        String maschine = kopf + "}\nquellen: [{id: M, wirkpegel: " + pegel + ", betriebsdauer: {tag: "
                + viertelstunden * Fenster.SCHRITT + "min, nacht: 0h}}]\n";
        String messung = kopf + ", messung: {datei: log.csv, betrieb: [" + fenster.text("") + "]}}\n";

        gleicheZeilen(
                pruefe(maschine),
                pruefe(messung, aufzeichnung(Map.of(fenster, (double) pegel), 0)),
                maschine + messung);
    }

    /** Open and discretionary rows are both undecided; neither is the better one. */
    private static int rang(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> 0;
            case OFFEN, ERMESSEN -> 1;
            case BEDINGT_ERFUELLT -> 2;
            case ERFUELLT, NICHT_ANWENDBAR -> 3;
        };
    }

    private static void gleicheZeilen(Ergebnis eines, Ergebnis anderes, String faelle) {
        assertThat(zeilen(anderes)).as(faelle).isEqualTo(zeilen(eines));
        for (int i = 0; i < eines.pruefungen().size(); i++) {
            BigDecimal pegel = eines.pruefungen().get(i).pegel();
            if (pegel != null) {
                assertThat(anderes.pruefungen().get(i).pegel())
                        .as(faelle)
                        .isCloseTo(pegel, within(new BigDecimal("0.02")));
            }
        }
    }

    private static List<String> zeilen(Ergebnis ergebnis) {
        return ergebnis.pruefungen().stream()
                .map(zeile -> zeile.zeit() + " " + zeile.groesse() + " " + zeile.selten() + " " + zeile.richtwert()
                        + " " + zeile.ergebnis())
                .toList();
    }

    /** A week of the plan as a meter would log it, over a faint background. */
    private static String aufzeichnung(Map<Fenster, Double> plan, double spitzenUeber) {
        StringBuilder text = new StringBuilder("Zeit;LAeq;LAFTeq;LAFmax\n");
        for (LocalDateTime zeit = MONTAG;
                zeit.isBefore(MONTAG.plusWeeks(1));
                zeit = zeit.plusMinutes(Fenster.SCHRITT)) {
            LocalDateTime jetzt = zeit;
            List<Double> laufende = plan.entrySet().stream()
                    .filter(quelle -> quelle.getKey().umfasst(jetzt))
                    .map(Map.Entry::getValue)
                    .toList();
            double mittel = laufende.isEmpty()
                    ? 20
                    : 10
                            * Math.log10(laufende.stream()
                                    .mapToDouble(pegel -> Math.pow(10, pegel / 10))
                                    .sum());
            double spitze = laufende.stream()
                    .mapToDouble(pegel -> pegel + spitzenUeber)
                    .max()
                    .orElse(20);
            text.append(String.format(Locale.ROOT, "%s;%.6f;%.6f;%.1f%n", zeit, mittel, mittel, spitze));
        }
        return text.toString();
    }

    private static Ergebnis pruefe(String fall) {
        return SampleCases.check(PEGELRECHT, fall);
    }

    private static Ergebnis pruefe(String fall, String aufzeichnung) {
        return PEGELRECHT.pruefe("fall.yaml", fall.getBytes(UTF_8), Map.of("log.csv", aufzeichnung.getBytes(UTF_8)));
    }
}
