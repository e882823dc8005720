package de.pegelrecht.messung;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Spelling;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of the levels, and refuses one that is not what it is taken for. */
final class Pegelspalten {
    private static final Pattern FREMD = Pattern.compile(
            "(?i)db ?[(\\-]? ?([cz]|lin)\\b|\\([cz][,)]|\\b[cz]-?(bewert|weight)|(bewertung|weight|weighting)\\W{1,9}([cz]|lin|flat)\\b");
    private static final Pattern AUCH_A = Pattern.compile(
            "(?i)db ?[(\\-]? ?a\\b|\\(a[,)]|\\ba-?(bewert|weight)|(bewertung|weight|weighting)\\W{1,9}a\\b|peak|spitze");
    private static final Pattern NICHT_A =
            Pattern.compile("(noise|p\\d)?l[cz](eq|[fsi]|max|min|e|$).*|.*(l[cz]eq|peak|pk|spitze(?!npegellaf)).*");
    private static final Pattern NICHT_EQ = Pattern.compile(
            ".*(max|l[a-z]{0,2}min|gleitend|laufend|running|moving|kumul|cumul|\\dk?hz).*|(noise)?min.*|.*l(a?[fs]?|n)\\d\\d?(db)?a?|(lae|le|sel)(dba?)?");
    private static final Pattern NICHT_FAST =
            Pattern.compile("(?!.*lafmax).*(la[si]max|eq|slow|impuls|l[a-z]{0,2}min).*|.*\\dk?hz.*");
    private static final Pattern EINHEIT = Pattern.compile("(?i)db\\W*([acz]|lin)?\\W*|[acz]");

    private final Kopf kopf;
    private final Geraet geraet;
    private final Spaltenliste liste;
    private final Befunde befunde;
    private final Pegelprobe probe;

    /** In an XL2 log, a value without "_dt" runs on from the start of the measurement. */
    private final boolean log;

    private @Nullable Baender baender;

    Pegelspalten(Kopf kopf, Geraet geraet, Spaltenliste liste, Befunde befunde) {
        this.kopf = kopf;
        this.geraet = geraet;
        this.liste = liste;
        this.befunde = befunde;
        probe = new Pegelprobe(kopf);
        log = geraet == Geraet.XL2_LOG;
    }

    Map<Rolle, Spalte> waehle(Lesehilfe hilfe) {
        Map<Rolle, Spalte> gewaehlt = new EnumMap<>(Rolle.class);
        List<Spalte> kandidaten = kandidaten();
        if (kandidaten.isEmpty() && hilfe.spalteLaeq() == null) {
            baender = Baender.suche(kopf, log).orElse(null);
        }
        if (baender != null) {
            befunde.hinweis(baender.text());
            return Map.of(Rolle.LAEQ, baender.erste());
        }
        Spalte mittel =
                liste.waehle("spalte_laeq", hilfe.spalteLaeq(), kandidaten).orElseThrow(this::ohneMittel);
        einwand(mittel).ifPresent(text -> {
            throw befunde.fehler(
                    kopf.zeile(), text + " Exportieren Sie den A-bewerteten Mittelungspegel (LAeq) jedes Intervalls.");
        });
        gewaehlt.put(Rolle.LAEQ, mittel);
        maximum(hilfe, mittel).ifPresent(spalte -> gewaehlt.put(Rolle.LAFMAX, spalte));
        liste.waehle(
                        "spalte_lceq",
                        hilfe.spalteLceq(),
                        jeZeile(vomKanal(mittel, liste.alle(log ? Rolle.LCEQ_DT : Rolle.LCEQ))))
                .ifPresent(spalte -> gewaehlt.put(Rolle.LCEQ, spalte));
        // With several channels, nothing tells whose figures these are.
        if (!log && kandidaten.size() <= 1) {
            Stream.of(Rolle.LAFTEQ, Rolle.LAF95, Rolle.MINIMUM)
                    .forEach(rolle -> liste.einzige(rolle).ifPresent(spalte -> gewaehlt.put(rolle, spalte)));
        }
        probe.berichtige(gewaehlt, befunde);
        if (mittel.rolle() != Rolle.LAEQ && mittel.rolle() != Rolle.LAEQ_DT) {
            befunde.hinweis("Angenommen ist, dass Spalte " + mittel.text()
                    + " den A-bewerteten Mittelungspegel jeder Zeile enthält.");
        }
        return gewaehlt;
    }

    Optional<Baender> baender() {
        return Optional.ofNullable(baender);
    }

