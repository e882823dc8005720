package de.pegelrecht.engine;

import de.pegelrecht.engine.Regelcode.Aufbau;
import de.pegelrecht.engine.Regelcode.Spanne;
import de.pegelrecht.text.German;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds slips of the pen before Drools does, which would report them far from their line or not at all. */
public final class Formpruefung {
    private static final Pattern PAKET = Pattern.compile("\\A\\s*package\\s+([\\w.]+)");
    private static final Pattern NAME = Pattern.compile("rule\\s+\"(.+?)\"");
    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"\\s*[^\"\\s]");
    private static final Pattern DEZIMALKOMMA = Pattern.compile("(?<![\\w$.])\\d+,\\d+");
    private static final Pattern KEINE_REGEL = Pattern.compile("(?m)^[ \\t]*+(?!(?:package|import)\\b)[^\\s;]");
    private static final Pattern NEUE_ANWEISUNG =
            Pattern.compile("[\\w)\"](?=\\s*\\n\\s*(?:insertLogical\\s*\\(|\\w+ +\\w+ *=[^=]))");

    private record Zeichenfehler(Pattern muster, String hinweis) {
        Zeichenfehler(String muster, String hinweis) {
            this(Pattern.compile(muster), hinweis);
        }
    }

    private static final List<Zeichenfehler> ZEICHEN = List.of(
            new Zeichenfehler(
                    "[„“”‚‘’»«]",
                    "Hier steht ein typografisches Anführungszeichen, wie Word es setzt. Schreiben Sie um Texte und"
                            + " Daten das gerade Zeichen \"."),
            new Zeichenfehler(
                    "(?m)^[^\"\\n]*+(?:\" *+\"[^\"\\n]*+)*+\" *+$",
                    "In dieser Zeile fehlt ein gerades Anführungszeichen \". Ein Text beginnt und endet damit in"
                            + " derselben Zeile; ein typografisches aus Word zählt nicht."),
            new Zeichenfehler(
                    "[\\u00A0\\u202F\\u200B\\u00AD–−—]",
                    "Hier steht ein Gedankenstrich oder ein unsichtbares Sonderzeichen, wie Word es setzt. Tippen Sie"
                            + " die Zeile neu, mit dem einfachen Minus und Leerzeichen."));

    private final Map<String, String> namen = new HashMap<>();
    private final List<Regelfehler> fehler = new ArrayList<>();

    private Formpruefung() {}

    public static List<Regelfehler> pruefe(Regeltexte texte) {
        Formpruefung pruefung = new Formpruefung();
        texte.dateien().forEach((datei, text) -> pruefung.pruefe(Regelcode.von(datei, text)));
        return pruefung.fehler;
    }

    private void pruefe(Regelcode datei) {
        String paket = Regeltexte.paket(Regeltexte.ordner(datei.datei()));
        Matcher genannt = PAKET.matcher(datei.code());
        if (!genannt.find() || !genannt.group(1).equals(paket)) {
            fehler.add(datei.fehler(
                    0, "Die Datei muss mit der Zeile " + German.quote("package " + paket + ";") + " beginnen."));
        }
        // After one of these, code and text can no longer be told apart.
        for (Zeichenfehler art : ZEICHEN) {
            List<Regelfehler> funde = art.muster()
                    .matcher(datei.code())
                    .results()
                    .map(fund -> datei.fehler(fund.start(), art.hinweis()))
                    .toList();
            if (fehler.addAll(funde)) {
                return;
            }
        }
        DEZIMALKOMMA
                .matcher(datei.code())
                .results()
                .forEach(fund -> fehler.add(datei.fehler(
                        fund.start(),
                        "Zahlen haben in Regeln einen Punkt: Schreiben Sie "
                                + fund.group().replace(',', '.') + " statt " + fund.group()
                                + ". Sind zwei Zahlen gemeint, setzen Sie ein Leerzeichen hinter das Komma.")));
        pruefeRegeln(datei, paket);
    }

    private void pruefeRegeln(Regelcode datei, String paket) {
        List<Aufbau> regeln = datei.aufbau();
        int davor = 0;
        for (Aufbau regel : regeln) {
            pruefeZwischenraum(datei, davor, regel.rule());
            if (regel.vollstaendig()) {
                pruefeKopf(datei, regel, paket);
                klammern(datei, regel.rule(), regel.then())
                        .or(() -> anweisungen(datei, regel))
                        .ifPresent(fehler::add);
            } else {
                fehler.add(datei.fehler(regel.rule(), unvollstaendig(regel)));
            }
            davor = regel.end() < 0 ? Integer.MAX_VALUE : regel.end() + "end".length();
        }
        pruefeZwischenraum(datei, davor, datei.code().length());
    }

    private void pruefeZwischenraum(Regelcode datei, int von, int bis) {
        if (von < bis) {
            KEINE_REGEL
                    .matcher(datei.code())
                    .region(von, bis)
                    .results()
                    .findFirst()
                    .ifPresent(fund -> fehler.add(datei.fehler(
                            fund.start(),
                            "Diese Zeile gehört zu keiner Regel. Eine Regel reicht von „rule“ bis „end“, ein Kommentar"
                                    + " beginnt mit //.")));
        }
    }

    private static String unvollstaendig(Aufbau regel) {
        String aufbau = "Eine Regel besteht aus „rule“, „when“, „then“ und „end“, klein geschrieben und in dieser"
                + " Reihenfolge.";
        if (regel.when() < 0) {
            return "Dieser Regel fehlt „when“ vor den Bedingungen. " + aufbau;
        }
        if (regel.then() < 0) {
            return "Dieser Regel fehlt „then“ vor der Folge. " + aufbau;
        }
        return regel.end() < 0 ? "Dieser Regel fehlt „end“ am Schluss. " + aufbau : aufbau;
    }

    private void pruefeKopf(Regelcode datei, Aufbau regel, String paket) {
        String kopf = datei.text().substring(regel.rule(), regel.when());
        Matcher name = NAME.matcher(kopf);
        if (!name.lookingAt()) {
            fehler.add(datei.fehler(regel.rule(), "Schreiben Sie hinter „rule“ den Namen in Anführungszeichen."));
            return;
        }
        // Drools would let a rule silently replace its namesake in another file.
        String zuerst = namen.putIfAbsent(
                Regelquelle.kennung(paket, name.group(1)), datei.datei() + ":" + datei.zeile(regel.rule()));
        if (zuerst != null) {
            fehler.add(datei.fehler(
                    regel.rule(),
                    "Eine Regel " + German.quote(name.group(1)) + " gibt es schon (" + zuerst
                            + "). Geben Sie einer von beiden einen anderen Namen."));
        }
        if (!FUNDSTELLE.matcher(kopf).find()) {
            fehler.add(datei.fehler(
                    regel.rule(),
                    "Der Regel " + German.quote(name.group(1))
                            + " fehlt die Fundstelle. Ergänzen Sie unter dem Namen @Fundstelle(\"…\")."));
        }
    }

    private static Optional<Regelfehler> anweisungen(Regelcode datei, Aufbau regel) {
        String semikolon = "Am Ende dieser Zeile fehlt das Semikolon. Schließen Sie jede Anweisung mit ; ab.";
        for (Spanne anweisung : datei.anweisungen(regel)) {
            String code =
                    datei.code().substring(anweisung.von(), anweisung.bis()).stripTrailing();
            // A block holds semicolons of its own; Drools judges it.
            if (code.contains("{")) {
                break;
            }
            Optional<Regelfehler> fund = klammern(datei, anweisung.von(), anweisung.bis())
                    .or(() -> datei.suche(NEUE_ANWEISUNG, anweisung.von(), anweisung.bis())
                            .map(MatchResult::start)
                            .or(() -> Optional.of(anweisung.von() + code.length() - 1)
                                    .filter(ende -> anweisung.bis() == regel.end()))
                            .map(stelle -> datei.fehler(stelle, semikolon)));
            if (fund.isPresent()) {
                return fund;
            }
        }
        return Optional.empty();
    }

    private static Optional<Regelfehler> klammern(Regelcode datei, int von, int bis) {
        Deque<Integer> offen = new ArrayDeque<>();
        for (int stelle = von; stelle < bis; stelle++) {
            char zeichen = datei.code().charAt(stelle);
            if (zeichen == '(') {
                offen.push(stelle);
            } else if (zeichen == ')' && offen.poll() == null) {
                return Optional.of(datei.fehler(
                        stelle,
                        "Hier schließt eine Klammer, die nicht geöffnet ist. Streichen Sie ) oder ergänzen Sie (."));
            }
        }
        return Optional.ofNullable(offen.peek())
                .map(stelle -> datei.fehler(
                        stelle, "Eine Klammer, die in dieser Zeile beginnt, wird nicht geschlossen. Ergänzen Sie )."));
    }
}
