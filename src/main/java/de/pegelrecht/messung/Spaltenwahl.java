package de.pegelrecht.messung;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.Schreibweise;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which column holds what. Where the headings leave a choice, the user has to make it. */
final class Spaltenwahl {
    private static final int MEISTE_GENANNTE = 30;
    private static final Pattern FREMD = Pattern.compile(
            "(?i)db ?[(\\-]? ?([cz]|lin)\\b|\\([cz][,)]|\\b[cz]-?(bewert|weight)|(bewertung|weight|weighting)\\W{1,9}([cz]|lin|flat)\\b");
    private static final Pattern NICHT_A =
            Pattern.compile("(noise|p\\d)?l[cz](eq|[fsi]|max|min|e|$).*|.*(peak|pk|spitze).*");
    private static final Pattern NICHT_EQ =
            Pattern.compile("(noise|p\\d)?l?a?[fsi]?(max|min).*|.*(gleitend|laufend|running|kumul).*");

    private final Kopf kopf;
    private final Geraet geraet;
    private final Befunde befunde;
    private final Map<Rolle, List<Spalte>> erkannt = new EnumMap<>(Rolle.class);
    private final Map<Rolle, Spalte> gewaehlt = new EnumMap<>(Rolle.class);

    Spaltenwahl(Kopf kopf, Geraet geraet, Lesehilfe hilfe, Befunde befunde) {
        this.kopf = kopf;
        this.geraet = geraet;
        this.befunde = befunde;
        for (Spalte spalte : kopf.spalten()) {
            Rolle rolle = spalte.rolle();
            if (rolle != null) {
                erkannt.computeIfAbsent(rolle, neu -> new ArrayList<>()).add(spalte);
            }
        }
        waehleZeit(hilfe);
        waehlePegel(hilfe);
    }

    /** The chosen column of a time or a level. The start of a row counts as {@code ZEIT} and {@code DATUM}. */
    @Nullable
    Spalte spalte(Rolle rolle) {
        return gewaehlt.get(rolle);
    }

    /** −1, which is an empty cell in every row, if there is none. */
    int nummer(Rolle rolle) {
        Spalte spalte = gewaehlt.get(rolle);
        return spalte == null ? -1 : spalte.nummer();
    }

    List<Spalte> alle(Rolle rolle) {
        return erkannt.getOrDefault(rolle, List.of());
    }

    private void waehleZeit(Lesehilfe hilfe) {
        List<Spalte> zeiten = erste(Rolle.VON, Rolle.ZEIT, Rolle.BIS);
        // "Uhrzeit" beside "Start" may be the time of the row beside that of the whole measurement.
        if (!alle(Rolle.VON).isEmpty() && !alle(Rolle.ZEIT).isEmpty()) {
            zeiten = Stream.concat(alle(Rolle.VON).stream(), alle(Rolle.ZEIT).stream())
                    .toList();
        }
        waehle(Rolle.ZEIT, "spalte_zeit", hilfe.spalteZeit(), zeiten.isEmpty() ? nachInhalt(true) : zeiten);
        Spalte zeit = gewaehlt.get(Rolle.ZEIT);
        if (zeit == null) {
            throw fehlt("Keine Spalte enthält eine Uhrzeit wie 22:00:00.", "spalte_zeit");
        }
        List<Spalte> daten =
                zeit.rolle() == Rolle.BIS ? erste(Rolle.BIS_DATUM, Rolle.DATUM) : erste(Rolle.VON_DATUM, Rolle.DATUM);
        waehle(Rolle.DATUM, "spalte_datum", hilfe.spalteDatum(), daten.isEmpty() ? nachInhalt(false) : daten);
        if (zeit.rolle() != Rolle.BIS
                && (hilfe.zeitstempel() == null || hilfe.zeitstempel() == Lesehilfe.Zeitstempel.BEGINN)) {
            nimmEinzige(Rolle.BIS);
            nimmEinzige(Rolle.BIS_DATUM);
        }
        nimmEinzige(Rolle.DAUER);
    }

    private void waehlePegel(Lesehilfe hilfe) {
        // In an XL2 log, a value without "_dt" runs on from the start of the measurement.
        boolean log = geraet == Geraet.XL2_LOG;
        List<Spalte> laeq = alle(log ? Rolle.LAEQ_DT : Rolle.LAEQ);
        waehle(Rolle.LAEQ, "spalte_laeq", hilfe.spalteLaeq(), laeq.isEmpty() && !log ? unbestimmte() : laeq);
        Spalte mittel = gewaehlt.get(Rolle.LAEQ);
        if (mittel == null) {
            throw log
                    ? befunde.fehler(
                            kopf.zeile(),
                            "Das Log hat keine Spalte „LAeq_dt“; laufende Werte und Terzpegel ersetzen sie nicht. Nehmen Sie das Breitband-Log (_123_Log.txt) mit LAeq oder den Bericht (_Report.txt).")
                    : fehlt("Keine Spalte ist als A-bewerteter Mittelungspegel (LAeq) zu erkennen.", "spalte_laeq");
        }
        waehle(Rolle.LAFMAX, "spalte_lafmax", hilfe.spalteLafmax(), alle(log ? Rolle.LAFMAX_DT : Rolle.LAFMAX));
        waehle(Rolle.LCEQ, "spalte_lceq", hilfe.spalteLceq(), alle(log ? Rolle.LCEQ_DT : Rolle.LCEQ));
        pruefe(
                mittel,
                "LAeq",
                NICHT_EQ.matcher(Schreibweise.kern(mittel.ueberschrift())).matches());
        Spalte maximum = gewaehlt.get(Rolle.LAFMAX);
        if (maximum != null) {
            pruefe(
                    maximum,
                    "LAFmax",
                    maximum.equals(mittel) || Schreibweise.kern(maximum.name()).matches("la([si]max|eq).*"));
        } else if (!alle(Rolle.MAXIMUM).isEmpty()) {
            befunde.hinweis("Spalte " + liste(alle(Rolle.MAXIMUM))
                    + " nennt keine Zeitbewertung und gilt nicht als LAFmax. Ist sie mit „Fast“ gemessen, nennen Sie sie mit "
                    + Lesehilfe.angabe("spalte_lafmax") + ".");
        }
        // With several channels, nothing tells whose figures these are.
        if (!log && laeq.size() <= 1) {
            nimmEinzige(Rolle.LAFTEQ);
            nimmEinzige(Rolle.LAF95);
        }
        if (mittel.rolle() != Rolle.LAEQ && mittel.rolle() != Rolle.LAEQ_DT) {
            befunde.hinweis("Angenommen ist, dass Spalte " + mittel.text()
                    + " den A-bewerteten Mittelungspegel jeder Zeile enthält.");
        }
    }

