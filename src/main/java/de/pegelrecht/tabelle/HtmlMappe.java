package de.pegelrecht.tabelle;

import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A web page that an export program has named .xls. As in Excel, its tables follow each other on one sheet. */
final class HtmlMappe implements Mappenformat {
    private static final Pattern TEIL =
            Pattern.compile("(?is)<!--.*?-->|<(script|style)\\b.*?</\\1\\s*>|<(/?[a-z!?][\\w:]*+)([^>]*+)>|(<?[^<]++)");
    private static final Pattern SPANNE = Pattern.compile("(?i)(col|row)span\\s*=\\s*[\"']?([1-9]\\d{0,3})");
    private static final Pattern ZEICHEN = Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w+));");
    private static final Pattern LEERRAUM = Pattern.compile("\\s+");
    private static final List<String> NAMEN = List.of(
            "amp lt gt quot apos nbsp auml ouml uuml Auml Ouml Uuml szlig eacute deg sup2 sup3 micro sect plusmn ndash minus euro bdquo ldquo"
                    .split(" ", -1));
    private static final String BENANNTE = "&<>\"' äöüÄÖÜßé°²³µ§±–−€„“";

    private final Zellspeicher.Blatt blatt;
    private final StringBuilder text = new StringBuilder();
    /** For each column, the last row that a merged cell covers. */
    private final Map<Integer, Integer> belegt = new HashMap<>();

    private int reihe = -1;
    private int spalte;
    private boolean inZelle;
    private int offeneTabellen;

    private HtmlMappe(InputFile datei) {
        blatt = new Zellspeicher(datei, new Zelltext()).neuesBlatt();
    }

    static HtmlMappe aus(InputFile datei, Path kopie) throws IOException {
        HtmlMappe mappe = new HtmlMappe(datei);
        try (InputStream inhalt = Files.newInputStream(kopie);
                Scanner leser = new Scanner(Decoding.reader(inhalt, Dateiart.anfang(datei)))) {
            leser.findAll(TEIL).forEach(teil -> {
                if (teil.group(2) != null) {
                    mappe.marke(teil.group(2).toLowerCase(Locale.ROOT), teil.group(3));
                } else if (teil.group(4) != null && mappe.inZelle) {
                    mappe.text.append(teil.group(4));
                }
            });
            if (leser.ioException() != null || mappe.offeneTabellen > 0) {
                throw Dateiart.beschaedigt(datei, 0);
            }
        }
        return mappe;
    }

    @Override
    public List<Seite> seiten() {
        return List.of(new Seite("Tabelle1", true, blatt::zeilen));
    }

    /** End tags of cells and rows are optional. */
    private void marke(String name, String attribute) {
        switch (name) {
            case "table", "/table" -> {
                beendeZelle();
                belegt.clear();
                offeneTabellen += name.equals("table") ? 1 : -1;
            }
            case "tr" -> {
                beendeZelle();
                reihe++;
                spalte = 0;
            }
            case "td", "th" -> {
                beendeZelle();
                beginneZelle(attribute);
            }
            case "/td", "/th", "/tr" -> beendeZelle();
            case "br", "p", "div" -> text.append(' ');
            default -> {}
        }
    }

    private void beginneZelle(String attribute) {
        reihe = Math.max(reihe, 0);
        while (belegt.getOrDefault(spalte, -1) >= reihe) {
            spalte++;
        }
        int spalten = 1;
        int reihen = 1;
        for (Matcher spanne = SPANNE.matcher(attribute); spanne.find(); ) {
            if (spanne.group(1).equalsIgnoreCase("col")) {
                spalten = Integer.parseInt(spanne.group(2));
            } else {
                reihen = Integer.parseInt(spanne.group(2));
            }
        }
        for (int i = 0; i < spalten; i++) {
            belegt.put(spalte + i, reihe + reihen - 1);
        }
        inZelle = true;
    }

    private void beendeZelle() {
        if (inZelle) {
            blatt.setze(
                    reihe,
                    spalte,
                    ZEICHEN.matcher(LEERRAUM.matcher(text).replaceAll(" "))
                            .replaceAll(fund -> Matcher.quoteReplacement(zeichen(fund))));
        }
        inZelle = false;
        text.setLength(0);
    }

    private static String zeichen(MatchResult fund) {
        if (fund.group(3) == null) {
            return Character.toString(
                    fund.group(1) != null ? Integer.parseInt(fund.group(1)) : Integer.parseInt(fund.group(2), 16));
        }
        int stelle = NAMEN.indexOf(fund.group(3));
        return stelle < 0 ? fund.group() : BENANNTE.substring(stelle, stelle + 1);
    }
}
