package de.pegelrecht.engine;

import de.pegelrecht.engine.Regelcode.Aufbau;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a message of Drools into German. Drools gives only the rule's first line for a mistake in a consequence, and
 * sometimes no line, so the offending word is looked up in the file.
 */
final class Fehlerdeutung {
    private static final String ALLGEMEIN =
            "Die Regel lässt sich nicht übersetzen. Prüfen Sie Schreibweise, Kommas, Klammern und Anführungszeichen.";
    private static final Pattern SYNTAX = Pattern.compile("Line (\\d+):\\d+ .*?input '(.*?)'");

    private record Art(Pattern muster, BiFunction<Fehlerdeutung, MatchResult, Regelfehler> deutung) {
        Art(String muster, BiFunction<Fehlerdeutung, MatchResult, Regelfehler> deutung) {
            this(Pattern.compile(muster), deutung);
        }
    }

    private static final List<Art> ARTEN = List.of(
            new Art("Unable to resolve ObjectType '(.*?)'", (d, fund) -> d.typ(fund.group(1))),
            new Art("(\\S+) cannot be resolved to a type", (d, fund) -> d.typ(fund.group(1))),
            new Art(
                    "strict-mode: ([\\w.$]+)\\.([^.(]+)\\((.*?)\\)",
                    (d, fund) -> d.mitglied(fund.group(1), fund.group(2), fund.group(3))),
            new Art(
                    "The method (\\S+?)\\((.*?)\\) is undefined for the type (\\w+)",
                    (d, fund) -> d.mitglied(fund.group(3), fund.group(1), fund.group(2))),
            new Art(
                    "The method (\\S+?)\\(.*?\\) in the type (\\w+) is not applicable for the arguments \\((.*)\\)",
                    (d, fund) -> d.mitglied(fund.group(2), fund.group(1), fund.group(3))),
            new Art("The constructor (\\w+)\\((.*)\\) is undefined", (d, fund) -> d.neu(fund.group(1), fund.group(2))),
            new Art("(\\S+) cannot be resolved or is not a field", (d, fund) -> d.konstante(fund.group(1))),
            new Art("(\\S+) cannot be resolved(?: to a variable)?$", (d, fund) -> d.name(fund.group(1))),
            new Art("The field \\w+\\.(\\w+) is not visible", (d, fund) -> d.ohneKlammern(fund.group(1))),
            new Art("cannot convert from (\\S+) to (\\w+)", (d, fund) -> d.falscheArt(fund.group(1), fund.group(2))),
            new Art("Syntax error on token \"(.*?)\",", (d, fund) -> d.syntax(fund.group(1))),
            new Art("Syntax error", (d, fund) -> new Regelfehler(d.datei.datei(), d.zeile, ALLGEMEIN)));

    private final Regelcode datei;
    private final Wortschatz wortschatz;
    private final int zeile;
    private final int von;
    private final int bis;

    Fehlerdeutung(Regeltexte texte, String name, int zeile) {
        datei = Regelcode.von(name, texte.dateien().getOrDefault(name, ""));
        wortschatz = new Wortschatz(texte, Regeltexte.ordner(name));
        this.zeile = Math.max(0, zeile);
        Optional<Aufbau> regel = datei.regeln().stream()
                .filter(eine -> datei.zeile(eine.rule()) <= zeile && zeile <= datei.zeile(eine.end()))
                .findFirst();
        von = regel.map(Aufbau::rule).orElse(0);
        bis = regel.map(Aufbau::end).orElse(datei.code().length());
    }

    List<Regelfehler> deute(String meldung) {
        Matcher syntax = SYNTAX.matcher(meldung);
        if (syntax.find()) {
            return List.of(
                    new Regelfehler(datei.datei(), Integer.parseInt(syntax.group(1)), unerwartet(syntax.group(2))));
        }
        if (meldung.startsWith("Parser returned a null")) {
            return List.of();
        }
        List<Regelfehler> fehler = meldung.lines()
                .flatMap(teil -> ARTEN.stream()
                        .flatMap(art -> art.muster()
                                .matcher(teil)
                                .results()
                                .map(fund -> art.deutung().apply(this, fund)))
                        .limit(1))
                .toList();
        return fehler.isEmpty()
                ? List.of(new Regelfehler(datei.datei(), zeile, ALLGEMEIN + " Drools meldet: " + ersteZeilen(meldung)))
                : fehler;
    }