    /** "Pegel" or "Leq" will do unless the file names another weighting or has an L_Aeq of some other name. */
    private List<Spalte> unbestimmte() {
        if (kopf.spalten().stream()
                .anyMatch(spalte -> Schreibweise.kern(spalte.ueberschrift()).contains("laeq"))) {
            return List.of();
        }
        boolean fremd = FREMD.matcher(kopf.titeltext()).find();
        return alle(Rolle.PEGEL).stream()
                .filter(spalte ->
                        !fremd || Schreibweise.kern(spalte.ueberschrift()).endsWith("a"))
                .toList();
    }

    private void pruefe(Spalte spalte, String groesse, boolean andere) {
        String kern = Schreibweise.kern(spalte.name());
        if (andere
                || NICHT_A.matcher(kern).matches()
                || FREMD.matcher(spalte.ueberschrift()).find()
                || (geraet == Geraet.XL2_LOG && !kern.endsWith("dt"))) {
            throw befunde.fehler(
                    kopf.zeile(),
                    "Spalte " + spalte.text() + " enthält nach ihrer Überschrift nicht den " + groesse
                            + " der Zeile, sondern einen anders bewerteten, laufenden oder Spitzenwert. Nennen Sie eine andere Spalte.");
        }
    }

    private void waehle(Rolle rolle, String schluessel, @Nullable String genannt, List<Spalte> kandidaten) {
        List<Spalte> passend = genannt == null ? kandidaten : namens(genannt.strip());
        if (passend.size() > 1) {
            throw befunde.fehler(
                    kopf.zeile(),
                    "Mehrere Spalten kommen in Frage: " + liste(passend)
                            + ". Nennen Sie den Buchstaben der richtigen mit " + Lesehilfe.angabe(schluessel) + ".");
        }
        if (!passend.isEmpty()) {
            gewaehlt.put(rolle, passend.get(0));
        } else if (genannt != null) {
            throw fehlt("Die Spalte " + Befunde.zitat(genannt) + " gibt es nicht.", schluessel);
        }
    }

    private List<Spalte> namens(String name) {
        String kern = Schreibweise.kern(name);
        List<Predicate<Spalte>> proben = List.of(
                spalte -> spalte.name().equals(name),
                spalte -> Tabellenzeile.buchstabe(spalte.nummer()).equalsIgnoreCase(name),
                spalte -> Schreibweise.kern(spalte.name()).equals(kern)
                        || Schreibweise.kern(spalte.ueberschrift()).equals(kern),
                spalte -> Schreibweise.kern(spalte.name().replaceAll("[(\\[].*", ""))
                        .equals(kern));
        return proben.stream()
                .map(probe -> kopf.spalten().stream().filter(probe).toList())
                .filter(treffer -> !treffer.isEmpty() && !kern.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void nimmEinzige(Rolle rolle) {
        List<Spalte> spalten = alle(rolle);
        if (spalten.size() > 1) {
            befunde.hinweis(
                    "Die Spalten " + liste(spalten) + " bleiben unbeachtet, weil nicht zu erkennen ist, welche gilt.");
        } else if (!spalten.isEmpty()) {
            gewaehlt.put(rolle, spalten.get(0));
        }
    }

    private List<Spalte> erste(Rolle... rollen) {
        return Stream.of(rollen)
                .map(this::alle)
                .filter(spalten -> !spalten.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Spalte> nachInhalt(boolean mitUhrzeit) {
        Zeitleser zeit = new Zeitleser(null);
        return kopf.spalten().stream()
                .filter(spalte -> spalte.rolle() != Rolle.DAUER
                        && spalte.rolle() != Rolle.BIS_DATUM
                        && zeit.lies(kopf.erste().zelle(spalte.nummer()))
                        && (zeit.uhrzeit() != Zeitleser.FEHLT) == mitUhrzeit)
                .toList();
    }

    private FallUnlesbar fehlt(String ursache, String schluessel) {
        return befunde.fehler(
                kopf.zeile(),
                ursache + " Nennen Sie Überschrift oder Buchstaben mit " + Lesehilfe.angabe(schluessel)
                        + ". Die Datei hat die Spalten " + liste(kopf.spalten()) + ".");
    }

    private static String liste(List<Spalte> spalten) {
        return spalten.stream()
                .limit(MEISTE_GENANNTE)
                .map(Spalte::text)
                .collect(Collectors.joining(", ", "", spalten.size() > MEISTE_GENANNTE ? " und weitere" : ""));
    }
}
