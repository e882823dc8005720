package de.pegelrecht.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import de.pegelrecht.app.web.FormFields.Field;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Resources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the messages on one case into the words of the form. Messages quote keys and the user's texts alike, so a word
 * that could be either stays as it is.
 */
final class PageWording {
    private static final Pattern QUOTED = Pattern.compile("„([a-z][a-z0-9_.-]*)(?:: ([^„“]+))?“");
    private static final Pattern CHOICES =
            Pattern.compile("(?<=Möglich sind: )[\\w-]+(?:(?:, | und )[\\w-]+)*+(?=[.,])");
    /** The words of a workbook cannot be searched, so a name from it is known by what stands before it. */
    private static final Pattern BEFORE_A_NAME = Pattern.compile(
            "(?:Immissionsorts?|Spalte|Überschrift|Blatt|Attribut|Ebene|Hindernis|Teilfläche|Bauphase|Ersatzort) $");

    private static final List<Phrase> PHRASES = Resources.text(PageWording.class, "page-wording.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" => ", -1))
            .map(parts -> new Phrase(Pattern.compile(parts[0]), parts[1]))
            .toList();

    private final String regelwerk;
    private final Map<String, Field> fields;
    private final OwnWords own;
    private final Map<String, List<Field>> byKey = new HashMap<>();
    private @Nullable List<String> untouchable;

    private record Phrase(Pattern inFile, String onPage) {}

    PageWording(FormFields all, String form, Map<String, byte[]> attachments) {
        JsonNode tree = FormFields.parse(form);
        regelwerk = tree.path("regelwerk").asText();
        fields = all.of(regelwerk);
        own = new OwnWords(tree, fields, attachments);
    }

    /** Also keeps the texts that came from tables. */
    PageWording keeping(Eingabe inputs) {
        own.add(inputs);
        return this;
    }

    /** In a table the keys are what the user has to write, so its errors keep them. */
    FallUnlesbar of(FallUnlesbar failure) {
        return new FallUnlesbar(
                failure.datei(),
                failure.fehler().stream()
                        .map(one -> one.tabelle() != null || one.pfad().contains(".spalten.")
                                ? one
                                : new Fehler(one.zeile(), one.pfad(), of(one.meldung(), one.pfad())))
                        .toList());
    }

    /** Only these two lists have paths; all else reaches the page through the report. */
    Ergebnis of(Ergebnis e) {
        List<Vorbehalt> vorbehalte = e.vorbehalte().stream()
                .map(one -> new Vorbehalt(one.pfad(), of(one.text(), one.pfad()), one.betrifft(), one.fundstelle()))
                .toList();
        List<FehlendeAngabe> fragen = e.fehlendeAngaben().stream()
                .map(one -> new FehlendeAngabe(one.pfad(), of(one.frage(), one.pfad()), one.fundstelle()))
                .toList();
        return new Ergebnis(
                e.format(),
                e.datei(),
                e.regelwerk(),
                e.titel(),
                e.aktenzeichen(),
                e.stichtag(),
                e.rechtsstand(),
                e.ergebnis(),
                e.fundstelle(),
                e.begruendung(),
                e.regelstand(),
                e.eigeneRegeln(),
                e.eingabe(),
                e.beilagen(),
                vorbehalte,
                e.pruefungen(),
                e.auflagen(),
                fragen,
                e.annahmen(),
                e.hinweise(),
                e.gegenueberstellungen(),
                e.entwuerfe(),
                e.geraet(),
                e.messungen(),
                e.emissionen(),
                e.katalog(),
                e.schallwege());
    }

    /** {@code path} is what the text concerns, or empty. */
    String of(String text, String path) {
        if (untouchable == null) {
            untouchable = own.texts().stream()
                    .filter(one -> (one.contains("„") || one.contains(" "))
                            && !reword(one, "").equals(one))
                    .sorted(Comparator.comparing(String::length).reversed())
                    .toList();
        }
        for (String one : untouchable) {
            if (text.contains(one)) {
                return Stream.of(text.split(Pattern.quote(one), -1))
                        .map(part -> of(part, path))
                        .collect(Collectors.joining(one));
            }
        }
        return reword(text, path.replaceAll("\\[\\d+]", ""));
    }

    private String reword(String text, String path) {
        String plain = text;
        for (Phrase phrase : PHRASES) {
            plain = phrase.inFile().matcher(plain).replaceAll(phrase.onPage());
        }
        String whole = plain;
        List<String> near = new ArrayList<>(List.of(path));
        String labelled = QUOTED.matcher(whole).replaceAll(quote -> {
            boolean name = own.hasFiles()
                    && BEFORE_A_NAME
                            .matcher(whole)
                            .region(Math.max(0, quote.start() - 20), quote.start())
                            .find();
            Optional<String> label = name ? Optional.empty() : label(quote.group(1), quote.group(2), near);
            return Matcher.quoteReplacement(label.map(German::quote).orElse(quote.group()));
        });
        return CHOICES.matcher(labelled).replaceAll(list -> Matcher.quoteReplacement(choices(list.group(), path)));
    }

    /** {@code near} holds the message's path and the blocks that it has named so far. */
    private Optional<String> label(String word, @Nullable String value, List<String> near) {
        Field here = fields.get(near.get(0));
        Optional<Field> field = nearest(word, near);
        Optional<String> label;
        if (value != null) {
            label = field.map(one -> one.label() + ": " + one.values().getOrDefault(value, value));
        } else if (here != null && here.values().containsKey(word)) {
            label = Optional.ofNullable(here.values().get(word));
        } else {
            label = field.map(Field::label)
                    .or(() -> fields.values().stream()
                            .flatMap(one -> Stream.ofNullable(one.values().get(word)))
                            .findFirst());
        }
        field.ifPresent(one -> near.add(one.path()));
        return label.filter(found -> !own.has(value == null ? word : word + ": " + value));
    }

    /** Of the fields with this key: one in a block just named, else the closest, else one with the key's usual label. */
    private Optional<Field> nearest(String key, List<String> near) {
        String usual = KeyLabel.name(regelwerk, "quellen." + key);
        return byKey
                .computeIfAbsent(
                        key,
                        unused -> fields.values().stream()
                                .filter(field -> ("." + field.path()).endsWith("." + key))
                                .toList())
                .stream()
                .min(Comparator.<Field, Boolean>comparing(field -> near.stream()
                                .skip(1)
                                .noneMatch(block -> field.path().equals(block + "." + key)))
                        .thenComparing(field -> -sharedSteps(field.path(), near.get(0)))
                        .thenComparing(field -> !field.path().equals(key))
                        .thenComparing(field -> !field.label().equals(usual))
                        .thenComparing(field ->
                                field.path().chars().filter(c -> c == '.').count()));
    }

    private static int sharedSteps(String one, String other) {
        String[] a = one.split("\\.", -1);
        String[] b = other.split("\\.", -1);
        int shared = 0;
        while (shared < Math.min(a.length, b.length) && a[shared].equals(b[shared])) {
            shared++;
        }
        return shared;
    }

    /** The values of the choice at the path, or the keys beside an unknown one. Any other list names the user's texts. */
    private String choices(String list, String path) {
        Field here = fields.get(path);
        String block = path.substring(0, path.lastIndexOf('.') + 1);
        List<String> labels = new ArrayList<>();
        for (String word : list.split(", | und ", -1)) {
            Field beside = fields.get(block + word);
            String label = here != null ? here.values().get(word) : beside == null ? null : beside.label();
            if (label == null) {
                return list;
            }
            labels.add(German.quote(label));
        }
        return String.join(", ", labels);
    }
}