    /** The columns that state this level's weighting in each row: the one behind it, or else those behind no level. */
    List<Spalte> einheiten(Spalte mittel) {
        List<Spalte> alle = kopf.spalten().stream()
                .filter(spalte -> spalte.rolle() == Rolle.BEWERTUNG || istEinheit(spalte))
                .toList();
        List<Spalte> dahinter = alle.stream()
                .filter(spalte -> spalte.nummer() == mittel.nummer() + 1)
                .toList();
        boolean eindeutig = mittel.rolle() == Rolle.LAEQ || mittel.rolle() == Rolle.LAEQ_DT;
        if (!eindeutig
                && (dahinter.isEmpty()
                        || probe.pegelspalten().size() == 1
                        || (alle.size() == 2 && alle.get(1).nummer() == mittel.nummer() + 2))) {
            return alle;
        }
        return dahinter.isEmpty() && alle.size() == 1 && alle.get(0).rolle() == Rolle.BEWERTUNG ? alle : dahinter;
    }

    private List<Spalte> kandidaten() {
        List<Spalte> benannte = liste.alle(log ? Rolle.LAEQ_DT : Rolle.LAEQ);
        return jeZeile(benannte.isEmpty() && !log ? unbestimmte() : benannte);
    }

    /** Of several means, those that do not run on, and of those the shortest. */
    private List<Spalte> jeZeile(List<Spalte> spalten) {
        List<Spalte> eigene = spalten.size() < 2
                ? spalten
                : spalten.stream().filter(spalte -> !probe.istLaufend(spalte)).toList();
        Optional<Duration> kuerzeste =
                eigene.stream().flatMap(spalte -> spalte.laenge().stream()).min(Comparator.naturalOrder());
        if (eigene.size() > 1 && kuerzeste.isPresent()) {
            return eigene.stream()
                    .filter(spalte -> spalte.laenge().equals(kuerzeste)
                            || (spalte.laenge().isEmpty() && !Pegelprobe.heisstLaufend(spalte)))
                    .toList();
        }
        return eigene.isEmpty() ? spalten.stream().limit(1).toList() : eigene;
    }

    /** "Pegel" or "Leq" will do unless the file names another weighting or has an L_Aeq of some other name; so will a logger's only level. */
    private List<Spalte> unbestimmte() {
        if (kopf.spalten().stream()
                .anyMatch(spalte -> Spelling.normalized(spalte.ueberschrift()).contains("laeq"))) {
            return List.of();
        }
        boolean fremd = FREMD.matcher(kopf.titeltext()).find();
        List<Spalte> benannte = liste.alle(Rolle.PEGEL).stream()
                .filter(spalte ->
                        !fremd || Spelling.normalized(spalte.ueberschrift()).endsWith("a"))
                .toList();
        List<Spalte> zahlen = probe.pegelspalten();
        if (!benannte.isEmpty() || zahlen.size() != 1) {
            return benannte;
        }
        Spalte einzige = zahlen.get(0);
        boolean mitEinheit = kopf.spalten().stream().anyMatch(this::istEinheit)
                || kopf.zellen(einzige)
                        .anyMatch(zelle -> Spelling.normalized(zelle).contains("db"));
        return mitEinheit || (einzige.ueberschrift().isEmpty() && !fremd) ? zahlen : List.of();
    }

    private boolean istEinheit(Spalte spalte) {
        return kopf.zellen(spalte).allMatch(zelle -> EINHEIT.matcher(zelle).matches());
    }

    /** Asks for a column only if there is one that could be right. */
    private FallUnlesbar ohneMittel() {
        if (log) {
            return befunde.fehler(
                    kopf.zeile(),
                    "Das Log hat keine Spalte „LAeq_dt“ und kein ganzes Spektrum mit „LZeq_dt“; laufende Werte ersetzen sie nicht. Nehmen Sie das Breitband-Log (_123_Log.txt) mit LAeq oder den Bericht (_Report.txt).");
        }
        List<Spalte> zahlen = probe.pegelspalten();
        if (!zahlen.isEmpty()
                && zahlen.stream().allMatch(spalte -> einwand(spalte).isPresent())) {
            return befunde.fehler(
                    kopf.zeile(),
                    "Die Datei enthält keinen LAeq. "
                            + einwand(zahlen.stream()
                                            .filter(spalte -> spalte.ueberschrift()
                                                    .toLowerCase(Locale.ROOT)
                                                    .contains("eq"))
                                            .findFirst()
                                            .orElse(zahlen.get(0)))
                                    .orElseThrow()
                            + " Exportieren Sie den A-bewerteten Mittelungspegel jedes Intervalls.");
        }
        return liste.fehlt("Keine Spalte ist als A-bewerteter Mittelungspegel (LAeq) zu erkennen.", "spalte_laeq");
    }

