package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML into a tree, with anchors and merge keys resolved. */
final class YamlBaum {
    static final Set<String> LEER = Set.of("~", "null", "Null", "NULL");

    /** YAML's own typing would make 22:00 a number; the model decides what a value means. */
    static final Resolver NUR_TEXT = new Resolver() {
        @Override
        protected void addImplicitResolvers() {}
    };

    private final String datei;
    private long uebrig;

    private YamlBaum(String datei, String text) {
        this.datei = datei;
        this.uebrig = (long) text.length() + Grenzen.KOPIERTE_WERTE;
    }

    static Knoten lies(String datei, String text) {
        int kurze = (int)
                text.lines().takeWhile(zeile -> zeile.length() <= Grenzen.ZEILE).count();
        if (text.length() > Grenzen.ZEILE && kurze < text.lines().count()) {
            throw new FallUnlesbar(
                    datei,
                    kurze + 1,
                    "Die Zeile ist länger als " + Grenzen.ZEILE + " Zeichen. Verteilen Sie sie auf mehrere.");
        }
        LoaderOptions optionen = new LoaderOptions();
        optionen.setCodePointLimit(Grenzen.BYTES);
        optionen.setNestingDepthLimit(Grenzen.TIEFE);
        optionen.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Node wurzel;
        try {
            // Text pasted from a document brings no-break spaces, which YAML would take for letters.
            StreamReader zeichen = new StreamReader(text.replace('\u00A0', ' '));
            wurzel = new Composer(new ParserImpl(zeichen, optionen), NUR_TEXT, optionen).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw syntaxfehler(datei, e);
        } catch (ReaderException e) {
            int stelle = Math.max(0, text.indexOf(e.getCodePoint()));
            throw new FallUnlesbar(
                    datei,
                    (int) text.substring(0, stelle)
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count()
                            + 1,
                    "Die Datei enthält Steuerzeichen. Speichern Sie den Fall als reinen Text (YAML oder JSON).");
        } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new FallUnlesbar(
                    datei, 0, "Die Datei ist kein lesbares YAML oder zu tief verschachtelt. Prüfen Sie die Klammern.");
        }
        return wurzel == null ? new Knoten.Wert(1, "") : new YamlBaum(datei, text).knoten(wurzel, 0);
    }

    private Knoten knoten(Node node, int tiefe) {
        int zeile = zeile(node);
        if (tiefe > Grenzen.TIEFE || --uebrig < 0) {
            throw new FallUnlesbar(
                    datei, zeile, "Die Verweise (*name) enthalten sich selbst oder sind zu viele. Lösen Sie sie auf.");
        }
        if (node instanceof ScalarNode wert) {
            boolean leer = Tag.NULL.equals(wert.getTag()) || (wert.isPlain() && LEER.contains(wert.getValue()));
            return new Knoten.Wert(zeile, leer ? "" : wert.getValue());
        }
        if (node instanceof SequenceNode liste) {
            List<Knoten> elemente = new ArrayList<>();
            liste.getValue().forEach(element -> elemente.add(knoten(element, tiefe + 1)));
            return new Knoten.Liste(zeile, elemente, komma(liste));
        }
        return tabelle((MappingNode) node, tiefe);
    }

    private Knoten tabelle(MappingNode node, int tiefe) {
        List<Knoten.Eintrag> eintraege = new ArrayList<>();
        List<Knoten> vorlagen = new ArrayList<>();
        for (NodeTuple paar : node.getValue()) {
            if (!(paar.getKeyNode() instanceof ScalarNode schluessel)) {
                throw new FallUnlesbar(
                        datei, zeile(paar.getKeyNode()), "Vor dem Doppelpunkt muss ein Name stehen, keine Klammer.");
            }
            Knoten wert = knoten(paar.getValueNode(), tiefe + 1);
            if (schluessel.getValue().equals("<<")) {
                vorlagen.addAll(wert instanceof Knoten.Liste liste ? liste.elemente() : List.of(wert));
            } else {
                eintraege.add(new Knoten.Eintrag(zeile(schluessel), schluessel.getValue(), wert));
            }
        }
        for (Knoten vorlage : vorlagen) {
            if (!(vorlage instanceof Knoten.Tabelle tabelle)) {
                throw new FallUnlesbar(datei, vorlage.zeile(), "Nach „<<:“ muss ein Verweis auf einen Block stehen.");
            }
            Set<String> vorhanden = new HashSet<>();
            eintraege.forEach(eintrag -> vorhanden.add(Spelling.normalized(eintrag.schluessel())));
            tabelle.eintraege().stream()
                    .filter(eintrag -> !vorhanden.contains(Spelling.normalized(eintrag.schluessel())))
                    .forEach(eintraege::add);
        }
        return new Knoten.Tabelle(zeile(node), eintraege);
    }

    /** In {@code [55,4]} the comma may separate two numbers or be a decimal comma; {@code [1.5,2]} is clear. */
    private static boolean komma(SequenceNode liste) {
        List<Node> elemente = liste.getValue();
        if (liste.getFlowStyle() != DumperOptions.FlowStyle.FLOW) {
            return false;
        }
        for (int i = 1; i < elemente.size(); i++) {
            if (elemente.get(i - 1) instanceof ScalarNode davor
                    && elemente.get(i) instanceof ScalarNode danach
                    && davor.getEndMark().getIndex() + 1
                            == danach.getStartMark().getIndex()
                    && davor.isPlain()
                    && danach.isPlain()
                    && davor.getValue().matches("[+-]?\\d+")
                    && danach.getValue().matches("\\d+( ?\\p{L}.*)?")) {
                return true;
            }
        }
        return false;
    }

    private static int zeile(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private static FallUnlesbar syntaxfehler(String datei, MarkedYAMLException e) {
        String problem = e.getProblem() + " " + e.getContext();
        Mark stelle = e.getProblemMark();
        String meldung;
        if (problem.contains("TAB")) {
            meldung = "Die Zeile enthält einen Tabulator. Rücken Sie mit Leerzeichen ein.";
        } else if (problem.contains("undefined alias")) {
            meldung = "Zu diesem Verweis (*name) gibt es davor keinen Anker (&name). Prüfen Sie den Namen.";
        } else if (problem.contains("single document")) {
            meldung = "Nach „---“ beginnt ein zweiter Fall. Speichern Sie jeden Fall in einer eigenen Datei.";
        } else if (problem.contains("quoted scalar")) {
            stelle = e.getContextMark();
            meldung = "Ein Anführungszeichen wird nicht geschlossen, oder im Text steht ein „\\“. Setzen Sie den Text"
                    + " in einfache Anführungszeichen ('…').";
        } else if (problem.contains("flow")) {
            stelle = e.getContextMark();
            meldung = "Eine Klammer wird nicht geschlossen, oder darin fehlt ein Komma. Prüfen Sie { } und [ ].";
        } else if (problem.contains("simple key")) {
            stelle = e.getContextMark();
            meldung = "Nach dem Namen fehlt der Doppelpunkt oder das Leerzeichen dahinter. Schreiben Sie „name: wert“.";
        } else if (problem.contains("mapping values")) {
            meldung = "An dieser Stelle darf kein Doppelpunkt stehen. Prüfen Sie die Einrückung und die Zeile davor;"
                    + " Text mit Doppelpunkt gehört in Anführungszeichen.";
        } else {
            meldung = "Die Zeile ist kein gültiges YAML. Prüfen Sie die Einrückung; Text mit Sonderzeichen gehört in"
                    + " Anführungszeichen.";
        }
        return new FallUnlesbar(datei, stelle == null ? 0 : stelle.getLine() + 1, meldung);
    }
}