    static String ersteZeilen(String text) {
        return text.lines()
                .map(String::strip)
                .filter(teil -> !teil.isEmpty() && !teil.startsWith("at "))
                .limit(2)
                .collect(Collectors.joining(" "));
    }

    private Regelfehler typ(String name) {
        return bei(wort(name), "Den Fakt " + unbekannt(name, wortschatz.typen()));
    }

    private Regelfehler name(String name) {
        List<String> kandidaten = new ArrayList<>(wortschatz.konstanten());
        Pattern.compile("\\$\\w+(?=\\s*:)|(?<=(?:double|int|String|boolean) )\\w+")
                .matcher(datei.code().substring(von, bis))
                .results()
                .forEach(fund -> kandidaten.add(fund.group()));
        kandidaten.addAll(wortschatz.typen());
        kandidaten.remove(name);
        return bei(wort(name), "Den Namen " + unbekannt(name, kandidaten));
    }

    private Regelfehler konstante(String name) {
        Optional<Class<?>> typ = datei.suche(Pattern.compile("(\\w+)\\." + wort(name)), von, bis)
                .flatMap(fund -> wortschatz.typ(fund.group(1)));
        return typ.isPresent()
                ? bei(wort(name), "Den Wert " + unbekannt(name, Wortschatz.konstanten(typ.get())))
                : ohneKlammern(name);
    }

    private Regelfehler ohneKlammern(String name) {
        return bei(
                "\\$\\w+\\." + wort(name) + "(?!\\s*\\()",
                "Hinter „then“ stehen nach einer Angabe Klammern: Schreiben Sie " + name + "().");
    }

    private Regelfehler falscheArt(String gegeben, String erwartet) {
        return bei(
                wort(erwartet) + "\\s+\\w+\\s*=",
                "Der Wert passt nicht zu " + German.quote(erwartet) + ": Er ist von der Art " + art(gegeben)
                        + ". Zahlen benennen Sie mit „double“, Texte mit „String“.");
    }

    /** A field or function of a fact, or a function that all rules share. */
    private Regelfehler mitglied(String typname, String name, String werte) {
        Optional<Class<?>> typ = wortschatz.typ(typname);
        if (name.startsWith("$")) {
            return name(name);
        }
        if (typ.filter(Class::isEnum).isPresent() && name.equals(name.toUpperCase(Locale.ROOT))) {
            return bei(wort(name), "Den Wert " + unbekannt(name, Wortschatz.konstanten(typ.get())));
        }
        List<Method> methoden = new ArrayList<>(typ.map(Wortschatz::methoden).orElseGet(wortschatz::funktionen));
        List<Method> gleichnamige = Stream.concat(methoden.stream(), wortschatz.funktionen().stream())
                .filter(methode -> methode.getName().equals(name))
                .sorted(Comparator.comparing(methode -> !methoden.contains(methode)))
                .toList();
        if (!gleichnamige.isEmpty()) {
            return falscheWerte(name, gleichnamige.get(0), werte);
        }
        if (wortschatz.konstanten().contains(name)) {
            return bei(
                    wort(name), "In einer Bedingung steht vor " + German.quote(name) + " seine Art, wie in Gebiet.WA.");
        }
        List<String> namen = Wortschatz.namen(methoden);
        return bei(
                wort(name),
                typ.map(einer -> German.quote(einer.getSimpleName()) + " hat keine Angabe " + German.quote(name) + "."
                                + vorschlag(name, namen).orElse(" Möglich sind: " + String.join(", ", namen) + "."))
                        .orElseGet(() -> "Die Funktion " + unbekannt(name, namen)));
    }

    private Regelfehler neu(String name, String werte) {
        return wortschatz
                .typ(name)
                .flatMap(typ -> Arrays.stream(typ.getConstructors())
                        .max(Comparator.comparingInt(Executable::getParameterCount)))
                .map(bau -> falscheWerte(name, bau, werte))
                .orElseGet(() -> bei(wort(name), ALLGEMEIN));
    }

