package de.pegelrecht.regelwerk.pruefung.minderung;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorschlag;
import de.pegelrecht.ergebnis.Zeit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/** Writes each proposal and margin into the case file, as a user would, and checks that file from scratch. */
class NachprobeTest {
    private static final Pattern LEISER = Pattern.compile("um (\\d+) dB leiser");
    private static final Pattern MINUTEN = Pattern.compile("höchstens (\\d+) min");
    private static final Pegelrecht OHNE_SUCHE = Pegelrecht.mitgeliefert().mitVorschlaegen(false);

    /** A fan all night, a lorry before six and a forklift after ten, so that either hour can be the worst. */
    record Nacht(double luefter, double lkw, double stapler, int minuten, String vorbelastung, String kopf) {

        Nacht leiser(@Nullable String quelle, double db) {
            ToDoubleFunction<String> abzug = id -> quelle == null || quelle.equals(id) ? db : 0;
            return new Nacht(
                    luefter - abzug.applyAsDouble("Luefter"),
                    lkw - abzug.applyAsDouble("Lkw"),
                    stapler - abzug.applyAsDouble("Stapler"),
                    minuten,
                    vorbelastung,
                    kopf);
        }

        Nacht mitMinuten(int neue) {
            return new Nacht(luefter, lkw, stapler, neue, vorbelastung, kopf);
        }

        Pruefung zeile(Pegelrecht pegelrecht) {
            String fall = SampleCases.HEAD
                    + kopf
                    + String.format(Locale.ROOT, """
                    immissionsorte:
                      - {id: IO, gebiet: WA%s}
                    quellen:
                      - {id: Luefter, laeq: {IO: %.4f}}
                      - {id: Lkw, laeq: {IO: %.4f}, betrieb: [{von: "05:00", bis: "06:00", dauer: %dmin}]}
                      - {id: Stapler, laeq: {IO: %.4f}, betrieb: [{tage: sa, von: "22:00", bis: "23:00"}]}
                    """, vorbelastung, luefter, lkw, minuten, stapler);
            return SampleCases.check(pegelrecht, fall).pruefungen().stream()
                    .filter(zeile -> zeile.zeit() == Zeit.NACHT)
                    .findFirst()
                    .orElseThrow();
        }

        Urteil urteil() {
            return zeile(OHNE_SUCHE).ergebnis();
        }
    }

    @Provide
    Arbitrary<Nacht> naechte() {
        return Combinators.combine(
                        Arbitraries.doubles().between(24, 38),
                        Arbitraries.doubles().between(25, 52),
                        Arbitraries.doubles().between(24, 41),
                        Arbitraries.integers().between(5, 60),
                        Arbitraries.of("", "keine", "33", "37.5", "39", "45")
                                .map(wert -> wert.isEmpty()
                                        ? ""
                                        : ", vorbelastung: "
                                                + (wert.equals("keine") ? wert : "{tag: 40, nacht: " + wert + "}")),
                        Arbitraries.of(
                                "anlage: {genehmigungsbeduerftig: true}\n",
                                "anlage: {genehmigungsbeduerftig: false}\n",
                                "anlass: ueberwachung\nermittlung: messung\nanlage: {genehmigungsbeduerftig: true, vorbelastung_erhoeht: true}\n"))
                .as(Nacht::new);
    }

    @Property(seed = "8", tries = 150)
    void everyProposalPassesAndOneStepLessFails(@ForAll("naechte") Nacht fall) {
        Minderung minderung = fall.zeile(Pegelrecht.mitgeliefert()).minderung();
        for (Vorschlag vorschlag : minderung == null ? List.<Vorschlag>of() : minderung.vorschlaege()) {
            Matcher leiser = LEISER.matcher(vorschlag.text());
            Matcher minuten = MINUTEN.matcher(vorschlag.text());
            if (leiser.find()) {
                int db = Integer.parseInt(leiser.group(1));
                Statistics.collect("leiser");
                pruefe(vorschlag, fall.leiser(vorschlag.quelle(), db), fall.leiser(vorschlag.quelle(), db - 1));
            } else if (minuten.find() && "Lkw".equals(vorschlag.quelle())) {
                int dauer = Integer.parseInt(minuten.group(1));
                Statistics.collect("kürzer");
                pruefe(vorschlag, fall.mitMinuten(dauer), fall.mitMinuten(dauer + 1));
            }
        }
        Statistics.coverage(deckung -> {
            deckung.check("leiser").count(anzahl -> anzahl > 30);
            deckung.check("kürzer").count(anzahl -> anzahl > 5);
        });
    }

    @Property(seed = "8", tries = 200)
    void aLevelRaisedByItsMarginKeepsItsVerdict(@ForAll("naechte") Nacht fall) {
        Pruefung zeile = fall.zeile(Pegelrecht.mitgeliefert());
        BigDecimal reserve = zeile.reserve();
        Statistics.collect(reserve != null && reserve.signum() > 0);
        if (reserve != null) {
            assertThat(fall.leiser(null, -reserve.doubleValue()).urteil()).isEqualTo(zeile.ergebnis());
        }
        Statistics.coverage(deckung -> deckung.check(true).count(anzahl -> anzahl > 40));
    }

    private static void pruefe(Vorschlag vorschlag, Nacht geaendert, Nacht einenSchrittWeniger) {
        assertThat(geaendert.urteil()).isEqualTo(vorschlag.ergebnis()).isIn(Urteil.ERFUELLT, Urteil.BEDINGT_ERFUELLT);
        assertThat(einenSchrittWeniger.urteil()).isNotIn(Urteil.ERFUELLT, Urteil.BEDINGT_ERFUELLT);
    }
}
