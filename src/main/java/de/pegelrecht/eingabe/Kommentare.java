package de.pegelrecht.eingabe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;
import org.yaml.snakeyaml.tokens.Token;

/** Carries the comments of a YAML file over to a rewritten one, each to the key that it stood with. */
final class Kommentare {
    private record Kommentar(int zeile, String text, boolean allein) {}

    private Kommentare() {}

    /** No value in {@code neu} may span lines. A comment whose key is gone moves to the end. */
    static String uebertrage(String alt, Knoten alterBaum, String neu) {
        NavigableMap<Integer, String> alteWege = new TreeMap<>();
        besuche(alterBaum, "", (weg, zeile) -> alteWege.putIfAbsent(zeile, weg));
        Map<String, Integer> neueZeilen = new HashMap<>();
        besuche(YamlBaum.lies("", neu), "", neueZeilen::putIfAbsent);
        Map<Integer, List<Kommentar>> jeZeile = new HashMap<>();
        for (Kommentar kommentar : lies(alt)) {
            Map.Entry<Integer, String> weg = kommentar.allein()
                    ? alteWege.ceilingEntry(kommentar.zeile())
                    : alteWege.floorEntry(kommentar.zeile());
            int zeile = weg == null ? 0 : neueZeilen.getOrDefault(weg.getValue(), 0);
            jeZeile.computeIfAbsent(zeile, keine -> new ArrayList<>()).add(kommentar);
        }
        StringBuilder text = new StringBuilder();
        int nummer = 0;
        for (String zeile : neu.lines().toList()) {
            String einzug =
                    zeile.substring(0, zeile.length() - zeile.stripLeading().length());
            StringBuilder dahinter = new StringBuilder();
            for (Kommentar kommentar : jeZeile.getOrDefault(++nummer, List.of())) {
                if (kommentar.allein()) {
                    text.append(einzug).append(kommentar.text()).append('\n');
                } else {
                    dahinter.append("  ").append(kommentar.text());
                }
            }
            text.append(zeile).append(dahinter).append('\n');
        }
        jeZeile.getOrDefault(0, List.of())
                .forEach(kommentar -> text.append(kommentar.text()).append('\n'));
        return text.toString();
    }

    /** An entry of a list is found by its id, so that it may move, and else by its position. */
    private static void besuche(Knoten knoten, String weg, BiConsumer<String, Integer> besuch) {
        if (knoten instanceof Knoten.Tabelle tabelle) {
            for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
                String weiter = weg + "\n" + eintrag.schluessel();
                besuch.accept(weiter, eintrag.zeile());
                besuche(eintrag.wert(), weiter, besuch);
            }
        } else if (knoten instanceof Knoten.Liste liste) {
            for (int i = 0; i < liste.elemente().size(); i++) {
                Knoten element = liste.elemente().get(i);
                String weiter = weg + "\n" + element.kennung().orElse("#" + i);
                besuch.accept(weiter, element.zeile());
                besuche(element, weiter, besuch);
            }
        }
    }

    private static List<Kommentar> lies(String yaml) {
        LoaderOptions optionen = new LoaderOptions().setProcessComments(true);
        optionen.setCodePointLimit(Grenzen.BYTES);
        ScannerImpl leser = new ScannerImpl(new StreamReader(yaml.replace('\u00A0', ' ')), optionen);
        List<Kommentar> kommentare = new ArrayList<>();
        int letzteMitInhalt = -1;
        try {
            while (!leser.checkToken(Token.ID.StreamEnd)) {
                Token wort = leser.getToken();
                int zeile = wort.getStartMark().getLine();
                if (!(wort instanceof CommentToken kommentar)) {
                    boolean sichtbar =
                            wort.getEndMark().getIndex() > wort.getStartMark().getIndex();
                    letzteMitInhalt = sichtbar && wort.getEndMark().getColumn() > 0
                            ? wort.getEndMark().getLine()
                            : letzteMitInhalt;
                } else if (kommentar.getCommentType() != CommentType.BLANK_LINE) {
                    kommentare.add(new Kommentar(zeile + 1, "#" + kommentar.getValue(), zeile != letzteMitInhalt));
                }
            }
        } catch (YAMLException e) {
            // Only JSON under a YAML name gets here, and that has no comments.
            return kommentare;
        }
        return kommentare;
    }
}