    private Regelfehler falscheWerte(String name, Executable aufruf, String werte) {
        List<String> erwartet = Arrays.stream(aufruf.getParameterTypes())
                .map(typ -> art(typ.getSimpleName()))
                .toList();
        List<String> gegeben = werte.isBlank()
                ? List.of()
                : Arrays.stream(werte.replaceAll("<[^()]*>", "").split(",", -1))
                        .map(wert -> art(wert.strip().replaceFirst(".*\\.", "")))
                        .toList();
        String hinweis = German.quote(name) + " erwartet in der Klammer " + aufzaehlung(erwartet) + ", bekommt aber "
                + aufzaehlung(gegeben) + ".";
        // A table calls the same function in every row; the culprit is the call that looks different.
        Pattern aufrufe = Pattern.compile(wort(name) + "\\s*\\(");
        List<MatchResult> alle =
                aufrufe.matcher(datei.code()).region(von, bis).results().toList();
        return alle.stream()
                .filter(fund -> passt(datei.werte(fund.end()), gegeben))
                .findFirst()
                .map(fund -> datei.fehler(fund.start(), hinweis))
                .orElseGet(() -> bei(wort(name), hinweis));
    }

    private static boolean passt(List<String> werte, List<String> arten) {
        return werte.size() == arten.size()
                && IntStream.range(0, werte.size())
                        .allMatch(i -> werte.get(i).startsWith("\"")
                                ? arten.get(i).equals(art("String"))
                                : !werte.get(i).matches("[\\d.]+")
                                        || arten.get(i).equals(art("double")));
    }

    private static String art(String typ) {
        return switch (typ) {
            case "double", "Double", "int", "Integer", "long" -> "Zahl";
            case "String" -> "Text in Anführungszeichen";
            case "boolean", "Boolean" -> "true oder false";
            case "LocalDate" -> "Datum";
            case "Object[]" -> "beliebige weitere";
            default -> typ.endsWith("[]") ? "je " + art(typ.replace("[]", "")) : typ;
        };
    }

    private static String aufzaehlung(List<String> arten) {
        if (arten.isEmpty()) {
            return "keinen Wert";
        }
        boolean offen = arten.get(arten.size() - 1).matches("(je|beliebige) .*");
        String anzahl = arten.size() == 1 ? "1 Wert" : arten.size() + " Werte";
        return (offen ? "Werte" : anzahl) + " (" + String.join(", ", arten) + ")";
    }

    private Regelfehler syntax(String zeichen) {
        List<MatchResult> funde = Pattern.compile(Pattern.quote(zeichen))
                .matcher(datei.text())
                .region(von, bis)
                .results()
                .toList();
        return funde.size() == 1
                ? datei.fehler(funde.get(0).start(), unerwartet(zeichen))
                : new Regelfehler(datei.datei(), zeile, "In der Folge dieser Regel: " + unerwartet(zeichen));
    }

    private static String unerwartet(String zeichen) {
        return "Bei " + German.quote(zeichen) + " fehlt etwas oder ist etwas zu viel. Prüfen Sie dort Kommas, Punkte"
                + " und Rechenzeichen; verglichen wird mit ==, <=, >= und !=.";
    }

    private static String unbekannt(String name, List<String> kandidaten) {
        return German.quote(name) + " gibt es hier nicht."
                + vorschlag(name, kandidaten).orElse(" Prüfen Sie die Schreibweise.");
    }

    private static Optional<String> vorschlag(String name, List<String> kandidaten) {
        return Spelling.nearest(name, kandidaten).map(wort -> " Meinten Sie " + German.quote(wort) + "?");
    }

    private static String wort(String name) {
        return "(?<![\\w$])" + Pattern.quote(name) + "(?!\\w)";
    }

    /** At the first match from the reported line on. */
    private Regelfehler bei(String muster, String hinweis) {
        return Pattern.compile(muster)
                .matcher(datei.code())
                .region(von, bis)
                .results()
                .map(fund -> datei.fehler(fund.start(), hinweis))
                .filter(fehler -> fehler.zeile() >= zeile)
                .findFirst()
                .orElse(new Regelfehler(datei.datei(), zeile, hinweis));
    }
}