    /** Why this column cannot be the L_Aeq of its row. */
    private Optional<String> einwand(Spalte spalte) {
        String kern = Spelling.normalized(spalte.ueberschrift());
        if (istFremd(spalte)
                || (spalte.rolle() != Rolle.LAEQ && NICHT_EQ.matcher(kern).matches())
                || Baender.istBand(spalte, kopf)) {
            return Optional.of(falscheUeberschrift(spalte, "LAeq"));
        }
        boolean ohneA = !kern.contains("laeq")
                && !kern.endsWith("a")
                && einheiten(spalte).isEmpty();
        if (ohneA
                && kopf.titeltext()
                        .lines()
                        .filter(FREMD.asPredicate())
                        .anyMatch(AUCH_A.asPredicate().negate())
                && !AUCH_A.matcher(kopf.titeltext().replaceAll("(?i)peak|spitze", ""))
                        .find()) {
            return Optional.of(
                    "Nach dem Kopf der Datei ist Spalte " + spalte.text() + " C-bewertet (dBC) oder unbewertet.");
        }
        return probe.istLaufend(spalte)
                ? Optional.of("Spalte " + spalte.text()
                        + " ist ein laufendes Mittel seit dem Beginn der Messung, nicht der Pegel der Zeile.")
                : Optional.empty();
    }

    private Optional<Spalte> maximum(Lesehilfe hilfe, Spalte mittel) {
        List<Spalte> benannte = liste.alle(log ? Rolle.LAFMAX_DT : Rolle.LAFMAX);
        Optional<Spalte> maximum = liste.waehle(
                "spalte_lafmax",
                hilfe.spalteLafmax(),
                vomKanal(mittel, benannte.isEmpty() ? liste.alle(Rolle.LAFMAX_DT) : benannte));
        maximum.filter(spalte -> spalte.equals(mittel)
                        || istFremd(spalte)
                        || NICHT_FAST
                                .matcher(Spelling.normalized(spalte.ueberschrift()))
                                .matches())
                .ifPresent(spalte -> {
                    throw befunde.fehler(
                            kopf.zeile(), falscheUeberschrift(spalte, "LAFmax") + " Nennen Sie eine andere Spalte.");
                });
        if (maximum.isEmpty()) {
            nenneUngenutzteMaxima();
        }
        return maximum;
    }

    private static List<Spalte> vomKanal(Spalte mittel, List<Spalte> spalten) {
        return spalten.stream()
                .filter(spalte -> mittel.kanal().isEmpty()
                        || spalte.kanal().isEmpty()
                        || spalte.kanal().equals(mittel.kanal()))
                .toList();
    }

    private void nenneUngenutzteMaxima() {
        List<Spalte> maxima = kopf.spalten().stream()
                .filter(spalte -> spalte.rolle() == Rolle.MAXIMUM
                        || Spelling.normalized(spalte.ueberschrift())
                                .matches(".*(la[fsi]?ma?x|maxlaf|fastmax|maxfast).*|l?max.*"))
                .toList();
        boolean nennbar = geraet != Geraet.DNMS
                && maxima.stream()
                        .anyMatch(spalte -> spalte.rolle() != Rolle.LAFMAX
                                && !istFremd(spalte)
                                && !NICHT_FAST
                                        .matcher(Spelling.normalized(spalte.ueberschrift()))
                                        .matches());
        if (!maxima.isEmpty()) {
            befunde.hinweis("Spalte " + Spaltenliste.text(maxima)
                    + " gilt nicht als LAFmax, weil sie nicht sicher der höchste Pegel der Zeile mit der Zeitbewertung „Fast“ an diesem Mikrofon ist."
                    + (nennbar ? " Ist sie es, nennen Sie sie mit " + Lesehilfe.angabe("spalte_lafmax") + "." : ""));
        }
    }

    private boolean istFremd(Spalte spalte) {
        String kern = Spelling.normalized(spalte.name());
        return NICHT_A.matcher(kern).matches()
                || FREMD.matcher(spalte.ueberschrift()).find()
                || (spalte.rolle() == null && spalte.bewertung().matches("[cz]"))
                || spalte.rolle() == Rolle.LCEQ
                || (log && !kern.endsWith("dt"));
    }

    private static String falscheUeberschrift(Spalte spalte, String groesse) {
        return "Spalte " + spalte.text() + " enthält nach ihrer Überschrift nicht den " + groesse
                + " der Zeile, sondern einen anders bewerteten, laufenden oder Spitzenwert.";
    }
}
